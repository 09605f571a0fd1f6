// Outside a JSON body, a field is written as text. OpenAPI has a style for a list of scalars and for
// an object of scalars. Anything deeper is described as several fields, with brackets in their names.

import type { JsonSchema } from '../language/json-schema.js';
import { withNotes } from '../schema/rule-notes.js';
import { choicesOf, mapSubschemas, typed } from '../schema/subschemas.js';
import { isPlainObject } from '../values/containers.js';
import { gathered } from './objects.js';

export interface NamedField {
  readonly name: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
}

/** The schema, and all that describe the same value with it or in its place. */
export const viewsOf = (schema: JsonSchema): JsonSchema[] => [
  schema,
  ...[...(schema.allOf ?? []), ...(choicesOf(schema) ?? [])].flatMap(viewsOf),
];

const mayBe = (schema: JsonSchema, kind: string): boolean =>
  viewsOf(schema).some(({ type }) => [type].flat().includes(kind));

export const isList = (schema: JsonSchema): boolean => mayBe(schema, 'array');
export const isObject = (schema: JsonSchema): boolean => mayBe(schema, 'object');
export const isScalar = (schema: JsonSchema): boolean => !isList(schema) && !isObject(schema);

/** The schemas of the values directly inside it. */
export const innerOf = (schema: JsonSchema): JsonSchema[] =>
  viewsOf(schema)
    .flatMap(({ properties = {}, prefixItems = [], items, additionalProperties }) => [
      ...Object.values(properties),
      ...(prefixItems as unknown[]),
      items,
      additionalProperties,
    ])
    .filter((inner) => isPlainObject(inner));

export const isFlat = (schema: JsonSchema): boolean => innerOf(schema).every(isScalar);

export const hasFile = (schema: JsonSchema): boolean =>
  viewsOf(schema).some(({ format }) => format === 'binary') || innerOf(schema).some(hasFile);

/** A client must know which way to write a value, so one that may be of several kinds gets the simplest. */
function simplestOf(types: readonly string[]): readonly string[] {
  const scalars = types.filter((type) => !/^(?:array|object|null)$/.test(type));
  if (scalars.length > 0) return scalars;
  return types.includes('array') ? ['array'] : types.includes('object') ? ['object'] : types;
}

/** The values of a schema that can be written as text. Clients write `null` as a word, or not at all. */
export function asText(schema: JsonSchema): JsonSchema {
  const { anyOf, ...own } = mapSubschemas(schema, (inner, keyword) =>
    keyword === 'not' ? inner : asText(inner),
  );
  const choices = anyOf?.filter(({ type }) => type !== 'null') ?? [];
  if (own.enum) own.enum = own.enum.filter((value) => value !== null);
  if (own.type) Object.assign(own, typed(simplestOf([own.type].flat())));
  if (choices.length > 1) return { ...own, anyOf: choices };
  return { ...choices[0], ...own };
}

/** `rows` is how many items of a list are named, where its size allows. */
function ownMembers(schema: JsonSchema, rows: number): NamedField[] {
  const { properties = {}, required = [], items, minItems = 0, maxItems = Infinity } = schema;
  const prefix = (schema.prefixItems ?? []) as JsonSchema[];
  if (![schema.type].flat().includes('array')) {
    return Object.entries(properties).map(([name, inner]) => ({
      name,
      required: required.includes(name),
      schema: inner,
    }));
  }
  const length = Math.min(Math.max(rows, Number(minItems), prefix.length), Number(maxItems));
  return Array.from({ length }, (_, at) => ({
    name: String(at),
    required: at < Number(minItems),
    schema: prefix[at] ?? items ?? {},
  }));
}

function membersOf(schema: JsonSchema, rows: number): NamedField[] {
  const ofEach = (schemas: readonly JsonSchema[] = []) =>
    schemas.map((one) => membersOf(one, rows));
  return gathered('allOf', [
    ownMembers(schema, rows),
    ...ofEach(schema.allOf),
    gathered('anyOf', ofEach(choicesOf(schema))),
  ]);
}

/** What a member's own schema cannot say, once its parent has no schema. */
function notesFor(
  member: NamedField,
  parent: NamedField,
  members: readonly NamedField[],
): string[] {
  const { name, schema } = parent;
  const isBound = members.some(({ required }) => required);
  const hasMore = isList(schema) && members.length < Number(schema.maxItems ?? Infinity);
  return [
    schema.description && `${name}: ${schema.description}`,
    member.required && !parent.required && `Also checked: required with any other part of ${name}.`,
    parent.required && !isBound && `Also checked: some part of ${name} is required.`,
    choicesOf(schema) && `Also checked: the parts of ${name} fit one of its forms.`,
    hasMore && member === members.at(-1) && `More may follow, as ${name}[${members.length}].`,
  ].filter((note) => typeof note === 'string');
}

/**
 * The field, or if `canWrite` refuses it, its members as `name[key]`. One whose members have no
 * names, such as a record, stays as it is.
 */
export function spread(
  field: NamedField,
  canWrite: (schema: JsonSchema) => boolean,
  rows: number,
): NamedField[] {
  const members = canWrite(asText(field.schema)) ? [] : membersOf(field.schema, rows);
  if (members.length === 0) return [field];
  return members.flatMap((member) =>
    spread(
      {
        name: `${field.name}[${member.name}]`,
        required: field.required && member.required,
        schema: withNotes(member.schema, notesFor(member, field, members)),
      },
      canWrite,
      rows,
    ),
  );
}
