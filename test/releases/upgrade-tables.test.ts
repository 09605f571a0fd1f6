// The examples in the tables of docs/upgrading.md, which the test of the docs does not run.
import { Rule, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import express from 'express';
import request from 'supertest';
import { expect, test, vi } from 'vitest';

const classOf = (rules, more = {}) =>
  class extends Validate {
    constructor() {
      super();
      Object.assign(this, { rules, ...more });
    }
  };
const on = (source, rules, more?) => validate(classOf(rules, more), source && { in: source });
const any = (rules, more?) => on(undefined, rules, more);

/** What the handler gets, or the names of the fields that failed. */
async function outcome(validators, url, body) {
  const app = express().post('/', express.json(), ...validators, (req, res) =>
    res.json(req.validated),
  );
  const answer = await request(app).post(url).send(body);
  return answer.status === 422 ? Object.keys(answer.body.data) : answer.body;
}

// biome-ignore format: a table
test.each([
  ['one value for array', () => [any({ tags: 'array' })], '/?tags=a', {}, { tags: ['a'] }],
  ['the rules of both', () => [any({ type: 'string' }), on('path', { type: 'in:a' })], '/', { type: 'b' }, ['type']],
  ['sent beats a default', () => [on('body', { name: 'string' }), on('query', { name: 'string' }, { defaults: { name: 'Amy' } })], '/', { name: 'Ada' }, { name: 'Ada' }],
  ['a later condition', () => [on('query', { qty: 'integer' }), any({ price: 'required_if:qty,7' })], '/?qty=7', { qty: 1 }, ['price']],
  ['a cast stays', () => [any({ qty: 'numeric' }, { casts: { qty: 'int' } }), any({ qty: 'numeric' })], '/', { qty: '7' }, { qty: 7 }],
  ['a boolean stays', () => [any({ gift: 'boolean' }), any({ gift: 'required' })], '/?gift=true', {}, { gift: true }],
  ['two kinds of blank', () => [any({ a: 'nullable|string' }), any({ a: 'nullable|integer' })], '/', { a: '' }, {}],
  ['an excluded item', () => [any({ 'ids.*': 'exclude' }), any({ 'ids.*': 'integer' })], '/', { ids: [2] }, { ids: [] }],
  ['an earlier field is known', () => [any({ id: 'integer' }), any({}, { unknownKeys: 'reject' })], '/', { id: 1 }, { id: 1 }],
])('on a route: %s', async (_title, validators, url, body, expected) => {
  expect(await outcome(validators(), url, body)).toEqual(expected);
});

// biome-ignore format: a table
test.each([
  ['bail skips members', { tags: 'bail|array|max:1', 'tags.*': [() => false] }, { dialect: 'laravel' }, { tags: ['a', 'b'] }, ['tags']],
  ['a blank that is no date', { day: 'required_with:trip|string|date' }, {}, { day: '' }, {}],
  ['items in an empty scene', { '*': 'integer' }, { scenes: { main: [] } }, [], []],
  ['remove, then append', {}, { sceneMain: (scene) => scene.remove('a').append('a', 'string') }, { a: 1 }, ['a']],
  ['a spread', { a: [Rule.requiredIf(({ context: _, ...rest }) => 'b' in rest.data)] }, {}, { b: 1 }, ['a']],
  ['an excluded owner', { owner: 'exclude' }, { postprocessors: { owner: () => 7 } }, { owner: 1 }, { owner: 7 }],
])('in a check: %s', (_title, rules, more, input, expected) => {
  const validator = new (classOf(rules, more))();
  const hasScene = 'scenes' in more || 'sceneMain' in more;
  const { data, errors } = (hasScene ? validator.scene('main') : validator).safeCheck(input);
  expect(data ?? Object.keys(errors.toObject())).toEqual(expected);
});

test('a size beside anyOf judges the number, unless the field is text', () => {
  const passes = (...more) => {
    const limit = [Rule.anyOf(['in:all', 'integer']), 'max:50', ...more];
    return new (Validate.define({ rules: { limit } }))().safeCheck({ limit: '100' }).success;
  };
  expect([passes(), passes('string')]).toEqual([false, true]);
});

test('no default is called for a member of a blank', () => {
  const city = vi.fn(() => 'Oslo');
  new (classOf({ 'ship.city': 'string' }, { defaults: { 'ship.city': city } }))().check({
    ship: ' ',
  });
  expect(city).not.toHaveBeenCalled();
});
