import type { Callable } from '../values/callables.js';
import type { ControllerAdapter } from './adapter.js';
import { legacyMember, memberAt, standardMember } from './members.js';
import { classMiddleware, readMiddleware } from './middleware.js';

/** Fits a class or a method, with `experimentalDecorators` or standard decorators. */
export type UseDecorator<Middleware> = (
  ...middleware: (Middleware | readonly Middleware[])[]
) => (target: object, keyOrContext?: unknown, descriptor?: PropertyDescriptor) => void;

// Decorators are applied from the bottom up, and run from the top down.
function useOnClass(prototype: object, middleware: readonly Callable[]): void {
  classMiddleware.set(prototype, [...middleware, ...(classMiddleware.get(prototype) ?? [])]);
  for (const key of Reflect.ownKeys(prototype))
    memberAt(prototype, key)?.middleware.unshift(...middleware);
}

/**
 * Makes an adapter's `@Use`.
 *
 * @example
 * export const Use = createUse<RequestHandler>(adapter);
 */
export function createUse<Middleware>(adapter: ControllerAdapter): UseDecorator<Middleware> {
  return (...given) => {
    const middleware = readMiddleware(given);
    return (target, keyOrContext, descriptor) => {
      const context =
        typeof keyOrContext === 'object' ? (keyOrContext as DecoratorContext) : undefined;
      if (keyOrContext === undefined || context?.kind === 'class')
        return useOnClass(Reflect.get(target, 'prototype'), middleware);
      const method = context
        ? standardMember(target, context, adapter)
        : legacyMember(target, keyOrContext as PropertyKey, adapter);
      method.middleware.unshift(...middleware);
      return descriptor ? method.install(descriptor) : method.wrapper;
    };
  };
}
