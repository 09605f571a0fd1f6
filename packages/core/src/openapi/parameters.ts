import type { JsonSchema } from '../language/json-schema.js';
import { type Marked, SPLITS_AT_COMMAS } from '../schema/marks.js';
import { asText, hasFile, isFlat, isList, isObject, spread, viewsOf } from './text-fields.js';
import type { OpenApiParameter } from './types.js';

/** Says that a client cannot send a field as the document describes it, and what to do. */
export type Complain = (field: string, advice: string) => void;

/** A parameter has one name, so only so many rows of a list in the query can be offered. */
const QUERY_ROWS = 3;

const splitsAtCommas = (schema: JsonSchema): boolean =>
  viewsOf(schema).some((view: Marked) => view[SPLITS_AT_COMMAS]);

function inQuery(parameter: OpenApiParameter, complain: Complain): OpenApiParameter[] {
  return spread(parameter, isFlat, QUERY_ROWS).map(({ name, required, schema: whole }) => {
    const schema = asText(whole);
    const written: OpenApiParameter = { name, in: 'query', required, schema };
    if (!isFlat(schema)) complain(name, 'Name its keys, or read it from the body.');
    if (splitsAtCommas(schema)) return { ...written, explode: false };
    const isDeep = isObject(schema) && !isList(schema);
    return isDeep ? { ...written, style: 'deepObject', explode: true } : written;
  });
}

/** A header, a cookie or a part of the path is one text, in which a list has commas. */
function inOneText(parameter: OpenApiParameter, complain: Complain): OpenApiParameter {
  const schema = asText(parameter.schema);
  const { name, in: place } = parameter;
  if (isObject(schema) || !isFlat(schema)) {
    complain(name, `A ${place} holds one text. Read it from the query or the body.`);
  } else if (isList(schema) && place !== 'header' && !splitsAtCommas(schema)) {
    complain(name, `Clients join a list in a ${place} with commas. Give it the rule list:comma.`);
    schema.maxItems = 1;
  }
  const hasCommas = place === 'cookie' && splitsAtCommas(schema);
  return { ...parameter, schema, ...(hasCommas && { explode: false }) };
}

/** The parameters from which a client writes one field as the route reads it. */
export function writtenParameters(field: OpenApiParameter, complain: Complain): OpenApiParameter[] {
  if (hasFile(field.schema)) complain(field.name, 'Read a file from the body.');
  const all = field.in === 'query' ? inQuery(field, complain) : [inOneText(field, complain)];
  return all.map((one) => {
    const { description } = one.schema;
    return { ...one, ...(description && { description }) };
  });
}
