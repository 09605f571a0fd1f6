import { Readable } from 'node:stream';
import { Validate } from '@scenegate/core';
import * as forKoa from '@scenegate/koa';
import { ZipArchive } from 'archiver';
import { transformSync } from 'esbuild';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { APPS } from '../support/controller-apps.js';
import { client, listen } from '../support/frameworks.js';

/** The class `Items` of this source, which sees the decorators and `scope`. */
function compile(source, adapter, scope = {}, experimentalDecorators = true) {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators } };
  const { code } = transformSync(source, { loader: 'ts', target: 'es2022', tsconfigRaw });
  const names = { ...adapter, ...scope };
  return new Function(...Object.keys(names), `${code}; return Items;`)(...Object.values(names));
}

class Address extends Validate {
  rules = { city: 'required|string', floor: 'integer' };
  casts = { floor: 'int' };
}
class Order extends Validate {
  rules = { ship: ['required', Address], 'stops.*': Address };
}
class Card extends Validate {
  rules = { number: 'required|integer', amount: 'required|integer' };
}
class Bank extends Validate {
  rules = { iban: 'required|string', amount: 'required|string' };
}
const Payment = Validate.union('method', { card: Card, bank: Bank });

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(APPS))('%s', (name, app) => {
  const isKoa = name.startsWith('Koa');
  const originOf = (source, scope, isLegacy) =>
    listen(
      app((router, adapter) =>
        adapter.registerControllers(router, [compile(source, adapter, scope, isLegacy)]),
      ),
    );
  const start = async (...args) => client(await originOf(...args));

  test("a parameter's default stands in for nothing and for null", async () => {
    const send = await start(
      `class Items {
        @Post() list(
          @Param('required|string') order = 'newest',
          @Param('required|integer') size = SIZE,
          @Param('integer|min:1') page = 0,
          @Param('nullable|string') note = 'none',
        ) { return { order, size, page, note }; }
        @Post('/empty') empty(
          @Param('required|accepted') terms = false,
          @Param('required') name = '',
          @Param('required|string') other = null,
        ) { return {}; }
      }`,
      { SIZE: 20 },
    );
    const defaults = { order: 'newest', size: 20, page: 0, note: 'none' };
    expect((await send('/')).body).toEqual(defaults);
    const nulls = { order: null, size: null, page: null, note: null };
    expect((await send('/', { json: nulls })).body).toEqual({ ...defaults, note: null });
    expect((await send('/?order=old&size=2')).body).toEqual({ ...defaults, order: 'old', size: 2 });
    expect((await send('/?order=&size=x&page=0')).failed).toEqual(['order', 'size', 'page']);
    expect((await send('/empty')).failed).toEqual(['terms', 'name', 'other']);
  });

  test('a parameter gets the value that the class made', async () => {
    class Person extends Validate {
      rules = { name: 'alpha' };
      preprocessors = { name: 'strip_tags' };
    }
    const send = await start(
      `class Items { @Post() @Validated(Person) save(@Param('max:50') name) { return { name }; } }`,
      { Person },
    );
    expect((await send('/', { json: { name: '<b>a' } })).body).toEqual({ name: 'a' });
    expect((await send('/', { json: { name: 'a'.repeat(51) } })).failed).toEqual(['name']);
  });

  test('nested validators, in a class and in @Param', async () => {
    const send = await start(
      `class Items {
        @Post() @Validated(Order) save(ship, stops, @Param(Address) bill) { return { ship, stops, bill }; }
      }`,
      { Order, Address },
    );
    expect(
      (await send('/?ship[city]=a&ship[x]=1&stops[0][city]=b&bill.city=c&bill.floor=2')).body,
    ).toEqual({ ship: { city: 'a' }, stops: [{ city: 'b' }], bill: { city: 'c', floor: 2 } });
    expect((await send('/', { json: { ship: { floor: 1 }, bill: { floor: 1 } } })).failed).toEqual([
      'ship.city',
      'bill.city',
    ]);
  });

  test('errors have the numbers that their rows were sent with', async () => {
    const send = await start(
      `class Items { @Post() @Validated(Order) save(stops, @Param(Order) next) { return {}; } }`,
      { Order },
    );
    const rows =
      'ship[city]=a&stops[3][floor]=1&next[ship][city]=a&next[stops][0][city]=a&next[stops][5][floor]=1';
    expect((await send(`/?stops[0][city]=a&${rows}`)).failed).toEqual([
      'stops.3.city',
      'next.stops.5.city',
    ]);
  });

  test("parameters are named after the fields of a union's branches", async () => {
    const send = await start(
      `class Items {
        @Post() @Validated(Payment) pay(method, number, iban, amount) { return { method, number, iban, amount }; }
      }`,
      { Payment },
    );
    expect((await send('/?method=card&number=4&amount=5&iban=x')).body).toEqual({
      method: 'card',
      number: 4,
      amount: '5',
    });
    expect((await send('/?method=bank&iban=x&amount=all&number=y')).body).toEqual({
      method: 'bank',
      iban: 'x',
      amount: 'all',
    });
    expect((await send('/?method=bank&amount=1')).failed).toEqual(['iban']);
    expect((await send('/?method=cash')).failed).toEqual(['method']);
  });

  test('a parameter may come from a header or a cookie, and be any Standard Schema', async () => {
    const upper = { '~standard': { validate: (text) => ({ value: text.toUpperCase() }) } };
    const send = await start(
      `class Items {
        @Post() @Validated({ rules: { sid: 'required' }, in: { sid: 'cookie' } })
        show(sid, @Param({ name: 'X-Key', in: 'header', rules: 'required' }) key, @Param(upper) code) {
          return { sid, key, code };
        }
      }`,
      { upper },
    );
    const headers = { cookie: 'sid=s', 'x-key': 'k' };
    expect((await send('/?code=a', { headers })).body).toEqual({ sid: 's', key: 'k', code: 'A' });
    expect((await send('/?sid=s&X-Key=k')).failed).toEqual(['sid', 'X-Key']);
  });

  describe.each([true, false])('@Use, with experimentalDecorators: %s', (isLegacy) => {
    const step = (word) => (request, second, third) => {
      request.trail = [...(request.trail ?? []), word];
      if (request.query.fail === word) throw new Error(word);
      if (request.query.stop !== word) return (isKoa ? second : third)();
      return isKoa ? Object.assign(request, { status: 401 }) : second.sendStatus(401);
    };
    const SOURCE = `
      @Use(step('a'), [step('b')]) @Use(step('c'))
      class Base {
        @Post('/checked') @Use(step('d')) @Validated({ rules: { id: 'required' } }) @Use(step('e'))
        checked(req) { return reply(req); }
        @Use(step('f')) @Post('/plain')
        plain(anything) { return reply(anything); }
      }`;
    const reply = (request) => {
      if (isKoa) request.body = request.trail;
      else request.res.json(request.trail);
    };

    async function expectOrder(send) {
      expect((await send('/checked?id=1')).body).toEqual(['a', 'b', 'c', 'd', 'e']);
      expect((await send('/plain')).body).toEqual(['a', 'b', 'c', 'f']);
      expect((await send('/checked')).status).toBe(422);
      expect((await send('/checked?stop=e')).status).toBe(401);
      expect((await send('/plain?stop=a')).status).toBe(401);
      expect((await send('/checked?fail=d')).status).toBe(500);
    }

    test('runs once, from the top down, before validation', async () => {
      await expectOrder(await start(`${SOURCE} const Items = Base;`, { step, reply }, isLegacy));
    });

    test('runs for a method that is mounted by hand', async () => {
      const mount = (router, adapter) => {
        const items = new (compile(
          `${SOURCE} const Items = Base;`,
          adapter,
          { step, reply },
          isLegacy,
        ))();
        router.post('/checked', items.checked).post('/plain', items.plain);
      };
      await expectOrder(client(await listen(app(mount))));
    });

    test('holds for a subclass and its overrides', async () => {
      const source = `${SOURCE} @Use(step('sub')) class Items extends Base { plain(req) { return reply(req); } }`;
      const send = await start(source, { step, reply }, isLegacy);
      expect((await send('/plain')).body).toEqual(['a', 'b', 'c', 'sub', 'f']);
    });
  });

  describe('what a method returns', () => {
    const bytes = () => new TextEncoder().encode('<b>');
    async function* chunks() {
      yield* ['<', 'b>'];
    }
    const answer = async (make) =>
      fetch(await originOf('class Items { @Get() get() { return make(); } }', { make }));

    test.each([
      ['a Buffer', () => Buffer.from('<b>')],
      ['part of a Uint8Array', () => new TextEncoder().encode('a<b>c').subarray(1, 4)],
      ['an ArrayBuffer', () => bytes().buffer],
      ['a DataView', () => new DataView(bytes().buffer)],
      ['a stream', () => Readable.from(['<', 'b>'])],
      ['a web stream', () => new Blob([bytes()]).stream()],
      ['a Blob', () => new Blob([bytes()])],
      [
        'an async generator',
        async function* () {
          yield* ['<', 'b>'];
        },
      ],
      ['an iterable with no data', () => ({ [Symbol.asyncIterator]: chunks })],
      [
        'an iterator with a state',
        () => ({
          left: ['<', 'b>'],
          async next() {
            return { done: this.left.length === 0, value: this.left.shift() };
          },
          [Symbol.asyncIterator]() {
            return this;
          },
        }),
      ],
    ])('%s is sent as it is', async (_, make) => {
      const response = await answer(make);
      expect(await response.text()).toBe('<b>');
      expect(response.headers.get('content-type')).toBe('application/octet-stream');
    });

    class Page {
      items = [{ id: 1 }];
      next() {}
      async *[Symbol.asyncIterator]() {
        yield* this.items;
      }
    }

    test.each([
      [new Page()],
      [{ items: [{ id: 1 }], [Symbol.asyncIterator]: chunks }],
      [{ toJSON: () => ({ items: [{ id: 1 }] }), [Symbol.asyncIterator]: chunks }],
    ])('a page that is also async-iterable is JSON (%#)', async (page) => {
      expect(await (await answer(() => page)).json()).toEqual({ items: [{ id: 1 }] });
    });

    test('an iterable with data is streamed under a type that is not JSON', async () => {
      const make = (first) => {
        first.res.setHeader('Content-Type', 'text/csv');
        return { rows: 2, [Symbol.asyncIterator]: chunks };
      };
      const source = 'class Items { @Get() get(req) { return make(req); } }';
      expect(await (await fetch(await originOf(source, { make }))).text()).toBe('<b>');
    });

    test('a Blob keeps its type, and a Response its status and headers', async () => {
      const csv = await answer(() => new Blob(['a'], { type: 'text/csv' }));
      expect(csv.headers.get('content-type')).toBe('text/csv');
      const headers = [
        ['set-cookie', 'a=1'],
        ['set-cookie', 'b=2'],
      ];
      const made = await answer(() => Response.json({ a: 1 }, { status: 201, headers }));
      expect([made.status, made.headers.getSetCookie(), await made.json()]).toEqual([
        201,
        ['a=1', 'b=2'],
        { a: 1 },
      ]);
    });

    test('an archiver stream is sent as it is', async () => {
      const response = await answer(() => {
        const archive = new ZipArchive().append('hello', { name: 'a.txt' });
        archive.finalize();
        return archive;
      });
      const files = unzipSync(new Uint8Array(await response.arrayBuffer()));
      expect(strFromU8(files['a.txt'])).toBe('hello');
    });

    test('an archiver stream that fails is no success', async () => {
      const failing = answer(() => {
        const archive = new ZipArchive();
        setImmediate(() => archive.emit('error', new Error('expected')));
        return archive;
      });
      expect(
        await failing.then(
          ({ status }) => status,
          () => 500,
        ),
      ).toBe(500);
    });
  });
});

describe('at start-up', () => {
  const router = { get() {}, post() {} };
  const register = (source) =>
    forKoa.registerControllers(router, [compile(`class Items { ${source} }`, forKoa)]);

  test.each([
    ["@Get() m(@Param('string') limit2) {}", '"limit2" may have been renamed'],
    ["@Get() m(@Param('string') limit$1) {}", 'from "limit"'],
    ["@Get() @Validated({ rules: { line: '', line2: '' } }) m(line2) {}", 'from "line"'],
    ["@Get() @Validated({ rules: { context: '' } }) m(context2) {}", 'from "context"'],
    [
      "@Get() @Validated({ rules: { page: '' } }) m() { var page = arguments.length > 0 && arguments[0] !== void 0 ? arguments[0] : 1; }",
      'default values were compiled away',
    ],
  ])('%s gives a warning', (source, text) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    register(source);
    expect(warn.mock.calls).toEqual([[expect.stringContaining(text), 'ScenegateWarning']]);
  });

  test.each([
    "@Get() m(@Param({ name: 'limit', rules: 'string' }) limit2) {}",
    "@Get() @Validated({ rules: { line: '', line2: '', sha256: '' } }) m(line, line2, sha256, ctx2) {}",
    "@Get() m(@Param('string') q, @Param('integer') id) {}",
  ])('%s gives none', (source) => {
    const warn = vi.spyOn(process, 'emitWarning');
    register(source);
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    ["@Get() @Validated({ rules: { limit: '' } }) m(limit2) {}", '@Param({ name'],
    [
      "@Get() @Validated({ rules: { sid: '' }, in: { sdi: 'cookie' } }) m() {}",
      'Did you mean "sid"?',
    ],
    ["@Get() @Validated({ rules: { id: '' } }) m(di) {}", '"di" is neither a field'],
    ["@Get() m(@Param({ name: 'a', rules: 'string' }) a, b) {}", '"b" is neither a field'],
    ['@Get() @Use(undefined) m() {}', 'Is an import undefined?'],
  ])('%s is a mistake', (source, text) => {
    expect(() => register(source)).toThrow(text);
  });

  test('a mistake in a method that nobody registers is a warning', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    compile('class Items { m(@Param() unknown) {} }', forKoa);
    await Promise.resolve();
    expect(warn.mock.calls[0][0]).toContain('Items.m: The type of "unknown" is not known');
  });
});
