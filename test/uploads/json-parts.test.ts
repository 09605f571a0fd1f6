import { readdirSync, readFileSync } from 'node:fs';
import { configure, Validate } from '@scenegate/core';
import express from 'express';
import multer from 'multer';
import { afterEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { rawForm } from '../support/forms.js';
import { onExpress, serve } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';
import { uploadParsers } from '../support/upload-parsers.js';

const strictly = (rules) => Validate.define({ rules });
const JSON_TYPE = 'application/json';

/** The three forms of a part that holds JSON. */
const FORMS = {
  text: (content) => content,
  'a typed part': (content) => ({ content, type: JSON_TYPE }),
  'a Blob': (content) => ({ content, type: JSON_TYPE, name: 'blob' }),
};
const file = (name) => ({ name, content: 'text' });
const shown = (name) => ({ name, size: 4 });
const [a, b] = [file('a.txt'), file('b.txt')];
const json = (content) => ({ json: content });
const refused = (field, rule) => ({ refused: [[field, rule]] });

const ROWS = { 'r.*.alt': 'string', 'r.*.img': 'nullable|file' };
const META = { 'm.k': 'string', 'm.n': 'integer', 'm.img': 'file' };
const Pay = Validate.union('by', {
  card: strictly({ scan: 'file', save: 'boolean' }),
  cash: strictly({}),
});

// With `parseNested`, a later part takes the place of an earlier one before any validator runs.
const OVERWRITES = /express-fileupload in memory/;

// Formidable lists the files of one name in the order in which it finished writing them.
const REORDERS = /koa-body/;
const EITHER = new RegExp(`${OVERWRITES.source}|${REORDERS.source}`);

// biome-ignore format: a table
const TABLE = [
  [{ 'ids.*': 'integer' }, { ids: json('[1,2]') }, { ids: [1, 2] }],
  [{ 'ids.*': 'integer' }, { ids: json(' [ ]\r\n') }, { ids: [] }],
  [{ 'ids.*': 'integer' }, { ids: json('\ufeff[1]') }, { ids: [1] }],
  [{ 'ids.*': 'integer' }, { 'ids{}': json('[1]') }, { ids: [1] }],
  [{ 'ids.*': 'integer' }, { ids: json('[1,"x"]') }, refused('ids.1', 'integer')],
  [{ ids: 'list:comma' }, { ids: json('["a,b",2]') }, { ids: ['a,b', 2] }],
  [{ 't.*': 'string' }, { t: json('["a","b\\r\\n"]') }, { t: ['a', 'b\r\n'] }],
  [{ 't.*': 'string' }, { t: json('["a",1]') }, refused('t.1', 'string')],
  [{ 'g.*.*': 'integer' }, { g: json('[[1],[]]') }, { g: [[1], []] }],
  [{ m: 'object' }, { m: json('{}') }, { m: {} }],
  [{ m: 'array' }, { m: json('{"a":1}') }, { m: { a: 1 } }],
  [{ m: 'array:a' }, { m: json('{"a":1}') }, { m: { a: 1 } }],
  [{ m: 'object', 'm.*': 'integer' }, { m: json('{"7":1}') }, { m: { 7: 1 } }],
  [{ m: z.object({ n: z.number() }) }, { m: json('{"n":1}') }, { m: { n: 1 } }],
  [{ m: 'nullable', ...META }, { m: json('null') }, { m: null }],
  [{ m: 'nullable', ...META }, { m: json('') }, { m: null }],
  [META, { m: json('{"k":"é","x":1}') }, { m: { k: 'é' } }],
  [{ 'm.ids.*': 'integer' }, { 'm[ids]': json('[1]') }, { m: { ids: [1] } }],
  [META, { m: json('{"k":"a"}'), 'm[img]': a }, { m: { k: 'a', img: shown('a.txt') } }],
  [META, { 'm[img]': a, m: json('{"k":"a"}') }, { m: { k: 'a', img: shown('a.txt') } }, OVERWRITES],
  [META, { m: json('{"k":"a","img":{}}'), 'm.img': a }, { m: { k: 'a', img: shown('a.txt') } }],
  [META, { m: json('{"k":"a"}'), 'm[n]': '1' }, { m: { k: 'a', n: 1 } }, OVERWRITES],
  [META, [['m', json('{"k":"a"}')], ['m', json('{"n":1}')]], { m: { k: 'a', n: 1 } }],
  [ROWS, { r: json('[{"alt":"a"}]'), 'r[0][img]': a }, { r: [{ alt: 'a', img: shown('a.txt') }] }],
  [ROWS, { r: json('[{"alt":"a"},{"img":null}]'), 'r[1][img]': a }, { r: [{ alt: 'a' }, { img: shown('a.txt') }] }],
  [ROWS, { r: json('[{"alt":"a"}]'), 'r[4][img]': a }, { r: [{ alt: 'a' }, { img: shown('a.txt') }] }],
  [ROWS, { r: json('[]'), 'r[0][img]': a }, { r: [{ img: shown('a.txt') }] }],
  [ROWS, { r: json('{"alt":"a"}'), 'r[0][img]': a }, { r: [{ alt: 'a', img: shown('a.txt') }] }],
  [ROWS, [['r', json('{"alt":"a"}')], ['r', json('{"alt":"b"}')], ['r[1][img]', b]], { r: [{ alt: 'a' }, { alt: 'b', img: shown('b.txt') }] }, REORDERS],
  [ROWS, [['r[0]', json('{"alt":"a"}')], ['r[0][img]', a]], { r: [{ alt: 'a', img: shown('a.txt') }] }],
  [ROWS, [['r', json('[{"alt":"a"},{"alt":"b"}]')], ['r[][img]', a], ['r[][img]', b]], { r: [{ alt: 'a', img: shown('a.txt') }, { alt: 'b', img: shown('b.txt') }] }, EITHER],
  [{ 'm.k': 'string', 'm.d.*': 'file' }, [['m', json('{"k":"a","d":[{},{}]}')], ['m[d][]', a], ['m[d][]', b]], { m: { k: 'a', d: [shown('a.txt'), shown('b.txt')] } }, EITHER],
  [{ pay: Pay }, { pay: json('{"by":"card","save":true}'), 'pay[scan]': a }, { pay: { by: 'card', save: true, scan: shown('a.txt') } }],
  [META, { m: json('{"img":"a.txt"}'), 'm[img]': a }, refused('m.img', 'conflict')],
  [META, [['m', json('{"k":"a"}')], ['m', json('{"k":"b"}')]], refused('m.k', 'conflict')],
  [META, { m: json('[1]'), 'm[img]': a }, refused('m', 'conflict')],
  [META, { m: 'words', 'm[img]': a }, refused('m', 'conflict')],
  [ROWS, { r: json('[{},"x"]'), 'r[1][img]': a }, refused('r.1', 'conflict')],
  [ROWS, { r: json('[{"alt":"a"},{}]'), 'r[][img]': a }, refused('r', 'unnumbered'), OVERWRITES],
  [ROWS, { r: json('[{"alt":'), 'r[0][img]': a }, refused('r', 'json')],
  [META, { m: json('{"img":{"name":"a","size":1,"path":"a"}}') }, refused('m.img', 'file')],
  [{ 'm.k': 'required' }, { m: json('{"__proto__":{"k":"a"}}'), 'm[x]': a }, refused('m.k', 'required')],
];

afterEach(() => configure({ limits: undefined }));

const outcome = ({ status, body }) =>
  status === 422 ? { refused: body.errors.map(({ field, rule }) => [field, rule]) } : body;

describe.each(Object.entries(uploadParsers))('%s', (name, framework) => {
  const start = async (...targets) => {
    const folder = scratchFolder();
    const guards = targets.map((target) => framework.validate(target, { format: 'problem' }));
    const send = await serve(framework, guards, { folder });
    return { folder, answer: async (...parts) => outcome(await send('/', rawForm(...parts))) };
  };

  test.each(Object.entries(FORMS))('JSON as %s gives the results of the table', async (_, form) => {
    let guard = framework.validate({});
    const send = await serve(framework, (...args) => guard(...args), { folder: scratchFolder() });
    for (const [rules, sent, expected, losers] of TABLE) {
      if (losers?.test(name)) continue;
      guard = framework.validate(strictly(rules), { format: 'problem' });
      const parts = (Array.isArray(sent) ? sent : Object.entries(sent)).map(([field, value]) => [
        field,
        value.json === undefined ? value : form(value.json),
      ]);
      const answer = await send('/', rawForm(...parts));
      expect.soft(outcome(answer), JSON.stringify(sent)).toEqual(expected);
    }
  });

  test('text stays text', async () => {
    const rules = { s: 'string', j: 'json', 't.*': 'string', 'js.*': 'json', n: 'integer' };
    const { answer } = await start(strictly(rules));
    for (const form of [FORMS.text, FORMS['a typed part']]) {
      const parts = ['s', 'j', 'js'].map((field) => [field, form('[1]')]);
      expect(await answer(...parts)).toEqual({ s: '[1]', j: '[1]', js: ['[1]'] });
      for (const text of ['[1]', '[draft]', '{"a":1}', 'null'])
        expect(await answer(['t', form(text)])).toEqual({ t: [text] });
    }
    expect(await answer(['t[]', '["a"]'])).toEqual({ t: ['["a"]'] });
    expect(await answer(['t', '["a"]'], ['t', 'b'])).toEqual({ t: ['["a"]', 'b'] });
    const typed = { content: '7', type: 'text/plain; charset=utf-8' };
    expect(await answer(['n', typed], ['t', typed])).toEqual({ n: 7, t: ['7'] });
  });

  test('a typed text part is text inside any declared field, and as the tag of a union', async () => {
    const typed = (content) => ({ content, type: 'text/plain; charset=utf-8' });
    const open = await start(strictly({ m: 'object' }));
    expect(await open.answer(['m[a][b]', typed('x')])).toEqual({ m: { a: { b: 'x' } } });
    const union = await start(Pay);
    expect(await union.answer(['by', typed('card')], ['save', typed('on')])).toEqual({
      by: 'card',
      save: true,
    });
  });

  test('a preprocessor gets the text, and what it leaves as text is still read as JSON', async () => {
    const own = { m: 'object', s: z.object({ k: z.string() }), v: strictly({ k: 'string' }) };
    const rules = { ...own, 'd.k': 'string', 'd.n': 'integer', 'r.*.k': 'string' };
    const sent = { m: { k: 'a' }, s: { k: 'a' }, v: { k: 'a' }, d: { k: 'a' }, r: [{ k: 'a' }] };
    const parts = Object.entries(sent).map(([field, value]) => [field, JSON.stringify(value)]);
    for (const preprocessor of [
      'trim',
      'json_decode',
      (text) => JSON.parse(text),
      (text) => text,
    ]) {
      const preprocessors = {
        'd.k': 'strtoupper',
        ...Object.fromEntries(parts.map(([field]) => [field, preprocessor])),
      };
      const { answer } = await start(
        Validate.define({ rules, preprocessors, defaults: { 'd.n': 1 } }),
      );
      // From its third use, a plan runs as generated code.
      for (let use = 0; use < 4; use++)
        expect
          .soft(await answer(...parts), String(preprocessor))
          .toMatchObject({ ...sent, d: { k: expect.stringMatching(/a/i), n: 1 } });
    }
  });

  test('a file stays a file', async () => {
    const { answer } = await start(strictly({ f: 'mimes:json', 'fs.*': 'file', any: 'list' }));
    const [blob, chosen] = ['blob', 'a.json'].map((name) => ({
      name,
      type: JSON_TYPE,
      content: '[12]',
    }));
    expect(await answer(['f', blob], ['fs', blob], ['any', chosen])).toEqual({
      f: shown('blob'),
      fs: [shown('blob')],
      any: [shown('a.json')],
    });
    if (REORDERS.test(name)) return;
    expect((await answer(['fs', a], ['fs', chosen], ['fs', b])).fs).toEqual(
      ['a.txt', 'a.json', 'b.txt'].map(shown),
    );
  });

  test('a JSON file is decoded as it is marked, or refused', async () => {
    const { answer } = await start(strictly({ 't.*': 'string' }));
    const saved = (content) => ['t', { name: 'a.json', type: JSON_TYPE, content }];
    expect(await answer(saved(Buffer.from('\ufeff["é"]', 'utf16le')))).toEqual({ t: ['é'] });
    for (const content of [Buffer.from('["é"]', 'latin1'), '["a"'])
      expect(await answer(saved(content))).toEqual(refused('t', 'json'));
  });

  test('JSON is held to its limit, and leaves no temporary file', async () => {
    configure({ limits: { maxJsonBytes: 12 } });
    const { answer, folder } = await start(strictly({ m: 'object', n: 'object', f: 'file' }));
    for (const form of Object.values(FORMS)) {
      expect(await answer(['m', form('{"k":"éé"}')])).toEqual({ m: { k: 'éé' } });
      expect(await answer(['m', form('{"k":"éé1"}')])).toEqual(refused('', 'limit'));
      expect(readdirSync(folder)).toEqual([]);
    }
    const blob = FORMS['a Blob'];
    const two = ['m', 'n'].map((field) => [field, blob('{"k":"a"}')]);
    expect(await answer(...two)).toEqual(refused('', 'limit'));
    expect((await answer(['f', blob('{"k":"a long file"}')])).f.size).toBe(19);
  });

  test('stacked validators share a part', async () => {
    const First = Validate.define({
      rules: { 'm.k': 'string', 'm.n': 'required|integer' },
      defaults: { 'm.n': 1 },
      preprocessors: { 'm.k': 'strtoupper' },
    });
    const { answer } = await start(First, strictly({ 'm.k': 'string', 'm.img': 'file' }));
    for (const form of Object.values(FORMS))
      expect(await answer(['m', form('{"k":"a"}')], ['m[img]', a])).toEqual({
        m: { k: 'A', n: 1, img: shown('a.txt') },
      });
  });

  test('a scene method meets a conflict as a 422', async () => {
    class Edit extends Validate {
      rules = META;
      sceneEdit(scene) {
        scene.only(scene.getData('m') ? ['m.k', 'm.img'] : []);
      }
    }
    const { answer } = await start(new Edit().scene('edit'));
    expect(await answer(['m', '{"img":1}'], ['m[img]', a])).toEqual(refused('m.img', 'conflict'));
  });
});

test('a JSON part that is stored elsewhere is refused', async () => {
  const storage = {
    _handleFile: (_req, { stream }, done) =>
      stream.resume().on('end', () => done(null, { path: 'bucket/none', size: 2 })),
  };
  const framework = onExpress(express, () => [multer({ storage }).any()]);
  const send = await serve(framework, framework.validate(strictly(META)));
  expect((await send('/', rawForm(['m', FORMS['a Blob']('{}')]))).failed).toEqual(['m']);
});

test('a typed part that no rule declares keeps the file that koa-body made of it', async () => {
  const framework = uploadParsers['koa-body 7'];
  const handler = ({ request }) => ({ m: readFileSync(request.files.m.filepath, 'utf8') });
  const send = await serve(framework, framework.validate(strictly({ k: 'string' })), {
    folder: scratchFolder(),
    handler,
  });
  expect((await send('/', rawForm(['m', FORMS['a typed part']('{}')]))).body).toEqual({ m: '{}' });
});

test('a web FormData has JSON parts too', async () => {
  const parse = async (req, _res, next) => {
    req.body = await new Response(req, { headers: req.headers }).formData();
    next();
  };
  const framework = onExpress(express, () => [parse]);
  const send = await serve(framework, framework.validate(strictly(ROWS)));
  const [first, second] = ['{"alt":"a"}', '{"alt":"b"}'].map(FORMS['a Blob']);
  const form = rawForm(['r[0][img]', a], ['r', first], ['r[1][img]', b], ['r', second]);
  expect((await send('/', form)).body).toEqual({
    r: [
      { alt: 'a', img: shown('a.txt') },
      { alt: 'b', img: shown('b.txt') },
    ],
  });
});
