import type { Dayjs } from 'dayjs';
import { mistake } from '../errors/runtime-exception.js';
import {
  fullYear,
  indexOfName,
  MAX_DATE_LENGTH,
  MONTHS,
  millisecondsOf,
  toHour24,
  WEEKDAYS,
} from './calendar.js';
import { compileNumericFormat, type QuickReader } from './numeric-format.js';
import { instantOf, parseZone, wallClock, wallClockAt, type Zone } from './zone.js';

type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'milliseconds';

interface Letter {
  readonly pattern: string;
  readonly part?: Part | 'meridiem' | 'zone' | 'timestamp';
  readonly read?: (text: string) => number;
  /** How the resulting date writes this letter; the text must say the same. */
  readonly write?: (clock: Dayjs) => string;
}

const token = (format: string) => (clock: Dayjs) => clock.locale('en').format(format);
const number = (pattern: string, part: Part, format: string): Letter => ({
  pattern,
  part,
  write: token(format),
});
const monthName = (names: readonly string[], format: string): Letter => ({
  ...number(names.join('|'), 'month', format),
  read: (text) => indexOfName(MONTHS, text) + 1,
});
const short = (names: readonly string[]): string[] => names.map((name) => name.slice(0, 3));
const dayOfYear = (clock: Dayjs): number => clock.diff(wallClock(clock.year(), 1, 1), 'day');
const suffix = (day: number): string =>
  (Math.floor(day / 10) !== 1 && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th';

const OFFSET = '(?!-00:00)[+-]\\d\\d:\\d\\d';

const LETTERS: Readonly<Record<string, Letter>> = {
  Y: number('\\d{4}', 'year', 'YYYY'),
  y: { ...number('\\d\\d', 'year', 'YY'), read: fullYear },
  m: number('\\d\\d', 'month', 'MM'),
  n: number('\\d\\d?', 'month', 'M'),
  M: monthName(short(MONTHS), 'MMM'),
  F: monthName(MONTHS, 'MMMM'),
  d: number('\\d\\d', 'day', 'DD'),
  j: number('\\d\\d?', 'day', 'D'),
  z: {
    pattern: '\\d{1,3}',
    part: 'day',
    read: (text) => Number(text) + 1,
    write: (clock) => String(dayOfYear(clock)),
  },
  S: { pattern: 'st|nd|rd|th', write: (clock) => suffix(clock.date()) },
  D: { pattern: short(WEEKDAYS).join('|'), write: token('ddd') },
  l: { pattern: WEEKDAYS.join('|'), write: token('dddd') },
  H: number('\\d\\d', 'hour', 'HH'),
  G: number('\\d\\d?', 'hour', 'H'),
  h: number('\\d\\d', 'hour', 'hh'),
  g: number('\\d\\d?', 'hour', 'h'),
  a: { pattern: '[ap]m', part: 'meridiem', write: token('a') },
  A: { pattern: '[AP]M', part: 'meridiem', write: token('A') },
  i: number('\\d\\d', 'minute', 'mm'),
  s: number('\\d\\d', 'second', 'ss'),
  v: { pattern: '\\d{3}', part: 'milliseconds' },
  u: { pattern: '\\d{6}', part: 'milliseconds', read: (text) => Number(text) / 1000 },
  U: { pattern: '0|-?[1-9]\\d{0,11}', part: 'timestamp' },
  O: { pattern: '[+-]\\d{4}', part: 'zone' },
  P: { pattern: OFFSET, part: 'zone' },
  p: { pattern: `Z|(?![+-]00:00)${OFFSET}`, part: 'zone' },
  T: { pattern: `[A-Z]{1,4}|${OFFSET}`, part: 'zone' },
  e: { pattern: `[A-Z][A-Za-z_/-]*|${OFFSET}`, part: 'zone' },
};

const SHORTHANDS: Readonly<Record<string, string>> = { c: 'Y-m-d\\TH:i:sP', r: 'D, d M Y H:i:s O' };
/** Letters that PHP can write but not read. */
const WRITE_ONLY = 'BILNWZotw';

/** The letters of a format, and its other characters, each after a backslash. */
function piecesOf(format: string): string[] {
  return (format.match(/\\?./gsu) ?? []).flatMap((piece) => {
    if (Object.hasOwn(SHORTHANDS, piece)) return piecesOf(SHORTHANDS[piece] ?? '');
    if (WRITE_ONLY.includes(piece)) {
      mistake(`The letter "${piece}" cannot be read from a date. Write \\${piece} for the letter.`);
    }
    return LETTERS[piece] || /^\\./s.test(piece) ? piece : `\\${piece}`;
  });
}

function patternOf(piece: string): string {
  const letter = LETTERS[piece];
  return letter ? `(${letter.pattern})` : piece.slice(1).replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
}

export interface DateReader {
  /** The instant of a text in the format. Leniently, zeros may be left out and days roll over. */
  (text: string, zone: Zone, isLenient?: boolean): number | undefined;
  /** The format has no date in it, so its instants lie on 1 January 1970. */
  readonly isTimeOnly: boolean;
  readonly quickly: QuickReader;
}

export function compileDateFormat(format: string): DateReader {
  const written = piecesOf(format);
  const letters = written.flatMap((piece) => LETTERS[piece] ?? []);
  const source = `^${written.map(patternOf).join('')}$`;
  const exact = new RegExp(source);
  const lenient = new RegExp(source.replace(/\(\\d\\d\)/g, '(\\d\\d?)'));
  const hasDay = letters.some((letter) => letter.part === 'day' || letter.part === 'timestamp');

  const read = (text: string, defaultZone: Zone, isLenient = false): number | undefined => {
    const pattern = isLenient ? lenient : exact;
    const pieces = text.length <= MAX_DATE_LENGTH ? pattern.exec(text)?.slice(1) : undefined;
    if (!pieces) return undefined;
    const parts = { year: 1970, month: 1, day: 1, hour: 0, minute: 0, second: 0, milliseconds: 0 };
    const notes: { meridiem?: string; zone?: string; timestamp?: string } = {};
    letters.forEach(({ part, read = Number }, at) => {
      const piece = pieces[at] as string;
      if (part === 'meridiem' || part === 'zone' || part === 'timestamp') notes[part] = piece;
      else if (part) parts[part] = read(piece);
      // A weekday with no date means the first such day.
      else if (!hasDay) parts.day = 1 + ((indexOfName(WEEKDAYS, piece) + 3) % 7);
    });
    const zone = notes.zone === undefined ? defaultZone : parseZone(notes.zone);
    if (zone === undefined) return undefined;

    const hour = notes.meridiem ? toHour24(parts.hour, notes.meridiem) : parts.hour;
    const time = millisecondsOf(hour, parts.minute, parts.second);
    const instant = notes.timestamp
      ? Number(notes.timestamp) * 1000
      : instantOf(wallClock(parts.year, parts.month, parts.day, time), zone);
    // Writing the date back exposes 31 April, a wrong weekday, and an hour that the clocks skip.
    const clock = wallClockAt(instant, zone);
    const isExact = letters.every(({ write }, at) => !write || write(clock) === pieces[at]);
    return isExact || isLenient ? instant + parts.milliseconds : undefined;
  };
  const isTimeOnly = !letters.some(({ part = 'day' }) => /year|month|day|timestamp/.test(part));
  const quickly = compileNumericFormat(written) ?? (() => Number.NaN);
  return Object.assign(read, { isTimeOnly, quickly });
}
