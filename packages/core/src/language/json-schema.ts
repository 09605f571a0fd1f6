/**
 * A JSON Schema 2020-12.
 *
 * @example
 * const schema: JsonSchema = new UserValidate().scene('create').toJsonSchema();
 */
export interface JsonSchema {
  type?: string | string[];
  description?: string;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  items?: JsonSchema;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  [keyword: string]: unknown;
}

/** What a rule says about a value's type. A `decimal` is a number or a string; a `container` an array or an object. */
export type SchemaType =
  | 'string'
  | 'integer'
  | 'number'
  | 'decimal'
  | 'boolean'
  | 'array'
  | 'object'
  | 'container'
  | 'file';
