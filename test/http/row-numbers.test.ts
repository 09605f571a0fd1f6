import { Validate } from '@scenegate/core';
import express from 'express';
import Koa from 'koa';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { formParsers } from '../support/form-parsers.js';
import { multipart } from '../support/forms.js';
import { onExpress, onKoa, serve } from '../support/frameworks.js';
import { koaBodies } from '../support/upload-parsers.js';

const strictly = (rules) => Validate.define({ rules });
const Rows = strictly({ 'r.*.n': 'integer' });
const SENT = 'r[1][n]=5&r[2][n]=x';

// These parsers close the gaps, and keep no copy of what was sent.
const LOSES_NUMBERS = /^form (?:Express \d, qs|.*koa-body)|^multipart koa-body 6/;

// biome-ignore format: a table
const TABLE = [
  [{ 'r.*.n': 'integer' }, SENT, 'r.2.n'],
  [{ 'r.*.n': 'required', 'r.*.m': 'string' }, 'r[0][n]=1&r[7][m]=x', 'r.7.n'],
  [{ 't.*': 'integer' }, 't[3]=x&t[5]=1', 't.3'],
  [{ 'r.*.s.*': 'integer' }, 'r[2][s][0]=1&r[4][s][1]=1&r[4][s][6]=x', 'r.4.s.6'],
  [{ 'r.*': strictly({ n: 'integer' }) }, SENT, 'r.2.n'],
  [{ at: 'list', 'at.0': 'integer', 'at.1': 'integer' }, 'at[1]=1&at[2]=x', 'at.2'],
  [{ q: 'object', 'q.*': 'integer' }, 'q[a]=1&q[4711]=x', 'q.4711'],
];

const cases = formParsers.flatMap(({ name, framework, sources }) =>
  sources.map((source) => ({ title: `${source} ${name}`, framework, source })),
);

describe.each(cases.filter(({ title }) => !LOSES_NUMBERS.test(title)))('$title', (one) => {
  const { framework, source } = one;
  const submit = async (guards, text, headers = {}) => {
    const send = await serve(framework, guards);
    if (source === 'query') return send(`/?${text}`, { headers });
    const body = source === 'form' ? { form: text } : multipart(...new URLSearchParams(text));
    return send('/', { ...body, headers });
  };

  test('an error has the number that its row was sent with', async () => {
    for (const [rules, text, field] of TABLE) {
      const { body } = await submit(
        framework.validate(strictly(rules), { format: 'problem' }),
        text,
      );
      const pointer = `#/${field.replaceAll('.', '/')}`;
      expect(body.errors, text).toMatchObject([{ field, pointer }]);
      expect(body.detail).toContain(`${field} `);
    }
  });

  test('so has that of a schema, and each field that a message names', async () => {
    const Schema = strictly({ 'r.*': z.object({ n: z.literal('5') }) });
    expect((await submit(framework.validate(Schema), SENT)).failed).toEqual(['r.2.n']);
    const Pairs = Validate.define({
      rules: { 'r.*.n': 'same:r.*.m', 'r.*.m': 'string' },
      messages: { 'r.*.n.same': ':other :index :position {:r.*.m}' },
    });
    const { body } = await submit(framework.validate(Pairs), 'r[4][n]=a&r[4][m]=b');
    expect(body.msg).toBe('r.4.m 4 1 b');
  });

  test('a dry run takes the same names', async () => {
    const guard = framework.validate(Rows, { precognition: true });
    const only = (name) =>
      submit(guard, SENT, { precognition: 'true', 'precognition-validate-only': name });
    expect(Object.keys((await only('r.2.n')).body.errors)).toEqual(['r.2.n']);
    expect((await only('r.1.n')).status).toBe(204);
  });

  test('and so do stacked validators, wherever they look', async () => {
    const First = Validate.define({
      rules: { 'r.*.n': 'string' },
      preprocessors: { 'r.*.n': 'strtoupper' },
    });
    const stacks = [
      [framework.validate(First), framework.validate(Rows)],
      [framework.validate(First), framework.validate(Rows, { in: 'cookie' })],
      [framework.validate(Rows, { in: 'cookie' }), framework.validate(First)],
    ];
    for (const guards of stacks) expect((await submit(guards, SENT)).failed).toEqual(['r.2.n']);
  });
});

test("Express's extended forms have their numbers, if the parser keeps the raw body", async () => {
  const verify = (req, _res, bytes) => Object.assign(req, { rawBody: bytes });
  const framework = onExpress(express, () => [express.urlencoded({ extended: true, verify })]);
  const send = await serve(framework, framework.validate(Rows));
  expect((await send('/', { form: SENT })).failed).toEqual(['r.2.n']);
});

test.each(Object.entries(koaBodies))(
  'so have those of %s, with includeUnparsed',
  async (_, koaBody) => {
    const framework = onKoa(Koa, () => [koaBody({ includeUnparsed: true })]);
    const send = await serve(framework, framework.validate(Rows));
    expect((await send('/', { form: SENT })).failed).toEqual(['r.2.n']);
  },
);
