import { dayExists, daysSinceEpoch } from './calendar.js';

/** So low that no number which has it as a part is 0 or more. */
const NO_DIGITS = -100_000;

/** The number that two digits make, or a negative one. Both places must be inside the text. */
export function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : NO_DIGITS;
}

export function fourDigits(text: string, at: number): number {
  return twoDigits(text, at) * 100 + twoDigits(text, at + 2);
}

export function isDigitAt(text: string, at: number): boolean {
  return at < text.length && (text.charCodeAt(at) - 48) >>> 0 <= 9;
}

/** What a clock shows, as milliseconds since 1970, or NaN if there is no such day or time. */
export function shownAt(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
): number {
  const isTime = hour >>> 0 < 24 && minute >>> 0 < 60 && second >>> 0 < 60;
  if (!isTime || year < 1 || !dayExists(year, month, day)) return Number.NaN;
  return (
    daysSinceEpoch(year, month, day) * 86_400_000 + ((hour * 60 + minute) * 60 + second) * 1000
  );
}

/** Reads the rest of a text as `Z`, `+02`, `+0200` or `+02:00`, in milliseconds, or gives NaN. */
export function offsetFrom(text: string, at: number): number {
  const length = text.length - at;
  const sign = text[at];
  if (length === 1 && sign === 'Z') return 0;
  const isWritten = length === 3 || length === 5 || (length === 6 && text[at + 3] === ':');
  if (!isWritten || (sign !== '+' && sign !== '-')) return Number.NaN;
  const hours = twoDigits(text, at + 1);
  const minutes = length === 3 ? 0 : twoDigits(text, text.length - 2);
  if (hours >>> 0 > 23 || minutes >>> 0 > 59) return Number.NaN;
  return (hours * 60 + minutes) * (sign === '-' ? -60_000 : 60_000);
}
