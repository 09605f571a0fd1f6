import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { configure, Rule } from '../../index.js';
import { failures, labels, make } from '../../kit.test-support.js';

const foreignDate = (text) => runInNewContext('new Date(text)', { text });

describe.each([false, true])('with codegen %s', (codegen) => {
  const passes = (rule, value, dialect = 'w7') => {
    configure({ codegen });
    return failures({ d: rule }, { d: value }, { dialect }).length === 0;
  };

  // biome-ignore format: a table
  test.each([
    'Mon 2026-03-04', 'Tue, 04 Mar 2026 10:00:00 GMT', 'Mon Wed 2026-03-04', '...2026-03-04', ',2026-03-04',
    '2026-03-04.', '2026-03-04T10:00Z.', '2026-03-04,,10:00', '2026-03-04 . 10:00', '4--March--2026',
    'March 4,, 2026', '2026.125',
  ])('%s is a date only for Laravel', (text) => {
    for (const rule of ['date', 'after:2020-01-01']) {
      expect([passes(rule, text), passes(rule, text, 'laravel')]).toEqual([false, true]);
    }
  });

  // biome-ignore format: a table
  test.each([
    'Wed 2026-03-04', 'Wed., 4 Mar. 2026', 'March 4, 2026, 4:30 p.m.', '4. March 2026', '04.03.2026', ' 2026-03-04 ',
    'Wed, 04 Mar 2026 23:30:00 -0800', 'Wed Mar 04 2026 10:00:00 GMT+0100 (CET)', '4-Mar.-2026',
  ])('%s is plainly a date', (text) => {
    expect(passes('date|after:2020-01-01', text)).toBe(true);
  });

  test.each(['z', 'UTC', '+01', 'Europe/Paris', 'ago', 'z ago', 1.5, '1.5', ' 12.30 '])(
    '%j is not after a date',
    (value) => {
      for (const dialect of ['w7', 'laravel', 'strict']) {
        expect(passes('after:2020-01-01', value, dialect)).toBe(false);
      }
      expect(failures({ a: 'before:b', b: 'required' }, { a: '2020-01-01', b: value })).toEqual([
        'a:before',
      ]);
    },
  );

  test('words and times are still compared', () => {
    expect(passes('after:today', 'tomorrow')).toBe(true);
    expect(passes('date_equals:now', 'now')).toBe(true);
    expect(passes('after:9.30', '10:00')).toBe(true);
    expect(passes('date_format:G.i|after:9.30', '10.15')).toBe(true);
  });

  // biome-ignore format: a table
  test.each([
    '2024-02-29', '2024-02-29T10:30', '2024-02-29T10:30:15', '2024-02-29T10:30:15.5', '2024-02-29T10:30Z',
    '2024-02-29T10:30:15.123456789+05:30', '2024-02-29T23:59:59-0800', '2024-02-29T10:30+01',
  ])('%s is a strict date', (text) => {
    expect(passes('date', text, 'strict')).toBe(true);
  });

  // biome-ignore format: a table
  test.each([
    '2023-02-29', '2024-2-9', '02/09/2024', '20240209', 20240209, '9 February 2024', '2024-02-09 10:30', '2024-02-09Z',
    '2024-02-09T', '2024-02-09T10', '2024-02-09T24:00', '2024-02-09T10:30:60', '2024-02-09T10:30:15.',
    '2024-02-09T10:30+24:00', '2024-02-09\n', ' 2024-02-09', '0000-01-01', new Date(0),
  ])('%j is no strict date', (value) => {
    expect(passes('date', value, 'strict')).toBe(false);
  });

  test('a format replaces ISO 8601 in strict', () => {
    expect(passes('date|date_format:d/m/Y', '25/12/2024', 'strict')).toBe(true);
    expect(passes('date|date_format:d/m/Y', '2024-12-25', 'strict')).toBe(false);
  });

  test('a day or an hour that a zone skipped is in no format', () => {
    configure({ timezone: 'Pacific/Apia' });
    expect(passes('date_format:Y-m-d', '2011-12-30')).toBe(false);
    configure({ timezone: 'America/Sao_Paulo' });
    expect(passes('date_format:Y-m-d', '2018-11-04')).toBe(true);
    expect(passes('date_format:Y-m-d H:i', '2018-11-04 00:30')).toBe(false);
  });
});

test('generated code compares two fields as the interpreter does', () => {
  const moment = fc.constantFrom(
    ...[
      '2024-01-02',
      '2024-02-01',
      '2024-02-01T00:00:00.5Z',
      '01/02/2024',
      '02/01/2024',
      '2024-02-30',
    ],
    ...['', null, undefined, 20240115, new Date('2024-02-01')],
  );
  const pair = fc.record({ a: moment, b: moment });
  const format = fc.constantFrom('nullable', 'date_format:Y-m-d', 'date_format:d/m/Y');
  const places = fc.constantFrom(
    ['b', 'a'],
    ['b', 'rows.0.a'],
    ['rows.*.b', 'a'],
    ['rows.*.b', 'rows.*.a'],
    ['rows.*.b', 'rows.0.a'],
    ['rows.1.b', 'rows.0.a'],
    ['rows.*.*', 'rows.*.a'],
  );
  const rule = fc.constantFrom('after', 'before_or_equal', 'date_equals');
  const dialect = fc.constantFrom('w7', 'laravel', 'strict');
  const inputs = fc.array(fc.tuple(pair, pair, pair), { minLength: 10 });
  fc.assert(
    fc.property(
      places,
      rule,
      format,
      format,
      dialect,
      inputs,
      ([own, other], rule, first, second, dialect, inputs) => {
        const rules = { [other]: first, [own]: `${second}|${rule}:${other}` };
        const [interpreted, generated] = [false, true].map((codegen) => {
          configure({ codegen });
          const validator = make({ rules, dialect });
          return inputs.map(([top, ...rows]) => labels(validator.safeCheck({ ...top, rows })));
        });
        expect(generated).toEqual(interpreted);
      },
    ),
  );
});

test('date with a format is a mistake that says what to write', () => {
  expect(() => failures({ d: 'date:Y-m-d' }, {})).toThrow('Write date_format:Y-m-d.');
});

test('a cast alone does not move a date to its wrong weekday', () => {
  const validator = make({ rules: { d: 'string' }, casts: { d: 'date' } });
  expect(validator.safeCheck({ d: 'Mon 2026-03-04' }).success).toBe(false);
  expect(validator.check({ d: 'Wed 2026-03-04' })).toEqual({ d: new Date('2026-03-04') });
});

describe('a Date from another realm', () => {
  const [early, late] = ['2024-01-01', '2025-01-01'].map(foreignDate);

  test('is a date, is compared and is cast', () => {
    const validator = make({ rules: { a: 'date', b: 'date|after:a' }, casts: { b: 'date' } });
    const { b } = validator.check({ a: early, b: late });
    expect(b).toBeInstanceOf(Date);
    expect(b.getTime()).toBe(late.getTime());
    expect(validator.safeCheck({ a: late, b: early }).success).toBe(false);
  });

  test('equals the same instant of this realm', () => {
    const twin = new Date(early.getTime());
    expect(failures({ a: 'same:b' }, { a: early, b: twin })).toEqual([]);
    expect(failures({ a: 'distinct' }, { a: [early, twin] })).toEqual(['a:distinct']);
  });

  test('is copied as a default', () => {
    const { d } = make({ rules: { d: 'date' }, defaults: { d: early } }).check({});
    expect(d).not.toBe(early);
    expect(d.getTime()).toBe(early.getTime());
  });

  test('reaches a database as a Date of this realm', async () => {
    const asked = [];
    const lookUp = async ({ probes }) => {
      asked.push(...probes.flat().map(({ value }) => value));
      return [true];
    };
    configure({ database: { lookUp } });
    const rules = { d: [Rule.exists('events', 'day').where('ends', late)] };
    await make({ rules }).safeCheckAsync({ d: early });
    const dates = asked.filter((value) => value instanceof Date).map(Number);
    expect(new Set(dates)).toEqual(new Set([+early, +late]));
  });

  test('is not imitated by a tag, a method or a prototype', () => {
    const fakes = [
      { [Symbol.toStringTag]: 'Date', getTime: () => 0 },
      Object.create(Date.prototype),
    ];
    for (const d of [...fakes, foreignDate('junk')]) {
      expect(failures({ d: 'date' }, { d })).toEqual(['d:date']);
    }
  });
});
