import { mistake } from '../errors/runtime-exception.js';
import { isPlainObject } from '../values/containers.js';
import { type Layer, layersOf, mountPathsOf, reaches } from './layers.js';
import { templatesOf } from './paths.js';

export interface FoundRoute {
  readonly method: string;
  /** In the router's form; a `RegExp` has no place in a document. */
  readonly path: unknown;
  /** What was mounted before it, and runs for its path. */
  readonly middleware: readonly object[];
  readonly handlers: readonly object[];
  /** It is for every method, as middleware often is. */
  readonly isForAll: boolean;
}

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...USUAL_METHODS, 'head', 'options', 'trace'];

const bare = (prefix: string): string => prefix.replace(/\/+$/, '');

/** A path that the route answers. */
const sampleOf = (path: unknown): string =>
  templatesOf(path)
    .at(-1)
    ?.path.replace(/\{[^}]*\}/g, '1') ?? '/';

function under(prefix: string, route: FoundRoute): FoundRoute {
  const { path } = route;
  if (typeof path !== 'string' || bare(prefix) === '') return route;
  return { ...route, path: bare(prefix) + (path === '/' ? '' : path) };
}

function routesAt({ route, methods = [], path, stack = [] }: Layer): FoundRoute[] {
  // Koa adds HEAD to each GET.
  const own = methods
    .map((one) => one.toLowerCase())
    .filter((one) => one !== 'head' || !methods.includes('GET'));
  const steps =
    route?.stack ?? own.flatMap((method) => stack.map((handle) => ({ method, handle })));
  const named = [...new Set(steps.flatMap(({ method }) => method ?? []))];
  const isForAll = named.length === 0 || named.length > METHODS.length;
  return [route ? route.path : path].flat(Infinity).flatMap((one) =>
    (isForAll ? USUAL_METHODS : named.filter((method) => METHODS.includes(method))).map(
      (method) => {
        const handlers = steps
          .filter((step) => (step.method ?? method) === method)
          .map(({ handle }) => handle);
        return { method, path: one, middleware: [], handlers, isForAll };
      },
    ),
  );
}

class Search {
  /** The routers that were given, and that another has turned out to hold. */
  readonly met = new Set<unknown>();

  constructor(private readonly given: readonly (readonly [string, unknown])[]) {}

  /** `base` is where the router is mounted; the paths that it gives start after that. */
  routes(router: unknown, base: string): FoundRoute[] {
    const middleware: Layer[] = [];
    return (layersOf(router) ?? []).flatMap((layer) => {
      const isMount = layer.name === 'mounted_app' || (!layer.route && layersOf(layer.handle));
      if (!isMount && !layer.route && !layer.methods?.length) {
        middleware.push(layer);
        return [];
      }
      return (isMount ? this.#mounted(layer, router, base) : routesAt(layer)).map((route) => {
        const before = middleware.filter((one) => reaches(one, sampleOf(route.path)));
        const handlers = before.flatMap(({ handle, stack = [] }) => handle ?? stack);
        return { ...route, middleware: [...handlers, ...route.middleware] };
      });
    });
  }

  #mounted(layer: Layer, parent: unknown, base: string): FoundRoute[] {
    const isApp = layer.name === 'mounted_app';
    const paths = isApp ? undefined : mountPathsOf(layer);
    const mounts =
      paths?.map((path) => [path, layer.handle] as const) ?? this.#told(layer, parent, base);
    if (mounts.length === 0) {
      const hidden = isApp
        ? 'the routes of an app that is mounted in another'
        : 'the path of a mounted router';
      mistake(
        `Express hides ${hidden}. Pass it too, under its whole prefix: describeApi({ '/': app, '${base}${mountPathsOf(layer)?.[0] ?? '/prefix'}': ${isApp ? 'subApp' : 'router'} }, ...).`,
      );
    }
    return mounts.flatMap(([path, router]) => {
      this.met.add(router);
      return this.routes(router, base + bare(path)).map((route) => under(path, route));
    });
  }

  /** What was given for a mount that the framework does not show. */
  #told(layer: Layer, parent: unknown, base: string): (readonly [string, unknown])[] {
    const isHeld = (router: unknown): boolean =>
      layer.name === 'mounted_app'
        ? Reflect.get(router as object, 'parent') === parent
        : router === layer.handle;
    return this.given
      .filter(([prefix, router]) => isHeld(router) && prefix.startsWith(base))
      .map(([prefix, router]) => [prefix.slice(base.length), router] as const)
      .filter(([path]) => reaches(layer, sampleOf(path)));
  }
}

/** Every route of an Express app or router, a Koa router, or an object of them by prefix. */
export function findRoutes(routes: object): FoundRoute[] {
  const given = isPlainObject(routes) ? Object.entries(routes) : [['', routes] as const];
  if (!given.every(([, router]) => layersOf(router))) {
    mistake(
      "describeApi() takes an Express app or router, a Koa router (a Koa app does not know its routes), or an object of them by prefix: { '/api': router }.",
    );
  }
  const search = new Search(given);
  const found = given.map(([prefix, router]) => ({
    prefix,
    router,
    all: search.routes(router, bare(prefix)),
  }));
  return found
    .filter(({ router }) => !search.met.has(router))
    .flatMap(({ prefix, all }) => all.map((route) => under(prefix, route)));
}
