import dayjs, { type Dayjs } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { isZoneName, offsetsOf, parseOffset } from './offsets.js';

dayjs.extend(utc);

/** An IANA name, or a fixed offset from UTC in minutes. */
export type Zone = string | number;

const MINUTE = 60_000;
const DAY = 86_400_000;

const ABBREVIATIONS = new Map<string, number>(
  // biome-ignore format: a table
  Object.entries({
    z: 0, ut: 0, utc: 0, gmt: 0, wet: 0, west: 60, bst: 60, cet: 60, cest: 120, eet: 120,
    eest: 180, msk: 180, hkt: 480, awst: 480, jst: 540, kst: 540, acst: 570, aest: 600, aedt: 660,
    nzst: 720, nzdt: 780, ast: -240, adt: -180, est: -300, edt: -240, cst: -360, cdt: -300,
    mst: -420, mdt: -360, pst: -480, pdt: -420, akst: -540, akdt: -480, hst: -600,
  }),
);

/** Reads `Z`, `+02:00`, `CEST` or `Europe/Paris`. */
export function parseZone(text: string): Zone | undefined {
  const fixed = ABBREVIATIONS.get(text.toLowerCase()) ?? parseOffset(text);
  return fixed ?? (text.includes('/') && isZoneName(text, offsetsOf) ? text : undefined);
}

/** In milliseconds. */
function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone * MINUTE;
  return zone === 'UTC' ? 0 : offsetsOf(zone).at(instant);
}

/** What the clocks of a zone show at an instant, held as a UTC date. */
export function wallClockAt(instant: number, zone: Zone): Dayjs {
  return dayjs.utc(instant + offsetAt(instant, zone));
}

/** Out-of-range parts roll over, as they do in PHP: 31 April is 1 May. */
export function wallClock(year: number, month: number, day: number, milliseconds = 0): Dayjs {
  return dayjs.utc(new Date(0).setUTCFullYear(year, month - 1, day) + milliseconds);
}

export function instantOf(clock: Dayjs, zone: Zone): number {
  return instantShowing(clock.valueOf(), zone);
}

/** A time that occurs twice is its first occurrence; one that is skipped moves forward. */
export function instantShowing(shown: number, zone: Zone): number {
  return zone === 'UTC' ? shown : instantIn(zone, shown, true);
}

/** The same, but NaN for a time that is skipped. */
export function instantTrulyShowing(shown: number, zone: Zone): number {
  return zone === 'UTC' ? shown : instantIn(zone, shown, false);
}

function instantIn(zone: Zone, shown: number, movesForward: boolean): number {
  if (typeof zone === 'number') return shown - zone * MINUTE;
  if (Number.isNaN(shown)) return shown;
  const offsets = offsetsOf(zone);
  const steady = offsets.throughout(shown - DAY, shown + DAY);
  if (steady !== undefined) return shown - steady;
  const before = offsets.at(shown - DAY);
  if (offsets.at(shown - before) === before) return shown - before;
  const after = offsets.at(shown + DAY);
  if (offsets.at(shown - after) === after) return shown - after;
  return movesForward ? shown - before : Number.NaN;
}
