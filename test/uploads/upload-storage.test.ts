import { createWriteStream, existsSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import koaMulter from '@koa/multer';
import express from 'express';
import fileUpload from 'express-fileupload';
import Koa from 'koa';
import { koaBody as koaBody8 } from 'koa-body';
import koaBody5 from 'koa-body5';
import { koaBody as koaBody6 } from 'koa-body6';
import { koaBody as koaBody7 } from 'koa-body7';
import multer from 'multer';
import multer1 from 'multer1';
import { describe, expect, test } from 'vitest';
import { multipart } from '../support/forms.js';
import { onExpress, onKoa, serve } from '../support/frameworks.js';
import { png } from '../support/images.js';
import { scratchFolder } from '../support/scratch.js';

const picture = png(30, 20);
const EXPLAINED = {
  thrown: 'ValidateRuntimeException',
  message: expect.stringContaining('stores files elsewhere'),
};

async function upload(framework, rules, content = picture) {
  const send = await serve(framework, framework.validate(rules));
  return send('/', multipart(['doc', new File([content], 'a.png')]));
}

/** A picture that the server had long before the request. */
function localFile() {
  const destination = scratchFolder();
  const path = join(destination, 'logo.png');
  writeFileSync(path, picture);
  utimesSync(path, new Date(2020, 0), new Date(2020, 0));
  return { destination, filename: 'logo.png', path };
}

describe.each([
  ['multer 1', (storage) => onExpress(express, () => [multer1({ storage }).any()])],
  ['multer 2', (storage) => onExpress(express, () => [multer({ storage }).any()])],
  ['@koa/multer', (storage) => onKoa(Koa, () => [koaMulter({ storage }).any()])],
])('a storage engine of %s', (_, using) => {
  const engine = (store) =>
    using({
      _handleFile: (_req, file, done) => store(file.stream).then((info) => done(null, info), done),
      _removeFile: (_req, _file, done) => done(null),
    });
  const elsewhere = (info) =>
    engine(async (stream) => ({ size: (await buffer(stream)).length, ...info }));

  test('gets no local file removed, whatever it reports', async () => {
    const old = localFile();
    const recent = localFile();
    writeFileSync(recent.path, 'written since');
    for (const info of [{ path: old.path }, old, recent, { ...recent, size: undefined }]) {
      expect((await upload(elsewhere(info), { title: 'required' })).status).toBe(422);
      expect(existsSync(info.path)).toBe(true);
    }
  });

  test('is told why content cannot be read, and no other file is read in its place', async () => {
    const missing = { destination: 'bucket', filename: 'a', path: join('bucket', 'a') };
    for (const info of [{}, { path: 'bucket/a' }, missing, { path: localFile().path }]) {
      expect((await upload(elsewhere(info), { doc: 'image' })).body).toEqual(EXPLAINED);
      expect((await upload(elsewhere(info), { doc: 'extensions:png|max:1' })).status).toBe(200);
    }
  });

  test('that writes on this disk has its file read', async () => {
    const path = join(scratchFolder(), 'stored');
    const local = engine(async (stream) => {
      const output = createWriteStream(path);
      await pipeline(stream, output);
      return { path, size: output.bytesWritten };
    });
    expect((await upload(local, { doc: 'image' })).status).toBe(200);
  });

  test.each(['max:1', 'between:0,1', 'size:0', 'min:0'])(
    'that reports no size never passes %s',
    async (rule) => {
      for (const size of [undefined, null, 0]) {
        const { failed } = await upload(elsewhere({ size }), { doc: rule }, Buffer.alloc(500_000));
        expect(failed).toEqual(['doc']);
      }
    },
  );
});

describe.each([
  [5, koaBody5],
  [6, koaBody6],
  [7, koaBody7],
  [8, koaBody8],
])('a fileWriteStreamHandler under koa-body %i', (_, koaBody) => {
  const using = (formidable) => onKoa(Koa, () => [koaBody({ multipart: true, formidable })]);
  const fileWriteStreamHandler = () => new Writable({ write: (_chunk, _encoding, done) => done() });

  test('is told why content cannot be read', async () => {
    expect((await upload(using({ fileWriteStreamHandler }), { doc: 'image' })).body).toEqual(
      EXPLAINED,
    );
  });

  test('gets no local file removed', async () => {
    const { destination, filename, path } = localFile();
    const parser = using({
      fileWriteStreamHandler,
      uploadDir: destination,
      filename: () => filename,
    });
    expect((await upload(parser, { title: 'required' })).status).toBe(422);
    expect(existsSync(path)).toBe(true);
  });
});

test('the file of an unknown parser is not taken for absent', async () => {
  const parser = onExpress(express, () => [
    async (req, _res, next) => {
      const file = (await new Response(req, { headers: req.headers }).formData()).get('doc');
      req.files = { doc: { filename: file.name, data: Buffer.from(await file.arrayBuffer()) } };
      next();
    },
  ]);
  expect((await upload(parser, { doc: 'nullable|image' }, 'text')).failed).toEqual(['doc']);
  expect((await upload(parser, { doc: 'nullable|image|max:1' })).body).toEqual({
    doc: { name: 'a.png', size: picture.length },
  });
});

test.each(['truncated', 'size', 'name', 'data', 'tempFilePath', 'mv'])(
  'a nested name that overwrites the "%s" of a file gets a 422',
  async (member) => {
    const parser = onExpress(express, () => [fileUpload({ parseNested: true })]);
    const send = await serve(parser, parser.validate({ doc: 'extensions:png|image|max:1' }));
    const file = new File([picture], 'a.png');
    const big = new File([picture, Buffer.alloc(5000)], 'a.png');
    expect((await send('/', multipart(['doc', big], [`doc[${member}]`, file]))).status).toBe(422);
  },
);
