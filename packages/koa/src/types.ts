import type { OutputOf, SceneOf } from '@scenegate/core/http';
import type { Middleware, ParameterizedContext } from 'koa';

type Holding<Data> = { validated: Data };

/** The plain half fits any app; the other tells the next handler the data's type. */
export type ValidateMiddleware<Data> = Middleware<object, object> &
  Middleware<Holding<Data>, Holding<Data>>;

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
 * A handler that is declared apart from its route.
 *
 * @example
 * const create: ValidatedHandler<UserValidate, 'create'> = (ctx) => { ctx.body = ctx.validated; };
 */
export type ValidatedHandler<T, Scene extends SceneOf<T> | undefined = undefined> = Middleware<
  Holding<OutputOf<T, Scene>>,
  Holding<OutputOf<T, Scene>>
>;
