export const MAX_DATE_LENGTH = 128;

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAYS: readonly string[] =
  'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

/** The position of a full or shortened English name in its list. */
export function indexOfName(names: readonly string[], text: string): number {
  const start = text.slice(0, 3).toLowerCase();
  return names.findIndex((name) => name.toLowerCase().startsWith(start));
}

/** Years written with one or two digits lie in 1970 to 2069. */
export function fullYear(text: string): number {
  const year = Number(text);
  if (text.length > 2) return year;
  return year + (year < 70 ? 2000 : 1900);
}

export function dayExists(year: number, month: number, day: number): boolean {
  if (!(month >= 1 && month <= 12 && day >= 1)) return false;
  if (day <= 28) return true;
  // Odd months are long up to July, and even ones after it.
  if (month !== 2) return day <= 30 + ((month + (month >> 3)) & 1);
  return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** For a real day, from the year 1 on. `Date.UTC` is slower, and misreads the years below 100. */
export function daysSinceEpoch(year: number, month: number, day: number): number {
  // Counted from March, a year has its leap day last, and every five months have 153 days.
  const years = month > 2 ? year : year - 1;
  const months = month > 2 ? month - 3 : month + 9;
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + (((months * 153 + 2) / 5) | 0) + day - 719_469;
}

/** Reads a fraction of a second, such as `.25`. */
export function fractionInMilliseconds(fraction: string): number {
  return Math.min(999, Math.floor(Number(fraction) * 1000 + 1e-6));
}

export function millisecondsOf(hour: number, minute: number, second: number): number {
  return ((hour * 60 + minute) * 60 + second) * 1000;
}

export function toHour24(hour: number, meridiem: string): number {
  return (hour % 12) + (/^p/i.test(meridiem) ? 12 : 0);
}
