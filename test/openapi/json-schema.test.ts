import { sValidator } from '@hono/standard-validator';
import { Rule, Validate } from '@scenegate/core';
import { describeRoute, validate } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import Ajv7 from 'ajv';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { make, SAMPLE_RULES } from '../../packages/core/src/kit.test-support.js';

const ajv = addFormats(
  new Ajv({ strict: true, allowUnionTypes: true, addUsedSchema: false, code: { optimize: false } }),
);
const compile = (schema) => ajv.compile(schema);

// biome-ignore format: a table
const TEXTS = [
  '', ' ', 'a', 'ab', 'A', '1', '12', '😀😀', '中', 'on', 'a@b.cd', 'é@b.cd', '"a"@b.cd', 'a@127.0.0.1', '2020-01-01', '::1',
  '1.2.3.4', '0192e4b9-92eb-7aec-8707-1becfb1e3eb7', 'http://a/é', '\u3000', ' ab ',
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
  .filter((value) => typeof value !== 'string' || value.trim() !== '');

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

const AS_IT_IS = { wrap: (validator) => validator, data: (data) => [data] };

/** Ways to hold a validator, each with the data that reaches it. */
const HOLDERS = [
  AS_IT_IS,
  AS_IT_IS,
  ...[[], ['required'], ['nullable'], ['sometimes', 'min:1'], ['exclude_with:x']].map((rules) => ({
    wrap: (inner, outer) => make({ rules: { n: [...rules, inner], x: 'nullable' }, ...outer }),
    data: (n) => [{ n }, { n, x: 1 }, {}, ...(rules[0] === 'nullable' ? [{ n: null }] : [])],
  })),
  {
    wrap: (inner, outer) => make({ rules: { 'n.*': inner }, ...outer }),
    data: (n) => [{ n: [n] }, { n: [] }],
  },
  {
    wrap(inner, outer) {
      const tree = make({ rules: { n: inner, 'kids.*': Rule.lazy(() => tree) }, ...outer });
      return tree;
    },
    data: (n) => [{ kids: [{ n }, { kids: [{ n }] }] }, { n }],
  },
  ...[
    {},
    { defaults: { kind: 'one' } },
    { preprocessors: { kind: (kind) => kind?.toLowerCase?.() ?? kind } },
  ].map((tagged) => ({
    wrap(inner, outer) {
      const Deeper = Validate.union('form', { x: inner, y: make({ rules: {} }) });
      const Union = Validate.union('kind', { one: inner, 2: inner, deep: Deeper });
      return Object.assign(new Union(), tagged, outer);
    },
    data: (data) =>
      [undefined, '', 'one', 'ONE', 2, '2', 'deep'].flatMap((kind) => [
        { ...data, kind },
        { ...data, kind, form: 'x' },
      ]),
  })),
];

const options = fc.record({
  dialect: fc.constantFrom('w7', 'laravel', 'strict'),
  unknownKeys: fc.constantFrom('strip', 'reject'),
  scenes: fc.constantFrom({ s: { except: [] } }, { s: { except: [] } }, { s: { partial: true } }),
});

const cases = fc.record({
  field,
  path: fc.constantFrom(...Object.keys(PLACES)),
  parent: fc.constantFrom(undefined, undefined, 'required', 'nullable', 'sometimes|array'),
  inner: options,
  outer: options,
  holder: fc.constantFrom(...HOLDERS),
  processor: fc.constantFrom(undefined, undefined, undefined, 'defaults', 'preprocessors', 'casts'),
});

/** Holds both schemas to the validator, and counts the data that it accepted. */
function countAccepted(view, inputs) {
  const [schema, output] = [
    view.toJsonSchema(),
    view['~standard'].jsonSchema.output({ target: 'draft-2020-12' }),
  ];
  const passed = inputs
    .map((input) => JSON.parse(JSON.stringify(input)))
    .map((data) => ({ data, result: view.safeCheck(data) }))
    .filter(({ result }) => result.success);
  const [accepts, gives] = [compile(schema), compile(output)];
  for (const { data, result } of passed) {
    if (!accepts(data)) expect.fail(JSON.stringify({ data, schema }));
    if (!gives(JSON.parse(JSON.stringify(result.data))))
      expect.fail(JSON.stringify({ data, result, output }));
  }
  return passed.length;
}

test('the schemas take whatever the validator accepts in the declared types, and gives', () => {
  let accepted = 0;
  fc.assert(
    fc.property(
      cases,
      ({ field: { type, rules }, path, parent, inner, outer, holder, processor }) => {
        const sample = VALUES[type][2] ?? true;
        const change = {
          defaults: sample,
          preprocessors: () => sample,
          casts: type === 'integer' ? 'int' : 'string',
        };
        const validator = make({
          rules: {
            ...(parent && { a: parent }),
            [path]: rules,
            other: 'nullable',
            rows: 'nullable',
          },
          ...inner,
          ...(processor && { [processor]: { [path]: change[processor] } }),
        }).scene('s');
        const values = [undefined, ...VALUES[type], ...(rules.includes('nullable') ? [null] : [])];
        const inputs = [
          ...values.map(PLACES[path]),
          {},
          ...(parent === 'nullable' && path !== 'a' ? [{ a: null }] : []),
        ]
          // A list cannot hold an absent item.
          .filter(
            ({ a }) => !(Array.isArray(a) && a.includes(undefined) && !rules.includes('nullable')),
          )
          .flatMap((value) => [value, { ...value, other: 1 }]);
        const view = holder === AS_IT_IS ? validator : holder.wrap(validator, outer).scene('s');
        accepted += countAccepted(view, inputs.flatMap(holder.data));
      },
    ),
    { numRuns: 400, seed: 18 },
  );
  expect(accepted).toBeGreaterThan(5000);
});

const Tree = z.object({
  get kids() {
    return z.array(Tree).optional();
  },
});

test.each([
  [z.string().trim().max(2), [' ab ']],
  [z.string().regex(/^a$/i), ['A']],
  [
    z.object({ n: z.number().min(5).catch(5), s: z.string().default('x') }),
    [{ n: 1 }, { n: 1, s: '' }],
  ],
  [z.union([z.number(), z.object({ a: z.string() })]), [1, { a: 'a', b: 1 }]],
  [Tree, [{ kids: [{ kids: [] }] }]],
  [z.date().or(z.number()), [1]],
  [[z.string().transform(Number), 'integer', 'max:5'], ['3']],
  [[z.array(z.string()).transform((list) => list.join()), 'required', 'string'], [['a']]],
])('a Standard Schema rule is described by what is sure to hold (%#)', (rules, values) => {
  for (const dialect of ['w7', 'laravel', 'strict']) {
    const validator = make({ rules: { a: ['nullable', rules].flat() }, dialect });
    expect(
      countAccepted(
        validator,
        values.map((a) => ({ a })),
      ),
    ).toBe(values.length);
    countAccepted(validator, [{}, { a: null }, { a: '' }]);
  }
});

test('nested validators, unions, recursion and Standard Schemas still refuse what is wrong', () => {
  const Card = Validate.define({ rules: { number: 'required|string' } });
  class Post extends Validate.define({
    rules: {
      pay: Validate.union('by', { card: Card, cash: Validate.define({ rules: {} }) }),
      meta: z.object({ n: z.number() }),
      'replies.*': Rule.lazy(() => Post),
    },
  }) {}
  const { jsonSchema } = new Post()['~standard'];
  const schema = jsonSchema.input({ target: 'draft-2020-12' });
  expect(schema).toEqual(new Post().toJsonSchema());
  expect([Object.keys(schema.$defs), schema.properties.pay.oneOf.length]).toEqual([['Post'], 2]);
  const draft7 = new Ajv7({ allowUnionTypes: true }).compile(
    jsonSchema.input({ target: 'draft-07' }),
  );
  const posts = [
    { pay: { by: 'cash' } },
    { pay: { by: 'card' } },
    { pay: { by: 'gold' } },
    { meta: { n: 'x' } },
  ];
  for (const accepts of [compile(schema), draft7])
    expect(posts.map((post) => accepts({ replies: [{ replies: [post] }] }))).toEqual([
      true,
      false,
      false,
      false,
    ]);
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('Unknown JSON Schema target');
});

test('the schema of the output has the types that come out', () => {
  const Item = Validate.define({
    rules: {
      id: 'required|integer',
      page: 'integer',
      note: 'nullable|string',
      slug: 'required|string',
    },
    defaults: { page: 1 },
    filters: { slug: (slug) => slug.length },
  });
  expect(new Item()['~standard'].jsonSchema.output({ target: 'draft-07' })).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: {
      id: { type: 'integer' },
      page: { type: 'integer' },
      note: { type: ['string', 'null'] },
      slug: {},
    },
    required: ['id', 'page'],
  });
});

test.each(SAMPLE_RULES)('%s compiles in strict mode, and its example passes', (rule) => {
  const validator = make({
    rules: { a: ['required', rule], 'b.*': ['string', rule], other: 'nullable', rows: 'nullable' },
  });
  const plain = validator['~standard'].jsonSchema.input({
    target: 'draft-2020-12',
    libraryOptions: { plain: true },
  });
  expect(compile(validator.toJsonSchema())(5)).toBe(false);
  const accepts = compile(plain);
  for (const a of plain.properties.a?.examples ?? [])
    expect([accepts({ a }), validator.safeCheck({ a }).success]).toEqual([true, true]);
});

test('descriptions and examples go to their fields, and the outer validator wins', () => {
  const Address = Validate.define({
    rules: { city: 'required|string', zip: 'required|string|starts_with:1' },
    descriptions: { city: 'Inner.', zip: 'The code.' },
  });
  const { properties } = new (Validate.define({
    rules: { ship: Address, bill: Address, 'tags.*': 'required|string' },
    descriptions: { 'ship.city': 'Outer.', 'tags.*': 'A tag.' },
    examples: { tags: ['a'], 'tags.*': ['a', 'b'] },
  }))().toJsonSchema();
  expect(properties).toMatchObject({
    ship: { properties: { city: { description: 'Outer.' } } },
    bill: {
      properties: {
        city: { description: 'Inner.' },
        zip: { description: 'The code.\n\nAlso checked: starts_with:1.' },
      },
    },
    tags: { examples: [['a']], items: { description: 'A tag.', examples: ['a', 'b'] } },
  });
});

test('a class that uses those names for something else is described as before', () => {
  const rules = { a: 'required|string' };
  const circle = {};
  circle.a = circle;
  for (const other of [() => 1, 'text', ['a'], null, new Map(), { a: () => 1 }, { a: 5 }, circle])
    expect(make({ rules, descriptions: other, examples: other }).toJsonSchema()).toEqual(
      make({ rules }).toJsonSchema(),
    );
});

test.each(['descriptions', 'examples'])(
  'define refuses %s of a field that is not there',
  (part) => {
    const User = Validate.define({ rules: { email: 'email' }, [part]: { emial: 'x' } });
    expect(() => validate(User)).toThrow(`${part}: Unknown field "emial". Did you mean "email"?`);
  },
);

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
