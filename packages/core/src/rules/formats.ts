import { countParameter } from '../language/parameters.js';
import type { RuleDefinition, RuleFamily } from '../language/rule.js';
import { IPV4, isIp, isIpv6 } from './addresses.js';
import { isIdCard } from './id-card.js';
import { onText, stringRule } from './text.js';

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
  schema: (params) => (params.length === 0 ? { format: 'uuid' } : undefined),
  plainSchema: () => ({ format: 'uuid' }),
};

export const formatRules = {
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
