import { join } from 'node:path';
import { ValidateRuntimeException } from '@scenegate/core';
import * as forKoa from '@scenegate/koa';
import { expect, test } from 'vitest';
import { APPS } from '../support/controller-apps.js';
import { client, listen } from '../support/frameworks.js';
import { inTests, scratchFolder, tsc } from '../support/scratch.js';

async function compile(name, flags) {
  const folder = scratchFolder();
  const result = await tsc([
    inTests(`fixtures/${name}.ts`),
    '--rootDir',
    inTests('fixtures'),
    '--outDir',
    folder,
    ...flags,
  ]);
  expect(result.stdout).toBe('');
  return import(join(folder, `${name}.js`));
}

const LEGACY = ['--experimentalDecorators'];
const WITH_METADATA = [...LEGACY, '--emitDecoratorMetadata'];
const mounting = (define) => (router, adapter) =>
  adapter.registerControllers(router, [define(adapter)]);

test.each([[[]], [LEGACY], [WITH_METADATA]])(
  'method decorators, compiled by tsc %j',
  async (flags) => {
    const { define, mistakes } = await compile('method-decorators', flags);
    for (const app of Object.values(APPS)) {
      const send = client(await listen(app(mounting(define))));
      expect((await send('/users', { json: { name: 'Ada', x: 1 } })).body).toEqual({ name: 'Ada' });
      expect((await send('/users', { json: { name: 'oi' } })).body.msg).toBe('Be polite.');
      expect((await send('/users/7?name=Ada', { method: 'PUT' })).body).toEqual({
        id: 7,
        name: 'Ada',
        method: 'PUT',
      });
      expect(
        (await send('/users/stacked?a=x', { method: 'PATCH', json: { b: '2' } })).body,
      ).toEqual({ a: 'x', b: 2 });
      expect(
        (await send('/users/stacked?a=y', { method: 'PATCH', json: { a: 'x' } })).body.data,
      ).toEqual({ a: ['Not x.'], b: ['No B.'] });
      expect((await send('/users/strict?gift=0&next=/home')).body).toEqual({
        gift: false,
        next: '/home',
      });
      expect((await send('/users/strict?gift=on&next=a&x=1')).failed).toEqual(['x', 'note']);
      const greeting = await send('/users/greeting', { method: 'GET' });
      expect([greeting.body, greeting.headers.get('content-type')]).toEqual([
        '<b>Hello',
        'text/plain; charset=utf-8',
      ]);
      expect((await send('/users', { method: 'DELETE' })).status).toBe(500);

      const byHand = client(
        await listen(app((router, adapter) => router.post('/', define(adapter).prototype.create))),
      );
      expect((await byHand('/')).failed).toEqual(['name']);
      for (const mistake of Object.values(mistakes))
        expect(() => app(mounting(mistake))).toThrow(ValidateRuntimeException);
    }
    expect(() => new (define(forKoa))().create({ validated: {} })).toThrow(
      'only the framework can call it',
    );
  },
);

test.each([[LEGACY], [WITH_METADATA]])('@Param, compiled by tsc %j', async (flags) => {
  const { define } = await compile('parameter-decorators', flags);
  for (const app of Object.values(APPS)) {
    const send = client(await listen(app(mounting(define))));
    expect((await send('/send?n=2&urgent=on', { json: { from: 'a@b.cd' } })).body).toEqual({
      from: 'a@b.cd',
      count: 2,
      urgent: true,
    });
    expect((await send('/send?n=x&from=a@b.cd')).body.data).toEqual({
      from: ['Sender is required.'],
      n: ['Whole!'],
    });
    expect((await send('/mixed?token=t&from=a@b.cd')).body).toEqual({ token: 't', from: 'a@b.cd' });
    expect((await send('/mixed')).failed).toEqual(['token', 'from']);
    const byHand = client(
      await listen(app((router, adapter) => router.post('/', define(adapter).prototype.send))),
    );
    expect((await byHand('/')).failed).toEqual(['from', 'n']);
  }
});

test('rules are inferred from the signature', async () => {
  const { defineInferred } = await compile('parameter-decorators', WITH_METADATA);
  for (const app of Object.values(APPS)) {
    const send = client(await listen(app(mounting(defineInferred))));
    expect((await send('/bare?content=a&uid=1.5&live=false&tags=t')).body).toEqual({
      content: 'a',
      uid: 1.5,
      live: false,
      tags: ['t'],
      page: 1,
    });
    expect((await send('/bare?page=x')).failed).toEqual(['content', 'uid', 'live', 'page']);
    expect((await send('/partial?content=a&uid=9')).failed).toEqual(['content', 'uid']);
    expect((await send('/partial?content=ab&uid=10&parent=')).body).toEqual({
      content: 'ab',
      uid: 10,
      parent: null,
    });
  }
});
