import fc from 'fast-check';
import { expect, test } from 'vitest';
import { configure, Validate } from '../../index.js';
import '../../kit.test-support.js';
import { Gate } from '../gate.js';
import { StackEntry } from '../stack/entry.js';

const Order = Validate.define({
  rules: {
    id: 'integer',
    gift: 'boolean',
    note: 'string',
    'tags.*': 'string',
    ids: 'list:comma',
    codes: 'list',
    'flags.*': 'boolean',
    'ship.city': 'string',
  },
  preprocessors: { codes: 'trim' },
});

const NAMES =
  'id gift note tags ids codes flags ship ship.city tags[] x 0 __proto__ toString'.split(' ');
const text = fc.constantFrom('', ' ', '7', ' on ', 'on', 'FALSE', 'a,b', 'a\r\nb', '{"city":"x"}');
const fieldsOf = (value) =>
  fc
    .array(fc.tuple(fc.constantFrom(...NAMES, ''), value), { maxLength: 3 })
    .map(Object.fromEntries);
const texts = fc.oneof(
  fc.constant(undefined),
  { arbitrary: fieldsOf(text), weight: 6 },
  fieldsOf(
    fc.oneof(text, fc.array(text, { maxLength: 3 }), fc.constant(Object.assign(['a'], { b: 'c' }))),
  ),
);
const request = fc.record({
  query: texts,
  path: texts,
  body: fc.oneof(texts, fieldsOf(fc.jsonValue({ maxDepth: 2 })), fc.constantFrom(null, '', [1])),
  type: fc.constantFrom(
    undefined,
    'application/json',
    'application/json; charset=utf-8',
    'Application/X-WWW-Form-Urlencoded',
    'multipart/form-data; boundary=x',
  ),
});
const options = fc.record({
  trim: fc.boolean(),
  in: fc.shuffledSubarray(['query', 'body', 'path'], { minLength: 1 }),
});

test.each([false, true])(
  'a plain request holds what the general reader finds in it (codegen: %s)',
  (codegen) => {
    configure({ codegen });
    let plains = 0;
    const agrees = fc.property(request, options, (sent, own) => {
      const { setup } = new Gate(Order, undefined, own);
      const exchange = {
        context: {},
        headers: { 'content-type': sent.type },
        read: (source) => sent[source],
        uploads: () => [],
      };
      const plain = setup.plain.read(exchange);
      if (!plain) return;
      plains++;
      const general = new StackEntry(setup, exchange, []).readRequest().read(setup.site.nearest);
      expect(Object.entries(plain.data)).toEqual(Object.entries(general));
      expect(plain.data).not.toBe(sent.body ?? null);
    });
    fc.assert(agrees, { seed: 20261220, numRuns: 3000 });
    expect(plains).toBeGreaterThan(600);
  },
);
