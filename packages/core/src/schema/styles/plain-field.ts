import type { JsonSchema } from '../../language/json-schema.js';
import { alwaysHas } from '../../language/rules/traits.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { twinsOf } from '../../plan/tree/twins.js';
import { isIndex } from '../../values/containers.js';
import { addItems, addKeywords, openUp } from '../keywords.js';
import { type Marked, REPEATS, SPLITS_AT_COMMAS } from '../marks.js';
import { tupleItems } from '../members.js';
import { defaultOf, isDefault, isRequired } from '../presence.js';
import { alsoChecked, forClients, innerRules, withNotes } from '../rule-notes.js';
import { only } from '../subschemas.js';
import { orNull } from './empty-values.js';
import { plainKeywords } from './plain-keywords.js';
import { sampleOf } from './samples.js';
import type { NestedDescriber, Style } from './style.js';

const isWanted = ({ calls, outline }: FieldNode): boolean =>
  !alwaysHas(calls, 'forbids') && !outline.isAlwaysExcluded;

function addProperties(schema: JsonSchema, node: FieldNode, around: NestedDescriber): void {
  const wanted = node.children.filter(({ node: child }) => isWanted(child));
  const properties = new Map<string, Marked>(
    wanted.map(({ key, node: child }) => [key, plainField(child, around)]),
  );
  const required = wanted
    .filter(({ whenAbsent }) => isRequired(whenAbsent, isDefault))
    .map(({ key }) => key);
  for (const [twin, outline] of twinsOf(node.outline)) {
    const key = wanted.find(({ node: child }) => child.outline === outline)?.key;
    if (key !== undefined && required.includes(key)) required.push(twin);
    const { default: _, ...same } = properties.get(key as string) ?? {};
    const description = `Repeats ${key ?? 'the field that it confirms'}.`;
    const own = properties.get(twin) ?? { ...same, description };
    const examples = same.examples ? { examples: same.examples } : {};
    properties.set(twin, { ...own, ...examples, ...(key !== undefined && { [REPEATS]: key }) });
  }
  addKeywords(schema, { properties: Object.fromEntries(properties), required });
  if (node.knownKeys || node.keepsUndeclared) schema.additionalProperties = node.keepsUndeclared;
}

function plainField(node: FieldNode, around: NestedDescriber): Marked {
  const { calls, children, each, outline } = node;
  const describe = (member: FieldNode): JsonSchema => plainField(member, around);
  const { schema: own, unexpressed } = plainKeywords(node, around.definitions, describe);
  const tuple = tupleItems(node, node.steps);
  const isFilled = calls.some(({ rule }) => rule.ensures);
  let schema: Marked = own;
  if (node.isNested) {
    const { type: _, ...keywords } = own;
    schema = { ...around.inside(outline) };
    addKeywords(schema, keywords);
  } else {
    if (node.isBranch && schema.type !== 'array' && (children.length > 0 || !each))
      addProperties(schema, node, around);
    if (tuple) schema.prefixItems = tuple.map(describe);
    addItems(schema, node, describe);
    openUp(schema);
  }
  const couldBeEmpty = schema.type === 'object' && schema.properties && !schema.required;
  if (isFilled && couldBeEmpty) addKeywords(schema, { minProperties: 1 });
  const sample = sampleOf(node, schema, unexpressed);
  if (node.nullable && !isFilled) schema = orNull(schema);
  if (sample !== undefined) schema.examples = [sample];
  if (calls.some(({ rule, params }) => rule.splitsAtCommas?.(params)))
    schema[SPLITS_AT_COMMAS] = true;
  return withNotes({ ...schema, ...defaultOf(node) }, [
    ...alsoChecked(unexpressed.map(forClients)),
    ...(!tuple && children.some(({ key }) => isIndex(key)) ? innerRules(node, forClients) : []),
  ]);
}

/** What a client should send. It leaves out the blanks and other spellings that pass as well. */
export const PLAIN: Style = {
  field: plainField,
  isAdvice: true,
  side: 'Input',
  // Any rule for numbers takes one as text, but `boolean` takes no "true".
  tag: (tag) => only(tag === 'true' || tag === 'false' ? tag === 'true' : tag),
};
