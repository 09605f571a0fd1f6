// Programs that worked in a release, and that its manual did not happen to show.
import { configure, RuleManager, UploadedFile, Validate, Validator } from '@scenegate/core';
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

test.each(['ofd', 'ipa', 'sketch', 'vue'])('mimes:pdf,%s starts', async (other) => {
  const upload = (text) => {
    const buffer = new TextEncoder().encode(text);
    return { doc: new UploadedFile({ name: `a.${other}`, size: buffer.length, buffer }) };
  };
  const validator = Validate.make({ doc: `mimes:pdf,${other}` });
  expect((await validator.safeCheckAsync(upload('%PDF-1.4\n%%EOF\n'))).success).toBe(true);
  expect((await validator.safeCheckAsync(upload('text'))).success).toBe(false);
  expect(warnings).toEqual([expect.stringContaining(`"${other}"`)]);
});

test.each(['jgp', 'pfd', 'jepg', 'xslx', 'pdff'])('mimes:%s is a slip', (slip) => {
  expect(() => Validate.make({ doc: `mimes:${slip}` }).check({})).toThrow('Did you mean');
});

test('a back reference to an optional group starts', () => {
  const validator = Validate.make({ a: ['regex:/^\\d{3}([-. ])?\\d{3}\\1\\d{4}$/'] });
  expect(passes(validator, { a: '555-123-4567' })).toBe(true);
  expect(passes(validator, { a: '555-123.4567' })).toBe(false);
  expect(warnings).toEqual([expect.stringContaining('may not have matched')]);
});

test("a table may have a PHP class's name, for a Database that knows it", async () => {
  const lookUp = async ({ table, probes }) => probes.map(() => table === 'App\\User');
  configure({ database: { lookUp } });
  expect(await Validate.make({ a: 'exists:App\\User' }).checkAsync({ a: 1 })).toEqual({ a: 1 });
  expect(warnings).toEqual([expect.stringContaining("Write the table's name")]);
});

test('a rule whose inner function is called "fail" starts', () => {
  const rule = (_, value, fail) => fail.length === 0 && [Number].every((fail) => fail(value) === 1);
  const validator = Validate.make({ a: [rule] });
  expect([1, 2].map((a) => passes(validator, { a }))).toEqual([true, false]);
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
