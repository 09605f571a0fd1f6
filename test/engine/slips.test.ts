import {
  BaseRule,
  ProcessorExecCond,
  ProcessorOptions,
  ProcessorParams,
  ProcessorValueType,
  Rule,
  Validate,
  ValidateRuntimeException,
} from '@scenegate/core';
import { describe, expect, test } from 'vitest';

const defined = (definition) => new (Validate.define(definition))();
const classic = (fields) => Object.assign(new (class extends Validate {})(), fields);
const { WHEN_EMPTY, WHEN_EXIST } = ProcessorExecCond;

function expectMistake(definition, text) {
  const start = () => defined(definition).safeCheck({});
  expect(start).toThrow(ValidateRuntimeException);
  expect(start).toThrow(text);
}

describe.each(['preprocessors', 'postprocessors'])('%s', (kind) => {
  const using = (e) => ({ rules: { e: 'string' }, [kind]: { e } });
  const [trim, lower] = [(text) => text.trim(), (text) => text.toLowerCase()];

  test.each([
    [['trim', 'strtolower'], 'robert'],
    [[trim, lower], 'robert'],
    [['trim', lower, 'ucfirst'], 'Robert'],
    [[trim, 'strtolower', WHEN_EXIST], 'robert'],
    [['trim', 'strtolower', WHEN_EMPTY], ' roBert '],
    [['trim', ['rtrim', 't']], 'roBer'],
    [[ProcessorOptions.MULTIPLE, ['trim', 'strtolower'], 'ucfirst'], 'Robert'],
    [['trim', ' r'], 'oBert'],
    [['trim', ProcessorParams.Value, ' trim'], 'oBe'],
    [['trimm', ProcessorValueType.VALUE], 'trimm'],
    [['Anonymous', WHEN_EMPTY], ' roBert '],
  ])('list %# runs as written', (written, e) => {
    expect(defined(using(written)).check({ e: ' roBert ' })).toEqual({ e });
  });

  test.each([
    ['trimm', 'Did you mean "trim"?'],
    ['toLowerCase', 'Did you mean "strtolower"?'],
    [['trimm', WHEN_EXIST], 'Did you mean "trim"?'],
    [['trim', 'strtolowr'], 'Did you mean "strtolower"?'],
    [[trim, 'toUpperCase'], 'Did you mean "strtoupper"?'],
    [['trim', 'slugify'], 'Unknown processor "slugify"'],
    ['fixed text', 'ProcessorValueType.VALUE'],
  ])('name %# is a mistake', (written, text) => expectMistake(using(written), text));

  test('a method is a name too', () => {
    class Shout extends Validate.define(using(['trim', 'shout'])) {
      shoutProcessor = (text) => `${text}!`;
    }
    expect(new Shout().check({ e: ' a ' })).toEqual({ e: 'a!' });
  });

  test('class fields read arguments and literal text', () => {
    expect(classic(using(['trim', 'strtolower'])).check({ e: 'robin' })).toEqual({ e: 'bin' });
    expect(classic(using('trimm')).check({ e: 'a' })).toEqual({ e: 'trimm' });
  });
});

test.each(['floor', 'explode', { value: 'trim', any: true }])('the default %j is text', (s) => {
  const validator = defined({ rules: { s: 'string' }, defaults: { s } });
  expect(validator.check({})).toEqual({ s: s.value ?? s });
});

describe('a rule that names another field', () => {
  const rules = { kind: 'string', old: 'string', a: 'string', password: 'string', lo: 'integer' };

  test.each([
    ['required_if:knid,co', 'kind'],
    ['different:odl', 'old'],
    ['required_with:kind,aa', 'a'],
    ['exclude_unless:knid,co', 'kind'],
    ['same:pasword', 'password'],
    ['integer|gte:low', 'lo'],
    ['same:ship.ctiy', 'ship.city'],
    ['same:shpi.city', 'ship.city'],
  ])('%s is a mistake', (x, meant) => {
    const ship = Validate.define({ rules: { city: 'string' } });
    expectMistake({ rules: { ...rules, ship, x } }, `Did you mean "${meant}"?`);
  });

  test('in a row', () => {
    const rows = { 'r.*.kind': 'string', 'r.*.vat': 'required_if:r.*.knid,co' };
    expectMistake({ rules: rows }, 'Did you mean "r.*.kind"?');
  });

  test.each(['tenant', 'id', 'line2', 'codes'])('%s may come from elsewhere', (other) => {
    const validator = defined({
      rules: { ids: 'list', line1: 'string', code: `required_with:${other}` },
    });
    expect(validator.safeCheck({}).success).toBe(true);
    expect(validator.safeCheck({ [other]: 1 }).success).toBe(false);
  });

  test('class fields may name any field', () => {
    expect(classic({ rules: { ...rules, x: 'same:pasword' } }).check({})).toEqual({});
  });
});

describe('a custom rule', () => {
  const notAdmin = (value) => value !== 'admin';
  class NotAdmin extends BaseRule {
    passes(value) {
      return value !== 'admin';
    }
  }

  test.each([
    { rules: { a: [notAdmin] } },
    { rules: { a: [Number.isInteger] } },
    { rules: { a: [NotAdmin] } },
    { rules: { a: [Rule.anyOf([[notAdmin], 'email'])] } },
    { rules: { a: 'not_admin' }, customRules: { notAdmin } },
    { rules: { a: 'string' }, scenes: { s: { append: { a: [notAdmin] } } } },
  ])('with one parameter is a mistake (%#)', (one) => expectMistake(one, 'second argument'));

  test.each([(_, value = '') => value === 'a', (_, ...rest) => rest[0] === 'a', () => true])(
    'may have a default, a rest or no parameter (%#)',
    (rule) => expect(defined({ rules: { a: [rule] } }).check({ a: 'a' })).toEqual({ a: 'a' }),
  );

  test('of a class field may have one', () => {
    expect(classic({ rules: { a: [notAdmin] } }).check({ a: 'a' })).toEqual({ a: 'a' });
  });
});

describe('a constant default', () => {
  test.each([
    ['integer', 'one', 'integer'],
    ['integer|min:1', 0, 'min'],
    ['integer|between:1,5', 6, 'between'],
    ['in:a,b', 'c', 'in'],
    ['integer|not_in:0', 0, 'not_in'],
    ['string', 1, 'string'],
    ['string|max:2', 'abc', 'max'],
    ['boolean', 'no', 'boolean'],
    ['email', 'nobody', 'email'],
    ['date', 'never', 'date'],
    ['list', 'a', 'list'],
  ])('that %s refuses is a mistake', (a, value, rule) => {
    expectMistake({ rules: { a }, defaults: { a: value } }, `its own rule "${rule}"`);
  });

  test.each([
    { rules: { a: 'integer' }, defaults: { a: ' 1' }, preprocessors: { a: 'trim' } },
    { rules: { a: 'required', 'a.b': 'integer' }, defaults: { a: {}, 'a.b': 1 } },
    { rules: { a: 'nullable|integer' }, defaults: { a: '' } },
    { rules: { a: 'in:a,b|confirmed' }, defaults: { a: 'a' } },
    { rules: { a: 'integer|gte:b', b: 'integer' }, defaults: { a: 1 } },
    { rules: { a: 'accepted' }, defaults: { a: false } },
    { rules: { a: 'integer' }, defaults: { a: 1 }, scenes: { s: { append: { a: 'min:2' } } } },
  ])('that may be meant is kept (%#)', (one) => {
    expect(() => defined(one).safeCheck({})).not.toThrow();
  });
});

test.each([
  [{ a: 'between:10,1' }, 'Write "between:1,10"'],
  [{ a: 'digits_between:4,2' }, 'Write "digits_between:2,4"'],
  [{ 'tags[]': 'string' }, 'Write "tags.*"'],
  [{ 'rows[][sku]': 'string' }, 'Write "rows.*.sku"'],
  [{ a: 'enum:a,b' }, 'write "in:a,b"'],
])('%j is a mistake', (rules, text) => expectMistake({ rules }, text));
