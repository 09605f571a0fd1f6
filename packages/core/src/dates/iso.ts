import { dayExists, fractionInMilliseconds, MAX_DATE_LENGTH } from './calendar.js';
import { fourDigits, isDigitAt, offsetFrom, shownAt, twoDigits } from './digits.js';
import { instantShowing, type Zone } from './zone.js';

const SPACE = 32;
const DASH = 45;
const DOT = 46;
const ZERO = 48;
const COLON = 58;
const T = 84;

const hasDashes = (text: string): boolean =>
  text.charCodeAt(4) === DASH && text.charCodeAt(7) === DASH;

/**
 * A real day that is written `2024-01-15`, as the number 20240115, else 0. It calls next to nothing,
 * since a large generated check has no room left to inline what it calls.
 */
export function isoDayNumber(text: unknown): number {
  if (typeof text !== 'string' || text.length !== 10) return 0;
  if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return 0;
  const y1 = text.charCodeAt(0) ^ ZERO;
  const y2 = text.charCodeAt(1) ^ ZERO;
  const y3 = text.charCodeAt(2) ^ ZERO;
  const y4 = text.charCodeAt(3) ^ ZERO;
  const m1 = text.charCodeAt(5) ^ ZERO;
  const m2 = text.charCodeAt(6) ^ ZERO;
  const d1 = text.charCodeAt(8) ^ ZERO;
  const d2 = text.charCodeAt(9) ^ ZERO;
  if (y1 > 9 || y2 > 9 || y3 > 9 || y4 > 9 || m2 > 9 || d2 > 9) return 0;
  const year = y1 * 1000 + y2 * 100 + y3 * 10 + y4;
  const month = m1 * 10 + m2;
  const day = d1 * 10 + d2;
  return year > 0 && dayExists(year, month, day) ? year * 10_000 + month * 100 + day : 0;
}

export const isIsoDay = (text: string): boolean => isoDayNumber(text) > 0;

/** What a clock shows at the start of the day with which a text of ten or more characters begins. */
export function startOfIsoDay(text: string): number {
  if (!hasDashes(text)) return Number.NaN;
  return shownAt(fourDigits(text, 0), twoDigits(text, 5), twoDigits(text, 8), 0, 0, 0);
}

/**
 * The instant of an ISO 8601 day with or without a time and an offset, or NaN. A space may stand
 * for the `T`. The phrases read these texts alike, far more slowly (`pnpm bench fast-paths`).
 */
export function isoInstant(text: string, zone: Zone): number {
  return text.length === 10 ? instantShowing(startOfIsoDay(text), zone) : withTime(text, zone);
}

function withTime(text: string, zone: Zone): number {
  const { length } = text;
  if (length < 16 || length > MAX_DATE_LENGTH || text.charCodeAt(13) !== COLON) return Number.NaN;
  if (text.charCodeAt(10) !== T && text.charCodeAt(10) !== SPACE) return Number.NaN;
  const hasSeconds = length >= 19 && text.charCodeAt(16) === COLON;
  const second = hasSeconds ? twoDigits(text, 17) : 0;
  const time = shownAt(1970, 1, 1, twoDigits(text, 11), twoDigits(text, 14), second);
  let shown = startOfIsoDay(text) + time;
  let at = hasSeconds ? 19 : 16;
  if (hasSeconds && isDigitAt(text, 20) && text.charCodeAt(19) === DOT) {
    for (at = 21; isDigitAt(text, at); ) at++;
    // The later digits of a very long fraction may round it up.
    shown +=
      at >= 23 && at <= 26
        ? twoDigits(text, 20) * 10 + text.charCodeAt(22) - 48
        : fractionInMilliseconds(text.slice(19, at));
  }
  return at === length ? instantShowing(shown, zone) : shown - offsetFrom(text, at);
}

/** ISO 8601 itself, which has no space before the time. */
export function isIsoDate(text: string): boolean {
  if (text.length <= 10) return isIsoDay(text);
  return text.charCodeAt(10) === T && !Number.isNaN(withTime(text, 0));
}
