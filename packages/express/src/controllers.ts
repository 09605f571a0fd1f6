import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  type ControllerAdapter,
  createValidationDecorators,
  mountControllers,
  type Router,
  type ValidationDecorators,
} from '@scenegate/core/http';
import type { NextFunction, Request, Response } from 'express-serve-static-core';
import { ExpressExchange, passError } from './exchange.js';

type Arguments = readonly [Request, Response, NextFunction];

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
  respond(value, args) {
    const [, res, next] = args as Arguments;
    if (value === res || res.headersSent) return;
    // Express would call a string HTML, and it may hold a user's text.
    if (typeof value === 'string' && !res.get('Content-Type')) res.type('text');
    if (value instanceof Readable) pipeline(value, res).catch(next);
    else if (typeof value === 'string' || value instanceof Uint8Array) res.send(value);
    else res.json(value);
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
 * Mounts the routes of controller classes or instances. What a method returns is sent.
 *
 * @example
 * registerControllers(app, [UserController]);
 */
export function registerControllers(router: Router, controllers: readonly object[]): void {
  mountControllers(adapter, router, controllers);
}
