import { mistake } from '../errors/runtime-exception.js';
import { gatesOf } from '../http/middleware.js';
import { type Callable, callMethod } from '../values/callables.js';
import type { ControllerAdapter } from './adapter.js';
import { installMembers, memberAt } from './members.js';
import { classMiddleware, notePassed } from './middleware.js';
import type { AnyMethodDecorator } from './validation-decorators.js';

type Verb = 'get' | 'post' | 'put' | 'patch' | 'delete';

/** An Express app or router, or a `@koa/router`. */
export type Router = Record<Verb, (...args: never[]) => unknown>;

interface Route {
  readonly verb: Verb;
  readonly path: string;
  readonly method: string;
}

/** By prototype; by instance with standard decorators, which are not shown the class. */
const routes = new WeakMap<object, Route[]>();
const prefixes = new WeakMap<object, string>();

/**
 * Sets the path that a controller's routes start with.
 *
 * @example
 * \@Controller('/users')
 * class UserController { ... }
 */
export function Controller(prefix = '') {
  return (target: abstract new (...args: never[]) => object, _context?: unknown): void => {
    prefixes.set(target.prototype, prefix);
  };
}

function routeDecorator(verb: Verb): (path?: string) => AnyMethodDecorator {
  return (path = '') =>
    (target, keyOrContext) => {
      const add = (holder: object, name: unknown): void => {
        routes.set(holder, [...(routes.get(holder) ?? []), { verb, path, method: name as string }]);
      };
      if (typeof keyOrContext !== 'object') return add(target, keyOrContext);
      const context = keyOrContext as ClassMethodDecoratorContext<object>;
      context.addInitializer(function () {
        add(this, context.name);
      });
    };
}

/**
 * Makes a controller's method the handler of GET requests, at a path under the controller's.
 *
 * @example
 * \@Get('/:id')
 * \@Validated(UserValidate, 'show')
 * show(id: number) { ... }
 */
export const Get = routeDecorator('get');
/**
 * Makes a controller's method the handler of POST requests, at a path under the controller's.
 *
 * @example
 * \@Post()
 * \@Validated(UserValidate, 'create')
 * create(name: string) { ... }
 */
export const Post = routeDecorator('post');
/**
 * Makes a controller's method the handler of PUT requests, at a path under the controller's.
 *
 * @example
 * \@Put('/:id')
 * \@Validated(UserValidate, 'replace')
 * replace(id: number, name: string) { ... }
 */
export const Put = routeDecorator('put');
/**
 * Makes a controller's method the handler of PATCH requests, at a path under the controller's.
 *
 * @example
 * \@Patch('/:id')
 * \@Validated(UserValidate, 'update')
 * update(id: number, name?: string) { ... }
 */
export const Patch = routeDecorator('patch');
/**
 * Makes a controller's method the handler of DELETE requests, at a path under the controller's.
 *
 * @example
 * \@Delete('/:id')
 * \@Validated(UserValidate, 'remove')
 * remove(id: number) { ... }
 */
export const Delete = routeDecorator('delete');

function levelsOf(object: object | null): object[] {
  return object ? [object, ...levelsOf(Object.getPrototypeOf(object))] : [];
}

function joinPaths(prefix: string, path: string): string {
  return `/${[prefix, path]
    .map((part) => part.replace(/^\/|\/$/g, ''))
    .filter(Boolean)
    .join('/')}`;
}

function verifyMethod(controller: object, method: string): void {
  // An instance's own copy is usually the prototype's method, bound.
  const [own, ...overridden] = levelsOf(Object.getPrototypeOf(controller)).filter((level) =>
    Object.hasOwn(level, method),
  );
  const isValidated = (level: object): boolean => memberAt(level, method)?.validates === true;
  if (own) memberAt(own, method)?.verify(own.constructor);
  if (own && !isValidated(own) && overridden.some(isValidated)) {
    mistake(
      `${controller.constructor.name}.${method} overrides a validated method, so it needs its own @Validated.`,
    );
  }
}

function instanceOf(given: object): object {
  const isClass = typeof given === 'function';
  // Before the constructor runs, since it may bind the methods.
  const wrapped = levelsOf(isClass ? given.prototype : given).flatMap(installMembers);
  if (isClass) return Reflect.construct(given, []);
  const bound = wrapped.find((key) => Object.hasOwn(given, key));
  if (bound !== undefined) {
    mistake(
      `${given.constructor.name}.${String(bound)} was bound before it could be validated. Give it @Validated(), or register the class.`,
    );
  }
  return given;
}

/** That of the classes and then that of the methods, a parent's first. An override keeps it. */
function middlewareOf(levels: readonly object[], method: string): Callable[] {
  const fromParent = levels.toReversed();
  const all = [
    ...fromParent.flatMap((level) => classMiddleware.get(level) ?? []),
    ...fromParent.flatMap((level) => memberAt(level, method)?.middleware ?? []),
  ];
  return [...new Set(all)];
}

/**
 * The work of an adapter's `registerControllers`: adds each controller's routes to a router.
 *
 * @example
 * mountControllers(adapter, router, [UserController]);
 */
export function mountControllers(
  adapter: ControllerAdapter,
  router: Router,
  controllers: readonly object[],
): void {
  for (const given of controllers) {
    const controller = instanceOf(given);
    const levels = levelsOf(controller);
    const prefix =
      levels.map((level) => prefixes.get(level)).find((one) => one !== undefined) ?? '';
    const found = levels.flatMap((level) => routes.get(level) ?? []);
    if (found.length === 0)
      mistake(`${controller.constructor.name} has no method with @Get, @Post or their like.`);
    for (const { verb, path, method } of found) {
      verifyMethod(controller, method);
      const middleware = middlewareOf(levels, method);
      const handle = async (args: unknown[]): Promise<void> => {
        notePassed(args, middleware);
        const value = await callMethod(controller, method, args);
        if (value !== undefined) adapter.respond(value, args);
      };
      const handler = (...args: unknown[]) => adapter.settle(handle(args), args);
      const member = levels.map((level) => memberAt(level, method)).find(Boolean);
      if (member) gatesOf.set(handler, () => gatesOf.get(member.wrapper)?.() ?? []);
      callMethod(router, verb, [joinPaths(prefix, path), ...middleware, handler]);
    }
  }
}
