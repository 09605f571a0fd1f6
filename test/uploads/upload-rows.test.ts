import { describe, expect, test } from 'vitest';
import { browserForm } from '../support/forms.js';
import { serve } from '../support/frameworks.js';
import { scratchFolder } from '../support/scratch.js';
import { uploadParsers } from '../support/upload-parsers.js';

describe.each(Object.entries(uploadParsers))('rows 0, 2 and 3 under %s', (name, framework) => {
  const start = (rules) => serve(framework, framework.validate(rules), { folder: scratchFolder() });
  const rules = { r: 'list', 'r.*.n': 'required', 'r.*.f': 'nullable|file' };
  const file = { name: 'a.txt', size: 4 };
  const rows = [{ n: 'a' }, { n: 'c', f: file }, { n: 'd' }];
  const fields = [
    ['r[0][n]', 'a'],
    ['r[2][n]', 'c'],
    ['r[2][f]', file],
    ['r[3][n]', 'd'],
  ];

  test('a file from a browser stays with its row', async () => {
    const form = browserForm(['r[0][f]', null], ...fields, ['r[3][f]', null]);
    expect((await (await start(rules))('/', form)).body).toEqual({ r: rows });
  });

  test.each([
    [['a', 'b'], [1]],
    [
      ['a', 'b', 'c', 'd'],
      [1, 3],
    ],
    [['a', 'b'], [2]],
    [['a'], [0, 1, 2]],
  ])('rows %j with no gap keep the files in %j', async (names, withFile) => {
    const form = browserForm(
      ...names.map((n, at) => [`r[${at}][n]`, n]),
      ...withFile.map((at) => [`r[${at}][f]`, file]),
    );
    const r = names.map((n) => ({ n }));
    for (const at of withFile) r[at] = { ...r[at], f: file };
    expect((await (await start({ ...rules, 'r.*.n': 'string' }))('/', form)).body).toEqual({ r });
  });

  test('a file after a gap stays with its row, or is refused where the parser lost it', async () => {
    const form = browserForm(['r[0][n]', 'a'], ['r[3][n]', 'c'], ['r[3][f]', file]);
    const { body, failed } = await (await start(rules))('/', form);
    if (name.includes('koa-body 6')) expect(failed).toContainEqual(expect.stringMatching(/\.f$/));
    else expect(body).toEqual({ r: rows.slice(0, 2) });
  });

  test('so does a file in a row of a row', async () => {
    const send = await start({
      r: 'list',
      'r.*.s': 'list',
      'r.*.s.*.n': 'required',
      'r.*.s.*.f': 'file',
    });
    const form = browserForm(
      ['r[2][s][1][n]', 'a'],
      ['r[2][s][1][f]', null],
      ['r[2][s][4][n]', 'b'],
      ['r[2][s][4][f]', file],
    );
    expect((await send('/', form)).body).toEqual({
      r: [{ s: [{ n: 'a' }, { n: 'b', f: file }] }],
    });
  });
});
