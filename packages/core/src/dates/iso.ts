import { dayExists, fractionInMilliseconds, MAX_DATE_LENGTH } from './calendar.js';
import { fourDigits, isDigitAt, offsetFrom, shownAt, twoDigits } from './digits.js';
import { instantShowing, type Zone } from './zone.js';

const SPACE = 32;
const DASH = 45;
const DOT = 46;
const COLON = 58;
const T = 84;

const hasDashes = (text: string): boolean =>
  text.charCodeAt(4) === DASH && text.charCodeAt(7) === DASH;

/** A real day, written `2024-01-15`. */
export function isIsoDay(text: string): boolean {
  if (text.length !== 10 || !hasDashes(text)) return false;
  const year = fourDigits(text, 0);
  return year > 0 && dayExists(year, twoDigits(text, 5), twoDigits(text, 8));
}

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
