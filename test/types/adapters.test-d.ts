import Router from '@koa/router';
import { Validate } from '@scenegate/core';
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
