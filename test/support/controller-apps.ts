import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import * as forExpress from '@scenegate/express';
import * as forKoa from '@scenegate/koa';
import express5 from 'express';
import express4 from 'express4';
import Koa3 from 'koa';
import Koa2 from 'koa2';

const onExpress = (express) => (mount) => {
  const router = express.Router();
  mount(router, forExpress);
  return express().use(express.json(), router, (_error, _req, res, _next) => res.sendStatus(500));
};

const onKoa = (Koa) => (mount) => {
  const router = new Router();
  mount(router, forKoa);
  return Object.assign(new Koa(), { silent: true })
    .use(bodyParser())
    .use(router.routes())
    .callback();
};

/** Each makes an app from `mount(router, adapter)`. */
export const APPS = {
  'Express 4': onExpress(express4),
  'Express 5': onExpress(express5),
  'Koa 2': onKoa(Koa2),
  'Koa 3': onKoa(Koa3),
};
