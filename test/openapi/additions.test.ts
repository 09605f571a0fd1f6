import { Rule, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv';
import express from 'express';
import { expect, test } from 'vitest';
import { SAMPLE_RULES } from '../../packages/core/src/kit.test-support.js';
import { compile, documentOf, end, info } from '../support/documents.js';

const target = 'draft-2020-12';

function schemasOf(definition) {
  const validator = new (
    typeof definition === 'function' ? definition : Validate.define(definition)
  )();
  const { input, output } = validator['~standard'].jsonSchema;
  const plain = input({ target, libraryOptions: { plain: true } });
  return { validator, tolerant: input({ target }), plain, output: output({ target }) };
}

/** The verdicts of the validator, which both input schemas must share; its output must fit too. */
function verdicts(definition, inputs) {
  const { validator, tolerant, plain, output } = schemasOf(definition);
  const [takes, advises, gives] = [tolerant, plain, output].map(compile);
  return inputs.map((input) => {
    const { success, data } = validator.safeCheck(input);
    const all = [takes(input), advises(input), success && gives(data)];
    expect(all, JSON.stringify(input)).toEqual([success, success, success]);
    return success;
  });
}

test('refine and after are listed as also checked', () => {
  const { tolerant, plain } = schemasOf({
    rules: { a: 'required|string' },
    refine: { a: () => true },
    after: () => true,
  });
  for (const schema of [tolerant, plain]) {
    expect(schema).toMatchObject({
      description: 'Also checked: after.',
      properties: { a: { type: 'string', description: 'Also checked: refine.' } },
    });
  }
});

test("with empty: 'keep', a blank is ordinary text, and a default fills only an absent field", () => {
  const definition = {
    rules: { code: 'nullable|string|min:2', page: 'integer', note: 'string' },
    defaults: { page: 0, note: '' },
    empty: 'keep',
  };
  const inputs = [{}, { code: null }, { code: '  ' }, { code: '' }, { page: '' }, { page: null }];
  expect(verdicts(definition, inputs)).toEqual([true, true, true, false, false, false]);
  expect(schemasOf(definition).output.required).toEqual(['page', 'note']);
});

test("with unknownKeys: 'keep', objects are open", () => {
  const { output, plain } = schemasOf({ rules: { 'a.b': 'string' }, unknownKeys: 'keep' });
  const open = { additionalProperties: true };
  for (const schema of [output, plain])
    expect(schema).toMatchObject({ ...open, properties: { a: open } });
});

test('Rule.anyOf is anyOf, with rules or validators', async () => {
  const Card = Validate.define({ rules: { number: 'required|integer' } });
  class Order extends Validate.define({
    rules: {
      limit: ['required', Rule.anyOf(['in:all', 'integer|min:1'])],
      pay: ['nullable', Rule.anyOf([Card, Rule.lazy(() => Order), 'string|max:2'])],
    },
  }) {}
  const pays = [null, 'ab', { number: 1 }, { limit: 1, pay: { number: 1 } }, 'abc', {}, 5];
  expect(
    verdicts(
      Order,
      pays.map((pay) => ({ limit: 1, pay })),
    ),
  ).toEqual([true, true, true, true, false, false, false]);
  expect(
    verdicts(
      Order,
      ['all', 0, 'few', null].map((limit) => ({ limit })),
    ),
  ).toEqual([true, false, false, false]);
  expect(compile(schemasOf(Order).plain)({ limit: '' })).toBe(false);
  const app = express().post('/', validate(Order, { responses: { 200: Order } }), end);
  expect((await documentOf(app)).components.schemas.Order).toMatchObject({
    properties: { limit: { anyOf: [{ enum: ['all'] }, { type: 'integer' }] } },
    required: ['limit'],
  });
});

test("alternatives that would mean something else beside the field's type are only listed", () => {
  const { tolerant, plain } = schemasOf({
    rules: { a: ['integer', Rule.anyOf(['max:2', 'min:9'])] },
  });
  for (const { properties } of [tolerant, plain])
    expect(properties.a).toEqual({ type: 'integer', description: 'Also checked: any_of.' });
});

test("a union's tag comes out as its key is written", () => {
  const Empty = Validate.define({ rules: {} });
  const Text = Validate.define({ rules: { v: 'string' } });
  const Union = Validate.union('v', { 1: Empty, 2: Text, true: Empty, a: Empty });
  expect(schemasOf(Union).output.oneOf.map(({ properties }) => properties.v)).toEqual([
    { type: 'integer', const: 1 },
    { type: 'string', const: '2' },
    { type: 'boolean', const: true },
    { type: 'string', const: 'a' },
  ]);
  expect(
    verdicts(
      Union,
      ['1', '2', true, 'a', false].map((v) => ({ v })),
    ),
  ).toEqual([true, true, true, true, false]);
});

test('a list of a fixed size with a field for each place is a tuple', () => {
  const rules = { at: 'list|size:2', 'at.0': 'required|integer', 'at.1': 'required|string' };
  const lists = [[1, 'a'], ['a', 1], [1], [1, 'a', 'b']];
  expect(
    verdicts(
      { rules },
      lists.map((at) => ({ at })),
    ),
  ).toEqual([true, false, false, false]);
  const { plain, output } = schemasOf({ rules, descriptions: { 'at.0': 'The row.' } });
  for (const { properties } of [plain, output]) {
    expect(properties.at).toMatchObject({
      type: 'array',
      prefixItems: [{ type: 'integer', description: 'The row.' }, { type: 'string' }],
      minItems: 2,
      maxItems: 2,
    });
  }
});

test('the target openapi-3.0 gives schemas that a 3.0 document takes, and that judge alike', async () => {
  class Post extends Validate.define({
    rules: {
      n: 'nullable|numeric|gt:0',
      role: 'nullable|in:a,b',
      any: 'required',
      at: 'list|size:1',
      'at.0': 'required|integer',
      pay: ['nullable', Validate.union('by', { cash: Validate.define({ rules: {} }) })],
      'replies.*': Rule.lazy(() => Post),
    },
    examples: { role: 'a' },
  }) {}
  const { input, output } = new Post()['~standard'].jsonSchema;
  const options = { target: 'openapi-3.0' };
  const schemas = {
    Tolerant: input(options),
    Plain: input({ ...options, libraryOptions: { plain: true } }),
    Output: output(options),
  };
  const document = { openapi: '3.0.3', info, paths: {}, components: { schemas } };
  expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
  // Ajv reads `nullable`, but not the older form of an exclusive bound.
  const { n, replies: _, ...properties } = schemas.Plain.properties;
  expect(n).toEqual({ type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true });
  const takes = new Ajv({ strict: false }).compile({ ...schemas.Plain, properties });
  const changes = [
    {},
    { role: null },
    { pay: null },
    { at: [1] },
    { any: null },
    { role: 'c' },
    { at: ['x'] },
    { pay: { by: 'x' } },
  ];
  expect(changes.map((one) => takes({ any: 1, ...one }))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

// biome-ignore format: a table
const VALUES = [
  null, '', 'a', 'ab', 'A', '1', '12', '中', 'on', 'a@b.cd', '2020-01-01', '::1', '1.2.3.4', 'http://a.bc/', 'https://a.bc/',
  '0192e4b9-92eb-7aec-8707-1becfb1e3eb7', 0, 1, 2, 12, -2, 1.5, true, false, [], ['a'], ['a', 'a'], [1, 2, 3], {}, { a: 1 },
];

test('what the document allows passes, unless it lists a rule as also checked', () => {
  const wrong = [];
  let allowed = 0;
  for (const rule of [...SAMPLE_RULES, 'url:https']) {
    for (const first of ['required', 'nullable', 'string', 'required|integer', 'required|list']) {
      const rules = { a: [first, rule], other: 'nullable', rows: 'nullable' };
      const validator = Validate.make(rules);
      validator.dialect = 'strict';
      const plain = validator['~standard'].jsonSchema.input({
        target,
        libraryOptions: { plain: true },
      });
      const schema = plain.properties.a;
      if (!schema || schema.description || schema.format === 'binary') continue;
      const values = VALUES.filter(compile(schema));
      allowed += values.length;
      const refused = values.filter((a) => !validator.safeCheck({ a }).success);
      if (refused.length > 0) wrong.push(`${first}|${rule}: ${JSON.stringify(refused)}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(allowed).toBeGreaterThan(300);
});
