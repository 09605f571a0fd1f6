import { asUpload } from '../files/uploaded-file.js';
import { isPlainObject, setOwn } from '../values/containers.js';

export interface Limits {
  readonly maxDepth: number;
  readonly maxValues: number;
  readonly maxErrors: number;
  /** In characters, for a key under a wildcard. */
  readonly maxKeyLength: number;
  /** In bytes, for JSON in a multipart request. */
  readonly maxJsonBytes: number;
}

/** Ends a walk from any depth. It is no `Error`, because building a stack trace is slow. */
export class Stop {
  constructor(
    readonly limit: keyof Limits,
    readonly max: number,
  ) {}
}

/** What the call stack holds with room to spare, whatever `maxDepth` allows. */
const MAX_NESTING = 128;

/** Counts the values that are walked, and stops at the limits. */
export class Budget {
  #spent = 0;

  constructor(private readonly limits: Limits) {}

  spend(values: number): void {
    this.#spent += values;
    if (this.#spent > this.limits.maxValues) throw new Stop('maxValues', this.limits.maxValues);
  }

  enter(depth: number): void {
    if (depth >= this.limits.maxDepth) throw new Stop('maxDepth', this.limits.maxDepth);
  }

  /** For a nested validator, which may hold itself. */
  nest(depth: number, values: number): void {
    this.enter(depth);
    if (depth >= MAX_NESTING) throw new Stop('maxDepth', MAX_NESTING);
    this.spend(values);
  }

  /** A key goes into the path of every value under it, so its length is held too. */
  admit(keys: readonly (string | number)[]): void {
    const max = this.limits.maxKeyLength;
    for (const key of keys) {
      if (typeof key === 'string' && key.length > max) throw new Stop('maxKeyLength', max);
    }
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
    this.enter(depth);
    const copy = {};
    for (const key in value) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check in a for-in.
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      this.spend(1);
      const item = value[key];
      if (item !== undefined) setOwn(copy, key, this.copy(item, depth + 1));
    }
    return copy;
  }
}
