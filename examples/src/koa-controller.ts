import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import {
  Controller,
  Get,
  Param,
  Post,
  Put,
  registerControllers,
  Validated,
  type ValidatedContext,
} from '@scenegate/koa';
import Koa from 'koa';
import { listen, userRequests } from './listen.js';
import { UserValidate } from './user-validate.js';

@Controller('/users')
class UserController {
  @Post()
  @Validated(UserValidate, 'create')
  create(ctx: ValidatedContext<UserValidate, 'create'>) {
    return ctx.validated;
  }

  @Put('/:id')
  @Validated(UserValidate, 'update')
  update(id: number, name: string) {
    return { id, name };
  }

  @Get()
  search(@Param('min:2') q: string, @Param('integer|min:1') page = 1) {
    return { q, page };
  }
}

const router = new Router();
registerControllers(router, [UserController]);

listen(new Koa().use(bodyParser()).use(router.routes()).callback(), (origin) => [
  ...userRequests(origin),
  `curl '${origin}/users?q=ada&page=2'`,
]);
