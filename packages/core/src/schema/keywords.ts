import type { JsonSchema } from '../language/json-schema.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import { isIndex } from '../values/containers.js';

export const NOT_EMPTY = { minLength: 1, minItems: 1, minProperties: 1 };

const APPLIES_TO: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(?:m..Length|pattern|format)$/, ['string']],
  [/^(?:m..imum|exclusiveM..imum|multipleOf)$/, ['number', 'integer']],
  [/^(?:m..Items|items|prefixItems)$/, ['array']],
  [/^(?:m..Properties|propertyNames|required|properties|additionalProperties)$/, ['object']],
];

/** The types to which a keyword applies, unless it applies to all. */
export const typesFor = (keyword: string): readonly string[] | undefined =>
  APPLIES_TO.find(([names]) => names.test(keyword))?.[1];

function hasType(value: unknown, types: readonly string[]): boolean {
  return types.includes(typeof value) || (Number.isInteger(value) && types.includes('integer'));
}

/** Leaves out what cannot apply to the field's types. */
export function narrowed(keywords: JsonSchema, types: readonly string[] | undefined): JsonSchema {
  if (!types) return keywords;
  const result = Object.fromEntries(
    Object.entries(keywords).filter(([keyword]) =>
      (typesFor(keyword) ?? types).some((type) => types.includes(type)),
    ),
  );
  const values = keywords.enum?.filter((value) => hasType(value, types));
  return values?.length ? { ...result, enum: values } : result;
}

/** Adds keywords; one that is there already goes into `allOf`, unless the two can be joined. */
export function addKeywords(schema: JsonSchema, keywords: JsonSchema): void {
  for (const [keyword, value] of Object.entries(keywords)) {
    const present = schema[keyword];
    if (keyword === 'required') {
      const names = [...new Set([...(schema.required ?? []), ...(value as string[])])];
      if (names.length > 0) schema.required = names;
    } else if (present === undefined) schema[keyword] = value;
    else if (/^(?:min|max)/.test(keyword)) {
      schema[keyword] = (keyword.startsWith('min') ? Math.max : Math.min)(
        Number(present),
        Number(value),
      );
    } else if (present !== value) schema.allOf = [...(schema.allOf ?? []), { [keyword]: value }];
  }
}

/** Describes a wildcard's values: the items of a list, or the further properties of an object. */
export function addItems(
  schema: JsonSchema,
  { each, children, namedKeys }: FieldNode,
  describe: (node: FieldNode) => JsonSchema,
): void {
  const isRecord = schema.type === 'object';
  if (each && (children.length > 0 || isRecord)) schema.additionalProperties = describe(each);
  if (each && !isRecord && ![...namedKeys].some(isIndex))
    addKeywords(schema, { items: describe(each) });
}

/** Client generators take an object with no properties for an empty one. */
export function openUp(schema: JsonSchema): void {
  const types = [schema.type].flat();
  const keys = (schema.propertyNames as JsonSchema | undefined)?.enum as string[] | undefined;
  if (keys && schema.additionalProperties === undefined) {
    schema.properties = {
      ...Object.fromEntries(keys.map((key) => [key, {}])),
      ...schema.properties,
    };
    schema.additionalProperties = false;
    delete schema.propertyNames;
  }
  if (types.includes('object') && !schema.properties) schema.additionalProperties ??= true;
  if (types.includes('array')) schema.items ??= {};
}
