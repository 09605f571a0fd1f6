import { expect, test, vi } from 'vitest';
import {
  BaseRule,
  Rule,
  Validate,
  ValidateEvent,
  ValidateRuntimeException,
  Validator,
} from '../index.js';
import { labels, make } from '../kit.test-support.js';

const later = (value, ms = 0) => new Promise((resolve) => setTimeout(resolve, ms, value));

test.each([
  ['an async rule, even on an absent field', { rules: { b: [async () => true] } }],
  ['a rule that gives a promise', { rules: { a: [() => Promise.resolve(true)] } }],
  ['a rule that rejects', { rules: { a: [() => Promise.reject(new Error('unseen'))] } }],
  ['a processor', { rules: { a: '' }, filters: { a: async () => 1 } }],
  ['a cast', { rules: { a: '' }, casts: { a: async () => 1 } }],
  ['a condition', { rules: { a: [Rule.excludeIf(async () => true)] } }],
  ['a database rule', { rules: { b: 'exists:users' } }],
])('a synchronous check refuses %s', (_, definition) => {
  expect(() => make(definition).safeCheck({ a: 1 })).toThrow(ValidateRuntimeException);
});

test('a slow rule runs once a value, in order, and not after a failure', async () => {
  const calls = [];
  const rule = (name, wait) => (field, value) => {
    calls.push(`${name} ${field}`);
    return wait ? later(value !== 'bad') : true;
  };
  const rules = {
    list: [rule('parent', true)],
    'list.*': [rule('a'), rule('b', true), rule('c', true), 'min:3'],
  };
  const result = await make({ rules }).safeCheckAsync({ list: ['ok', 'bad'] });
  expect(labels(result)).toEqual(['list.0:min', 'list.1:custom']);
  expect(calls).toEqual([
    'parent list',
    'a list.0',
    'b list.0',
    'a list.1',
    'b list.1',
    'c list.0',
  ]);
});

test('async rules work inside or and anyOf', async () => {
  const validator = make({
    rules: { a: 'or:slow,email', b: [Rule.anyOf([['slow', 'min:9'], ['integer']])] },
  });
  validator.extend('slow', async (_, value) => value === 'yes');
  expect(labels(await validator.safeCheckAsync({ a: 'yes', b: 'yes' }))).toEqual(['b:any_of']);
  expect(labels(await validator.safeCheckAsync({ a: 'no', b: 5 }))).toEqual(['a:or']);
});

test("an error from a user's code passes through unchanged", async () => {
  const error = new Error('mine');
  const explode = () => {
    throw error;
  };
  const definitions = [
    { rules: { a: [explode] } },
    { rules: { a: [async () => explode()] } },
    { rules: { a: '' }, preprocessors: { a: explode } },
    { rules: { a: '' }, casts: { a: explode } },
    {
      rules: { a: '' },
      events: [
        class extends ValidateEvent {
          afterValidate = explode;
        },
      ],
    },
  ];
  for (const definition of definitions)
    await expect(make(definition).safeCheckAsync({ a: 1 })).rejects.toBe(error);
});

test('concurrent checks on one instance see nothing of each other', async () => {
  class Owned extends BaseRule {
    message = 'not %s';
    async passes(_, value, run) {
      this.messageParams = [run.context.id];
      await later(0, value % 3);
      return value % 2 === 0 && run.getData('id') === run.context.id;
    }
  }
  class Stamp extends ValidateEvent {
    async beforeValidate() {
      this.seen = await later(this.data.id);
    }
    afterValidate() {
      this.data.stamp = `${this.sceneName} ${this.seen}`;
    }
  }
  class Shared extends Validate {
    rules = { id: [Owned], extra: 'integer' };
    events = [Stamp];
    scenes = { plain: ['id'] };
    async sceneRich(scene) {
      scene.default('extra', await later(scene.context.id));
    }
  }
  const validator = new Shared();
  const sceneOf = (id) => (id % 4 === 0 ? 'rich' : 'plain');
  const results = await Promise.all(
    Array.from({ length: 4000 }, (_, id) =>
      validator.scene(sceneOf(id)).safeCheckAsync({ id }, { context: { id } }),
    ),
  );
  results.forEach((result, id) => {
    if (id % 2 === 1) expect(result.errors.all()).toEqual([`not ${id}`]);
    else
      expect(result.data).toEqual({
        id,
        stamp: `${sceneOf(id)} ${id}`,
        ...(id % 4 === 0 && { extra: id }),
      });
  });
});

test('Validator keeps the outcome of an async run', async () => {
  const rule = vi.fn(async () => 'No.');
  const validator = Validator.make({ a: 1 }, { a: [rule] });
  expect(await validator.failsAsync()).toBe(true);
  expect(validator.errors().all()).toEqual(['No.']);
  await expect(validator.validateAsync()).rejects.toThrow('No.');
  expect(rule).toHaveBeenCalledOnce();
});
