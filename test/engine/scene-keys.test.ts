import { describe, test } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  expectMistake,
  expectOutcomes,
  fails,
  inBothModes,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';
import { Address, home, outersIn } from '../support/composed.js';

inBothModes(() => {
  describe.each(['w7', 'laravel', 'strict'])('in the %s dialect', (dialect) => {
    const { scene } = outersIn(dialect);

    const rules = {
      id: 'integer',
      name: 'required|string|min:3',
      role: 'string',
      'p.a': 'required|string',
      'p.b': 'required|string',
      'r.*.n': 'required|integer',
      ship: Address,
    };
    const full = { name: 'Ada', p: { a: 'a', b: 'b' } };
    const of = (s) => scene(rules, s, { defaults: { role: 'user' } });
    // biome-ignore format: a table
    testOutcomes([
      [
        'except',
        of({ except: ['id', 'role', 'p.b', 'ship.zip'] }),
        [
          { ...full, id: 'x', role: 'admin', ship: home },
          { name: 'Ada', p: { a: 'a' }, ship: { city: 'Oslo' } },
        ],
      ],
      [
        'except takes all under a field',
        of({ except: ['p', 'r', 'ship', 'role'] }),
        [{ name: 'Ada', p: 1, r: [{}], ship: 1 }, { name: 'Ada' }],
      ],
      [
        'except beside fields',
        of({ fields: ['name', 'p'], except: ['p.a'] }),
        [
          { ...full, id: 1 },
          { name: 'Ada', p: { b: 'b' } },
        ],
      ],
      [
        'partial',
        of({ partial: true }),
        [{}, SAME],
        [{ p: { a: 'a' }, ship: { zip: '12345' } }, SAME],
        [{ name: 'A' }, fails('name:min')],
        [{ name: '' }, fails('name:required')],
        [{ name: null }, fails('name:required')],
        [{ ship: { zip: null } }, fails('ship.zip:required')],
        [{ r: [{ x: 1 }] }, fails('r.0.n:required')],
      ],
      [
        'partial keeps nested rows whole',
        scene({ 'r.*': Address }, { partial: true }),
        [{ r: [{ city: 'Oslo' }] }, fails('r.0.zip:required')],
      ],
      [
        'partial gives no nested default, but those of rows',
        scene(
          { a: make({ rules: { n: 'integer' }, defaults: { n: 1 } }), 'r.*.n': 'integer' },
          { partial: true },
          { defaults: { 'r.*.n': 2 } },
        ),
        [
          { a: {}, r: [{}] },
          { a: {}, r: [{ n: 2 }] },
        ],
      ],
      [
        'partial for some fields',
        of({ partial: ['p', 'ship.zip'] }),
        [
          { name: 'Ada', ship: { city: 'Oslo' } },
          { name: 'Ada', role: 'user', ship: { city: 'Oslo' } },
        ],
        [{ ship: { zip: '12345' } }, fails('name:required', 'ship.city:required')],
      ],
      [
        'partial lifts every rule of presence',
        scene({ a: 'accepted', b: 'present', c: 'required_without:a' }, { partial: true }),
        [{}, SAME],
        [{ a: 'no' }, fails('a:accepted')],
      ],
      [
        'remove',
        of({ remove: { name: 'min', 'p.a': 'required', 'p.b': null, 'ship.zip': 'size' } }),
        [
          { name: 'A', ship: { ...home, zip: '1' } },
          { name: 'A', role: 'user', ship: { ...home, zip: '1' } },
        ],
        [{}, fails('name:required')],
      ],
      [
        'append',
        of({ append: { id: 'required', 'ship.city': 'max:3' } }),
        [{ ...full, ship: home }, fails('id:required', 'ship.city:max')],
      ],
      [
        'append comes after partial',
        of({ append: { id: 'required' }, partial: true }),
        [{}, fails('id:required')],
        [{ id: 1 }, SAME],
      ],
      [
        'append comes after remove',
        of({ append: { name: 'min:1' }, remove: { name: 'min' }, partial: true }),
        [{ name: 'A' }, SAME],
      ],
      [
        'append brings back no excepted field, as in the builder',
        of({ append: { id: 'required' }, except: ['id'], partial: true }),
        [{}, SAME],
        [{ id: 'x' }, {}],
      ],
      [
        'they edit a scene that is used',
        () =>
          make({ rules, dialect, scenes: { base: ['id', 'name'], s: { use: 'base', except: ['id'], partial: true } } }).scene(
            's',
          ),
        [{}, SAME],
        [{ ...full, id: 1 }, { name: 'Ada' }],
      ],
    ]);

    test('an edit stays in its scene', () => {
      const validator = make({
        rules: { a: Address, b: Address },
        dialect,
        scenes: { s: { partial: ['a'], remove: { 'a.zip': 'size' } } },
      });
      expectOutcomes(validator.scene('s'), [
        { a: { zip: '1' }, b: { zip: '1' } },
        fails('b.city:required', 'b.zip:size'),
      ]);
      expectOutcomes(validator, [{ a: { zip: '1' } }, fails('a.city:required', 'a.zip:size')]);
    });

    test.each([
      { except: ['nmae'] },
      { partial: ['nmae'] },
      { remove: { nmae: 'min' } },
      { append: { nmae: 'min:1' } },
      { except: ['ship.nmae'] },
      ['ship.nmae'],
    ])('%j is a mistake', (s) => expectMistake(() => of(s)().safeCheck({}), /Unknown field.*nmae/));
  });
});
