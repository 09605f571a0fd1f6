import { readdirSync } from 'node:fs';
import { Validate } from '@scenegate/core';
import { describe, expect, test } from 'vitest';
import { rawForm } from '../support/forms.js';
import { serve } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';
import { orderedKoaBodies, uploadParsers } from '../support/upload-parsers.js';

// A large part before a small one is what formidable most often reorders.
const [a, b] = [
  { name: 'a.txt', content: 'a'.repeat(30_000) },
  { name: 'b.txt', content: 'b' },
];
const [A, B] = [a, b].map(({ name, content }) => ({ name, size: content.length }));
const untouched = { name: '', content: '', type: 'application/octet-stream' };
const json = (content) => ({ content, type: 'application/json' });
const text = (content) => ({ content, type: 'text/plain; charset=utf-8' });
const ROWS = { 'r.*.alt': 'string', 'r.*.img': 'file', 'r.*.doc': 'file' };
const BOTH = {
  r: [
    { alt: 'x', img: A },
    { alt: 'y', img: B },
  ],
};
const UNNUMBERED = [['r', 'unnumbered']];

// biome-ignore format: a table
const NEED_ORDER = [
  [ROWS, [['r[][alt]', 'x'], ['r[][img]', a], ['r[][alt]', 'y'], ['r[][img]', b]], BOTH],
  [ROWS, [['r[][alt]', 'x'], ['r[][img]', a], ['r[][id]', '1'], ['r[][alt]', 'y'], ['r[][img]', b], ['r[][id]', '2']], BOTH],
  [ROWS, [['r[][img]', a], ['r[][doc]', b], ['r[][img]', b], ['r[][doc]', a]], { r: [{ img: A, doc: B }, { img: B, doc: A }] }],
  [ROWS, [['r', '[{"alt":"x"},{"alt":"y"}]'], ['r[][img]', a], ['r[][img]', b]], BOTH],
  [ROWS, [['r', json('{"alt":"x"}')], ['r', json('{"alt":"y"}')], ['r[0][img]', a], ['r[1][img]', b]], BOTH],
  [ROWS, [['r', json('{"alt":"x"}')], ['r', json('{"alt":"y"}')]], { r: [{ alt: 'x' }, { alt: 'y' }] }],
  [ROWS, [['r[][alt]', text('x')], ['r[][alt]', text('y')]], { r: [{ alt: 'x' }, { alt: 'y' }] }],
  [{ 'r.*': 'numeric' }, [['r', text('59.9')], ['r', text('10.7')]], { r: [59.9, 10.7] }],
  [{ r: 'list' }, [['r', text('x')], ['r', text('y')]], { r: ['x', 'y'] }],
  [{ r: 'list', 'r.0': 'file', 'r.1': 'file' }, [['r[]', a], ['r[]', b]], { r: [A, B] }],
];

// biome-ignore format: a table
const NEED_NONE = [
  [ROWS, [['r[][alt]', 'x'], ['r[][img]', a], ['r[][doc]', b]], { r: [{ alt: 'x', img: A, doc: B }] }],
  [ROWS, [['r[0]', json('{"alt":"x"}')], ['r[1]', json('{"alt":"y"}')], ['r[0][img]', a], ['r[1][img]', b]], BOTH],
  [{ 'r.*': 'file' }, [['r[]', a], ['r[]', untouched], ['r[]', a]], { r: [A, A] }],
  [{ r: 'list' }, [['r', a], ['r', a]], { r: [A, A] }],
  [ROWS, [['r[][img]', a], ['r[][img]', a]], { r: [{ img: A }, { img: A }] }],
  [{ 'r.*.img': 'nullable|file' }, [['r[][img]', ''], ['r[][img]', a], ['r[][img]', a]], { r: [{ img: A }, { img: A }] }],
  [{ 'r.*.alt': 'string', 'r.*.all.*': 'file' }, [['r[0][alt]', 'x'], ['r[0][all][]', a], ['r[0][all][]', a]], { r: [{ alt: 'x', all: [A, A] }] }],
  [{ 'r.k': 'string', 'r.n': 'integer' }, [['r', json('{"k":"x"}')], ['r', json('{"n":1}')]], { r: { k: 'x', n: 1 } }],
  [{ k: 'string' }, [['k', 'x'], ['r', json('{}')], ['r', json('{}')]], { k: 'x' }],
  [{ k: 'nullable|string' }, [['k', text('')]], { k: null }],
];

// With `parseNested`, a later part takes the place of an earlier one before any validator runs.
const parsers = Object.entries({ ...uploadParsers, ...orderedKoaBodies }).filter(
  ([name]) => !name.includes('express-fileupload in memory'),
);

describe.each(parsers)('%s', (name, framework) => {
  const losesOrder = name.includes('koa-body') && !(name in orderedKoaBodies);
  const answer = async (stack, parts, folder = scratchFolder()) => {
    const guards = [stack]
      .flat()
      .map((rules) => framework.validate(Validate.define({ rules }), { format: 'problem' }));
    const { status, body } = await (await serve(framework, guards, { folder }))(
      '/',
      rawForm(...parts),
    );
    return status === 422 ? body.errors.map(({ field, rule }) => [field, rule]) : body;
  };

  test('parts that share a name keep their places, or are refused if the parser lost those', async () => {
    for (const [at, [rules, parts, expected]] of NEED_ORDER.entries()) {
      // Formidable 1 takes a typed part for text, whose order it keeps.
      const isText =
        name === 'koa-body 4' && !parts.some(([field, one]) => /\[\]/.test(field) && one.name);
      const isLost = losesOrder && !isText;
      expect.soft(await answer(rules, parts), `row ${at}`).toEqual(isLost ? UNNUMBERED : expected);
    }
  });

  test('what does not depend on their order passes', async () => {
    for (const [at, [rules, parts, expected]] of NEED_NONE.entries())
      expect.soft(await answer(rules, parts), `row ${at}`).toEqual(expected);
  });

  test('rows with no numbers are refused if one lacks its file', async () => {
    const folder = scratchFolder();
    const parts = [
      ['r[][alt]', 'x'],
      ['r[][img]', untouched],
      ['r[][alt]', 'y'],
      ['r[][img]', b],
    ];
    expect(await answer(ROWS, parts, folder)).toEqual(UNNUMBERED);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('rows with no numbers are refused if a field is a file in some and text in others', async () => {
    const rules = { 'r.*.alt': 'string', 'r.*.img': 'nullable|file' };
    const images = [
      ['r[][img]', a],
      ['r[][img]', ''],
      ['r[][img]', ''],
    ];
    const asText = ['x', 'y', 'z'].map((alt) => ['r[][alt]', alt]);
    for (const rows of [asText, [['r', '[{"alt":"x"},{"alt":"y"},{"alt":"z"}]']]])
      expect
        .soft(await answer(rules, [...rows, ...images]))
        .toEqual([[expect.stringMatching(/^r/), expect.any(String)]]);
  });

  test('so are rows of files alone, each of which is blank in some row', async () => {
    const rules = { 'r.*.img': 'nullable|file', 'r.*.doc': 'nullable|file' };
    const parts = [
      ['', a],
      [a, ''],
      [a, a],
    ].flatMap(([img, doc]) => [
      ['r[][img]', img],
      ['r[][doc]', doc],
    ]);
    expect(await answer(rules, parts)).toEqual([[expect.stringMatching(/^r/), expect.any(String)]]);
  });

  test('two validators that each declare half of a row misplace nothing', async () => {
    const halves = [{ 'r.*.alt': 'string' }, { 'r.*.img': 'file' }];
    expect(await answer(halves, NEED_ORDER[0][1])).toEqual(losesOrder ? UNNUMBERED : BOTH);
    const tagged = [
      ['r[][alt]', 'x'],
      ['r[][t][]', '1'],
      ['r[][alt]', 'y'],
      ['r[][t][]', '2'],
    ];
    const stack = [halves[0], { 'r.*.t.*': 'string' }];
    for (const order of [stack, stack.toReversed()])
      expect
        .soft(await answer(order, tagged))
        .toEqual([[expect.stringMatching(/^r/), expect.any(String)]]);
  });

  test.skipIf(losesOrder)('a list of files is in the order that was sent', async () => {
    const files = Array.from({ length: 40 }, (_, at) => ({ ...(at % 4 ? b : a), name: `${at}` }));
    const { r } = await answer(
      { 'r.*': 'file' },
      files.map((file) => ['r[]', file]),
    );
    expect(r.map((file) => file.name)).toEqual(files.map((file) => file.name));
  });
});
