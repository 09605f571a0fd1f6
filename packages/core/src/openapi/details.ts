import type { Definitions } from '../schema/definitions.js';
import { adopted } from '../schema/foreign.js';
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

/**
 * What the user wrote, with the definitions of each schema that stood alone, as that of
 * `toJsonSchema()` does, moved to the components. Its `#/$defs/` would point at the document's top.
 */
export function withSchemasAdopted<T>(given: T, definitions: Definitions): T {
  if (Array.isArray(given)) return given.map((one) => withSchemasAdopted(one, definitions)) as T;
  if (!isPlainObject(given)) return given;
  const refersToItself = /"\$ref":"#(?:"|\/\$defs\/)/;
  const standsAlone = ('$schema' in given || '$defs' in given) && !('$id' in given);
  if (standsAlone && refersToItself.test(JSON.stringify(given)))
    return adopted(given, given, 'Input', definitions) as T;
  const entries = Object.entries(given).map(([key, value]) => [
    key,
    /^examples?$/.test(key) ? value : withSchemasAdopted(value, definitions),
  ]);
  return Object.fromEntries(entries);
}
