import { Validate } from '@scenegate/core';
import { toFormData } from 'axios';
import fc from 'fast-check';
import { serialize } from 'object-to-formdata';
import { describe, expect, test } from 'vitest';
import { rawForm } from '../support/forms.js';
import { serve } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';
import { uploadParsers } from '../support/upload-parsers.js';

const FIELDS = {
  title: 'string',
  'ids.*': 'integer',
  'tags.*': 'string',
  'meta.note': 'string',
  'meta.live': 'boolean',
  'meta.sizes.*': 'numeric',
  'rows.*.alt': 'string',
  'rows.*.qty': 'integer',
};
const FILES = { cover: 'file', 'meta.scan': 'file', 'rows.*.img': 'file' };
const Post = Validate.define({ rules: { ...FIELDS, ...FILES } });

const pieces = ['a', 'é', '字', '😀', ',', '"', '\\', '&', '=', '[b]', '{c}', 'x y', '1', 'null'];
const text = fc
  .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 })
  .map((all) => all.join(''));
const upload = fc
  .nat(99)
  .map((n) => new File(['x'.repeat(n + 1)], `${n}.txt`, { type: 'text/plain' }));
const some = (fields, ...requiredKeys) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });

/** Only JSON can say that a list or an object is empty. */
function posts(minLength) {
  const list = (item) => fc.array(item, { minLength, maxLength: 3 });
  const needs = (key) => (minLength > 0 ? [key] : []);
  const sizes = list(fc.integer().map((n) => n / 8));
  const post = {
    title: text,
    cover: upload,
    ids: list(fc.integer()),
    tags: list(text),
    meta: some({ note: text, live: fc.boolean(), sizes, scan: upload }, ...needs('note')),
    rows: list(some({ alt: text, qty: fc.nat(), img: upload }, ...needs('alt'))),
  };
  return fc.sample(some(post, 'title'), { seed: 27, numRuns: 12 });
}

const isFile = (value) => value instanceof File;
const isScalar = (value) => typeof value !== 'object' || isFile(value);
const stringify = (data, forFile) =>
  JSON.stringify(data, (_, value) => (isFile(value) ? forFile(value) : value));

/** Each value under its name in brackets, as the inputs of a page have them. */
const inputs = (name, value) =>
  isScalar(value)
    ? [[name, value]]
    : Object.entries(value).flatMap(([key, item]) => inputs(name ? `${name}[${key}]` : key, item));

/** JSON for each list and object, and then the files that are addressed into it. */
const beside =
  (part, forFile = () => undefined, mark = '') =>
  (post) =>
    Object.entries(post).flatMap(([name, value]) =>
      isScalar(value)
        ? [[name, value]]
        : [
            [name + mark, part(stringify(value, forFile))],
            ...inputs(name, value).filter(([, one]) => isFile(one)),
          ],
    );

const typed = (content) => ({ content, type: 'application/json' });
const AS_JSON = {
  'JSON text': beside(String),
  'JSON text, with {} for a file': beside(String, () => ({})),
  'typed parts, with null for a file': beside(typed, () => null),
  Blobs: beside((content) => ({ ...typed(content), name: 'blob' })),
  'axios, with {} after a name': beside(String, undefined, '{}'),
};
const AS_FIELDS = {
  'a browser': (post) => inputs('', post),
  axios: (post) => [...toFormData(post, new FormData())],
  'axios, with indexes': (post) => [...toFormData(post, new FormData(), { indexes: true })],
  'axios, with no brackets': (post) => [...toFormData(post, new FormData(), { indexes: null })],
  'axios, with dots': (post) => [...toFormData(post, new FormData(), { dots: true })],
  'object-to-formdata': (post) => [...serialize(post, { indices: true })],
  'object-to-formdata, with 1 and 0': (post) => [
    ...serialize(post, { indices: true, booleansAsIntegers: true }),
  ],
  'an OpenAPI client, with a part for each item': (post) =>
    Object.entries(post).flatMap(([name, value]) => [
      ...[value]
        .flat()
        .map((item) => [name, isScalar(item) ? item : stringify(item, () => undefined)]),
      ...(isScalar(value) ? [] : inputs(name, value).filter(([, one]) => isFile(one))),
    ]),
};

async function asPart([name, value]) {
  if (isFile(value)) return [name, { name: value.name, content: await value.text() }];
  return [name, typeof value === 'object' ? value : String(value)];
}

describe.each(Object.entries(uploadParsers))('under %s', (_, framework) => {
  const encodings = [
    ...Object.entries(AS_JSON).map(([name, encode]) => [name, encode, posts(0)]),
    ...Object.entries(AS_FIELDS).map(([name, encode]) => [name, encode, posts(1)]),
  ];

  test.each(encodings)('data from %s gives what its JSON gives', async (_, encode, samples) => {
    const send = await serve(framework, framework.validate(Post), { folder: scratchFolder() });
    const shown = (data) => JSON.parse(stringify(data, ({ name, size }) => ({ name, size })));
    for (const post of samples) {
      const expected = shown(post);
      const withoutFiles = JSON.parse(stringify(post, () => undefined));
      expect(new Post().check(withoutFiles)).toEqual(withoutFiles);
      const parts = await Promise.all(encode(post).map(asPart));
      expect((await send('/', rawForm(...parts))).body, JSON.stringify(parts)).toEqual(expected);
    }
  });
});
