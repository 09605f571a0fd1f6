import type { JsonSchema } from '../../language/json-schema.js';
import { countParameter, numberParameter } from '../../language/rules/parameters.js';
import { blame, derived } from '../../language/rules/reference.js';
import type { Code, Field, RuleDefinition, RuleFamily, Test } from '../../language/rules/rule.js';
import { isPlainObject } from '../../values/containers.js';
import { type Decimal, toBoundedDecimal, toDecimal } from '../../values/decimal.js';
import { isNumeric, shortDecimal } from '../../values/numbers.js';
import { codePointLength, textOf } from '../../values/text.js';
import {
  exactSize,
  isSizedAsNumber,
  kindOf,
  order,
  sizeCause,
  sizeOf,
  survivesAsFloat,
} from './measure.js';

function inRange(min: string | undefined, max: string | undefined, field: Field): Test {
  const test = sizeInRange(min, max, field);
  if (!field.isBranch || !field.dialect.judgesOutput) return test;
  return (value) => test(isPlainObject(value) ? field.remaining(value) : value);
}

function sizeInRange(
  min: string | undefined,
  max: string | undefined,
  field: Field,
): (value: unknown) => boolean {
  const bounds = [min, max].map((bound) => (bound === undefined ? bound : numberParameter(bound)));
  let decimals: (Decimal | undefined)[] | undefined;
  const exactly = (value: unknown): boolean => {
    decimals ??= bounds.map((bound) => (bound ? toDecimal(bound) : undefined));
    const [least, most] = decimals;
    const size = exactSize(value, field.isNumeric, field);
    return (!least || order(size, least) >= 0) && (!most || order(size, most) <= 0);
  };
  if (!bounds.every((bound) => bound === undefined || survivesAsFloat(bound))) return exactly;

  const low = Number(min ?? -Number.MAX_VALUE);
  const high = Number(max ?? Number.MAX_VALUE);
  const general = (value: unknown): boolean => {
    const short = field.isNumeric && typeof value === 'string' ? shortDecimal(value) : Number.NaN;
    const size = Number.isNaN(short) ? sizeOf(value, field.isNumeric, field) : short;
    return typeof size === 'number' ? size >= low && size <= high : exactly(value);
  };
  if (field.isNumeric) {
    return (value) => (typeof value === 'number' ? value >= low && value <= high : general(value));
  }
  // A code point is one or two units, so most texts need no counting.
  const surelyEnough = 2 * Math.ceil(low) - 1;
  return (value) =>
    (typeof value === 'string' && value.length >= surelyEnough && value.length <= high) ||
    general(value);
}

function rangeShortcut(
  { kind, value, digits, literal }: Code,
  min: string | undefined,
  max: string | undefined,
  field: Field,
): string | undefined {
  if (![min, max].every((bound) => bound === undefined || survivesAsFloat(bound))) return undefined;
  const [low, high] = [Number(min ?? -Number.MAX_VALUE), Number(max ?? Number.MAX_VALUE)];
  const atLeast = (size: string, least: number): string => `${size} >= ${literal(least)}`;
  const atMost = (size: string): string => `${size} <= ${literal(high)}`;
  if (kind === 'number')
    return isSizedAsNumber(0, field) ? `${atLeast(value, low)} && ${atMost(value)}` : undefined;
  if (kind !== 'array' && kind !== 'string') return undefined;
  // Lengths and digits are finite. Digits are -1 for other text, so their lower bound always stays.
  const isDigits = kind === 'string' && field.isNumeric;
  const size = isDigits ? digits : `${value}.length`;
  // A code point is one or two units.
  const least = Math.max(0, kind === 'string' && !isDigits ? 2 * Math.ceil(low) - 1 : low);
  const tests = [
    (isDigits || least > 0) && atLeast(size, least),
    max !== undefined && atMost(size),
  ];
  return tests.filter(Boolean).join(' && ') || 'true';
}

function lengthSchema(min: string | undefined, max: string | undefined, of: string): JsonSchema {
  return {
    ...(min !== undefined && { [`min${of}`]: Math.max(0, Math.ceil(Number(min))) }),
    ...(max !== undefined && { [`max${of}`]: Math.max(0, Math.floor(Number(max))) }),
  };
}

function rangeSchema(min: string | undefined, max: string | undefined, field: Field) {
  if (![min, max].every((bound) => Number.isFinite(Number(bound ?? 0)))) return undefined;
  if (field.isNumeric) {
    return {
      ...(min !== undefined && { minimum: Number(min) }),
      ...(max !== undefined && { maximum: Number(max) }),
    };
  }
  if (field.calls.some(({ rule }) => rule.type === 'file')) return undefined;
  return Object.assign(
    {},
    ...['Length', 'Items', 'Properties'].map((of) => lengthSchema(min, max, of)),
  );
}

type Bounds = (params: readonly string[]) => [string | undefined, string | undefined];

function range(signature: string, boundsOf: Bounds) {
  return {
    signature,
    counts: true,
    isRange: signature.includes(','),
    ...(!signature.startsWith('max') && { samplePart: 'whole' as const }),
    most: (params) => Number(boundsOf(params)[1] ?? Number.POSITIVE_INFINITY),
    compile: (params, field) => inRange(...boundsOf(params), field),
    shortcut: (code, params, field) => rangeShortcut(code, ...boundsOf(params), field),
    variant: (value, _, field) => kindOf(value, isSizedAsNumber(value, field)),
    cause: sizeCause,
    schema: (params, field) => rangeSchema(...boundsOf(params), field),
  } satisfies RuleDefinition;
}

const fixedSize = range('@size', ([size]) => [size, size]);

const size: RuleDefinition = {
  signature: fixedSize.signature,
  counts: true,
  most: fixedSize.most,
  cause: sizeCause,
  samplePart: 'whole',
  variant: (value, [bound], field) =>
    isNumeric(bound) ? kindOf(value, isSizedAsNumber(value, field)) : 'field',
  compile(params, field) {
    if (isNumeric(params[0])) return fixedSize.compile(params, field);
    const [name = ''] = params;
    const judge = derived(name, field, (other) => {
      const wanted = isNumeric(other) && toBoundedDecimal(other);
      return (value: unknown) =>
        wanted ? order(exactSize(value, field.isNumeric, field), wanted) === 0 : blame(name, other);
    });
    return (value, run, path) => judge(run, path)(value);
  },
  shortcut: (code, params, field) =>
    isNumeric(params[0]) ? fixedSize.shortcut(code, params, field) : undefined,
  schema: (params, field) => (isNumeric(params[0]) ? fixedSize.schema(params, field) : undefined),
};

function lengthRule(signature: string): RuleDefinition {
  return {
    signature,
    readsText: true,
    isRange: signature.includes(','),
    compile([min, max = min]) {
      const [least, most] = [countParameter(min), countParameter(max)];
      return (value) => {
        const text = textOf(value);
        const length = text === undefined ? -1 : codePointLength(text);
        return length >= least && length <= most;
      };
    },
    schema: ([min, max = min]) => lengthSchema(min, max, 'Length'),
  };
}

export const sizeRules = {
  min: range('min=number', ([min]) => [min, undefined]),
  max: range('max=number', ([max]) => [undefined, max]),
  between: range('min=number,max=number', ([min, max]) => [min, max]),
  size,
  length: lengthRule('length=count'),
  length_between: lengthRule('min=count,max=count'),
} satisfies RuleFamily;
