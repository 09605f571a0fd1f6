import { describe, expect, test, vi } from 'vitest';
import { ProcessorParams, ValidateRuntimeException } from '../../index.js';
import { make } from '../../kit.test-support.js';
import {
  fails,
  inBothModes,
  outcomeAsync,
  SAME,
  testOutcomes,
  useDatabase,
} from '../../outcomes.test-support.js';

const listed = (rules, fields, rest) => () =>
  make({ rules, scenes: { s: fields }, ...rest }).scene('s');
const edited = (rules, sceneS, rest) => () => make({ rules, sceneS, ...rest }).scene('s');
const whole = (rules, rest) => () => make({ rules, ...rest });
const laravel = { dialect: 'laravel' };
const utc = (day) => new Date(`${day}T00:00:00Z`);

inBothModes(() => {
  describe('a selected value meets every rule that matches it', () => {
    const short = { 'p.a': 'required', 'p.*': 'string|max:3' };
    const rows = { 'rows.0': 'required', 'rows.*.qty': 'integer|min:1' };
    const shortCases = [
      [{ p: { a: { x: 1 } } }, fails('p.a:string')],
      [{ p: { a: 'long' } }, fails('p.a:max')],
      [{ p: { a: 'abc', b: 'too long' } }, { p: { a: 'abc' } }],
    ];
    // biome-ignore format: a table
    testOutcomes([
      ['a wildcard beside it', listed(short, ['p.a']), ...shortCases],
      ['in the long form', listed(short, { fields: ['p.a'] }), ...shortCases],
      ['in a scene method', edited(short, (scene) => scene.only(['p.a'])), ...shortCases],
      [
        'picked by a selector',
        listed({ k: 'string', ...short }, { fields: ['k'], use: 'pick' }, { usePick: () => ['p.a'] }),
        ...shortCases,
      ],
      [
        'a wildcard under it',
        listed(rows, ['rows.0']),
        [{ rows: [{ qty: -5, admin: true }] }, fails('rows.0.qty:min')],
        [{ rows: [{ qty: 5, admin: true }] }, { rows: [{ qty: 5 }] }],
      ],
      [
        'a wildcard above it',
        listed({ 'a.x': 'required', '*.x': 'integer' }, ['a.x']),
        [{ a: { x: 'no' } }, fails('a.x:integer')],
      ],
      [
        'wildcards that cross',
        listed({ 'm.*.x': 'required', 'm.a.*': 'integer' }, ['m.*.x']),
        [{ m: { a: { x: 'no' }, b: { x: 'no' } } }, fails('m.a.x:integer')],
      ],
      [
        'a field that a scene method appends',
        edited({ id: 'integer', 'p.*': 'max:3' }, (scene) => scene.only(['id']).append('p.a', 'string')),
        [{ p: { a: 'long' } }, fails('p.a:max')],
      ],
    ]);

    test.each(['array', 'object', 'collection'])(
      'the cast %s brings in no unchecked child',
      (m) => {
        const validator = make({
          rules: { m: 'json', 'm.role': 'in:user' },
          casts: { m },
          ...laravel,
        });
        let isRefused = false;
        try {
          isRefused = !validator.safeCheck({ m: '{"role":"admin"}' }).success;
        } catch (error) {
          isRefused = error instanceof ValidateRuntimeException;
        }
        expect(isRefused).toBe(true);
      },
    );

    test.each([
      ['dropped', (scene) => scene.removeCheckField('user.id')],
      ['not listed', (scene) => scene.only(['user.email'])],
      [
        'under a dropped parent',
        (scene) => scene.removeCheckField('user').appendCheckField('user.email'),
      ],
    ])('an id that is %s exempts no row from unique', async (_, sceneS) => {
      const lookups = useDatabase('a@b.cd');
      const rules = {
        user: 'array',
        'user.id': 'integer',
        'user.email': 'unique:users,email,[user.id]',
      };
      const data = { user: { id: 1, email: 'a@b.cd' } };
      expect(await outcomeAsync(edited(rules, sceneS)(), data)).toEqual(fails('user.email:unique'));
      expect(lookups.flat(2).map(({ value }) => value)).not.toContain(1);
    });

    for (const kind of ['postprocessors', 'preprocessors', 'defaults', 'filters']) {
      const rules = { p: 'array', 'p.a': 'string', 'p.pw': 'string' };
      const rest = { [kind]: { 'p.pw': () => 'hash' } };
      // biome-ignore format: a table
      testOutcomes([
        [
          `${kind} do not bring back a dropped field`,
          edited(rules, (scene) => scene.removeCheckField('p.pw'), rest),
          [{ p: { a: 'x' } }, SAME],
          [{ p: { a: 'x', pw: 'y' } }, { p: { a: 'x' } }],
        ],
        [
          `${kind} do not bring back an excepted field`,
          listed(rules, { except: ['p.pw'] }, rest),
          [{ p: { a: 'x', pw: 'y' } }, { p: { a: 'x' } }],
        ],
      ]);
    }
  });

  describe('wildcards and escapes reach their fields', () => {
    // biome-ignore format: a table
    testOutcomes([
      [
        'a condition on a boolean',
        whole({ 'o.*': 'boolean', to: 'required_if:o.gift,on' }),
        [{ o: { gift: true } }, fails('to:required_if')],
        [{ o: { gift: false } }, SAME],
      ],
      [
        'a cast by wildcard, in the format of a named field',
        whole({ 'p.from': 'date_format:d/m/Y' }, { casts: { 'p.*': 'date' } }),
        [{ p: { from: '03/04/2024' } }, { p: { from: utc('2024-04-03') } }],
      ],
      [
        'a named cast, in the format of a wildcard',
        whole({ 'p.*': 'date_format:d/m/Y' }, { casts: { 'p.from': 'date' } }),
        [{ p: { from: '03/04/2024', to: '05/04/2024' } }, { p: { from: utc('2024-04-03'), to: '05/04/2024' } }],
      ],
      [
        'a comparison, in the format of a wildcard',
        whole({ 'p.*': 'date_format:d/m/Y', end: 'date|after:p.from' }),
        [{ p: { from: '03/04/2024' }, end: '2024-03-20' }, fails('end:after')],
      ],
      ['an escaped star', whole({ 'a\\*b': 'integer' }, { casts: { 'a\\*b': 'int' } }), [{ 'a*b': '1', axb: '2' }, { 'a*b': 1 }]],
      [
        'a key that is a star',
        whole({ '\\*': 'integer', b: 'integer' }, { casts: { '\\*': 'int' } }),
        [
          { '*': '1', b: '2' },
          { '*': 1, b: '2' },
        ],
      ],
      [
        'an escaped dot',
        whole({ 'a\\.b': 'integer', 'a.b': 'integer' }, { filters: { 'a\\.b': 'intval' } }),
        [
          { 'a.b': '1', a: { b: '2' } },
          { 'a.b': 1, a: { b: '2' } },
        ],
      ],
    ]);

    test.each(['preprocessors', 'filters', 'postprocessors', 'casts'])(
      '%s on * run for the scene alone',
      (kind) => {
        const seen = vi.fn((value) => value);
        const view = listed({ a: 'string', b: 'string' }, ['a'], {
          [kind]: { '*': (value) => seen(value) },
        })();
        expect(view.check({ a: 'A', b: 'B', z: 'Z' })).toEqual({ a: 'A' });
        expect(seen.mock.calls).toEqual([['A']]);
      },
    );
  });

  describe('every part of a check sees one value', () => {
    const distinct = { 'rows.*': 'distinct', 'rows.*.id': 'integer', 'rows.*.n': 'integer' };
    const twice = fails('rows.0:distinct', 'rows.1:distinct');
    const padded = { rows: [{ id: 1, x: 1 }, { id: 1 }] };
    const underCap = (_, value, __, run) => value <= run.getData('cap');
    // biome-ignore format: a table
    testOutcomes([
      [
        'distinct judges rows as they come out',
        whole(distinct),
        [padded, twice],
        [
          {
            rows: [
              { id: 1, n: 2 },
              { n: 2, id: 1 },
            ],
          },
          twice,
        ],
        [{ rows: [{ id: 1 }, { id: 2 }] }, SAME],
      ],
      [
        'distinct in the laravel dialect judges them as sent',
        whole(distinct, laravel),
        [padded, { rows: [{ id: 1 }, { id: 1 }] }],
      ],
      [
        'different judges objects as they come out',
        whole({ a: 'different:b', 'a.id': 'integer', 'b.id': 'integer' }),
        [{ a: { id: 1, x: 1 }, b: { id: 1 } }, fails('a:different')],
      ],
      [
        'not_in reads a boolean',
        whole({ f: 'boolean|not_in:false' }),
        ...[0, '0', false].map((f) => [{ f }, fails('f:not_in')]),
        [{ f: 1 }, SAME],
      ],
      ...['preprocessors', 'filters'].map((kind) => [
        `${kind} that turn -0 into 0`,
        whole({ n: 'integer' }, { [kind]: { n: 'intval' } }),
        [{ n: -0 }, { n: 0 }],
      ]),
      ['not_in in the laravel dialect reads text', whole({ f: 'boolean|not_in:false' }, laravel), [{ f: 0 }, SAME]],
      [
        'an exploded list',
        whole({ 'ids.*': 'integer' }, { preprocessors: { ids: ['explode', ',', ProcessorParams.Value] } }),
        [{ ids: '1,2' }, { ids: ['1', '2'] }],
        [{ ids: '1,x' }, fails('ids.1:integer')],
      ],
      ...[5, 10].map((cap) => [
        `a default of ${cap} that comes with a selected scene`,
        () =>
          make({
            rules: { qty: ['integer', underCap], cap: 'integer' },
            defaults: { cap },
            scenes: { s: { fields: ['qty'], use: 'pick' }, capped: ['cap'] },
            usePick: () => 'capped',
          }).scene('s'),
        [{ qty: 9 }, cap < 9 ? fails('qty:under_cap') : { qty: 9, cap }],
      ]),
      [
        'a built-in rule that reads such a default',
        listed(
          { qty: 'integer|lte:cap', cap: 'integer' },
          { fields: ['qty'], use: 'pick' },
          { defaults: { cap: 5 }, usePick: () => ['cap'] },
        ),
        [{ qty: 9 }, fails('qty:lte')],
        [{ qty: 4 }, { qty: 4, cap: 5 }],
      ],
    ]);
  });
});
