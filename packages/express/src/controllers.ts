import { pipeline } from 'node:stream/promises';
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
import type { NextFunction, Request, RequestHandler, Response } from 'express-serve-static-core';
import { ExpressExchange, passError } from './exchange.js';

type Arguments = readonly [Request, Response, NextFunction];
// biome-ignore lint/suspicious/noExplicitAny: middleware may declare its own parameters and locals.
type AnyMiddleware = RequestHandler<any, any, any, any, any>;

const adapter: ControllerAdapter = {
  argumentCount: 3,
  exchangeOf(args) {
    const [req, res] = args as Partial<Arguments>;
    return req?.headers && res ? new ExpressExchange(req, res) : undefined;
  },
  settle(work, args) {
    const [, , next] = args as Partial<Arguments>;
    return next ? work.catch((error) => passError(error, next)) : work;
  },
  runMiddleware(middleware, args, rest) {
    const [req, res] = args as Arguments;
    return new Promise((resolve, reject) => {
      const next = (error?: unknown): void => {
        if (error === 'route' || error === 'router') resolve((args as Arguments)[2](error));
        else if (error) reject(error);
        else resolve(rest());
      };
      Promise.resolve(middleware(req, res, next)).catch(reject);
    });
  },
  respond(value, args) {
    const [, res, next] = args as Arguments;
    if (value === res || res.headersSent) return;
    // Express would call a string HTML, and it may hold a user's text.
    if (typeof value === 'string' && !res.get('Content-Type')) res.type('text');
    const body = returnedBody(value, res.get('Content-Type'));
    if (!body) return void (typeof value === 'string' ? res.send(value) : res.json(value));
    const { content, type, status, headers } = body;
    if (status) res.status(status).set(headers);
    if (!res.get('Content-Type')) res.setHeader('Content-Type', type || 'application/octet-stream');
    if (Buffer.isBuffer(content)) res.send(content);
    else pipeline(content as NodeJS.ReadableStream, res).catch(next);
  },
};

const decorators = createValidationDecorators<Request>(adapter);

/**
 * Validates the request before a controller method runs. Parameters get the fields of their name.
 *
 * @example
 * \@Validated(UserValidate, 'create')
 * create(name: string, email: string) { ... }
 */
export const Validated: ValidationDecorators<Request>['Validated'] = decorators.Validated;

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
 * registerControllers(app, [UserController]);
 */
export function registerControllers(router: Router, controllers: readonly object[]): void {
  mountControllers(adapter, router, controllers);
}
