import type { JsonSchema } from '../../language/json-schema.js';
import { hasTrait } from '../../language/rules/traits.js';
import { castsAt } from '../../plan/transforms/steps.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { awaitsUsersCode } from '../../run/partial/built-in-casts.js';
import { isIndex } from '../../values/containers.js';
import { isUpload, typesOf } from '../field-types.js';
import { addKeywords } from '../keywords.js';
import { defaultOf, isRequired } from '../presence.js';
import { typed } from '../subschemas.js';
import { orNull } from './empty-values.js';
import type { NestedDescriber, Style } from './style.js';

const CAST_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^int(?:eger)?$/, 'integer'],
  [/^(?:float|double)$/, 'number'],
  [/^bool(?:ean)?$/, 'boolean'],
  [/^(?:string|json|json_unicode)$/, 'string'],
];

/** A user's code has the last word on the value, or on whether there is one. */
const isUsers = ({ outline, steps }: FieldNode): boolean =>
  steps.some(({ replaces }) => replaces) || awaitsUsersCode(outline);

const mayBeLeftOut = (node: FieldNode): boolean =>
  isUsers(node) || node.steps.some(({ excludes }) => excludes);

function leafTypes(node: FieldNode): string[] | undefined {
  const { calls } = node;
  const { convert } = node.output;
  const types = isUpload(calls) ? undefined : typesOf(node, calls);
  // Unless it is converted, a number or a boolean comes out as it was sent.
  if (types?.includes('string') || hasTrait(calls, 'keepsText')) return convert ? undefined : types;
  if (types?.includes('boolean')) return convert ? types : ['boolean', 'integer', 'string'];
  const isNumber = types?.some((type) => type === 'integer' || type === 'number');
  return isNumber && !convert ? [...(types ?? []), 'string'] : types;
}

function branchSchema(node: FieldNode, around: NestedDescriber): JsonSchema {
  const { children, each, dialect, outline, takesArrays, takesObjects } = node;
  const isExact = dialect.exactContainers || !outline.parent;
  const types = [
    ...(takesObjects ? ['object'] : []),
    ...(takesArrays || !isExact ? ['array'] : []),
  ];
  const schema = typed(node.checksShape || isExact ? types : undefined);
  const required = children.filter(
    ({ whenAbsent: child }) =>
      !mayBeLeftOut(child) &&
      (isRequired(child, () => false) || (isExact && Boolean(defaultOf(child).default))),
  );
  const properties = children.map(({ key, node: child }) => [key, outputField(child, around)]);
  if (children.length > 0)
    addKeywords(schema, {
      properties: Object.fromEntries(properties),
      required: required.map(({ key }) => key),
    });
  // An item that is left out may leave a hole.
  if (each && takesArrays && ![...node.namedKeys].some(isIndex))
    schema.items = dialect.closesHoles
      ? outputField(each, around)
      : orNull(outputField(each, around));
  if (each && takesObjects && children.length === node.namedKeys.size)
    schema.additionalProperties = outputField(each, around);
  return schema;
}

function outputField(node: FieldNode, around: NestedDescriber): JsonSchema {
  if (isUsers(node)) return {};
  const cast = castsAt(node.outline).at(-1)?.action?.castName;
  const castType = CAST_TYPES.find(([names]) => names.test(cast ?? ''))?.[1];
  let schema: JsonSchema;
  if (cast) schema = typed(castType ? [castType] : undefined);
  else if (node.isNested) schema = around.inside(node.outline);
  else schema = node.isBranch ? branchSchema(node, around) : typed(leafTypes(node));
  const { calls, dialect, outline, nullable, isNested } = node;
  // A blank passes the rules of any type, and then comes out as `null`.
  const takesBlank = !isNested && (!dialect.readsBlanks || cast !== undefined);
  const isFilled = calls.some(({ rule }) => rule.ensures);
  return outline.parent && (nullable || (takesBlank && !isFilled)) ? orNull(schema) : schema;
}

/** The types of what comes out. */
export const OUTPUT: Style = { field: outputField, isAdvice: false, tag: () => undefined };
