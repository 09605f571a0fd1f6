import type { Gate } from '../http/gate.js';
import type { JsonSchema } from '../language/json-schema.js';
import { isValidator, nestedView } from '../language/nesting.js';
import { config } from '../language/settings.js';
import type { Definitions } from '../schema/definitions.js';
import { Describer, titleOf } from '../schema/describer.js';
import { adopted, outputSchemaOf } from '../schema/foreign.js';
import { RESPONSE } from '../schema/styles/response-field.js';
import { failureResponses } from './failure.js';
import { combined } from './objects.js';
import type { OpenApiOperation } from './types.js';

/** The bodies that a route declares, by status. A status with no body has an empty list. */
export type Answers = ReadonlyMap<string, readonly JsonSchema[]>;

function bodySchema(body: object, definitions: Definitions): JsonSchema {
  if (isValidator(body)) {
    const { validator, scene } = nestedView(body);
    const schema = new Describer(RESPONSE, definitions).scene(validator, scene);
    return definitions.share(
      titleOf(validator.constructor.name || 'Validate', scene),
      'Output',
      schema,
    );
  }
  // Another library's schema has no class to be named after, but may have a name of its own.
  const { id, ...whole } = outputSchemaOf(body) ?? {};
  const schema = adopted(whole, body, 'Output', definitions);
  const title = id ?? whole.title;
  const isNamed = typeof title === 'string' && !schema.$ref;
  return isNamed ? definitions.share(title, 'Output', schema) : schema;
}

/** What the option `responses` says: that of every route, and that of each of these validators. */
export function answersOf(gates: readonly Gate[], definitions: Definitions): Answers {
  const all = [config.current.http, ...gates.map(({ setup }) => setup.options)];
  const answers = new Map<string, JsonSchema[]>();
  for (const [status, body] of all.flatMap(({ responses = {} }) => Object.entries(responses))) {
    const schemas = body ? [bodySchema(body, definitions)] : [];
    answers.set(status, [...(answers.get(status) ?? []), ...schemas]);
  }
  return answers;
}

function meaningOf(status: string): string {
  const standard = process.getBuiltinModule('node:http').STATUS_CODES[status];
  return `${standard ?? (status.startsWith('2') ? 'Success' : 'Another answer')}.`;
}

/** The declared answers, and those to a request that fails. One status may be both. */
export function describeResponses(
  answers: Answers,
  gates: readonly Gate[],
): OpenApiOperation['responses'] {
  const responses: Record<
    string,
    Partial<OpenApiOperation['responses'][string]>
  > = failureResponses(gates);
  for (const [status, schemas] of answers) {
    const { description = meaningOf(status), content } = responses[status] ?? {};
    const failure = content?.['application/json']?.schema;
    const schema = combined('anyOf', [...schemas, ...(failure ? [failure] : [])]);
    responses[status] = {
      description,
      content: schemas.length > 0 ? { ...content, 'application/json': { schema } } : content,
    } as OpenApiOperation['responses'][string];
  }
  return responses as OpenApiOperation['responses'];
}
