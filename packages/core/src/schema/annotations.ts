import type { JsonSchema } from '../language/json-schema.js';
import { getOwn, isPlainContainer, isPlainObject } from '../values/containers.js';
import { type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import { type Marked, REPEATS, RULE_NOTES } from './marks.js';
import { typesIn, withChoices } from './subschemas.js';

/** A subclass may use these names for something else, so only a plain object is read. */
function byField(validator: object, name: 'descriptions' | 'examples'): [Pattern, unknown][] {
  try {
    const given: unknown = Reflect.get(validator, name);
    const entries = isPlainObject(given) ? Object.entries(given) : [];
    return entries.map(([field, value]) => [parsePattern(field), value]);
  } catch {
    // A getter of that name, which needs something that is not there yet.
    return [];
  }
}

function schemasAt(schema: JsonSchema, [key, ...rest]: Pattern): Marked[] {
  if (key === undefined) return [schema];
  return withChoices(schema)
    .flatMap(({ properties = {}, prefixItems = [], items, additionalProperties }) =>
      key === WILDCARD
        ? [items, additionalProperties]
        : [getOwn(properties, key), getOwn(prefixItems as unknown[], key)],
    )
    .flatMap((inner) => (isPlainObject(inner) ? schemasAt(inner, rest) : []));
}

function isJson(value: unknown, within: readonly unknown[] = []): boolean {
  if (!isPlainContainer(value))
    return value === null || Number.isFinite(value) || /^(?:string|boolean)$/.test(typeof value);
  return (
    !within.includes(value) && Object.values(value).every((one) => isJson(one, [...within, value]))
  );
}

function fits(value: unknown, schema: JsonSchema): boolean {
  const types = typesIn(schema).map((type) => type.replace('integer', 'number'));
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return isJson(value) && (types.length === 0 || types.includes(type));
}

function addExample(parent: JsonSchema, key: Pattern[number], given: unknown): void {
  const twins = Object.values<Marked>(parent.properties ?? {}).filter(
    (one) => one[REPEATS] === key,
  );
  for (const schema of schemasAt({ ...parent, anyOf: [], oneOf: [] }, [key])) {
    // A list is several examples, unless the field itself takes one.
    const offered = Array.isArray(given) && !fits(given, schema) ? given : [given];
    const examples = offered.filter((value) => fits(value, schema));
    if (examples.length > 0) for (const one of [schema, ...twins]) one.examples = examples;
  }
}

/** Writes a validator's `descriptions` and `examples` into its schema, over those of nested ones. */
export function annotate(schema: JsonSchema, validator: object): JsonSchema {
  for (const [pattern, text] of byField(validator, 'descriptions')) {
    for (const field of typeof text === 'string' ? schemasAt(schema, pattern) : []) {
      field[RULE_NOTES] ??= field.description ?? '';
      field.description = [text, field[RULE_NOTES]].filter(Boolean).join('\n\n');
    }
  }
  for (const [pattern, example] of byField(validator, 'examples')) {
    for (const parent of schemasAt(schema, pattern.slice(0, -1)).flatMap(withChoices))
      addExample(parent, pattern.at(-1) as Pattern[number], example);
  }
  return schema;
}
