import { describe, expect, test } from 'vitest';
import { configure, Validate } from '../index.js';
import { failures, firstMessage } from '../kit.test-support.js';
import { allRules } from './all.js';
import { findBuiltIn, includeRules } from './built-in.js';

const later = Object.keys(allRules).filter((name) => allRules[name].isLater);

test('every rule that the first release lacked has the trait isLater', () => {
  expect(Object.keys(allRules).length - later.length).toBe(123);
});

test.each(Object.entries(allRules).filter(([, { example }]) => example))(
  'the example of %s passes',
  (x, { example }) => expect(failures({ x }, { x: example })).toEqual([]),
);

test('a rule that is put in is known by each spelling, before any list is written', () => {
  includeRules({ post_code: allRules.string });
  expect(findBuiltIn('postCode')?.name).toBe('post_code');
});

describe.each(later)("a user's rule called %s", (x) => {
  const isSeven = (_field, value) => value === 7;

  test('wins as a global rule, with parameters of its own', () => {
    configure({ rules: { [x]: isSeven } });
    expect(failures({ x: `${x}:a,b` }, { x: 7 })).toEqual([]);
    expect(failures({ x }, { x: allRules[x].example ?? { a: 1 } })).toEqual([`x:${x}`]);
  });

  test("wins as a definition's rule or group", () => {
    for (const own of [{ customRules: { [x]: isSeven } }, { groups: { [x]: 'integer' } }])
      expect(new (Validate.define({ rules: { x }, ...own }))().check({ x: 7 })).toEqual({ x: 7 });
  });

  test("gets the application's message, and never the built-in rule's", () => {
    configure({ rules: { [x]: isSeven } });
    expect(firstMessage({ rules: { x } }, { x: 1 })).toBe('x is not valid.');
    configure({ translations: { en: { [x]: 'Not seven.' } } });
    expect(firstMessage({ rules: { x } }, { x: 1 }, { locale: 'zh' })).toBe('Not seven.');
  });

  test('leaves a message by that key to the field of that name', () => {
    expect(firstMessage({ rules: { [x]: 'required' }, messages: { [x]: 'Own.' } }, {})).toBe(
      'Own.',
    );
  });
});

// biome-ignore format: a table
test.each([
  ['iban', ['DE89370400440532013000', 'GB82 WEST 1234 5698 7654 32', 'no9386011117947'],
    ['DE89370400440532013001', 'DE8937040044053201300', 'XX89370400440532013000', 'DE89\n370400440532013000', ' DE89370400440532013000']],
  ['credit_card', ['4111111111111111', '5555 5555 5555 4444', '2223-0031-2200-3222', '378282246310005'],
    ['4111111111111112', '0000000000000000', '5108', '5100000000003', '4111111111111111 ', '4111--1111-1111-1111', 4111111111111111]],
  ['phone', ['+12025550123', '+442079460000', '+8613800138000', '+6834002'],
    ['12025550123', '+0123456789', '+1 202 555 0123', '+1234567890123456', '+123', '+12025550123\n', 12025550123]],
  ['hostname', ['example.com', 'localhost', 'a-1.B.example', 'xn--bcher-kva.example', `${'a'.repeat(63)}.com`],
    ['-a.com', 'a..com', 'a_b.com', 'a.com.', 'a.com:80', '192.0.2.1', 'bücher.example', `${'a'.repeat(64)}.com`, `${'a.'.repeat(126)}com`]],
])('%s takes what it names, and nothing near it', (x, right, wrong) => {
  const passes = (value) => failures({ x }, { x: value }).length === 0;
  expect(right.filter((value) => !passes(value))).toEqual([]);
  expect(wrong.filter(passes)).toEqual([]);
});
