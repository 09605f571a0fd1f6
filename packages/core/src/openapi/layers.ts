/** An entry in the stack of an Express 4, Express 5 or Koa router: the parts that any of them has. */
export interface Layer {
  readonly name?: string;
  readonly handle?: object;
  readonly route?: {
    readonly path: unknown;
    readonly stack: readonly { readonly method?: string; readonly handle: object }[];
  };
  readonly regexp?: RegExp & { readonly fast_slash?: boolean };
  /** Express 4. */
  readonly keys?: readonly { readonly name: string | number }[];
  /** Express 5. Its earlier routers keep no path. */
  readonly slash?: boolean;
  readonly rawPath?: unknown;
  readonly matchers?: readonly ((path: string) => unknown)[];
  /** Koa. */
  readonly methods?: readonly string[];
  readonly path?: unknown;
  readonly stack?: readonly object[];
}

export function layersOf(router: unknown): readonly Layer[] | undefined {
  if (Object(router) !== router) return undefined;
  const holder = router as {
    stack?: unknown;
    lazyrouter?: unknown;
    _router?: unknown;
    router?: unknown;
  };
  if (Array.isArray(holder.stack)) return holder.stack;
  // Express 4 throws when its `router` is read, and has no `_router` before its first route.
  if (holder.lazyrouter) return layersOf(holder._router) ?? [];
  return holder.router === router ? undefined : layersOf(holder.router);
}

/** Whether middleware runs for a path, as the framework itself decides it. */
export function reaches({ slash, regexp, matchers = [] }: Layer, path: string): boolean {
  if (slash || regexp?.fast_slash) return true;
  return regexp ? path.search(regexp) >= 0 : matchers.some((matches) => matches(path));
}

/** Express 4 keeps only a pattern, which can be read back if it is made of words and parameters. */
function pathInPattern({ regexp, keys = [] }: Layer): string | undefined {
  const body = /^\^(.*)\\\/\?\(\?=\\\/\|\$\)$/.exec(regexp?.source ?? '')?.[1];
  const names = keys.map(({ name }) => name);
  const path = body
    ?.replace(/\(\?:\\?\/\(\[\^\\?\/\]\+\?\)\)/g, () => `/:${names.shift()}`)
    .replace(/\\([/.-])/g, '$1');
  return path === undefined || /[\\()[\]{}?*+|^$]/.test(path) ? undefined : path;
}

/** Where an Express router is mounted, if that can be told. */
export function mountPathsOf(layer: Layer): string[] | undefined {
  if (layer.slash || layer.regexp?.fast_slash) return [''];
  const paths = [layer.rawPath ?? pathInPattern(layer)].flat();
  return paths.every((path) => typeof path === 'string') ? paths : undefined;
}
