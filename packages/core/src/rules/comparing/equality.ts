import type { Check } from '../../language/check.js';
import { Budget } from '../../language/limits.js';
import type { Declaration, Field } from '../../language/rules/rule.js';
import { countOf, isPlainContainer, isPlainObject } from '../../values/containers.js';
import { isDate } from '../../values/date.js';
import { decimalKey, toDecimal } from '../../values/decimal.js';
import { isNumeric, smallInteger } from '../../values/numbers.js';
import { seeded } from '../../values/sameness.js';
import { textOf } from '../../values/text.js';

/** Gives what two values have in common exactly when they count as equal. */
export type KeyOf = (value: unknown, run: Check) => unknown;

export type Comparable = Pick<Declaration, 'comparable'>;

const CHUNK = 8192;

/** V8 hashes a very long string by its length alone, so such texts are keyed by their chunks. */
function hashable(text: string, run: Check): string {
  if (text.length <= CHUNK) return text;
  const numbers = run.slot(hashable, () => new Map<string, number>());
  let key = '&';
  for (let at = 0; at < text.length; at += CHUNK) {
    const chunk = text.slice(at, at + CHUNK);
    if (!numbers.has(chunk)) numbers.set(chunk, numbers.size);
    key += `${numbers.get(chunk)},`;
  }
  return key;
}

/** The same text for containers with the same content. */
function fingerprint(container: object, run: Check, field?: Comparable): string {
  const { known, budget } = run.slot(field ?? fingerprint, () => ({
    known: new Map<object, string>(),
    budget: new Budget(run.limits),
  }));
  let text = known.get(container);
  if (text === undefined) {
    const exact = (_: string, value: unknown): unknown => {
      if (typeof value === 'bigint') return [`${value}n`];
      if (!field || !isPlainObject(value)) return value;
      return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
    };
    const copy = budget.copy(container, 0);
    text = hashable(JSON.stringify(field ? field.comparable(copy) : copy, exact), run);
    known.set(container, text);
  }
  return text;
}

/** Equal for two values exactly when they have the same type and content. */
export function strictKey(value: unknown, run: Check): unknown {
  if (typeof value === 'string') return hashable(`s${value}`, run);
  if (typeof value === 'number') return `n${value}`;
  if (isDate(value)) return `d${value.getTime()}`;
  return isPlainContainer(value) ? fingerprint(value, run) : value;
}

/** As `strictKey`, but every spelling of a number is the same: `1`, `'1'` and `'01.0'`. */
export function looseKey(value: unknown, run: Check): unknown {
  if (!isNumeric(value)) return strictKey(value, run);
  if (smallInteger(String(value)) >= 0) return seeded(String(value));
  const decimal = toDecimal(value);
  const isSmall = decimal.exponent >= 0 && decimal.digits.length + decimal.exponent <= 15;
  return isSmall ? seeded(Number(decimalKey(decimal))) : hashable(decimalKey(decimal), run);
}

export function caselessKey(value: unknown, run: Check): unknown {
  return strictKey(textOf(value)?.toLowerCase() ?? value, run);
}

/** Keys the values of `subject` as they will come out, where the dialect judges them so. */
export function asDelivered(keyOf: KeyOf, subject: Comparable | undefined, field: Field): KeyOf {
  if (!subject || !field.dialect.judgesOutput) return keyOf;
  return (value, run) =>
    isPlainContainer(value)
      ? fingerprint(value, run, subject)
      : keyOf(subject.comparable(value), run);
}

/** PHP's `(bool)`. */
export function isTruthy(value: unknown): boolean {
  return isPlainContainer(value) ? countOf(value) > 0 : Boolean(value) && value !== '0';
}
