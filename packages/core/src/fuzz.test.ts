import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDate } from './dates/read.js';
import { Gate } from './http/gate.js';
import { RequestData } from './http/request/request-data.js';
import { BaseRule, ValidateException, ValidateRuntimeException } from './index.js';
import { make, SAMPLE_RULES, someData } from './kit.test-support.js';

/** Text made of a parser's own tokens reaches much further into it than random characters do. */
const soup = (...tokens) =>
  fc
    .array(
      fc.oneof(
        { arbitrary: fc.constantFrom(...tokens), weight: 9 },
        fc.string({ unit: 'binary', maxLength: 1 }),
      ),
      { maxLength: 10 },
    )
    .map((parts) => parts.join(''));

function onlyOurExceptions(text, define) {
  let results = 0;
  fc.assert(
    fc.property(text, someData, (written, data) => {
      try {
        make(define(written)).check(data);
      } catch (error) {
        if (error instanceof ValidateRuntimeException) return;
        if (!(error instanceof ValidateException)) throw error;
      }
      results++;
    }),
    { numRuns: 2000 },
  );
  expect(results).toBeGreaterThan(50);
}

test('rule strings', () => {
  const name = fc.constantFrom(...SAMPLE_RULES.map((rule) => rule.split(':')[0]));
  const params = soup(
    '|',
    ':',
    ',',
    '"',
    '/',
    '*',
    '.',
    '\\',
    '1',
    '-',
    'e',
    '=',
    'a',
    'other',
    'or',
    'max',
    'constructor',
    '@',
    '[',
    ']',
    ' ',
  );
  onlyOurExceptions(
    fc.tuple(name, params).map((parts) => parts.join(':')),
    (a) => ({ rules: { a } }),
  );
});

test('paths', () => {
  onlyOurExceptions(
    soup('a', '.', '*', '\\', '0', '__proto__', 'length', '"', '\u2028'),
    (path) => ({
      rules: { [path]: 'confirmed', b: [`same:${path}`] },
      defaults: { [path]: 1 },
      casts: { [path]: 'int' },
      messages: { [path]: `{:${path}}` },
    }),
  );
});

test('patterns', () => {
  const body = soup(
    ...'()[]{}^$|\\-.*+?#/:<>a1, '.split(''),
    '\\x{',
    '\\p',
    '\\Q',
    '\\E',
    '[:alpha:]',
    '(?P',
    '\\w',
    '\\b',
  );
  onlyOurExceptions(
    fc.tuple(body, fc.constantFrom('', 'u', 'x', 'ms')).map(([text, flags]) => `/${text}/${flags}`),
    (pattern) => ({ rules: { a: `regex:${pattern}` } }),
  );
});

test('date formats', () => {
  onlyOurExceptions(soup(...'YymnMFdjzSDlHGhgaAisvuUOPpTec\\-/ (*'), (format) => ({
    rules: { a: [`date_format:${format}`, 'after:other'] },
  }));
});

test('messages', () => {
  const text = soup(
    ':',
    '{',
    '}',
    '%',
    '$',
    "'",
    '.',
    '*',
    '-',
    '0',
    '99',
    'attribute',
    'a',
    'd',
    'g',
    'e',
    'c',
    's',
  );
  onlyOurExceptions(text, (message) => {
    class Failing extends BaseRule {
      message = message;
      passes(_, value) {
        this.messageParams = [value, 1e300, 'Infinity'];
        return false;
      }
    }
    return {
      rules: { a: [Failing], b: 'email' },
      messages: { email: message },
      attributes: { b: message },
    };
  });
});

test('dates', () => {
  const text = soup(
    ...'-/.:+@TWZ ',
    '0',
    '1',
    '12',
    '31',
    '2024',
    '999999999',
    'jan',
    'next ',
    'monday',
    'years',
    'ago',
    'pm',
    'Europe/Paris',
    'last day of',
  );
  fc.assert(
    fc.property(text, (written) => {
      const instant = readDate(written, { formats: [], zone: 'America/New_York', now: 0 });
      expect(instant === undefined || !Number.isNaN(new Date(instant).getTime())).toBe(true);
    }),
    { numRuns: 10_000 },
  );
});

test('brackets lose no value and touch no prototype', () => {
  const { setup } = new Gate({ 'a.*.b': 'boolean', b: 'list', c: 'string' }, undefined, {
    in: 'query',
  });
  const name = soup(
    'a',
    'b',
    'c',
    '[',
    ']',
    '[]',
    '[0]',
    '[b]',
    '[999999999]',
    '[__proto__]',
    '__proto__',
    '[length]',
  );
  fc.assert(
    fc.property(fc.array(name), (names) => {
      const exchange = { read: () => new URLSearchParams(names.map((one) => [one, 'VALUE'])) };
      const { sources, site } = setup;
      const data = new RequestData(exchange, sources, false, site.nearest).read(site.nearest);
      expect(JSON.stringify(data).split('VALUE')).toHaveLength(names.length + 1);
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
    { numRuns: 2000 },
  );
});
