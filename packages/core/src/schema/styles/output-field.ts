import type { JsonSchema } from '../../language/json-schema.js';
import { hasTrait } from '../../language/rules/traits.js';
import { castsAt } from '../../plan/transforms/steps.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { awaitsUsersCode } from '../../run/partial/built-in-casts.js';
import { isIndex } from '../../values/containers.js';
import { isUpload, typesOf } from '../field-types.js';
import { addKeywords } from '../keywords.js';
import { alternativesOf, tupleItems } from '../members.js';
import { defaultOf, isRequired } from '../presence.js';
import { only, typed } from '../subschemas.js';
import { orNull } from './empty-values.js';
import type { NestedDescriber, Style } from './style.js';

const CAST_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^int(?:eger)?$/, 'integer'],
  [/^(?:float|double)$/, 'number'],
  [/^bool(?:ean)?$/, 'boolean'],
  [/^(?:string|json|json_unicode)$/, 'string'],
];

/** A user's code has the last word on the value, or on whether there is one. */
const isUsers = ({ outline, steps, isBranch }: FieldNode): boolean =>
  steps.some(({ replaces, alternatives }) => replaces && (isBranch || alternatives.length === 0)) ||
  awaitsUsersCode(outline);

const isExcludable = ({ steps }: FieldNode): boolean => steps.some(({ excludes }) => excludes);

export const castOf = ({ outline }: FieldNode): string | undefined =>
  castsAt(outline).at(-1)?.action?.castName;

export function leafTypes(node: FieldNode): string[] | undefined {
  const { calls } = node;
  const { convert } = node.output;
  const types = isUpload(calls) ? undefined : typesOf(node, calls);
  // Unless it is converted, a number or a boolean comes out as it was sent.
  if (types?.includes('string') || hasTrait(calls, 'keepsText')) return convert ? undefined : types;
  if (types?.includes('boolean')) return convert ? types : ['boolean', 'integer', 'string'];
  const isNumber = types?.some((type) => type === 'integer' || type === 'number');
  return isNumber && !convert ? [...(types ?? []), 'string'] : types;
}

/** A blank default is dropped like any other blank, unless blanks are kept. */
function hasDefault(node: FieldNode): boolean {
  const value = defaultOf(node).default;
  if (typeof value !== 'string') return value !== undefined;
  return node.dialect.keepsEmpty || !node.output.isBlank(value);
}

/** What a style knows of a value beyond its type; nothing where it knows no more. */
type Detail = (node: FieldNode, around: NestedDescriber) => JsonSchema | undefined;

/** The types of what comes out. */
export class OutputStyle implements Style {
  readonly side = 'Output';
  readonly isAdvice = false;

  constructor(private readonly detail: Detail = () => undefined) {}

  field(node: FieldNode, around: NestedDescriber): JsonSchema {
    const detailed = this.detail(node, around);
    if (!detailed && isUsers(node)) return {};
    const schema = detailed ?? this.#value(node, around);
    const { calls, dialect, outline, nullable, isNested } = node;
    // A blank passes the rules of any type, and then comes out as `null`.
    const takesBlank = !isNested && (!dialect.readsBlanks || castOf(node) !== undefined);
    const isFilled = calls.some(({ rule }) => rule.ensures);
    return outline.parent && (nullable || (takesBlank && !isFilled)) ? orNull(schema) : schema;
  }

  tag(tag: string, _node: FieldNode, inBranch: readonly FieldNode[]): JsonSchema | undefined {
    if (inBranch.some((node) => isUsers(node) || isExcludable(node) || castOf(node)))
      return undefined;
    const values = new Set(inBranch.map(({ output }) => output.convert?.(tag) ?? tag));
    return values.size === 1 ? only([...values][0]) : undefined;
  }

  #value(node: FieldNode, around: NestedDescriber): JsonSchema {
    const cast = castOf(node);
    const castType = CAST_TYPES.find(([names]) => names.test(cast ?? ''))?.[1];
    if (cast) return typed(castType ? [castType] : undefined);
    if (node.isNested) return around.inside(node.outline);
    if (node.isBranch) return this.#branch(node, around);
    const types = leafTypes(node);
    const choice = node.steps.findLast(({ alternatives }) => alternatives.length > 0);
    if (!choice) return typed(types);
    // The field's own rules may have judged the value before an alternative changed it.
    const isChanged = node.steps.some(({ replaces }) => replaces);
    if (types) return isChanged ? {} : typed(types);
    return { anyOf: alternativesOf(choice).map((one) => this.field(one, around)) };
  }

  #branch(node: FieldNode, around: NestedDescriber): JsonSchema {
    const { children, each, dialect, outline, takesArrays, takesObjects } = node;
    const describe = (member: FieldNode): JsonSchema => this.field(member, around);
    const mayBeLeftOut = (member: FieldNode): boolean =>
      isExcludable(member) || (isUsers(member) && !this.detail(member, around));
    const tuple = tupleItems(node, node.steps);
    if (tuple && !tuple.some(mayBeLeftOut)) {
      const size = tuple.length;
      return { type: 'array', prefixItems: tuple.map(describe), minItems: size, maxItems: size };
    }

    const isExact = dialect.exactContainers || !outline.parent;
    const types = [
      ...(takesObjects ? ['object'] : []),
      ...(takesArrays || !isExact ? ['array'] : []),
    ];
    const schema = typed(node.checksShape || isExact ? types : undefined);
    const required = children.filter(
      ({ whenAbsent: child }) =>
        !mayBeLeftOut(child) && (isRequired(child, () => false) || (isExact && hasDefault(child))),
    );
    if (children.length > 0)
      addKeywords(schema, {
        properties: Object.fromEntries(children.map((one) => [one.key, describe(one.node)])),
        required: required.map(({ key }) => key),
      });
    // An item that is left out may leave a hole.
    if (each && takesArrays && ![...node.namedKeys].some(isIndex))
      schema.items = dialect.closesHoles ? describe(each) : orNull(describe(each));
    if (each && takesObjects && children.length === node.namedKeys.size)
      schema.additionalProperties = describe(each);
    if (node.keepsUndeclared) schema.additionalProperties = true;
    return schema;
  }
}

export const OUTPUT: Style = new OutputStyle();
