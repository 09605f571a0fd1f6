// The first law: a field has one value in a request, and a later validator starts from what the
// earlier ones checked.

import type { Outline } from '../../plan/tree/outline.js';
import { getOwn, isContainer } from '../../values/containers.js';
import { hasVisibleValue } from '../../values/emptiness.js';
import { valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { isWhiteSpace, textOf } from '../../values/text.js';
import type { Inheritance, SentValue } from '../request/request-data.js';
import type { TextField } from '../request/text-field.js';
import { readAgain, readText, type TextReading } from '../request/text-reading.js';
import { depthToRead, trimmed } from '../request/trimming.js';
import type { StackEntry } from './entry.js';

export const checkedValue = ({ checked }: StackEntry, key: string): unknown =>
  isContainer(checked) ? getOwn(checked, key) : undefined;

/** `7` in a JSON body and `'7'` in a path are one value. */
export const isOneValue = (a: unknown, b: unknown): boolean =>
  isSame(a, b) || (textOf(a) !== undefined && textOf(a) === textOf(b));

/** Whether a validator declares a field. A wildcard at the top speaks only for the keys that it finds. */
export function declares(one: StackEntry, key: string): boolean {
  return (
    one.field(key) !== undefined && (one.top.named.has(key) || checkedValue(one, key) !== undefined)
  );
}

/** A blank stands for no value, so it is no rival of one from another source. */
export function sentValue(one: StackEntry, key: string): SentValue | undefined {
  const sent = one.sent(key);
  return typeof sent?.value === 'string' && isWhiteSpace(sent.value) ? undefined : sent;
}

/** Of the validators that declare a field, the one that has its value. What was sent beats a default. */
export function supplierOf(key: string, declaring: readonly StackEntry[]): StackEntry | undefined {
  const own = declaring.filter(({ borrowed }) => !borrowed?.has(key));
  return (
    own.findLast((one) => sentValue(one, key)) ??
    own.findLast((one) => hasVisibleValue(checkedValue(one, key))) ??
    own.findLast((one) => checkedValue(one, key) !== undefined)
  );
}

/** Reads text that one validator has read for the rules of others too. */
export function readForAll(
  value: unknown,
  key: string,
  reading: TextReading,
  field: TextField,
  others: readonly StackEntry[],
): unknown {
  return readAgain(value, agreed(field, key, others), reading, depthToRead());
}

const agreed = (field: TextField, key: string, others: readonly StackEntry[]): TextField =>
  others.reduce((joined, other) => joined.with(other.field(key) as Outline), field);

/** The earlier validators that have found the same in the request as this one, or nothing as well. */
export function forerunners(latest: StackEntry, key: string): StackEntry[] {
  const sent = latest.sent(key)?.value;
  return latest.stack
    .slice(0, latest.stack.indexOf(latest))
    .filter(
      (one) =>
        !one.hasOwnSource &&
        declares(one, key) &&
        !one.borrowed?.has(key) &&
        isOneValue(one.sent(key)?.value, sent),
    );
}

/** What a validator takes over from those before it. */
export class Inherited implements Inheritance {
  readonly #earlier: readonly StackEntry[];

  constructor(private readonly latest: StackEntry) {
    this.#earlier = latest.stack.filter((one) => one !== latest && !one.hasOwnSource);
  }

  get rows(): unknown[] | undefined {
    return this.#earlier.map(({ checked }) => checked).findLast(Array.isArray);
  }

  keys(): string[] {
    return this.#earlier.reduce((keys: string[], one) => keys.concat(checkedKeys(one)), []);
  }

  valueOf(key: string, field: TextField | undefined): readonly [unknown] | undefined {
    const { latest } = this;
    if (!field?.outlines.some(({ isKept }) => isKept)) {
      // A field that this validator only reads is the one that was checked, wherever it came from.
      const supplier = supplierOf(
        key,
        this.#earlier.filter((one) => declares(one, key)),
      );
      return supplier && [checkedValue(supplier, key)];
    }
    const earlier = forerunners(latest, key);
    const last = earlier.at(-1);
    if (!last) return undefined;
    const sent = latest.sent(key);
    const value = checkedValue(last, key);
    if (!sent) return [value];
    const isUntouched = (one: StackEntry): boolean =>
      !one.setup.options.trim && isSame(valueAt(one.input, [key]), checkedValue(one, key));
    if (!earlier.every(isUntouched)) {
      const whole = latest.setup.options.trim ? trimmed(value) : value;
      return [sent.reading ? readForAll(whole, key, sent.reading, field, earlier) : whole];
    }
    if (!sent.reading) return undefined;
    const all = agreed(field, key, earlier);
    return typeof sent.value === 'string'
      ? [readText(sent.value, all, sent.reading)]
      : [latest.readRequest().sourceOf(key)?.read(key, all)];
  }
}

/** The top-level fields that a validator declares, and has a value for. */
export function checkedKeys(one: StackEntry): string[] {
  const { checked } = one;
  if (!isContainer(checked) || Array.isArray(checked)) return [];
  return Object.keys(checked).filter((key) => one.field(key) !== undefined);
}
