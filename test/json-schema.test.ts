import { sValidator } from '@hono/standard-validator';
import { Validate } from '@scenegate/core';
import { describeRoute, validate } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { make, SAMPLE_RULES } from '../packages/core/src/kit.test-support.js';

const ajv = addFormats(new Ajv({ strictTypes: false, addUsedSchema: false }));
const compile = (schema) => ajv.compile(schema);

// biome-ignore format: a table
const TEXTS = [
  '', ' ', 'a', 'ab', 'A', '1', '12', '😀😀', '中', 'on', 'a@b.cd', 'é@b.cd', '"a"@b.cd', 'a@127.0.0.1', '2020-01-01', '::1',
  '1.2.3.4', '0192e4b9-92eb-7aec-8707-1becfb1e3eb7', 'http://a/é',
];
const VALUES = {
  string: TEXTS,
  integer: [0, 1, 2, 3, 12, -2],
  numeric: [0, 1, 1.5, 2, 0.3],
  boolean: [true, false],
  list: [[], ['a'], ['a', 1], [1, 2, 3]],
  array: [{}, { a: 1 }, { a: 1, b: 2 }, ['a']],
};
// A blank passes for any type, so it is only of the declared one beside `string`.
VALUES[''] = Object.values(VALUES)
  .flat()
  .filter((value) => value !== '' && value !== ' ');

/** Rules that declare a type of their own only go with values of that type. */
const NEEDS = {
  integer: ['integer'],
  numeric: ['integer', 'numeric'],
  decimal: ['integer', 'numeric', 'string'],
  boolean: ['boolean'],
};
const fits = (rule, type) => NEEDS[rule.split(':')[0]]?.includes(type) ?? true;

const field = fc
  .tuple(
    fc.constantFrom(...Object.keys(VALUES)),
    fc.constantFrom('', '', 'required', 'nullable', 'sometimes', 'present'),
    fc.array(fc.constantFrom(...SAMPLE_RULES), { maxLength: 2 }),
  )
  .map(([type, presence, others]) => ({
    type,
    rules: [presence, type, ...others.filter((rule) => fits(rule, type))],
  }));

const PLACES = {
  a: (a) => ({ a }),
  'a.b': (b) => ({ a: { b } }),
  'a.*': (item) => ({ a: [item] }),
  'a.*.b': (b) => ({ a: [{ b }] }),
};

test('the schema accepts whatever the validator accepts in the declared types', () => {
  let accepted = 0;
  const options = fc.record({
    dialect: fc.constantFrom('w7', 'laravel'),
    unknownKeys: fc.constantFrom('strip', 'reject'),
  });
  const extra = fc.constantFrom(undefined, undefined, undefined, 'defaults', 'preprocessors');
  fc.assert(
    fc.property(
      field,
      fc.constantFrom(...Object.keys(PLACES)),
      options,
      extra,
      ({ type, rules }, path, rest, processor) => {
        const processors = processor && {
          [processor]: {
            [path]: processor === 'defaults' ? (VALUES[type][2] ?? true) : () => VALUES[type][2],
          },
        };
        const validator = make({
          rules: { [path]: rules, other: 'nullable', rows: 'nullable' },
          ...rest,
          ...processors,
        });
        const schema = validator.toJsonSchema();
        const accepts = compile(schema);
        const values = [undefined, ...VALUES[type], ...(rules.includes('nullable') ? [null] : [])];
        for (const value of [...values.map(PLACES[path]), {}]) {
          for (const other of [undefined, 1]) {
            const data = JSON.parse(JSON.stringify({ ...value, other }));
            if (!validator.safeCheck(data).success) continue;
            accepted++;
            expect(accepts(data), JSON.stringify({ data, schema })).toBe(true);
          }
        }
      },
    ),
    { numRuns: 1500 },
  );
  expect(accepted).toBeGreaterThan(5000);
});

class Order extends Validate {
  rules = {
    id: 'required|integer|min:1',
    state: 'required|string|in:new,paid',
    note: 'nullable|string|max:9|starts_with:a',
    'lines.*.qty': 'required|numeric|gt:0',
    scan: 'file|max:9',
  };
  scenes = { update: ['id', 'state', 'note', 'lines'], find: ['id', 'state'], upload: ['scan'] };
  sceneFixed(scene) {
    scene.only(['id']).append('id', 'max:5');
  }
  sceneByUser(scene) {
    if (scene.context.isAdmin) scene.remove('id');
  }
}

test('the schema of a scene refuses what it can express, and describes the rest', () => {
  const schema = new Order().scene('update').toJsonSchema();
  expect(schema).toMatchObject({
    required: ['id', 'state'],
    properties: {
      id: { type: 'integer', minimum: 1 },
      state: { type: 'string', enum: ['new', 'paid'] },
      note: { description: 'Also checked: starts_with:a.' },
      lines: {
        type: 'array',
        items: { required: ['qty'], properties: { qty: { exclusiveMinimum: 0 } } },
      },
    },
  });
  const accepts = compile(schema);
  expect(
    [null, 'a', 'a'.repeat(10), 5].map((note) => accepts({ id: 1, state: 'new', note })),
  ).toEqual([true, true, false, false]);
});

test('a default may fill a parent, and children left open are described', () => {
  const filled = make({ rules: { o: 'array', 'o.a': 'string' }, defaults: { 'o.a': 'x' } });
  expect([filled.safeCheck({ o: {} }).success, compile(filled.toJsonSchema())({ o: {} })]).toEqual([
    true,
    true,
  ]);
  const { a } = make({ rules: { a: 'list', 'a.0': 'required|numeric' } }).toJsonSchema().properties;
  expect(a.description).toBe('a.0: required | numeric.');
});

test('only the parameters of a path are taken for them', () => {
  const names = (path) =>
    describeRoute(validate({}), { method: 'get', path }).parameters.map(({ name }) => name);
  expect(['/{user-id}', '/:id(\\d{4})', '/a\\:batch', '/a{/:id}'].map(names)).toEqual([
    ['user-id'],
    ['id'],
    [],
    ['id'],
  ]);
});

test('a scene method is described only if it needs no request', () => {
  expect(new Order().scene('fixed').toJsonSchema().properties).toEqual({
    id: { type: 'integer', minimum: 1, maximum: 5 },
  });
  expect(compile(new Order().scene('byUser').toJsonSchema())({ id: 'anything' })).toBe(true);
});

test('a route is described for OpenAPI', async () => {
  const put = describeRoute(
    [validate({ token: 'required|string' }, { in: 'query' }), validate(Order, 'update')],
    { method: 'PUT', path: '/:shop/:id' },
  );
  const get = describeRoute(validate(Order, 'find', { format: 'problem' }), {
    method: 'get',
    path: '/{shop}/{id}',
  });
  const post = describeRoute(validate(Order, 'upload'), { method: 'post', path: '/:shop/:id' });
  const places = ({ parameters }) =>
    parameters.map((parameter) => `${parameter.in} ${parameter.name}`);
  expect(places(put)).toEqual(['query token', 'path id', 'path shop']);
  expect(put.requestBody.content['application/json'].schema.required).toEqual(['state']);
  expect([places(get), get.requestBody]).toEqual([
    ['path id', 'query state', 'path shop'],
    undefined,
  ]);
  expect(Object.keys(get.responses[422].content)).toEqual(['application/problem+json']);
  expect(Object.keys(post.requestBody.content)).toEqual(['multipart/form-data']);
  const document = {
    openapi: '3.1.0',
    info: { title: 'Orders', version: '1' },
    paths: { '/{shop}/{id}': { put, get, post } },
  };
  expect(await new OpenApiValidator().validate(document)).toEqual({ valid: true });
});

test("Hono's standard validator takes a validator and a scene view", async () => {
  const slow = Validate.make({ a: ['required', async (_, value) => value === 1] });
  const app = new Hono()
    .post('/scene', sValidator('json', new Order().scene('find')), (c) =>
      c.json(c.req.valid('json')),
    )
    .post('/slow', sValidator('json', slow), (c) => c.json(c.req.valid('json')));
  const post = async (url, body) =>
    (
      await app.request(url, {
        method: 'POST',
        body: JSON.stringify(body),
        headers: { 'content-type': 'application/json' },
      })
    ).json();
  expect(await post('/scene', { id: 1, state: 'new', x: 1 })).toEqual({ id: 1, state: 'new' });
  expect((await post('/scene', { id: 1 })).error).toMatchObject([
    { path: ['state'], message: 'state is required.' },
  ]);
  expect([await post('/slow', { a: 1 }), (await post('/slow', { a: 2 })).success]).toEqual([
    { a: 1 },
    false,
  ]);
});
