import { mistake } from '../errors/runtime-exception.js';
import { Definitions } from '../schema/definitions.js';
import { withExplicitTypes } from '../schema/explicit-types.js';
import { withDetails, withSchemasAdopted } from './details.js';
import { endpointsOf, shapeOf } from './endpoints.js';
import { asJson, operationOf, SCHEMAS } from './operation.js';
import type { Template } from './paths.js';
import { answersOf } from './responses.js';
import type { ApiDetails, OpenApiDocument, OpenApiOperation } from './types.js';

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
  // Answers come first, so that they get the plain names where a class describes a request too.
  const endpoints = endpointsOf(routes).map((endpoint) => ({
    endpoint,
    answers: answersOf([...endpoint.gates.keys()], definitions),
  }));
  for (const { endpoint, answers } of endpoints) {
    const shared = templates.get(shapeOf(endpoint.path)) ?? endpoint;
    templates.set(shapeOf(endpoint.path), shared);
    const operation = completed(operationOf(endpoint, answers, definitions), endpoint, shared);
    paths[shared.path] = { ...paths[shared.path], [endpoint.method]: operation };
  }
  numberRepeatedIds(paths);
  const given = withSchemasAdopted(details, definitions);
  const schemas = Object.entries(definitions.byName).map(([name, one]) => [
    name,
    withExplicitTypes(one),
  ]);
  const components = schemas.length > 0 && { components: { schemas: Object.fromEntries(schemas) } };
  return asJson(withDetails({ openapi: '3.1.0', info: details.info, paths, ...components }, given));
}
