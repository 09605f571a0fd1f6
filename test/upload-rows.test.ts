import { describe, expect, test } from 'vitest';
import { browserForm } from './support/forms.js';
import { serve } from './support/frameworks.js';
import { scratchFolder } from './support/scratch.js';
import { uploadParsers } from './support/upload-parsers.js';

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

  test('a lone file stays with its row, or is refused where the parser lost it', async () => {
    const { body, failed } = await (await start(rules))('/', browserForm(...fields));
    if (name.includes('koa-body 6')) expect(failed).toEqual(['r.2.f']);
    else expect(body).toEqual({ r: rows });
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
