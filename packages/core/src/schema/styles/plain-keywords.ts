import type { JsonSchema } from '../../language/json-schema.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { dateRules } from '../../rules/dates/dates.js';
import { listedKeys } from '../../rules/types/containers.js';
import type { Definitions } from '../definitions.js';
import { isUpload, takesTypes, typesOf } from '../field-types.js';
import { adopted } from '../foreign.js';
import { addKeywords, NOT_EMPTY, narrowed } from '../keywords.js';
import { alternativesOf } from '../members.js';
import { typed } from '../subschemas.js';

/** All that `required` lets through. */
const NOT_NULL = ['string', 'number', 'boolean', 'array', 'object'];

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

function refuseEmpty(schema: JsonSchema, isForeign: boolean): void {
  if (!schema.type && schema.anyOf && !isForeign) {
    for (const choice of schema.anyOf) refuseEmpty(choice, '$ref' in choice || 'oneOf' in choice);
    return;
  }
  if (!isForeign) schema.type ??= NOT_NULL;
  addKeywords(schema, notEmpty(schema, [schema.type ?? []].flat()));
}

/** The keywords for a field's own rules, and the rules that have none. `describe` is for alternatives. */
export function plainKeywords(
  node: FieldNode,
  definitions: Definitions,
  describe?: (alternative: FieldNode) => JsonSchema,
): { schema: JsonSchema; unexpressed: RuleCall[] } {
  const declared = typesOf(node, node.calls);
  const said = node.steps.map((step) => {
    const { call, field } = step;
    const { rule, params, payload } = call;
    if (describe && step.alternatives.length > 0) {
      const anyOf = alternativesOf(step).map(describe);
      // Beside a type of the field's own, an alternative's rules may mean something else than alone.
      const isSound = !declared || anyOf.every(({ type }) => String(type) === declared.join());
      return { call, keywords: isSound ? { anyOf } : undefined };
    }
    const keywords = (rule.plainSchema ?? rule.schema)?.(params, field, payload);
    const isForeign = keywords && rule.replaces;
    return {
      call,
      keywords: isForeign ? adopted(keywords, payload, 'Input', definitions) : keywords,
    };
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
    const isNumberText = call.rule.numeric && schema.type === 'string';
    // A format has no parameters, so it does not tell `uuid:4` from `uuid`.
    const losesParameters =
      call.params.length > 0 &&
      call.rule.signature?.includes('[') &&
      Object.keys(kept).join() === 'format';
    if (!keywords || isLost || isNumberText || losesParameters || !takesTypes(call, types))
      unexpressed.push(call);
  }
  // A choice that reads as a number is listed in both forms.
  if (schema.items?.enum && !node.each)
    schema.items = { type: 'string', ...narrowed(schema.items, ['string']) };
  if (isUpload(node.calls)) schema.format = 'binary';
  const isForeign = node.calls.some(({ rule }) => rule.replaces);
  // Another library's schema is shown as it is, unless `required` or its like is written beside it.
  const calls = isForeign ? node.outline.checked.calls : node.calls;
  if (calls.some(({ rule }) => rule.ensures) && !node.isNested && node.children.length === 0)
    refuseEmpty(schema, isForeign);
  return { schema, unexpressed };
}
