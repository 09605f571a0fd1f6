import { configure, Validate } from '@scenegate/core';
import { afterEach, describe, expect, test } from 'vitest';
import { formParsers } from '../support/form-parsers.js';
import { multipart } from '../support/forms.js';
import { serve } from '../support/frameworks.js';

class Address extends Validate {
  rules = { city: 'required|string', lift: 'boolean' };
}
class Card extends Validate {
  rules = { save: 'boolean', 'holder.name': 'string' };
}
const Payment = Validate.union('method', { card: Card, post: Address });

class Tagged extends Validate {
  rules = { title: 'string', tags: 'array' };
}
const Entry = Validate.union('type', { post: Tagged, page: Tagged });

/** A 422 for these fields, or for any if none is given. */
const refused = (...fields) => ({ refused: fields });
const many = Array.from({ length: 120 }, (_, at) => String(at));

// Parsers that have lost what a row sent, as docs/reference/http.md says. They must give a 422.
const QS_WITHOUT_DOTS =
  /^query (?:Express 4, (?!query)|.*'extended')|^form .*qs|^multipart koa-body 6/;
const QS = new RegExp(`${QS_WITHOUT_DOTS.source}|^form koa`, 'i');
const PARSE_NESTED = /^multipart .*express-fileupload in memory/;
const NESTS_DOTS = new RegExp(`^form koa|${PARSE_NESTED.source}`, 'i');

// biome-ignore format: a table
const TABLE = [
  [{ t: 'array|in:a,b' }, 't=a', { t: ['a'] }],
  [{ t: 'array|in:a,b' }, 't=a&t=c', refused('t')],
  [{ t: 'list' }, 't[]=a', { t: ['a'] }],
  [{ t: 'list' }, many.map((at) => `t=${at}`).join('&'), { t: many }],
  [{ t: 'list' }, many.map((at) => `t[]=${at}`).join('&'), { t: many }],
  [{ t: 'list' }, 't[1]=b&t[0]=a', { t: ['a', 'b'] }],
  [{ t: 'list' }, 't=a,b', { t: ['a,b'] }],
  [{ t: 'list:comma' }, 't=a', { t: ['a'] }],
  [{ t: 'list:comma' }, 't=a,b&t=c', { t: ['a', 'b', 'c'] }],
  [{ t: 'list:comma', 't.*': 'boolean' }, 't=on,off', { t: [true, false] }],
  [{ t: 'list:comma', 't.*': 'integer' }, 't=1,x', refused('t.1')],
  [{ t: 'list:comma|max:2' }, 't=a,b,c', refused('t')],
  [{ t: 'nullable|list:comma' }, 't=', { t: null }],
  [{ 'f.t': 'list:comma' }, 'f[t]=a,b', { f: { t: ['a', 'b'] } }],
  [{ 'a.n': 'required' }, 'a.n=1', { a: { n: '1' } }],
  [{ 'a.n': 'required', 'a.m': 'required' }, 'a.n=1&a[m]=2', { a: { n: '1', m: '2' } }],
  [{ 'a.b.n': 'boolean' }, 'a.b.n=on', { a: { b: { n: true } } }],
  [{ 'a.b.n': 'required' }, 'a.b[n]=1', { a: { b: { n: '1' } } }],
  [{ 'a.t': 'list' }, 'a.t=1&a.t=2', { a: { t: ['1', '2'] } }],
  [{ 'a.t': 'list' }, 'a.t[]=1', { a: { t: ['1'] } }],
  [{ 'a.*.n': 'required' }, 'a.0.n=1&a.1.n=2', { a: [{ n: '1' }, { n: '2' }] }],
  [{ 'a.*.n': 'required' }, 'a[0].n=1&a[1].n=2', { a: [{ n: '1' }, { n: '2' }] }, QS_WITHOUT_DOTS],
  [{ '*.n': 'integer' }, 'a.n=x', refused('a.n')],
  [{ 'a\\.b': 'required' }, 'a.b=1', { 'a.b': '1' }, NESTS_DOTS],
  [{ 'a.*': 'string' }, 'a[x.y]=1', { a: { 'x.y': '1' } }, PARSE_NESTED],
  [{ 'a.*.n': 'required' }, 'a[][n]=1', { a: [{ n: '1' }] }],
  [{ 'a.*.n': 'required' }, 'a[][n]=1&a[][n]=2', { a: [{ n: '1' }, { n: '2' }] }],
  [{ 'a.*.n': 'required', 'a.*.m': 'string' }, 'a[][n]=1&a[][m]=x&a[][n]=2&a[][m]=y', { a: [{ n: '1', m: 'x' }, { n: '2', m: 'y' }] }],
  [{ 'a.*.n': 'string', 'a.*.s.w': 'string', 'a.*.s.h': 'string' }, 'a[][n]=1&a[][s][w]=2&a[][s][h]=3&a[][n]=4&a[][s][w]=5&a[][s][h]=6', { a: [{ n: '1', s: { w: '2', h: '3' } }, { n: '4', s: { w: '5', h: '6' } }] }, QS],
  [{ 'a.*.n': 'string', 'a.*.d': 'boolean' }, 'a[][n]=x&a[][d]=false&a[][n]=y&a[][d]=true', { a: [{ n: 'x', d: false }, { n: 'y', d: true }] }],
  [{ 'a.*.n': 'string', 'a.*.t': 'string' }, 'a[][n]=1&a[][t][]=x&a[][n]=2&a[][t][]=y', { a: [{ n: '1', t: 'x' }, { n: '2', t: 'y' }] }],
  [{ 'a.*.o.t': 'required' }, 'a[0][o][t][]=1&a[0][o][t][]=2', { a: [{ o: { t: ['1', '2'] } }] }],
  [{ 'a.*.o.t': 'required|max:1' }, 'a[0][o][t][]=1&a[0][o][t][]=2', refused('a.0.o.t')],
  [{ 'a.*.o.t': 'string' }, 'a[0][o][t]=1&a[0][o][t]=2', refused('a.0.o.t')],
  [{ 'a.*.t': 'required' }, 'a[0][t][]=1&a[0][t][]=2&a[0][u][]=1&a[0][u][]=2', { a: [{ t: ['1', '2'] }] }],
  [{ 'a.*.n': 'required', 'a.*.o.t': 'required' }, 'a[][n]=x&a[][o][t][]=1&a[][o][t][]=2', { a: [{ n: 'x', o: { t: ['1', '2'] } }] }],
  [{ 'a.*': Entry }, 'a[][type]=post&a[][tags][]=x&a[][tags][]=y&a[][type]=page', refused()],
  [{ 'a.*': Entry }, 'a[][type]=post&a[][title]=x&a[][type]=page&a[][title]=y', { a: [{ type: 'post', title: 'x' }, { type: 'page', title: 'y' }] }],
  [{ 'a.*.n': 'required|string', 'a.*.m': 'string' }, 'a[][n]=1&a[][n]=2&a[][m]=y', refused()],
  [{ 'a.*.t': 'list' }, 'a[0][t][]=1&a[0][t][]=2', { a: [{ t: ['1', '2'] }] }],
  [{ ship: Address }, 'ship.city=a&ship.lift=on', { ship: { city: 'a', lift: true } }],
  [{ 'stops.*': Address }, 'stops[0][city]=a&stops[0][lift]=off', { stops: [{ city: 'a', lift: false }] }],
  [Payment, 'method=card&save=on&holder.name=a', { method: 'card', save: true, holder: { name: 'a' } }],
  [Payment, 'method[toString]=card', refused('method')],
  [Payment, 'method[0][toString]=card', refused('method')],
  [{ pay: Payment }, 'pay[method]=card&pay[save]=on', { pay: { method: 'card', save: true } }],
  [{ pay: Payment }, 'pay[method][toString]=card&pay[save]=on', refused('pay.method')],
  [{ 'a.n': 'required|integer', 'b.n': 'required' }, 'a[__proto__][n]=x&a[constructor][prototype][n]=x&b[m]=1', refused('a.n', 'b.n')],
];

function submit(send, source, text) {
  if (source === 'query') return send(`/?${text}`);
  return send('/', source === 'form' ? { form: text } : multipart(...new URLSearchParams(text)));
}

afterEach(() => configure({ limits: undefined }));

describe.each(formParsers)('$name', ({ name, framework, sources }) => {
  const guards = TABLE.map(([target]) => framework.validate(target));

  test.each(sources)('a %s gives the results of the table', async (source) => {
    let row = 0;
    const send = await serve(framework, (...args) => guards[row](...args));
    for (; row < TABLE.length; row++) {
      const [, text, usual, losers] = TABLE[row];
      const expected = losers?.test(`${source} ${name}`) ? refused() : usual;
      const { status, body, failed } = await submit(send, source, text);
      const fields = expected.refused?.length === 0 ? [] : failed;
      expect.soft(status === 422 ? refused(...fields) : body, text).toEqual(expected);
    }
  });

  test('brackets nest when there is no depth limit', async () => {
    configure({ limits: { maxDepth: Number.POSITIVE_INFINITY } });
    const send = await serve(framework, framework.validate({ 's.word': 'required' }));
    for (const source of sources)
      expect((await submit(send, source, 's[word]=a')).body).toEqual({ s: { word: 'a' } });
  });

  test.runIf(sources.includes('multipart'))('a multipart field may hold JSON', async () => {
    const rules = { 'meta.title': 'required|string', 'stops.*': Address, note: 'string' };
    const send = await serve(framework, framework.validate(rules, { trim: true }));
    const meta = ['meta', '{"title":" a ","x":1}'];
    const stop = ['stops', '{"city":"b"}'];
    const answer = async (...fields) => (await send('/', multipart(...fields))).body;
    const expected = { meta: { title: 'a' }, stops: [{ city: 'b' }] };
    expect(await answer(meta, stop, ['note', '{}'])).toEqual({ ...expected, note: '{}' });
    expect(await answer(meta, ['stops', '[{"city":"b"}]'])).toEqual(expected);
    expect((await answer(meta, stop, stop)).stops).toHaveLength(2);
    for (const text of ['{"title":', '{"title":1}', '{"__proto__":{"title":"a"}}'])
      expect((await answer(['meta', text])).code, text).toBe(422);
  });
});
