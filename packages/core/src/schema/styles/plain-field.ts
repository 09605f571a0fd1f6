import type { JsonSchema } from '../../language/json-schema.js';
import { alwaysHas } from '../../language/rules/traits.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { twinsOf } from '../../plan/tree/twins.js';
import { isIndex } from '../../values/containers.js';
import { addItems, addKeywords } from '../keywords.js';
import { type Marked, REPEATS, SPLITS_AT_COMMAS } from '../marks.js';
import { defaultOf, isDefault, isRequired } from '../presence.js';
import { alsoChecked, forClients, innerRules, withNotes } from '../rule-notes.js';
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
  if (node.knownKeys) schema.additionalProperties = false;
}

/** Client generators take an object with no properties for an empty one. */
function openUp(schema: JsonSchema): void {
  const types = [schema.type].flat();
  const keys = (schema.propertyNames as JsonSchema | undefined)?.enum as string[] | undefined;
  if (keys && schema.additionalProperties === undefined) {
    schema.properties = {
      ...Object.fromEntries(keys.map((key) => [key, {}])),
      ...schema.properties,
    };
    schema.additionalProperties = false;
    delete schema.propertyNames;
  }
  if (types.includes('object') && !schema.properties) schema.additionalProperties ??= true;
  if (types.includes('array')) schema.items ??= {};
}

function plainField(node: FieldNode, around: NestedDescriber): Marked {
  const { calls, children, each, outline } = node;
  const { schema: own, unexpressed } = plainKeywords(node, around.definitions);
  let schema: Marked = own;
  if (node.isNested) {
    const { type: _, ...keywords } = own;
    schema = { ...around.inside(outline) };
    addKeywords(schema, keywords);
  } else {
    if (node.isBranch && schema.type !== 'array' && (children.length > 0 || !each))
      addProperties(schema, node, around);
    addItems(schema, node, (item) => plainField(item, around));
    openUp(schema);
  }
  const sample = sampleOf(node, schema, unexpressed);
  if (node.nullable && !calls.some(({ rule }) => rule.ensures)) schema = orNull(schema);
  if (sample !== undefined) schema.examples = [sample];
  if (calls.some(({ rule, params }) => rule.splitsAtCommas?.(params)))
    schema[SPLITS_AT_COMMAS] = true;
  return withNotes({ ...schema, ...defaultOf(node) }, [
    ...alsoChecked(unexpressed.map(forClients)),
    ...(children.some(({ key }) => isIndex(key)) ? innerRules(node, forClients) : []),
  ]);
}

/** What a client should send. It leaves out the blanks and other spellings that pass as well. */
export const PLAIN: Style = {
  field: plainField,
  isAdvice: true,
  tag: (tag) => ({ type: 'string', const: tag }),
};
