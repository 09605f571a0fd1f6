import type { JsonSchema } from '../language/json-schema.js';

const APPLIES_TO: readonly (readonly [RegExp, readonly string[]])[] = [
  [/^(?:m..Length|pattern|format)$/, ['string']],
  [/^(?:m..imum|exclusiveM..imum|multipleOf)$/, ['number', 'integer']],
  [/^(?:m..Items|items)$/, ['array']],
  [/^(?:m..Properties|propertyNames|required)$/, ['object']],
];

function hasType(value: unknown, types: readonly string[]): boolean {
  return types.includes(typeof value) || (Number.isInteger(value) && types.includes('integer'));
}

/** Leaves out what cannot apply to the field's types. */
export function narrowed(keywords: JsonSchema, types: readonly string[] | undefined): JsonSchema {
  if (!types) return keywords;
  const result = Object.fromEntries(
    Object.entries(keywords).filter(([keyword]) => {
      const [, appliesTo = types] = APPLIES_TO.find(([names]) => names.test(keyword)) ?? [];
      return appliesTo.some((type) => types.includes(type));
    }),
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
