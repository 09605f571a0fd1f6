import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import { gatesOf } from '../http/middleware.js';
import type { JsonSchema } from '../language/json-schema.js';
import { config } from '../language/settings.js';
import { Definitions } from '../schema/definitions.js';
import { Describer } from '../schema/describer.js';
import { withExplicitTypes } from '../schema/explicit-types.js';
import { PLAIN } from '../schema/styles/plain-field.js';
import { listOf } from '../values/containers.js';
import { withDetails } from './details.js';
import { failureResponses } from './failure.js';
import { parameterNames } from './paths.js';
import { type Address, describeRequest } from './request.js';
import type { OpenApiOperation } from './types.js';

export interface Route {
  readonly method: string;
  /** In the router's form, `/users/:id`, or in OpenAPI's, `/users/{id}`. */
  readonly path: string;
}

export const SCHEMAS = '#/components/schemas/';

export const gatesBehind = (handlers: readonly object[]): Gate[] => [
  ...new Set(handlers.flatMap((handler) => gatesOf.get(handler)?.() ?? [])),
];

/** `finish` has the last word on each schema of the request. */
export function operationOf(
  gates: readonly Gate[],
  address: Address,
  definitions: Definitions,
  finish = (schema: JsonSchema): JsonSchema => schema,
): OpenApiOperation {
  const request = describeRequest(gates, address, new Describer(PLAIN, definitions));
  for (const holder of [
    ...request.parameters,
    ...Object.values(request.requestBody?.content ?? {}),
  ])
    holder.schema = withExplicitTypes(finish(holder.schema));
  const details = [config.current.http.openapi, ...gates.map(({ setup }) => setup.options.openapi)];
  return details
    .filter(Boolean)
    .reduce<OpenApiOperation>(withDetails, { ...request, responses: failureResponses(gates) });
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
  const address = { method: route.method, names: parameterNames(route.path) };
  // An operation alone has no components to refer to.
  const definitions = new Definitions(SCHEMAS);
  return asJson(operationOf(gates, address, definitions, (schema) => definitions.inline(schema)));
}
