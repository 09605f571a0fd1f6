import type { JsonSchema, SchemaType } from '../language/json-schema.js';
import { ProcessorExecCond } from '../language/markers.js';
import type { RuleCall } from '../language/rule.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Plan } from '../plan/plan.js';
import type { Processor } from '../processing/processors.js';
import { builtInRules } from '../rules/built-in.js';
import { isIndex, setOwn } from '../values/containers.js';
import { formatPattern, overlaps } from '../values/path.js';
import { addKeywords, narrowed } from './keywords.js';

const JSON_TYPES: Readonly<Record<SchemaType, string[]>> = {
  integer: ['integer'],
  number: ['number'],
  boolean: ['boolean'],
  array: ['array'],
  file: ['string'],
  string: ['string'],
  decimal: ['number', 'string'],
  container: ['array', 'object'],
};

const BLANK = { type: 'string', pattern: '^[ \\t\\n\\r\\x00\\x0b]*$' };
const EMPTY = [
  { type: 'null' },
  BLANK,
  { type: 'array', maxItems: 0 },
  { type: 'object', maxProperties: 0 },
];
const NOT_EMPTY = { minLength: 1, minItems: 1, minProperties: 1 };

const typeOf = ({ rule, params }: RuleCall): SchemaType | undefined =>
  typeof rule.type === 'function' ? rule.type(params) : rule.type;

const spelled = ({ name, params, rule }: RuleCall): string =>
  `${name}${params.length > 0 ? `:${params}` : ''}${rule.description ? ` (${rule.description})` : ''}`;

/** The rules under a field whose children the schema leaves open. */
function innerRules({ children, each }: FieldNode): string[] {
  return [...children.map(({ node }) => node), ...(each ? [each] : [])].flatMap((node) => [
    ...(node.calls.length > 0
      ? [`${formatPattern(node.pattern)}: ${node.calls.map(spelled).join(' | ')}.`]
      : []),
    ...innerRules(node),
  ]);
}

/** Whether the processor can only stand in for an empty value. */
const onlyFills = ({ conditions }: Processor): boolean =>
  conditions.includes(ProcessorExecCond.WHEN_EMPTY) ||
  conditions.includes(ProcessorExecCond.WHEN_NOT_EXIST);

function typesOf(node: FieldNode, calls: readonly RuleCall[]): string[] | undefined {
  const declared = calls.map(typeOf);
  // Text that must also read as a number is still text.
  const order = declared.includes('string') ? ['file', 'string'] : Object.keys(JSON_TYPES);
  const type = order.find((candidate) => declared.includes(candidate as SchemaType)) as
    | SchemaType
    | undefined;
  if (node.isBranch && (type === undefined || type === 'container')) {
    if (node.each && node.children.length === 0) return ['array'];
    return node.takesArrays ? JSON_TYPES.container : ['object'];
  }
  return type && JSON_TYPES[type];
}

/** Turns the fields of a plan into schemas that accept at least what their rules accept. */
export class FieldDescriber {
  constructor(private readonly plan: Plan) {}

  describe(node: FieldNode): JsonSchema {
    const processors = this.#processorsOf(node);
    const isRewritten = processors.some((processor) => !onlyFills(processor));
    const certain = isRewritten ? [] : this.#certainCalls(node);
    const isOpen = certain.length < node.calls.length || isRewritten;
    const types = isOpen && certain.length === 0 ? undefined : typesOf(node, certain);

    let schema: JsonSchema = types ? { type: types.length > 1 ? types : types[0] } : {};
    const unexpressed = node.calls.filter((call) => !certain.includes(call));
    for (const call of certain) {
      const keywords = this.#keywords(call, node);
      if (keywords) addKeywords(schema, narrowed(keywords, types));
      if (!keywords || call.name === 'email') unexpressed.push(call);
    }
    const refusesEmpty = certain.some(({ rule }) => rule.ensures);
    if (certain.some((call) => typeOf(call) === 'file')) schema.format = 'binary';
    else if (refusesEmpty && !this.#isChangedWithin(node))
      addKeywords(schema, narrowed(NOT_EMPTY, types ?? []));
    if (node.isBranch && !isOpen) this.#addChildren(schema, node);

    if (processors.length > 0 && !isRewritten) schema = { anyOf: [schema, ...EMPTY] };
    else if (!refusesEmpty && node.pattern.length > 0)
      schema = this.#withEmpty(schema, node, types);
    const fixed = processors.find(({ literal }) => literal)?.literal?.value;
    if (/^(?:string|number|boolean)$/.test(typeof fixed)) schema.default = fixed;

    const notes =
      unexpressed.length > 0 ? [`Also checked: ${unexpressed.map(spelled).join(' | ')}.`] : [];
    if (node.isBranch && (isOpen || node.children.some(({ key }) => isIndex(key))))
      notes.push(...innerRules(node));
    if (isRewritten) notes.unshift('Changed by a preprocessor before it is checked.');
    return notes.length > 0 ? { ...schema, description: notes.join(' ') } : schema;
  }

  /** Whether every input that passes has this field. */
  isRequired(node: FieldNode): boolean {
    // A default on the field, or on one under it, may supply it.
    if (
      this.plan.preprocessors.some(
        ({ pattern }) => pattern.length >= node.pattern.length && overlaps(pattern, node.pattern),
      )
    )
      return false;
    const calls = this.#certainCalls(node);
    const insists = calls.some(
      ({ rule }) => rule.ensures === 'value' || rule === builtInRules.present,
    );
    if (insists && !node.sometimes) return true;
    return (
      calls.length === node.calls.length &&
      node.children.some(({ whenAbsent }) => this.isRequired(whenAbsent))
    );
  }

  /** Rules after an exclusion may never run. */
  #certainCalls({ calls }: FieldNode): readonly RuleCall[] {
    const at = calls.findIndex(({ rule }) => rule.excludes);
    return at < 0 ? calls : calls.slice(0, at);
  }

  #processorsOf({ pattern: own }: FieldNode): Processor[] {
    return this.plan.preprocessors.filter(
      ({ pattern }) => pattern.length === own.length && overlaps(pattern, own),
    );
  }

  /** What a preprocessor does to the children changes what the parent's rules see. */
  #isChangedWithin({ pattern: own }: FieldNode): boolean {
    return this.plan.preprocessors.some(
      ({ pattern }) => pattern.length > own.length && overlaps(pattern, own),
    );
  }

  #keywords(call: RuleCall, node: FieldNode): JsonSchema | undefined {
    if (this.#isChangedWithin(node) && call.params.length > 0) return undefined;
    const entry = {
      field: formatPattern(node.pattern),
      pattern: node.pattern,
      rank: 0,
      calls: node.calls,
    };
    return call.rule.schema?.(
      call.params,
      this.plan.compiler.field(call, entry, node.calls),
      call.payload,
    );
  }

  #addChildren(schema: JsonSchema, node: FieldNode): void {
    const { children, each, knownKeys } = node;
    if (children.length > 0 || !each) {
      const properties = {};
      for (const { key, node: child } of children) setOwn(properties, key, this.describe(child));
      for (const twin of node.twins.keys()) {
        if (!node.childByKey.has(twin))
          setOwn(
            properties,
            twin,
            each ? this.describe(each) : { description: 'Repeats the field that it confirms.' },
          );
      }
      const required = children
        .filter(({ whenAbsent }) => this.isRequired(whenAbsent))
        .map(({ key }) => key);
      if (schema.type !== 'array') addKeywords(schema, { properties, required });
    }
    if (each && children.length > 0) schema.additionalProperties = this.describe(each);
    if (each && !children.some(({ key }) => isIndex(key)))
      addKeywords(schema, { items: this.describe(each) });
    const deletesKeys = this.plan.preprocessors.some(
      ({ pattern }) => !pattern.every((key) => typeof key === 'string'),
    );
    if (knownKeys && !each && !deletesKeys && schema.type !== 'array')
      schema.additionalProperties = false;
  }

  /** Rules do not run on a blank string, nor on the `null` of a nullable field. */
  #withEmpty(
    schema: JsonSchema,
    node: FieldNode,
    types: readonly string[] | undefined,
  ): JsonSchema {
    const { type, ...constraints } = schema;
    const takesNull = node.nullable;
    const refusesBlank = [
      'minLength',
      'maxLength',
      'pattern',
      'format',
      'enum',
      'not',
      'allOf',
    ].some((keyword) => keyword in constraints);
    const takesBlank = refusesBlank && (types?.includes('string') ?? true);
    const takesNullApart =
      takesNull &&
      (takesBlank || 'enum' in constraints || 'not' in constraints || 'allOf' in constraints);
    const wider = takesNull && type ? { type: [...[type].flat(), 'null'] } : type && { type };
    if (!takesBlank && !takesNullApart) return { ...schema, ...wider };
    return {
      ...wider,
      anyOf: [schema, ...(takesBlank ? [BLANK] : []), ...(takesNull ? [{ type: 'null' }] : [])],
    };
  }
}
