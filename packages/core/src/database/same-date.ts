import type { DateReader } from '../dates/format.js';
import { readDate } from '../dates/read.js';
import { wallClockAt } from '../dates/zone.js';

/**
 * What a date text stands for, in a form that every database reads: a `Date` if the text names its
 * zone, and else year-first text. Gives nothing if that would be the text itself.
 */
export function sameDate(
  value: unknown,
  formats: readonly DateReader[],
): string | Date | undefined {
  if (typeof value !== 'string' || formats.some(({ isTimeOnly }) => isTimeOnly)) return undefined;
  const instant = readDate(value, { formats, zone: 0 });
  if (instant === undefined) return undefined;
  if (instant === readDate(value, { formats, zone: 60 })) return new Date(instant);
  if (formats.length === 0 && /^\d{4}-\d\d-\d\d(?:$|[T ]\d\d:)/.test(value)) return undefined;
  const text = wallClockAt(instant, 0)
    .format('YYYY-MM-DD HH:mm:ss.SSS')
    .replace(/(?: 00:00:00)?\.000$/, '');
  return text === value ? undefined : text;
}
