import { asUpload } from '../files/uploaded-file.js';
import type { Limits } from '../language/settings.js';
import { isPlainObject, setOwn } from './containers.js';

/** Ends a walk from any depth. It is no `Error`, because building a stack trace is slow. */
export class Stop {
  constructor(readonly limit: keyof Limits) {}
}

/** Counts the values that are walked, and stops at the limits. */
export class Budget {
  #valuesLeft: number;

  constructor(private readonly limits: Limits) {
    this.#valuesLeft = limits.maxValues;
  }

  spend(values: number): void {
    this.#valuesLeft -= values;
    if (this.#valuesLeft < 0) throw new Stop('maxValues');
  }

  enter(depth: number): void {
    if (depth >= this.limits.maxDepth) throw new Stop('maxDepth');
  }

  /** A deep copy within the limits, which also end a cycle. */
  copy(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) {
      this.enter(depth);
      this.spend(value.length);
      return value.map((item) => this.copy(item, depth + 1));
    }
    if (!isPlainObject(value)) return asUpload(value) ?? value;
    const keys = Object.keys(value);
    this.enter(depth);
    this.spend(keys.length);
    const copy = {};
    for (const key of keys) {
      if (value[key] !== undefined) setOwn(copy, key, this.copy(value[key], depth + 1));
    }
    return copy;
  }
}
