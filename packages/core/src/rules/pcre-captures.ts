import { type PatternReader, refuse } from './pcre-reader.js';

const REFERENCE =
  /\\g(-?\d+)|\\g\{([^}]+)\}|\\k<([^>]+)>|\\k\{([^}]+)\}|\\k'([^']+)'|\(\?P=([^)]+)\)/y;

/** The groups of one pattern, and the references to them. */
export class Captures {
  /** Those that have surely matched by now, and hold the same text in PCRE and JavaScript. */
  certain: ReadonlySet<number> = new Set();
  /** For each reference, whether it ignores case. */
  readonly references: boolean[] = [];
  /** By group, from the first. */
  readonly #names: (string | undefined)[] = [];

  get count(): number {
    return this.#names.length;
  }

  open(name: string | undefined): number {
    if (name !== undefined && this.#names.includes(name)) refuse(`two groups are named "${name}"`);
    return this.#names.push(name);
  }

  /** Translates a back reference, if that comes next. `usable` is the last group that it may name. */
  readReference(reader: PatternReader, usable: number): string | undefined {
    const digits = reader.peek(/\\([1-9]\d*)/y)?.[1];
    // A larger number that is no group's is a character in octal.
    if (digits && !/^(?:.$|[89])/.test(digits) && Number(digits) > this.count) return undefined;
    const found = reader.take(digits ? /\\(\d+)/y : REFERENCE);
    if (!found) return undefined;
    const target = found.slice(1).join('');
    let group = /^-?\d+$/.test(target) ? Number(target) : this.#names.indexOf(target) + 1;
    if (group < 0) group += this.count + 1;
    // A reference to a group that took no part fails in PCRE, but matches in JavaScript.
    if (!this.certain.has(group) || group > usable) {
      refuse(`${found[0]} refers to a group that may not have matched`);
    }
    this.references.push(reader.has('i'));
    return `(?:\\${group})`;
  }
}
