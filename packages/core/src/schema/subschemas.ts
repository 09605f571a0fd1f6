import type { JsonSchema } from '../language/json-schema.js';
import { isPlainObject } from '../values/containers.js';

const ONE = /^(?:items|additionalProperties|propertyNames|not|contains|if|then|else)$/;
const LIST = /^(?:allOf|anyOf|oneOf|prefixItems)$/;
const BY_NAME = /^(?:properties|patternProperties|\$defs)$/;

/** A copy, with each schema directly inside it changed. Examples and defaults are data, and stay. */
export function mapSubschemas(
  schema: JsonSchema,
  transform: (inner: JsonSchema, keyword: string) => JsonSchema,
): JsonSchema {
  const copy = { ...schema };
  for (const [keyword, value] of Object.entries(schema)) {
    // `true` and `false` are schemas too.
    const one = (inner: unknown): unknown =>
      isPlainObject(inner) ? transform(inner, keyword) : inner;
    if (ONE.test(keyword)) copy[keyword] = one(value);
    else if (LIST.test(keyword) && Array.isArray(value)) copy[keyword] = value.map(one);
    else if (BY_NAME.test(keyword) && isPlainObject(value)) {
      copy[keyword] = Object.fromEntries(
        Object.entries(value).map(([key, inner]) => [key, one(inner)]),
      );
    }
  }
  return copy;
}

export const choicesOf = ({ oneOf, anyOf }: JsonSchema): JsonSchema[] | undefined =>
  (oneOf as JsonSchema[] | undefined) ?? anyOf;

/** The schema, and those that it offers for the same value, at any depth. */
export function withChoices(schema: JsonSchema): JsonSchema[] {
  return [schema, ...(choicesOf(schema) ?? []).flatMap(withChoices)];
}

export const typesIn = (schema: JsonSchema): string[] =>
  withChoices(schema).flatMap(({ type }) => type ?? []);

export const typed = (types: readonly string[] | undefined): JsonSchema =>
  types ? { type: types.length > 1 ? [...types] : (types[0] as string) } : {};

/** The schema of one text, number or boolean. */
export const only = (value: unknown): JsonSchema => ({
  type: Number.isInteger(value) ? 'integer' : typeof value,
  const: value,
});
