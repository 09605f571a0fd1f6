import type { JsonSchema } from '../../language/json-schema.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { dateRules } from '../../rules/dates/dates.js';
import { listedKeys } from '../../rules/types/containers.js';
import type { Definitions } from '../definitions.js';
import { isUpload, typesOf } from '../field-types.js';
import { adopted } from '../foreign.js';
import { addKeywords, NOT_EMPTY, narrowed } from '../keywords.js';
import { typed } from '../subschemas.js';

/** One type where the rules leave a choice: the one that they were most likely written for. */
function plainTypes(node: FieldNode, said: JsonSchema): string[] | undefined {
  const { calls } = node;
  const declared = typesOf(node, calls);
  if (declared?.join() === 'array,object') {
    if (calls.some((call) => listedKeys(call).length > 0) || said.required) return ['object'];
    return said.items ? ['array'] : declared;
  }
  if (declared || calls.some(({ rule }) => rule.replaces)) return declared;
  if (said.type) return [said.type].flat();
  const isText = ({ name, rule }: RuleCall): boolean =>
    rule.readsText === true || Object.hasOwn(dateRules, name);
  const has = (keywords: RegExp): boolean => Object.keys(said).some((one) => keywords.test(one));
  if (calls.some(isText) || has(/^(?:enum|m..Length)$/)) return ['string'];
  return has(/imum$|^multipleOf$/) ? ['number'] : undefined;
}

/** A schema with a format or a choice already says that there must be something. */
function notEmpty(schema: JsonSchema, types: readonly string[]): JsonSchema {
  const { format, enum: choices, const: only, required } = schema;
  const isImplied = [choices, only, required, format].some((one) => one !== undefined);
  return isImplied ? {} : narrowed(NOT_EMPTY, types);
}

/** The keywords for a field's own rules, and the rules that have none. */
export function plainKeywords(
  node: FieldNode,
  definitions: Definitions,
): { schema: JsonSchema; unexpressed: RuleCall[] } {
  const said = node.steps.map(({ call, field }) => {
    const { rule, params, payload } = call;
    const keywords = (rule.plainSchema ?? rule.schema)?.(params, field, payload);
    const isForeign = keywords && rule.replaces;
    return { call, keywords: isForeign ? adopted(keywords, payload, definitions) : keywords };
  });
  const types = node.isNested
    ? ['object']
    : plainTypes(node, Object.assign({}, ...said.map(({ keywords }) => keywords)));
  const schema = typed(types);
  const unexpressed: RuleCall[] = [];
  for (const { call, keywords } of said) {
    const kept = narrowed(keywords ?? {}, types);
    addKeywords(schema, kept);
    const isLost = Object.keys(kept).length === 0 && Object.keys(keywords ?? {}).length > 0;
    if (!keywords || isLost || (call.rule.numeric && schema.type === 'string'))
      unexpressed.push(call);
  }
  // A choice that reads as a number is listed in both forms.
  if (schema.items?.enum && !node.each)
    schema.items = { type: 'string', ...narrowed(schema.items, ['string']) };
  if (isUpload(node.calls)) schema.format = 'binary';
  if (node.calls.some(({ rule }) => rule.ensures) && !node.isNested && node.children.length === 0)
    addKeywords(schema, notEmpty(schema, types ?? []));
  return { schema, unexpressed };
}
