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
import type { ErrorRequestHandler, Request, RequestHandler } from 'express-serve-static-core';
import { ExpressExchange, passError } from './exchange.js';
import type { ResponseBody, ValidateMiddleware } from './types.js';

/**
 * Checks the query, body and route parameters. The handler gets `req.validated`, or the client a 422.
 *
 * @example
 * app.post('/users', validate(UserValidate, 'create'), (req, res) => res.json(req.validated));
 */
export function validate<
  const T extends Target,
  const Scene extends SceneOf<T> | undefined,
  R extends Responses = never,
>(
  target: T,
  scene: Scene,
  options?: ValidateOptions<Request> & { readonly responses?: R },
): ValidateMiddleware<OutputOf<T, Scene>, ResponseBody<R>>;
export function validate<const T extends Target, R extends Responses = never>(
  target: T,
  options?: ValidateOptions<Request> & { readonly responses?: R },
): ValidateMiddleware<OutputOf<T>, ResponseBody<R>>;
export function validate(...args: unknown[]): unknown {
  return createMiddleware<RequestHandler>(
    args,
    (guard) =>
      function scenegate(req, res, next) {
        const passed = guard(new ExpressExchange(req, res), res);
        if (passed === true) next();
        else
          Promise.resolve(passed).then(
            (mayGoOn) => mayGoOn && next(),
            (error) => passError(error, next),
          );
      },
  );
}

/**
 * Answers a thrown `ValidateException` as `validate(...)` would. Mount it after the routes.
 *
 * @example
 * app.use(errorHandler());
 */
export function errorHandler(options?: ErrorHandlerOptions): ErrorRequestHandler {
  const render = createErrorRenderer(options);
  return function scenegateErrors(error, req, res, next) {
    if (res.headersSent) next(error);
    else render(error, new ExpressExchange(req, res)).catch(next);
  };
}
