// Both adapters, which must see the settings and classes of the core that the application imports.
import assert from 'node:assert/strict';
import { tmpdir } from 'node:os';
import { configure, UploadedFile } from '@scenegate/core';
import { validate } from '@scenegate/express';
import { validate as validateKoa } from '@scenegate/koa';
import express from 'express';
import Koa from 'koa';
import multer from 'multer';
import { pixel } from './files.js';
import { ask } from './serve.js';

export async function run() {
  configure({ rules: { shouted: (_, value) => value === String(value).toUpperCase() } });
  const rules = { word: 'required|string|shouted' } as const;
  const app = express().get('/', validate(rules), (req, res) => {
    res.send(req.validated.word satisfies string);
  });
  const koa = new Koa().use(validateKoa(rules)).use((context) => {
    context.body = context.validated.word satisfies string;
  });
  for (const listener of [app, koa.callback()]) {
    assert.equal(await ask(listener, '/?word=HEY'), '200 HEY');
    assert.match(await ask(listener, '/?word=hey'), /^422 /);
  }

  for (const options of [{}, { dest: tmpdir() }]) {
    const parse = multer(options).single('photo');
    const upload = express().post('/', parse, validate({ photo: 'required|image' }), (req, res) => {
      res.json(req.validated.photo instanceof UploadedFile);
    });
    const body = new FormData();
    body.set('photo', pixel());
    assert.equal(await ask(upload, '/', { method: 'POST', body }), '200 true');
  }
}
