import type { JsonSchema } from '../language/json-schema.js';
import type { AnyValidator } from '../language/validator.js';
import { Definitions } from './definitions.js';
import { Describer } from './describer.js';
import { withExplicitTypes } from './explicit-types.js';
import { TOLERANT } from './styles/tolerant-field.js';

/** A JSON Schema 2020-12 that stands alone. With `isInlined`, it writes a recursive validator out once. */
export function describeScene(
  validator: AnyValidator,
  scene: string | undefined,
  style = TOLERANT,
  isInlined = false,
): JsonSchema {
  const definitions = new Definitions('#/$defs/');
  const schema = new Describer(style, definitions).scene(validator, scene);
  const byName = isInlined ? {} : definitions.byName;
  // A copy, so that a caller who edits the schema changes nothing that is shared.
  return structuredClone(
    withExplicitTypes({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...(isInlined ? definitions.inline(schema) : schema),
      ...(Object.keys(byName).length > 0 && { $defs: byName }),
    }),
  );
}
