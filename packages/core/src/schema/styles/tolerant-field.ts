import type { JsonSchema } from '../../language/json-schema.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { twinsOf } from '../../plan/tree/twins.js';
import { isIndex, setOwn } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { textOf } from '../../values/text.js';
import { isUpload, typesOf } from '../field-types.js';
import { loosened } from '../foreign.js';
import { addItems, addKeywords, NOT_EMPTY, narrowed } from '../keywords.js';
import { alternativesOf, tupleItems } from '../members.js';
import { defaultOf, earlyActions, isChangedWithin, isRequired, stepsOnInput } from '../presence.js';
import { alsoChecked, innerRules, withNotes } from '../rule-notes.js';
import { typed } from '../subschemas.js';
import { orAnyEmpty, orSkipped } from './empty-values.js';
import type { NestedDescriber, Style } from './style.js';

function addChildren(schema: JsonSchema, node: FieldNode, around: NestedDescriber): void {
  const { children, each, knownKeys, outline } = node;
  const describe = (child: FieldNode): JsonSchema => describeField(child, around);
  if (children.length > 0 || !each) {
    const properties = {};
    for (const { key, node: child } of children) setOwn(properties, key, describe(child));
    for (const twin of twinsOf(outline).keys()) {
      if (Object.hasOwn(properties, twin)) continue;
      setOwn(
        properties,
        twin,
        each ? describe(each) : { description: 'Repeats the field that it confirms.' },
      );
    }
    // A key that the scene drops is passed over, whatever it holds.
    for (const key of each ? node.namedKeys : (knownKeys ?? [])) {
      if (!Object.hasOwn(properties, key)) setOwn(properties, key, { description: 'Ignored.' });
    }
    const required = children
      .filter(({ whenAbsent }) => isRequired(whenAbsent))
      .map(({ key }) => key);
    if (schema.type !== 'array') addKeywords(schema, { properties, required });
  }
  addItems(schema, node, describe);
  const deletesKeys = outline.contributions.some(({ transforms }) =>
    transforms.some(({ kind, pattern }) => kind === 'preprocessors' && pattern.includes(WILDCARD)),
  );
  if (knownKeys && !deletesKeys && schema.type !== 'array') schema.additionalProperties = false;
}

/** Turns a field of a plan into a schema that accepts at least what its rules accept. */
function describeField(node: FieldNode, around: NestedDescriber): JsonSchema {
  const actions = earlyActions(node);
  const isRewritten = actions.some(({ onlyFills }) => !onlyFills);
  const certain = isRewritten ? [] : stepsOnInput(node);
  const calls = certain.map(({ call }) => call);
  const isOpen =
    certain.length < node.steps.length || isRewritten || certain.some(({ replaces }) => replaces);
  const isInside = node.isNested && !isOpen;
  // Children that may never be checked say nothing of the type.
  const types = isInside
    ? ['object']
    : typesOf(isOpen ? { ...node, isBranch: false } : node, calls);
  let schema = isInside ? { ...around.inside(node.outline) } : typed(types);
  const unexpressed = node.steps.filter((step) => !certain.includes(step)).map(({ call }) => call);
  const isFluid = isChangedWithin(node) || node.isNested;
  const describe = (member: FieldNode): JsonSchema => describeField(member, around);
  for (const step of certain) {
    const { call, field } = step;
    const { rule, params, payload } = call;
    // Beside a type of the field's own, an alternative's rules may mean something else than alone.
    if (step.alternatives.length > 0 && !types && !isFluid) {
      addKeywords(schema, { anyOf: alternativesOf(step).map(describe) });
      continue;
    }
    const isUnsure = isFluid && (params.length > 0 || rule.replaces);
    const keywords = isUnsure ? undefined : rule.schema?.(params, field, payload);
    if (keywords && rule.replaces) schema.allOf = [...(schema.allOf ?? []), loosened(keywords)];
    else if (keywords) addKeywords(schema, narrowed(keywords, types));
    if (!keywords || rule.hasLooseSchema || rule.replaces) unexpressed.push(call);
  }
  const refusesEmpty = calls.some(({ rule }) => rule.ensures);
  if (isUpload(calls)) schema.format = 'binary';
  else if (refusesEmpty && !isFluid) addKeywords(schema, narrowed(NOT_EMPTY, types ?? []));
  if (node.isBranch && !isOpen) addChildren(schema, node, around);
  const tuple = isOpen || isFluid ? undefined : tupleItems(node, certain);
  if (tuple) schema.prefixItems = tuple.map(describe);

  const fillsOnlyAbsent =
    node.dialect.keepsEmpty && transformsAt(node.outline, 'preprocessors').length === 0;
  if (actions.length > 0 && !isRewritten && !fillsOnlyAbsent) schema = orAnyEmpty(schema, node);
  else if (!refusesEmpty && node.outline.parent) schema = orSkipped(schema, node, types);

  const hidesChildren =
    node.isBranch && !tuple && (isOpen || node.children.some(({ key }) => isIndex(key)));
  return withNotes({ ...schema, ...defaultOf(node) }, [
    ...(isRewritten ? ['Changed by a preprocessor before it is checked.'] : []),
    ...alsoChecked(unexpressed),
    ...(hidesChildren ? innerRules(node) : []),
  ]);
}

/** All that may be sent: it never refuses what the validator accepts in the declared types. */
export const TOLERANT: Style = {
  field: describeField,
  isAdvice: false,
  side: 'Input',
  tag(tag, node) {
    // A default or a preprocessor may make a tag of any value.
    if (earlyActions(node).length > 0) return {};
    if (tag === 'true' || tag === 'false') return { enum: [tag, tag === 'true'] };
    return textOf(Number(tag)) === tag
      ? { enum: [tag, Number(tag)] }
      : { type: 'string', const: tag };
  },
};
