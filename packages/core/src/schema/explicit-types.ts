import type { JsonSchema } from '../language/json-schema.js';
import { isPlainObject } from '../values/containers.js';
import { typesFor } from './keywords.js';
import { mapSubschemas, typed } from './subschemas.js';

const ANY = ['string', 'number', 'boolean', 'array', 'object', 'null'];
const SAME_VALUE = /^(?:allOf|anyOf|oneOf|not)$/;

function common(own: readonly string[], outer: readonly string[]): string[] {
  const has = (types: readonly string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'));
  return [...new Set([...own, ...outer])].filter((type) => has(own, type) && has(outer, type));
}

/**
 * The same schema as strict validators want it: a keyword has a type that it applies to, and a
 * required key is among the properties. `outer` are the types that the value is known to have.
 */
export function withExplicitTypes(schema: JsonSchema, outer?: readonly string[]): JsonSchema {
  const needsType = !outer && Object.keys(schema).some(typesFor);
  const own = schema.type ? [schema.type].flat() : needsType ? ANY : undefined;
  const types = own && outer ? common(own, outer) : (own ?? outer);
  if (types?.length === 0) return { not: {} };
  const result = { ...schema, ...(own && typed(types)) };
  for (const keyword of Object.keys(result))
    if (typesFor(keyword)?.some((type) => types?.includes(type)) === false) delete result[keyword];
  const { required = [], properties = {}, additionalProperties: others } = result;
  const unlisted = required.filter((key) => !Object.hasOwn(properties, key));
  if (unlisted.length > 0) {
    const rest = others === false ? { not: {} } : isPlainObject(others) ? others : {};
    result.properties = {
      ...properties,
      ...Object.fromEntries(unlisted.map((key) => [key, rest])),
    };
  }
  return mapSubschemas(result, (inner, keyword) => {
    if (keyword === 'propertyNames') return inner;
    return withExplicitTypes(inner, SAME_VALUE.test(keyword) ? types : undefined);
  });
}
