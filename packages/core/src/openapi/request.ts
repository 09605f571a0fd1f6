import type { Gate } from '../http/gate.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnySource } from '../language/route-options.js';
import type { Describer } from '../schema/describer.js';
import { type Marked, SPLITS_AT_COMMAS } from '../schema/marks.js';
import { choicesOf, mapSubschemas, typesIn } from '../schema/subschemas.js';
import { combined, joined, oneOfObjects } from './objects.js';
import type { OpenApiOperation, OpenApiParameter } from './types.js';

/** A route, as far as it decides where a field goes. */
export interface Address {
  readonly method: string;
  readonly names: readonly string[];
}

interface Parameter extends OpenApiParameter {
  readonly isCommaList: boolean;
}

const prefersQuery = (method: string): boolean => /^(?:get|head|delete)$/i.test(method);

function placeOf(
  sources: readonly AnySource[],
  name: string,
  { method, names }: Address,
): AnySource | undefined {
  if (names.includes(name) && sources.includes('path')) return 'path';
  const order: AnySource[] = prefersQuery(method) ? ['query', 'body'] : ['body', 'query'];
  return [...order, 'header' as const, 'cookie' as const].find((one) => sources.includes(one));
}

/** Moves the fields that are parameters out of one object of a gate, and gives the body that is left. */
function split(schema: JsonSchema, { setup: { sources } }: Gate, address: Address) {
  const { properties = {}, required: needed = [], ...rest } = schema;
  const parameters: Parameter[] = [];
  const inBody = Object.entries<Marked>(properties).filter(([name, field]) => {
    const place = placeOf(sources.of(name), name, address);
    if (place === undefined || place === 'body') return place === 'body';
    const required = place === 'path' || needed.includes(name);
    parameters.push({
      name,
      in: place,
      required,
      schema: field,
      isCommaList: field[SPLITS_AT_COMMAS] === true,
    });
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

/** One list of those of several validators (`allOf`), or of a union's branches (`anyOf`). */
function gathered(keyword: 'allOf' | 'anyOf', lists: readonly Parameter[][]): Parameter[] {
  const groups = new Map<string, Parameter[]>();
  for (const one of lists.flat()) {
    const id = `${one.in} ${one.in === 'header' ? one.name.toLowerCase() : one.name}`;
    groups.set(id, [...(groups.get(id) ?? []), one]);
  }
  return [...groups.values()].map((group) => {
    const [first] = group as [Parameter];
    const insisting = group.filter(({ required }) => required).length;
    return {
      ...first,
      required: first.in === 'path' || insisting >= (keyword === 'allOf' ? 1 : lists.length),
      schema: combined(
        keyword,
        group.map(({ schema }) => schema),
      ),
    };
  });
}

function styled({ isCommaList, ...parameter }: Parameter, whole: JsonSchema): OpenApiParameter {
  const { description } = parameter.schema;
  const described = { ...parameter, ...(description && { description }) };
  // Headers and paths have commas anyway; elsewhere OpenAPI repeats the name for each item.
  if (isCommaList && /^(?:query|cookie)$/.test(parameter.in))
    return { ...described, explode: false };
  const types = typesIn(whole);
  const isDeep = parameter.in === 'query' && types.includes('object') && !types.includes('array');
  return isDeep ? { ...described, style: 'deepObject', explode: true } : described;
}

function hasFile(schema: JsonSchema): boolean {
  let found = schema.format === 'binary';
  mapSubschemas(schema, (inner) => {
    found ||= hasFile(inner);
    return inner;
  });
  return found;
}

/** The parameters and the body that a route's validators take between them. */
export function describeRequest(
  gates: readonly Gate[],
  address: Address,
  describer: Describer,
): Omit<OpenApiOperation, 'responses'> {
  const whole = (schema: JsonSchema): JsonSchema => describer.definitions.inline(schema);
  const lists: Parameter[][] = [];
  let bodies: JsonSchema[][] = [[]];
  for (const gate of gates) {
    const schema = describer.scene(gate.validator, gate.view.scene);
    const parts = (choicesOf(schema) ?? [schema]).map((one) => split(one, gate, address));
    lists.push(
      gathered(
        'anyOf',
        parts.map(({ parameters }) => parameters),
      ),
    );
    bodies = bodies.flatMap((sofar) => parts.map(({ body }) => [...sofar, ...body]));
  }
  const parameters = gathered('allOf', lists).map((one) => styled(one, whole(one.schema)));
  for (const name of address.names) {
    if (!parameters.some((one) => one.name === name && one.in === 'path'))
      parameters.push({ name, in: 'path', required: true, schema: { type: 'string' } });
  }
  if (bodies.flat().length === 0) return { parameters };

  const objects = bodies.map((parts) => joined(parts.length > 0 ? parts : [{ type: 'object' }]));
  const schema = oneOfObjects(objects);
  const required = bodies.every((parts) =>
    parts.some((one) => one.required || one.type === 'array'),
  );
  const mediaType = hasFile(whole(schema)) ? 'multipart/form-data' : 'application/json';
  return { parameters, requestBody: { required, content: { [mediaType]: { schema } } } };
}
