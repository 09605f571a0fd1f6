import { blame, derived, isMissing, reference, siblingIn } from '../../language/rules/reference.js';
import type {
  Code,
  Declaration,
  Field,
  RuleDefinition,
  RuleFamily,
  Test,
} from '../../language/rules/rule.js';
import { type Decimal, toBoundedDecimal, toDecimal } from '../../values/decimal.js';
import { isNumeric, shortDecimal, smallInteger } from '../../values/numbers.js';
import { numberCause } from '../types/scalars.js';
import { exactSize, kindOf, order, sizeCause, survivesAsFloat } from './measure.js';

/** PHP's `gettype`, as far as it keeps sizes of different things apart. */
function typeOf(value: unknown): string {
  if (typeof value === 'number') return 'number';
  return value === null || value === undefined ? 'null' : `${typeof value} ${kindOf(value, false)}`;
}

/** Text that reads as a number is compared as one, unless the dialect goes by the field's type. */
const countsLength = (subject: Declaration | undefined, field: Field): boolean =>
  field.dialect.sizesByType && subject?.has('string') === true;

/** The number that a value is compared as, if it is compared as one. */
function numberOf(value: unknown, byLength: boolean, field: Field): Decimal | undefined {
  if (byLength) return typeof value === 'string' ? exactSize(value, false, field) : undefined;
  return isNumeric(value) ? toBoundedDecimal(value) : undefined;
}

/** A number whose floats compare as its digits do, else NaN. */
function plainNumber(value: unknown): number {
  if (typeof value === 'number') return value - value === 0 ? value : Number.NaN;
  if (typeof value !== 'string') return Number.NaN;
  const small = smallInteger(value);
  return small >= 0 ? small : shortDecimal(value);
}

function withField(name: string, field: Field, holds: (order: number) => boolean): Test {
  const declared = field.other(name);
  const [byLength, otherByLength] = [countsLength(field, field), countsLength(declared, field)];
  const mayBeAbsent = declared !== undefined && field.dialect.skipsAbsentBounds;
  const isTyped = field.calls.some(({ rule }) => rule.type);
  const read = reference(name, field);
  const readOther = derived(name, field, (other) => ({
    isAbsent: isMissing(other),
    type: typeOf(other),
    number: numberOf(other, otherByLength, field),
    size: exactSize(other ?? null, field.isNumeric, field),
  }));
  return (value, run, path) => {
    const gap = plainNumber(value) - plainNumber(read(run, path));
    if (!Number.isNaN(gap) && !byLength && !otherByLength) return holds(gap);
    const other = readOther(run, path);
    const asNumber = !byLength && (field.isNumeric || isNumeric(value));
    if (mayBeAbsent && other.isAbsent) return exactSize(value, asNumber, field) !== undefined;
    if ((byLength || isNumeric(value)) && other.number) {
      return holds(order(numberOf(value, byLength, field), other.number));
    }
    // A form sends a number as text, and that must not be held against another text's length.
    const isNumberAsText =
      typeof value === 'string' && field.isNumeric && field.dialect.sizesByType;
    const isSameType = typeOf(value) === other.type && !isNumberAsText;
    if (isSameType && holds(order(exactSize(value, asNumber, field), other.size))) return true;
    const isComparable = isSameType && other.size && !asNumber && !other.isAbsent;
    // Where only the other is a number, and this field has no type, it is this one that should be one.
    if (other.number && !otherByLength && !isTyped)
      return { cause: numberCause(value) ?? 'numeric' };
    return !isComparable && blame(name, read(run, path));
  };
}

function siblingShortcut(code: Code, name: string, field: Field, operator: string) {
  const sibling = siblingIn(code, name, field);
  if (!sibling || countsLength(field, field) || countsLength(field.other(name), field))
    return undefined;
  const plain = code.reference(plainNumber);
  return `${plain}(${code.value}) ${operator} ${plain}(${sibling})`;
}

function comparison(operator: string, keyword: string, holds: (order: number) => boolean) {
  const isPlainBound = (param: string | undefined, field: Field): boolean =>
    isNumeric(param) && survivesAsFloat(param) && !countsLength(field, field);
  return {
    signature: '@value',
    counts: true,
    cause: (value, params, field) =>
      isNumeric(params[0]) && !isNumeric(value) && !countsLength(field, field) && value !== null
        ? numberCause(value)
        : sizeCause(value, params, field),
    ...(operator === '>=' && { samplePart: 'whole' as const }),
    compile([param = ''], field) {
      if (!isNumeric(param)) return withField(param, field, holds);
      const [bound, byLength] = [toDecimal(param), countsLength(field, field)];
      return (value) => holds(order(numberOf(value, byLength, field), bound));
    },
    shortcut(code, [param = ''], field) {
      const { kind, value, digits, literal, reference } = code;
      if (!isNumeric(param)) return siblingShortcut(code, param, field, operator);
      if (!isPlainBound(param, field)) return undefined;
      const bound = `${operator} ${literal(Number(param))}`;
      if (kind === 'number') return `${reference(Number.isFinite)}(${value}) && ${value} ${bound}`;
      return (
        kind === 'string' &&
        `(${digits} >= 0 ? ${digits} : ${reference(shortDecimal)}(${value})) ${bound}`
      );
    },
    variant(value, [param], field) {
      if (countsLength(field, field)) return isNumeric(param) ? 'length' : 'string';
      return isNumeric(param) ? 'numeric' : kindOf(value, field.isNumeric || isNumeric(value));
    },
    schema: ([param], field) =>
      isPlainBound(param, field) ? { [keyword]: Number(param) } : undefined,
  } satisfies RuleDefinition;
}

export const comparisonRules = {
  gt: comparison('>', 'exclusiveMinimum', (order) => order > 0),
  gte: comparison('>=', 'minimum', (order) => order >= 0),
  lt: comparison('<', 'exclusiveMaximum', (order) => order < 0),
  lte: comparison('<=', 'maximum', (order) => order <= 0),
} satisfies RuleFamily;
