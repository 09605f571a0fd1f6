import { getOwn, isPlainObject, setOwn } from '../values/containers.js';

function withParameters(made: readonly unknown[], given: readonly unknown[]): unknown[] {
  const idOf = (one: unknown): unknown =>
    isPlainObject(one) ? (one.$ref ?? `${one.in} ${one.name}`) : one;
  const byId = new Map(made.map((one) => [idOf(one), one]));
  for (const one of given) byId.set(idOf(one), withDetails(byId.get(idOf(one)), one));
  return [...byId.values()];
}

/** What the user wrote, over what was worked out. Objects are merged, and parameters by name. */
export function withDetails<T>(made: T, given: unknown): T {
  if (given === undefined) return made;
  // Nothing may stand beside a reference.
  if (!isPlainObject(made) || !isPlainObject(given) || '$ref' in given) return given as T;
  const merged = { ...made };
  for (const [key, value] of Object.entries(given)) {
    const own = getOwn(made, key);
    const isParameters = key === 'parameters' && Array.isArray(own) && Array.isArray(value);
    setOwn(merged, key, isParameters ? withParameters(own, value) : withDetails(own, value));
  }
  return merged;
}
