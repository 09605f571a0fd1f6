import Router from '@koa/router';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express5 from 'express';
import express4 from 'express4';
import { describe, expect, test } from 'vitest';
import { documentOf, end, operations, places } from '../support/documents.js';

const key = { key: 'required|string' };

describe.each([
  ['Express 4', () => express4(), forExpress, '/api/*'],
  ['Express 5', () => express5(), forExpress, '/api/*rest'],
  ['Koa', () => new Router(), forKoa, '/api/*rest'],
])('%s', (_, start, { validate }, wildcard) => {
  test('a route that hands on counts for the later ones that it matches, and is not listed', async () => {
    const app = start()
      .get('/api/early', end)
      .all(wildcard, validate(key))
      .post(/^\/api/, validate({ dry: 'boolean' }, { in: 'query' }))
      .get('/api/x', end)
      .post('/api/x', end)
      .get('/other', end);
    const document = await documentOf(app);
    const { paths } = document;
    expect(operations(document)).toEqual([
      'get /api/early',
      'get /api/x',
      'post /api/x',
      'get /other',
    ]);
    expect(Object.values(paths).map(({ get }) => places(get))).toEqual([[], ['query key'], []]);
    expect(places(paths['/api/x'].post)).toEqual(['query dry?']);
  });

  test('a guard that is left out of the document leaves the routes behind it in', async () => {
    const app = start()
      .all(wildcard, validate(key, { openapi: false }))
      .get('/api/x', end);
    expect(operations(await documentOf(app))).toEqual(['get /api/x']);
  });

  test("a guard's path parameter is the route's at the same place", async () => {
    const app = start()
      .use('/u/:uid', validate({ uid: 'required|integer' }))
      .get('/u/:id/posts/:uid', end)
      .get('/u/7/name', end)
      .get('/u/:id/likes', validate({ uid: 'required|integer' }), end);
    const { paths } = await documentOf(app);
    expect(paths['/u/{id}/posts/{uid}'].get.parameters).toEqual([
      { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
      { name: 'uid', in: 'path', required: true, schema: { type: 'string' } },
    ]);
    expect(places(paths['/u/7/name'].get)).toEqual([]);
    expect(places(paths['/u/{id}/likes'].get)).toEqual(['path id']);
  });

  test('middleware is not given the parameters of the route behind it', async () => {
    const app = start()
      .use(validate({ id: 'required|integer' }))
      .get('/u/:id', end);
    expect(places((await documentOf(app)).paths['/u/{id}'].get)).toEqual(['query id', 'path id']);
  });
});

describe.each([
  ['Express 4', express4],
  ['Express 5', express5],
])('%s', (_, express) => {
  const { validate } = forExpress;

  test("a router's middleware counts for later routes outside it", async () => {
    const app = express()
      .use('/api', express.Router().use('/x', validate(key)))
      .get('/api/x', end)
      .get('/api/y', end);
    const { paths } = await documentOf(app);
    expect(Object.values(paths).map(({ get }) => places(get))).toEqual([['query key'], []]);
  });

  test.each([
    [true, ['path shop']],
    [false, ['query shop', 'path shop']],
  ])("a router is given its parent's parameters with mergeParams: %s", async (mergeParams, all) => {
    const check = validate({ shop: 'required|integer' });
    const app = express()
      .use('/a/:shop', express.Router({ mergeParams }).get('/', check, end))
      .use('/b/:shop', express.Router({ mergeParams }).use(check).get('/', end));
    const { paths } = await documentOf(app);
    expect(Object.values(paths).map(({ get }) => places(get))).toEqual([all, all]);
  });
});
