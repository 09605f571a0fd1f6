import isCreditCard from 'validator/lib/isCreditCard.js';
import isFQDN from 'validator/lib/isFQDN.js';
import isIBAN from 'validator/lib/isIBAN.js';
import { fourDigits, shownAt, twoDigits } from '../../dates/digits.js';
import { countParameter } from '../../language/rules/parameters.js';
import type { RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { asciiCause, onText, stringRule } from '../text/text.js';
import { IPV4, isIp, isIpv6 } from './addresses.js';

// biome-ignore format: a table
const PROVINCES = new Set([
  11, 12, 13, 14, 15, 21, 22, 23, 31, 32, 33, 34, 35, 36, 37, 41, 42, 43, 44, 45, 46, 50, 51, 52,
  53, 54, 61, 62, 63, 64, 65, 71, 81, 82, 91,
]);

/** A day that had begun in every zone when this was written, to save asking the clock. */
const SURELY_PAST = Date.UTC(2025, 0, 1);

function isBirthday(year: number, text: string, at: number): boolean {
  const month = twoDigits(text, at);
  const day = twoDigits(text, at + 2);
  const start = shownAt(year, month, day, 0, 0, 0);
  if (year < 1000 || Number.isNaN(start)) return false;
  return start <= SURELY_PAST || new Date(year, month - 1, day).getTime() <= Date.now();
}

/** By ISO 7064 MOD 11-2, the digits of a right number, read in base 2, leave 1. `X` is ten. */
function hasRightCheckDigit(text: string): boolean {
  let sum = 0;
  for (let at = 0; at < 17; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >>> 0 > 9) return false;
    sum = (sum + digit) * 2;
  }
  const last = text.charCodeAt(17);
  if ((last | 32) === 120) return (sum + 10) % 11 === 1;
  return (last - 48) >>> 0 <= 9 && (sum + last - 48) % 11 === 1;
}

/**
 * A resident ID of mainland China: 18 characters, or the older 15 digits. validator's isIdentityCard
 * gives the same answers, but brings every other country's rules into a bundle.
 */
function isIdCard(text: string): boolean {
  if ((text.length !== 18 && text.length !== 15) || !PROVINCES.has(twoDigits(text, 0)))
    return false;
  if (text.length === 15) return !/\D/.test(text) && isBirthday(1900 + twoDigits(text, 6), text, 8);
  return hasRightCheckDigit(text) && isBirthday(fourDigits(text, 6), text, 10);
}

// Repeats are written out, which V8 matches twice as fast as counted ones (`pnpm bench fast-paths`).
const hex = (count: number): string => '[\\da-fA-F]'.repeat(count);
const groups = (counts: readonly number[], separator: string): string =>
  counts.map(hex).join(separator);
const whole = (...forms: string[]): RegExp => new RegExp(`^(?:${forms.join('|')})$`);

const PAIRS = [2, 2, 2, 2, 2, 2];
const UUID = whole(groups([8, 4, 4, 4, 12], '-'));
const ULID = whole(`[0-7]${'[\\dA-HJKMNP-TV-Za-hjkmnp-tv-z]'.repeat(25)}`);
const MAC_ADDRESS = whole(groups(PAIRS, ':'), groups(PAIRS, '-'), groups([4, 4, 4], '\\.'));
const HEX_COLOR = whole(...[6, 3, 8, 4].map((count) => `#${hex(count)}`));
// validator's pattern for China also takes a country prefix and numbers that start with 9.
const MOBILE = whole(`1[3-9]${'\\d'.repeat(9)}`);

function matches(pattern: RegExp): NonNullable<RuleDefinition['shortcut']> {
  return ({ kind, value, reference }) =>
    kind === 'string' ? `${reference(pattern)}.test(${value})` : undefined;
}

function patternRule(pattern: RegExp) {
  const rule = stringRule((text) => pattern.test(text));
  return { ...rule, shortcut: matches(pattern), screensText: true as const };
}

function uuidPattern(param: string | undefined): RegExp {
  if (param === undefined) return UUID;
  const version = /^(?:max|nil)$/.test(param) ? param : countParameter(param);
  if (version === 'max') return /^f{8}(?:-f{4}){3}-f{12}$/i;
  if (version === 'nil' || version === 0) return /^0{8}(?:-0{4}){3}-0{12}$/;
  const digit = Number(version) <= 9 ? version : '[]';
  return whole(`${groups([8, 4], '-')}-${digit}${hex(3)}-[89a-dA-D]${groups([3, 12], '-')}`);
}

const uuid: RuleDefinition = {
  signature: '[version]',
  type: 'string',
  compile([version]) {
    const pattern = uuidPattern(version);
    return (value) => typeof value === 'string' && pattern.test(value);
  },
  shortcut: (code, params, ...rest) => matches(uuidPattern(params[0]))(code, params, ...rest),
  screensText: true,
  cause: (value) =>
    typeof value === 'string' && UUID.test(value) ? '$cause.uuidVersion' : undefined,
  schema: (params) => (params.length === 0 ? { format: 'uuid' } : undefined),
  plainSchema: () => ({ format: 'uuid' }),
};

// The library drops any number of separators, line breaks among them, but the text comes out as it was sent.
const IBAN = /^[A-Za-z\d](?:[ -]?[A-Za-z\d]){14,33}$/;
const CARD_NUMBER = /^\d(?:[ -]?\d){12,18}$/;
/** The library's pattern for Mastercard takes any length, though those cards have 16 digits. */
const OF_OTHER_LENGTHS = ['amex', 'dinersclub', 'discover', 'jcb', 'unionpay', 'visa'] as const;

function isIban(text: string): boolean {
  // Of this module, unlike the library's others, some bundlers give the function itself.
  return IBAN.test(text) && (isIBAN.default ?? isIBAN)(text);
}

function isCardNumber(text: string): boolean {
  if (!CARD_NUMBER.test(text)) return false;
  return text.replace(/\D/g, '').length === 16
    ? isCreditCard.default(text)
    : OF_OTHER_LENGTHS.some((provider) => isCreditCard.default(text, { provider }));
}

/** RFC 1123. The library alone takes any length, and any character beyond ASCII. */
function isHostname(text: string): boolean {
  return text.length <= 253 && !/[^ -~]/.test(text) && isFQDN.default(text, { require_tld: false });
}

/** E.164. The library knows only mobile numbers, and would refuse most fixed lines. */
const PHONE = /^\+[1-9]\d{6,14}$/;

export const formatRules = {
  iban: {
    ...stringRule(isIban),
    isLater: true,
    example: 'DE89370400440532013000',
  },
  credit_card: { ...stringRule(isCardNumber), isLater: true, example: '4111111111111111' },
  phone: {
    ...patternRule(PHONE),
    isLater: true,
    example: '+12025550123',
    cause: (value) =>
      typeof value === 'string' && PHONE.test(value.replace(/^ /, '+')) ? '$cause.plus' : undefined,
    schema: () => ({ pattern: PHONE.source }),
  },
  hostname: {
    ...stringRule(isHostname),
    cause: asciiCause,
    isLater: true,
    example: 'example.com',
    schema: () => ({ format: 'hostname' }),
    // The format also takes a last label of digits, as in an IP address.
    plainSchema: () => ({ format: 'hostname', pattern: '[^0-9.][^.]*[.]?$' }),
  },
  ip: stringRule(isIp),
  ipv4: { ...patternRule(IPV4), schema: () => ({ format: 'ipv4' }) },
  ipv6: { ...stringRule(isIpv6), schema: () => ({ format: 'ipv6' }) },
  mac_address: patternRule(MAC_ADDRESS),
  hex_color: patternRule(HEX_COLOR),
  ulid: patternRule(ULID),
  uuid,
  mobile: {
    readsText: true,
    compile: () => onText((text) => MOBILE.test(text)),
    shortcut: matches(MOBILE),
    screensText: true,
  },
  id_card: stringRule(isIdCard),
} satisfies RuleFamily;
