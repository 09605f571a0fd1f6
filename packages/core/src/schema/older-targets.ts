import type { JsonSchema } from '../language/json-schema.js';
import { addKeywords } from './keywords.js';
import { mapSubschemas } from './subschemas.js';

export function asDraft7(schema: JsonSchema): JsonSchema {
  const { $schema, $defs, $ref, prefixItems, ...rest } = mapSubschemas(schema, asDraft7);
  const edited: JsonSchema = $schema
    ? { $schema: 'http://json-schema.org/draft-07/schema#', ...rest }
    : rest;
  if ($defs) edited.definitions = $defs;
  if (prefixItems)
    Object.assign(
      edited,
      { items: prefixItems },
      'items' in rest && { additionalItems: rest.items },
    );
  // That draft ignores whatever stands beside a reference.
  if (typeof $ref === 'string')
    edited.allOf = [{ $ref: $ref.replace('#/$defs/', '#/definitions/') }, ...(rest.allOf ?? [])];
  return edited;
}

/** Leaving out any other keyword only makes a schema take more. */
const IN_OPENAPI_30 =
  /^(?:title|description|default|format|enum|pattern|multipleOf|m..imum|m..(?:Length|Items|Properties)|uniqueItems|items|required|properties|additionalProperties|allOf|anyOf|oneOf|not|readOnly|writeOnly|deprecated|x-.*)$/;

/** OpenAPI 3.0 has one type in a schema, says `nullable` beside it, and wants `items` for a list. */
function withOneType(schema: JsonSchema, types: readonly string[]): JsonSchema {
  const nullable = types.includes('null') && { nullable: true };
  const choices = types
    .filter((type) => type !== 'null')
    .map((type) => ({ type, ...nullable, ...(type === 'array' && { items: schema.items ?? {} }) }));
  if (choices.length === 0) return { ...schema, type: 'string', nullable: true, enum: [null] };
  if (choices.length === 1) return { ...choices[0], ...schema };
  const { items: _, ...result } = schema;
  addKeywords(result, { anyOf: choices });
  return result;
}

/** For a schema with no references. */
export function asOpenApi30(schema: JsonSchema): JsonSchema {
  const all = mapSubschemas(schema, asOpenApi30);
  const result: JsonSchema = Object.fromEntries(
    Object.entries(all).filter(([keyword]) => IN_OPENAPI_30.test(keyword)),
  );
  if ('const' in all) result.enum = [all.const];
  if (Array.isArray(all.examples)) result.example = all.examples[0];
  if (all.required?.length === 0) delete result.required;
  if (all.patternProperties) delete result.additionalProperties;
  if (Array.isArray(all.prefixItems)) {
    const isClosed = all.maxItems === all.prefixItems.length || !all.items;
    result.items = { anyOf: [...all.prefixItems, ...(isClosed ? [] : [all.items])] };
  }
  for (const [bound, exclusive, sign] of [
    ['minimum', 'exclusiveMinimum', 1],
    ['maximum', 'exclusiveMaximum', -1],
  ] as const) {
    const limit = all[exclusive];
    if (typeof limit === 'number' && !(sign * Number(all[bound]) > sign * limit))
      Object.assign(result, { [bound]: limit, [exclusive]: true });
  }
  return all.type ? withOneType(result, [all.type].flat()) : result;
}
