import type { JsonSchema } from '../language/json-schema.js';
import { getOwn } from '../values/containers.js';

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** One schema for a value that must meet all of these, or any. */
export function combined(keyword: 'allOf' | 'anyOf', schemas: readonly JsonSchema[]): JsonSchema {
  const all = distinct(schemas.filter((one) => keyword === 'anyOf' || Object.keys(one).length > 0));
  if (all.length < 2) return all[0] ?? {};
  const [{ type }] = all as [JsonSchema];
  const isOneType = type !== undefined && all.every((one) => one.type === type);
  if (isOneType && type === 'object' && keyword === 'allOf' && all.every((one) => one.properties))
    return joined(all);
  if (keyword === 'anyOf' && isOneType && all.every((one) => 'const' in one))
    return { type, enum: all.map((one) => one.const) };
  const examples = all.find((one) => one.examples)?.examples;
  return { ...(isOneType && { type }), [keyword]: all, ...(examples ? { examples } : {}) };
}

/** The validators of one route know each other's fields, which `allOf` of closed objects would not. */
export function joined(objects: readonly JsonSchema[]): JsonSchema {
  if (objects.length > 1 && !objects.every(({ properties }) => properties))
    return { allOf: [...objects] };
  const keys = new Set(objects.flatMap(({ properties = {} }) => Object.keys(properties)));
  const schemasOf = (key: string): JsonSchema[] =>
    objects.flatMap(({ properties = {} }) =>
      Object.hasOwn(properties, key) ? [properties[key] as JsonSchema] : [],
    );
  const properties = Object.fromEntries(
    [...keys].map((key) => [key, combined('allOf', schemasOf(key))]),
  );
  const required = [...new Set(objects.flatMap((object) => object.required ?? []))];
  return Object.assign(
    {},
    ...objects,
    keys.size > 0 && { properties },
    required.length > 0 && { required },
  );
}

function excludes(a: JsonSchema, b: JsonSchema): boolean {
  const tagOf = ({ properties = {}, required }: JsonSchema, key: string): unknown =>
    required?.includes(key)
      ? (getOwn(properties, key) as JsonSchema | undefined)?.const
      : undefined;
  return (a.required ?? []).some((key) => {
    const tags = [tagOf(a, key), tagOf(b, key)];
    return !tags.includes(undefined) && tags[0] !== tags[1];
  });
}

/** A union's tag may have gone to the path or the query, and a body may then fit several branches. */
export function oneOfObjects(objects: readonly JsonSchema[]): JsonSchema {
  const all = distinct(objects);
  if (all.length === 1) return all[0] as JsonSchema;
  const isExclusive = all.every((a, at) => all.slice(at + 1).every((b) => excludes(a, b)));
  return { [isExclusive ? 'oneOf' : 'anyOf']: all };
}

/** One list of the fields of several validators (`allOf`), or of a union's branches (`anyOf`). */
export function gathered<Field extends { name: string; required: boolean; schema: JsonSchema }>(
  keyword: 'allOf' | 'anyOf',
  lists: readonly (readonly Field[])[],
  idOf = ({ name }: Field): string => name,
): Field[] {
  const groups = new Map<string, Field[]>();
  for (const one of lists.flat()) groups.set(idOf(one), [...(groups.get(idOf(one)) ?? []), one]);
  return [...groups.values()].map((group) => {
    const insisting = group.filter(({ required }) => required).length;
    const schemas = group.map(({ schema }) => schema);
    return {
      ...(group[0] as Field),
      required: insisting >= (keyword === 'allOf' ? 1 : lists.length),
      schema: combined(keyword, schemas),
    };
  });
}
