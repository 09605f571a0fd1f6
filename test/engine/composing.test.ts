import { Rule, Validate } from '@scenegate/core';
import { describe, test } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  expectMistake,
  fails,
  inBothModes,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';
import { Address, Bank, home, outersIn } from '../support/composed.js';

inBothModes(() => {
  describe.each(['w7', 'laravel', 'strict'])('in the %s dialect', (dialect) => {
    const { outer, scene } = outersIn(dialect);

    const Defined = Validate.define({ rules: new Address().rules });
    const forms = {
      class: Address,
      instance: new Address(),
      'defined class': Defined,
      'lazy class': Rule.lazy(() => Address),
    };
    // biome-ignore format: a table
    testOutcomes([
      ...Object.entries(forms).map(([form, ship]) => [
        `as a ${form}`,
        outer({ ship }),
        [{ ship: { ...home, admin: true } }, { ship: home }],
        [{}, SAME],
        [{ ship: { city: 'Oslo', zip: '1' } }, fails('ship.zip:size')],
        [{ ship: {} }, fails('ship.city:required', 'ship.zip:required')],
        ...['text', 0, 7, true, false, [], [home], new Date(0), new Map()].map((value) => [
          { ship: value },
          fails('ship:object'),
        ]),
      ]),
      [
        'as a scene view',
        outer({ 'stops.*': ['required', new Address().scene('short')] }),
        [{ stops: [home] }, { stops: [{ city: 'Oslo' }] }],
        [{ stops: [home, { zip: '1' }, null, 1] }, fails('stops.2:required', 'stops.3:object', 'stops.1.city:required')],
      ],
      [
        'null needs nullable',
        outer({ a: Address, b: ['nullable', Address] }),
        [{ b: null }, SAME],
        [{ a: null }, fails('a:object')],
      ],
      ['required', outer({ a: ['required', Address] }), [{}, fails('a:required')], [{ a: home }, SAME]],
      ['an excluded holder', outer({ k: 'string', a: ['exclude_if:k,no', Address] }), [{ k: 'no', a: { zip: 1 } }, { k: 'no' }]],
      [
        'keys that objects inherit',
        outer({ a: make({ rules: { constructor: 'required', toString: 'string' } }) }),
        [{ a: {} }, fails('a.constructor:required')],
      ],
      [
        'outer rules for its fields apply too',
        outer({ ship: Address, 'ship.city': 'max:3', 'ship.note': 'string' }),
        [{ ship: home }, fails('ship.city:max')],
        [{ ship: { ...home, city: 'Rio', note: 'n', x: 1 } }, { ship: { ...home, city: 'Rio', note: 'n' } }],
      ],
      [
        'an outer wildcard reaches its fields',
        outer({ ship: Address, 'ship.*': 'max:4' }),
        [{ ship: home }, fails('ship.zip:max')],
      ],
      [
        'two on one value both apply',
        outer({ 'p.a': Address, 'p.*': Bank }),
        [{ p: { a: home } }, fails('p.a.iban:required')],
        [{ p: { a: { ...home, iban: 'x' } } }, SAME],
      ],
      [
        'an outer rule reads its field',
        outer({ ship: Address, tax: 'required_if:ship.city,Oslo' }),
        [{ ship: home }, fails('tax:required_if')],
      ],
      [
        'its parameters name its own fields',
        outer({ from: 'integer', 'r.*': make({ rules: { from: 'integer', to: 'integer|gt:from', pw: 'confirmed' } }) }),
        [
          { from: 9, r: [{ from: 1, to: 2, pw: 'a', pw_confirmation: 'a' }] },
          { from: 9, r: [{ from: 1, to: 2, pw: 'a' }] },
        ],
        [
          {
            from: 0,
            pw_confirmation: 'a',
            r: [
              { from: 1, to: 2 },
              { from: 3, to: 2, pw: 'a' },
            ],
          },
          fails('r.1.to:gt', 'r.1.pw:confirmed'),
        ],
      ],
      [
        'its wildcards stay in its own value',
        outer({ 'r.*': make({ rules: { 'ids.*': 'distinct', 'p.*.a': 'integer', 'p.*.b': 'same:p.*.a' } }) }),
        [
          {
            r: [
              { ids: [1, 2] },
              {
                ids: [1],
                p: [
                  { a: 1, b: 1 },
                  { a: 2, b: 2 },
                ],
              },
            ],
          },
          SAME,
        ],
        [{ r: [{ ids: [1] }, { ids: [2, 2] }] }, fails('r.1.ids.0:distinct', 'r.1.ids.1:distinct')],
      ],
      [
        'an outer distinct spans its rows',
        outer({ 'r.*': Bank, 'r.*.iban': 'distinct' }),
        [{ r: [{ iban: 'a' }, { iban: 'a' }] }, fails('r.0.iban:distinct', 'r.1.iban:distinct')],
      ],
      [
        'it keeps its processors and casts',
        outer({
          'r.*': [
            'nullable',
            make({
              rules: { a: 'alpha', n: 'integer' },
              defaults: { n: '3' },
              preprocessors: { a: 'trim' },
              filters: { a: 'strtoupper' },
              casts: { n: 'int' },
            }),
          ],
        }),
        [{ r: [{ a: ' x ' }, null] }, { r: [{ a: 'X', n: 3 }, null] }],
      ],
      [
        'its defaults do not make an absent object',
        outer({ a: make({ rules: { n: 'integer' }, defaults: { n: 1 } }) }),
        [{}, SAME],
        [{ a: {} }, { a: { n: 1 } }],
      ],
      [
        'its defaults make no object of an empty list',
        outer({ a: make({ rules: { n: 'integer' }, defaults: { n: 1 } }) }),
        [{ a: [] }, fails('a:object')],
      ],
      [
        'an outer default is checked by it',
        outer({ a: Address }, { defaults: { a: { city: 'Oslo' } } }),
        [{}, fails('a.zip:required')],
      ],
      [
        'an outer preprocessor comes before it',
        outer({ a: Bank }, { preprocessors: { a: 'json_decode' } }),
        [{ a: '{"iban":"x","y":1}' }, { a: { iban: 'x' } }],
      ],
      [
        'it keeps its dialect',
        outer({ s: make({ rules: { n: 'integer' }, dialect: 'strict' }), w: make({ rules: { n: 'integer' }, dialect: 'w7' }) }),
        [
          { s: { n: '1' }, w: { n: '1' } },
          { s: { n: 1 }, w: { n: '1' } },
        ],
        [{ w: { n: '' } }, fails('w.n:filled')],
      ],
      [
        'it keeps unknownKeys',
        outer({ a: make({ rules: { n: 'integer' }, unknownKeys: 'reject' }) }),
        [{ a: { n: 1 }, x: 1 }, { a: { n: 1 } }],
        [{ a: { x: 1 } }, fails('a.x:unknown')],
      ],
      [
        'it keeps its rule methods, groups and patterns',
        outer(
          {
            n: 'mine',
            a: make({
              rules: { n: 'mine', g: 'word' },
              wanted: 1,
              ruleMine(_, value) {
                return value === this.wanted;
              },
              groups: { word: 'regex:low' },
              regex: { low: /^[a-z]+$/ },
            }),
          },
          { ruleMine: (_, value) => value === 2 },
        ),
        [{ n: 2, a: { n: 1, g: 'a' } }, SAME],
        [{ n: 1, a: { n: 2, g: 'A' } }, fails('n:mine', 'a.n:mine', 'a.g:regex')],
      ],
      [
        'its scene method sees its own value',
        outer({
          'r.*': make({
            rules: { k: 'string', v: 'string' },
            sceneS: (s) => s.sometimes('v', 'required', (data) => data.k === 'a'),
          }).scene('s'),
        }),
        [{ k: 'a', r: [{ k: 'b' }, { k: 'a' }, { k: 'b' }] }, fails('r.1.v:required')],
      ],
      [
        'its selector picks for each row',
        outer({
          'r.*': make({
            rules: { k: 'required|in:a,b', a: 'required', b: 'required' },
            scenes: { s: { fields: ['k'], use: 'k' } },
            useK: ({ k }) => [k],
          }).scene('s'),
        }),
        [
          {
            r: [
              { k: 'a', a: 1, b: 1 },
              { k: 'b', a: 1, b: 1 },
            ],
          },
          {
            r: [
              { k: 'a', a: 1 },
              { k: 'b', b: 1 },
            ],
          },
        ],
        [{ r: [{ k: 'b', a: 1 }] }, fails('r.0.b:required')],
      ],
      [
        'errors come in the order of the rules',
        outer({ z: 'required', ship: Address, a: 'required' }),
        [{ ship: { x: 1 } }, fails('z:required', 'ship.city:required', 'ship.zip:required', 'a:required')],
      ],
      [
        'an outer scene names its field',
        scene({ id: 'required', ship: Address }, ['ship.city']),
        [{ ship: { ...home, zip: 1 } }, { ship: { city: 'Oslo' } }],
        [{ ship: { zip: '12345' } }, fails('ship.city:required')],
      ],
      [
        'an outer scene names a field of its rows',
        scene({ 'r.*': Address }, ['r.*.zip']),
        [{ r: [home] }, { r: [{ zip: '12345' }] }],
      ],
    ]);
  });
});

inBothModes(() => {
  const inner = make({ dialect: 'laravel', rules: { mail: 'string', note: 'string|min:3' } });
  const outer = (dialect) => () =>
    make({ dialect, rules: { user: [inner], 'user.mail': 'email' } });
  const blanks = { user: { mail: '', note: '' } };
  // biome-ignore format: a table
  testOutcomes([
    ["a blank that breaks a strict outer rule is not a laravel field's value", outer('strict'), [blanks, { user: { note: '' } }]],
    ['a laravel outer rule leaves the blank', outer('laravel'), [blanks, SAME]],
  ]);
});

inBothModes(() => {
  const inner = (rules, dialect = 'strict') => make({ dialect, rules });
  // biome-ignore format: a table
  testOutcomes([
    ["another validator's type rule does not turn a length into a value",
      () => inner({ o: [inner({ a: 'string|min:8' }, 'w7')], 'o.a': 'numeric' }), [{ o: { a: '9' } }, fails('o.a:min')]],
    ['nor a value into a length',
      () => inner({ o: [inner({ a: 'integer|max:10' }), inner({ a: 'string' })] }), [{ o: { a: '999' } }, fails('o.a:max')]],
    ['a size rule with no type rule of its own follows the other validator',
      () => inner({ o: [inner({ a: 'integer' })], 'o.a': 'max:10' }), [{ o: { a: '11' } }, fails('o.a:max')]],
    ['validators of one object may differ in dialect where their fields do',
      () => inner({ o: [inner({ a: 'integer' }), inner({ b: 'integer' }, 'w7')] }), [{ o: { a: '1', b: '2' } }, { o: { b: '2', a: 1 } }]],
  ]);

  test.each([
    [
      { 'p.x': 'required' },
      { p: 'object' },
      'w7',
      'both check "p" of one object, in different dialects',
    ],
    [
      { a: 'required' },
      { k: 'string', a: 'exclude_if:k,x' },
      'strict',
      'one may exclude what the other requires',
    ],
  ])('%j cannot stand beside %j', (first, second, dialect, text) => {
    const both = inner({ o: [inner(first, dialect), inner(second)] });
    expectMistake(() => both.check({}), text);
  });
});
