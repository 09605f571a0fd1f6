import { expect, test, vi } from 'vitest';
import { AndRule, BaseRule, configure, RuleInfo, Validate, ValidateException } from '../index.js';
import { failures, firstMessage, labels, make } from '../kit.test-support.js';

class Length extends BaseRule {
  message = ':attribute needs %d bytes';
  constructor(size = '1') {
    super();
    this.size = Number(size);
    this.messageParams = [size];
  }
  passes(_, value) {
    return value.length === this.size;
  }
}

test.each([1, 'true', {}, undefined, null])('only true passes, not %j', (result) => {
  expect(failures({ a: [() => result] }, { a: 1 })).toEqual(['a:custom']);
});

test('a rule class works by name, as a class, as an instance and alone', () => {
  configure({ rules: { byteLength: Length } });
  const { errors } = make({
    rules: { a: 'byte_length:3', b: [Length], c: [new Length(4)] },
  }).safeCheck({ a: 'xx', b: 'xx', c: 'xx' });
  expect(errors.all()).toEqual(['a needs 3 bytes', 'b needs 1 bytes', 'c needs 4 bytes']);
  expect(errors.issues[0].rule).toBe('byte_length');
  expect([Length.make(2).check('xx'), Length.make().check('xx')]).toEqual([true, false]);
});

test('every form of extension is called', () => {
  class Checks {
    static fixed = (_, value) => value === 's';
    own(_, value) {
      return value === 'o';
    }
    validate(_, value) {
      return value === 'v';
    }
    replace(message, field, rule, params) {
      return `${message} ${field} ${rule} ${params}`;
    }
  }
  const validator = make({ rules: { a: 'one:1,2', b: 'two', c: 'three' } })
    .extend('one', [Checks, 'fixed'], 'Bad')
    .extend('two', [Checks, 'own'])
    .extend('three', Checks)
    .extendReplacer('one', Checks);
  expect(labels(validator.safeCheck({ a: 's', b: 'o', c: 'v' }))).toEqual([]);
  expect(validator.safeCheck({ a: 'x', b: 'x' }).errors.all()).toEqual([
    'Bad a one 1,2',
    'b is not valid.',
  ]);
  expect(() => make({ rules: { a: 'one' } }).check({})).toThrow('Unknown rule');
});

test('a static extension and replacer reach a validator that is already in use', () => {
  const validator = make({ rules: { a: 'owner' } });
  Validate.extend('owner', (_, value) => value === 'owner', 'Owners only');
  expect(validator.safeCheck({ a: 'guest' }).errors.all()).toEqual(['Owners only']);
  Validate.extendReplacer('owner', (message, field) => `${message}: ${field}`);
  expect(validator.safeCheck({ a: 'guest' }).errors.all()).toEqual(['Owners only: a']);
});

test('implicit rules run on nothing, and replace filled', () => {
  class Always extends BaseRule {
    implicit = true;
    passes(_, value) {
      return value === '';
    }
  }
  Validate.extendImplicit('foo', (_, value) => value === '');
  expect(failures({ a: 'foo', b: [Always], c: [() => false] }, {})).toEqual(['a:foo', 'b:always']);
  expect(failures({ a: 'foo', b: [Always] }, { a: '', b: '' })).toEqual([]);
});

test('a dependent rule gets its wildcards filled, whatever the keys', () => {
  const validator = make({ rules: { '*.email': 'contains:*.provider' } });
  validator.extendDependent('contains', (_, value, [other], run) =>
    value.includes(run.getData(other)),
  );
  const good = { email: 'a@qq.com', provider: 'qq.com' };
  expect(
    labels(validator.safeCheck({ 'a.b': good, '*': good, c: { ...good, provider: 'x' } })),
  ).toEqual(['c.email:contains']);
});

test("a validator's rule wins over a built-in, and a built-in over a global one", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  configure({ rules: { email: () => true } });
  expect(failures({ a: 'email' }, { a: 'x' })).toEqual(['a:email']);
  expect(failures({ a: 'email' }, { a: 'x' }, { ruleEmail: () => true })).toEqual([]);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});

test('a method rule has a default message, and may return a key', () => {
  const definition = {
    rules: { a: 'checkLogin' },
    ruleMessages: { check_login: 'default' },
    messages: { 'login.scalar': 'keyed :attribute' },
    ruleCheckLogin: (_, value) =>
      value !== 1 && (Array.isArray(value) ? 'login.scalar' : 'returned'),
  };
  expect([1, [1], 2].map((a) => firstMessage(definition, { a }))).toEqual([
    'default',
    'keyed a',
    'returned',
  ]);
  expect(firstMessage({ ...definition, messages: { 'a.checkLogin': 'own' } }, { a: 2 })).toBe(
    'own',
  );
});

test('RuleInfo checks the parameters and words the message', () => {
  class Words extends BaseRule {
    passes = () => false;
  }
  RuleInfo(['max', '[min]'], ':attribute: %{min} to %{max}', 'Counts words')(Words);
  configure({ rules: { words: Words } });
  expect(firstMessage({ rules: { a: 'words:5,2' } }, { a: 1 })).toBe('a: 2 to 5');
  expect(() => failures({ a: 'words' }, {})).toThrow('words:max,[min]');
  expect(make({ rules: { a: 'words:5' } }).toJsonSchema().properties.a.description).toContain(
    'Counts words',
  );
});

test('groups, or and AndRule', () => {
  const groups = {
    handle: ['alpha_num', 'min:5'],
    either: 'alpha|chs',
    fixed: 'in:admin123,root520',
    chinese: new AndRule(['chs', 'min:2', 'max:4']),
    email: 'email|max:9',
  };
  const passes = (rule) => (a) =>
    failures({ a: rule }, { a }, { groups, regex: { number: '/^\\d+$/' } }).length === 0;
  expect(['abcde', 'abc'].map(passes('handle'))).toEqual([true, false]);
  expect(
    ['虞灪', 'abc', 'root520', '18899996666', 'a1'].map(passes('or:fixed,either,mobile')),
  ).toEqual([true, true, true, true, false]);
  expect(['虞灪', '虞'].map(passes('or:chinese'))).toEqual([true, false]);
  expect(['a@b.cd', 'long@b.com'].map(passes('email'))).toEqual([true, false]);
  expect(['12', 'a'].map(passes('regex:number'))).toEqual([true, false]);
});

test('the exception is chosen by the first error', () => {
  class Named extends ValidateException {}
  class Other extends Error {}
  const rules = { name: 'required', age: 'required|integer' };
  const thrown = (exceptions, data) => {
    try {
      make({ rules, exceptions }).check(data);
    } catch (error) {
      return error;
    }
  };
  const pairs = [[Named, ['name', 'age.required']]];
  expect(thrown(pairs, {})).toMatchObject({
    name: 'Named',
    status: 422,
    attribute: 'name',
    message: 'name is required.',
  });
  expect(thrown(pairs, { name: 1 })).toBeInstanceOf(Named);
  expect(thrown(pairs, { name: 1, age: 'x' }).constructor).toBe(ValidateException);
  configure({ exception: Other });
  expect(thrown(pairs, { name: 1, age: 'x' })).toBeInstanceOf(Other);
  expect(thrown(Named, { name: 1, age: 'x' })).toBeInstanceOf(Named);
});
