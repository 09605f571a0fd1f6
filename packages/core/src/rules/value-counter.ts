import { isTruthy } from './equality.js';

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
