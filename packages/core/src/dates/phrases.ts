import {
  fractionInMilliseconds,
  fullYear,
  indexOfName,
  MONTHS,
  millisecondsOf,
  toHour24,
  WEEKDAYS,
} from './calendar.js';
import { parseZone, wallClock, type Zone } from './zone.js';

/** What a date text says; whatever it leaves out comes from the present moment. */
export interface DateParts {
  year?: number;
  month?: number;
  day?: number;
  /** Milliseconds since midnight. */
  time?: number;
  /** The time that a word such as `today` implies, if none is written. */
  impliedTime?: number;
  zone?: Zone;
  /** It is disputed if the text names another one too. */
  weekday?: { day: number; direction: number; isDisputed: boolean };
  dayOfMonth?: 'first' | 'last';
  /** Set by every phrase that only makes sense relative to another moment. */
  isRelative?: boolean;
  shift: { months: number; days: number; seconds: number };
}

type Groups = Record<string, string | undefined>;
/** Returns false when the phrase contradicts an earlier one. */
type Reader = (groups: Groups, parts: DateParts) => boolean;

const spellings = (names: readonly string[]): string =>
  names.map((name) => `${name}|${name.slice(0, 3)}`.toLowerCase()).join('|');

const MONTH = `(?<name>${spellings(MONTHS)}|sept)(?![a-z])`;
const WEEKDAY = `(?<weekday>${spellings(WEEKDAYS)}|tues|thurs?)(?![a-z])`;
const M = '(?<month>1[0-2]|0?\\d)';
const D = '(?<day>3[01]|[0-2]?\\d)(?:st|nd|rd|th)?';
const MM = '(?<month>1[0-2]|0\\d)';
const DD = '(?<day>3[01]|[0-2]\\d)';
const YYYY = '(?<year>\\d{4})';
const YEAR = '(?<year>\\d{4}|\\d{1,2})(?![:\\d])';
const HOUR = '(?<hour>2[0-4]|[01]?\\d)';
const HHMM = '(?<hour>2[0-4]|[01]\\d)(?<minute>[0-5]\\d)';
const MINUTE = '(?<minute>[0-5]?\\d)';
const SECOND = '(?<second>60|[0-5]?\\d)(?<fraction>\\.\\d+)?';
const UNIT = '(?<unit>sec|second|min|minute|hour|day|week|fortnight|month|year)s?(?![a-z])';

const DIRECTIONS: Record<string, number> = { next: 1, last: -1, previous: -1, this: 0 };
const UNITS: Record<string, readonly [keyof DateParts['shift'], number]> = {
  sec: ['seconds', 1],
  second: ['seconds', 1],
  min: ['seconds', 60],
  minute: ['seconds', 60],
  hour: ['seconds', 3600],
  day: ['days', 1],
  week: ['days', 7],
  fortnight: ['days', 14],
  month: ['months', 1],
  year: ['months', 12],
};

const readDate: Reader = ({ year, month, name, day }, parts) => {
  if (parts.month !== undefined) return false;
  parts.month = name ? indexOfName(MONTHS, name) + 1 : Number(month);
  if (year) parts.year = fullYear(year);
  if (day || year) parts.day = Number(day ?? 1);
  return true;
};

const readTime: Reader = ({ hour, minute = 0, second = 0, fraction = '', meridiem }, parts) => {
  if (parts.time !== undefined) return false;
  const hours = meridiem ? toHour24(Number(hour), meridiem) : Number(hour);
  const milliseconds = fractionInMilliseconds(fraction);
  parts.time = millisecondsOf(hours, Number(minute), Number(second)) + milliseconds;
  return true;
};

/** ISO 8601's day of the year, and its week dates. */
const readCountedDay: Reader = ({ year, ordinal, week, weekday = 1 }, parts) => {
  const mondayOfWeekOne = 4 - ((wallClock(Number(year), 1, 4).day() + 6) % 7);
  const count = ordinal ?? mondayOfWeekOne + (Number(week) - 1) * 7 + Number(weekday) - 1;
  const clock = wallClock(Number(year), 1, Number(count));
  if (ordinal && clock.year() !== Number(year)) return false;
  const [month, day] = [String(clock.month() + 1), String(clock.date())];
  return readDate({ year: clock.format('YYYY'), month, day }, parts);
};

function relative(read: (groups: Groups, parts: DateParts) => void): Reader {
  return (groups, parts) => {
    parts.isRelative = true;
    read(groups, parts);
    return true;
  };
}

const readShift = relative(({ count, direction = '', unit = '' }, parts) => {
  const [part, size] = UNITS[unit] as (typeof UNITS)[string];
  parts.shift[part] += size * (DIRECTIONS[direction] ?? Number(count?.replace(/\s/g, '')));
});

const readWord = relative(({ word }, parts) => {
  if (word === 'tomorrow') parts.shift.days++;
  if (word === 'yesterday') parts.shift.days--;
  if (word === 'noon') parts.impliedTime = millisecondsOf(12, 0, 0);
  else if (word !== 'now') parts.impliedTime ??= 0;
});

const readAgo: Reader = (_, { shift, isRelative = false }) => {
  for (const part of ['months', 'days', 'seconds'] as const) shift[part] *= -1;
  return isRelative;
};

const readWeekday: Reader = ({ direction, weekday = '' }, parts) => {
  if (direction) parts.isRelative = true;
  parts.impliedTime ??= 0;
  const day = indexOfName(WEEKDAYS, weekday);
  const earlier = parts.weekday;
  parts.weekday = {
    day,
    isDisputed: earlier !== undefined && (earlier.isDisputed || earlier.day !== day),
    direction: DIRECTIONS[direction ?? 'this'] as number,
  };
  return true;
};

const readZone: Reader = ({ zone = '' }, parts) => {
  const parsed = parseZone(zone);
  if (parsed === undefined) return false;
  // A second one is a comment, as in "+0200 (CEST)".
  parts.zone ??= parsed;
  return true;
};

const readTimestamp = relative(({ seconds }, parts) => {
  Object.assign(parts, { year: 1970, month: 1, day: 1, time: 0, zone: 0 });
  parts.shift.seconds += Number(seconds);
});

/** As in PHP's `strtotime`, the longest phrase wins at each place, and the earlier of two. */
const SOURCES: readonly (readonly [string, Reader])[] = [
  [`t?${HOUR}[:.]${MINUTE}(?:[:.]${SECOND})?`, readTime],
  [`t${HHMM}(?:(?<second>60|[0-5]\\d)(?<fraction>\\.\\d+)?)?`, readTime],
  [`t${HOUR}`, readTime],
  [
    `(?<hour>1[0-2]|0?[1-9])(?:[:.]${MINUTE}(?:[:.]${SECOND})?)?\\s*(?<meridiem>[ap])\\.?m\\.?(?![a-z])`,
    readTime,
  ],
  [`(?<year>\\d{1,4})-${M}-${D}`, readDate],
  [`${YYYY}/${M}/${D}`, readDate],
  [`${YYYY}:${MM}:${DD}`, readDate],
  [`${YYYY}-${M}`, readDate],
  [`${YYYY}${MM}${DD}`, readDate],
  [
    `${YYYY}${MM}${DD}${HHMM}(?<second>[0-5]\\d)`,
    (groups, parts) => readDate(groups, parts) && readTime(groups, parts),
  ],
  [`${M}/${D}(?:/${YEAR})?`, readDate],
  [`${D}[.-]${M}[.-]${YYYY}`, readDate],
  [`${D}\\.${M}\\.(?<year>\\d\\d)`, readDate],
  [`${D}[ ./-]*${MONTH}(?:[ ./-]*${YEAR})?`, readDate],
  [`${MONTH}[ .-]*${YYYY}`, readDate],
  [`${MONTH}(?:[ .-]*${D}(?!\\d)(?:[ ,.-]+${YEAR})?)?`, readDate],
  [`${YYYY}[ .-]*${MONTH}(?:-${DD})?`, readDate],
  [`${YYYY}[.-]?(?<ordinal>[0-3]\\d\\d)`, readCountedDay],
  [`${YYYY}-?w(?<week>0[1-9]|[1-4]\\d|5[0-3])(?:-?(?<weekday>[1-7]))?`, readCountedDay],
  [
    YYYY,
    ({ year }, parts) => {
      if (parts.year !== undefined || parts.month === undefined) return false;
      parts.year = Number(year);
      return true;
    },
  ],
  ['@(?<seconds>-?\\d{1,12})', readTimestamp],
  [`(?<count>(?:[+-]\\s*)?\\d{1,9})\\s*${UNIT}`, readShift],
  [`(?<direction>next|last|previous|this)\\s+${UNIT}`, readShift],
  [`(?:(?<direction>next|last|previous|this)\\s+)?${WEEKDAY}`, readWeekday],
  ['(?<word>now|today|midnight|noon|tomorrow|yesterday)', readWord],
  [
    '(?<end>first|last) day of',
    relative(({ end }, parts) => {
      parts.dayOfMonth = end as 'first' | 'last';
    }),
  ],
  ['ago', readAgo],
  ['(?<zone>(?:gmt|utc)?[+-]\\d{1,2}(?::?\\d\\d)?)', readZone],
  ['\\(?(?<zone>[a-z]+(?:/[a-z_-]+)*)\\)?', readZone],
];

export type Phrase = readonly [pattern: RegExp, read: Reader];

let compiled: readonly Phrase[] | undefined;

/** Compiled at first use: a program that meets only ISO dates never needs them. */
export function phrases(): readonly Phrase[] {
  compiled ??= SOURCES.map(([source, read]) => [new RegExp(`(?:${source})(?!\\d)`, 'y'), read]);
  return compiled;
}
