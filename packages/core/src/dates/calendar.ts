import { wallClock } from './zone.js';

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
  const clock = wallClock(year, month, day);
  return clock.month() === month - 1 && clock.date() === day;
}

export function millisecondsOf(hour: number, minute: number, second: number): number {
  return ((hour * 60 + minute) * 60 + second) * 1000;
}

export function toHour24(hour: number, meridiem: string): number {
  return (hour % 12) + (/^p/i.test(meridiem) ? 12 : 0);
}
