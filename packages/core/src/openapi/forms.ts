import type { JsonSchema } from '../language/json-schema.js';
import { choicesOf } from '../schema/subschemas.js';
import { gathered, oneOfObjects } from './objects.js';
import type { Complain } from './parameters.js';
import {
  asText,
  hasFile,
  innerOf,
  isFlat,
  isList,
  isObject,
  isScalar,
  type NamedField,
  spread,
  viewsOf,
} from './text-fields.js';
import type { OpenApiContent } from './types.js';

export const MULTIPART = 'multipart/form-data';
export const FORM_TYPES = [MULTIPART, 'application/x-www-form-urlencoded'];

type Content = OpenApiContent[string];

/** A docs page fills in every field that it is shown, so it is shown one row. A client may send more. */
const FORM_ROWS = 1;

const isScalarList = (schema: JsonSchema): boolean => !isObject(schema) && isFlat(schema);

/** A part of a multipart body can be JSON, but JSON cannot hold a file. */
const canWrite = (mediaType: string, schema: JsonSchema): boolean =>
  mediaType === MULTIPART ? isScalarList(schema) || !hasFile(schema) : isFlat(schema);

const fieldsOf = ({ properties = {}, required = [] }: JsonSchema): NamedField[] =>
  Object.entries(properties).map(([name, schema]) => ({
    name,
    required: required.includes(name),
    schema,
  }));

const propertiesOf = (fields: readonly NamedField[]): Record<string, JsonSchema> =>
  Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));

/** Only the part itself is text. What it holds as JSON keeps its types. */
function asPart(schema: JsonSchema): JsonSchema {
  const text = asText(schema);
  if (isScalarList(text)) return text;
  const choices = schema.anyOf?.filter(({ type }) => type !== 'null');
  return { ...schema, ...(choices && { anyOf: choices }), ...(text.type && { type: text.type }) };
}

/** Left to itself, Swagger UI joins a list with commas, which the route would take for one item. */
export function withEncoding(mediaType: string, content: Content, whole: JsonSchema): Content {
  const styles = viewsOf(whole)
    .flatMap(fieldsOf)
    .flatMap(({ name, schema }) => {
      const text = asText(schema);
      if (isScalar(text)) return [];
      // A list of lists is one JSON text, as its items could not be told from the whole.
      const style = isList(text)
        ? !innerOf(text).some(isList) && 'form'
        : mediaType !== MULTIPART && 'deepObject';
      return style ? [[name, { style, explode: true }]] : [];
    });
  return styles.length > 0 ? { ...content, encoding: Object.fromEntries(styles) } : content;
}

/** A body as a form of this type. `inline` writes out the schemas that one refers to. */
export function describeForm(
  mediaType: string,
  objects: readonly JsonSchema[],
  inline: (schema: JsonSchema) => JsonSchema,
  complain: Complain,
): Content {
  const isWritable = (schema: JsonSchema): boolean => canWrite(mediaType, schema);
  const partsOf = (field: NamedField): NamedField[] => {
    const whole = inline(field.schema);
    if (isWritable(asText(whole)) && mediaType === MULTIPART)
      return [{ ...field, schema: asPart(field.schema) }];
    return spread({ ...field, schema: whole }, isWritable, FORM_ROWS).map((part) => {
      if (!isWritable(asText(part.schema)))
        complain(part.name, 'Name its keys, or make it a list.');
      return {
        ...part,
        schema: mediaType === MULTIPART ? asPart(part.schema) : asText(part.schema),
      };
    });
  };
  const forms = objects.map((object): JsonSchema => {
    if (!object.properties) {
      if (!isWritable(inline(object)) || isList(object))
        complain('*', 'Give it a name in the body.');
      return object;
    }
    const parts = fieldsOf(object).flatMap(partsOf);
    const required = parts.filter((part) => part.required).map(({ name }) => name);
    const hasRows = parts.some(({ name }) => name.includes('[0]'));
    const { required: _, ...rest } = object;
    return {
      ...rest,
      properties: propertiesOf(parts),
      ...(required.length > 0 && { required }),
      ...(hasRows && { additionalProperties: true }),
    };
  });
  const schema = oneOfObjects(forms);
  // Docs pages draw a form from `properties`, and `encoding` may name only those.
  const all = choicesOf(schema) && {
    type: 'object',
    properties: propertiesOf(gathered('anyOf', forms.map(fieldsOf))),
  };
  return withEncoding(mediaType, { schema: { ...all, ...schema } }, inline(schema));
}
