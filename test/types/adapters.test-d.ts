import Router from '@koa/router';
import { configure, Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express, { type Request, type Response } from 'express';
import Koa from 'koa';
import { is } from './expect.js';

class UserValidate extends Validate {
  rules = { id: 'required|integer', name: 'required|string' } as const;
  scenes = { create: ['name'], update: ['id', 'name'] } as const;
  casts = { id: 'int' } as const;
}
type Update = { id: number; name: string };

{
  const { validate, errorHandler, registerControllers } = forExpress;
  const app = express();
  app.put('/users/:id', validate(UserValidate, 'update'), (req, res) => {
    is<Update>()(req.validated, true);
    is<string>()(req.params.id, true);
    res.json(req.validated);
  });
  app.post(
    '/',
    express.json(),
    validate({ q: 'required|string' }, { in: 'query', locale: (req) => req.hostname }),
    (req) => {
      is<{ q: string }>()(req.validated, true);
    },
  );
  app.post('/', validate(new UserValidate().scene('create')), (req) =>
    is<{ name: string }>()(req.validated, true),
  );
  app.post('/', validate(new UserValidate(), { trim: true }), (req) =>
    is<Update>()(req.validated, true),
  );

  const apart: forExpress.ValidatedHandler<UserValidate, 'update'> = (req) =>
    is<Update>()(req.validated, true);
  app.put('/users/:id', validate(UserValidate, 'update'), apart);
  app.put('/', validate(UserValidate, 'update'), (req: Request, res: Response) =>
    res.json(req.validated),
  );
  app.use(validate({ token: 'required' }), errorHandler());
  registerControllers(express.Router(), []);
  // @ts-expect-error: no such scene
  validate(UserValidate, 'craete');
  // @ts-expect-error: no such source
  validate(UserValidate, { in: 'params' });
}

{
  const { validate, errorHandler, registerControllers } = forKoa;
  const router = new Router();
  router.put('/users/:id', validate(UserValidate, 'update'), (ctx) => {
    is<Update>()(ctx.validated, true);
    is<Update>()(ctx.state.validated, true);
  });
  const apart: forKoa.ValidatedHandler<UserValidate, 'update'> = (ctx) =>
    is<Update>()(ctx.validated, true);
  router.put('/users/:id', validate(UserValidate, 'update'), apart);
  new Koa()
    .use(errorHandler())
    .use(validate({ q: 'required|string' }))
    .use((ctx) => is<{ q: string }>()(ctx.validated, true));
  registerControllers(router, []);
  // @ts-expect-error: no such scene
  validate(UserValidate, 'craete');
}

forExpress.Validated({ validator: UserValidate, scene: 'create', locale: (req) => req.hostname });
// @ts-expect-error: no such scene
forKoa.Validated({ validator: UserValidate, scene: 'craete' });
// @ts-expect-error: no such scene
forKoa.Validated(UserValidate, 'craete');

{
  const rules = { id: 'required|integer', 'x-key': 'required|string', ids: 'list:comma' } as const;
  const byField = { id: 'path', 'x-key': ['header', 'cookie'], '*': 'body' } as const;
  express().get('/:id', forExpress.validate(rules, { in: byField }), (req) => {
    is<string>()(req.validated['x-key'], true);
    is<unknown[] | undefined>()(req.validated.ids, true);
  });
  new Router().get('/:id', forKoa.validate(rules, { in: byField }), (ctx) => {
    is<string>()(ctx.validated['x-key'], true);
    is<unknown[] | undefined>()(ctx.validated.ids, true);
  });
  forExpress.validate(UserValidate, 'update', { in: { id: 'path', '*': ['query', 'cookie'] } });
  forKoa.validate(UserValidate, 'update', { in: { id: 'path', '*': ['query', 'cookie'] } });
  forExpress.Validated({ rules, in: { 'x-key': 'header' } });
  forKoa.Validated({ rules, in: 'cookie' });
  forExpress.Param({ name: 'x-key', in: 'header' });
  forKoa.Param({ in: ['cookie', 'query'] });
  // @ts-expect-error: no such source
  forExpress.validate(rules, { in: { id: 'headers' } });
  // @ts-expect-error: no such source
  forKoa.validate(rules, { in: { id: 'cookies' } });

  configure({ http: { in: byField, format: 'problem', locale: (req: Request) => req.hostname } });
  configure({ http: { trim: true, locale: (ctx: Koa.Context) => ctx.host } });
  // @ts-expect-error: no such option
  configure({ http: { source: 'body' } });
}

forExpress.Use(express.json(), [forExpress.validate(UserValidate)], (req, _res, next) => {
  is<string>()(req.hostname, true);
  next();
});
forKoa.Use(forKoa.validate(UserValidate), (_ctx: Koa.Context, next: Koa.Next) => next());
// @ts-expect-error: not middleware
forExpress.Use('auth');
// @ts-expect-error: not middleware
forKoa.Use('auth');
