import type { JsonSchema } from '../../language/json-schema.js';
import type { FieldNode } from '../../plan/tree/field-node.js';

const blankOf = ({ dialect }: FieldNode): JsonSchema => ({
  type: 'string',
  pattern: dialect.readsBlanks ? '^[\\s\\x85]*$' : '^[ \\t\\n\\r\\x00\\x0b]*$',
});

/** For a field whose default stands in for any empty value. */
export function orAnyEmpty(schema: JsonSchema, node: FieldNode): JsonSchema {
  const containers = [
    { type: 'array', maxItems: 0 },
    { type: 'object', maxProperties: 0 },
  ];
  return { anyOf: [schema, { type: 'null' }, blankOf(node), ...containers] };
}

const TEXT_KEYWORDS = [
  'minLength',
  'maxLength',
  'pattern',
  'format',
  'enum',
  'not',
  'allOf',
  'anyOf',
];
const NULL_KEYWORDS = ['enum', 'not', 'allOf', 'oneOf', 'anyOf', '$ref'];

/** Rules do not run on a blank string, nor on the `null` of a nullable field. */
export function orSkipped(
  schema: JsonSchema,
  node: FieldNode,
  types: readonly string[] | undefined,
): JsonSchema {
  const { type, ...constraints } = schema;
  const takesNull = node.nullable;
  const { readsBlanks, keepsEmpty } = node.dialect;
  const isChecked = keepsEmpty || (readsBlanks && node.output.keepsBlank && !takesNull);
  const refusesBlank = TEXT_KEYWORDS.some((keyword) => keyword in constraints);
  const takesBlank = refusesBlank && !isChecked && (types?.includes('string') ?? true);
  const takesNullApart = takesNull && NULL_KEYWORDS.some((keyword) => keyword in constraints);
  const wider = takesNull && type ? { type: [...[type].flat(), 'null'] } : type && { type };
  if (!takesBlank && !takesNullApart) return { ...schema, ...wider };
  return {
    ...wider,
    anyOf: [
      schema,
      ...(takesBlank ? [blankOf(node)] : []),
      ...(takesNull ? [{ type: 'null' }] : []),
    ],
  };
}

export function orNull(schema: JsonSchema): JsonSchema {
  const { type, enum: choices } = schema;
  const isCompound = NULL_KEYWORDS.some((keyword) => keyword !== 'enum' && keyword in schema);
  if (isCompound || 'const' in schema) return { anyOf: [schema, { type: 'null' }] };
  return {
    ...schema,
    ...(type && { type: [...new Set([type, 'null'].flat())] }),
    ...(choices && { enum: [...new Set([...choices, null])] }),
  };
}
