import { readdirSync } from 'node:fs';
import { configure, Rule, Validate, ValidateException } from '@scenegate/core';
import { client, createValidator } from 'laravel-precognition';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { make } from '../../packages/core/src/kit.test-support.js';
import { multipart } from '../support/forms.js';
import { frameworks, listen, serve } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';

const LIVE = { precognition: true, format: 'laravel' };
const express = frameworks['Express 4, qs, multer on disk'];
const koa = frameworks['Koa 3, @koa/bodyparser, @koa/multer'];

async function start(framework, checks, options = {}) {
  const handler = vi.fn((request) => request.validated);
  const app = framework.build({
    path: '/',
    parse: true,
    checks: [checks].flat(),
    handler,
    ...options,
  });
  const url = `${await listen(app)}/`;
  /** The fields that a dry run refuses. */
  const refused = async (data, only) => {
    const { status, data: body } = await client.post(url, data, {
      only,
      onValidationError: (response) => response,
    });
    expect([status, handler.mock.calls.length]).toEqual([body?.errors ? 422 : 204, 0]);
    return Object.keys(body?.errors ?? {});
  };
  return { url, handler, refused };
}

function decorate(method, ...decorators) {
  const context = { kind: 'method', name: 'store', addInitializer() {} };
  return decorators.reduceRight((inner, decorator) => decorator(inner, context), method);
}

describe.each([
  ['Express', express],
  ['Koa', koa],
])('%s', (_, framework) => {
  const { validate, Validated } = framework;

  test("the client's form validates as the user types, and then submits", async () => {
    const rules = { name: 'required|string', email: 'required|email' };
    const { url, handler } = await start(framework, validate(rules, LIVE));
    const data = { name: '', email: 'ada' };
    const form = createValidator((live) => live.post(url, { ...data })).setTimeout(0);
    const type = (email) =>
      new Promise((onFinish) =>
        form.validate('email', Object.assign(data, { email }).email, { onFinish }),
      );
    await type('ada@');
    expect(form.errors()).toEqual({ email: [expect.stringContaining('email')] });
    await type('ada@example.com');
    expect([form.errors(), form.valid(), handler.mock.calls]).toEqual([{}, ['email'], []]);

    const submit = () =>
      client.post(url, data, { precognitive: false, onValidationError: (response) => response });
    const refusal = await submit();
    expect(refusal.data).toEqual({
      message: 'name is required.',
      errors: { name: ['name is required.'] },
    });
    expect(refusal.headers.vary).toContain('Precognition');
    data.name = 'Ada';
    expect((await submit()).data).toEqual(data);
  });

  test('nothing of the user that comes after the rules runs, however warm the route is', async () => {
    const late = vi.fn((value) => value);
    const after = vi.fn(() => true);
    const parts = {
      rules: { a: 'required', b: 'required', c: 'required' },
      filters: { a: late },
      postprocessors: { b: late },
      casts: { c: late },
    };
    const inner = make({ ...parts, scenes: { s: { except: [], after } } }).scene('s');
    const outer = make({
      ...parts,
      rules: { ...parts.rules, 'rows.*': inner, plain: make(parts) },
      scenes: { s: { except: [], after } },
    });
    const row = { a: 1, b: 1, c: 1 };
    for (const [check, data] of [
      [validate(outer, 's', LIVE), { ...row, rows: [row], plain: row }],
      [validate(make(parts), LIVE), row],
    ]) {
      const { url, refused, handler } = await start(framework, check);
      for (let round = 0; round < 4; round++) await client.post(url, data, { precognitive: false });
      expect(late).toHaveBeenCalled();
      for (const spy of [late, after, handler]) spy.mockClear();
      for (const only of [undefined, ['a'], ['rows.*.c'], []])
        expect(await refused(data, only)).toEqual([]);
      expect([late.mock.calls, after.mock.calls]).toEqual([[], []]);
    }
  });

  test("a method's decorators answer as one", async () => {
    const [method, filter] = [vi.fn(), vi.fn((value) => value)];
    const store = decorate(
      (_request) => method(),
      Validated({ validator: make({ rules: { a: 'required|integer' }, filters: { a: filter } }) }),
      Validated({ rules: { b: 'required|integer' }, precognition: true }),
    );
    const { refused } = await start(framework, store);
    expect(await refused({})).toEqual(['a', 'b']);
    expect(await refused({}, ['b'])).toEqual(['b']);
    expect(await refused({ a: 1, b: 1 })).toEqual([]);
    expect([method.mock.calls, filter.mock.calls]).toEqual([[], []]);
  });

  test('uploads are checked, and removed', async () => {
    const folder = scratchFolder();
    const send = await serve(framework, validate({ scan: 'required|file|max:1' }, LIVE), {
      folder,
    });
    const upload = (size) =>
      send('/', {
        ...multipart(['scan', new File(['x'.repeat(size)], 'a.txt')]),
        headers: { precognition: 'true' },
      });
    expect([(await upload(5)).status, (await upload(5000)).status, readdirSync(folder)]).toEqual([
      204,
      422,
      [],
    ]);
  });

  test.each(['render', 'throw'])(
    "the client reads an earlier validator's refusal (%s)",
    async (onError) => {
      const earlier = validate({ token: 'required' }, { format: 'laravel', onError });
      const checks = [earlier, validate({ a: 'required' }, LIVE)];
      const { refused } = await start(framework, checks, { rendersErrors: true });
      expect(await refused({ a: 1 }, ['a'])).toEqual(['token']);
    },
  );

  test('a route without the option takes such a request for a real one', async () => {
    const send = await serve(framework, validate({ a: 'required' }));
    const { status, headers } = await send('/', {
      json: { a: 1 },
      headers: { precognition: 'true' },
    });
    expect([status, headers.get('precognition'), headers.get('vary')]).toEqual([200, null, null]);
  });
});

const dry = async (definition, ...rest) =>
  (await start(express, express.validate(make(definition), ...rest, LIVE))).refused;

describe.each(['w7', 'laravel', 'strict'])(
  'other fields neither show nor hide, in %s',
  (dialect) => {
    test('a parent that fails', async () => {
      const Row = make({ rules: { n: 'required|integer', m: 'required' }, dialect });
      const rules = {
        rows: 'bail|list|max:1',
        'rows.*.n': 'required|integer',
        one: ['bail', 'min:5', Row],
      };
      const refused = await dry({ rules, dialect });
      const data = { rows: [{ n: 1 }, { n: 'x' }], one: { n: 'x' } };
      expect(await refused(data, ['rows.*.n', 'one.n'])).toEqual(['rows.1.n', 'one.n']);
      expect(await refused(data, ['rows.0.n'])).toEqual([]);
      expect(await refused(data, ['rows'])).toEqual(['rows']);
    });

    test('more errors than maxErrors, and unknown keys', async () => {
      const refused = await dry({
        rules: { 'rows.*': 'integer', last: 'required' },
        dialect,
        unknownKeys: 'reject',
      });
      expect(await refused({ rows: Array(3000).fill('x'), stray: 1 }, ['last'])).toEqual(['last']);
    });

    test('an exclusion still holds', async () => {
      const rules = {
        skip: 'boolean',
        ship: 'exclude_if:skip,true|array',
        'ship.city': 'required',
      };
      const refused = await dry({ rules, dialect });
      expect(await refused({ skip: true, ship: { x: 1 } }, ['ship.city'])).toEqual([]);
      expect(await refused({ skip: false, ship: { x: 1 } }, ['ship.city'])).toEqual(['ship.city']);
    });
  },
);

test('slow rules run only for the fields that are named', async () => {
  const asked = [];
  const slow = async (attribute) => asked.push(attribute) < 0;
  const Row = make({ rules: { b: [slow] } });
  const refused = await dry({
    rules: {
      a: [slow],
      rows: [slow],
      'rows.*': Row,
      c: [Rule.password().min(1).uncompromised(slow)],
    },
  });
  expect(await refused({ a: 1, c: 'x', rows: [{ b: 1 }, { b: 1 }] }, ['rows.1.b'])).toEqual([
    'rows.1.b',
  ]);
  expect(asked).toEqual(['b']);
});

test('a field inside a Standard Schema or a union can be named', async () => {
  const pay = Validate.union('by', {
    card: make({ rules: { number: 'required', cvc: 'required' } }),
  });
  const refused = await dry({ rules: { meta: z.object({ a: z.number(), b: z.number() }), pay } });
  const data = { meta: { a: 'x', b: 'x' }, pay: { by: 'card' } };
  expect(await refused(data, ['meta.b', 'pay.cvc'])).toEqual(['meta.b', 'pay.cvc']);
  expect(await refused(data, ['meta'])).toEqual(['meta.a', 'meta.b']);
});

test('a built-in cast refuses as it will in the real request', async () => {
  const refused = await dry({
    rules: { a: 'required', b: 'required' },
    filters: { b: (text) => text.length },
    casts: { a: 'int', b: 'int' },
  });
  expect(await refused({ a: 'x', b: 'x' })).toEqual(['a']);
  expect(await refused({ a: 'x', b: 'x' }, ['b'])).toEqual([]);
});

test('a hook before the rules may refuse the request, or one field', async () => {
  const before = ({ says }) => says ?? true;
  const definition = { rules: { a: 'required', b: 'required' }, messages: { 'a.required': 'No.' } };
  const refused = await dry({ ...definition, scenes: { s: { except: [], before } } }, 's');
  expect(await refused({ says: 'Closed.' }, ['b'])).toEqual(['']);
  expect(await refused({ says: 'a.required' }, ['b'])).toEqual(['b']);
  expect(await refused({ says: 'a.required', a: 1 }, ['a'])).toEqual(['a']);
});

test('a scene that depends on the data is followed, and a selector gets only valid data', async () => {
  const usePick = vi.fn(({ kind }) => kind);
  const definition = {
    rules: { kind: 'required|in:long', text: 'required' },
    scenes: { s: { fields: ['kind'], use: 'pick' }, long: ['text'] },
    usePick,
    sceneOwn: (scene) => scene.only(['text']).append('text', 'min:3'),
  };
  const refused = await dry(definition, 's');
  expect([await refused({ kind: 'x' }, ['text']), usePick.mock.calls]).toEqual([[], []]);
  expect(await refused({ kind: 'x' }, ['kind'])).toEqual(['kind']);
  expect(await refused({ kind: 'long' }, ['text'])).toEqual(['text']);
  expect(await (await dry(definition, 'own'))({ text: 'a' }, ['text'])).toEqual(['text']);
});

test('the answer is the one that the client knows, whatever the route says', async () => {
  class Bad extends ValidateException {
    status = 400;
  }
  configure({ http: { precognition: true } });
  onTestFinished(() => configure({ http: { precognition: undefined } }));
  const check = express.validate(
    { a: 'required' },
    { exception: Bad, format: 'problem', onError: 'throw' },
  );
  expect(await (await start(express, check)).refused({}, ['a'])).toEqual(['a']);
});

test('earlier middleware checks as usual, and data that is no object is refused', async () => {
  const checks = [
    express.validate({ token: 'required' }, { in: 'query' }),
    express.validate({ a: 'required' }, LIVE),
  ];
  const send = await serve(express, checks);
  const headers = { precognition: 'true', 'precognition-validate-only': 'b, a' };
  expect((await send('/', { json: {}, headers })).failed).toEqual(['token']);
  expect((await send('/?token=1', { json: { a: 1 }, headers })).status).toBe(204);
  expect((await send('/?token=1', { json: {}, headers })).body.errors).toEqual({
    a: ['a is required.'],
  });
  const alone = await serve(express, checks[1]);
  for (const json of [5, null, [1]]) expect((await alone('/', { json, headers })).status).toBe(422);
});

test('a wrong option is a mistake at start-up', () => {
  expect(() => express.validate({}, { precognition: 'yes' })).toThrow('true or false');
  expect(() => express.validate({}, { openapi: { sumary: 'x' } })).toThrow(
    'Did you mean "summary"?',
  );
});
