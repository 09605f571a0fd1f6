import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import { oneOf } from '../errors/unknown-name.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnyValidator } from '../language/validator.js';
import { describeScene } from './describe-scene.js';
import { asDraft7, asOpenApi30 } from './older-targets.js';
import { OUTPUT } from './styles/output-field.js';
import { PLAIN } from './styles/plain-field.js';
import type { Style } from './styles/style.js';
import { TOLERANT } from './styles/tolerant-field.js';

const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

/** The `jsonSchema` of Standard JSON Schema v1. */
export function jsonSchemaConverter(
  validator: AnyValidator,
  scene: string | undefined,
): StandardJSONSchemaV1.Converter {
  const convert = (style: Style, asked: string): JsonSchema => {
    const target = oneOf('JSON Schema target', asked, TARGETS);
    // A schema of OpenAPI 3.0 has no place for definitions.
    if (target === 'openapi-3.0') return asOpenApi30(describeScene(validator, scene, style, true));
    const schema = describeScene(validator, scene, style);
    return target === 'draft-07' ? asDraft7(schema) : schema;
  };
  return {
    input: ({ target, libraryOptions }) =>
      convert(libraryOptions?.plain ? PLAIN : TOLERANT, target),
    output: ({ target }) => convert(OUTPUT, target),
  };
}
