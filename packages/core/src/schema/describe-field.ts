import type { JsonSchema, SchemaType } from '../language/json-schema.js';
import type { RuleCall } from '../language/rule.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Outline } from '../plan/outline.js';
import { twinsOf } from '../plan/twins.js';
import { isIndex, setOwn } from '../values/containers.js';
import { formatPattern, WILDCARD } from '../values/path.js';
import { orAnyEmpty, orSkipped } from './empty-values.js';
import { addKeywords, narrowed } from './keywords.js';
import { certainSteps, earlyActions, isChangedWithin, isRequired } from './presence.js';

/** Describes the validator that is nested at an outline. */
type Inside = (outline: Outline) => JsonSchema;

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

const NOT_EMPTY = { minLength: 1, minItems: 1, minProperties: 1 };

const typeOf = ({ rule, params }: RuleCall): SchemaType | undefined =>
  typeof rule.type === 'function' ? rule.type(params) : rule.type;

const spelled = ({ name, params, rule }: RuleCall): string =>
  `${name}${params.length > 0 ? `:${params}` : ''}${rule.description ? ` (${rule.description})` : ''}`;

/** The rules under a field whose children the schema leaves open. */
function innerRules({ children, each }: FieldNode): string[] {
  return [...children.map(({ node }) => node), ...(each ? [each] : [])].flatMap((node) => [
    ...(node.calls.length > 0
      ? [`${formatPattern(node.outline.cursor.at)}: ${node.calls.map(spelled).join(' | ')}.`]
      : []),
    ...innerRules(node),
  ]);
}

function typesOf(node: FieldNode, calls: readonly RuleCall[]): string[] | undefined {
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

function addChildren(schema: JsonSchema, node: FieldNode, inside: Inside): void {
  const { children, each, knownKeys, outline } = node;
  const describe = (child: FieldNode): JsonSchema => describeField(child, inside);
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
  const isRecord = schema.type === 'object';
  if (each && (children.length > 0 || isRecord)) schema.additionalProperties = describe(each);
  if (each && !isRecord && ![...node.namedKeys].some(isIndex))
    addKeywords(schema, { items: describe(each) });
  const deletesKeys = outline.cursors.some(({ changes }) =>
    changes.some(({ kind, pattern }) => kind === 'preprocessors' && pattern.includes(WILDCARD)),
  );
  if (knownKeys && !deletesKeys && schema.type !== 'array') schema.additionalProperties = false;
}

/** Turns a field of a plan into a schema that accepts at least what its rules accept. */
export function describeField(node: FieldNode, inside: Inside): JsonSchema {
  const actions = earlyActions(node);
  const isRewritten = actions.some(({ onlyFills }) => !onlyFills);
  const certain = isRewritten ? [] : certainSteps(node);
  const calls = certain.map(({ call }) => call);
  const isOpen = certain.length < node.steps.length || isRewritten;
  const isInside = node.isNested && !isOpen;
  const types = isInside
    ? ['object']
    : isOpen && certain.length === 0
      ? undefined
      : typesOf(node, calls);
  let schema: JsonSchema = types ? { type: types.length > 1 ? types : types[0] } : {};
  if (isInside) schema = { ...inside(node.outline) };
  const unexpressed = node.steps.filter((step) => !certain.includes(step)).map(({ call }) => call);
  const isFluid = isChangedWithin(node) || node.isNested;
  for (const { call, field } of certain) {
    const keywords =
      isFluid && call.params.length > 0
        ? undefined
        : call.rule.schema?.(call.params, field, call.payload);
    if (keywords) addKeywords(schema, narrowed(keywords, types));
    if (!keywords || call.name === 'email') unexpressed.push(call);
  }
  const refusesEmpty = calls.some(({ rule }) => rule.ensures);
  if (calls.some((call) => typeOf(call) === 'file')) schema.format = 'binary';
  else if (refusesEmpty && !isFluid) addKeywords(schema, narrowed(NOT_EMPTY, types ?? []));
  if (node.isBranch && !isOpen) addChildren(schema, node, inside);

  if (actions.length > 0 && !isRewritten) schema = orAnyEmpty(schema, node);
  else if (!refusesEmpty && node.outline.parent) schema = orSkipped(schema, node, types);
  const fixed = actions.find(({ literal }) => literal)?.literal?.value;
  if (/^(?:string|number|boolean)$/.test(typeof fixed)) schema.default = fixed;

  const notes =
    unexpressed.length > 0 ? [`Also checked: ${unexpressed.map(spelled).join(' | ')}.`] : [];
  if (node.isBranch && (isOpen || node.children.some(({ key }) => isIndex(key))))
    notes.push(...innerRules(node));
  if (isRewritten) notes.unshift('Changed by a preprocessor before it is checked.');
  return notes.length > 0 ? { ...schema, description: notes.join(' ') } : schema;
}
