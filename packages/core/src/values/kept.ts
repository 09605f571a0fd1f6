/** Locales and the depth of nesting may come from clients, so what is kept needs a bound. */
const MAX_KEPT = 64;

export function kept<T>(cache: Map<string, T>, key: string, create: () => T): T {
  let value = cache.get(key);
  if (value === undefined) {
    value = create();
    if (cache.size >= MAX_KEPT) cache.clear();
    cache.set(key, value);
  }
  return value;
}
