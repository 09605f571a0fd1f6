import { isAbsolute } from './parse.js';
import type { DateParts } from './phrases.js';
import { wallClock } from './zone.js';

const FRACTION = /^\s*\d+\.\d+\s*$/;

/**
 * PHP's phrases make the present moment of a zone alone (`z`), and a time of a number with a
 * fraction (`1.5`). Nobody who sends those means a date.
 */
export function namesMoment(text: string, parts: DateParts): boolean {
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

export function isPlainlyWritten(text: string, parts: DateParts): boolean {
  if (FRACTION.test(text)) return false;
  return !STRAY_MARK.test(text.replace(SHORTENING_DOT, ' ')) && hasRightWeekday(parts);
}
