import { mistake } from '../errors/runtime-exception.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnySource } from '../language/route-options.js';
import { describeScene } from '../schema/describe-scene.js';
import { listOf } from '../values/containers.js';
import type { Gate } from './gate.js';
import { gatesOf } from './guard.js';
import { failureResponse } from './openapi-failure.js';

export interface OpenApiParameter {
  name: string;
  in: 'query' | 'path' | 'header' | 'cookie';
  required: boolean;
  schema: JsonSchema;
  style?: 'deepObject';
  explode?: boolean;
}

export type OpenApiContent = Record<string, { schema: JsonSchema }>;

/** The part of an OpenAPI 3.1 operation that validation decides. */
export interface OpenApiOperation {
  parameters: OpenApiParameter[];
  requestBody?: { required: boolean; content: OpenApiContent };
  responses: Record<string, { description: string; content: OpenApiContent }>;
}

export interface Route {
  readonly method: string;
  /** In the router's form, `/users/:id`, or in OpenAPI's, `/users/{id}`. */
  readonly path: string;
}

function parameterNames(path: string): string[] {
  // Escaped characters and Express 4's inline patterns name nothing.
  const bare = path.replace(/\\.|\([^)]*\)/g, ' ');
  return [...bare.matchAll(/[:*](\w+)|\{([\w-]+)\}/g)].map(
    ([, routed, braced]) => (routed ?? braced) as string,
  );
}

function placeOf(
  name: string,
  gate: Gate,
  method: string,
  pathNames: readonly string[],
): AnySource | undefined {
  const sources = gate.setup.sources.of(name);
  if (pathNames.includes(name) && sources.includes('path')) return 'path';
  const order: AnySource[] = /^(?:get|head|delete)$/i.test(method)
    ? ['query', 'body']
    : ['body', 'query'];
  return [...order, 'header' as const, 'cookie' as const].find((source) =>
    sources.includes(source),
  );
}

function hasFile(schema: JsonSchema): boolean {
  const inner = [
    ...Object.values(schema.properties ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  return schema.format === 'binary' || inner.some(hasFile);
}

function addParameter(parameters: OpenApiParameter[], added: OpenApiParameter): void {
  const present = parameters.find(
    ({ name, in: place }) => name === added.name && place === added.in,
  );
  if (present) {
    present.required ||= added.required;
    present.schema = { allOf: [present.schema, added.schema] };
    return;
  }
  const isObject = [added.schema.type].flat().includes('object');
  // OpenAPI repeats a query's name for each item, unless it is told not to.
  const isCommaList = added.in === 'query' && /\blist:comma\b/.test(added.schema.description ?? '');
  parameters.push(
    isCommaList
      ? { ...added, explode: false }
      : isObject
        ? { ...added, style: 'deepObject', explode: true }
        : added,
  );
}

/** Moves the fields that are parameters out of a gate's schema, and gives the body that is left. */
function splitSchema(
  gate: Gate,
  route: Route,
  pathNames: readonly string[],
  parameters: OpenApiParameter[],
): JsonSchema[] {
  const { $schema: _, ...schema } = describeScene(gate.owner, gate.view.scene);
  if (!schema.properties) return gate.setup.sources.rest.includes('body') ? [schema] : [];
  const inBody = Object.entries(schema.properties).filter(([name, property]) => {
    const place = placeOf(name, gate, route.method, pathNames);
    if (place !== undefined && place !== 'body') {
      const required = place === 'path' || (schema.required?.includes(name) ?? false);
      addParameter(parameters, { name, in: place, required, schema: property });
    }
    return place === 'body';
  });
  if (inBody.length === 0) return [];
  const { required: names = [], ...rest } = schema;
  const required = names.filter((name) => inBody.some(([key]) => key === name));
  return [
    { ...rest, properties: Object.fromEntries(inBody), ...(required.length > 0 && { required }) },
  ];
}

/**
 * The OpenAPI 3.1 parameters, request body and 422 response of a route, from its `validate(...)`
 * middleware, a list of them, or a decorated method.
 *
 * @example
 * const update = validate(UserValidate, 'update');
 * const operation = describeRoute(update, { method: 'put', path: '/users/:id' });
 */
export function describeRoute(
  handlers: object | readonly object[],
  route: Route,
): OpenApiOperation {
  const gates = listOf(handlers).flatMap((handler) => gatesOf.get(handler)?.() ?? []);
  if (gates.length === 0)
    mistake('describeRoute() takes what validate(...) returned, or a decorated method.');
  const pathNames = parameterNames(route.path);
  const parameters: OpenApiParameter[] = [];
  const bodies = gates.flatMap((gate) => splitSchema(gate, route, pathNames, parameters));
  for (const name of pathNames) {
    const isDescribed = parameters.some(
      (parameter) => parameter.name === name && parameter.in === 'path',
    );
    if (!isDescribed)
      parameters.push({ name, in: 'path', required: true, schema: { type: 'string' } });
  }

  const responses = { 422: failureResponse(gates.map(({ setup }) => setup.options.format)) };
  if (bodies.length === 0) return { parameters, responses };
  const schema = bodies.length > 1 ? { allOf: bodies } : (bodies[0] as JsonSchema);
  const mediaType = bodies.some(hasFile) ? 'multipart/form-data' : 'application/json';
  const required = bodies.some((body) => body.required !== undefined || body.type === 'array');
  return { parameters, requestBody: { required, content: { [mediaType]: { schema } } }, responses };
}
