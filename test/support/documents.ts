import { describeApi } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect } from 'vitest';

export const info = { title: 'Shop', version: '1' };
export const end = () => {};

/** The routes' document, which must be valid OpenAPI, with no reference that leads nowhere. */
export async function documentOf(routes, details = {}) {
  const document = describeApi(routes, { info, ...details });
  expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
  for (const [, target] of JSON.stringify(document).matchAll(/"\$ref":"#\/?([^"]*)"/g))
    expect(document).toHaveProperty(target.split('/'));
  return document;
}

export const operations = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method} ${path}`),
  );

export const places = ({ parameters }) =>
  parameters.map((one) => `${one.in} ${one.name}${one.required ? '' : '?'}`);

const ajv = addFormats(
  new Ajv({ strict: true, allowUnionTypes: true, addUsedSchema: false, code: { optimize: false } }),
);
export const compile = (schema) => ajv.compile(schema);
