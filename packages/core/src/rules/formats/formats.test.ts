import { getAllTimezones } from 'countries-and-timezones';
import fc from 'fast-check';
import validator from 'validator';
import { describe, expect, test } from 'vitest';
import { configure } from '../../index.js';
import { failures, make } from '../../kit.test-support.js';
import { isRfcAddress, isUsualAddress } from './email.js';
import { usualUrlTest } from './url.js';
import { parseUrl } from './url-syntax.js';

const passes = (rule, value, dialect = 'w7') =>
  failures({ a: rule }, { a: value }, { dialect }).length === 0;
const verdicts = (rule, value) =>
  ['w7', 'strict', 'laravel'].map((one) => passes(rule, value, one));

/** Texts of a pattern, many with one character changed, added or dropped. */
const near = (pattern) =>
  fc
    .tuple(
      fc.stringMatching(pattern),
      fc.nat(80),
      fc.nat(1),
      fc.constantFrom('', ...'09afgFUxX:.-#%@/\\[ \néſ'),
    )
    .map(([text, at, cut, put]) =>
      at > text.length ? text : text.slice(0, at) + put + text.slice(at + cut),
    )
    .filter((text) => text.trim() !== '');

describe('url', () => {
  // biome-ignore format: a table
  test.each([
    '/css?family=A|B', '/wiki/भारत', '/a–b', '/#/list?ids[]=1', '/a[1]', '/?q={a}^`', '/😀', '/?off=50%', '/#a#b',
  ])('%s is what a browser sends', (rest) => {
    expect(verdicts('url', `https://example.org${rest}`)).toEqual([true, true, false]);
  });

  test.each(['a.org:99999', '999.999.999.999', '1.2.3.4.5', 'a.0x100000000', 'xn--a.org'])(
    'no browser opens %s',
    (host) => {
      expect(verdicts('url', `http://${host}/`)).toEqual([false, false, true]);
    },
  );

  // biome-ignore format: a table
  test.each([
    'http://a.org/a b', 'http://a.org/\r\nb', 'http://a.org/?"', 'http://a.org/#<b>', 'http://a.org/\u2028', 'http://a.org/\x85',
    'http://a.org\\@b.org', 'http://a.org/\\b', 'http://a.org/%zz', 'http:///a.org', 'javascript://a.org/%0Aa',
  ])('%j fails in every dialect', (text) => {
    expect(verdicts('url', text)).toEqual([false, false, false]);
  });

  test('the usual ones pass the general test of every dialect', () => {
    const isUsual = usualUrlTest([]);
    const texts = near(
      /^https?:\/\/(xn--)?[a-cX0-9.-]{1,5}\.(org|de|0xa|1)(:[0-9]{1,5})?(\/[ -~]{0,4}(%2f)?)?$/,
    );
    let taken = 0;
    fc.assert(
      fc.property(texts, (text) => {
        if (!isUsual(text)) return;
        expect([parseUrl(text, true), parseUrl(text, false)]).not.toContain(undefined);
        taken++;
      }),
      { numRuns: 5000 },
    );
    expect(taken).toBeGreaterThan(200);
  });

  test('listed schemes hold for usual addresses', () => {
    configure({ codegen: true });
    const rules = ['url:https', 'url:ftp', 'url:HTTP,ftp'];
    expect(rules.map((rule) => passes(rule, 'http://a.org'))).toEqual([false, false, true]);
  });
});

describe('email', () => {
  // biome-ignore format: a table
  test.each([
    '\u200bkim@a.org', 'ki\u00adm@a.org', 'kim\u202e@a.org', '\u3164@a.org', 'kim@a\ufe0f.org', '\u2800@a.org',
    '"a\u00a0b"@a.org', 'kim@10.1.2.3',
  ])('%j passes only for Laravel', (text) => {
    expect(verdicts('email', text)).toEqual([false, false, true]);
    expect(verdicts('email:rfc', text)).toEqual([false, false, true]);
  });

  test('the usual ones pass the library', () => {
    let taken = 0;
    fc.assert(
      fc.property(near(/^[a-cZ0_+.-]{1,5}@[aZ09_.-]{1,5}\.(ab|a|xn|1a|COM)$/), (text) => {
        if (!isUsualAddress(text)) return;
        expect(isRfcAddress(text)).toBe(true);
        taken++;
      }),
      { numRuns: 10_000 },
    );
    expect(taken).toBeGreaterThan(200);
  });
});

const UUID = /^[0-9a-fA-F]{8}-[0-9a-f]{4}-[47][0-9a-f]{3}-[7-9abBe][0-9a-f]{3}-[0-9a-f]{12}$/;
const IPV4 = /^(([01]?[0-9]|1[0-9]{2}|2[45][0-9])\.){3}[0-9]{1,2}$/;
const IPV6 = /^(([0-9a-fA-F]{1,4}:){6,7}|(::)?([0-9a-f]{1,4}::?){0,7})([0-9a-f]{1,4}|1\.2\.3\.4)?$/;
const ID_CARD = /^[1-6][0-5][0-9]{4}(19|20|09|29)?[019][0-9](0[0-9]|12)[0-3][019][0-9]{3}[0-9xX]?$/;
const isIp = (version) => (text) => !text.includes('%') && validator.isIP(text, version);

// biome-ignore format: a table
test.each([
  ['uuid', UUID, (text) => validator.isUUID(text, 'loose')],
  ['uuid:4', UUID, (text) => validator.isUUID(text, 'loose') && /^.{14}4.{4}[89a-d]/i.test(text)],
  ['ulid', /^[0-8][0-9A-HJKMNP-Za-h]{25}$/, validator.isULID],
  ['ipv4', IPV4, isIp(4)],
  ['ipv6', IPV6, isIp(6)],
  ['ip', new RegExp(`${IPV4.source}|${IPV6.source}`), isIp()],
  ['mac_address', /^(([0-9a-fA-F]{2}[:-]){5}[0-9a-f]{2}|([0-9a-f]{2}:){5,7}0A|([0-9a-f]{4}\.){2,3}00aF)$/, (text) => !/\s/.test(text) && validator.isMACAddress(text, { eui: '48' })],
  ['hex_color', /^#[0-9a-fA-F]{2,9}$/, (text) => validator.isHexColor(text, { require_hashtag: true })],
  ['mobile', /^1[2-9][0-9]{9}$/, (text) => /^1[3-9]\d{9}$/.test(text)],
  ['id_card', ID_CARD, (text) => text.length <= 18 && validator.isIdentityCard(text, 'zh-CN')],
])('%s agrees with the general test', (rule, pattern, general) => {
  const texts = fc.sample(near(pattern), rule === 'id_card' ? 10_000 : 1500);
  const expected = texts.filter((text) => general(text));
  expect(expected.length).toBeGreaterThan(50);
  for (const codegen of [false, true]) {
    configure({ codegen });
    const checker = make({ rules: { a: rule } });
    expect(texts.filter((a) => checker.safeCheck({ a }).success)).toEqual(expected);
  }
});

describe('timezone', () => {
  const zones = Object.values(getAllTimezones({ deprecated: true })).filter(
    ({ name }) => name !== 'Factory',
  );
  const names = (list) => list.map(({ name }) => name);
  const taken = (rule) => {
    const checker = make({ rules: { a: rule } });
    const strangers = ['Factory', 'europe/oslo', 'Europe/', 'Oslo', 'PST', '+01:00', 'constructor'];
    return [...names(zones), ...strangers].filter((a) => checker.safeCheck({ a }).success);
  };

  test('takes the names of the package from which its table is written', () => {
    expect(taken('timezone')).toEqual(names(zones));
    expect(taken('timezone:UTC')).toEqual(['UTC']);
    expect(taken('timezone:America')).toEqual(names(zones).filter((one) => /^America\//.test(one)));
  });

  test.each(['US', 'no', 'AR', 'CH'])('takes the zones of %s', (country) => {
    const own = zones.filter(({ countries }) => countries[0] === country.toUpperCase());
    expect(taken(`timezone:per_country,${country}`)).toEqual(names(own));
  });
});

test("an address is one that validator's isEmail takes, less its breaks, spaces and symbols", () => {
  const byLibrary = (text) => {
    const at = text.lastIndexOf('@');
    const [local, domain] = [text.slice(0, at), text.slice(at + 1)];
    if (text.length > 254 || /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}]/u.test(text)) return false;
    if (local === '"' || (!/^".*"$/.test(local) && /\s/.test(local))) return false;
    if (at < 0 || /[^\p{L}\p{M}\p{N} -~]/u.test(domain)) return false;
    const address = `${local}@${domain.replace(/^\[IPv6:/i, '[')}`;
    return validator.isEmail(address, { require_tld: false, allow_ip_domain: true });
  };
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  const marks = ['', ...ascii, ...'\x85\xa0¡é中\u2003\u2028\ue000\ufdd0\ufeffａｱ😀𠀀', '\ud800'];
  // biome-ignore format: a table
  const addresses = [
    'a.b@c-d.e1', '"a\\"b"@c', '""@1.2.3.4', 'a@[1.2.3.4]', 'a@[IPv6:1::2]', 'a@::1', 'a@b.12',
    `${'é'.repeat(32)}@b`, `a@${'b'.repeat(63)}.c`, `a@${`${'é'.repeat(42)}.`.repeat(3).slice(0, -1)}`,
  ];
  const texts = addresses.flatMap((text) =>
    [...text, ''].flatMap((_, at) =>
      marks.flatMap((mark) => [0, 1].map((cut) => text.slice(0, at) + mark + text.slice(at + cut))),
    ),
  );
  expect(texts.filter((text) => isRfcAddress(text) !== byLibrary(text))).toEqual([]);
  expect(texts.filter(isRfcAddress).length).toBeGreaterThan(1000);
});
