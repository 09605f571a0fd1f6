import { textOf } from '../values/text.js';
import type { DateReader } from './format.js';
import { isAbsolute, parseDateText, resolveDate } from './parse.js';
import { instantOf, wallClock, wallClockAt, type Zone } from './zone.js';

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
  for (const isLenient of now === undefined ? [false] : [false, true]) {
    for (const format of formats) {
      const instant = format(text, zone, isLenient);
      if (instant !== undefined) return instant;
    }
  }
  const parts = parseDateText(text);
  if (!parts || (now === undefined && !isAbsolute(parts))) return undefined;
  const instant = resolveDate(parts, zone, now ?? 0);
  if (instant === undefined || !formats[0]?.isTimeOnly || parts.month !== undefined) return instant;
  // Beside a format such as H:i, `9am` and `now` are times on that format's day.
  const clock = wallClockAt(instant, zone);
  return instantOf(wallClock(1970, 1, 1, clock.diff(clock.startOf('day'))), zone);
}
