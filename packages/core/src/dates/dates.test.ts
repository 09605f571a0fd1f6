import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { configure } from '../index.js';
import { failures, make } from '../kit.test-support.js';
import { readDate } from './read.js';

const iso = (text, zone, now) => {
  const instant = readDate(text, { formats: [], zone, now: now && Date.parse(now) });
  return instant === undefined
    ? undefined
    : new Date(instant).toISOString().replace(':00.000Z', '');
};

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Europe/Berlin'])(
  'on a machine in %s',
  (machineZone) => {
    beforeEach(() => void vi.stubEnv('TZ', machineZone));
    afterEach(() => {
      vi.unstubAllEnvs();
      vi.useRealTimers();
    });

    // biome-ignore format: a table
    test.each([
    '2024-01-15', '2024-1-15', '2024/01/15', '1/15/2024', '01/15/24', '15-01-2024', '15.01.2024', '20240115', 20240115,
    '15 January 2024', 'Jan 15th, 2024', '15-Jan-2024', '2024-W03-1', '2024-015', 'Mon, 15 Jan 2024 01:00:00 +0100',
    '2024-01-14T19:00:00.000-05:00', '2024-01-14 4pm PST', '2024-01-15 09:00 Asia/Tokyo', 'Mon Jan 15 00:00:00 2024',
  ])('%s is a date', (text) => {
    expect(iso(text, 'UTC')).toBe('2024-01-15T00:00');
  });

    // biome-ignore format: a table
    test.each([
    '2025-04-31', '2023-02-29', '13/01/2024', '2024', '1325376000', 'tomorrow', '10:00', 'Jan 15', '0000-01-01',
    '2024-01-15 25:00', '2024-01-15 junk', '2024-01-15 2024-01-16', new Date(Number.NaN),
  ])('%s is not', (text) => {
    expect(iso(text, 'UTC')).toBeUndefined();
  });

    test.each([
      ['today', '2024-01-31T00:00'],
      ['tomorrow noon', '2024-02-01T12:00'],
      ['-18 years', '2006-01-31T10:30'],
      ['+1 month', '2024-03-02T10:30'],
      ['2 days ago', '2024-01-29T10:30'],
      ['next monday', '2024-02-05T00:00'],
      ['last wednesday', '2024-01-24T00:00'],
      ['last day of next month', '2024-02-29T10:30'],
      ['17:45', '2024-01-31T17:45'],
      ['+999999999 years', undefined],
    ])('%s, seen from a Wednesday', (text, expected) => {
      expect(iso(text, 'UTC', '2024-01-31T10:30Z')).toBe(expected);
    });

    test.each([
      ['2024-03-31 01:30', '2024-03-31T00:30'],
      ['2024-03-31 02:30', '2024-03-31T01:30'],
      ['2024-10-27 02:30', '2024-10-27T00:30'],
      ['+1 day', '2024-03-31T10:00'],
      ['+24 hours', '2024-03-31T11:00'],
    ])('%s across a clock change in Berlin', (text, expected) => {
      expect(iso(text, 'Europe/Berlin', '2024-03-30T11:00Z')).toBe(expected);
    });

    test.each([
      ['H:i', '09:45', '9:45'],
      ['Y-m-d', '2024-02-29', '2023-02-29'],
      ['"D, jS F y"', 'Mon, 1st January 24', 'Tue, 1st January 24'],
      ['g:i A', '12:05 AM', '13:05 PM'],
      ['Y-m-d\\TH:i:s.vp', '2024-01-01T00:00:00.000Z', '2024-01-01T00:00:00.000+00:00'],
      ['U', 1700000000, '1.5'],
      ['Y z', '2024 365', '2023 365'],
      ['l', 'Monday', 'monday'],
    ])('date_format:%s', (format, good, bad) => {
      expect(failures({ 'd.*': `date_format:${format}` }, { d: [good, bad] })).toEqual([
        'd.1:date_format',
      ]);
    });

    test('relative bounds follow the clock and the configured zone', () => {
      configure({ timezone: 'Asia/Shanghai' });
      const validator = make({ rules: { d: 'date|after_or_equal:today' } });
      vi.setSystemTime('2024-05-01T15:59:00Z');
      expect(validator.safeCheck({ d: '2024-05-01' }).success).toBe(true);
      vi.setSystemTime('2024-05-01T16:01:00Z');
      expect(validator.safeCheck({ d: '2024-05-01' }).success).toBe(false);
    });
  },
);

test.each([
  [{ from: 'date|before:to', to: 'nullable|date' }, { from: '2030-05-01', to: null }, []],
  [{ from: 'date|before:to', to: 'nullable|date' }, { from: '2030-05-01', to: '' }, []],
  [{ from: 'date|before:to', to: 'date' }, { from: '2030-05-01' }, []],
  [
    { from: 'date_format:d/m/Y|before:to', to: 'date_format:m/d/Y' },
    { from: '03/02/2024', to: '02/04/2024' },
    [],
  ],
  [
    { from: 'date|after:to', to: 'date_format:d/m/Y' },
    { from: '2024-03-01', to: '02/04/2024' },
    ['from:after'],
  ],
  [{ t: 'date_format:H:i|after:9:00|before:5pm|before:17:00:00' }, { t: '10:00' }, []],
  [{ t: 'date_format:H:i|before:9:00' }, { t: '23:00' }, ['t:before']],
  [{ d: 'date_format:d/m/Y|after:1/2/2024' }, { d: '15/01/2024' }, ['d:after']],
  [{ from: 'before:2030-01-01' }, { from: 'junk' }, ['from:before']],
])('%j on %j', (rules, data, expected) => {
  expect(failures(rules, data)).toEqual(expected);
});
