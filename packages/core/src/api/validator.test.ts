import { expect, test } from 'vitest';
import { Validate, ValidateException, ValidateRuntimeException, Validator } from '../index.js';
import { failures, make } from '../kit.test-support.js';

test.each(['rules', 'messages', 'attributes', 'data', 'scenes', 'casts'])(
  'a method %s() is a mistake',
  (name) => {
    class Parent extends Validator {
      rules = { a: 'required' };
    }
    for (const Base of [Validator, Parent]) {
      class Form extends Base {
        [name]() {
          return {};
        }
      }
      expect(() => Form.make({}).passes()).toThrow(ValidateRuntimeException);
      expect(() => Form.make({}, { a: '' }, {}, {}).passes()).toThrow(`"${name}"`);
    }
  },
);

test('so is a function in a field, in any validator', () => {
  class Form extends Validator {
    rules = () => ({ a: 'required' });
  }
  expect(() => Form.make({}, {}).passes()).toThrow('must be a field');
  expect(() => make({ rules: () => ({}) }).check({})).toThrow('must be a field');
  expect(() => Validate.make(() => ({}))).toThrow('must be a field');
});

test('no rules from anywhere is a mistake', async () => {
  class Scened extends Validator {
    sceneAdd(scene) {
      scene.append('a', 'required');
    }
  }
  expect(() => Validator.make({}).passes()).toThrow('has no rules');
  await expect(Scened.make({}).validateAsync()).rejects.toThrow('has no rules');
  expect(Validator.make({ a: 1 }, {}).validate()).toEqual({});
  expect(Validator.make({}).setRules({ a: 'required' }).fails()).toBe(true);
  expect(Scened.make({}).withScene('add').fails()).toBe(true);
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
