import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ValidateCollection } from '../index.js';
import { labels, make } from '../kit.test-support.js';

const frozen = (data) => JSON.parse(JSON.stringify(data), (_, value) => Object.freeze(value));
const collect = (data) => new ValidateCollection(frozen(data));

test('assigning and deleting a property change the data', () => {
  const collection = collect({ size: 1, old: 2, gone: 3 });
  collection.colour = 'green';
  collection.size = 2;
  collection.shift = 'night';
  collection.gone = undefined;
  delete collection.old;
  const expected = { size: 2, colour: 'green', shift: 'night' };
  expect([collection.has('old'), collection.get('colour')]).toEqual([false, 'green']);
  expect([collection.all(), { ...collection }, structuredClone(collection)]).toStrictEqual(
    Array(3).fill(expected),
  );
  expect(inspect(collection)).toContain("colour: 'green'");
});

test("a subclass's fields are not data", () => {
  class Cart extends ValidateCollection {
    currency = 'NOK';
  }
  expect(new Cart({ a: 1 }).set('b', 2).all()).toEqual({ a: 1, b: 2 });
});

test('a wildcard stands for every item', () => {
  const rows = [{ price: 5, tags: ['a', 'b'] }, { tags: ['c'] }];
  const collection = collect({ rows, none: [], odd: { '*': 1, b: 2 } });
  const paths = ['rows.*.price', 'rows.*.tags.*', 'none.*', 'nowhere.*', 'odd.*', 'odd.\\*'];
  expect(paths.map((path) => collection.get(path, 0))).toEqual([
    [5, null],
    ['a', 'b', 'c'],
    [],
    0,
    [1, 2],
    1,
  ]);
  expect([collection.has('rows.*.price'), collection.has('rows.*.x')]).toEqual([true, false]);
  expect(collection.pull('rows.*.tags.*')).toEqual(['a', 'b', 'c']);
  expect(collection.set('rows.*.price', 1).rows).toEqual(Array(2).fill({ price: 1, tags: [] }));
});

test('pull, shift and pop take values out', () => {
  const record = collect({ a: 1, user: { name: 'Ada', age: 3 }, 'x.y': 2, z: 3 });
  expect([
    record.pull('user.name'),
    record.pull('no.where', 7),
    record.shift(),
    record.pop(),
    record.pop(),
  ]).toEqual(['Ada', 7, 1, 3, 2]);
  expect([record.all(), { ...record }]).toEqual(Array(2).fill({ user: { age: 3 } }));
  const list = collect([1, 2, 3, 4]);
  expect([list.shift(), list.pop(), list.pull('0'), list.pull('5')]).toEqual([1, 4, 2, undefined]);
  expect([list.all(), { ...list }]).toEqual([[3], { 0: 3 }]);
  expect([list.pop(), list.pop(), list.shift()]).toEqual([3, undefined, undefined]);
});

test('keys named like those methods are still data', () => {
  const { shift, pop, pull } = collect({ shift: 'night', pop: 0, pull: null });
  expect([shift, pop, pull]).toEqual(['night', 0, null]);
  const validator = make({
    rules: { shift: 'string', lamp: '' },
    sceneWork(scene) {
      scene.sometimes('lamp', 'required', (data) => data.shift || data.pop);
      if (scene.getValidateData().shift) scene.append('lamp', 'required');
    },
  }).scene('work');
  expect(labels(validator.safeCheck({}))).toEqual([]);
  expect(labels(validator.safeCheck({ shift: 'night' }))).toEqual(['lamp:required']);
});

test('no value is read until it is asked for', () => {
  const read = [];
  const data = {};
  for (const key of ['a', 'b', 'c'])
    Object.defineProperty(data, key, { get: () => read.push(key), enumerable: true });
  const collection = new ValidateCollection(data).set('b', 0).set('d.e', 0);
  expect([collection.has('a'), collection.has('x'), Object.keys(collection), read]).toEqual([
    true,
    false,
    ['a', 'b', 'c', 'd'],
    [],
  ]);
  expect([collection.c, read]).toEqual([1, ['c']]);
});
