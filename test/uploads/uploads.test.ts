import { existsSync, readdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Rule, UploadedFile, Validate } from '@scenegate/core';
import { validate as validateExpress } from '@scenegate/express';
import express from 'express';
import multer from 'multer';
import { describe, expect, test } from 'vitest';
import { browserForm, multipart } from '../support/forms.js';
import { client, listen, serve } from '../support/frameworks.js';
import { jpegHeaders, png } from '../support/images.js';
import { scratchFolder } from '../support/scratch.js';
import { uploadParsers } from '../support/upload-parsers.js';

const picture = new File([png(30, 20)], 'Föto.PNG', { type: 'image/png' });
const described = { name: 'Föto.PNG', size: picture.size };

describe.each(Object.entries(uploadParsers))('%s', (name, framework) => {
  const start = async (rules, options) => {
    const folder = scratchFolder();
    return {
      folder,
      send: await serve(framework, framework.validate(rules), { folder, ...options }),
    };
  };

  test('one file, many, and one in a row', async () => {
    const { send } = await start({
      pic: [
        'required',
        'image',
        'extensions:png',
        'max:1',
        Rule.dimensions()
          .maxWidth(30)
          .ratio(3 / 2),
      ],
      'docs.*': 'mimes:png',
      'more.*': 'file',
      'rows.*.pic': 'image',
      'rows.*.sku': 'string',
    });
    const form = multipart(
      ['pic', picture],
      ['docs', picture],
      ['docs', picture],
      ['more[]', picture],
      ['rows[0][sku]', 'a'],
      ['rows[0][pic]', picture],
    );
    expect((await send('/', form)).body).toEqual({
      pic: described,
      docs: [described, described],
      more: [described],
      rows: [{ sku: 'a', pic: described }],
    });
  });

  test('a hidden input before a file, and names beyond ASCII', async () => {
    const { send } = await start({
      'u.p': 'file',
      'ps.*': 'file',
      头像: 'required|file',
      名: 'required',
    });
    const form = multipart(
      ['u[p]', ''],
      ['u[p]', picture],
      ['ps[]', ''],
      ['ps[]', picture],
      ['头像', picture],
      ['名', '李'],
    );
    expect((await send('/', form)).body).toEqual({
      u: { p: described },
      ps: [described],
      头像: described,
      名: '李',
    });
  });

  test('a rejected request leaves no file, declared or not', async () => {
    const { send, folder } = await start({ title: 'required', doc: 'file' });
    expect((await send('/', multipart(['doc', picture], ['other', picture]))).failed).toEqual([
      'title',
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('nor does a rule that throws, or a check in the handler', async () => {
    const handler = () => Validate.make({ a: 'required' }).check({});
    const throwing = await start({ doc: [() => Promise.reject(new Error('down'))] });
    const checking = await start({}, { handler, rendersErrors: true });
    for (const [{ send, folder }, status] of [
      [throwing, 599],
      [checking, 422],
    ]) {
      expect((await send('/', multipart(['doc', picture]))).status).toBe(status);
      expect(readdirSync(folder)).toEqual([]);
    }
  });

  test('an accepted file is there for the handler', async () => {
    const handler = ({ validated: { doc } }) => ({
      isThere:
        doc instanceof UploadedFile && (doc.path ? existsSync(doc.path) : doc.buffer.length > 0),
    });
    const { send } = await start({ doc: 'file' }, { handler });
    expect((await send('/', multipart(['doc', picture]))).body).toEqual({ isThere: true });
  });

  test('text sent as image/png is no image', async () => {
    const { send } = await start({ pic: 'image' });
    expect(
      (await send('/', multipart(['pic', new File(['hello'], 'a.png', { type: 'image/png' })])))
        .failed,
    ).toEqual(['pic']);
  });

  test('an optional file is checked', async () => {
    const { send } = await start({ pic: 'nullable|image' });
    expect((await send('/', browserForm(['pic', { name: 'a.txt' }]))).failed).toEqual(['pic']);
  });

  test("a rule of one's own can ask for the type", async () => {
    const { send } = await start({
      doc: [async (_, file) => (await file.detectType()) === 'image/png'],
    });
    expect((await send('/', multipart(['doc', picture]))).status).toBe(200);
    expect((await send('/', browserForm(['doc', { name: 'a.png' }]))).status).toBe(422);
  });

  test('a file input left untouched is no file', async () => {
    const form = browserForm(['pic', null]);
    expect(await (await start({ pic: 'nullable|image' })).send('/', form)).toMatchObject({
      status: 200,
      body: {},
    });
    expect((await (await start({ pic: 'required|image' })).send('/', form)).body.msg).toBe(
      'pic is required.',
    );
  });

  test('no data passes for a file, or gets another file removed', async () => {
    const { send, folder } = await start({ doc: 'required|mimes:txt' });
    const path = join(folder, 'kept.txt');
    writeFileSync(path, 'text');
    const doc = {
      originalname: 'a.txt',
      name: 'a.txt',
      size: 4,
      path,
      filepath: path,
      tempFilePath: path,
    };
    const fields = Object.entries(doc).map(([key, value]) => [`doc[${key}]`, value]);
    for (const request of [{ json: { doc, file: doc, files: { doc } } }, multipart(...fields)]) {
      expect((await send('/', request)).failed).toEqual(['doc']);
    }
    expect(existsSync(path)).toBe(true);
  });

  test.runIf(name.includes('fileupload on disk'))('a truncated upload fails', async () => {
    const { send, folder } = await start({ doc: 'file' });
    expect(
      (await send('/', multipart(['doc', new File([Buffer.alloc(3_100_000)], 'big')]))).failed,
    ).toEqual(['doc']);
    expect(readdirSync(folder)).toEqual([]);
  });
});

const fromWebForm = async (req, _res, next) => {
  req.body = await new Response(req, { headers: req.headers }).formData();
  next();
};

test.each([
  ["multer's single", multer().single('pic')],
  ["multer's fields", multer().fields([{ name: 'pic' }])],
  ['a web FormData', fromWebForm],
])('%s', async (_, parser) => {
  const app = express().post('/', parser, validateExpress({ pic: 'required|image' }), (req, res) =>
    res.json(req.validated.pic.buffer.length),
  );
  expect((await client(await listen(app))('/', multipart(['pic', picture]))).body).toBe(
    picture.size,
  );
});

const SVG = '<?xml version="1.0"?>\n<!-- logo -->\n<svg xmlns="http://www.w3.org/2000/svg"/>';

// biome-ignore format: a table
test.each([
  ['mimes:csv', 'a,b\n1,2', true], ['mimes:CSV', '\ufeffa,b', true], ['mimes:csv', 'BMI,age\n20,30', true],
  ['mimes:csv', Buffer.from('\ufeffa;b', 'utf16le'), true], ['mimes:csv', Buffer.from('é;b', 'latin1'), true],
  ['mimes:csv', png(1, 1), false], ['mimes:csv,txt', '<html><script></script>', false], ['mimes:txt', '<?php 1;', false],
  ['mimes:json', '{"a":1}', true], ['mimes:json', '{"a":', false], ['mimetypes:text/plain', 'hello', true],
  ['mimes:svg', SVG, true], ['image', SVG, false], ['image:allow_svg', SVG, true], ['mimes:xml', '<?xml version="1.0"?><a/>', true],
  ['image', 'GIF89a is how it starts', false], ['image', '', false], ['mimes:pdf', '%PDF-1.4\n', true],
  ['mimetypes:image/*', png(1, 1), true], ['mimes:jpeg', jpegHeaders(), true], ['dimensions:width=30,height=20', jpegHeaders(), true],
  ['dimensions:min_width=31', png(30, 20), false], ['dimensions:ratio=1', png(30, 20), false], ['dimensions:width=1', png(1, 1).subarray(0, 14), false],
  ['encoding:utf-8', 'é'.repeat(200_000).padStart(200_001), true], ['encoding:utf-8', Buffer.from('é'.padStart(300_000), 'latin1'), false],
  ['size:1', 'x'.repeat(1024), true], ['between:1,2', 'x'.repeat(2049), false], ['extensions:bin', '', true], ['extensions:png', png(1, 1), false],
  [Rule.file().types(['csv']).encoding('utf-8').max('1mb'), 'a,b', true], [Rule.file().image().min(1), png(1, 1), false],
])('%s, case %#', async (rule, content, passes) => {
  const result = await Validate.make({ doc: rule }).safeCheckAsync({ doc: new File([content], 'doc.BIN') });
  expect(result.success).toBe(passes);
});

test('a file too large to read whole is judged by its first bytes', async () => {
  const path = join(scratchFolder(), 'sparse');
  const size = 3 * 2 ** 30;
  writeFileSync(path, png(30, 20));
  truncateSync(path, size);
  const pic = new UploadedFile({ name: 'a.png', size, path });
  expect(await Validate.make({ pic: 'image|dimensions:width=30' }).checkAsync({ pic })).toEqual({
    pic,
  });
});
