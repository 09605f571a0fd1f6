import { textOf } from '../values/text.js';
import type { DateReader } from './format.js';
import { isAbsolute, parseDateText, resolveDate } from './parse.js';
import type { Zone } from './zone.js';

export interface DateReading {
  /** Tried first; a text in none of them is read freely. */
  readonly formats: readonly DateReader[];
  readonly zone: Zone;
  /** With it, times of day and relative forms are read too. */
  readonly now?: number;
}

/** The instant of a `Date` or a date text, in milliseconds. */
export function readDate(value: unknown, { formats, zone, now }: DateReading): number | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.getTime();
  const text = textOf(value);
  if (text === undefined) return undefined;
  for (const format of formats) {
    const instant = format(text, zone);
    if (instant !== undefined) return instant;
  }
  const parts = parseDateText(text);
  if (!parts || (now === undefined && !isAbsolute(parts))) return undefined;
  return resolveDate(parts, zone, now ?? 0);
}
