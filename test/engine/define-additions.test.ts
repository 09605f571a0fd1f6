import { Rule, Validate } from '@scenegate/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  define,
  defined,
  expectMistake,
  expectOutcomes,
  fails,
  inBothModes,
  outcome,
  outcomeAsync,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';
import { expectAnswers, refused } from '../support/answers.js';
import { frameworks, serve } from '../support/frameworks.js';

const Card = Validate.define({ rules: { number: 'required|integer', save: 'boolean' } });
const Bank = Validate.define({
  rules: { iban: 'required|string', kind: 'string' },
  defaults: { kind: 'giro' },
});

const limit = (rule) => defined({ a: [rule, Rule.anyOf(['numeric', 'in:all'])] });
const reachable = { refine: { c: (c) => Boolean(c.phone?.trim() || c.email) } };

const CENTS = z.string().transform((text) => Number(text) * 100);
const NUMBER = Rule.anyOf(['numeric', 'in:all']);

inBothModes(() => {
  describe('the rules beside anyOf', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['a size is that of the number', limit('max:100'), [{ a: '999' }, fails('a:max')], [{ a: '99' }, { a: 99 }], [{ a: 'all' }, SAME]],
      ['a barred number is barred in every spelling', limit('not_in:10'), [{ a: '10.0' }, fails('a:not_in')], [{ a: '11' }, { a: 11 }]],
      ['a choice is judged as it was sent', limit('in:0.50,all'), [{ a: '0.50' }, { a: 0.5 }], [{ a: '1' }, fails('a:in')]],
      ['places are counted as they were sent', limit('decimal:2'), [{ a: '1.50' }, { a: 1.5 }], [{ a: '1.500' }, fails('a:decimal')]],
      ['also where that is written last',
        defined({ a: [NUMBER, 'decimal:2'] }), [{ a: '1.50' }, { a: 1.5 }], [{ a: '1.500' }, fails('a:decimal')]],
      ['an exclusion guards the rules for text after it',
        defined({ a: [NUMBER, 'exclude_if:b,1', 'in:1,2', 'not_in:5'], b: 'string' }),
        [{ a: '5', b: '1' }, { b: '1' }], [{ a: '5', b: '0' }, fails('a:in')]],
      ...['required', 'string', 'integer', NUMBER].flatMap((b) => [
        [`equal texts are the same, beside ${b}`,
          defined({ a: ['same:b', NUMBER, 'same:b'], b: [b, 'same:a'] }),
          [{ a: '5', b: '5' }, { a: 5, b: b === 'required' || b === 'string' ? '5' : 5 }]],
        [`equal texts are not different, beside ${b}`,
          defined({ a: [NUMBER, 'different:b'], b: [b, 'different:a'] }),
          [{ a: '5', b: '5' }, fails('a:different', 'b:different')]],
      ]),
      ['other texts are not the same',
        defined({ a: [NUMBER, 'same:b'], b: 'string' }), [{ a: '5', b: '6' }, fails('a:same')], [{ a: 'all', b: 'x' }, fails('a:same')]],
      ['nor is another spelling of the number',
        defined({ a: [NUMBER], b: 'string|same:a', c: 'string|different:a' }),
        [{ a: '1000', b: '1e3' }, fails('b:same')], [{ a: '1.0', b: '1.0', c: '1' }, { a: 1, b: '1.0', c: '1' }]],
      ['a pattern after it gets the text that a schema in it has made',
        defined({ a: [Rule.anyOf([z.string().toLowerCase(), 'integer']), 'not_regex:/^admin$/'] }),
        [{ a: 'ADMIN' }, fails('a:not_regex')], [{ a: 'Kim' }, { a: 'kim' }]],
      ['further alternatives judge what it has made',
        defined({ a: [NUMBER, Rule.anyOf(['between:1,5', 'in:all'])], b: [Rule.anyOf([CENTS, 'boolean']), NUMBER] }),
        [{ a: '100' }, fails('a:any_of')], [{ a: '3', b: '5' }, { a: 3, b: 500 }]],
      ["a schema's other number is not taken for the text that it got",
        defined({ a: [CENTS], b: 'integer|same:a', c: 'integer|different:a', d: [Rule.anyOf([CENTS, 'boolean']), 'in:5'] }),
        [{ a: '5', b: '5', d: '5' }, fails('b:same', 'd:in')], [{ a: '5', b: '500', c: '5' }, { a: 500, b: 500, c: 5 }]],
      ['a function after it gets the number',
        defined({ a: [Rule.anyOf(['numeric', 'in:all']), (_, a) => a !== 10] }), [{ a: '10' }, fails('a:custom')]],
      ['a rule before it guards the functions in it',
        defined({ a: ['min:1', Rule.anyOf([['integer', (_, a) => 1n / BigInt(a) >= 0n]])] }), [{ a: 0 }, fails('a:min')]],
      ['a pattern gets the text, also when it is written last',
        defined({ a: [Rule.anyOf(['numeric', 'in:all']), 'regex:/^\\d\\.\\d\\d$/'] }), [{ a: '1.50' }, { a: 1.5 }]],
      ['required asks for what a validator has left',
        defined({ p: ['required', Rule.anyOf([Validate.define({ rules: { n: 'integer' } })])] }), [{ p: { x: 1 } }, fails('p:required')]],
      ['an alternative counts the items that its validator has left',
        defined({ p: Rule.anyOf([['list', 'min:2', Validate.define({ rules: { '*': 'integer' } })]]) }),
        [{ p: [1, ''] }, fails('p:any_of')], [{ p: [1, 2] }, SAME]],
    ]);
  });

  describe("a parent's refine gets only the members that come out", () => {
    // biome-ignore format: a table
    testOutcomes([
      ['not an excluded one',
        defined({ 'c.k': 'boolean', 'c.phone': 'exclude_if:c.k,false|string', 'c.email': 'email' }, reachable),
        [{ c: { k: false, phone: 5 } }, fails('c:refine')], [{ c: { k: true, phone: '1' } }, SAME]],
      ['not one that a nested validator excludes',
        defined({ c: Validate.define({ rules: { k: 'boolean', phone: 'exclude_if:k,false|string' } }) }, reachable),
        [{ c: { k: false, phone: 5 } }, fails('c:refine')]],
      ['not one that the scene leaves out',
        () => define({ 'c.phone': 'string', 'c.email': 'email' }, { ...reachable, scenes: { s: { except: ['c.phone'] } } }).scene('s'),
        [{ c: { phone: '1' } }, fails('c:refine')]],
      ['not an undeclared one, nor an excluded row',
        defined({ 'r.*': 'exclude_if:r.*.k,1', 'r.*.k': 'integer' }, { refine: { r: (r) => JSON.stringify(r) === '[{"k":2}]' } }),
        [{ r: ['', { k: 1 }, { k: '2', x: 1 }] }, { r: [{ k: 2 }] }]],
    ]);
  });

  describe('refine', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['gets a converted value that has passed, and neither null nor nothing',
        defined({ n: 'nullable|integer', m: 'integer' }, { refine: { n: (n) => n.toFixed() === '2', m: (m) => m.toFixed() === '2' } }),
        [{ n: '2' }, { n: 2 }], [{ n: 3 }, fails('n:refine')], [{ n: 'x' }, fails('n:integer')],
        [{ n: null }, SAME], [{ n: '', m: '' }, { n: null }], [{ m: null }, fails('m:integer')]],
      ['waits for all that is under its field, which need have no rules of its own',
        defined({ 'rows.*.sku': 'required|string', card: Card }, { refine: { 'rows.*': ({ sku }) => sku.length > 1, rows: (rows) => rows.every(({ sku }) => sku.at(0)), card: ({ number }) => number > 5 } }),
        [{ rows: [{ sku: 'a' }, {}] }, fails('rows.0:refine', 'rows.1.sku:required')],
        [{ card: { number: '5' } }, fails('card:refine')], [{ card: {} }, fails('card.number:required')],
        [{ rows: [{ sku: 'ab' }], card: { number: '6' } }, { rows: [{ sku: 'ab' }], card: { number: 6 } }]],
      ['does not make a parent optional',
        defined({ 'p.a': 'required' }, { refine: { p: () => true } }),
        [{}, fails('p.a:required')]],
      ["reaches a nested validator's field",
        defined({ card: Card }, { refine: { 'card.number': (number) => number > 5 } }),
        [{ card: { number: 5 } }, fails('card.number:refine')]],
      ['comes after the rules that a scene appends, in a dialect that does not bail too',
        () => define({ a: 'min:1' }, { dialect: 'laravel', refine: { a: (a) => a.at(0) === 'a' }, scenes: { s: { append: { a: 'string' } } } }).scene('s'),
        [{ a: 5 }, fails('a:string')], [{ a: 'b' }, fails('a:refine')]],
      ['comes before a cast, and cannot change the output',
        defined({ day: 'date', ids: 'list' }, { casts: { day: 'date' }, refine: { day: (day) => day.startsWith('2030'), ids: (ids) => ids.push(2) > 0 } }),
        [{ day: '2030-01-01', ids: [1] }, { day: new Date('2030-01-01'), ids: [1] }]],
    ]);

    test('may wait, read the run, and answer with a message', async () => {
      const isFree = async (name, { data, context }) =>
        name !== context + data.n || ':attribute is taken.';
      const validator = define({ name: 'string', n: 'integer' }, { refine: { name: isFree } });
      const { errors } = await validator.safeCheckAsync({ name: 'a1', n: '1' }, { context: 'a' });
      expect(errors.all()).toEqual(['name is taken.']);
    });

    test('has a message of its own', () => {
      const more = { refine: { a: () => false }, messages: { 'a.refine': 'No.' } };
      expect(define({ a: 'string' }, more).safeCheck({ a: 'a' }).errors.all()).toEqual(['No.']);
    });
  });

  describe('after', () => {
    const trip = (after) =>
      define(
        { from: 'integer', to: 'integer', 'rows.*.n': 'integer' },
        { after, scenes: { s: ['to'] } },
      );

    test('answers by field', () => {
      const validator = trip(
        ({ from, to }) => from <= to || { to: ':attribute is early.', 'rows.0.n': 'No.' },
      );
      expectOutcomes(validator, [
        { from: '9', to: '10' },
        { from: 9, to: 10 },
      ]);
      expect(validator.safeCheck({ from: 2, to: 1 }).errors.issues).toMatchObject([
        { path: ['to'], message: 'to is early.' },
        { path: ['rows', 0, 'n'], message: 'No.' },
      ]);
    });

    test('passes with no message, and shows nothing of an object that names no field', () => {
      expect(
        outcome(
          trip(() => ({ to: undefined })),
          {},
        ),
      ).toEqual({});
      expect(
        trip(() => ({ secret: 'a' }))
          .safeCheck({})
          .errors.all(),
      ).toEqual(['The request was refused.']);
    });

    test('runs in every scene, once the rules have passed', async () => {
      const after = vi.fn(async () => true);
      await outcomeAsync(trip(after), { to: 'x' });
      await trip(after).scene('s').checkAsync({ from: 1, to: 2 }, { context: 7 });
      expect(after.mock.calls).toEqual([[{ to: 2 }, { context: 7, sceneName: 's' }]]);
    });

    test("a nested validator's, and a scene's hook, answer by field too", () => {
      const inner = trip(() => ({ to: 'No.' }));
      expect(outcome(define({ trip: inner }), { trip: {} })).toEqual(fails('trip.to:event'));
      const scenes = { s: { before: () => ({ a: 'No.' }) } };
      expect(outcome(make({ rules: { a: 'string' }, scenes }).scene('s'), {})).toEqual(
        fails('a:event'),
      );
    });
  });

  describe('a definition extends another', () => {
    test('part by part', () => {
      const calls = [];
      class Base extends Validate.define({
        rules: { a: 'label', b: 'integer' },
        groups: { label: 'string|max:2' },
        customRules: { odd: (_, n) => n % 2 === 1 },
        defaults: { b: 1 },
        refine: { a: (a) => a !== 'no', b: () => false },
        after: () => void calls.push('base'),
        empty: 'keep',
      }) {
        greet() {
          return 'hi';
        }
      }
      const Child = Base.define({
        rules: { b: 'integer|odd', c: 'nullable|label' },
        refine: { b: (b) => b < 5 },
        after: () => void calls.push('child'),
      });
      expect([new Child().check({ c: '' }), calls, new Child().greet()]).toEqual([
        { b: 1, c: '' },
        ['base', 'child'],
        'hi',
      ]);
      expectOutcomes(
        new Child(),
        [{ a: 'no', b: 2, c: 'long' }, fails('a:refine', 'b:odd', 'c:max')],
        [{ b: 7 }, fails('b:refine')],
      );
      expect(outcome(new Base(), { c: 'c' })).toEqual(fails('b:refine'));
    });

    test('from a base with no rules, whose words need name no field', () => {
      const Api = Validate.define({
        dialect: 'w7',
        attributes: { email: 'Address', other: 'Other' },
      });
      const validator = new (Api.define({ rules: { email: 'required', n: 'integer' } }))();
      expect(validator.safeCheck({}).errors.first()).toBe('Address is required.');
      expect(validator.check({ email: 'a', n: '1' }).n).toBe('1');
      expectMistake(() => new Api().check({}), 'it is only a base');
    });
  });

  describe("empty: 'keep'", () => {
    const keeping = (rules, more) => defined(rules, { empty: 'keep', ...more });
    // biome-ignore format: a table
    testOutcomes([
      ['a blank is a value',
        keeping({ s: 'nullable|string', n: 'nullable|integer', e: 'email', id: 'uuid', 'ids.*': 'integer', card: ['nullable', Card] }),
        [{ s: '' }, SAME], [{ s: ' ' }, SAME],
        [{ n: '', e: '', id: '', ids: [''], card: '' }, fails('n:integer', 'e:email', 'id:uuid', 'ids.0:integer', 'card:object')]],
      ['required is as before',
        keeping({ a: 'required|string', b: 'required_with:c', c: 'string' }),
        [{ a: '', c: '' }, fails('a:required')]],
      ['a default fills only an absent field',
        keeping({ s: 'nullable|string', ids: 'list' }, { defaults: { s: 'a', ids: [1] } }),
        [{}, { s: 'a', ids: [1] }], [{ s: null, ids: [] }, SAME], [{ s: '', ids: [] }, SAME]],
      ['a nested validator keeps its own setting',
        keeping({ card: Card }),
        [{ card: { number: 1, save: '' } }, { card: { number: 1 } }]],
    ]);
  });

  describe("unknownKeys: 'keep'", () => {
    const keeping = (rules, more) => defined(rules, { unknownKeys: 'keep', ...more });
    // biome-ignore format: a table
    testOutcomes([
      ['at every level',
        keeping({ n: 'integer', 'p.a': 'string', card: Card, tight: Validate.define({ rules: {}, unknownKeys: 'strip' }) }),
        [{ n: '1', x: { y: '' }, p: { z: 1 }, card: { number: 1, z: 1 }, tight: { z: 1 } },
          { n: 1, x: { y: '' }, p: { z: 1 }, card: { number: 1, z: 1 }, tight: {} }],
        [{ x: ['\0'] }, fails('x:characters')]],
      ['but no field that the scene leaves out, excludes, or only confirms with',
        () => keeping({ role: 'string', gone: 'exclude', pw: 'confirmed' }, { scenes: { s: ['gone', 'pw'] } })().scene('s'),
        [{ role: 5, gone: 1, pw: 'a', pw_confirmation: 'a', x: 1 }, { pw: 'a', x: 1 }]],
      ['within the limits',
        keeping({}),
        [{ x: Array.from({ length: 70 }).reduce((inner) => [inner], []) }, fails(':limit')]],
      ['in class fields',
        () => make({ rules: { a: 'string' }, unknownKeys: 'keep' }),
        [{ a: 'a', x: 1 }, SAME]],
    ]);
  });

  describe('Rule.anyOf', () => {
    const Json = Validate.define({
      rules: { v: Rule.anyOf([['integer'], Rule.lazy(() => Json), Rule.lazy(() => Json)]) },
    });
    const nested = (depth, v) => (depth ? { v: nested(depth - 1, v) } : v);
    // biome-ignore format: a table
    testOutcomes([
      ['the first that passes gives the value',
        defined({ limit: Rule.anyOf([['in:all'], ['integer']]), code: Rule.anyOf(['string', 'integer']) }),
        [{ limit: '10', code: '10' }, { limit: 10, code: '10' }], [{ limit: 'all' }, SAME], [{ limit: 'x' }, fails('limit:any_of')]],
      ['outside the strict dialect, as it was sent',
        () => make({ rules: { limit: Rule.anyOf([['in:all'], ['integer']]) } }),
        [{ limit: '10' }, SAME]],
      ['a validator gives its output',
        defined({ pay: Rule.anyOf([Card, Bank, 'string']) }),
        [{ pay: { number: '1', x: 1 } }, { pay: { number: 1 } }], [{ pay: { iban: 'a' } }, { pay: { iban: 'a', kind: 'giro' } }],
        [{ pay: 'cash' }, SAME], [{ pay: {} }, fails('pay:any_of')], [{ pay: [] }, fails('pay:any_of')]],
      ['other rules see that value',
        defined({ on: Rule.anyOf(['boolean', 'in:maybe']), note: Rule.requiredIf(({ data }) => data.on === true) }),
        [{ on: '1' }, fails('note:required')]],
      ['a validator may hold itself',
        () => new Json(),
        [nested(5, '1'), nested(5, 1)]],
    ]);

    test('trying alternatives within alternatives is held to the limits', () => {
      expect(new Json().safeCheck(nested(40, 'x')).success).toBe(false);
    });

    test("a validator's functions run once, and may wait", async () => {
      const known = vi.fn(async (_id) => true);
      const Known = Validate.define({ rules: { id: 'integer' }, refine: { id: known } });
      const validator = define({ 'rows.*': Rule.anyOf([Card, Known]) });
      expect(await outcomeAsync(validator, { rows: [{ id: '1' }] })).toEqual({ rows: [{ id: 1 }] });
      expect(known).toHaveBeenCalledOnce();
    });
  });

  describe("a union's tag", () => {
    const union = (branches) => () => new (Validate.union('v', branches))();
    // biome-ignore format: a table
    testOutcomes([
      ['is a number', union({ 1: Card, b: Bank }), [{ v: '1', number: 1 }, { v: 1, number: 1 }], [{ v: 1, number: 1 }, SAME]],
      ['is a boolean', union({ true: Card, false: Bank }), [{ v: true, number: 1 }, SAME], [{ v: 'true', number: 1 }, { v: true, number: 1 }]],
    ]);
  });

  describe('on a route', () => {
    const framework = frameworks['Express 5, qs, multer in memory'];
    const route = (validators, options) =>
      serve(
        framework,
        validators.map((one) => framework.validate(one, options)),
        { path: '/:id' },
      );

    test("a request's text is read for each alternative", async () => {
      const rules = {
        a: Rule.anyOf(['in:all', 'integer', 'boolean', 'list']),
        pay: Rule.anyOf([Bank, Card]),
      };
      await expectAnswers(
        await route([define(rules)]),
        ['/1?a=10&pay[number]=1&pay[save]=on', {}, { a: 10, pay: { number: 1, save: true } }],
        ['/1?a=on', {}, { a: true }],
        ['/1?a=x', {}, { a: ['x'] }],
      );
    });

    test("kept keys are no route's parameters, and no other validator's fields", async () => {
      const stack = [
        define({}, { unknownKeys: 'keep' }),
        define({ n: 'integer', role: 'exclude' }),
      ];
      await expectAnswers(await route(stack), ['/1?n=1&role=admin&x=1', {}, { n: 1, x: '1' }]);
    });

    test('`after` and `refine` judge what a later validator changes', async () => {
      const first = define(
        { from: 'integer', to: 'integer' },
        {
          refine: { from: (from) => from > 0 },
          after: ({ from, to }) => !(from > to) || { to: 'Early.' },
        },
      );
      const second = define({ from: 'integer', to: 'integer' }, { defaults: { from: 0, to: 5 } });
      await expectAnswers(
        await route([first, second]),
        ['/1?from=6', {}, refused('to')],
        ['/1', {}, refused('from')],
        ['/1?from=4', {}, { from: 4, to: 5 }],
      );
    });

    test('a dry run refines the named field, and runs no filter of an alternative', async () => {
      const filter = vi.fn((value) => value);
      const Filtered = Validate.define({ rules: { a: 'string' }, filters: { a: filter } });
      const rules = { p: Rule.anyOf([Filtered]), name: 'string' };
      const send = await route([define(rules, { refine: { name: () => false } })], {
        precognition: true,
      });
      const dryRun = async (only) => {
        const headers = { precognition: 'true', 'precognition-validate-only': only };
        return (await send('/1', { json: { p: { a: 'a' }, name: 'a' }, headers })).status;
      };
      expect([await dryRun('p'), await dryRun('name'), filter.mock.calls]).toEqual([204, 422, []]);
    });
  });
});

test.each([
  [{ refine: () => true }, 'write after: (data) => ...'],
  [{ refine: { name: 'min:2' } }, 'refine: "name" takes a function'],
  [{ refine: { nmae: () => true } }, 'Did you mean "name"?'],
  [{ after: { name: () => true } }, 'write refine: { field: (value) => ... }'],
  [{ empty: 'kept' }, '"keep"'],
  [{ unknownKeys: 'passthrough' }, 'keep'],
  [
    { rules: { a: Rule.anyOf([Validate.define({ rules: { b: 'strng' } })]) } },
    'Did you mean "string"?',
  ],
])('a misuse says what to write: %j', (parts, advice) => {
  expectMistake(() => define({ name: 'string' }, parts).check({}), advice);
});
