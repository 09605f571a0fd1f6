import { type PatternReader, refuse } from './reader.js';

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
  /** The groups that are referred to before they open, by number or name. */
  readonly #ahead: (number | string)[] = [];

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
    const isNumber = /^-?\d+$/.test(target);
    let group = isNumber ? Number(target) : this.#names.indexOf(target) + 1;
    if (group < 0) group += this.count + 1;
    if (!this.certain.has(group) || group > usable) {
      reader.doubts.push(
        `${found[0]} refers to a group that may not have matched. It then matches empty text, where in PHP it fails. Write (a?) for (a)? to say so.`,
      );
    }
    this.references.push(reader.has('i'));
    if (group < 1 || group > this.count) this.#ahead.push(isNumber ? group : target);
    // A group that comes later has matched nothing yet.
    return group < 1 ? '(?:)' : `(?:\\${group})`;
  }

  /** Once the whole pattern is read. */
  verifyReferences(): void {
    for (const group of this.#ahead) {
      const exists =
        typeof group === 'string' ? this.#names.includes(group) : group > 0 && group <= this.count;
      if (!exists) refuse(`there is no group ${group}`);
    }
  }
}
