import Router from '@koa/router';
import { Validate } from '@scenegate/core';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express, { type RequestHandler } from 'express';
import type { Middleware } from 'koa';
import { z } from 'zod';
import { is } from './expect.js';

class User extends Validate.define({
  rules: { id: 'required|integer', name: 'required|string', password: 'required|string' },
  scenes: { create: ['name', 'password'], public: ['id', 'name'] },
}) {}
class Problem extends Validate.define({ rules: { detail: 'required|string' } }) {}
const responses = {
  201: new User().scene('public'),
  202: z.object({ job: z.number() }),
  204: null,
  '4XX': Problem,
};

{
  const { validate } = forExpress;
  const app = express();
  app.post('/:id', validate(User, 'create', { responses }), (req, res) => {
    is<{ name: string; password: string }>()(req.validated, true);
    is<string>()(req.params.id, true);
    res.status(201).json({ id: 1, name: req.validated.name });
    res.json({ job: 1 });
    res.status(404).json({ detail: 'Gone.' });
    res.status(204).send();
    // @ts-expect-error: no id
    res.json({ name: 'Ada' });
    // @ts-expect-error: no answer has a password
    res.json({ id: 1, name: 'Ada', password: 'x' });
  });
  app.delete('/', express.json(), validate({}, { responses: { 204: null } }), (_req, res) => {
    res.sendStatus(204);
    // @ts-expect-error: there is no body
    res.json({});
  });
  // Middleware that allows any body wins in Express's types, but the data keeps its type.
  const signedIn: RequestHandler = (_req, _res, next) => next();
  app.post('/', signedIn, validate(User, 'create', { responses }), (req, res) => {
    is<string>()(req.validated.name, true);
    res.json({ job: 1 });
  });
  app.post('/', validate(User, { trim: true }), (_req, res) => res.json({ anything: true }));

  const apart: forExpress.ValidatedHandler<User, 'create', typeof responses> = (_req, res) => {
    // @ts-expect-error: not a job
    res.json({ job: '1' });
  };
  const untyped: forExpress.ValidatedHandler<User, 'create'> = (_req, res) => res.json(1);
  app.post('/', validate(User, 'create', { responses }), apart);
  app.post('/', validate(User, 'create', { responses }), untyped);
  app.use(validate({}, { responses }));
  // @ts-expect-error: rules are no validator
  validate(User, { responses: { 200: { id: 'integer' } } });
  // @ts-expect-error: no such option
  validate(User, { respones: {} });
}

{
  const { validate } = forKoa;
  const router = new Router();
  router.post('/', validate(User, 'create', { responses }), (ctx) => {
    ctx.body = { id: 1, name: ctx.validated.name };
    ctx.body = null;
    // @ts-expect-error: no id
    ctx.body = { name: 'Ada' };
  });
  const signedIn: Middleware = (_ctx, next) => next();
  router.post('/', signedIn, validate(User, 'create', { responses }), (ctx) => {
    ctx.body = { job: 1 };
    // @ts-expect-error: not a job
    ctx.body = { job: '1' };
  });
  router.post('/', validate(User), validate(User, { responses }), (ctx) => {
    // @ts-expect-error: not a job
    ctx.body = { job: '1' };
  });
  router.post('/', validate(User), (ctx) => {
    ctx.body = { anything: true };
  });
  const options: forKoa.ValidateOptions = { trim: true };
  router.post('/', validate(User, options), (ctx) => {
    ctx.body = { anything: ctx.body.length };
  });
  const apart: forKoa.ValidatedHandler<User, 'create', typeof responses> = (ctx) => {
    // @ts-expect-error: not a job
    ctx.body = { job: '1' };
  };
  router.post('/', validate(User, 'create', { responses }), apart);
}

forExpress.Validated({ validator: User, scene: 'create', responses });
forKoa.Use(forKoa.validate(User, { responses }));
forExpress.Use(forExpress.validate(User, { responses }));
