import { warn } from '../errors/warning.js';
import type { Gate } from '../http/gate.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnySource } from '../language/route-options.js';
import type { Describer } from '../schema/describer.js';
import { choicesOf } from '../schema/subschemas.js';
import { describeForm, MULTIPART } from './forms.js';
import { gathered, joined, oneOfObjects } from './objects.js';
import { type Complain, writtenParameters } from './parameters.js';
import type { Template } from './paths.js';
import { hasFile } from './text-fields.js';
import type { OpenApiContent, OpenApiOperation, OpenApiParameter } from './types.js';

/**
 * The path parameters that a validator is given, by its own names for them. Each has its position
 * among the route's, or none where the route's path has a fixed word in its place.
 */
export type PathParameters = ReadonlyMap<string, number | undefined>;

/** One method and path, with the validators that its requests meet, in order. */
export interface Endpoint extends Template {
  readonly method: string;
  readonly gates: ReadonlyMap<Gate, PathParameters>;
}

const prefersQuery = (method: string): boolean => /^(?:get|head|delete)$/i.test(method);

function placeOf(sources: readonly AnySource[], prefersBody: boolean): AnySource | undefined {
  const order: AnySource[] = prefersBody ? ['body', 'query'] : ['query', 'body'];
  return [...order, 'header' as const, 'cookie' as const].find((one) => sources.includes(one));
}

/** Moves the fields that are parameters out of one object of a gate, and gives the body that is left. */
function split(
  schema: JsonSchema,
  { setup: { sources } }: Gate,
  inPath: PathParameters,
  { method, names }: Endpoint,
) {
  const { properties = {}, required: needed = [], ...rest } = schema;
  const parameters: OpenApiParameter[] = [];
  const inBody = Object.entries(properties).filter(([name, field]) => {
    if (inPath.has(name) && sources.of(name).includes('path')) {
      const own = names[inPath.get(name) ?? -1];
      if (own) parameters.push({ name: own, in: 'path', required: true, schema: field });
      return false;
    }
    const place = placeOf(sources.of(name), !prefersQuery(method) || hasFile(field));
    if (place === undefined || place === 'body') return place === 'body';
    parameters.push({ name, in: place, required: needed.includes(name), schema: field });
    return false;
  });
  // A wildcard at the top makes a list or a record of the body itself.
  const isWhole = schema.items || typeof schema.additionalProperties === 'object';
  const hasBody = inBody.length > 0 || (isWhole && sources.rest.includes('body'));
  const required = needed.filter((name) => inBody.some(([key]) => key === name));
  const own = schema.properties && { properties: Object.fromEntries(inBody) };
  return {
    parameters,
    body: hasBody ? [{ ...rest, ...own, ...(required.length > 0 && { required }) }] : [],
  };
}

const idOf = ({ name, in: place }: OpenApiParameter): string =>
  `${place} ${place === 'header' ? name.toLowerCase() : name}`;

/** The parameters of all validators, and for each choice among their unions, the parts of the body. */
function fieldsOf(endpoint: Endpoint, describer: Describer) {
  const lists: OpenApiParameter[][] = [];
  let bodies: JsonSchema[][] = [[]];
  // A later validator starts from what an earlier one checked, so it has those path parameters too.
  const checked = new Map<string, number | undefined>();
  for (const [gate, own] of endpoint.gates) {
    const schema = describer.scene(gate.validator, gate.view.scene);
    const choices = choicesOf(schema) ?? [schema];
    const inPath = new Map([...checked, ...own]);
    const parts = choices.map((one) => split(one, gate, inPath, endpoint));
    for (const [name, position] of own) {
      const isDeclared = choices.some(({ properties = {} }) => Object.hasOwn(properties, name));
      if (isDeclared && gate.setup.sources.of(name).includes('path')) checked.set(name, position);
    }
    const ofBranches = parts.map(({ parameters }) => parameters);
    lists.push(gathered('anyOf', ofBranches, idOf));
    bodies = bodies.flatMap((sofar) => parts.map(({ body }) => [...sofar, ...body]));
  }
  return { fields: gathered('allOf', lists, idOf), bodies };
}

/**
 * The parameters and the body that a route's validators take between them. `forms` are further media
 * types in which the body is to be described.
 */
export function describeRequest(
  endpoint: Endpoint,
  describer: Describer,
  forms: readonly string[],
): Omit<OpenApiOperation, 'responses'> {
  const { method, path, names } = endpoint;
  const inline = (schema: JsonSchema): JsonSchema => describer.definitions.inline(schema);
  const complain: Complain = (field, advice) =>
    warn(
      `${method.toUpperCase()} ${path}: a client cannot send "${field}" from the OpenAPI document. ${advice}`,
    );
  const { fields, bodies } = fieldsOf(endpoint, describer);
  const parameters = fields.flatMap((one) =>
    writtenParameters(
      { ...one, required: one.required || one.in === 'path', schema: inline(one.schema) },
      complain,
    ),
  );
  for (const name of names) {
    if (!parameters.some((one) => one.name === name && one.in === 'path'))
      parameters.push({ name, in: 'path', required: true, schema: { type: 'string' } });
  }
  if (bodies.flat().length === 0) return { parameters };

  const objects = bodies.map((parts) => joined(parts.length > 0 ? parts : [{ type: 'object' }]));
  if (/^(?:get|head)$/i.test(method)) {
    const keys = objects.flatMap(({ properties = {} }) => Object.keys(properties));
    complain(keys[0] ?? '*', 'Browsers send no body with this method.');
  }
  const schema = oneOfObjects(objects);
  const required = bodies.every((parts) =>
    parts.some((one) => one.required || one.type === 'array'),
  );
  const content: OpenApiContent = {};
  for (const type of [hasFile(inline(schema)) ? MULTIPART : 'application/json', ...forms]) {
    content[type] =
      type === 'application/json' ? { schema } : describeForm(type, objects, inline, complain);
  }
  return { parameters, requestBody: { required, content } };
}
