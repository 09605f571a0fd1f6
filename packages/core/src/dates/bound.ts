import type { DateReader } from './format.js';
import { parseDateText } from './parse.js';
import { readDate, readFormatted } from './read.js';
import type { Zone } from './zone.js';

/** A date that a rule is written with, such as `2030-01-01`, `today` or `-18 years`. */
export interface Bound {
  /** Its instant, if that does not depend on the present moment. */
  readonly fixed: number | undefined;
  /** Its instant, or NaN, when it is `now`. */
  at(now: number): number;
}

const MINUTE = 60_000;

/** Gives nothing for a text that is no date. */
export function compileBound(
  text: string,
  formats: readonly DateReader[],
  zone: Zone,
): Bound | undefined {
  const read = (now: number): number =>
    readDate(text, { formats, zone, now, isBound: true }) ?? Number.NaN;
  const first = read(Date.now());
  if (Number.isNaN(first)) return undefined;
  const isFixed =
    readFormatted(text, { formats, zone, now: 0 }) !== undefined ||
    parseDateText(text)?.year !== undefined;
  return isFixed ? { fixed: first, at: () => first } : { fixed: undefined, at: byMinute(read) };
}

/** Days and offsets change on the minute, so within one a bound stands still or follows the clock. */
function byMinute(read: (now: number) => number): (now: number) => number {
  const minute = { start: Number.NaN, instant: Number.NaN, pace: Number.NaN };
  return (now) => {
    if (!(now >= minute.start && now < minute.start + MINUTE)) {
      minute.start = Math.floor(now / MINUTE) * MINUTE;
      minute.instant = read(minute.start);
      minute.pace = (read(minute.start + MINUTE - 1) - minute.instant) / (MINUTE - 1);
    }
    const { start, instant, pace } = minute;
    return pace === 0 || pace === 1 ? instant + pace * (now - start) : read(now);
  };
}
