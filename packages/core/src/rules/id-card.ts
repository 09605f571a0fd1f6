import { fourDigits, shownAt, twoDigits } from '../dates/digits.js';

// biome-ignore format: a table
const PROVINCES = new Set([
  11, 12, 13, 14, 15, 21, 22, 23, 31, 32, 33, 34, 35, 36, 37, 41, 42, 43, 44, 45, 46, 50, 51, 52,
  53, 54, 61, 62, 63, 64, 65, 71, 81, 82, 91,
]);

/** A day that had begun in every zone when this was written, to save asking the clock. */
const SURELY_PAST = Date.UTC(2025, 0, 1);

function isBirthday(year: number, text: string, at: number): boolean {
  const month = twoDigits(text, at);
  const day = twoDigits(text, at + 2);
  const start = shownAt(year, month, day, 0, 0, 0);
  if (year < 1000 || Number.isNaN(start)) return false;
  return start <= SURELY_PAST || new Date(year, month - 1, day).getTime() <= Date.now();
}

/** By ISO 7064 MOD 11-2, the digits of a right number, read in base 2, leave 1. `X` is ten. */
function hasRightCheckDigit(text: string): boolean {
  let sum = 0;
  for (let at = 0; at < 17; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >>> 0 > 9) return false;
    sum = (sum + digit) * 2;
  }
  const last = text.charCodeAt(17);
  if ((last | 32) === 120) return (sum + 10) % 11 === 1;
  return (last - 48) >>> 0 <= 9 && (sum + last - 48) % 11 === 1;
}

/**
 * A resident ID of mainland China: 18 characters, or the older 15 digits. validator's isIdentityCard
 * gives the same answers, but brings every other country's rules into a bundle.
 */
export function isIdCard(text: string): boolean {
  if ((text.length !== 18 && text.length !== 15) || !PROVINCES.has(twoDigits(text, 0)))
    return false;
  if (text.length === 15) return !/\D/.test(text) && isBirthday(1900 + twoDigits(text, 6), text, 8);
  return hasRightCheckDigit(text) && isBirthday(fourDigits(text, 6), text, 10);
}
