import { dayExists } from '../../dates/calendar.js';

const MOMENT =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](.*?)(?:Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?$/;

export const isTime = (text: string): boolean =>
  /^(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}(?:\.\d{1,9})?$/.test(text);

/** The year-first forms, which the databases read alike. */
export function isMoment(text: string): boolean {
  const [, year = 0, month, day, time] = (text.length < 64 && MOMENT.exec(text)) || [];
  return (
    Number(year) > 0 &&
    dayExists(Number(year), Number(month), Number(day)) &&
    isTime(time ?? '0:00')
  );
}
