import type { JsonSchema } from '../language/json-schema.js';
import type { RuleCall } from '../language/rules/rule.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import { formatPattern } from '../values/path.js';

const spelled = ({ name, params, rule }: RuleCall): string =>
  `${name}${params.length > 0 ? `:${params}` : ''}${rule.description ? ` (${rule.description})` : ''}`;

/** A document is public, and the parameters of a lookup name tables and columns. */
export const forClients = (call: RuleCall): RuleCall =>
  call.rule.hidesParameters ? { ...call, params: [] } : call;

export const alsoChecked = (calls: readonly RuleCall[]): string[] =>
  calls.length > 0 ? [`Also checked: ${calls.map(spelled).join(' | ')}.`] : [];

/** The rules under a field whose children the schema leaves open. */
export function innerRules(
  { children, each }: FieldNode,
  shown = (call: RuleCall) => call,
): string[] {
  return [...children.map(({ node }) => node), ...(each ? [each] : [])].flatMap((node) => [
    ...(node.calls.length > 0
      ? [
          `${formatPattern(node.outline.contribution.at)}: ${node.calls.map(shown).map(spelled).join(' | ')}.`,
        ]
      : []),
    ...innerRules(node, shown),
  ]);
}

export function withNotes(schema: JsonSchema, notes: readonly string[]): JsonSchema {
  if (notes.length === 0) return schema;
  return { ...schema, description: [schema.description ?? [], notes].flat().join(' ') };
}
