import isIP from 'validator/lib/isIP.js';
import { parts, refuseLeftOut } from '../../errors/left-out.js';
import { optionsOf } from '../../language/rules/parameters.js';
import type { Field, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { isWellFormed } from '../../values/text.js';
import { isIp } from './addresses.js';
import type { takesMail } from './dns.js';

const MODES = ['rfc', 'strict', 'dns', 'spoof', 'filter', 'filter_unicode'] as const;

const domainOf = (address: string): string => address.slice(address.lastIndexOf('@') + 1);
const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

const bytesIn = (text: string): number => encodeURI(text).replace(/%../g, '.').length;

const BEYOND_ASCII = '\\u00a1-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\uffef';
const WORD = `[\\w!#-'*+/=?^\`{-~${BEYOND_ASCII}-]+`;
const QUOTED = `"(?:[ !#-[\\]-~\\xa0${BEYOND_ASCII}]|\\\\[ -~\\xa0${BEYOND_ASCII}])*"`;
const LOCAL_PART = new RegExp(`^(?:(?!.*\\s)${WORD}(?:\\.${WORD})*|${QUOTED})$`);
const LABEL = /^(?!-)[a-z\d\u00a1-\uff00\uff5f-\uffff-]{1,63}(?<!-)$/i;

function isDomain(domain: string): boolean {
  if (/[^\p{L}\p{M}\p{N} -~]/u.test(domain) || bytesIn(domain) > 254) return false;
  const isName =
    domain.split('.').every((label) => LABEL.test(label)) && !/(?:^|\.)\d+$/.test(domain);
  return isName || isIP.default(domain.replace(/^\[(?:IPv6:)?(.*)\]$/i, '$1'));
}

/**
 * A test holds this to validator's isEmail, whose options a page would have to download. Unlike
 * that, it takes no line break between quotes, which would let an address add mail headers.
 */
export function isRfcAddress(text: string): boolean {
  if (text.length > 254 || /[\p{Zl}\p{Zp}]/u.test(text) || !isWellFormed(text)) return false;
  const local = text.slice(0, Math.max(0, text.lastIndexOf('@')));
  return bytesIn(local) <= 64 && LOCAL_PART.test(local) && isDomain(domainOf(text));
}

/** Takes only addresses that every mode takes, many times as fast (`pnpm bench fast-paths`). */
const USUAL_ADDRESS = /^\w+(?:[.+-]\w+)*?@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*?\.[a-zA-Z][a-zA-Z]+$/;

export function isUsualAddress(text: string): boolean {
  return text.length <= 64 && USUAL_ADDRESS.test(text);
}

/** A dotted name, or an IP address: not a local name such as `localhost`. */
const hasFullDomain = (address: string): boolean => /\.|^\[IPv6:/i.test(domainOf(address));

/** U+2800 is the blank of Braille. */
const INVISIBLE = /[\p{DI}\p{Cf}\u2800]|(?! )\s/u;

/** Every character shows, and an IP address is in brackets. */
function isPlain(address: string): boolean {
  return !INVISIBLE.test(address) && !isIp(domainOf(address));
}

/** Scripts whose letters pass for one another. */
const LOOK_ALIKES = [/\p{sc=Latin}/u, /\p{sc=Cyrillic}/u, /\p{sc=Greek}/u, /\p{sc=Armenian}/u];

function isUnspoofed(address: string): boolean {
  const isAsItLooks =
    !/\p{Default_Ignorable_Code_Point}/u.test(address) &&
    address.normalize('NFKC') === address.normalize();
  return isAsItLooks && LOOK_ALIKES.filter((script) => script.test(address)).length <= 1;
}

/** PHP's filter wants an IP address in brackets, and no space between quotes. */
const passesFilter = (address: string): boolean =>
  hasFullDomain(address) && !address.includes(' ') && !/^[\d.]+$/.test(domainOf(address));

const CHECKS: Record<(typeof MODES)[number], (address: string) => boolean> = {
  rfc: () => true,
  dns: (address) => !address.endsWith(']'),
  strict: (address) => hasFullDomain(address) && !/^"|\]$/.test(address),
  filter: (address) => passesFilter(address) && isAscii(address),
  filter_unicode: (address) => passesFilter(address) && isAscii(domainOf(address)),
  spoof: isUnspoofed,
};

function compileModes(params: readonly string[], field: Field): (value: unknown) => boolean {
  const modes = optionsOf(params, MODES).map((mode) => CHECKS[mode]);
  const checks = [
    ...(modes.length > 0 ? [isRfcAddress, ...modes] : [hasFullDomain, isRfcAddress]),
    ...(field.dialect.plainEmails ? [isPlain] : []),
  ];
  return (value) =>
    typeof value === 'string' &&
    value.includes('@') &&
    (isUsualAddress(value) || checks.every((check) => check(value)));
}

function emailCause(value: unknown, _params: unknown, field: Field): string | undefined {
  if (typeof value !== 'string' || !value.includes('@')) return undefined;
  if (value.length > 254 || value.lastIndexOf('@') > 64) return '$cause.tooLong';
  if (INVISIBLE.test(value)) return 'characters';
  return compileModes([], field)(value) ? '$cause.emailForm' : undefined;
}

const traits = {
  cause: emailCause,
  hasLooseSchema: true,
  signature: `[...modes=${MODES.join('/')}]`,
  type: 'string',
  // Validators that assert the format know only plain ASCII addresses on a dotted name.
  schema: (params: readonly string[]) =>
    params.length > 0
      ? undefined
      : { pattern: '@', anyOf: [{ format: 'email' }, { pattern: '[^ -~]|["\\[]' }] },
  plainSchema: () => ({ format: 'email' }),
} as const;

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    emailWithLookup: RuleDefinition;
  }
}

/** The rule with the mode `dns`. */
export const emailWithLookup = (isTaken: typeof takesMail): RuleDefinition => ({
  ...traits,
  slow: true,
  async: true,
  costly: true,
  // For an address that is well written, only the lookup is left to have failed.
  cause: (value, params, field) =>
    compileModes(params, field)(value) ? '$cause.noMail' : emailCause(value, params, field),
  compile(params, field) {
    const isWellWritten = compileModes(params, field);
    return (value, run) => isWellWritten(value) && isTaken(domainOf(value as string), run);
  },
});

export const emailRules = {
  email: {
    ...traits,
    compile: compileModes,
    shortcut: ({ kind, value, reference }) =>
      kind === 'string' && `${reference(isUsualAddress)}(${value})`,
    screensText: true,
    select: (params) =>
      optionsOf(params, MODES).includes('dns')
        ? (parts.emailWithLookup ?? refuseLeftOut('The mode "dns"', 'formatRules'))
        : undefined,
  },
} satisfies RuleFamily;
