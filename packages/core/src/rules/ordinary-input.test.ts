import { describe, expect, test } from 'vitest';
import { configure, Validate } from '../index.js';

const check = (rules, data) => new (Validate.define({ rules }))().safeCheck(data);
const passes = (x, value) => check({ x }, { x: value }).success;

describe.each([false, true])('a long fraction, with codegen %s', (codegen) => {
  const [ABOVE, BELOW] = ['1.00000000000000000001', '0.99999999999999999999'];

  test.each([
    '59.913868800000003',
    '-0.1000000000000000055511',
    '1.2345678901234567891e2',
    '1e-999',
  ])('%s is the nearest number', (x) => {
    configure({ codegen });
    expect(check({ x: 'numeric|between:-90,180' }, { x }).data).toEqual({ x: JSON.parse(x) });
  });

  test('a whole number must still be exact, and a strict one no text', () => {
    configure({ codegen });
    expect(
      ['9007199254740993', '9007199254740993.0', '1e999'].filter((x) => passes('numeric', x)),
    ).toEqual([]);
    expect([passes('integer', ABOVE), passes('numeric:strict', ABOVE)]).toEqual([false, false]);
  });

  // biome-ignore format: a table
  test.each([
    ...'gt:1 lt:1 min:1 max:1 size:1 in:1 not_in:1 multiple_of:1 decimal:0 gt:b lt:b same:b different:b size:b in_array:c.*'
      .split(' ').map((rule) => ({ a: `numeric|${rule}` })),
    { d: 'required_if:b,1' }, { c: 'list|contains:1' }, { c: 'list|doesnt_contain:1' }, { c: 'list|not_in:1' }, { c: 'list|distinct' },
  ])('is judged by %j as its JSON is', (own) => {
    configure({ codegen });
    const rules = { a: 'numeric', b: 'numeric', 'c.*': 'numeric', ...own };
    const outcome = (a, b) => check(rules, { a, b, c: [a, b] }).data;
    expect(outcome(ABOVE, BELOW)).toEqual(outcome(1, 1));
    expect(outcome(BELOW, ABOVE)).toEqual(outcome(1, 1));
  });
});

// biome-ignore format: a table
test.each([
  ...[...'^[]@|{}`'].map((mark) => `https://kim:a${mark}b@example.org/`), 'postgres://kim:p^ss@db:5432/app', 'https://@example.org',
  'https://col·legi.cat', 'https://example。org', 'https://例え．テスト', 'https://ア・イ.jp', 'https://ex%61mple.org', 'https://example.org:/a',
  'https://نامه\u200cای.example',
])('url takes %s, as a browser does', (url) => {
  expect(new URL(url).hostname).not.toBe('');
  expect(passes('url', url)).toBe(true);
});

// biome-ignore format: a table
test.each([
  'https://example.org\\@example.com', 'https://kim:a b@example.org', 'https://kim:a"b@example.org', 'https://kim:50%@example.org',
  'https://example。。org', 'https://exam\u00adple.org', 'https://example.org／a', 'https://a%2Fb.org', 'https://example.org::',
])('url refuses %s', (url) => {
  expect(passes('url', url)).toBe(false);
});

test.each(['email', 'email:rfc', 'email:filter'])(
  '%s takes an IPv6 address as it takes an IPv4 one',
  (rule) => {
    const right = [
      'kim@[192.0.2.1]',
      'kim@[IPv6:2001:db8::1]',
      'kim@[ipv6:::1]',
      'kim@[IPv6:::ffff:192.0.2.1]',
    ];
    expect(right.filter((address) => !passes(rule, address))).toEqual([]);
    expect(
      ['kim@[IPv6:2001:db8:::1]', 'kim@[IPv6:]', 'kim@IPv6:::1'].filter((address) =>
        passes(rule, address),
      ),
    ).toEqual([]);
  },
);
