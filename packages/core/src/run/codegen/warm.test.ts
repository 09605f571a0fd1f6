import { expect, test } from 'vitest';
import { configure, Validate } from '../../index.js';
import { labels, make } from '../../kit.test-support.js';
import { inBothModes } from '../../outcomes.test-support.js';

const warmed = (validator) => {
  for (let use = 0; use < 40; use++) validator.safeCheck({ a: 'x' });
  return validator;
};

test('a validator in use shows no new key, may be frozen, and follows changes', () => {
  const validator = warmed(Validate.make({ a: 'string' }));
  expect(Object.keys(validator)).toEqual(['rules']);
  expect(labels(validator.setRules({ a: 'integer' }).safeCheck({ a: 'x' }))).toEqual(['a:integer']);
  configure({ limits: { maxDepth: 1 } });
  expect(labels(validator.setRules({ b: 'array' }).safeCheck({ b: [1] }))).toEqual([':limit']);
  const frozen = warmed(Object.freeze(Validate.make({ a: 'string' })));
  expect(frozen.check({ a: 'y' })).toEqual({ a: 'y' });
});

inBothModes(() => {
  const prepared = (rules, rest) =>
    make({
      rules: { size: 'integer', name: 'string', gone: 'string', ...rules },
      defaults: { size: 10 },
      preprocessors: { name: 'trim', gone: () => undefined },
      ...rest,
    });
  const input = Object.freeze({ name: ' Ann ', gone: 'x', other: 1, a: 'Ann' });

  test('a custom rule sees all of the data, after defaults and preprocessors', async () => {
    const seen = [];
    const look = (_name, _value, _params, run) => seen.push({ ...run.data }) > 0;
    const lookLater = async (...given) => look(...(await Promise.resolve(given)));
    await prepared({ a: [look, lookLater] }).checkAsync(input);
    expect(seen).toEqual(Array(2).fill({ name: 'Ann', other: 1, a: 'Ann', size: 10 }));
  });

  test('so do built-in rules, unknown keys and messages', () => {
    expect(prepared({ a: 'same:name' }).check(input)).toEqual({ size: 10, name: 'Ann', a: 'Ann' });
    expect(labels(prepared({ a: 'different:name' }).safeCheck(input))).toEqual(['a:different']);
    expect(labels(prepared({ b: 'required_with:size' }).safeCheck(input))).toEqual([
      'b:required_with',
    ]);
    const strict = prepared({ a: 'string' }, { unknownKeys: 'reject' });
    expect(labels(strict.safeCheck(input))).toEqual(['other:unknown']);
    const worded = prepared({ a: 'integer' }, { messages: { 'a.integer': '{:name} has {:size}' } });
    expect(worded.safeCheck(input).errors.first()).toBe('Ann has 10');
  });

  test('each row compares its own days', () => {
    const stays = make({ rules: { '*.to': 'date|after:*.from', '*.from': 'date_format:Y-m-d' } });
    const [early, late] = ['2031-01-31', '2031-02-01'];
    const rows = [
      { from: early, to: late },
      { from: late, to: early },
      { from: early, to: early },
    ];
    expect(labels(stays.safeCheck(rows))).toEqual(['1.to:after', '2.to:after']);
  });

  test.each([
    ['*', ['x'], '0'],
    ['a.*', { a: ['x'] }, 'a.0'],
    ['*.b', { k: { b: 'x' } }, 'k.b'],
    ['a.*.b.c', { a: [{ b: { c: 'x' } }] }, 'a.0.b.c'],
    ['a.*.*', { a: [{ k: 'x' }] }, 'a.0.k'],
  ])('a custom rule on %s is told its path', (field, data, path) => {
    const inner = make({ rules: { [field]: [(name) => name === path] } });
    expect(labels(inner.safeCheck(data))).toEqual([]);
    expect(labels(make({ rules: { 'rows.*': [inner] } }).safeCheck({ rows: [data] }))).toEqual([]);
  });
});
