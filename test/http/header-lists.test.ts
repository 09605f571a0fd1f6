import { expect, test } from 'vitest';
import { frameworks, serve } from '../support/frameworks.js';

const DATE = 'Sun, 06 Nov 1994 08:49:37 GMT';

test.each([
  [{ t: 'list:comma' }, 'a, ,b,', ['a', 'b']],
  [{ t: 'present|list:comma' }, ',', []],
  [{ t: 'list' }, '1,2', ['1', '2']],
  [{ 't.*': 'boolean' }, 'true,\tfalse', [true, false]],
  [{ t: 'list' }, 'W/"a,b", "c\\",d"', ['W/"a,b"', '"c\\",d"']],
  [{ t: 'list' }, '5",6", "a,b', ['5"', '6"', '"a', 'b']],
  [{ t: 'list' }, `${DATE}, ${DATE}`, [DATE, DATE]],
  [{ t: 'list' }, 'Mon, Tue', ['Mon', 'Tue']],
  [{ t: 'list', 't.*': 'json' }, '[1,2]', ['[1,2]']],
  [{ t: 'string' }, 'a, b', 'a, b'],
])('%j reads the header %s', async (rules, t, expected) => {
  const framework = frameworks['Koa 2, koa-body'];
  const send = await serve(framework, framework.validate(rules, { in: 'header' }));
  expect((await send('/', { headers: { t } })).body).toEqual({ t: expected });
});
