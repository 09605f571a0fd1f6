import {
  createErrorRenderer,
  createMiddleware,
  type ErrorHandlerOptions,
  type OutputOf,
  type Responses,
  type SceneOf,
  type Target,
  type ValidateOptions,
} from '@scenegate/core/http';
import type { Context, Middleware, Next } from 'koa';
import { KoaExchange } from './exchange.js';
import type { ResponseBody, ValidateMiddleware } from './types.js';

/**
 * Checks the query, body and route parameters. The handler gets `ctx.validated`, or the client a 422.
 *
 * @example
 * router.post('/users', validate(UserValidate, 'create'), (ctx) => { ctx.body = ctx.validated; });
 */
export function validate<
  const T extends Target,
  const Scene extends SceneOf<T> | undefined,
  R extends Responses = never,
>(
  target: T,
  scene: Scene,
  options?: ValidateOptions<Context> & { readonly responses?: R },
): ValidateMiddleware<OutputOf<T, Scene>, ResponseBody<R>>;
export function validate<const T extends Target, R extends Responses = never>(
  target: T,
  options?: ValidateOptions<Context> & { readonly responses?: R },
): ValidateMiddleware<OutputOf<T>, ResponseBody<R>>;
export function validate(...args: unknown[]): unknown {
  return createMiddleware(
    args,
    (guard) =>
      function scenegate(ctx: Context, next: Next) {
        const passed = guard(new KoaExchange(ctx), ctx.res);
        return passed === true
          ? next()
          : Promise.resolve(passed).then((mayGoOn) => (mayGoOn ? next() : undefined));
      },
  );
}

/**
 * Answers a thrown `ValidateException` as `validate(...)` would. Mount it before the routes.
 *
 * @example
 * app.use(errorHandler());
 */
export function errorHandler(options?: ErrorHandlerOptions): Middleware<object, object> {
  const render = createErrorRenderer(options);
  return async function scenegateErrors(ctx, next) {
    try {
      await next();
    } catch (error) {
      if (ctx.headerSent) throw error;
      await render(error, new KoaExchange(ctx as Context));
    }
  };
}
