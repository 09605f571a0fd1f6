import type { BodyOf, OutputOf, Responses, SceneOf } from '@scenegate/core/http';
import type { Middleware, ParameterizedContext } from 'koa';

type Holding<Data> = { validated: Data };

// biome-ignore lint/suspicious/noExplicitAny: Koa's own default for a middleware's body.
type Any = any;

/** What `ctx.body` takes on a route with these `responses`, or with none. */
export type ResponseBody<R> = [R] extends [never]
  ? Any
  : Responses extends R
    ? Any
    : BodyOf<R, null>;

/** The plain half fits any app; the other tells the next handler the data's type. */
export type ValidateMiddleware<Data, Body = Any> = Middleware<object, object> &
  Middleware<Holding<Data>, Holding<Data>, Body>;

/**
 * The context of a handler or controller method that is declared apart from its route.
 *
 * @example
 * create(ctx: ValidatedContext<UserValidate, 'create'>) { return ctx.validated.name; }
 */
export type ValidatedContext<
  T,
  Scene extends SceneOf<T> | undefined = undefined,
> = ParameterizedContext<Holding<OutputOf<T, Scene>>, Holding<OutputOf<T, Scene>>>;

/**
 * A handler that is declared apart from its route. `R` is the type of the route's `responses`.
 *
 * @example
 * const create: ValidatedHandler<UserValidate, 'create'> = (ctx) => { ctx.body = ctx.validated; };
 */
export type ValidatedHandler<
  T,
  Scene extends SceneOf<T> | undefined = undefined,
  R extends Responses = never,
> = Middleware<Holding<OutputOf<T, Scene>>, Holding<OutputOf<T, Scene>>, ResponseBody<R>>;
