import { mistake } from '../errors/runtime-exception.js';
import type { Callable } from '../values/callables.js';
import type { ControllerAdapter } from './adapter.js';

export function readMiddleware(given: readonly unknown[]): Callable[] {
  const middleware = given.flat();
  if (middleware.length === 0 || middleware.some((one) => typeof one !== 'function'))
    mistake('@Use takes middleware functions. Is an import undefined?');
  return middleware as Callable[];
}

/** What `@Use` gave each class, by its prototype. */
export const classMiddleware = new WeakMap<object, readonly Callable[]>();

const done = new WeakMap<object, ReadonlySet<Callable>>();

/** Notes that a request has been through this middleware. */
export function notePassed([request]: readonly unknown[], middleware: readonly Callable[]): void {
  if (middleware.length === 0) return;
  done.set(request as object, new Set([...(done.get(request as object) ?? []), ...middleware]));
}

/** Runs the middleware that no router has run, as for a method that is mounted by hand. */
export async function passThrough(
  adapter: ControllerAdapter,
  middleware: readonly Callable[],
  args: readonly unknown[],
  last: () => Promise<unknown>,
): Promise<unknown> {
  const first = middleware.find((one) => !done.get(args[0] as object)?.has(one));
  if (!first) return last();
  if (!adapter.runMiddleware) mistake('This adapter cannot run middleware.');
  notePassed(args, [first]);
  return adapter.runMiddleware(first, args, () => passThrough(adapter, middleware, args, last));
}
