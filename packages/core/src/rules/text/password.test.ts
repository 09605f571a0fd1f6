import { expect, test, vi } from 'vitest';
import { configure, Rule, ValidateRuntimeException, Validator } from '../../index.js';
import { failures, firstMessage, make } from '../../kit.test-support.js';

const strong = () => Rule.password().max(12).letters().mixedCase().numbers().symbols();

test.each([
  ['Aa1!', 'must be at least 8 characters long'],
  ['Aa1!😀😀😀', 'must be at least 8 characters long'],
  ['Aa1!Aa1!Aa1!x', 'must be at most 12 characters long'],
  ['1234567!', 'must contain a letter'],
  ['abcdef1!', 'must contain an upper-case and a lower-case letter'],
  ['Abcdefg!', 'must contain a digit'],
  ['Abcdefg1', 'must contain a symbol'],
  [12345678, 'must be text that is not blank'],
  [['Abcdef1!'], 'must be text that is not blank'],
])('%s: %s', (pw, message) => {
  const validator = make({ rules: { pw: ['required', strong()] } });
  const { errors } = validator.safeCheck({ pw });
  expect(errors.all()).toEqual([`pw ${message}.`]);
  const chinese = validator.safeCheck({ pw }, { locale: 'zh-CN' }).errors;
  expect(chinese.first()).toMatch(/^pw[^a-z:]+。$/);
  expect(JSON.stringify([errors.issues, chinese.issues])).not.toContain(String(pw));
});

test.each(['Abcdef1!', 'Éé ٣ßßßß', ' Aa1😀😀😀😀😀😀😀😀'])('%s is delivered as it is', (pw) => {
  expect(make({ rules: { pw: [strong()] } }).check({ pw })).toEqual({ pw });
});

test.each(['w7', 'laravel'])(
  'in the %s dialect, no blank is delivered as a password',
  (dialect) => {
    const check = (rules, pw) =>
      make({ rules: { pw: [...rules, Rule.password()] }, dialect }).safeCheck({ pw });
    for (const blank of ['', ' '.repeat(9), null]) {
      expect(check([], blank).success).toBe(false);
      expect(check(['nullable'], blank).data).toEqual({ pw: null });
      expect(check(['nullable', 'string'], blank).data?.pw ?? null).toBe(null);
    }
    expect(check([], undefined).data).toEqual({});
  },
);

test('without bail, each unmet demand has its error', () => {
  const rules = { pw: [Rule.password().min(4).min(6).numbers().numbers().symbols()] };
  expect(Validator.make({ pw: 'abcde' }, rules).errors().all()).toHaveLength(3);
});

test('uncompromised asks once, after the rest holds, and takes only true', async () => {
  const check = vi.fn(async (pw, { context }) => context[pw]);
  const rules = { pw: [Rule.password().uncompromised(check).numbers()] };
  const context = { 'unheard-of1': true, password1: false, 'truthy-one1': 3 };
  const say = async (pw) =>
    (await make({ rules, dialect: 'laravel' }).safeCheckAsync({ pw }, { context })).errors?.first();
  expect(await say('unheard-of1')).toBeUndefined();
  expect(await say('password1')).toMatch('data leak');
  expect(await say('truthy-one1')).toMatch('data leak');
  expect(await say('no-digits')).toMatch('digit');
  expect(check).toHaveBeenCalledTimes(3);
});

test('two builders with different checks are kept apart', () => {
  const withCheck = (isSafe) => ({ pw: [Rule.password().uncompromised(() => isSafe)] });
  expect(failures(withCheck(true), { pw: 'abcdefgh' })).toEqual([]);
  expect(failures(withCheck(false), { pw: 'abcdefgh' })).toEqual(['pw:password']);
});

test('messages can be replaced, by form too', () => {
  const say = (messages) => firstMessage({ rules: { pw: [strong()] }, messages }, { pw: 'a' });
  expect(say({ 'pw.password': 'Too weak.' })).toBe('Too weak.');
  expect(say({ 'password.min': 'Use :min.' })).toBe('Use 8.');
});

test('a rule that an application named "password" keeps its name and its message', () => {
  configure({ rules: { password: (_field, value) => value === 'own' } });
  expect(failures({ a: 'password', b: [Rule.password()] }, { a: 'own', b: 'own' })).toEqual([
    'b:password',
  ]);
  expect(firstMessage({ rules: { a: 'password' } }, { a: 'x' })).toBe('a is not valid.');
});

test('its schema has the same demands', () => {
  const pw = [
    'required',
    Rule.password()
      .max(64)
      .mixedCase()
      .uncompromised(() => true),
  ];
  expect(make({ rules: { pw } }).toJsonSchema().properties.pw).toEqual({
    type: 'string',
    format: 'password',
    minLength: 8,
    maxLength: 64,
    allOf: [
      { type: 'string', pattern: '\\p{Lu}' },
      { type: 'string', pattern: '\\p{Ll}' },
    ],
    description: expect.stringContaining('data leak'),
  });
});

test.each([
  () => Rule.password().min(-1),
  () => Rule.password().max(6),
  () => Rule.password().uncompromised(3),
])('mistake %#', (build) => {
  expect(() => make({ rules: { pw: [build()] } }).toJsonSchema()).toThrow(ValidateRuntimeException);
});
