// Programs that worked in a release, and that its manual did not happen to show.
import { RuleManager, Validate, Validator } from '@scenegate/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

let warnings = [];
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
});
afterEach(() => vi.restoreAllMocks());

const passes = (validator, data) => validator.safeCheck(data).success;

describe.each([false, true])("a borrower's own names win (initial: %s)", (initial) => {
  class Shared extends RuleManager {
    rules = { a: 'free', b: 'regex:code', c: 'or:free,email', d: 'or:id,email', e: 'even' };
    regex = { code: '/^shared$/' };
    groups = { id: ['integer'] };
    ruleFree = (_, value) => value === 'shared';
    ruleEven = (_, value) => value % 2 === 0;
  }
  class Admin extends Validate {
    regex = { code: '/^admin$/' };
    groups = { id: ['alpha', 'uuid'] };
    ruleFree(_, value) {
      return value === 'admin';
    }
  }

  test.each([
    ['a', 'admin', 'shared'],
    ['b', 'admin', 'shared'],
    ['c', 'admin', 'shared'],
    ['d', 'admin', '12'],
    ['e', 2, 3],
  ])('%s takes %s and not %s', (field, good, bad) => {
    const admin = Admin.make(...Shared.get(null, initial));
    expect([good, bad].map((one) => passes(admin, { [field]: one }))).toEqual([true, false]);
  });

  test('also one that it gains afterwards', () => {
    const later = Validate.make(...Shared.get(null, initial));
    expect(passes(later, { a: 'shared' })).toBe(true);
    later.extend('free', (_, value) => value === 'later');
    expect(passes(later, { a: 'later', c: 'later', e: 2 })).toBe(true);
    expect(passes(later, { a: 'shared' })).toBe(false);
  });
});

describe('a validator with a method "passes"', () => {
  class Even extends Validate {
    rules = { n: 'required|integer' };
    passes(_attribute, n) {
      return this.safeCheck({ n }).success && n % 2 === 0;
    }
  }

  test.each([[Even], [new Even()]])('is a custom rule (%#)', (rule) => {
    const validator = Validate.make({ a: ['required', rule] });
    expect(validator.check({ a: 2 })).toEqual({ a: 2 });
    expect(passes(validator, { a: 3 })).toBe(false);
  });

  const rules = { n: 'required|integer' };
  class WithHelper extends Validate {
    rules = rules;
    passes = (data) => this.safeCheck(data).success;
  }
  class Defined extends Validate.define({ rules }) {
    passes = (data, options) => this.safeCheck(data, options).success;
  }
  class Laravel extends Validator {
    rules = rules;
  }

  test.each([WithHelper, Defined, Laravel])('is nested where that is no rule (%#)', (inner) => {
    const validator = Validate.make({ a: [inner] });
    expect(validator.check({ a: { n: 1, junk: 1 } })).toEqual({ a: { n: 1 } });
    expect(passes(validator, { a: { n: 'x' } })).toBe(false);
  });
});

describe('a name that a subclass has taken', () => {
  const withMethod = (Base, name, method) => {
    class Own extends Base {}
    Own.prototype[name] = method;
    return Own;
  };

  // biome-ignore format: a table
  test.each([
    'filters', 'defaults', 'casts', 'preprocessors', 'postprocessors', 'messages', 'attributes',
    'ruleMessages', 'scenes', 'groups', 'regex', 'events', 'customRules', 'descriptions', 'examples',
    'data', 'withException', 'define', 'union',
  ])('%s may be a helper', (name) => {
    const helper = (one) => one;
    const rules = { a: 'required|integer' };
    const validator = withMethod(Validate, name, helper).make(rules);
    expect(validator.check({ a: 1 })).toEqual({ a: 1 });
    expect(passes(validator, { a: 'x' })).toBe(false);
    expect(validator[name]).toBe(helper);
    expect(withMethod(Validator, name, helper).make({ a: 'x' }, rules).fails()).toBe(true);
    expect(warnings).toEqual([]);
  });

  test("one in PHP's style gets a warning, once", () => {
    const Own = withMethod(Validate, 'defaults', () => ({ a: 1 }));
    expect(Own.make({ a: 'integer' }).check({})).toEqual({});
    expect(Own.make({ b: 'integer' }).check({})).toEqual({});
    expect(warnings).toEqual([expect.stringContaining('Own: "defaults" is a function')]);
  });

  test('a function for a part of a definition is still a mistake', () => {
    expect(() => Validate.define({ rules: {}, filters: () => ({}) })).toThrow('is a function');
  });
});

test('unknownKeys may be null', () => {
  const validator = Object.assign(Validate.make({ a: 'integer' }), { unknownKeys: null });
  expect(validator.check({ a: 1, b: 2 })).toEqual({ a: 1 });
});

test('getBySceneName and getRules can be given to map', () => {
  class Shared extends RuleManager {
    rules = { a: 'required|email', b: 'integer|min:1' };
    scenes = { one: ['a'], two: ['b'] };
  }
  const lists = [{ a: ['required', 'email'] }, { b: ['integer', 'min:1'] }];
  expect(['one', 'two'].map(Shared.getBySceneName, Shared).map(([rules]) => rules)).toEqual(lists);
  const shared = new Shared();
  expect(['a', 'b'].map(shared.getRules, shared)).toEqual(lists);
  expect(Shared.getBySceneName('two', true)[0]).toEqual({ b: 'integer|min:1' });
});
