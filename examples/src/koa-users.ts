import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { validate } from '@scenegate/koa';
import Koa from 'koa';
import { listen, userRequests } from './listen.js';
import { UserValidate } from './user-validate.js';

const router = new Router();

router.post('/users', validate(UserValidate, 'create'), (ctx) => {
  ctx.body = ctx.validated; // { name: string; email: string; tags?: string[] }
});

router.put('/users/:id', validate(UserValidate, 'update'), (ctx) => {
  ctx.body = ctx.validated; // { id: number; name: string }
});

listen(new Koa().use(bodyParser()).use(router.routes()).callback(), userRequests);
