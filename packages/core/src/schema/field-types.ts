import type { SchemaType } from '../language/json-schema.js';
import type { RuleCall } from '../language/rules/rule.js';
import type { FieldNode } from '../plan/tree/field-node.js';

const JSON_TYPES: Readonly<Record<SchemaType, string[]>> = {
  integer: ['integer'],
  number: ['number'],
  boolean: ['boolean'],
  array: ['array'],
  object: ['object'],
  file: ['string'],
  string: ['string'],
  decimal: ['number', 'string'],
  container: ['array', 'object'],
};

const typeOf = ({ rule, params }: RuleCall): SchemaType | undefined =>
  typeof rule.type === 'function' ? rule.type(params) : rule.type;

/** Whether a rule that declares a type takes these JSON types. `string|integer` is text that `integer` has yet to judge. */
export function takesTypes(call: RuleCall, types: readonly string[] = []): boolean {
  const declared = typeOf(call);
  const taken = declared ? JSON_TYPES[declared] : types;
  return types.every(
    (type) => taken.includes(type) || taken.includes(type.replace('integer', 'number')),
  );
}

export const isUpload = (calls: readonly RuleCall[]): boolean =>
  calls.some((call) => typeOf(call) === 'file');

/** The JSON types that these rules, or the field's children, declare. */
export function typesOf(node: FieldNode, calls: readonly RuleCall[]): string[] | undefined {
  const declared = calls.map(typeOf);
  // Text that must also read as a number is still text.
  const order = declared.includes('string') ? ['file', 'string'] : Object.keys(JSON_TYPES);
  const type = order.find((candidate) => declared.includes(candidate as SchemaType)) as
    | SchemaType
    | undefined;
  if (node.isBranch && (type === undefined || type === 'container')) {
    if (node.outline.each && node.outline.named.size === 0) return ['array'];
    return node.takesArrays ? JSON_TYPES.container : ['object'];
  }
  return type && JSON_TYPES[type];
}
