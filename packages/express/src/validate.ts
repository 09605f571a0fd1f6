import {
  createErrorRenderer,
  createMiddleware,
  type ErrorHandlerOptions,
  type OutputOf,
  type SceneOf,
  type Target,
  type ValidateOptions,
} from '@scenegate/core/http';
import type { ErrorRequestHandler, Request, RequestHandler } from 'express-serve-static-core';
import { ExpressExchange, passError } from './exchange.js';
import type { ValidateMiddleware } from './types.js';

/**
 * Checks the query, body and route parameters. The handler gets `req.validated`, or the client a 422.
 *
 * @example
 * app.post('/users', validate(UserValidate, 'create'), (req, res) => res.json(req.validated));
 */
export function validate<const T extends Target, const Scene extends SceneOf<T> | undefined>(
  target: T,
  scene: Scene,
  options?: ValidateOptions<Request>,
): ValidateMiddleware<OutputOf<T, Scene>>;
export function validate<const T extends Target>(
  target: T,
  options?: ValidateOptions<Request>,
): ValidateMiddleware<OutputOf<T>>;
export function validate(...args: unknown[]): unknown {
  return createMiddleware<RequestHandler>(
    args,
    (guard) =>
      function scenegate(req, res, next) {
        const passed = guard(new ExpressExchange(req, res));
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
