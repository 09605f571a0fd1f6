import { isStrict } from '../../language/rules/parameters.js';
import type {
  Code,
  Field,
  RuleCall,
  RuleDefinition,
  RuleFamily,
} from '../../language/rules/rule.js';
import type { RuleTraits } from '../../language/rules/traits.js';
import { compareDecimals, toDecimal } from '../../values/decimal.js';
import { isInteger, isNumeric, shortDecimal } from '../../values/numbers.js';

/** Gives `undefined` for a value that it does not take. */
export type ScalarConverter = (value: unknown) => unknown;

/** What the `boolean` rule takes. */
export function truthOf(value: unknown): boolean | undefined {
  if (value === true || value === 1 || value === '1') return true;
  return value === false || value === 0 || value === '0' ? false : undefined;
}

/** The words that a request's text may have for a boolean. */
export function truthOfWord(text: string): boolean | undefined {
  if (/^(?:true|on)$/i.test(text)) return true;
  return /^(?:false|off)$/i.test(text) ? false : undefined;
}

const isPadded = (value: unknown): boolean => typeof value === 'string' && /^\s|\s$/.test(value);

/** The number that a value stands for, if it keeps every digit. */
export function exactNumber(value: unknown): number | undefined {
  const short = typeof value === 'string' ? shortDecimal(value) : Number.NaN;
  if (!Number.isNaN(short)) return short || 0;
  if (!isNumeric(value) || isPadded(value)) return undefined;
  const number = Number(value);
  if (typeof value === 'number') return number;
  // Up to 15 digits always come back from a float.
  if (typeof value === 'string' && value.length <= 15 && !/e/i.test(value)) return number || 0;
  const isExact =
    Number.isFinite(number) && compareDecimals(toDecimal(number), toDecimal(value)) === 0;
  return isExact ? number || 0 : undefined;
}

/** A fraction becomes the nearest float, as it does in JSON. Only a whole number must keep its digits. */
export function nearestNumber(value: unknown): number | undefined {
  const exact = exactNumber(value);
  if (exact !== undefined || typeof value !== 'string' || !isNumeric(value) || isPadded(value))
    return exact;
  return toDecimal(value).exponent < 0 && Number.isFinite(Number(value))
    ? Number(value) || 0
    : undefined;
}

/** Rules must judge the float that comes out: `1.00000000000000000001` is not above 1. */
export function rounded(value: unknown): unknown {
  return typeof value === 'string' && exactNumber(value) === undefined
    ? (nearestNumber(value) ?? value)
    : value;
}

/** Whether a value is no more than a text, read as the number or boolean that it spells. */
export function isReadingOf(text: unknown, value: unknown): text is string {
  if (typeof text !== 'string' || value === undefined) return false;
  return value === nearestNumber(text) || value === (truthOf(text) ?? truthOfWord(text));
}

/** Why a value that has digits is not read as a number. */
export function numberCause(value: unknown): string | undefined {
  return typeof value === 'string' && /\p{Nd}/u.test(value) && !isNumeric(value)
    ? '$cause.number'
    : undefined;
}

function integerCause(value: unknown): string | undefined {
  if (!isNumeric(value)) return numberCause(value) && '$cause.wholeNumber';
  if (toDecimal(value).exponent < 0) return undefined;
  return Number.isSafeInteger(Number(value)) ? '$cause.wholeNumber' : '$cause.tooLarge';
}

/** How a field's values become numbers or booleans, in a dialect that converts them. */
export function scalarConverter(
  field: Pick<Field, 'dialect' | 'keepsDigits' | 'calls'>,
): ScalarConverter | undefined {
  if (!field.dialect.convertsScalars || field.keepsDigits) return undefined;
  const cast = impliedCast(field.calls);
  return cast && (cast === 'boolean' ? truthOf : nearestNumber);
}

/** The cast that goes with a field's type rule. A whole number wins over any other. */
export function impliedCast(calls: readonly Pick<RuleCall, 'rule'>[]): RuleTraits['impliedCast'] {
  const casts = ['int', 'float', 'boolean'] as const;
  return casts.find((cast) => calls.some(({ rule }) => rule.impliedCast === cast));
}

type Accepts = (value: unknown) => boolean;

function numberRule(
  accepts: (field: Field) => Accepts,
  holds: (number: number | undefined) => boolean,
) {
  return {
    signature: '[option=strict]',
    numeric: true,
    compile(params, field) {
      const test = accepts(field);
      if (isStrict(params)) return (value) => typeof value === 'number' && test(value);
      if (!field.dialect.convertsScalars) return test;
      if (field.keepsDigits) return (value) => test(value) && !isPadded(value);
      return (value) => test(value) && holds(nearestNumber(value));
    },
    shortcut({ kind, value, digits, reference }: Code, params) {
      if (kind === 'number') return `${reference(holds)}(${value})`;
      return kind === 'string' && !isStrict(params) && `${digits} >= 0`;
    },
    screensText: true,
    schema: () => ({}),
  } satisfies RuleDefinition;
}

/** A larger number has already lost digits, so it may be another than the one that was sent. */
const isWhole: Accepts = (value) =>
  typeof value === 'number' ? Number.isSafeInteger(value) : isInteger(value);

export const scalarRules = {
  string: {
    compile: () => (value) => typeof value === 'string',
    type: 'string',
    keepsText: true,
    shortcut: ({ kind }) => kind === 'string',
    schema: () => ({}),
  },
  integer: {
    ...numberRule(
      ({ dialect }) => (dialect.safeIntegers ? isWhole : isInteger),
      Number.isSafeInteger,
    ),
    type: 'integer',
    impliedCast: 'int',
    cause: integerCause,
  },
  numeric: {
    ...numberRule(() => isNumeric, Number.isFinite),
    type: 'number',
    impliedCast: 'float',
    cause: (value) =>
      isNumeric(value) && nearestNumber(value) === undefined
        ? '$cause.tooLarge'
        : numberCause(value),
  },
  boolean: {
    signature: '[option=strict]',
    type: 'boolean',
    impliedCast: 'boolean',
    compile: (params) =>
      isStrict(params)
        ? (value) => typeof value === 'boolean'
        : (value) => truthOf(value) !== undefined,
    shortcut({ kind, value }, params) {
      if (kind === 'boolean' || isStrict(params)) return kind === 'boolean';
      return kind === 'string' ? `${value} === "1" || ${value} === "0"` : undefined;
    },
    screensText: true,
    schema: () => ({}),
  },
} satisfies RuleFamily;
