import { expect, test } from 'vitest';
import { BaseRule, configure, UploadedFile } from '../index.js';
import { firstMessage, make } from '../kit.test-support.js';
import { parseSignature } from '../language/rules/parameters.js';
import { allRules } from '../rules/all.js';
import { allEnglish } from './languages/en.js';
import { zhCN } from './languages/zh-cn.js';
import { printf } from './printf.js';

const en = allEnglish();

test.each([
  ['en', en],
  ['zh-CN', zhCN],
])("every placeholder in the %s pack is one of its rule's", (_, pack) => {
  for (const [name, rule] of Object.entries(allRules)) {
    const known = [
      'attribute',
      ...parseSignature(rule.signature).map((parameter) => parameter.name),
    ];
    const forms = typeof pack[name] === 'object' ? Object.values(pack[name]) : [pack[name] ?? ''];
    const used = forms.flatMap((text) => [...text.matchAll(/:([a-z]+)/g)].map((match) => match[1]));
    expect(
      used.filter((placeholder) => !known.includes(placeholder)),
      name,
    ).toEqual([]);
  }
});

test.each([
  ['max:1', 'ab', 'x must be at most 1 character long.'],
  ['integer|max:1', 2, 'x must be 1 or less.'],
  ['max:1', [1, 2], 'x may hold at most 1 item.'],
  ['max:1', new UploadedFile({ name: 'a', size: 2048 }), 'x must be a file of at most 1 KB.'],
])('%s is worded for the value', (rule, x, message) => {
  expect(firstMessage({ rules: { x: rule } }, { x })).toBe(message);
});

test('lookup goes from the validator to translations, to the pack, to English', () => {
  configure({
    translations: {
      fr: { required: 'requis', max: { string: 'long' } },
      'zh-CN': { email: '邮箱' },
    },
  });
  const say = (rule, x, locale, messages) =>
    firstMessage({ rules: { x: rule }, messages }, { x }, { locale });
  expect(say('required', null, 'fr', { 'x.required': 'own', required: 'general' })).toBe('own');
  expect(say('int', 'a', 'fr', { Integer: 'general' })).toBe('general');
  expect(say('required', null, 'fr-CA')).toBe('requis');
  expect(say('max:1', 'ab', 'fr')).toBe('long');
  expect(say('max:1', [1, 2], 'fr')).toBe('x may hold at most 1 item.');
  expect(say('email', 'a', 'zh_cn')).toBe('邮箱');
  expect(say('required', null, 'zh')).toBe('请填写x。');
  expect(say('required', null, '__proto__')).toBe('x is required.');
  expect(say('required', null, undefined, { email: 'of the rule' })).toBe('x is required.');
});

test('one validator answers in each locale in turn', () => {
  const validator = make({ rules: { x: 'required' } });
  const said = ['en', 'zh-CN', 'en'].map((locale) =>
    validator.safeCheck({}, { locale }).errors.first(),
  );
  expect(said).toEqual(['x is required.', '请填写x。', 'x is required.']);
});

test('wildcard keys get the index, the position and the row', () => {
  const validator = make({
    rules: { 'r.*.c.*': 'between:2,3' },
    attributes: { 'r.*.c.*': 'cell :second-position of {:r.*.name}' },
    messages: {
      'r.*.c.*.between': ':Attribute (:index/:position): :min-:max, not :input',
      'r.0.c.0.between': 'first',
    },
  });
  const { errors } = validator.safeCheck({ r: [{ c: ['a'] }, { name: 'B', c: ['ok', 'z'] }] });
  expect(errors.all()).toEqual(['first', 'Cell 2 of B (1/2): 2-3, not z']);
  expect(errors.issues[1]).toMatchObject({
    field: 'r.1.c.1',
    path: ['r', 1, 'c', 1],
    rule: 'between',
    params: ['2', '3'],
  });
});

test('submitted text is never expanded', () => {
  const x = '{:secret} :attribute %s $& %{min}';
  class Quoting extends BaseRule {
    message = ':attribute: %s';
    passes(_, value) {
      this.messageParams = [value];
      return false;
    }
  }
  const say = (definition) => firstMessage(definition, { x, secret: 'hidden', keys: { [x]: 'a' } });
  expect(say({ rules: { x: 'email' }, messages: { email: '{:x}|:input' } })).toBe(`${x}|${x}`);
  expect(
    say({ rules: { x: 'email' }, attributes: { x: '{:x}' }, messages: { email: ':attribute' } }),
  ).toBe(x);
  expect(say({ rules: { x: [Quoting] } })).toBe(`x: ${x}`);
  expect(say({ rules: { x: [(_, value) => `:attribute: ${value}`] } })).toBe(`x: ${x}`);
  expect(say({ rules: { 'keys.*': 'integer' } })).toBe(`keys.${x} must be a whole number.`);
  expect(say({ rules: { 'keys.*': [(field) => `Bad ${field}`] } })).toBe(`Bad keys.${x}`);
});

test("no built-in message shows another field's value", () => {
  const { errors } = make({
    rules: { a: 'gt:b', c: 'required_unless:b,1', d: 'same:b' },
  }).safeCheck({ a: 1, b: 987, d: 654 });
  expect(JSON.stringify(errors)).not.toMatch(/987|654/);
});

// biome-ignore format: a table
test.each([
  ['%%', 1, '%'], ['%b', 5, '101'], ['%c', 65, 'A'], ['%d', '-3.9', '-3'], ['%+d', 3, '+3'], ['%05d', -42, '-0042'],
  ['%e', 120, '1.200000e+2'], ['%.1E', 120, '1.2E+2'], ['%u', -1, '18446744073709551615'], ['%.2f', 1.5, '1.50'],
  ['%F', 1, '1.000000'], ['%g', 0.00001234, '1.234e-5'], ['%G', 1234567, '1.23457E+6'], ['%o', 8, '10'],
  ['%x', 255, 'ff'], ['%X', 255, 'FF'], ["%'x5s", 'a', 'xxxxa'], ['%-3s', 'a', 'a  '], ['%.2s', 'abc', 'ab'], ['%1$s', 'a', 'a'],
])('printf %s', (spec, value, expected) => {
  expect(printf(spec, [value], () => value)).toBe(expected);
});

test('nor is text that a rule has changed before quoting it', () => {
  const rule = (_, value) => `:attribute {:other}: ${value.trim().toLowerCase()}`;
  expect(
    firstMessage({ rules: { x: [rule] } }, { x: ' {:SECRET}', secret: 'hidden', other: 'o' }),
  ).toBe('x o: {:secret}');
});
