import { configure, Validate, ValidateException, ValidateRuntimeException } from '@scenegate/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { frameworks, serve } from '../support/frameworks.js';

class UserValidate extends Validate {
  rules = {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    'tags.*': 'string',
  };
  scenes = { create: ['name', 'tags'], update: ['id', 'name'] };
  casts = { id: 'int' };
  sceneMany(scene) {
    scene.only(['name']).append('ids', `list|max:${scene.getData('most')}`);
  }
}

class Teapot extends ValidateException {
  status = 418;
  toJSON() {
    return { fields: Object.keys(this.errors.toObject()) };
  }
}

afterEach(() => configure({ exception: undefined }));

describe.each(Object.entries(frameworks))('%s', (_, framework) => {
  const { validate } = framework;
  const start = (checks, options) => serve(framework, checks, options);

  test('a scene gives the handler its data, and the request stays as it came', async () => {
    const handler = (request) => ({
      validated: request.validated,
      query: request.query,
      params: request.params,
    });
    const send = await start(validate(UserValidate, 'update'), { path: '/users/:id', handler });
    expect(
      (await send('/users/7?id=1&name=Query', { json: { id: 2, name: 'Ada', admin: true } })).body,
    ).toEqual({
      validated: { id: 7, name: 'Ada' },
      query: { id: '1', name: 'Query' },
      params: { id: '7' },
    });
  });

  test('bad bodies are a 422 and never reach the handler', async () => {
    const handler = vi.fn(() => ({}));
    const send = await start(validate(UserValidate, 'create'), { handler });
    expect(await send('/')).toMatchObject({
      status: 422,
      body: { code: 422, msg: 'name is required.', data: { name: ['name is required.'] } },
    });
    for (const json of [
      5,
      'text',
      null,
      true,
      [],
      [1],
      { name: { a: 1 } },
      { name: 'Ada', tags: 'a' },
    ]) {
      expect((await send('/?name=Ada', { json })).status, JSON.stringify(json)).toBe(422);
    }
    const unparsed = await start(validate(UserValidate, 'create'), { handler, parse: false });
    expect((await unparsed('/', { json: { name: 'Ada' } })).status).toBe(422);
    expect(handler).not.toHaveBeenCalled();
  });

  test('the value checked is the value delivered', async () => {
    const request = ['/?role=guest', { json: { role: 'owner' } }];
    expect((await (await start(validate({ role: 'in:guest' })))(...request)).status).toBe(422);
    for (const sources of ['query', ['body', 'query']]) {
      expect(
        (await (await start(validate({ role: 'in:guest' }, { in: sources })))(...request)).body,
      ).toEqual({ role: 'guest' });
    }
  });

  test('an array body is the data, and JSON is taken as it is', async () => {
    const send = await start(validate({ '*.on': 'boolean', '*.ids': 'list' }));
    expect((await send('/', { json: [{ on: true, x: 1 }] })).body).toEqual([{ on: true }]);
    expect((await send('/', { json: [{ on: 'on', ids: 'a' }] })).failed).toEqual(['0.on', '0.ids']);
  });

  test('under a pathless use there are no route parameters', async () => {
    const send = await start(validate({ id: 'required' }), { path: '/pets/:id', isGlobal: true });
    expect((await send('/pets/4')).failed).toEqual(['id']);
    expect((await send('/pets/4?id=5')).body).toEqual({ id: '5' });
  });

  test('stacked validators merge, and path parameters are never unknown', async () => {
    const strict = Object.assign(Validate.make({ 'user.a': 'required', 'user.b': '' }), {
      unknownKeys: 'reject',
    });
    const send = await start(
      [validate(strict), validate({ 'user.b': 'required', id: 'integer' })],
      { path: '/:id' },
    );
    expect((await send('/1', { json: { user: { a: 1, b: 2 } } })).body).toEqual({
      user: { a: 1, b: 2 },
      id: '1',
    });
    expect((await send('/1?x=1', { json: { user: { a: 1 } } })).failed).toEqual(['x']);
  });

  describe.each(['query', 'form', 'multipart'])('text in a %s', (source) => {
    const rules = {
      page: 'integer',
      live: 'boolean',
      note: 'nullable|string|confirmed',
      'search.word': 'string',
      ids: 'nullable|list',
      'rows.*.sku': 'string',
      'rows.*.on': 'boolean',
      'qty.*': 'integer',
      'a.b.c.d.e.f.g.h': 'string',
      meta: 'array',
    };
    const submit = async (text) => {
      const send = await start(
        validate(Object.assign(Validate.make(rules), { casts: { page: 'int' } })),
      );
      if (source !== 'multipart')
        return source === 'query' ? send(`/?${text}`) : send('/', { form: text });
      const body = new FormData();
      for (const [name, value] of new URLSearchParams(text)) body.append(name, value);
      return send('/', { body });
    };
    const many = Array.from({ length: 30 }, (_, at) => String(at));

    test.each([
      ['page=3&live=false', { page: 3, live: false }],
      ['live=ON&page[]=3&search[word]=a', { page: 3, live: true, search: { word: 'a' } }],
      ['ids=1', { ids: ['1'] }],
      ['ids=', { ids: null }],
      ['ids=1&ids=2', { ids: ['1', '2'] }],
      ['ids[]=1&ids[]=2', { ids: ['1', '2'] }],
      [many.map((at) => `ids[${at}]=${at}`).join('&'), { ids: many }],
      [
        'rows[0][sku]=a&rows[0][on]=off&rows[2][sku]=b',
        { rows: [{ sku: 'a', on: false }, { sku: 'b' }] },
      ],
      ['qty[4711]=2', { qty: { 4711: '2' } }],
      ['a[b][c][d][e][f][g][h]=x', { a: { b: { c: { d: { e: { f: { g: { h: 'x' } } } } } } } }],
      [
        'note=a%0D%0Ab&note_confirmation=a%0D%0Ab',
        { note: source === 'query' ? 'a\r\nb' : 'a\nb' },
      ],
    ])('%s', async (text, expected) => {
      expect((await submit(text)).body).toEqual(expected);
    });

    test.each([
      ['live=maybe', 'live'],
      ['page=1&page=2', 'page'],
      ['page[a]=1', 'page'],
      ['ids[999999999]=1', 'ids'],
    ])('%s is refused', async (text, field) => {
      expect((await submit(text)).failed).toEqual([field]);
    });
  });

  test('a checkbox wins over its hidden input in a form, and only there', async () => {
    const send = await start(validate({ live: 'boolean' }));
    expect((await send('/', { form: 'live=0&live=on' })).body).toEqual({ live: true });
    expect((await send('/?live=0&live=on')).status).toBe(422);
  });

  test("text is read with a scene method's rules, and trimmed on request", async () => {
    const send = await start(validate(UserValidate, 'many', { trim: true }));
    expect((await send('/?most=2&ids=+1', { json: { name: ' Ada\n' } })).body).toEqual({
      name: 'Ada',
      ids: ['1'],
    });
  });

  test('the answer follows Accept and Accept-Language', async () => {
    const send = await start(validate({ name: 'required' }));
    const page = await send('/', {
      headers: { accept: 'text/html,*/*;q=0.8', 'accept-language': 'fr, zh-TW;q=0.9, en;q=0.5' },
    });
    expect(page).toMatchObject({ status: 422, body: '请填写name。' });
    expect(Object.fromEntries(page.headers)).toMatchObject({
      'content-type': 'text/plain; charset=utf-8',
      'x-content-type-options': 'nosniff',
      vary: 'Accept-Language, Accept',
    });
    const axios = await send('/', {
      headers: { accept: 'application/json, text/plain, */*', 'accept-language': ';;q=x,' },
    });
    expect(axios.body.msg).toBe('name is required.');
    const chosen = await start(
      validate({ name: 'required' }, { locale: (request) => request.query.lang }),
    );
    expect((await chosen('/?lang=zh-CN')).body.msg).toBe('请填写name。');
    expect((await chosen('/?lang=a&lang=b')).body.msg).toBe('name is required.');
  });

  test.each(['render', 'throw'])('problem details, with onError: %s', async (onError) => {
    const send = await start(validate({ 'a/b.*': 'integer' }, { format: 'problem', onError }), {
      rendersErrors: true,
    });
    const { headers, body } = await send('/', { json: { 'a/b': ['x'] } });
    expect(headers.get('content-type')).toContain('application/problem+json');
    const detail = 'a/b.0 must be a whole number.';
    expect(body).toMatchObject({
      status: 422,
      detail,
      errors: [{ detail, pointer: '#/a~1b/0', rule: 'integer' }],
    });
  });

  test("the exception is the validator's, else the route's, else the configured one", async () => {
    const rules = { name: 'required' };
    const answer = async (...args) => (await start(validate(...args)))('/');
    expect(await answer(rules, { exception: Teapot })).toMatchObject({
      status: 418,
      body: { fields: ['name'] },
    });
    expect((await answer(rules, { onError: 'throw' })).body.thrown).toBe('ValidateException');
    configure({ exception: RangeError });
    expect((await answer(rules)).body).toEqual({
      thrown: 'RangeError',
      message: 'name is required.',
    });
    expect((await answer(rules, { exception: Teapot })).status).toBe(418);
    const own = Object.assign(Validate.make(rules), { exceptions: ValidateException });
    expect((await answer(own, { exception: Teapot })).status).toBe(422);
  });

  test('errorHandler renders a check inside a handler, and passes other errors on', async () => {
    const handler = ({ query }) => Validate.make({ a: query.rule }).check({});
    const send = await start([], { handler, rendersErrors: true });
    expect(await send('/?rule=required')).toMatchObject({ status: 422, failed: ['a'] });
    expect((await send('/?rule=nope')).body.thrown).toBe('ValidateRuntimeException');
  });

  test('async rules get the request, and their errors go to the framework', async () => {
    const rule = async (_field, value, _params, { context }) =>
      value === 'down' ? Promise.reject(new TypeError('down')) : value === context.headers.token;
    const send = await start(validate({ a: [rule] }));
    const statuses = ['t', 'x', 'down'].map(
      async (a) => (await send('/', { json: { a }, headers: { token: 't' } })).status,
    );
    expect(await Promise.all(statuses)).toEqual([200, 422, 599]);
  });

  test('a rule that throws something falsy lets nothing through', async () => {
    const send = await start(validate({ a: [() => Promise.reject('')] }));
    expect((await send('/?a=1')).status).toBe(599);
  });

  test.each([
    [[UserValidate, 'craete'], 'Did you mean "create"?'],
    [[{ a: 'emial' }], 'Did you mean "email"?'],
    [[{}, { in: 'params' }], 'Known: query, body, path'],
    [[{}, { onErorr: 'throw' }], 'Did you mean "onError"?'],
    [[undefined], 'Give a class'],
  ])('a mistake is thrown when the route is declared: %j', (args, message) => {
    expect(() => validate(...args)).toThrow(ValidateRuntimeException);
    expect(() => validate(...args)).toThrow(message);
  });
});
