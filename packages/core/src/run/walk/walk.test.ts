import { beforeEach, describe, expect, test } from 'vitest';
import { configure, UploadedFile, Validator } from '../../index.js';
import { failures, labels, laravelFailures, make } from '../../kit.test-support.js';

describe.each([false, true])('with codegen %s', (codegen) => {
  beforeEach(() => configure({ codegen }));

  test.each([
    [
      { rows: 'required', 'rows.*.sku': 'string' },
      { rows: [{ sku: 'a', cost: 0 }] },
      { rows: [{ sku: 'a' }] },
    ],
    [{ 'rows.*.n': 'integer' }, { rows: [{ x: 1 }, null, { n: 2 }] }, { rows: [{}, {}, { n: 2 }] }],
    [{ 'tags.*': 'string' }, { tags: [] }, { tags: [] }],
    [{ 'title.*': 'string' }, { title: { en: 'a' } }, { title: { en: 'a' } }],
    [
      { u: 'array:a,[b]', 'u.a': 'integer' },
      { u: { a: 1, b: { c: 2 } } },
      { u: { a: 1, b: { c: 2 } } },
    ],
    [{ 'a\\.b': 'required' }, { 'a.b': 1, a: { b: 2 } }, { 'a.b': 1 }],
    [
      { n: 'nullable|integer', s: 'nullable|string' },
      { n: ' ', s: '' },
      { n: null, s: '' },
    ],
    [{ title: 'sometimes|string' }, { title: undefined }, {}],
    [{ '*.a': 'required' }, [{ a: 1, b: 2 }], [{ a: 1 }]],
    [{ a: 'exclude_if:b,1|string', b: 'integer' }, { a: '', b: 1 }, { b: 1 }],
    [{ city: 'required' }, Object.assign(Object.create(null), { city: 'x' }), { city: 'x' }],
    [{ 'a.length': 'integer' }, { a: [] }, { a: [] }],
  ])('%j keeps only what is declared of %j', (rules, data, output) => {
    expect(make({ rules }).check(data)).toStrictEqual(output);
  });

  test.each([
    [{ 'addr.zip': 'required' }, { addr: null }, ['addr.zip:required']],
    [{ 'addr.zip': 'required' }, { addr: 5 }, ['addr.zip:required']],
    [{ rows: 'required', 'rows.*.sku': 'string' }, { rows: 'x' }, ['rows:array']],
    [{ 'addr.zip': 'string' }, { addr: [1] }, ['addr:array']],
    [{ note: 'required_if:gift,true' }, { gift: true }, ['note:required_if']],
    [{ title: 'sometimes|string' }, { title: null }, ['title:filled']],
    [{ a: 'required' }, Object.create({ a: 1 }), ['a:required']],
    [{ toString: 'required' }, {}, ['toString:required']],
    [{ a: 'required' }, undefined, ['a:required']],
    [{ a: 'string' }, 'text', [':array']],
    [{ a: 'string' }, null, [':array']],
    [{ a: 'string' }, [], [':array']],
    [{ a: 'string' }, new Date(0), [':array']],
    [{ 'n.*': 'integer', 'n.0': 'min:5' }, { n: [3, 'x'] }, ['n.1:integer', 'n.0:min']],
    [
      { 'r.*.a': 'required', 'r.*.b': 'required' },
      { r: [{}, {}] },
      ['r.0.a:required', 'r.1.a:required', 'r.0.b:required', 'r.1.b:required'],
    ],
    [
      { doc: 'required' },
      { doc: new UploadedFile({ name: 'a', size: 1, truncated: true }) },
      ['doc:file'],
    ],
  ])('%j refuses %j', (rules, data, expected) => {
    expect(failures(rules, data)).toEqual(expected);
  });

  test('a polluted Object.prototype supplies no field', () => {
    const validator = make({ rules: { role: 'required' } });
    for (let use = 0; use < 5000; use++) validator.safeCheck({});
    Object.prototype.role = 'admin';
    const result = validator.safeCheck({});
    delete Object.prototype.role;
    expect(labels(result)).toEqual(['role:required']);
  });

  test('special keys are plain data in the output and in errors', () => {
    const data = JSON.parse('{"__proto__":{"constructor":"x","*":1,"a.b":2,"\\"":3}}');
    const output = make({ rules: { '__proto__.*': 'required' } }).check(data);
    expect(JSON.stringify(output)).toBe(JSON.stringify(data));
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
    const { errors } = make({
      rules: { ['__proto__']: 'string', constructor: 'required' },
    }).safeCheck(data);
    expect(Object.keys(errors.toObject())).toEqual(['__proto__', 'constructor']);
  });

  test('the output shares no container with the input', () => {
    const data = { meta: { list: [1] } };
    make({ rules: { meta: 'array' } })
      .check(data)
      .meta.list.push(2);
    expect(data.meta.list).toEqual([1]);
  });

  test('a list that is too long gets one error, and its rows none', () => {
    const rows = Array.from({ length: 10_000 }, () => ({ n: 'x' }));
    expect(failures({ rows: 'array|max:50', 'rows.*.n': 'integer' }, { rows })).toEqual([
      'rows:max',
    ]);
  });

  test('the dialects differ on letters, listed keys, filled and bail', () => {
    const rules = { a: 'alpha', b: 'array:x,y', c: 'string', d: 'email|min:5' };
    const data = { a: 'é', b: { x: 1 }, c: '', d: 'x' };
    expect(failures(rules, data)).toEqual(['a:alpha', 'b:array', 'c:filled', 'd:email']);
    expect(laravelFailures(rules, data)).toEqual(['d:email', 'd:min']);
    expect(failures(rules, data, { filled: false, bail: false })).toEqual([
      'a:alpha',
      'b:array',
      'd:email',
      'd:min',
    ]);
    configure({ dialect: 'w7' });
    expect(laravelFailures(rules, data)).toEqual(failures(rules, data));
  });

  test('unknown keys are reported at every depth, but not a twin', () => {
    const rules = { pass: 'confirmed', 'rows.*.n': 'integer', free: 'array' };
    const data = {
      x: 1,
      pass: 'p',
      pass_confirmation: 'p',
      rows: [{ n: 1, y: 2 }],
      free: { z: 1 },
    };
    expect(failures(rules, data, { unknownKeys: 'reject' }).sort()).toEqual([
      'rows.0.y:unknown',
      'x:unknown',
    ]);
  });

  test('stopOnFirstFailure reports the first field in the order of the rules', () => {
    const later = [];
    const rules = {
      'a.x': 'string',
      b: 'email|min:9',
      'a.y': 'required',
      c: [() => later.push(1) > 0],
    };
    expect(Validator.make({ b: 'x', c: 1 }, rules).stopOnFirstFailure().failed()).toEqual({
      b: ['email', 'min'],
    });
    expect(later).toEqual([]);
  });

  describe('limits', () => {
    const cyclic = { list: [] };
    cyclic.list.push(cyclic, cyclic);
    let deep = [];
    for (let depth = 0; depth < 100_000; depth++) deep = [deep];

    test.each(['array', 'same:b', 'different:b', 'contains:x', 'distinct', 'in_array:b.*'])(
      '%s ends on deep and cyclic data',
      (rule) => {
        for (const value of [cyclic, deep]) {
          const { errors } = make({ rules: { a: rule } }).safeCheck({ a: value, b: value });
          expect(errors.issues).toMatchObject([{ rule: 'limit', params: ['maxDepth', '64'] }]);
          expect(errors.first()).toContain('maxDepth');
        }
      },
    );

    test('undeclared data is not walked', () => {
      expect(make({ rules: { a: 'integer' } }).check({ a: 1, deep, cyclic })).toEqual({ a: 1 });
    });

    test.each([{ 'a.*': 'integer' }, { a: 'array' }])(
      'too many values are one error under %j',
      (rules) => {
        const { errors } = make({ rules: { first: 'required', ...rules } }).safeCheck({
          a: new Array(250_001).fill(1),
        });
        expect(errors.issues).toMatchObject([{ rule: 'limit', params: ['maxValues', '250000'] }]);
      },
    );

    test('the check stops after maxErrors', () => {
      const data = { a: new Array(1000).fill('x') };
      expect(failures({ 'a.*': 'integer' }, data)).toHaveLength(100);
      configure({ limits: { maxErrors: 3 } });
      expect(failures({ 'a.*': 'integer' }, data)).toHaveLength(3);
    });
  });
});
