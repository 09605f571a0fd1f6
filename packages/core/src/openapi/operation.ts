import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import { gatesOf } from '../http/middleware.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { OperationDetails } from '../language/route-options.js';
import { config } from '../language/settings.js';
import { Definitions } from '../schema/definitions.js';
import { Describer } from '../schema/describer.js';
import { withExplicitTypes } from '../schema/explicit-types.js';
import { PLAIN } from '../schema/styles/plain-field.js';
import { isPlainObject, listOf } from '../values/containers.js';
import { withDetails, withSchemasAdopted } from './details.js';
import { FORM_TYPES, withEncoding } from './forms.js';
import { parameterNames } from './paths.js';
import { describeRequest, type Endpoint } from './request.js';
import { type Answers, answersOf, describeResponses } from './responses.js';
import type { OpenApiContent, OpenApiOperation } from './types.js';

export interface Route {
  readonly method: string;
  /** In the router's form, `/users/:id`, or in OpenAPI's, `/users/{id}`. */
  readonly path: string;
}

export const SCHEMAS = '#/components/schemas/';

export const gatesBehind = (handlers: readonly object[]): Gate[] => [
  ...new Set(handlers.flatMap((handler) => gatesOf.get(handler)?.() ?? [])),
];

/** The form bodies that the user lists, each with its schema if they give one. */
function formsIn({ requestBody }: OperationDetails): [string, JsonSchema | undefined][] {
  const { content = {} } = (requestBody ?? {}) as { content?: Partial<OpenApiContent> };
  return FORM_TYPES.flatMap((type) => (content[type] ? [[type, content[type].schema]] : []));
}

/** `finish` has the last word on each schema that is worked out. */
export function operationOf(
  endpoint: Endpoint,
  answers: Answers,
  definitions: Definitions,
  finish = (schema: JsonSchema): JsonSchema => schema,
): OpenApiOperation {
  const gates = [...endpoint.gates.keys()];
  const details = [config.current.http.openapi, ...gates.map(({ setup }) => setup.options.openapi)]
    .map((one) => withSchemasAdopted(one || {}, definitions))
    .reduce(withDetails);
  const forms = formsIn(details);
  const unwritten = forms.filter(([, schema]) => !schema).map(([type]) => type);
  const request = describeRequest(endpoint, new Describer(PLAIN, definitions), unwritten);
  const made = { ...request, responses: describeResponses(answers, gates) };
  for (const holder of holdersIn(made)) holder.schema = withExplicitTypes(finish(holder.schema));

  const operation = asJson(withDetails(made, details));
  const content = operation.requestBody?.content ?? {};
  for (const [type, schema] of forms) {
    const own = content[type];
    if (own && schema)
      content[type] = { ...withEncoding(type, own, definitions.inline(schema)), ...own };
  }
  for (const holder of holdersIn(operation)) holder.schema = finish(holder.schema);
  return operation;
}

function holdersIn({
  parameters,
  requestBody,
  responses,
}: OpenApiOperation): { schema: JsonSchema }[] {
  const bodies = [requestBody, ...Object.values(responses)];
  const holders = [...parameters, ...bodies.flatMap((one) => Object.values(one?.content ?? {}))];
  return holders.filter(({ schema }) => isPlainObject(schema));
}

/** A copy, so that a caller who edits it changes nothing that is shared. */
export const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value));

/**
 * The OpenAPI 3.1 operation of one route, from its `validate(...)` middleware, a list of them, or a
 * decorated method. `describeApi` gives a whole document.
 *
 * @example
 * const update = validate(UserValidate, 'update');
 * const operation = describeRoute(update, { method: 'put', path: '/users/:id' });
 */
export function describeRoute(
  handlers: object | readonly object[],
  route: Route,
): OpenApiOperation {
  const gates = gatesBehind(listOf(handlers));
  if (gates.length === 0)
    mistake('describeRoute() takes what validate(...) returned, or a decorated method.');
  const names = parameterNames(route.path);
  const inPath = new Map(names.map((name, position) => [name, position]));
  const endpoint = { ...route, names, gates: new Map(gates.map((gate) => [gate, inPath])) };
  // An operation alone has no components to refer to.
  const definitions = new Definitions(SCHEMAS);
  const inline = (schema: JsonSchema): JsonSchema => definitions.inline(schema);
  return operationOf(endpoint, answersOf(gates, definitions), definitions, inline);
}
