import type { StandardJSONSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../language/json-schema.js';
import { getOwn, isPlainObject } from '../values/containers.js';
import type { Definitions, Side } from './definitions.js';
import { choicesOf, mapSubschemas } from './subschemas.js';

const STRUCTURE =
  /^(?:type|description|enum|const|properties|required|items|prefixItems|allOf|m..Items|m..imum|exclusiveM..imum)$/;

/**
 * What is sure to hold of another library's schema. It may trim a text before it measures it, count
 * in other units, lose a pattern's flags, or fall back on a default, and none of that shows here.
 */
export function loosened(schema: JsonSchema): JsonSchema {
  if ('default' in schema) return { default: schema.default };
  const inner = mapSubschemas(schema, loosened);
  const kept: JsonSchema = Object.fromEntries(
    Object.entries(inner).filter(([keyword]) => STRUCTURE.test(keyword)),
  );
  const anyOf = choicesOf(inner);
  const required = kept.required?.filter((key) => kept.properties?.[key]?.default === undefined);
  return { ...kept, ...(required && { required }), ...(anyOf && { anyOf }) };
}

/** What a Standard Schema says of its output, if it can say it. */
export function outputSchemaOf(schema: unknown): JsonSchema | undefined {
  const converter = (schema as Partial<StandardJSONSchemaV1> | undefined)?.['~standard']
    ?.jsonSchema;
  try {
    // Without this option, Zod gives up on a whole object that holds one date or transform.
    const libraryOptions = { unrepresentable: 'any' };
    const output = converter?.output({ target: 'draft-2020-12', libraryOptions });
    return output && JSON.parse(JSON.stringify(output));
  } catch {
    return undefined;
  }
}

/** A schema that stood alone, with what it refers to moved to where the whole document keeps that. */
export function adopted(
  whole: JsonSchema,
  source: unknown,
  side: Side,
  definitions: Definitions,
): JsonSchema {
  const move = ({ $schema: _s, $id: _i, $defs: _d, $ref, ...rest }: JsonSchema): JsonSchema => {
    const own = mapSubschemas(rest, move);
    if (typeof $ref !== 'string') return own;
    if ($ref.startsWith('#/components/')) return { $ref, ...own };
    const name = $ref.replace('#/$defs/', '');
    const target = $ref === '#' ? whole : getOwn((whole.$defs ?? {}) as JsonSchema, name);
    if (!isPlainObject(target)) return own;
    const title = $ref === '#' ? 'Schema' : name;
    return { ...definitions.refer(source, title, side, () => move(target)), ...own };
  };
  return move(whole);
}
