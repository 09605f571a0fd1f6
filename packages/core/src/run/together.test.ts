import { describe, expect, test } from 'vitest';
import { configure, Validate } from '../index.js';

const define = (rules, rest = {}) => Validate.define({ rules, ...rest });
const schema = (change) => ({
  '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value: change(value) }) },
});
const lower = schema((text) => text.toLowerCase());

describe.each([false, true])('with codegen %s', (codegen) => {
  const outcome = (Class, input, scene) => {
    configure({ codegen });
    const { data, errors } = (scene ? new Class().scene(scene) : new Class()).safeCheck(input);
    configure({ codegen: undefined });
    return data ?? errors.issues.map(({ field, rule }) => `${field}:${rule}`).join(' ');
  };

  // biome-ignore format: a table
  test.each([
    [{ type: [lower], vat: 'required_if:type,co|string' }, { type: 'CO' }, 'vat:required_if'],
    [{ 'e.*': [lower, 'distinct'] }, { e: ['A', 'a'] }, 'e.0:distinct e.1:distinct'],
    [{ o: 'object', 'o.*': lower, 'o.role': 'not_in:admin' }, { o: { role: 'ADMIN' } }, 'o.role:not_in'],
    [{ l: 'list|not_in:admin', 'l.*': lower }, { l: ['ADMIN'] }, 'l:not_in'],
    [{ n: ['string', schema(Number)], m: 'integer|gt:n' }, { n: '2', m: 3 }, { n: 2, m: 3 }],
    [{ l: 'list|not_in:0', 'l.*': 'numeric' }, { l: ['0.0'] }, 'l:not_in'],
    [{ l: 'required|list', 'l.*': 'integer' }, { l: [''] }, 'l:required'],
  ])('rules judge the value that comes out: %#', (rules, input, expected) => {
    expect(outcome(define(rules), input)).toEqual(expected);
  });

  test('an object with a length is not read as text', () => {
    for (let count = 1; count < 12; count++) {
      const fields = Array.from({ length: count }, (_, at) => [`n${at}`, 'integer']);
      expect(outcome(define(Object.fromEntries(fields)), { length: 3 })).toEqual({});
    }
  });

  test('a schema and the rules beside it run once, though the data is walked again', () => {
    const calls = [];
    const noting = (field, value) => calls.push([field, value]) > 0;
    const Class = define({ a: [schema((value) => calls.push(value)), noting], b: [noting] });
    expect(outcome(Class, { a: 'x', b: 'y' })).toEqual({ a: 1, b: 'y' });
    expect(calls).toEqual(['x', ['a', 1], ['b', 'y']]);
  });

  test('a schema cannot make the value of a validator that has steps before its rules', () => {
    const Inner = define({ role: 'string' }, { preprocessors: { role: 'trim' } });
    expect(() => outcome(define({ m: [schema(JSON.parse), Inner] }), {})).toThrow(/too late/);
  });

  test("one validator's scene does not reach another of the same field", () => {
    const Zip = define({ zip: 'required|digits:4' });
    const scenes = { a: ['city'], b: { partial: true }, c: { remove: { zip: null } } };
    const Ship = define({ city: 'string', zip: 'string' }, { scenes });
    for (const name of Object.keys(scenes)) {
      const Class = define({ s: [new Ship().scene(name), Zip] });
      expect(outcome(Class, { s: { city: 'a' } })).toBe('s.zip:required');
    }
  });

  test("`sometimes` waives only its own validator's rules", () => {
    for (const [inner, outer] of [
      ['sometimes|string', 'required'],
      ['required', 'sometimes|string'],
    ]) {
      const Class = define({ s: define({ city: inner }), 's.city': outer });
      expect(outcome(Class, { s: {} })).toBe('s.city:required');
    }
  });

  test('a partial scene does not relax the scene that uses it', () => {
    const patch = { fields: ['name'], partial: true };
    const scenes = { patch, update: { fields: ['id'], use: 'patch' }, rename: { use: 'patch' } };
    class User extends define({ id: 'required|integer', name: 'required|string' }, { scenes }) {
      sceneRename(scene) {
        scene.append('name', 'required');
      }
    }
    expect(outcome(User, {}, 'update')).toBe('id:required');
    expect(outcome(User, { id: 1 }, 'update')).toEqual({ id: 1 });
    expect(outcome(User, {}, 'rename')).toBe('name:required');
  });

  test('a selector that reads inside a nested validator blames the client', () => {
    const scenes = { s: { fields: ['o'], use: 'type' }, a: [] };
    class Order extends define(
      { o: ['required', define({ type: 'string', k: 'string' })] },
      { scenes },
    ) {
      useType = (data) => data.o.type;
    }
    expect(outcome(Order, { o: { k: '1' } }, 's')).toMatch(/^o:/);
    expect(outcome(Order, { o: { type: 'z' } }, 's')).toMatch(/^o:/);
    expect(outcome(Order, { o: { type: 'a' } }, 's')).toEqual({ o: { type: 'a' } });
  });
});
