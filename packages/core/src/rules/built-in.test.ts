import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { configure, Rule, ValidateRuntimeException } from '../index.js';
import { failures, labels, laravelFailures, make, SAMPLE_RULES } from '../kit.test-support.js';
import { allRules } from './all.js';

enum Level {
  Low = 1,
  High = 2,
}

// biome-ignore format: a table
const CASES = [
  ['integer', [7, '7', '-0', ' +7 ', '9223372036854775807'], [[7], true, 1.5, '07', '1e3', '9223372036854775808', Infinity]],
  ['numeric', ['1.', '.5', '1e3', ' 1 ', 0], ['.', '0x1', '1_0', '١', Number.NaN, 'Infinity', false]],
  ['numeric|max:0.3', [0.3, '0.30', '3e-1', '-1e1000'], ['0.300000000000000000001', 0.1 + 0.2, '1e-1001']],
  ['numeric|min:9007199254740993', ['9007199254740993'], [9007199254740992, '9007199254740992.9']],
  ['multiple_of:0.1', [0.3, '1e999999999', `${'3'.repeat(200)}.7`], ['0.35', '1e-999999999']],
  ['multiple_of:7', ['7e999999999', '7'.repeat(333)], ['1e999999999', `${'7'.repeat(333)}1`]],
  ['decimal:2', ['1.50', -1.25], [1.5, '1.5e1', '1.500']],
  ['decimal:0,8', [0.00005], [1e-9]],
  ['numeric|not_in:0', ['0.1'], ['+0', '-0', ' 0', '0.0', 0]],
  ['boolean|in:1', [true, '1'], [false, 0]],
  ['json', ['[[1]]', `"${'['.repeat(600)}"`], ['['.repeat(513) + ']'.repeat(513)]],
  ['regex:/^[a-z]+$/i', ['aK'], ['\u017f', '\u212a']],
  ['regex:/^[^\\W_]+$/u', ['é1'], ['_']],
  ['digits:3', ['007', 123], ['-12', '1.2', true]],
  ['size:2', ['😀😀', 'ab', 12, [1, 2], { a: 1, b: 2 }], ['😀', 'abc', true]],
  ['min:2', ['😀😀', 'ab'], ['😀']],
  ['length:2', ['中文', 12], ['a', [1, 2]]],
  ['lengthBetween:2,3', ['😀😀😀'], ['a', 'abcd']],
  ['in:1,a', [1, '1', 'a'], ['01', '1.0', true, ['a'], 'A']],
  ['in:a,b,c,d,e', ['e'], ['f', {}]],
  ['list|in:a,b', [['a', 'b']], [['a', 'c'], [['a']]]],
  ['not_in:a', ['b', 1], ['a', ['b'], true, { a: 1 }]],
  ['array|not_in:a', [['b']], [['b', 'a']]],
  ['doesnt_start_with:a', ['ba', 1], ['ab', true, ['b']]],
  ['contains:admin', [['admin']], [[true], 'admin']],
  ['distinct', [[1, 2], [true, 1]], [[1, '1'], [{ a: 1 }, { a: 1 }]]],
  ['array', [[1], { a: 1 }], [new Date(0), new Map([[1, 1]]), 'a']],
  ['array:@list', [[1]], [{ 0: 1 }]],
  ['array:@keyInt', [[1], { 5: 1 }], [{ a: 1 }, { '05': 1 }]],
  ['array:a,[b]', [{ a: 1 }, { a: 1, b: 2 }], [{ b: 2 }, { a: 1, c: 3 }]],
  ['alpha', ['abc'], ['北京', 'a\n']],
  ['alpha:all', ['北京'], ['a1']],
  ['AlphaNum:all', ['中国1949'], ['a-b']],
  ['alphaDash:all', ['中国-上海'], ['a b']],
  ['chs', ['虞灪', '𠮷'], ['a', '，']],
  ['chs_alpha', ['中a'], ['中1']],
  ['chs_alpha_num', ['中a1'], ['中_']],
  ['chs_dash', ['中a1_-'], ['中 ']],
  ['mobile', ['18899996666', 13800138000], ['12899996666', '+8618899996666', '1889999666']],
  ['id_card', ['11010519491231002X'], ['110105194912310021', '110105194902300020']],
  ['email', ['a@b.c', 'é@gmäil.com', '"a b"@c.de'], ['a@b', 'a..b@c.de', '"a\r\nb"@c.de', '\ud800@b.de', 'a@😀.de']],
  ['email:rfc', ['a@b', 'a@[127.0.0.1]'], ['a@-b']],
  ['email:strict', ['a@b.cd'], ['a@b', '"a"@b.cd']],
  ['email:filter', ['a@b.cd'], ['é@b.cd', 'a@127.0.0.1']],
  ['email:filter_unicode', ['é@b.cd'], ['a@é.cd']],
  ['email:spoof', ['a@b.cd', '用户@b.cd'], ['p\u0430ypal@b.cd', 'a\u200bb@c.de']],
  ['url', ['app+x://host', 'http://u:p@[::1]:80/é?a[]=1#b'], ['JavaScript://a', 'data://a', 'http://a b', 'http://<a>.b', 'http://a/%zz', '//a.b', 'http://']],
  ['url:steam', ['STEAM://a'], ['http://a']],
  ['ip', ['::1'], ['fe80::1%eth0', '01.2.3.4']],
  ['timezone', ['Asia/Kolkata', 'Asia/Calcutta'], ['asia/kolkata', 'constructor', '+01:00']],
  ['timezone:per_country,no', ['Europe/Oslo'], ['Europe/Berlin']],
  ['encoding:utf-8', ['é'], ['\ud800', 1]],
  ['encoding:ASCII', ['e'], ['é']],
  ['enum:Level', [1, '2'], ['Low', 3]],
  ['in_enum:Level', [1, 'low'], [3]],
  ['in_enum:Level,value', [1], ['Low']],
  ['in_enum:Level,name,strict', ['Low'], ['low', 1]],
  ['in_enum:Color,strict', ['Red', 'r'], ['red']],
  ['regex:/^(a|b)$/i|max:1', ['A', 'b'], ['a\n', 'c', true]],
  ['regex:#^a/|b$#', ['a/'], ['c']],
  ['regex:{^a{2}|b$}', ['aa'], ['a']],
  ['regex:/\\A[\\x{4e00}-\\x{9fa5}\\w-]+\\z/u', ['中-é'], [' a']],
  ['regex:/^\\pL\\p{Han}[[:digit:]]\\_\\Q.\\E$/', ['é中1_.'], ['é中1_x']],
  ['regex:/(?i)^(?P<x>a) (?P=x) # twice/x', ['Aa'], ['ab']],
  [[/a/g], ['a', 'a', 'a'], ['b']],
  [[Rule.in(['a,b', 1])], ['a,b', '1'], ['a']],
  [[Rule.in([])], [], ['a']],
  [[Rule.notIn(['a'])], ['b'], ['a']],
  [[Rule.contains(['a', 'b'])], [['b', 'a']], [['a']]],
  [[Rule.doesntContain(['a'])], [['b']], [['a']]],
  [[Rule.enum(Level).only([Level.Low])], [1], [2]],
  [[Rule.enum(Level).when(false, (rule) => rule.only(1), (rule) => rule.except(1))], [2], [1]],
  [[Rule.email().rfcCompliant({ strict: true }).preventSpoofing()], ['a@b.cd'], ['a@b']],
  [[Rule.anyOf([['string', 'email'], ['string', 'alpha_dash', 'min:6'], ['nullable']])], ['a@b.cd', 'abc-de'], ['abc', 123456]],
  [[Rule.anyOf(['integer|min:5', 'email'])], [5], [4]],
  [[Rule.date().format('Y-m-d').after(new Date('2020-01-01'))], ['2020-01-02'], ['2020-01-01', '2020/01/02']],
  [[Rule.date().afterToday().beforeOrEqual('2999-01-01')], ['2999-01-01'], ['2000-01-01']],
  [[Rule.date().beforeToday()], ['2000-01-01'], ['2999-01-01']],
];

describe.each(CASES)('%s', (rules, good, bad) => {
  test('takes the good values and no bad one', () => {
    configure({ enums: { Level, Color: { Red: 'r' } as const } });
    const validator = make({ rules: { x: rules } });
    const passes = (x) => validator.safeCheck({ x }).success;
    expect(good.filter((x) => !passes(x))).toEqual([]);
    expect(bad.filter(passes)).toEqual([]);
  });
});

test.each([
  [{ x: 'string|size:n' }, { x: 'abc', n: 3 }, []],
  [{ x: 'array|size:n' }, { x: [1], n: '2' }, ['x:size']],
  [{ x: 'size:n' }, { x: 'a' }, ['x:size']],
  [
    { 'r.*.hi': 'gt:r.*.lo' },
    {
      r: [
        { hi: 10, lo: '9' },
        { hi: 1, lo: 2 },
      ],
    },
    ['r.1.hi:gt'],
  ],
  [{ on: 'boolean', x: 'required_if:on,1' }, { on: true }, ['x:required_if']],
  [{ 'r.*.x': 'required_with:r.*.y' }, { r: { 'a.b': { y: 1 } } }, ['r.a.b.x:required_with']],
  [{ 'r.*': 'in_array:s.*' }, { r: ['1', 3], s: [[1], 2] }, ['r.1:in_array']],
  [{ on: 'boolean', x: 'required_if:on,on' }, { on: true }, ['x:required_if']],
  [{ n: 'integer|different:m' }, { n: '1', m: 1 }, ['n:different']],
  [
    { 'g.*.t': 'array|distinct' },
    { g: [{ t: [1, 1] }, { t: [2] }, { t: [2] }] },
    ['g.0.t:distinct'],
  ],
  [
    { 'x.*': 'distinct' },
    { x: ['a', 'b', 'a'].map((end) => end.padStart(20_000)) },
    ['x.0:distinct', 'x.2:distinct'],
  ],
  [{ x: 'same:y' }, { x: { a: [1] }, y: { a: [1] } }, []],
  [{ x: [Rule.requiredIf(({ data }) => data.y === 1)] }, { y: 1 }, ['x:required']],
  [{ x: [Rule.requiredIf(false)] }, { x: '' }, []],
  [{ x: [Rule.prohibitedIf(true)] }, { x: 1 }, ['x:prohibited']],
  [{ x: [Rule.excludeIf(() => true), 'required'] }, {}, []],
])('%j on %j', (rules, data, expected) => {
  expect(failures(rules, data)).toEqual(expected);
});

test("only the laravel dialect has PHP's loose readings", () => {
  const rules = { a: 'max:5', b: 'contains:admin', c: 'regex:/^a$/', d: 'after:undeclared' };
  const data = { a: true, b: [true], c: 'a\n', d: '2020-01-01' };
  expect(laravelFailures(rules, data)).toEqual([]);
  expect(failures(rules, data)).toEqual(['a:max', 'b:contains', 'c:regex', 'd:after']);
});

// biome-ignore format: a table
test.each([
  'min', 'min:x', 'between:1', 'required:1', 'integer:loose', 'regex:abc', 'regex:/(/', 'regex:/a/U',
  'email:nope', 'timezone:Mars', 'timezone:per_country', 'encoding:nope', 'array:@list,a', 'enum:Nope',
  'dimensions:depth=1', 'date_format:N', 'exists:t,c,odd', 'unique:t,c,NULL,id,a@~,1', 'same:rows.*',
])('%s is a mistake, whatever the data', (x) => {
  expect(() => make({ rules: { x } }).toJsonSchema()).toThrow(ValidateRuntimeException);
});

test('the samples cover every rule that needs no service, and each is well written', () => {
  const sampled = new Set(SAMPLE_RULES.map((rule) => rule.split(':')[0]));
  const others = Object.keys(allRules).filter((name) => !sampled.has(name));
  expect(others.sort().join(' ')).toBe(
    'active_url current_password enum exists in_enum not_exists unique',
  );
  for (const x of SAMPLE_RULES) make({ rules: { x } }).toJsonSchema();
});

test.each(['w7', 'laravel'])(
  'no rule throws on any JSON value in the %s dialect',
  async (dialect) => {
    const none = async ({ probes }) => probes.map(() => false);
    configure({
      enums: { Level },
      resolveDns: async () => [],
      currentPassword: () => false,
      database: { lookUp: none },
      limits: { maxErrors: 9999 },
    });
    const services = [
      'active_url',
      'email:dns',
      'current_password',
      'enum:Level',
      'in_enum:Level',
      'exists:t,c,d,[other]',
      'unique:t,c,[other]',
      'not_exists:t',
    ];
    const all = [...SAMPLE_RULES, ...services];
    const rules = Object.fromEntries(
      all.flatMap((rule, at) => [
        [`f${at}`, rule],
        [`g${at}.*`, rule],
      ]),
    );
    const validator = make({ rules, dialect, messages: { required: ':input {:other}' } });
    const value = fc.oneof(
      fc.jsonValue(),
      fc.string({ unit: 'binary' }),
      fc.constantFrom({ toString: 1 }, '\ud800', [{ valueOf: 1 }]),
    );
    await fc.assert(
      fc.asyncProperty(value, value, async (own, other) => {
        const data = Object.fromEntries(
          all.flatMap((_, at) => [
            [`f${at}`, own],
            [`g${at}`, [own, other]],
          ]),
        );
        expect((await validator.safeCheckAsync({ ...data, other, rows: other })).success).toBe(
          false,
        );
      }),
    );
  },
);

describe('rules that ask a service', () => {
  const zones = {
    'site.test A': ['192.0.2.1'],
    'mail.test MX': [{ exchange: 'mx.test' }],
    'closed.test MX': [{ exchange: '' }],
    'xn--bcher-kva.test AAAA': ['::1'],
  };
  const notFound = Object.assign(new Error('no such name'), { code: 'ENOTFOUND' });

  test('DNS', async () => {
    configure({
      resolveDns: async (host, type) => zones[`${host} ${type}`] ?? Promise.reject(notFound),
    });
    const validator = make({
      rules: { 'urls.*': 'active_url', 'mails.*': [Rule.email().validateMxRecord()] },
    });
    const urls = ['http://site.test/a', 'https://bücher.test', 'http://mail.test', 'site.test'];
    const mails = ['a@mail.test', 'a@site.test', 'a@closed.test', 'a@none.test'];
    expect(labels(await validator.safeCheckAsync({ urls, mails }))).toEqual([
      'urls.2:active_url',
      'urls.3:active_url',
      'mails.2:email',
      'mails.3:email',
    ]);
  });

  test('a resolver that is down is an error', async () => {
    const outage = Object.assign(new Error('timed out'), { code: 'ETIMEOUT' });
    configure({ resolveDns: () => Promise.reject(outage) });
    await expect(
      make({ rules: { a: 'email:dns' } }).safeCheckAsync({ a: 'a@b.test' }),
    ).rejects.toBe(outage);
  });

  test('current_password gets the context and the guard, and only true passes', async () => {
    configure({
      currentPassword: async (password, context, guard) =>
        password === context[guard] ? true : 'no',
    });
    const passes = async (a) =>
      (
        await make({ rules: { a: 'current_password:api' } }).safeCheckAsync(
          { a },
          { context: { api: 's' } },
        )
      ).success;
    expect([await passes('s'), await passes('x'), await passes(['s'])]).toEqual([
      true,
      false,
      false,
    ]);
  });
});
