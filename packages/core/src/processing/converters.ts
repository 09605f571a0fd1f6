import { parts, refuseLeftOut } from '../errors/left-out.js';
import type { Check } from '../language/check.js';
import { countParameter } from '../language/rules/parameters.js';
import type { RuleCall } from '../language/rules/rule.js';
import { ValidateCollection } from '../values/collection.js';
import { isPlainContainer, isPlainObject } from '../values/containers.js';
import { roundTo, toBigInt, toDecimal } from '../values/decimal.js';
import { type EnumLike, enumMembers } from '../values/enums.js';
import { isNumeric, smallInteger } from '../values/numbers.js';
import { textOf } from '../values/text.js';

/** Gives `undefined` where the cast cannot be exact. It never meets `null`. */
export type Converter = (value: unknown, run: Check) => unknown;

const MAX_BIGINT_DIGITS = 4096;
/** So that a short text with an exponent cannot stand for a huge number. */
const MAX_ADDED_ZEROS = 40;

function wholeNumber(value: unknown, maxDigits: number): bigint | undefined {
  if (typeof value === 'boolean') return BigInt(value);
  // A JSON number this large has already lost its last digits.
  if (typeof value === 'number' && !Number.isSafeInteger(value)) return undefined;
  return isNumeric(value) ? toBigInt(toDecimal(value), maxDigits) : undefined;
}

function toInt(value: unknown): number | undefined {
  const small = typeof value === 'string' ? smallInteger(value) : -1;
  if (small >= 0) return small;
  return Number.isSafeInteger(value) ? (value as number) : toLargeInt(value);
}

function toLargeInt(value: unknown): number | undefined {
  const number = Number(wholeNumber(value, 16));
  return Number.isSafeInteger(number) ? number : undefined;
}

/** A fraction is rounded to the nearest float, as in JSON; a whole number must keep its digits. */
function toFloat(value: unknown): number | undefined {
  const number = isNumeric(value) ? Number(value) : Number.NaN;
  if (!Number.isFinite(number)) return undefined;
  if (typeof value === 'number' || (number !== 0 && Math.abs(number) < 2 ** 53)) return number;
  return toDecimal(number).digits === toDecimal(value as string).digits ? number : undefined;
}

function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const text = textOf(value)?.trim() ?? '';
  if (/^(?:1|true|on|yes)$/i.test(text)) return true;
  return /^(?:0|false|off|no)$/i.test(text) ? false : undefined;
}

function toContainer(value: unknown, run: Check): unknown {
  let parsed = value;
  try {
    if (typeof value === 'string') parsed = JSON.parse(value);
  } catch {
    return undefined;
  }
  if (!isPlainContainer(parsed)) return undefined;
  // What was text has not been held to the limits yet.
  return parsed === value ? value : run.budget.copy(parsed, 0);
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

const escapeUnit = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function enumConverter(source: EnumLike): Converter {
  const members = enumMembers(source);
  // A value wins over a name that is spelled the same.
  const byText = new Map([
    ...members,
    ...members.map(([, value]) => [String(value), value] as const),
  ]);
  return (value) => byText.get(textOf(value) as string);
}

type ConverterFactory = (param: string | undefined, calls: readonly RuleCall[]) => Converter;

declare module '../errors/left-out.js' {
  interface OptionalParts {
    dateConverter: ConverterFactory;
  }
}

export const CONVERTERS: Record<string, ConverterFactory> = {
  int: () => toInt,
  integer: () => toInt,
  float: () => toFloat,
  double: () => toFloat,
  bigint: () => (value) =>
    wholeNumber(value, Math.min(MAX_BIGINT_DIGITS, (textOf(value)?.length ?? 0) + MAX_ADDED_ZEROS)),
  decimal(param) {
    const places = countParameter(param ?? '');
    return (value) =>
      toFloat(value) === undefined ? undefined : roundTo(toDecimal(value as string), places);
  },
  string: () => (value) =>
    typeof value === 'boolean' || textOf(value) !== undefined ? String(value) : undefined,
  bool: () => (value) => Boolean(value) && value !== '0',
  boolean: () => toBoolean,
  date: (param, calls) =>
    parts.dateConverter?.(param, calls) ?? refuseLeftOut('The cast "date"', 'dateRules'),
  array: () => toContainer,
  object: () => (value, run) => {
    const container = toContainer(value, run);
    return isPlainObject(container) ? container : undefined;
  },
  collection: () => (value, run) => {
    const container = toContainer(value, run);
    return container === undefined ? undefined : new ValidateCollection(container as object);
  },
  json: () => toJson,
  json_unicode: () => (value) => toJson(value)?.replace(/[\u0080-\uffff]/g, escapeUnit),
};
