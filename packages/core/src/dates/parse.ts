import { dayExists, MAX_DATE_LENGTH } from './calendar.js';
import { type DateParts, type Phrase, phrases } from './phrases.js';
import { instantOf, wallClock, wallClockAt, type Zone } from './zone.js';

/** Well inside what `Date` and `Intl` can hold. */
const MAX_INSTANT = 8e15;

/** Reads a date as PHP's `strtotime` does, phrase by phrase. */
export function parseDateText(original: string): DateParts | undefined {
  if (original.length > MAX_DATE_LENGTH) return undefined;
  const text = original.toLowerCase();
  const parts: DateParts = { shift: { months: 0, days: 0, seconds: 0 } };
  let isEmpty = true;
  for (let at = 0; at < text.length; ) {
    if (' \t\n\r,.'.includes(text[at] as string)) {
      at++;
      continue;
    }
    let longest: { match: RegExpExecArray; read: Phrase[1] } | undefined;
    for (const [pattern, read] of phrases()) {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (match && match[0].length > (longest?.match[0].length ?? 0)) longest = { match, read };
    }
    if (!longest?.read(longest.match.groups ?? {}, parts)) return undefined;
    at += longest.match[0].length;
    isEmpty = false;
  }
  return isEmpty ? undefined : parts;
}

/** Whether the text names a real day by itself, which is what the `date` rule asks. */
export function isAbsolute({ year, month, day, isRelative }: DateParts): boolean {
  if (isRelative || !year || month === undefined || day === undefined) return false;
  return dayExists(year, month, day);
}

function daysToWeekday(from: number, { day, direction }: { day: number; direction: number }) {
  const ahead = (day - from + 7) % 7;
  if (direction < 0) return ahead - 7;
  return direction > 0 && ahead === 0 ? 7 : ahead;
}

/** The instant that the parts name, in milliseconds. */
export function resolveDate(parts: DateParts, defaultZone: Zone, now: number): number | undefined {
  const zone = parts.zone ?? defaultZone;
  const today = wallClockAt(now, zone);
  const timeNow = today.diff(today.startOf('day'));
  const time = parts.time ?? parts.impliedTime ?? (parts.month === undefined ? timeNow : 0);
  let base = wallClock(
    parts.year ?? today.year(),
    parts.month ?? today.month() + 1,
    parts.dayOfMonth ? 1 : (parts.day ?? today.date()),
  );
  if (parts.weekday) base = base.add(daysToWeekday(base.day(), parts.weekday), 'day');

  const { months, days, seconds } = parts.shift;
  const month = base.month() + 1 + months;
  const clock =
    parts.dayOfMonth === 'last'
      ? wallClock(base.year(), month + 1, 0, time)
      : wallClock(base.year(), month, base.date() + days, time);
  if (!(Math.abs(clock.valueOf()) + Math.abs(seconds * 1000) < MAX_INSTANT)) return undefined;
  // Days move the calendar and hours move the instant, so both are right across a clock change.
  const isNow = clock.valueOf() === today.valueOf();
  return (isNow ? now : instantOf(clock, zone)) + seconds * 1000;
}
