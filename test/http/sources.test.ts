import { inspect } from 'node:util';
import { configure, Validate } from '@scenegate/core';
import { afterEach, describe, expect, test } from 'vitest';
import { allRules } from '../../packages/core/src/rules/all.js';
import { frameworks, serve } from '../support/frameworks.js';

const strictly = (rules) => Object.assign(Validate.make(rules), { unknownKeys: 'reject' });

afterEach(() => configure({ http: undefined }));

describe.each(Object.entries(frameworks))('%s', (name, framework) => {
  const { validate } = framework;
  const start = (checks, options) => serve(framework, checks, options);

  describe('a body that no parser read', () => {
    const sent = (type, body = '{"n":"x"}') => ({ body, headers: { 'content-type': type } });

    test('is a 422 that names its type, if a field is absent', async () => {
      const send = await start(validate({ n: 'sometimes|integer' }), { parse: false });
      for (const type of [
        'application/json',
        'application/merge-patch+json',
        'application/x-www-form-urlencoded',
      ]) {
        const { status, body } = await send('/', sent(`${type}; charset=utf-8`));
        expect([status, body.msg]).toEqual([422, expect.stringContaining(type)]);
      }
      const stream = new Blob(['{"n":"x"}']).stream();
      const chunked = { ...sent('application/json', stream), duplex: 'half' };
      expect((await send('/', chunked)).status).toBe(422);
      expect((await send('/?n=1', sent('application/json'))).body).toEqual({ n: '1' });
      expect((await send('/', sent('application/json', ''))).body).toEqual({});
      expect((await send('/', sent('text/csv'))).body).toEqual({});
    });

    test('is a 422 beside parsers for other types, and one that was read is not', async () => {
      const send = await start(validate({ n: 'sometimes|integer' }));
      expect((await send('/', sent('application/merge-patch+json'))).status).toBe(422);
      expect((await send('/', sent('application/vnd.shop+json'))).status).toBe(422);
      expect((await send('/', { json: {} })).body).toEqual({});
      expect((await send('/', { form: 'other=1' })).body).toEqual({});
    });

    test('does not matter if no field comes from it, or the host has set it', async () => {
      for (const sources of ['query', { n: 'query' }]) {
        const send = await start(validate({ n: 'integer' }, { in: sources }), { parse: false });
        expect((await send('/', sent('application/json'))).body).toEqual({});
      }
      const host = (request, second, third) => {
        (request.request ?? request).body = { a: 1 };
        return (third ?? second)();
      };
      const send = await start([host, validate({ a: 'integer', n: 'integer' })], { parse: false });
      expect((await send('/', sent('application/json'))).body).toEqual({ a: 1 });
    });
  });

  test("a path's wildcard is text, or its segments for a list", async () => {
    const path = name.startsWith('Express 4') ? '/f/:path(*)' : '/f/*path';
    const send = await start(validate({ path: 'string' }), { path });
    expect((await send('/f/docs/a.txt')).body).toEqual({ path: 'docs/a.txt' });
    if (!name.startsWith('Express 5')) return;
    const list = await start(validate({ path: 'list' }), { path });
    expect((await list('/f/docs/a.txt')).body).toEqual({ path: ['docs', 'a.txt'] });
  });

  test.each([
    ['application/json;charset=UTF-8, text/plain;q=0.5', 'application/json'],
    ['application/json; charset=utf-8; q=0.4, text/plain;q=0.5', 'text/plain'],
    ['text/html;level=1', 'text/plain'],
    ['image/png', 'application/json'],
  ])('Accept: %s', async (accept, type) => {
    const send = await start(validate({ a: 'required' }));
    expect((await send('/', { headers: { accept } })).headers.get('content-type')).toContain(type);
  });

  test('headers and cookies are read only on request', async () => {
    const send = await start(validate({ token: 'required' }));
    const headers = { token: 'a', cookie: 'token=a' };
    expect((await send('/', { headers })).failed).toEqual(['token']);
  });

  test('headers match in any case, are read as text, and are never unknown', async () => {
    const rules = { 'X-Key': 'required|string', 'x-dry': 'boolean', 'X-Tags': 'list:comma' };
    const send = await start(validate(strictly(rules), { in: 'header' }));
    const headers = { 'x-KEY': 'a[b].c', 'X-Dry': 'true', 'x-tags': 'a, b' };
    expect((await send('/', { headers })).body).toEqual({
      'X-Key': 'a[b].c',
      'x-dry': true,
      'X-Tags': ['a', 'b'],
    });
    expect((await send('/?X-Key=a', { json: { 'X-Key': 'a' } })).failed).toEqual(['X-Key']);
  });

  test('a rule finds a header that is not declared, in any case', async () => {
    const send = await start(validate({ 'X-Otp': 'required_if:X-Mode,admin' }, { in: 'header' }));
    expect((await send('/', { headers: { 'x-mode': 'admin' } })).failed).toEqual(['X-Otp']);
  });

  test("a union's branch and a scene method may add a header", async () => {
    class Keyed extends Validate {
      rules = { 'X-Kind': 'string' };
      sceneKeyed(scene) {
        scene.append('X-Key', 'required|boolean');
      }
    }
    const union = Validate.union('X-Kind', { key: Validate.make({ 'X-Key': 'required|boolean' }) });
    for (const target of [new Keyed().scene('keyed'), union]) {
      const send = await start(validate(target, { in: 'header' }));
      expect((await send('/', { headers: { 'x-kind': 'key', 'x-key': 'on' } })).body).toEqual({
        'X-Kind': 'key',
        'X-Key': true,
      });
      expect((await send('/')).status).toBe(422);
    }
  });

  test('cookies are decoded, match in their own case, and are never unknown', async () => {
    const rules = { sid: 'required|string', 'a\\.b': 'integer', dark: 'boolean' };
    const send = await start(validate(strictly(rules), { in: 'cookie' }));
    const answer = (cookie) => send('/', { headers: { cookie } });
    expect((await answer('other=1; sid=a%20b; sid=second; a.b=1; dark=on')).body).toEqual({
      sid: 'a b',
      'a.b': '1',
      dark: true,
    });
    expect((await answer('sid=%E0%A4%A; __proto__=x; =; ;')).body).toEqual({ sid: '%E0%A4%A' });
    expect((await answer('SID=a; sid[]=a')).failed).toEqual(['sid']);
    expect((await send('/')).failed).toEqual(['sid']);
  });

  test('`in` by field reads each field from its own sources alone', async () => {
    const rules = { id: 'required', 'X-Key': 'required', name: 'required' };
    const sources = { id: 'path', 'x-key': 'header' };
    const headers = { 'x-key': 'k', name: 'header' };
    const json = { id: 'body', 'X-Key': 'body', name: 'body' };
    const send = await start(validate(strictly(rules), { in: { ...sources, '*': 'body' } }), {
      path: '/:id',
    });
    expect((await send('/7?name=query', { json, headers })).body).toEqual({
      id: '7',
      'X-Key': 'k',
      name: 'body',
    });
    expect((await send('/7?name=query', { json: { 'X-Key': 'k' } })).failed).toEqual([
      'X-Key',
      'name',
    ]);
    expect((await send('/7', { json: { ...json, x: 1 }, headers })).failed).toEqual(['x']);
    const usual = await start(validate(rules, { in: sources }), { path: '/:id' });
    expect((await usual('/7?name=query', { headers })).body.name).toBe('query');
    expect((await usual('/7?name=query', { json: [], headers })).status).toBe(422);
  });

  test('list:comma leaves JSON alone', async () => {
    const send = await start(validate({ ids: 'list:comma' }));
    expect((await send('/', { json: { ids: 'a,b' } })).failed).toEqual(['ids']);
    expect((await send('/', { json: { ids: ['a,b'] } })).body).toEqual({ ids: ['a,b'] });
  });

  test("a union's tag of any shape is a 422", async () => {
    const send = await start(validate(Validate.union('kind', { a: Validate.make({ n: '' }) })));
    for (const kind of [{ toString: 1 }, [{ toString: 1 }], ['a'], null])
      expect((await send('/?n=1', { json: { kind } })).failed).toEqual(['kind']);
  });

  test('configure gives options to every route, declared before or after', async () => {
    const rules = { a: 'required|alpha' };
    const earlier = await start(validate(rules));
    configure({ http: { in: 'query', format: 'problem' } });
    configure({ http: { trim: true, locale: (request) => request.query.lang } });
    const { headers, body } = await earlier('/?lang=zh-CN', { json: { a: 'x' } });
    expect(headers.get('content-type')).toContain('problem+json');
    expect(body.detail).toBe('请填写a。');
    expect((await earlier('/?a=+x')).body).toEqual({ a: 'x' });
    const own = await start(validate(rules, { in: 'body', format: 'default', trim: false }));
    expect((await own('/?a=x', { json: { a: ' x' } })).failed).toEqual(['a']);
    const byField = await start(validate({ ...rules, b: 'required' }, { in: { b: 'cookie' } }));
    const request = { json: { a: 'body' }, headers: { cookie: 'b=1' } };
    expect((await byField('/?a=x', request)).body).toEqual({ a: 'x', b: '1' });
  });

  test.each([
    [{ in: { di: 'path' } }, 'Did you mean "id"?'],
    [{ in: { id: 'headers' } }, 'Did you mean "header"?'],
    [{ in: { id: [] } }, 'at least one source'],
  ])('%j is a mistake', (options, message) => {
    expect(() => validate({ id: 'required' }, options)).toThrow(message);
  });
});

describe.each(['header', 'cookie'])('the value of a %s', (source) => {
  const framework = frameworks['Express 5, qs, multer in memory'];
  const SECRETS = ['zq7secret', '7319.4628', '2731-04-09', 'zq7secret,zq7secret'];
  const headersOf = (a, b) => (source === 'header' ? { a, b } : { cookie: `a=${a}; b=${b}` });

  /** Each rule, with whichever of these parameters it takes. */
  const validators = Object.keys(allRules).flatMap((rule) =>
    ['', ':b', ':b,x', ':1', ':1,2', ':/^x$/', ':Y', ':png'].flatMap((params) => {
      try {
        const rules = { a: [rule + params], 'c.*': '', d: [rule + params] };
        framework.validate(rules);
        return rule === 'active_url' ? [] : [rules];
      } catch {
        return [];
      }
    }),
  );

  test('is in no error of a built-in rule', async () => {
    const list = { a: 'list:comma', 'a.*': 'distinct|integer' };
    const guards = [...validators, list].map((rules) =>
      framework.validate(rules, { in: source, onError: 'throw' }),
    );
    const errors = [];
    const tryAll = async (req, res, next) => {
      for (const guard of guards) {
        const fresh = { headers: req.headers };
        errors.push(await new Promise((resolve) => guard(fresh, res, resolve)));
      }
      next();
    };
    const send = await serve(framework, tryAll, { handler: () => ({}) });
    for (const [at, secret] of SECRETS.entries()) {
      await send('/', { headers: headersOf(secret, secret) });
      await send('/', { headers: headersOf(secret, SECRETS.at(at - 1)) });
    }
    const refusals = errors.filter((error) => error?.errors);
    expect(refusals.length).toBeGreaterThan(1000);
    const shown = refusals.map((error) => {
      error.stack = '';
      return inspect([error, error.errors.issues, error.toJSON()], { depth: 6 });
    });
    expect(shown.filter((text) => /zq7secret|7319|2731/.test(text))).toEqual([]);
  });

  test('is shown by a message that asks for it', async () => {
    const validator = Validate.make({ a: 'integer' }, { integer: 'Not :input.' });
    const send = await serve(framework, framework.validate(validator, { in: source }));
    expect((await send('/', { headers: headersOf('x', 'y') })).body.msg).toBe('Not x.');
  });
});
