import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express from 'express';
import Koa from 'koa';
import { client } from 'laravel-precognition';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import { listen } from '../support/frameworks.js';

const logged = (_target, _key, { value, ...descriptor }) => ({
  ...descriptor,
  value(...args) {
    return value.apply(this, args);
  },
});

/** Decorated as tsc does it, with the types of the parameters. */
function controllerFor({ Post, Validated }, called) {
  class Events {
    store(day, seats) {
      return called(day, seats);
    }
  }
  const validator = make({
    rules: { day: 'required|string', seats: 'required' },
    filters: { day: (name) => name.length },
    unknownKeys: 'reject',
  });
  const decorators = [
    Post('/events/:id'),
    logged,
    Validated({ validator, precognition: true, openapi: { tags: ['events'] } }),
    Validated({ rules: { id: 'required|integer', note: 'string' } }),
  ];
  const { prototype } = Events;
  Reflect.defineMetadata('design:paramtypes', [Number, Number], prototype, 'store');
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'store');
  Object.defineProperty(
    prototype,
    'store',
    Reflect.decorate(decorators, prototype, 'store', descriptor),
  );
  return Events;
}

describe.each([
  [
    'Express',
    forExpress,
    () => express.Router(),
    (router) => express().use(express.json(), router),
  ],
  [
    'Koa',
    forKoa,
    () => new Router(),
    (router) => new Koa().use(bodyParser()).use(router.routes()).callback(),
  ],
])('a controller on %s', (_, adapter, newRouter, appOf) => {
  const mounted = (called) => {
    const router = newRouter();
    adapter.registerControllers(router, [controllerFor(adapter, called)]);
    return router;
  };

  test('is described with all that its method takes', () => {
    const { paths } = adapter.describeApi(mounted(), { info: { title: 'Events', version: '1' } });
    const { tags, parameters, requestBody } = paths['/events/{id}'].post;
    const { properties, additionalProperties } = requestBody.content['application/json'].schema;
    expect([tags, parameters[0].schema]).toEqual([['events'], { type: 'integer' }]);
    expect([Object.keys(properties), additionalProperties]).toEqual([
      ['day', 'seats', 'note'],
      false,
    ]);
  });

  test("holds a dry run to its parameters' types, but for those that a filter gives", async () => {
    const called = vi.fn((...args) => args);
    const url = `${await listen(appOf(mounted(called)))}/events/1`;
    const send = (seats, config) =>
      client.post(
        url,
        { day: 'Monday', seats, note: 'a' },
        { onValidationError: (answer) => answer, ...config },
      );
    expect(Object.keys((await send('many')).data.errors)).toEqual(['seats']);
    expect((await send('many', { only: ['day'] })).status).toBe(204);
    expect([(await send(2)).status, called.mock.calls]).toEqual([204, []]);
    expect((await send(2, { precognitive: false })).data).toEqual([6, 2]);
  });
});
