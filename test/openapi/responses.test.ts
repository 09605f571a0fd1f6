import Router from '@koa/router';
import { configure, Rule, Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import { type } from 'arktype';
import express from 'express';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { documentOf, end } from '../support/documents.js';
import { client, listen } from '../support/frameworks.js';

const { describeRoute, validate } = forExpress;

class User extends Validate.define({
  rules: {
    id: 'required|integer',
    email: 'required|email',
    role: 'in:user,admin',
    news: 'boolean',
    born: 'nullable|date',
    prefs: 'object',
    password: 'required|string',
  },
  scenes: { create: ['email', 'password'], public: { except: ['password'] } },
  defaults: { news: false },
  casts: { born: 'date' },
}) {}
class Problem extends Validate.define({ rules: { detail: 'required|string' } }) {}

const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const json = (schema) => ({ 'application/json': { schema } });
const schemaOf = ({ content }) => content['application/json'].schema;

test.each([
  ['Express', forExpress, () => express()],
  ['Koa', forKoa, () => new Router()],
])(
  '%s: middleware and decorators describe outputs, named after class and scene',
  async (_, adapter, start) => {
    const responses = () => ({ 201: new User().scene('public'), 204: null, 404: Problem });
    const openapi = { responses: { 201: { description: 'The new user.' } } };
    const method = adapter.Validated({ validator: User, scene: 'create', responses: responses() })(
      (_request) => {},
      { kind: 'method', name: 'store', addInitializer() {} },
    );
    const { paths, components } = await documentOf(
      start()
        .post('/', adapter.validate(User, 'create', { responses: responses(), openapi }), end)
        .put('/', method),
    );
    expect(paths['/'].post.responses).toEqual({
      201: { description: 'The new user.', content: json(ref('UserPublic')) },
      204: { description: 'No Content.' },
      404: { description: 'Not Found.', content: json(ref('Problem')) },
      422: expect.anything(),
    });
    expect(paths['/'].put.responses[201].content).toEqual(json(ref('UserPublic')));
    expect(Object.keys(components.schemas)).toEqual(['UserPublic', 'Problem']);
    expect(components.schemas.UserPublic).toEqual({
      type: 'object',
      properties: {
        id: { type: 'integer' },
        email: { type: 'string', format: 'email' },
        role: { type: 'string', enum: ['user', 'admin'] },
        news: { type: 'boolean' },
        born: { type: ['string', 'null'], format: 'date-time' },
        prefs: { type: 'object', additionalProperties: true },
      },
      required: ['id', 'email', 'news'],
    });
  },
);

test('an answer is neither checked nor changed', async () => {
  const check = validate({}, { responses: { 200: Problem } });
  const send = client(await listen(express().post('/', check, (_, res) => res.json({ a: 1 }))));
  expect((await send('/')).body).toEqual({ a: 1 });
});

test('a recursive class has one name for what comes out, and another for what is sent', async () => {
  class Post extends Validate.define({
    rules: { n: 'integer|min:1', 'replies.*': Rule.lazy(() => Post) },
    defaults: { n: 1 },
  }) {}
  const check = validate(Post, { responses: { 200: Post } });
  const { components } = await documentOf(
    express().put('/', validate(Post), end).post('/', check, end),
  );
  const { Post: output, PostInput: input, ...others } = components.schemas;
  expect([output.required, output.properties.replies.items]).toEqual([['n'], ref('Post')]);
  expect([input.required, input.properties.replies.items]).toEqual([undefined, ref('PostInput')]);
  expect(others).toEqual({});
  expect(JSON.stringify(describeRoute(check, { method: 'post', path: '/' }))).not.toContain('$ref');
});

test('two classes of one name stay apart', async () => {
  const named = (rules) => class Item extends Validate.define({ rules }) {};
  const responses = { 200: named({ a: 'string' }), 201: named({ b: 'string' }) };
  const { paths } = await documentOf(express().get('/', validate({}, { responses }), end));
  const { 200: first, 201: second } = paths['/'].get.responses;
  expect([first, second].map(schemaOf)).toEqual([ref('Item'), ref('Item2')]);
});

test("another library's schema is described by its output, alone or as a rule", async () => {
  const Job = z.object({ n: z.number().default(1), at: z.date() });
  const responses = {
    200: Job,
    201: Job.meta({ title: 'Job' }),
    202: type({ n: 'number' }),
    203: v.object({}),
    206: class Held extends Validate.define({ rules: { job: ['required', Job] } }) {},
  };
  const { paths, components } = await documentOf(
    express().get('/', validate({}, { responses }), end),
  );
  const job = { properties: { n: { type: 'number' } }, required: ['n', 'at'] };
  expect([200, 201, 202].map((one) => schemaOf(paths['/'].get.responses[one]))).toMatchObject([
    job,
    ref('Job'),
    { required: ['n'] },
  ]);
  expect(schemaOf(paths['/'].get.responses[203])).toEqual({});
  expect(components.schemas.Held).toMatchObject({ properties: { job }, required: ['job'] });
});

test('the answers of every route, of a guard, of the route and of a failure are joined', async () => {
  configure({ http: { responses: { '5XX': Problem } } });
  onTestFinished(() => configure({ http: { responses: undefined } }));
  const app = express()
    .use(validate({}, { responses: { 401: Problem } }))
    .get('/', validate({}, { responses: { 422: Problem } }), end);
  const { responses } = (await documentOf(app)).paths['/'].get;
  expect(Object.keys(responses).sort()).toEqual(['2XX', '401', '422', '5XX']);
  expect(schemaOf(responses['5XX'])).toEqual(ref('Problem'));
  expect(schemaOf(responses[422]).anyOf).toMatchObject([ref('Problem'), { type: 'object' }]);
});

test.each([
  [User, 'an object by status'],
  [{ ok: User }, '"ok" is no status'],
  [{ 200: undefined }, 'Is an import undefined?'],
  [{ 200: { description: 'Fine.' } }, 'raw OpenAPI to the option "openapi"'],
])('a wrong option is a mistake at start-up (%#)', (responses, text) => {
  expect(() => validate({}, { responses })).toThrow(text);
});
