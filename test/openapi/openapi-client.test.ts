import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describeApi } from '@scenegate/express';
import { Validator as OpenApiValidator } from '@seriousme/openapi-schema-validator';
import openapiTypes, { astToString } from 'openapi-typescript';
import { expect, onTestFinished, test } from 'vitest';
import { app } from '../fixtures/shop-api.mjs';
import { startExample } from '../support/example.js';
import { runExamples } from '../support/examples.js';
import { listen } from '../support/frameworks.js';
import { png } from '../support/images.js';
import { inTests, node, scratchFolder, tsc } from '../support/scratch.js';

async function startShop() {
  const document = describeApi(app, { info: { title: 'Shop', version: '1' } });
  return { document, origin: await listen(app) };
}

async function startDemo() {
  const { origin, stop } = await startExample('demo/main');
  onTestFinished(stop);
  return { document: await (await fetch(`${origin}/openapi.json`)).json(), origin };
}

/** Compiles `fixtures/<name>-client.txt` against the document's types, and gives what it prints. */
async function runClient(name, { document, origin }) {
  expect(await new OpenApiValidator().validate(structuredClone(document))).toEqual({ valid: true });
  const folder = scratchFolder();
  writeFileSync(join(folder, `${name}.ts`), astToString(await openapiTypes(document)));
  copyFileSync(inTests(`fixtures/${name}-client.txt`), join(folder, 'client.ts'));
  expect((await tsc([join(folder, 'client.ts')])).stdout).toBe('');
  return JSON.parse((await node([join(folder, 'client.js'), origin])).stdout);
}

test('a generated client compiles, and calls the shop', async () => {
  expect(await runClient('shop', await startShop())).toMatchObject({
    statuses: [200, 200, 200, 200, 200, 422],
    found: { ids: [1, 2], by: { name: 'a' } },
    failed: ['email'],
  });
});

test('a generated client compiles, and calls the demo', async () => {
  expect(await runClient('demo', await startDemo())).toEqual({
    city: 'London',
    changed: { id: 2, name: 'Augusta', email: 'ada@example.org', address: null },
    taken: ['This e-mail address is taken.'],
    incomplete: 422,
  });
});

test("the manual's typed client compiles, and calls its routes", { timeout: 240_000 }, async () => {
  const page = readFileSync(inTests('../docs/reference/openapi.md'), 'utf8');
  const block = (language) => new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(page)[1];
  const folder = scratchFolder();
  writeFileSync(join(folder, 'server.ts'), `${block('ts')}\nexport { app };`);
  const origin = await listen((await import(join(folder, 'server.ts'))).app);
  const local = (text) => text.replace('http://localhost:3000', origin);
  const [, , ...args] = local(block('sh')).trim().split(' ');
  const cli = inTests('node_modules/openapi-typescript/bin/cli.js');
  expect(await node([cli, ...args], { cwd: folder })).toMatchObject({ code: 0 });
  const program = local(block('typescript')).replace('./api.js', `../${basename(folder)}/api.js`);
  await runExamples([['client', program]]);
});

const BY_FORMAT = {
  email: 'user@example.com',
  uri: 'https://example.com/',
  uuid: '3fa85f64-5717-4562-b3fc-2c963f66afa6',
  binary: new File([png(1, 1)], 'x.png'),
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
      for (const item of [value].flat())
        body.append(key, item.constructor === Object ? JSON.stringify(item) : item);
  }
  return { url: `${url}?${query}`, headers, body };
}

/** Gives each answer's status, or why it failed. A token in an answer goes with later requests. */
async function sendExamples({ document: { paths, components }, origin }, choices) {
  const answers = [];
  let token: string | undefined;
  for (const [path, item] of Object.entries(paths)) {
    for (const [method, operation] of Object.entries(item)) {
      for (const choice of choices) {
        const { url, ...init } = requestFor(path, operation, (one) =>
          sample(one, components.schemas, choice),
        );
        if (operation.security) init.headers.authorization = `Bearer ${token}`;
        const response = await fetch(origin + url, { ...init, method: method.toUpperCase() });
        const text = await response.text();
        if (response.ok) token ??= JSON.parse(text).token;
        answers.push(response.ok ? response.status : `${method} ${url}: ${text}`);
      }
    }
  }
  return answers;
}

test("requests built from the shop's own examples pass, in each branch of a union", async () => {
  expect(await sendExamples(await startShop(), [0, -1])).toEqual(Array(12).fill(200));
});

test("requests built from the demo's own examples pass, from top to bottom", async () => {
  expect(await sendExamples(await startDemo(), [0])).toEqual([201, 201, 200, 201]);
});
