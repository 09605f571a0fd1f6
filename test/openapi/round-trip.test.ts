// Requests are built from the document by Swagger UI's own client, and sent to the real routes.
import { bodyParser } from '@koa/bodyparser';
import koaMulter from '@koa/multer';
import Router from '@koa/router';
import { Rule, UploadedFile, Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express5 from 'express';
import express4 from 'express4';
import fc from 'fast-check';
import Koa from 'koa';
import { koaBody } from 'koa-body';
import multer from 'multer';
import SwaggerClient from 'swagger-client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { compile, documentOf, end } from '../support/documents.js';
import { listen } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';

const FORM = 'application/x-www-form-urlencoded';

const shown = (data) =>
  JSON.stringify(data, function (key, value) {
    const own = this[key];
    return own instanceof File || own instanceof UploadedFile ? `file ${own.name}` : value;
  });

const onExpress = (express) => ({
  validate: forExpress.validate,
  router: () => express.Router({ mergeParams: true }),
  mountable: (router) => router,
  echo: (req, res) => res.type('json').send(shown(req.validated)),
  app: (router) =>
    express().use(express.json(), express.urlencoded({ extended: true }), multer().any(), router),
});

const onKoa = (parsers) => ({
  validate: forKoa.validate,
  router: () => new Router(),
  mountable: (router) => router.routes(),
  echo: (ctx) => Object.assign(ctx, { type: 'json', body: shown(ctx.validated) }),
  app: (router) =>
    [...parsers(), router.routes()].reduce((app, one) => app.use(one), new Koa()).callback(),
});

const parsedMethods = ['POST', 'PUT', 'PATCH', 'DELETE'];
const SERVERS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Koa with multer': onKoa(() => [bodyParser({ parsedMethods }), koaMulter().any()]),
  'Koa with koa-body': onKoa(() => [
    koaBody({ multipart: true, parsedMethods, formidable: { uploadDir: scratchFolder() } }),
  ]),
};

// A shape is the rules of one field, by the rest of their paths, with a value that passes.
const leaf = (rules, ...values) =>
  fc.constantFrom(...values).map((value) => ({ rules: { '': rules }, value }));
const under = (key, { rules }) =>
  Object.fromEntries(Object.entries(rules).map(([path, one]) => [`.${key}${path}`, one]));

const word = fc.oneof(
  leaf('required|string', 'a', 'b-c'),
  leaf('required|integer', 0, 7, -3),
  leaf('required|boolean', true, false),
  leaf('required|in:new,paid', 'paid'),
);
const scalar = fc.oneof(
  word,
  leaf('required|string', 'a,b', 'x & y=z', 'é 中', '50%+', '[a]'),
  leaf('required|numeric', 1.5),
  leaf('nullable|email', 'ada@example.com'),
  leaf('required', 'anything'),
);
const file = leaf('required|file', new File(['one'], 'a.txt'), new File(['two'], 'b.txt'));

const listOf = (item, own = 'required|list') =>
  fc.tuple(item, fc.integer({ min: 1, max: 3 })).map(([one, length]) => ({
    rules: { '': own, ...under('*', one) },
    value: Array(length).fill(one.value),
  }));
const objectOf = (member) =>
  fc
    .tuple(member, member, fc.constantFrom('required', 'nullable'), fc.boolean())
    .map(([x, y, own, isNested]) => {
      const inside = { ...under('x', x), ...under('y', y) };
      const rules = Object.entries(inside).map(([path, one]) => [path.slice(1), one]);
      return {
        rules: isNested
          ? { '': [own, Validate.define({ rules: Object.fromEntries(rules) })] }
          : { '': own, ...inside },
        value: { x: x.value, y: y.value },
      };
    });
function nested(leaves, depth) {
  if (depth === 0) return leaves;
  const inner = nested(leaves, depth - 1);
  return fc.oneof(leaves, listOf(inner), objectOf(inner));
}

const commaList = listOf(word, 'required|list:comma');
const some = (shape, maxLength) => fc.array(shape, { maxLength });
const routes = fc.record({
  method: fc.constantFrom('get', 'post', 'put', 'patch', 'delete'),
  path: fc.array(fc.oneof(word, commaList), { minLength: 1, maxLength: 1 }),
  query: some(fc.oneof(nested(scalar, 3), commaList), 2),
  header: some(fc.oneof(word, listOf(word), commaList), 2),
  // The client keeps only the last of several cookies.
  cookie: some(fc.oneof(word, commaList), 1),
  body: fc.oneof(some(nested(scalar, 3), 3), some(nested(fc.oneof(scalar, file), 3), 3)),
  isForm: fc.boolean(),
  guard: fc.constantFrom('none', 'use', 'all'),
});

const valueAt = (data, name) =>
  name
    .split(/[[\]]+/)
    .filter(Boolean)
    .reduce((one, key) => one?.[key], data);

/** The values of a form's fields. Further rows are named as the first one is. */
function formOf({ properties }, data) {
  const withRows = (name, from = 0) => {
    const at = name.indexOf('[0]', from);
    if (at < 0) return [name];
    const rows = [0, 1, 2].map((row) => `${name.slice(0, at)}[${row}]${name.slice(at + 3)}`);
    return rows.flatMap((one) => withRows(one, at + 3));
  };
  const fields = Object.keys(properties).flatMap((name) =>
    withRows(name).map((one) => [one, name]),
  );
  return fields.filter(([name]) => valueAt(data, name) !== undefined);
}

/** Sends `data` as the document says, and gives what the handler got. */
async function send(document, origin, [pathName, method], data, type = undefined) {
  const spec = structuredClone({ ...document, servers: [{ url: origin }] });
  const { parameters, requestBody } = spec.paths[pathName][method];
  const values = parameters.map((one) => [`${one.in}.${one.name}`, valueAt(data, one.name)]);
  for (const [at, { schema, required }] of parameters.entries()) {
    const value = values[at][1];
    if (required || value !== undefined) expect(compile(schema)(value), values[at][0]).toBe(true);
  }
  const requestContentType = type ?? Object.keys(requestBody?.content ?? {})[0];
  const content = requestBody?.content[requestContentType];
  const fields = content && formOf(content.schema, data);
  for (const [name, first] of fields ?? [])
    if (content.encoding?.[first]) content.encoding[name] = content.encoding[first];
  const body = fields && Object.fromEntries(fields.map(([name]) => [name, valueAt(data, name)]));
  if (body) expect(compile(content.schema)(JSON.parse(shown(body))), shown(body)).toBe(true);
  const answer = await SwaggerClient.execute({
    spec,
    pathName,
    method,
    parameters: Object.fromEntries(values),
    requestContentType,
    requestBody: body,
  }).catch((error) => error.response ?? Promise.reject(error));
  return answer.body ?? answer.text;
}

describe.each(Object.entries(SERVERS))('%s', (name, server) => {
  const { validate, echo } = server;

  test('random routes get the data that was meant', async () => {
    const top = server.router();
    const seed = Object.keys(SERVERS).indexOf(name);
    const cases = fc.sample(routes, { seed, numRuns: 60 }).map((route, at) => {
      const { method, isForm, guard } = route;
      const [rules, sources, data] = [{}, {}, {}];
      const hasBody = method !== 'get' && method !== 'delete';
      for (const source of ['path', 'query', 'header', 'cookie', ...(hasBody ? ['body'] : [])]) {
        for (const [count, shape] of route[source].entries()) {
          const key = source + count;
          for (const [path, one] of Object.entries(shape.rules)) rules[key + path] = one;
          sources[key] = source;
          data[key] = shape.value;
        }
      }
      const hasForm = isForm && 'body0' in data && !shown(data).includes('"file ');
      const openapi = hasForm ? { requestBody: { content: { [FORM]: {} } } } : {};
      const check = validate(Validate.define({ rules }), { in: sources, openapi });
      const before = validate(Validate.define({ rules: { owner: 'required|integer' } }));
      if (guard === 'use') top.use(`/r${at}/:owner`, before);
      if (guard === 'all') top.all(`/r${at}/:owner/in/:other`, before);
      const inner = server.router()[method]('/in/:path0', check, echo);
      top.use(`/r${at}/:shop`, server.mountable(inner));
      const address = [`/r${at}/{shop}/in/{path0}`, method];
      return { address, data, guard, rules, type: hasForm ? FORM : undefined };
    });
    const origin = await listen(server.app(top));
    const document = await documentOf(top);
    for (const { address, data, guard, rules, type } of cases) {
      const own = { ...document, paths: { [address[0]]: document.paths[address[0]] } };
      const got = await send(
        own,
        origin,
        address,
        { ...data, shop: guard === 'none' ? 's' : 5 },
        type,
      );
      const meant = { ...JSON.parse(shown(data)), ...(guard !== 'none' && { owner: 5 }) };
      expect.soft(got, `${address} ${type} ${JSON.stringify(rules)}`).toEqual(meant);
    }
  });

  const scan = new File(['x'], 'scan.txt');
  const Card = Validate.define({ rules: { 'tags.*': 'string', scan: 'required|file' } });
  class Folder extends Validate.define({
    rules: { scan: 'file', 'folders.*': Rule.lazy(() => Folder) },
  }) {}

  test.each([
    ['a list beside a file', { scan: 'file', 'tags.*': 'string' }, { scan, tags: ['a', 'b,c'] }],
    [
      'a union',
      Validate.union('by', { card: Card, cash: Folder }),
      { by: 'card', scan, tags: ['a', 'b'] },
    ],
    [
      'a file in a union',
      { pay: Validate.union('by', { card: Card }) },
      { pay: { by: 'card', scan } },
    ],
    ['a file in a recursive validator', Folder, { scan, folders: [{ scan }] }],
  ])('%s', async (_, rules, data) => {
    const top = server.router().post('/', validate(rules), echo);
    const got = await send(
      await documentOf(top),
      await listen(server.app(top)),
      ['/', 'post'],
      data,
    );
    expect(got).toEqual(JSON.parse(shown(data)));
  });
});

test.each([
  ['get', { 'by.*.*': 'string', by: 'object' }, {}, '"by"'],
  ['get', { 'by.a': 'string' }, { in: 'header' }, 'A header holds one text'],
  ['get', { ids: 'list' }, { in: 'cookie' }, 'list:comma'],
  ['get', { id: 'list' }, {}, 'list:comma'],
  ['get', { a: 'string' }, { in: 'body' }, 'no body'],
  ['post', { scan: 'file' }, { in: 'query' }, 'Read a file from the body'],
  ['post', { scans: 'object', 'scans.*': 'file' }, {}, '"scans"'],
])(
  'what no client can write gets a warning that names the route (%#)',
  async (method, rules, options, text) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await documentOf(express5()[method]('/things/:id', forExpress.validate(rules, options), end));
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining(`${method.toUpperCase()} /things/{id}`)],
    ]);
    expect(warn.mock.calls[0][0]).toContain(text);
  },
);
