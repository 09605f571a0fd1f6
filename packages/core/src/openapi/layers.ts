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
  readonly matchers?: readonly ((path: string) => { readonly params: Params } | false)[];
  /** Koa. */
  readonly methods?: readonly string[];
  readonly path?: unknown;
  readonly paramNames?: readonly { readonly name: string | number }[];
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

/** A wildcard of Express 5 gives a list of segments. */
export type Params = Readonly<Record<string, unknown>>;

/** The parameters that a layer is given for a path, if the framework would run it for that. */
export function paramsAt(layer: Layer, path: string): Params | undefined {
  const { slash, regexp, matchers = [], keys, paramNames } = layer;
  if (slash || regexp?.fast_slash) return {};
  if (!regexp) {
    const [found] = matchers.flatMap((matches) => matches(path) || []);
    return found && { ...found.params };
  }
  const found = new RegExp(regexp).exec(path);
  const params = (paramNames ?? keys ?? []).map(({ name }, at) => [name, found?.[at + 1]]);
  return found ? Object.fromEntries(params.filter(([, value]) => value !== undefined)) : undefined;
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
