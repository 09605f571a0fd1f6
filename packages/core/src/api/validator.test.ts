import { expect, test, vi } from 'vitest';
import { Validate, ValidateException, ValidateRuntimeException, Validator } from '../index.js';
import { failures, make } from '../kit.test-support.js';

/** The warnings of some work. */
function warningsOf(work) {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  work();
  const texts = spy.mock.calls.join('\n');
  spy.mockRestore();
  return texts;
}

test.each(['rules', 'messages', 'attributes', 'data', 'scenes', 'casts'])(
  'a method %s() gets a warning',
  (name) => {
    class Form extends Validator {
      [name]() {
        return {};
      }
    }
    const work = () => expect(Form.make(undefined, { a: 'required' }).fails()).toBe(true);
    expect(warningsOf(work)).toContain(`"${name}"`);
  },
);

test('so does a function in a field, in any validator', () => {
  class Arrow extends Validator {
    rules = () => ({ a: 'required' });
  }
  const advice = 'is read only as a field';
  expect(warningsOf(() => Arrow.make({}).passes())).toContain(advice);
  expect(warningsOf(() => make({ rules: () => ({}) }).check({}))).toContain(advice);
  expect(warningsOf(() => Validate.make({}).setRules(() => ({})))).toContain(advice);
});

test('so do no rules from anywhere', () => {
  class Scened extends Validator {
    sceneAdd(scene) {
      scene.append('a', 'required');
    }
  }
  const fine = () => {
    expect(Validator.make({ a: 1 }, {}).validate()).toEqual({});
    expect(Validator.make({}).setRules({ a: 'required' }).fails()).toBe(true);
    expect(Scened.make({}).withScene('add').fails()).toBe(true);
  };
  expect(warningsOf(fine)).toBe('');
  expect(warningsOf(() => Validator.make({}).passes())).toContain('Validator has no rules');
  expect(warningsOf(() => Scened.make({}).validate())).toContain('Scened has no rules');
});

test('withException picks the class for this validator alone', async () => {
  class Forbidden extends ValidateException {}
  class Form extends Validator {
    rules = { a: 'required' };
    exceptions = RangeError;
  }
  const validator = Form.make({}).withException(Forbidden);
  expect(() => validator.validate()).toThrow(Forbidden);
  await expect(validator.validateAsync()).rejects.toMatchObject({
    name: 'Forbidden',
    attribute: 'a',
  });
  expect(() => Form.make({}).validate()).toThrow(RangeError);
  expect(Form.make({ a: 1 }).withException(Error).validate()).toEqual({ a: 1 });
  for (const wrong of [undefined, 'Forbidden', Date])
    expect(() => validator.withException(wrong)).toThrow(ValidateRuntimeException);
});

test.each([
  (_, value, fail) => {
    if (value !== 1) fail('No.');
  },
  async (_, value, $fail) => {
    if (value !== 1) $fail('No.');
  },
  (_, value, refuse) => {
    if (value !== 1) refuse('No.');
  },
  async (_, value, refuse) => {
    if (value !== 1) refuse('No.');
  },
  class {
    validate(_, value, fail) {
      if (value !== 1) fail('No.');
    }
  },
])("a rule in Laravel's $fail style is explained, for good data and bad: %#", async (rule) => {
  for (const a of [1, 2])
    await expect(Validator.make({ a }, { a: [rule] }).passesAsync()).rejects.toThrow(
      'Return true to pass',
    );
});

test('a rule whose inner function reuses the name of its third argument still works', () => {
  const rule = (_, value, n) => n.length === 0 && [Number].every((n) => n(value) === 1);
  expect([1, 2].map((a) => failures({ a: [rule] }, { a }).length)).toEqual([0, 1]);
});
