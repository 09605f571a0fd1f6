import { configure, Rule, Validate } from '@scenegate/core';
import { describe, expect, test } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  expectMistake,
  expectOutcomes,
  fails,
  inBothModes,
  outcomeAsync,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';
import {
  Address,
  Bank,
  Card,
  Comment,
  card,
  home,
  Link,
  nest,
  outersIn,
  Payment,
  Person,
} from '../support/composed.js';

inBothModes(() => {
  describe.each(['w7', 'laravel', 'strict'])('in the %s dialect', (dialect) => {
    const { outer, scene } = outersIn(dialect);

    describe('Validate.union', () => {
      const tags = [
        'cash',
        'constructor',
        '__proto__',
        'toString',
        'CARD',
        ' card',
        ['card'],
        { card: 1 },
        0,
        true,
        null,
        '',
        undefined,
      ];
      // biome-ignore format: a table
      testOutcomes([
        [
          'for a field',
          outer({ pay: ['required', Payment] }),
          [{ pay: { ...card, iban: 'x' } }, { pay: card }],
          [{ pay: { ...card, method: 'bank' } }, fails('pay.iban:required')],
          [{ pay: 'card' }, fails('pay:object')],
          [{ pay: [card] }, fails('pay:object')],
          ...tags.map((method) => [{ pay: { ...card, method } }, fails('pay.method:in')]),
        ],
        [
          'for rows',
          outer({ 'r.*': Payment }),
          [{ r: [card, { method: 'bank', iban: 'x' }, card] }, SAME],
          [{ r: [card, {}] }, fails('r.1.method:in')],
        ],
        [
          'as a branch of another',
          outer({ a: Validate.union('kind', { pay: Payment, post: new Address().scene('short') }) }),
          [{ a: { kind: 'pay', ...card } }, SAME],
          [{ a: { kind: 'post', ...home } }, { a: { kind: 'post', city: 'Oslo' } }],
          [{ a: { kind: 'pay' } }, fails('a.method:in')],
        ],
        [
          'with a branch that rejects unknown keys',
          outer({ a: Validate.union('k', { x: make({ rules: { n: 'integer' }, unknownKeys: 'reject' }) }) }),
          [{ a: { k: 'x', n: 1 } }, SAME],
        ],
        [
          'a partial scene still needs the tag',
          scene({ pay: Payment }, { partial: true }),
          [{ pay: { method: 'card' } }, SAME],
          [{ pay: { number: '1234' } }, fails('pay.method:in')],
        ],
      ]);
    });
  });

  test('a union is a validator of its own', () => {
    expectOutcomes(
      new Payment(),
      [{ ...card, x: 1 }, card],
      [{ method: 'bank' }, fails('iban:required')],
      [{}, fails('method:in')],
      [{ method: ['card'] }, fails('method:in')],
    );
    for (const data of [[card], 'card', null])
      expect(new Payment().safeCheck(data).success).toBe(false);
  });

  describe('Rule.lazy', () => {
    const Tree = Validate.union('k', {
      leaf: Bank,
      pair: make({ rules: { left: ['required', Rule.lazy(() => Tree)] } }),
    });
    const thread = (levels, text) =>
      nest(levels, (inner) => ({ text: 'a', replies: [inner] }), { text });
    // biome-ignore format: a table
    testOutcomes([
      [
        'a thread',
        () => new Comment(),
        [thread(20, 'a'), SAME],
        [thread(2, 1), fails('replies.0.replies.0.text:string')],
        [{ text: 'a', replies: [1] }, fails('replies.0:object')],
      ],
      [
        'a union that holds itself',
        () => new Tree(),
        [{ k: 'pair', left: { k: 'leaf', iban: 'x' } }, SAME],
        [{ k: 'pair', left: { k: 'pair' } }, fails('left.left:required')],
      ],
      [
        'a partial scene reaches every level',
        () => make({ rules: { a: Person }, scenes: { s: { partial: true } } }).scene('s'),
        [{ a: { boss: { boss: { boss: {} } } } }, SAME],
        [{ a: { boss: { boss: { name: 1 } } } }, fails('a.boss.boss.name:string')],
      ],
    ]);

    class Processed extends Validate {
      rules = { n: 'integer', next: Rule.lazy(() => Processed) };
      defaults = { n: '1' };
      filters = { n: 'intval' };
    }
    class Live extends Validate {
      rules = { n: [async () => true], next: Rule.lazy(() => new Live().scene('s')) };
      sceneS(scene) {
        scene.after(() => true);
      }
    }
    const Forked = Validate.union('j', {
      a: Validate.union('k', {
        a: make({ rules: { n: 'integer', next: Rule.lazy(() => Forked) }, defaults: { n: 1 } }),
      }),
    });
    const chain = (levels) => nest(levels, (next) => ({ n: 1, next }), { n: 1 });
    const cycle = { n: 1 };
    cycle.next = cycle;
    test.each([
      ['replies', Comment, thread(20_000, 'a')],
      ['a union', Tree, nest(20_000, (left) => ({ k: 'pair', left }), {})],
      ['unions in unions', Forked, nest(20_000, (next) => ({ j: 'a', k: 'a', next }), {})],
      ['a cycle', Link, cycle],
      ...[Link, Processed, Live].map((Class) => [Class.name, Class, chain(20_000)]),
    ])('20,000 levels of %s meet the limit, whatever maxDepth is', async (_, Class, data) => {
      for (const maxDepth of [64, Infinity]) {
        configure({ limits: { maxDepth } });
        expect((await outcomeAsync(new Class(), data)).errors).toEqual([
          expect.stringMatching(/:limit$/),
        ]);
      }
    });

    test.each([Link, Processed, Live])(
      '120 levels pass where maxDepth allows them',
      async (Class) => {
        configure({ limits: { maxDepth: 1000 } });
        expect(JSON.stringify(await outcomeAsync(new Class(), chain(120)))).toBe(
          JSON.stringify(chain(120)),
        );
      },
    );
  });

  describe('mistakes show whatever the data', () => {
    class Self extends Validate {
      rules = { next: Self };
    }
    class Ping extends Validate {
      rules = { 'all.*': Pong };
    }
    class Pong extends Validate {
      rules = { a: Ping, b: Ping };
    }
    class Either extends Validate {
      rules = { a: Validate.union('k', { x: Either, y: Either }) };
    }
    test.each([
      ['a class that holds itself', () => new Self(), /Rule\.lazy/],
      ['two that hold each other', () => new Ping(), /Rule\.lazy/],
      ['one that holds itself through a union', () => new Either(), /Rule\.lazy/],
      [
        'an unknown rule inside',
        () => make({ rules: { a: make({ rules: { b: 'requird' } }) } }),
        /requird/,
      ],
      [
        'an unknown rule in a branch',
        () => new (Validate.union('k', { x: make({ rules: { b: 'requird' } }) }))(),
        /requird/,
      ],
      [
        'an unknown inner scene',
        () => make({ rules: { a: new Address().scene('shrot') } }),
        /shrot/,
      ],
      ['an undefined import', () => make({ rules: { a: ['required', undefined] } }), /field "a"/],
      ['an undefined branch', () => Validate.union('k', { x: undefined }), /"x"/],
      ['a union of nothing', () => Validate.union('k', {}), /Validate\.union/],
      ['Rule.lazy without a function', () => make({ rules: { a: Rule.lazy(Address) } }), /lazy/],
      [
        'Rule.lazy that gives no validator',
        () => make({ rules: { a: Rule.lazy(() => undefined) } }),
        /import undefined/,
      ],
      [
        'rules for a member, beside validators as alternatives',
        () => make({ rules: { a: Rule.anyOf([[Card], [Bank]]), 'a.iban': 'max:34' } }),
        /members in its validator/,
      ],
    ])('%s', (_, create, text) => expectMistake(() => create().safeCheck({}), text));
  });
});
