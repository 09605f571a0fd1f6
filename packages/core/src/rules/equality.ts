import type { Run } from '../run/run.js';
import { Budget } from '../values/budget.js';
import { countOf, isPlainContainer } from '../values/containers.js';
import { decimalKey, toDecimal } from '../values/decimal.js';
import { isNumeric, smallInteger } from '../values/numbers.js';
import { textOf } from '../values/text.js';

const CHUNK = 8192;

/** V8 hashes a very long string by its length alone, so such texts are keyed by their chunks. */
function hashable(text: string, run: Run): string {
  if (text.length <= CHUNK) return text;
  const numbers = run.slot(hashable, () => new Map<string, number>());
  let key = '#';
  for (let at = 0; at < text.length; at += CHUNK) {
    const chunk = text.slice(at, at + CHUNK);
    if (!numbers.has(chunk)) numbers.set(chunk, numbers.size);
    key += `${numbers.get(chunk)},`;
  }
  return key;
}

/** The same text for containers with the same content. */
function fingerprint(container: object, run: Run): string {
  const { known, budget } = run.slot(fingerprint, () => ({
    known: new Map<object, string>(),
    budget: new Budget(run.limits),
  }));
  let text = known.get(container);
  if (text === undefined) {
    const exact = (_: string, value: unknown) =>
      typeof value === 'bigint' ? [`${value}n`] : value;
    text = hashable(JSON.stringify(budget.copy(container, 0), exact), run);
    known.set(container, text);
  }
  return text;
}

/** Equal for two values exactly when they have the same type and content. */
export function strictKey(value: unknown, run: Run): unknown {
  if (typeof value === 'string') return hashable(`s${value}`, run);
  if (value instanceof Date) return `d${value.getTime()}`;
  return isPlainContainer(value) ? fingerprint(value, run) : value;
}

/** As `strictKey`, but every spelling of a number is the same: `1`, `'1'` and `'01.0'`. */
export function looseKey(value: unknown, run: Run): unknown {
  if (!isNumeric(value)) return strictKey(value, run);
  const small = smallInteger(String(value));
  if (small >= 0) return small;
  const decimal = toDecimal(value);
  const isSmall = decimal.exponent >= 0 && decimal.digits.length + decimal.exponent <= 15;
  return isSmall ? Number(decimalKey(decimal)) : hashable(decimalKey(decimal), run);
}

export function caselessKey(value: unknown, run: Run): unknown {
  return strictKey(textOf(value)?.toLowerCase() ?? value, run);
}

/** PHP's `(bool)`. */
export function isTruthy(value: unknown): boolean {
  return isPlainContainer(value) ? countOf(value) > 0 : Boolean(value) && value !== '0';
}

/** Counts equal values in constant time. With `juggles`, equal is PHP's `==`. */
export class ValueCounter {
  readonly #counts = new Map<unknown, number>();
  #truthy = 0;
  #falsy = 0;
  #nullLike = 0;

  constructor(
    values: Iterable<unknown>,
    private readonly keyOf: (value: unknown) => unknown,
    private readonly juggles: boolean,
  ) {
    for (const value of values) {
      if (value === undefined) continue;
      const key = keyOf(value);
      this.#counts.set(key, this.#withKey(key) + 1);
      if (isTruthy(value)) this.#truthy++;
      else this.#falsy++;
      if (isNullLike(value)) this.#nullLike++;
    }
  }

  count(value: unknown): number {
    if (!this.juggles) return this.#withKey(this.keyOf(value));
    if (typeof value === 'boolean') return value ? this.#truthy : this.#falsy;
    if (value === null) return this.#nullLike;
    const nulls = isNullLike(value) ? this.#withKey(null) : 0;
    return this.#withKey(this.keyOf(value)) + this.#withKey(isTruthy(value)) + nulls;
  }

  #withKey(key: unknown): number {
    return this.#counts.get(key) ?? 0;
  }
}

function isNullLike(value: unknown): boolean {
  return !isTruthy(value) && value !== '0';
}
