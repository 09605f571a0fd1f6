import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { JsonSchema } from '../../language/json-schema.js';
import { Replacement, type RuleDefinition, type Verdict } from '../../language/rules/rule.js';
import { isThenable } from '../../values/callables.js';
import type { Key } from '../../values/containers.js';

function keyOf(segment: PropertyKey | StandardSchemaV1.PathSegment): Key {
  const key = typeof segment === 'object' ? segment.key : segment;
  return typeof key === 'number' ? key : String(key);
}

function verdictOf(result: StandardSchemaV1.Result<unknown>): Verdict {
  if (!result.issues) return new Replacement(result.value);
  // `Array.from`, since some libraries give a subclass of Array whose `map` makes more of them.
  const issues = Array.from(result.issues, ({ path = [], message }) => ({
    path: Array.from(path, keyOf),
    message,
  }));
  return issues.length > 0 && { issues };
}

/** What the library says of its input, if it can say it. */
function describe(schema: unknown): JsonSchema | undefined {
  const { jsonSchema } = (schema as StandardSchemaV1)['~standard'] as {
    jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
  try {
    return jsonSchema && JSON.parse(JSON.stringify(jsonSchema.input({ target: 'draft-2020-12' })));
  } catch {
    return undefined;
  }
}

/** The JSON types that a schema says it takes. Most libraries also name one in the schema itself. */
export function typesTakenBy(schema: unknown): unknown[] {
  const described = describe(schema) ?? (schema as JsonSchema);
  const choices = [described, described.anyOf ?? [], described.oneOf ?? []].flat() as JsonSchema[];
  return choices.flatMap(({ type }) => type ?? []).filter((type) => type !== 'null');
}

/** Another library's schema, which is its payload. */
export const standardSchemaRule: RuleDefinition = {
  slow: true,
  replaces: true,
  compile(_params, field, schema) {
    const standard = (schema as StandardSchemaV1)['~standard'];
    const show = field.valueView();
    let takesText: boolean | undefined;
    return (value, run, path) => {
      // The copy holds the value to the limits, and keeps the input from being changed.
      const sent = run.budget.copy(value, path.length);
      const shown = show(sent, run, path);
      // A schema of text, say one that makes a Decimal of a `numeric` field, would refuse a number.
      const isConverted = typeof sent === 'string' && shown !== sent;
      if (isConverted) takesText ??= (describe(schema) ?? (schema as JsonSchema)).type === 'string';
      const result = standard.validate(isConverted && takesText ? sent : shown);
      return isThenable(result) ? result.then(verdictOf) : verdictOf(result);
    };
  },
  schema: (_params, _field, schema) => describe(schema),
};
