import { mistake } from '../errors/runtime-exception.js';
import type { Gate } from '../http/gate.js';
import { Definitions } from '../schema/definitions.js';
import { withExplicitTypes } from '../schema/explicit-types.js';
import { withDetails } from './details.js';
import { asJson, gatesBehind, operationOf, SCHEMAS } from './operation.js';
import { type Template, templatesOf } from './paths.js';
import { findRoutes } from './routes.js';
import type { ApiDetails, OpenApiDocument, OpenApiOperation } from './types.js';

interface Endpoint extends Template {
  readonly method: string;
  readonly gates: readonly Gate[];
  /** It takes any method or any path, and has no validator: middleware, or a page for a 404. */
  readonly isFallback: boolean;
}

const shapeOf = (path: string): string => path.replace(/\{[^}]*\}/g, '{}');
const isHidden = (gates: readonly Gate[]): boolean =>
  gates.some(({ setup }) => setup.options.openapi === false);

/** A route may hand on to another of the same path, so they make one operation. */
function endpointsOf(routes: object): Endpoint[] {
  const endpoints = new Map<string, Endpoint>();
  for (const { method, path, middleware, handlers, isForAll } of findRoutes(routes)) {
    const gates = gatesBehind([...middleware, ...handlers]);
    const isValidated = gatesBehind(handlers).length > 0;
    const templates = templatesOf(path);
    if (templates.length === 0 && isValidated && !isHidden(gates))
      mistake(
        `OpenAPI cannot write the path ${path}. Use named parameters, or give its validator { openapi: false }.`,
      );
    for (const template of templates) {
      const id = `${method} ${shapeOf(template.path)}`;
      const earlier = endpoints.get(id);
      const isFallback =
        !isValidated && (isForAll || String(path).includes('*')) && earlier?.isFallback !== false;
      const all = [...new Set([...(earlier?.gates ?? []), ...gates])];
      endpoints.set(id, { ...template, method, gates: all, isFallback });
    }
  }
  return [...endpoints.values()].filter(({ gates, isFallback }) => !isHidden(gates) && !isFallback);
}

/** Generated clients need a success, and a parameter has one name wherever its path is the same. */
function completed(operation: OpenApiOperation, own: Template, shared: Template): OpenApiOperation {
  const parameters = operation.parameters.map((one) =>
    one.in === 'path'
      ? { ...one, name: shared.names[own.names.indexOf(one.name)] ?? one.name }
      : one,
  );
  const hasSuccess = Object.keys(operation.responses).some((status) => /^[23]/.test(status));
  const success: OpenApiOperation['responses'] = hasSuccess
    ? {}
    : { '2XX': { description: 'Success.', content: { '*/*': { schema: {} } } } };
  return { ...operation, parameters, responses: { ...success, ...operation.responses } };
}

/** One route can make several operations, and each needs an id of its own. */
function numberRepeatedIds(paths: OpenApiDocument['paths']): void {
  const taken = new Set<string>();
  for (const operation of Object.values(paths).flatMap(Object.values)) {
    const { operationId } = operation;
    for (let count = 2; taken.has(operation.operationId); count++)
      operation.operationId = operationId + count;
    if (operationId) taken.add(operation.operationId);
  }
}

/**
 * A whole OpenAPI 3.1 document, from an Express app or router, a Koa router, or an object of them
 * by prefix. It has the routes that are there when it is called.
 *
 * @example
 * const document = describeApi(app, { info: { title: 'Shop', version: '1.0.0' } });
 * app.get('/openapi.json', (_req, res) => res.json(document));
 */
export function describeApi(routes: object, details: ApiDetails): OpenApiDocument {
  if (typeof details?.info?.title !== 'string' || typeof details.info.version !== 'string')
    mistake(
      "describeApi() needs a title and a version: { info: { title: 'Shop', version: '1.0.0' } }.",
    );
  const definitions = new Definitions(SCHEMAS, Object.keys(details.components?.schemas ?? {}));
  const paths: OpenApiDocument['paths'] = {};
  const templates = new Map<string, Template>();
  for (const endpoint of endpointsOf(routes)) {
    const shared = templates.get(shapeOf(endpoint.path)) ?? endpoint;
    templates.set(shapeOf(endpoint.path), shared);
    const operation = completed(
      operationOf(endpoint.gates, endpoint, definitions),
      endpoint,
      shared,
    );
    paths[shared.path] = { ...paths[shared.path], [endpoint.method]: operation };
  }
  numberRepeatedIds(paths);
  const schemas = Object.entries(definitions.byName).map(([name, one]) => [
    name,
    withExplicitTypes(one),
  ]);
  const components = schemas.length > 0 && { components: { schemas: Object.fromEntries(schemas) } };
  return asJson(
    withDetails({ openapi: '3.1.0', info: details.info, paths, ...components }, details),
  );
}
