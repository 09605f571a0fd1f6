import { ProcessorParams, Rule, Validate } from '@scenegate/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  define,
  defined,
  expectOutcomes,
  fails,
  inBothModes,
  outcome,
  outcomeAsync,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';

const fields = (definition) => () => make(definition);
const Range = Validate.define({ rules: { from: 'integer', to: 'integer' } });
const Address = Validate.define({ rules: { city: 'required|string' } });
const AllOptional = Validate.define({ rules: { a: 'string' } });

/** A rule that passes, and keeps what it was given. */
function recorder() {
  const seen = [];
  const rule = (field, value, _params, run) => {
    seen.push(structuredClone({ field, value, data: run.data }));
    return true;
  };
  return { seen, rule };
}

inBothModes(() => {
  describe('a function sees values as they will come out', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['a condition sees a boolean',
        defined({ gift: 'boolean', note: Rule.requiredIf(({ data }) => data.gift === true) }),
        [{ gift: '1' }, fails('note:required')], [{ gift: '0' }, { gift: false }]],
      ['a condition sees text that is no integer as it was sent',
        defined({ zip: Rule.prohibitedIf(({ data }) => data.floor === 7), floor: 'integer' }),
        [{ zip: '1', floor: '07' }, fails('floor:integer')]],
      ['a rule adds numbers',
        defined({ kids: 'integer', adults: ['integer', (_, n, __, run) => n + run.data.kids === 3] }),
        [{ kids: '1', adults: '2' }, { kids: 1, adults: 2 }]],
      ['the members of its own value are converted',
        defined({ range: [Range, (_, { from, to }) => from < to] }),
        [{ range: { from: '10', to: '9' } }, fails('range:custom')],
        [{ range: { from: '9', to: '10' } }, { range: { from: 9, to: 10 } }]],
      ['a schema gets a number, unless it takes only text',
        defined({ n: ['integer', z.number()], price: ['numeric', z.string()] }),
        [{ n: '5', price: '1.50' }, { n: 5, price: '1.50' }]],
      ['schemas come first, wherever they are written',
        defined({ to: [(_, to, __, { data }) => data.from.getTime() < Date.parse(to)], from: z.coerce.date() }),
        [{ to: '2030-01-02', from: '2030-01-01' }, { to: '2030-01-02', from: new Date('2030-01-01') }]],
      ["a member's rule finds a blank that its parent's schema was given",
        defined({ o: z.object({ zip: z.string().optional() }), 'o.zip': 'sometimes|required' }),
        [{ o: { zip: '' } }, fails('o.zip:required')], [{ o: {} }, SAME]],
      ['a spread of run has the data',
        fields({ rules: { b: Rule.requiredIf(({ context: _, ...rest }) => rest.getData('a') === rest.data.a) } }),
        [{ a: 1 }, fails('b:required')]],
      ['changing what it is given changes no output',
        defined({ ids: ['list', (_, ids, __, { data }) => ids.push(9) + data.ids.push(9) > 0] }),
        [{ ids: [1] }, SAME]],
    ]);

    test("it is told each row's own name, whichever rows it has met before", () => {
      const names = [];
      const validator = define({ 'rows.*.sku': [(field, _sku) => names.push(field) > 0] });
      const rowsWith = (has) =>
        Array.from({ length: 300 }, (_, at) => (has(at) ? { sku: 'a' } : {}));
      for (const has of [(at) => at % 7 === 3, () => true, (at) => at > 100, () => true]) {
        validator.check({ rows: rowsWith(has) });
        const expected = [...Array(300).keys()].filter(has).map((at) => `rows.${at}.sku`);
        expect(names.splice(0)).toEqual(expected);
      }
    });

    test('blanks are read, its field is where the data has it, and undeclared keys stay', () => {
      const { seen, rule } = recorder();
      const rules = { 'ids.*': ['integer', rule], n: 'nullable|integer', m: 'integer' };
      define(rules).check({ ids: ['', '7'], n: '', m: ' ', other: '1' });
      expect(seen).toEqual([{ field: 'ids.0', value: 7, data: { ids: [7], n: null, other: '1' } }]);
    });

    test('outside the strict dialect, it sees what was sent', () => {
      const { seen, rule } = recorder();
      make({ rules: { n: ['integer', rule] } }).check({ n: '7' });
      expect(seen).toEqual([{ field: 'n', value: '7', data: { n: '7' } }]);
    });
  });

  describe('a function is guarded by what is written before it', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['by a nested validator',
        defined({ ship: ['required', Address, (_, { city }) => city.length > 1] }),
        [{ ship: { zip: 1 } }, fails('ship.city:required')], [{ ship: 5 }, fails('ship:object')],
        [{ ship: { city: 'A' } }, fails('ship:custom')], [{ ship: { city: 'Oslo' } }, SAME]],
      ['by the rule against broken text',
        defined({ q: ['string', (_, q) => encodeURIComponent(q).length < 50] }),
        [{ q: 'a\ud800' }, fails('q:characters')]],
    ]);

    test('by a nested validator that waits', async () => {
      const Known = Validate.define({ rules: { id: [async (_, id) => id === 1] } });
      const rule = vi.fn((_field, _value) => true);
      const validator = define({ user: [Known, rule] });
      expect(await outcomeAsync(validator, { user: { id: 2 } })).toEqual(fails('user.id:custom'));
      expect(rule).not.toHaveBeenCalled();
      await validator.checkAsync({ user: { id: 1 } });
      expect(rule).toHaveBeenCalledOnce();
    });
  });

  describe('a function runs once', () => {
    test('beside a schema', () => {
      const { seen, rule } = recorder();
      define({ code: [rule], user: z.string().trim() }).check({ code: 'c', user: ' a ' });
      expect(seen.map(({ data }) => data.user)).toEqual(['a']);
    });

    const selecting = (more) =>
      make({
        scenes: { s: { fields: ['code'], use: 'pick' } },
        defaults: { size: 5 },
        usePick: () => ['size'],
        ...more,
      }).scene('s');

    test("in a scene with a selector, after the selected scene's defaults", () => {
      const { seen, rule } = recorder();
      selecting({ rules: { code: [rule], size: 'integer' } }).check({ code: 'c' });
      expect(seen.map(({ data }) => data)).toEqual([{ code: 'c', size: 5 }]);
    });

    test('though the selector throws for a value that the rule refuses', () => {
      const validator = selecting({
        rules: { code: [(_, code, __, _run) => code === 'a'], size: 'integer' },
        usePick: ({ code }) => ({ a: { fields: ['size'] } })[code].fields,
      });
      expectOutcomes(
        validator,
        [{ code: 'b' }, fails('code:custom')],
        [{ code: 'a' }, { code: 'a', size: 5 }],
      );
    });

    test("a parent's preprocessor, though a selected scene adds a default inside it", () => {
      const clean = vi.fn((value) => value);
      const validator = selecting({
        rules: { 'p.a': 'string', 'p.b': 'integer' },
        scenes: { s: { fields: ['p.a'], use: 'pick' } },
        defaults: { 'p.b': 5 },
        preprocessors: { p: (value) => clean(value) },
        usePick: () => ['p.b'],
      });
      expect(validator.check({ p: { a: 'x' } })).toEqual({ p: { a: 'x', b: 5 } });
      expect(clean).toHaveBeenCalledOnce();
    });

    test('a filter that works in place, beside one that waits', async () => {
      const inCents = (rows) => rows.map((row) => Object.assign(row, { price: row.price * 100 }));
      const validator = define(
        { 'rows.*.price': 'numeric', note: 'string' },
        { filters: { 'rows.*': (row) => row, rows: inCents, note: async (note) => note } },
      );
      for (let check = 0; check < 4; check++) {
        const { rows } = await validator.checkAsync({ rows: [{ price: 1 }], note: 'a' });
        expect(rows).toEqual([{ price: 100 }]);
      }
    });

    test('a preprocessor that works in place leaves the input alone', () => {
      const validator = define({ ids: 'list' }, { preprocessors: { ids: (ids) => ids.reverse() } });
      expectOutcomes(validator, [{ ids: [1, 2] }, { ids: [2, 1] }]);
    });

    test('the conditions of rows share one view of the data', async () => {
      const views = [];
      const needsNote = async ({ data }) => views.push(data) < 0;
      const validator = define(
        { 'rows.*.qty': 'integer', 'rows.*.note': Rule.requiredIf(needsNote) },
        { defaults: { 'rows.*.qty': 1 } },
      );
      await validator.checkAsync({ rows: [{}, {}, {}] });
      expect([views.length, new Set(views).size]).toEqual([3, 1]);
    });

    test('for each of two validators of one class', async () => {
      class Limit extends Validate {
        rules = { n: 'most' };
        ruleMost(_, n) {
          return Promise.resolve(n <= this.most);
        }
      }
      const limit = (most) => Object.assign(new Limit(), { most });
      const validator = make({ rules: { a: [limit(9), limit(1)] } });
      expect(await outcomeAsync(validator, { a: { n: 5 } })).toEqual(fails('a.n:most'));
    });
  });

  describe('each level of a lazy validator has its own functions', () => {
    const level = (max) =>
      Validate.make({ n: [(_, n) => n <= max], child: Rule.lazy(() => level(max - 1)) });
    const chain = (...ns) => ns.reduceRight((child, n) => ({ n, ...(child && { child }) }), null);

    test('in a check', () => {
      expectOutcomes(
        level(5),
        [chain(5, 4, 3, 2, 1), SAME],
        [chain(5, 4, 3, 3), fails('child.child.child.n:custom')],
      );
    });

    test('and a tree with too many branches of them is refused', () => {
      const warning = vi.spyOn(console, 'warn').mockImplementation(() => {});
      const tree = () => Validate.make({ l: Rule.lazy(() => tree()), r: Rule.lazy(() => tree()) });
      const full = (depth) => (depth ? { l: full(depth - 1), r: full(depth - 1) } : {});
      expect([outcome(tree(), full(6)), outcome(tree(), full(10))]).toEqual([
        full(6),
        fails(':limit'),
      ]);

      warning.mockRestore();
    });

    test('and its schema still ends', () => {
      expect(Object.keys(level(5).toJsonSchema().$defs)).toHaveLength(1);
    });

    test('with rules that reach into the next level', () => {
      const Node = Validate.define({
        rules: { n: 'integer', child: Rule.lazy(() => Node), 'child.n': 'max:3' },
      });
      expect(outcome(new Node(), chain(9, 1, 1, 1, 1, 4))).toEqual(
        fails('child.child.child.child.child.n:max'),
      );
    });
  });

  describe('presence and size are judged on what comes out', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['an object of undeclared keys is empty',
        defined({ by: ['required', AllOptional], to: Rule.requiredIf(() => true), 'to.a': 'string' }),
        [{ by: { junk: 1 }, to: { junk: 1 } }, fails('by:required', 'to:required')],
        [{ by: { a: 'a' }, to: { a: 'a' } }, SAME]],
      ['in the condition of another field',
        defined({ 'ids.*': 'integer', 'p.a': 'string', all: 'required_without_all:ids,p' }),
        [{ ids: [''], p: { junk: 1 } }, fails('all:required_without_all')], [{ ids: ['1'] }, { ids: [1] }]],
      ['a blank row is no row',
        defined({ rows: 'required|list|min:1', 'rows.*.id': 'integer' }),
        [{ rows: [''] }, fails('rows:required')]],
      ['an upper bound',
        defined({ ids: 'list|max:2', 'ids.*': 'integer', p: 'max:1', 'p.a': 'string' }),
        [{ ids: ['', '1', '2'], p: { a: 'a', junk: 1 } }, { ids: [1, 2], p: { a: 'a' } }],
        [{ ids: [1, 2, 3] }, fails('ids:max')]],
      ['excluded rows',
        defined({ rows: 'list|min:1', 'rows.*': 'exclude_if:rows.*.gone,1', 'rows.*.gone': 'boolean' }),
        [{ rows: [{ gone: true }] }, fails('rows:min')], [{ rows: [{ gone: false }] }, SAME]],
      ['excluded rows, where a function asks for some',
        defined({ rows: Rule.requiredIf(() => true), 'rows.*': 'exclude_if:rows.*.gone,1', 'rows.*.gone': 'boolean' }),
        [{ rows: [{ gone: true }] }, fails('rows:required')]],
      ['a function after `required` gets no object that will be empty',
        defined({ p: ['required', (_, { a }) => a.length > 0], 'p.a': 'string' }),
        [{ p: { junk: 1 } }, fails('p:required')]],
      ['an item does not move up into a place whose rules it has not met',
        defined({ 'r.*': 'integer', 'r.0': 'max:5' }),
        [{ r: ['', 100] }, fails('r.0:required')], [{ r: [1, '', 100] }, { r: [1, 100] }]],
      ['a blank that is present, and breaks a rule',
        fields({ rules: { code: 'present|string|size:2' } }),
        [{ code: '' }, fails('code:size')]],
    ]);
  });

  describe('no step is skipped', () => {
    const { Value } = ProcessorParams;
    // biome-ignore format: a table
    testOutcomes([
      ['the default of a field that may be excluded',
        defined({ type: 'string', qty: 'exclude_unless:type,box|integer' }, { defaults: { qty: 1 } }),
        [{ type: 'box' }, { type: 'box', qty: 1 }], [{ type: 'bag' }, SAME]],
      ['a default of null',
        defined({ parent: 'nullable|integer', n: 'integer' }, { defaults: { parent: null, n: null } }),
        [{}, { parent: null }]],
      ['a default, where a preprocessor empties the value',
        defined({ page: 'integer' }, { defaults: { page: 1 }, preprocessors: { page: (page) => String(page).replace(/\D/g, '') } }),
        [{ page: 'abc' }, { page: 1 }], [{ page: 'p2' }, { page: 2 }]],
      ['the preprocessor of a confirmed field',
        defined({ email: 'email|confirmed' }, { preprocessors: { email: 'strtolower' } }),
        [{ email: 'Ann@b.org', email_confirmation: 'Ann@b.org' }, { email: 'ann@b.org' }],
        [{ email: 'Ann@b.org', email_confirmation: 'Bo@b.org' }, fails('email:confirmed')]],
      ['all that a schema gives comes out',
        defined({ 'rows.*': z.object({ sku: z.string(), qty: z.number() }), 'rows.*.sku': 'distinct' }),
        [{ rows: [{ sku: 'a', qty: 1, junk: 1 }] }, { rows: [{ sku: 'a', qty: 1 }] }]],
      ['the postprocessor of a field that is always excluded',
        fields({ rules: { owner: 'exclude' }, postprocessors: { owner: () => 'me' } }),
        [{ owner: 'eve' }, { owner: 'me' }]],
      ['but none for a required field that a condition excludes',
        fields({ rules: { vat: 'exclude_if:kind,person|required' }, postprocessors: { vat: (vat) => vat.toUpperCase() } }),
        [{ kind: 'person', vat: 'a' }, {}]],
      ['the postprocessor of an absent field, in a row that has moved up',
        defined({ 'r.*.k': 'string', 'r.*.v': 'exclude_if:r.*.k,no|string' }, { postprocessors: { 'r.*.v': (v) => v ?? '-' } }),
        [{ r: ['', { k: 'no' }, { k: 'yes' }] }, { r: [{ k: 'no' }, { k: 'yes', v: '-' }] }]],
      ['a wildcard preprocessor, for a field that is only read',
        fields({ rules: { vat: 'required_if:type,company' }, preprocessors: { '*': ['strtolower', Value] } }),
        [{ type: 'Company' }, fails('vat:required_if')]],
    ]);
  });

  describe('a rule goes by the declared type', () => {
    // biome-ignore format: a table
    testOutcomes([
      ['texts that read as one number differ',
        defined({ 'v.*': 'string|distinct', w: 'list|distinct|doesnt_contain:1.2', 'w.*': 'string', pick: 'string|in_array:v.*' }),
        [{ v: ['1.1', '1.10'], w: ['1.20', '1.200'] }, SAME], [{ v: ['1.1'], pick: '1.10' }, fails('pick:in_array')]],
      ['a list of numbers has choices',
        defined({ ids: 'list|in:1,2', 'ids.*': 'integer' }),
        [{ ids: [1, 2] }, SAME], [{ ids: [3] }, fails('ids:in')]],
      ['what was sent alike is not different',
        fields({ rules: { a: 'different:b', b: 'numeric' }, autoCast: true }),
        [{ a: '1', b: '1' }, fails('a:different')]],
    ]);
  });
});
