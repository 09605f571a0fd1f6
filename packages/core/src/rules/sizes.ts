import type { JsonSchema } from '../language/json-schema.js';
import { countParameter, numberParameter } from '../language/parameters.js';
import type { Field, RuleDefinition, RuleFamily, Test } from '../language/rule.js';
import { toBoundedDecimal, toDecimal } from '../values/decimal.js';
import { isNumeric, smallInteger } from '../values/numbers.js';
import { codePointLength, textOf } from '../values/text.js';
import { exactSize, kindOf, order, sizeOf, survivesAsFloat } from './measure.js';
import { derived } from './reference.js';

function inRange(min: string | undefined, max: string | undefined, field: Field): Test {
  const bounds = [min, max].map((bound) => (bound === undefined ? bound : numberParameter(bound)));
  const [least, most] = bounds.map((bound) => bound && toDecimal(bound));
  const exactly = (value: unknown): boolean => {
    const size = exactSize(value, field.isNumeric, field);
    return (!least || order(size, least) >= 0) && (!most || order(size, most) <= 0);
  };
  if (!bounds.every((bound) => bound === undefined || survivesAsFloat(bound))) return exactly;

  const low = Number(min ?? -Number.MAX_VALUE);
  const high = Number(max ?? Number.MAX_VALUE);
  const general = (value: unknown): boolean => {
    const small = field.isNumeric && typeof value === 'string' ? smallInteger(value) : -1;
    const size = small >= 0 ? small : sizeOf(value, field.isNumeric, field);
    return typeof size === 'number' ? size >= low && size <= high : exactly(value);
  };
  if (field.isNumeric) {
    return (value) => (typeof value === 'number' ? value >= low && value <= high : general(value));
  }
  // A code point is one or two units, so most texts need no counting.
  const surelyEnough = 2 * low - 1;
  return (value) =>
    (typeof value === 'string' && value.length >= surelyEnough && value.length <= high) ||
    general(value);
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
    compile: (params, field) => inRange(...boundsOf(params), field),
    variant: (value, _, field) => kindOf(value, field.isNumeric),
    schema: (params, field) => rangeSchema(...boundsOf(params), field),
  } satisfies RuleDefinition;
}

const fixedSize = range('@size', ([size]) => [size, size]);

const size: RuleDefinition = {
  signature: fixedSize.signature,
  variant: (value, [bound], field) => (isNumeric(bound) ? kindOf(value, field.isNumeric) : 'field'),
  compile(params, field) {
    if (isNumeric(params[0])) return fixedSize.compile(params, field);
    const wanted = derived(params[0] ?? '', field, (other) =>
      isNumeric(other) ? toBoundedDecimal(other) : undefined,
    );
    return (value, run, path) =>
      order(exactSize(value, field.isNumeric, field), wanted(run, path)) === 0;
  },
  schema: (params, field) => (isNumeric(params[0]) ? fixedSize.schema(params, field) : undefined),
};

/** PHP's `gettype`, as far as it keeps sizes of different things apart. */
function typeOf(value: unknown): string {
  if (typeof value === 'number') return 'number';
  return value === null || value === undefined ? 'null' : `${typeof value} ${kindOf(value, false)}`;
}

function comparison(holds: (order: number) => boolean, keyword: string): RuleDefinition {
  return {
    signature: '@value',
    compile([param = ''], field) {
      if (isNumeric(param)) {
        const bound = toDecimal(param);
        return (value) => isNumeric(value) && holds(order(toBoundedDecimal(value), bound));
      }
      const readOther = derived(param, field, (other) => ({
        type: typeOf(other),
        number: isNumeric(other) ? toBoundedDecimal(other) : undefined,
        size: exactSize(other ?? null, field.isNumeric, field),
      }));
      return (value, run, path) => {
        const other = readOther(run, path);
        if (isNumeric(value) && other.number)
          return holds(order(toBoundedDecimal(value), other.number));
        const asNumber = field.isNumeric || isNumeric(value);
        return (
          typeOf(value) === other.type &&
          holds(order(exactSize(value, asNumber, field), other.size))
        );
      };
    },
    variant: (value, [param], field) =>
      isNumeric(param) ? 'numeric' : `${kindOf(value, field.isNumeric || isNumeric(value))}`,
    schema: ([param = '']) =>
      isNumeric(param) && survivesAsFloat(param) ? { [keyword]: Number(param) } : undefined,
  };
}

function lengthRule(signature: string): RuleDefinition {
  return {
    signature,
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
  min: range('min', ([min]) => [min, undefined]),
  max: range('max', ([max]) => [undefined, max]),
  between: range('min,max', ([min, max]) => [min, max]),
  size,
  gt: comparison((order) => order > 0, 'exclusiveMinimum'),
  gte: comparison((order) => order >= 0, 'minimum'),
  lt: comparison((order) => order < 0, 'exclusiveMaximum'),
  lte: comparison((order) => order <= 0, 'maximum'),
  length: lengthRule('length'),
  length_between: lengthRule('min,max'),
} satisfies RuleFamily;
