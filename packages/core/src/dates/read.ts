import { isDate } from '../values/date.js';
import { textOf } from '../values/text.js';
import type { DateReader } from './format.js';
import { isoInstant } from './iso.js';
import type { QuickReader } from './numeric-format.js';
import { isAbsolute, parseDateText, resolveDate } from './parse.js';
import type { DateParts } from './phrases.js';
import { instantOf, wallClock, wallClockAt, type Zone } from './zone.js';

const FRACTION = /^\s*\d+\.\d+\s*$/;

/**
 * PHP's phrases make the present moment of a zone alone (`z`), and a time of a number with a
 * fraction (`1.5`). Nobody who sends those means a date.
 */
function namesMoment(text: string, parts: DateParts): boolean {
  if (FRACTION.test(text) && !isAbsolute(parts)) return false;
  return parts.isRelative || (parts.month ?? parts.time ?? parts.weekday) !== undefined;
}

/** Punctuation at either end, two marks in a row, or a dot that follows nothing. */
const STRAY_MARK = /(?:^|[,./-])\s*[,.]|[./-]\s*[/-]|[,.]\s*$|\s\./;
/** As in `Jan. 5` and `4 p.m.` */
const SHORTENING_DOT = /(?<=[a-z])\.(?!\s*$)|(?<=[ap]\.?m)\./gi;

function hasRightWeekday({ weekday, year, month, day }: DateParts): boolean {
  if (weekday?.direction !== 0 || month === undefined || day === undefined) return true;
  return (
    year === undefined || (!weekday.isDisputed && wallClock(year, month, day).day() === weekday.day)
  );
}

function isPlainlyWritten(text: string, parts: DateParts): boolean {
  if (FRACTION.test(text)) return false;
  return !STRAY_MARK.test(text.replace(SHORTENING_DOT, ' ')) && hasRightWeekday(parts);
}

export interface DateReading {
  /** Tried first; a text in none of them is read freely. */
  readonly formats: readonly DateReader[];
  readonly zone: Zone;
  /** With it, times of day and relative forms are read too. */
  readonly now?: number;
  /** The text is a programmer's, so `9.30` is a time and not a number. */
  readonly isBound?: boolean;
  /** Refuses stray punctuation, and a weekday that is not the date's. */
  readonly isPlain?: boolean;
}

/** Reads the texts that are usual beside these formats, as `readDate` does. */
export function quickReaderOf(formats: readonly DateReader[]): QuickReader {
  return formats[0]?.quickly ?? isoInstant;
}

/** The instant of a `Date` or a date text, in milliseconds. */
export function readDate(value: unknown, reading: DateReading): number | undefined {
  if (isDate(value)) return Number.isNaN(value.getTime()) ? undefined : value.getTime();
  const text = textOf(value);
  if (text === undefined) return undefined;
  const instant = quickReaderOf(reading.formats)(text, reading.zone);
  return Number.isNaN(instant)
    ? (readFormatted(text, reading) ?? readFreely(text, reading))
    : instant;
}

export function readFormatted(
  text: string,
  { formats, zone, now }: DateReading,
): number | undefined {
  for (const isLenient of now === undefined ? [false] : [false, true]) {
    for (const format of formats) {
      const instant = format(text, zone, isLenient);
      if (instant !== undefined) return instant;
    }
  }
  return undefined;
}

export function readFreely(text: string, reading: DateReading): number | undefined {
  const { formats, zone, now, isBound, isPlain } = reading;
  const parts = parseDateText(text);
  if (!parts || (now === undefined && !isAbsolute(parts))) return undefined;
  if (!isBound && !namesMoment(text, parts)) return undefined;
  if (isPlain && !isPlainlyWritten(text, parts)) return undefined;
  const instant = resolveDate(parts, zone, now ?? 0);
  if (instant === undefined || !formats[0]?.isTimeOnly || parts.month !== undefined) return instant;
  // Beside a format such as H:i, `9am` and `now` are times on that format's day.
  const clock = wallClockAt(instant, zone);
  return instantOf(wallClock(1970, 1, 1, clock.diff(clock.startOf('day'))), zone);
}
