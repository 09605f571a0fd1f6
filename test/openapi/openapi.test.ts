import Router from '@koa/router';
import { configure, Rule, Validate, ValidateException } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { make } from '../../packages/core/src/kit.test-support.js';
import { documentOf, end, info, operations, places } from '../support/documents.js';

const { describeApi, describeRoute, validate } = forExpress;
const bodyOf = ({ requestBody }) => Object.values(requestBody.content)[0].schema;
const post = (checks, path = '/') => describeRoute(checks, { method: 'post', path });

test.each([
  ['required|email', { type: 'string', format: 'email' }],
  ['nullable|url', { type: ['string', 'null'], format: 'uri' }],
  ['nullable|in:1,b', { type: ['string', 'null'], enum: ['1', 'b', null] }],
  ['required|integer|in:1,2', { type: 'integer', enum: [1, 2] }],
  ['accepted', { type: 'boolean', const: true }],
  ['max:5', { type: 'string', minLength: 1, maxLength: 5 }],
  [
    'required|digits:4',
    { type: 'string', pattern: '^[0-9]{4}$', minLength: 1, examples: ['1111'] },
  ],
  ['list|in:a,1', { type: 'array', minItems: 1, items: { type: 'string', enum: ['a', '1'] } }],
  ['nullable|object', { type: ['object', 'null'], additionalProperties: true }],
  [
    'exclude_if:x,1|required|integer',
    { type: 'integer', description: 'Also checked: exclude_if:x,1.' },
  ],
  [
    'email|unique:users,mail',
    { type: 'string', format: 'email', description: 'Also checked: unique.' },
  ],
  [z.string().max(3), { type: 'string', maxLength: 3 }],
  ['prohibited', undefined],
  [
    'url:https',
    { type: 'string', format: 'uri', pattern: '^https://', examples: ['https://example.com'] },
  ],
  [
    'url:svn+ssh,ftp',
    {
      type: 'string',
      format: 'uri',
      pattern: '^(?:svn[+]ssh|ftp)://',
      examples: ['svn+ssh://example.com'],
    },
  ],
  [
    'required',
    {
      type: ['string', 'number', 'boolean', 'array', 'object'],
      minLength: 1,
      minItems: 1,
      minProperties: 1,
      items: {},
      additionalProperties: true,
    },
  ],
  [
    'image|max:2048',
    { type: 'string', format: 'binary', description: 'Also checked: image | max:2048.' },
  ],
])('%s is shown plainly', (a, schema) => {
  expect(bodyOf(post(validate({ a, x: 'nullable' }))).properties.a).toEqual(schema);
});

test('a default, a preprocessor and a password are shown plainly', () => {
  const validator = make({
    rules: {
      on: 'boolean',
      name: 'required|string',
      secret: ['required', Rule.password().min(12).numbers(), 'confirmed'],
    },
    defaults: { on: false },
    preprocessors: { name: (name) => name },
  });
  const secret = { type: 'string', format: 'password', minLength: 12, examples: ['Pass-w0rdddd'] };
  expect(bodyOf(post(validate(validator)))).toEqual({
    type: 'object',
    properties: {
      on: { type: 'boolean', default: false },
      name: { type: 'string', minLength: 1 },
      secret: { ...secret, description: 'Also checked: password (a digit) | confirmed.' },
      secret_confirmation: { ...secret, description: 'Repeats secret.' },
    },
    required: ['name', 'secret', 'secret_confirmation'],
  });
});

test('a scene that needs the request shows every field, and requires none', () => {
  const validator = make({
    rules: { a: 'required|integer' },
    sceneByUser: (scene) => scene.context.user,
  });
  const { properties, required } = bodyOf(post(validate(validator, 'byUser')));
  expect([properties, required]).toEqual([{ a: { type: 'integer' } }, undefined]);
});

test('each field is where its sources allow', () => {
  configure({ http: { in: { 'x-key': 'header' }, format: 'laravel' } });
  onTestFinished(() => configure({ http: { in: undefined, format: undefined } }));
  const rules = {
    id: 'integer',
    'x-key': 'required',
    sid: 'string',
    ids: 'list:comma',
    tags: 'list',
    'by.name': 'string',
    a: 'string',
  };
  const operation = post(
    validate(rules, { in: { sid: 'cookie', ids: 'query', tags: 'query', by: 'query' } }),
    '/:id',
  );
  expect(places(operation)).toEqual([
    'path id',
    'header x-key',
    'cookie sid?',
    'query ids?',
    'query tags?',
    'query by?',
  ]);
  expect(operation.parameters.slice(3).map(({ style, explode }) => [style, explode])).toEqual([
    [undefined, false],
    [undefined, undefined],
    ['deepObject', true],
  ]);
  expect(Object.keys(bodyOf(operation).properties)).toEqual(['a']);
  expect(operation.responses[422].content['application/json'].schema.required).toEqual([
    'message',
    'errors',
  ]);
});

test('stacked validators make one object, also where one refuses unknown keys', () => {
  const closed = make({ rules: { a: 'required|integer' }, unknownKeys: 'reject' });
  expect(
    bodyOf(post([validate({ b: 'required|boolean', a: 'integer|min:1' }), validate(closed)])),
  ).toEqual({
    type: 'object',
    properties: {
      b: { type: 'boolean' },
      a: { type: 'integer', allOf: [{ type: 'integer', minimum: 1 }, { type: 'integer' }] },
    },
    required: ['b', 'a'],
    additionalProperties: false,
  });
});

test('a union at the top gives its parameters, wherever its tag is', () => {
  const shared = { id: 'required|integer', dry: 'required|boolean' };
  const Pay = Validate.union('by', {
    card: make({ rules: { ...shared, number: 'required|string', save: 'required|boolean' } }),
    bank: make({ rules: { ...shared, iban: 'required|string' } }),
  });
  const check = validate(Pay, { in: { dry: 'query', save: 'query' } });
  const inBody = post(check, '/:id');
  expect(places(inBody)).toEqual(['path id', 'query dry', 'query save?']);
  expect(bodyOf(inBody).oneOf.map(({ required }) => required)).toEqual([
    ['by', 'number'],
    ['by', 'iban'],
  ]);
  const inPath = post(check, '/:id/:by');
  expect(inPath.parameters.find(({ name }) => name === 'by').schema).toEqual({
    type: 'string',
    enum: ['card', 'bank'],
  });
  expect(bodyOf(inPath).anyOf.map(({ required }) => required)).toEqual([['number'], ['iban']]);
});

test('recursion goes to the components, under names that are free', async () => {
  class Post extends Validate.define({
    rules: { text: 'string', 'replies.*': Rule.lazy(() => Post) },
  }) {}
  const Tree = z.object({
    get kids() {
      return z.array(Tree);
    },
  });
  const app = express5()
    .post('/a', validate(Post), end)
    .put('/a', validate(Post), end)
    .post('/b', validate({ tree: Tree }), end);
  const { components, paths } = await documentOf(app, {
    components: { schemas: { Post: { type: 'string' } } },
  });
  expect(Object.keys(components.schemas).sort()).toEqual(['Post', 'Post2', 'Schema']);
  expect(bodyOf(paths['/a'].put).properties.replies.items).toEqual({
    $ref: '#/components/schemas/Post2',
  });
  expect(JSON.stringify(post([validate(Post), validate({ tree: Tree })]))).not.toContain('$ref');
});

test('a failure is described as its exception answers', () => {
  class Bad extends ValidateException {
    status = 400;
    toJSON() {
      return { ok: false, problems: this.errors.all(), fields: this.errors.toObject() };
    }
  }
  class Gone extends Error {
    status = 410;
  }
  const validator = make({ rules: { a: 'required', b: 'required' }, exceptions: [[Gone, 'b']] });
  const { responses } = post(validate(validator, { exception: Bad }));
  const texts = { type: 'array', items: { type: 'string' } };
  expect(Object.keys(responses)).toEqual(['400', '410']);
  expect(responses[400].content['application/json'].schema).toEqual({
    type: 'object',
    properties: {
      ok: { type: 'boolean' },
      problems: texts,
      fields: { type: 'object', additionalProperties: texts },
    },
    required: ['ok', 'problems', 'fields'],
  });
});

test.each([
  ['/{user-id}', ['user-id']],
  ['/jobs/{id}:cancel', ['id']],
  ['/{shop}/:id', ['shop', 'id']],
  ['/:id(\\d{4})', ['id']],
  ['/(a|b)/:id', ['id']],
  ['/a\\:batch', []],
  ['/a{/:id}', ['id']],
  ['/:"user-id"/:用户/*rest', ['user-id', '用户', 'rest']],
])('the parameters of %s', (path, names) => {
  expect(post(validate({}), path).parameters.map(({ name }) => name)).toEqual(names);
});

describe.each([
  ['Express 4', express4, '/files/:name?'],
  ['Express 5', express5, '/files{/:name}'],
])('%s', (_, express, optional) => {
  test('routes, routers and the middleware before them are found', async () => {
    const items = express.Router({ mergeParams: true }).get('/', end);
    items
      .route('/:id')
      .all(validate({ id: 'integer' }))
      .get(end)
      .put(validate({ a: 'required' }), end);
    const app = express()
      .get('/health', end)
      .use('/shops', validate({ key: 'required' }, { in: 'header' }))
      .use('/shops/:shop/line-items', items)
      .delete('/shops/:store/line-items/:item', end)
      .get([optional, '/list'], validate({}, { openapi: { operationId: 'list' } }), end)
      .get('/secret', validate({}, { openapi: false }), end)
      .all('/any', end)
      .get(/^\/old/, end)
      .get('/after', end);
    const document = await documentOf(app);
    const item = '/shops/{shop}/line-items/{id}';
    expect(operations(document)).toEqual([
      'get /health',
      'get /shops/{shop}/line-items',
      `get ${item}`,
      `put ${item}`,
      `delete ${item}`,
      'get /files',
      'get /files/{name}',
      'get /list',
      'get /after',
    ]);
    const { paths } = document;
    for (const operation of Object.values(paths[item]))
      expect(places(operation).sort()).toEqual(['header key', 'path id', 'path shop']);
    expect(paths['/after'].get.parameters).toEqual([]);
    expect(['/files', '/files/{name}', '/list'].map((path) => paths[path].get.operationId)).toEqual(
      ['list', 'list2', 'list3'],
    );
  });

  test('what the framework hides is an error that says what to pass', async () => {
    const [admin, router] = [express().get('/users', end), express.Router().get('/a', end)];
    const app = express()
      .use(validate({ key: 'required' }))
      .use('/admin', admin)
      .use(/^\/v\d/, router);
    expect(() => describeApi(app, { info })).toThrow("describeApi({ '/': app, '/admin': subApp }");
    expect(() => describeApi({ '/': app, '/admin': admin }, { info })).toThrow(
      'hides the path of a mounted router',
    );
    const document = await documentOf({ '/v1': router, '/': app, '/admin': admin });
    expect(operations(document)).toEqual(['get /admin/users', 'get /v1/a']);
    expect(places(document.paths['/v1/a'].get)).toEqual(['query key']);
    expect(() => describeApi(express().get(/a/, validate({}), end), { info })).toThrow(
      'openapi: false',
    );
  });
});

test("Express 5's names make a valid document", async () => {
  const app = express5()
    .post('/jobs/:id\\:cancel', end)
    .get('/:"user-id"/:用户', validate({ 用户: 'integer' }), end);
  const document = await documentOf(app);
  expect(operations(document)).toEqual(['post /jobs/{id}:cancel', 'get /{user-id}/{用户}']);
  expect(places(document.paths['/{user-id}/{用户}'].get)).toEqual(['path 用户', 'path user-id']);
});

test('Koa routers are found with their prefixes and middleware', async () => {
  const users = new Router({ prefix: '/users' })
    .use(forKoa.validate({ key: 'required' }, { in: 'header' }))
    .get('/', end)
    .put('/:id', forKoa.validate({ id: 'integer', a: 'required' }), end);
  const api = new Router().use('/v1', users.routes()).get('/health', end);
  const document = await documentOf({ '/api': api });
  expect(operations(document)).toEqual([
    'get /api/v1/users',
    'put /api/v1/users/{id}',
    'get /api/health',
  ]);
  expect(Object.values(document.paths).map((item) => places(Object.values(item)[0]))).toEqual([
    ['header key'],
    ['header key', 'path id'],
    [],
  ]);
  expect(() => forKoa.describeApi(new Koa(), { info })).toThrow(
    'a Koa app does not know its routes',
  );
  expect(() => forKoa.describeApi(api, {})).toThrow('needs a title and a version');
});

test("a route's option and the document's details are merged in", async () => {
  const openapi = {
    summary: 'Find',
    parameters: [{ name: 'q', in: 'query', deprecated: true }],
    responses: { 200: { description: 'Found.' }, 422: { description: 'Bad query.' } },
  };
  const app = express5().get('/', validate({ q: 'required|boolean' }, { openapi }), end);
  const { paths, servers } = await documentOf(app, {
    servers: [{ url: '/v1' }],
    paths: { '/': { get: { tags: ['a'] } } },
  });
  expect([servers, Object.keys(paths['/'].get.responses)]).toEqual([
    [{ url: '/v1' }],
    ['200', '422'],
  ]);
  expect(paths['/'].get).toMatchObject({
    summary: 'Find',
    tags: ['a'],
    parameters: [{ name: 'q', deprecated: true, required: true, schema: { type: 'boolean' } }],
    responses: { 422: { description: 'Bad query.', content: { 'application/json': {} } } },
  });
});

test('a form body can be listed beside JSON, also with a recursive schema of its own', async () => {
  class Post extends Validate.define({
    rules: { 'tags.*': 'string', 'replies.*': Rule.lazy(() => Post) },
  }) {}
  const form = 'application/x-www-form-urlencoded';
  const schema = new Post().toJsonSchema();
  const check = validate(Post, { openapi: { requestBody: { content: { [form]: { schema } } } } });
  const { paths } = await documentOf(express5().post('/', check, end), {
    components: { schemas: { Draft: schema } },
  });
  const { content } = paths['/'].post.requestBody;
  expect(Object.keys(content)).toEqual(['application/json', form]);
  expect(content[form].encoding.tags).toEqual({ style: 'form', explode: true });
  expect(JSON.stringify(post(check))).not.toContain('$ref');
});
