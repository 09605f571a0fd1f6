import {
  type ControllerAdapter,
  createUse,
  createValidationDecorators,
  mountControllers,
  type Router,
  returnedBody,
  type UseDecorator,
  type ValidationDecorators,
} from '@scenegate/core/http';
import type { Context, Middleware } from 'koa';
import { KoaExchange } from './exchange.js';

// biome-ignore lint/suspicious/noExplicitAny: middleware may declare its own state and context.
type AnyMiddleware = Middleware<any, any>;

const adapter: ControllerAdapter = {
  argumentCount: 2,
  exchangeOf(args) {
    const ctx = args[0] as Context | undefined;
    return ctx?.req?.headers ? new KoaExchange(ctx) : undefined;
  },
  settle: (work) => work,
  async runMiddleware(middleware, [ctx], rest) {
    let value: unknown;
    await middleware(ctx, async () => {
      value = await rest();
    });
    return value;
  },
  respond(value, args) {
    const ctx = args[0] as Context;
    if (value === ctx || value === ctx.body || ctx.headerSent) return;
    // Koa would call a string that starts with "<" HTML, and it may hold a user's text.
    if (typeof value === 'string' && !ctx.type) ctx.type = 'text';
    if (value === null) ctx.type = 'json';
    const { content, type, status, headers = {} } = returnedBody(value, ctx.type) ?? {};
    if (status) ctx.status = status;
    ctx.set(headers);
    if (type && !ctx.type) ctx.set('Content-Type', type);
    ctx.body = content ?? value ?? 'null';
  },
};

const decorators = createValidationDecorators<Context>(adapter);

/**
 * Validates the request before a controller method runs. Parameters get the fields of their name.
 *
 * @example
 * \@Validated(UserValidate, 'create')
 * create(name: string, email: string) { ... }
 */
export const Validated: ValidationDecorators<Context>['Validated'] = decorators.Validated;

/**
 * Validates one field and passes it as this parameter. Needs `experimentalDecorators`.
 *
 * @example
 * show(\@Param('required|integer|min:1') id: number) { ... }
 */
export const Param: ValidationDecorators['Param'] = decorators.Param;

/**
 * Runs middleware before the validation of a method, or of every route of a controller.
 *
 * @example
 * \@Use(requireLogin, upload.single('avatar'))
 */
export const Use: UseDecorator<AnyMiddleware> = createUse(adapter);

/**
 * Mounts the routes of controller classes or instances. What a method returns is sent.
 *
 * @example
 * registerControllers(router, [UserController]);
 */
export function registerControllers(router: Router, controllers: readonly object[]): void {
  mountControllers(adapter, router, controllers);
}
