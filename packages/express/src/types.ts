import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BodyOf, OutputOf, Responses, SceneOf } from '@scenegate/core/http';
import type {
  NextFunction,
  ParamsDictionary,
  Query,
  Request,
  RequestHandler,
  Response,
} from 'express-serve-static-core';

declare module 'express-serve-static-core' {
  interface Request<P, ResBody, ReqBody, ReqQuery, LocalsObj> {
    /** The data that `validate(...)` let through. */
    validated: LocalsObj['validated'];
  }
}

// Express's types carry only `Locals` from one handler of a route to the next, so the data's
// type travels in it.
// biome-ignore lint/suspicious/noExplicitAny: Express's own default for bodies and locals.
type Any = any;
type Locals<Data> = { validated: Data; [key: string]: Any };

/** What `res.json` takes on a route with these `responses`, or with none. */
export type ResponseBody<R> = [R] extends [never]
  ? Any
  : Responses extends R
    ? Any
    : BodyOf<R, undefined>;

/** The plain half keeps the route's own parameter types from being overridden. */
export type ValidateMiddleware<Data, Body = Any> = ((
  req: IncomingMessage,
  res: ServerResponse,
  next: NextFunction,
) => void) &
  ((req: IncomingMessage, res: Response<Body, Locals<Data>>, next: NextFunction) => void);

/**
 * The request of a handler or controller method that is declared apart from its route.
 *
 * @example
 * create(req: ValidatedRequest<UserValidate, 'create'>) { return req.validated.name; }
 */
export type ValidatedRequest<T, Scene extends SceneOf<T> | undefined = undefined> = Request<
  ParamsDictionary,
  Any,
  Any,
  Query,
  Locals<OutputOf<T, Scene>>
>;

/**
 * A handler that is declared apart from its route. `R` is the type of the route's `responses`.
 *
 * @example
 * const create: ValidatedHandler<UserValidate, 'create'> = (req, res) => res.json(req.validated);
 */
export type ValidatedHandler<
  T,
  Scene extends SceneOf<T> | undefined = undefined,
  R extends Responses = never,
> = RequestHandler<ParamsDictionary, ResponseBody<R>, Any, Query, Locals<OutputOf<T, Scene>>>;
