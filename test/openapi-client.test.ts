import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeApi } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import openapiTypes, { astToString } from 'openapi-typescript';
import { expect, test } from 'vitest';
import { app } from './fixtures/shop-api.mjs';
import { listen } from './support/frameworks.js';
import { inTests, node, scratchFolder, tsc } from './support/scratch.js';

const describe = () => describeApi(app, { info: { title: 'Shop', version: '1' } });

test('a generated client compiles, and calls the app', { timeout: 120_000 }, async () => {
  expect(await new OpenApiValidator().validate(describe())).toEqual({ valid: true });
  const folder = scratchFolder();
  writeFileSync(join(folder, 'shop.ts'), astToString(await openapiTypes(describe())));
  copyFileSync(inTests('fixtures/shop-client.txt'), join(folder, 'client.ts'));
  expect((await tsc([join(folder, 'client.ts')])).stdout).toBe('');
  const { stdout } = await node([join(folder, 'client.js'), await listen(app)]);
  expect(JSON.parse(stdout)).toMatchObject({
    statuses: [200, 200, 200, 200, 200, 422],
    found: { ids: [1, 2], by: { name: 'a' } },
    failed: ['email'],
  });
});

const BY_FORMAT = {
  email: 'user@example.com',
  uri: 'https://example.com/',
  uuid: '3fa85f64-5717-4562-b3fc-2c963f66afa6',
  binary: new File(['x'], 'x.txt'),
};

/** As a docs page fills in a request: every field, from its example or else from its type. */
function sample(schema, schemas, choice) {
  if (schema.$ref) {
    const name = schema.$ref.split('/').at(-1);
    return schemas[name] && sample(schemas[name], { ...schemas, [name]: undefined }, choice);
  }
  const given = schema.examples?.[0] ?? schema.default ?? schema.const ?? schema.enum?.[0];
  if (given !== undefined) return given;
  const inner = (one) => sample(one, schemas, choice);
  if (schema.oneOf ?? schema.anyOf) return inner((schema.oneOf ?? schema.anyOf).at(choice));
  const [type] = [schema.type].flat();
  if (type === 'array')
    return [inner(schema.items), inner(schema.items)].filter((one) => one !== undefined);
  if (type === 'object')
    return Object.fromEntries(
      Object.entries(schema.properties).map(([key, one]) => [key, inner(one)]),
    );
  return {
    integer: schema.minimum ?? 0,
    boolean: true,
    null: null,
    string: BY_FORMAT[schema.format] ?? 'string',
  }[type];
}

function requestFor(path, { parameters, requestBody }, fill) {
  const [query, headers] = [new URLSearchParams(), {}];
  let url = path;
  for (const { name, in: place, schema, style, explode } of parameters) {
    const value = fill(schema);
    if (place === 'path') url = url.replace(`{${name}}`, value);
    else if (place === 'header') headers[name] = value;
    else if (place === 'cookie') headers.cookie = `${name}=${value}`;
    else if (style)
      for (const [key, item] of Object.entries(value)) query.append(`${name}[${key}]`, item);
    else for (const item of explode === false ? [value] : [value].flat()) query.append(name, item);
  }
  const [type, { schema } = {}] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  let body = schema && JSON.stringify(fill(schema));
  if (type === 'application/json') headers['content-type'] = type;
  else if (type) {
    body = new FormData();
    for (const [key, value] of Object.entries(fill(schema)))
      body.append(key, value.constructor === Object ? JSON.stringify(value) : value);
  }
  return { url: `${url}?${query}`, headers, body };
}

test("requests built from the document's own examples pass", async () => {
  const { paths, components } = describe();
  const origin = await listen(app);
  const answers = [];
  for (const [path, item] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(item)) {
      for (const choice of [0, -1]) {
        const { url, ...init } = requestFor(path, operation, (one) =>
          sample(one, components.schemas, choice),
        );
        const response = await fetch(origin + url, { ...init, method: method.toUpperCase() });
        answers.push(response.ok || `${method} ${url}: ${await response.text()}`);
      }
    }
  }
  expect(answers).toEqual(Array(12).fill(true));
});
