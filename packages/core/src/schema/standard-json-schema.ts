import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { oneOf } from '../errors/unknown-name.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnyValidator } from '../language/validator.js';
import { describeScene } from './describe-scene.js';
import { OUTPUT } from './styles/output-field.js';
import { PLAIN } from './styles/plain-field.js';
import type { Style } from './styles/style.js';
import { TOLERANT } from './styles/tolerant-field.js';
import { mapSubschemas } from './subschemas.js';

function asDraft7(schema: JsonSchema): JsonSchema {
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

/** The `jsonSchema` of Standard JSON Schema v1. */
export function jsonSchemaConverter(
  validator: AnyValidator,
  scene: string | undefined,
): StandardJSONSchemaV1.Converter {
  const convert = (style: Style, target: string): JsonSchema => {
    const isDraft7 =
      oneOf('JSON Schema target', target, ['draft-2020-12', 'draft-07']) === 'draft-07';
    const schema = describeScene(validator, scene, style);
    return isDraft7 ? asDraft7(schema) : schema;
  };
  return {
    input: ({ target, libraryOptions }) =>
      convert(libraryOptions?.plain ? PLAIN : TOLERANT, target),
    output: ({ target }) => convert(OUTPUT, target),
  };
}
