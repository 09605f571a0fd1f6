import dayjs, { type Dayjs } from 'dayjs';
import utc from 'dayjs/plugin/utc.js';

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

// Keyed in lower case, and only for real zones, so that input cannot grow it without bound.
const clocks = new Map<string, Intl.DateTimeFormat>();

function clockOf(name: string): Intl.DateTimeFormat {
  const key = name.toLowerCase();
  let clock = clocks.get(key);
  if (!clock) {
    clock = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    clocks.set(key, clock);
  }
  return clock;
}

export function isZoneName(name: string): boolean {
  try {
    return name === 'UTC' || Boolean(clockOf(name));
  } catch {
    return false;
  }
}

function parseOffset(text: string): number | undefined {
  const match = /^(?:gmt|utc)?([+-])(\d{1,2}):?([0-5]\d)?(?::([0-5]\d))?$/i.exec(text);
  if (!match || Number(match[2]) > 24) return undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0) + Number(match[4] ?? 0) / 60;
  return match[1] === '-' ? -minutes : minutes;
}

/** Reads `Z`, `+02:00`, `CEST` or `Europe/Paris`. */
export function parseZone(text: string): Zone | undefined {
  const fixed = ABBREVIATIONS.get(text.toLowerCase()) ?? parseOffset(text);
  return fixed ?? (text.includes('/') && isZoneName(text) ? text : undefined);
}

/** Day.js's timezone plugin goes through the machine's own zone, so offsets come from `Intl`. */
function offsetAt(instant: number, zone: Zone): number {
  if (typeof zone === 'number') return zone;
  if (zone === 'UTC') return 0;
  const text = clockOf(zone).format(instant).replace('\u2212', '-');
  return parseOffset(text.slice(text.indexOf('GMT'))) ?? 0;
}

/** What the clocks of a zone show at an instant, held as a UTC date. */
export function wallClockAt(instant: number, zone: Zone): Dayjs {
  return dayjs.utc(instant + offsetAt(instant, zone) * MINUTE);
}

/** Out-of-range parts roll over, as they do in PHP: 31 April is 1 May. */
export function wallClock(year: number, month: number, day: number, milliseconds = 0): Dayjs {
  return dayjs.utc(new Date(0).setUTCFullYear(year, month - 1, day) + milliseconds);
}

/** A time that occurs twice is its first occurrence; one that is skipped moves forward. */
export function instantOf(clock: Dayjs, zone: Zone): number {
  const shown = clock.valueOf();
  const [before, after] = [shown - DAY, shown + DAY].map(
    (nearby) => shown - offsetAt(nearby, zone) * MINUTE,
  ) as [number, number];
  if (before === after || wallClockAt(before, zone).valueOf() === shown) return before;
  return wallClockAt(after, zone).valueOf() === shown ? after : before;
}
