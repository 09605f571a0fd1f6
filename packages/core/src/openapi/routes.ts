import { mistake } from '../errors/runtime-exception.js';
import { gatesOf } from '../http/middleware.js';
import { isPlainObject } from '../values/containers.js';
import { type Layer, layersOf, mountPathsOf, type Params, paramsAt } from './layers.js';
import { sampleOf, startOf, templatesOf } from './paths.js';

export interface FoundRoute {
  readonly method: string;
  /** In the router's form; a `RegExp` has no place in a document. */
  readonly path: unknown;
  /** The end of the path, whose parameters its handlers are given. */
  readonly ownPath: unknown;
  readonly handlers: readonly object[];
  /** It is for every method, or has a wildcard, as middleware and a page for a 404 do. */
  readonly isBroad: boolean;
}

/** Middleware or a route, in its place among all of an app's. */
export interface Stop {
  /** None for middleware. */
  readonly routes: readonly FoundRoute[];
  /** What it runs for a request that it then hands on. */
  handlersFor(method: string): readonly object[];
  /** The parameters that it is given, if it runs for this path. */
  paramsAt(path: string): Params | undefined;
}

const USUAL_METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const METHODS = [...USUAL_METHODS, 'head', 'options', 'trace'];

const bare = (prefix: string): string => prefix.replace(/\/+$/, '');

/** A router's stop, as seen from where the router is mounted. */
function under(prefix: string, stop: Stop, seesPrefix: boolean): Stop {
  if (bare(prefix) === '') return stop;
  const routes = stop.routes.map((route) => {
    if (typeof route.path !== 'string') return route;
    const path = bare(prefix) + (route.path === '/' ? '' : route.path);
    return { ...route, path, ...(seesPrefix && route.ownPath === route.path && { ownPath: path }) };
  });
  return {
    ...stop,
    routes,
    paramsAt(path) {
      const start = startOf(path, bare(prefix));
      const own = start && stop.paramsAt(start.rest);
      return own && seesPrefix ? { ...start?.params, ...own } : own;
    },
  };
}

function stopAt(layer: Layer): Stop {
  const { route, methods = [], path, stack = [], handle } = layer;
  const reach = (sample: string) => paramsAt(layer, sample);
  if (!route && methods.length === 0)
    return { routes: [], handlersFor: () => (handle ? [handle] : stack), paramsAt: reach };
  // Koa adds HEAD to each GET.
  const own = methods
    .map((one) => one.toLowerCase())
    .filter((one) => one !== 'head' || !methods.includes('GET'));
  const steps =
    route?.stack ?? own.flatMap((method) => stack.map((one) => ({ method, handle: one })));
  const handlersOf = (method: string): object[] =>
    steps.filter((step) => (step.method ?? method) === method).map((step) => step.handle);
  const named = [...new Set(steps.flatMap(({ method }) => method ?? []))];
  const isForAll = named.length === 0 || named.length > METHODS.length;
  const routes = [route ? route.path : path].flat(Infinity).flatMap((one) =>
    (isForAll ? USUAL_METHODS : named.filter((method) => METHODS.includes(method))).map(
      (method) => ({
        method,
        path: one,
        ownPath: one,
        handlers: handlersOf(method),
        isBroad: isForAll || String(one).includes('*'),
      }),
    ),
  );
  const handlersFor = (method: string): object[] => {
    const handlers = handlersOf(method);
    const handsOn = routes.some(({ isBroad }) => isBroad) || gatesOf.has(handlers.at(-1) as object);
    return handsOn ? handlers : [];
  };
  return { routes, handlersFor, paramsAt: reach };
}

class Search {
  /** The routers that were given, and that another has turned out to hold. */
  readonly met = new Set<unknown>();

  constructor(private readonly given: readonly (readonly [string, unknown])[]) {}

  /** `base` is where the router is mounted; the paths that it gives start after that. */
  stops(router: unknown, base: string): Stop[] {
    return (layersOf(router) ?? []).flatMap((layer) => {
      const isMount = layer.name === 'mounted_app' || (!layer.route && layersOf(layer.handle));
      return isMount ? this.#mounted(layer, router, base) : stopAt(layer);
    });
  }

  #mounted(layer: Layer, parent: unknown, base: string): Stop[] {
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
      const seesPrefix = Boolean((router as { mergeParams?: unknown }).mergeParams);
      return this.stops(router, base + bare(path)).map((stop) => under(path, stop, seesPrefix));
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
      .filter(([path]) => paramsAt(layer, sampleOf(templatesOf(path).at(-1)?.path ?? '/')));
  }
}

/** The stops of an Express app or router, a Koa router, or each of an object of them by prefix. */
export function findStops(routes: object): Stop[][] {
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
    all: search.stops(router, bare(prefix)),
  }));
  return found
    .filter(({ router }) => !search.met.has(router))
    .map(({ prefix, all }) => all.map((stop) => under(prefix, stop, true)));
}
