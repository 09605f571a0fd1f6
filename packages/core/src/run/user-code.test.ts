import { describe, expect, test, vi } from 'vitest';
import { configure, Validate } from '../index.js';
import { make } from '../kit.test-support.js';
import {
  expectOutcomes,
  fails,
  inBothModes,
  outcome,
  outcomeAsync,
  SAME,
  testOutcomes,
  useDatabase,
} from '../outcomes.test-support.js';

const edited = (rules, sceneS, rest) => () => make({ rules, sceneS, ...rest }).scene('s');
const laravel = { dialect: 'laravel' };

inBothModes(() => {
  describe('the cache tells things apart', () => {
    class Allowed {
      #answer;
      constructor(answer) {
        this.#answer = answer;
      }
      passes() {
        return this.#answer;
      }
    }
    const answers = new WeakMap();
    function passes() {
      return answers.get(this);
    }
    const lookAlike = (answer) => {
      const rule = { passes };
      answers.set(rule, answer);
      return rule;
    };
    test.each([
      ['plain objects', lookAlike],
      ['instances', (answer) => new Allowed(answer)],
      ['closures', (answer) => () => answer],
    ])('rules that are look-alike %s', (_, ruleOf) => {
      const view = edited({ a: 'string' }, (scene) => scene.append('a', [scene.context]))();
      for (const answer of [true, false, true, true, false, false]) {
        expect(view.safeCheck({ a: 'x' }, { context: ruleOf(answer) }).success).toBe(answer);
        expect(make({ rules: { a: [ruleOf(answer)] } }).safeCheck({ a: 'x' }).success).toBe(answer);
      }
    });

    test("an instance's own scene method", () => {
      class Post extends Validate {
        rules = { a: 'string' };
        scenes = { save: ['a'] };
      }
      const own = (rule) =>
        Object.assign(new Post(), { sceneSave: (scene) => scene.append('a', rule) });
      expectOutcomes(new Post().scene('save'), [{ a: 'xy' }, SAME]);
      expectOutcomes(own('max:1').scene('save'), [{ a: 'xy' }, fails('a:max')]);
      expectOutcomes(own('min:3').scene('save'), [{ a: 'xy' }, fails('a:min')]);
      expectOutcomes(new Post().scene('save'), [{ a: 'xy' }, SAME]);
    });

    test.each([
      ['a Map', () => new Map([['k', []]]), (value) => value.get('k').push(1)],
      ['a Set', () => new Set([[]]), (value) => [...value][0].push(1)],
      ['an object', () => ({ k: new Map([['k', []]]) }), (value) => value.k.get('k').push(1)],
      ['a Date', () => new Date(0), (value) => value.setTime(1)],
    ])('no check sees a change to a default that is %s', (_, create, change) => {
      const validator = make({ rules: { a: 'nullable' }, defaults: { a: create() } });
      for (let use = 0; use < 3; use++) {
        const { a } = validator.check({});
        expect(a).toEqual(create());
        change(a);
      }
    });
  });

  describe("a user's code runs once, and data picks no exception", () => {
    const selecting = (rest) =>
      make({
        rules: { type: 'in:a,b', n: 'string' },
        scenes: { s: { fields: ['type'], use: 'type' }, a: ['n'], b: ['n'] },
        useType: (data) => data.type,
        ...rest,
      }).scene('s');

    test.each([
      ['at once', () => true],
      ['later', async () => true],
    ])('an appended rule that answers %s, in a scene with a selector', async (_, answer) => {
      const [first, second] = [vi.fn(answer), vi.fn(answer)];
      const view = selecting({
        sceneS: (scene) => scene.append('type', [(_, value) => first(value)]),
        sceneA: (scene) => scene.append('n', [(_, value) => second(value)]),
      });
      for (const uses of [1, 2, 3]) {
        expect(await view.checkAsync({ type: 'a', n: 'x' })).toEqual({ type: 'a', n: 'x' });
        expect([first.mock.calls.length, second.mock.calls.length]).toEqual([uses, uses]);
      }
    });

    test("a selected scene's preprocessor replaces the class's", () => {
      const view = selecting({
        preprocessors: { n: (n) => `${n} class` },
        sceneA: (scene) => scene.preprocessor('n', (n) => `${n} scene`),
      });
      expectOutcomes(
        view,
        [
          { type: 'a', n: 'x' },
          { type: 'a', n: 'x scene' },
        ],
        [
          { type: 'b', n: 'x' },
          { type: 'b', n: 'x class' },
        ],
      );
    });

    test('a preprocessor, a filter and a cast, in a scene with a selector', () => {
      const calls = [];
      const noting = (kind) => ({ type: (value) => calls.push(kind) && value });
      selecting({
        preprocessors: noting('pre'),
        filters: noting('filter'),
        casts: noting('cast'),
      }).check({ type: 'a' });
      expect(calls).toEqual(['pre', 'filter', 'cast']);
    });

    test.each([
      ['in:a,b', {}],
      ['nullable|in:a,b', { type: null }],
      ['nullable|in:a,b', { type: '' }],
      ['string', { type: 'constructor' }],
      ['string', { type: 's' }],
      ['required', { type: 7 }],
      ['required', { type: ['nothing'] }],
      ['required', { type: [1] }],
      ['required', { type: { a: 1 } }],
    ])("a selector's bad choice is an error on a field: %s, %j", (type, data) => {
      const { errors } = selecting({ rules: { type, n: 'string' } }).safeCheck(data);
      expect(errors?.issues.map(({ field }) => field)).toEqual(['type']);
    });

    // biome-ignore format: a table
    testOutcomes([
      [
        'a list of fields that the client picks',
        () => selecting({ rules: { 'type.*': 'string', n: 'string' } }),
        [{ type: ['n'], n: 'x' }, SAME],
        [{ type: ['n', 'nothing'] }, fails('type:enum')],
      ],
      [
        'a field that only a condition declares',
        edited({ mode: 'string' }, (scene) =>
          scene.only(['mode', 'street']).sometimes('street', 'required', (data) => data.mode === 'post'),
        ),
        [{ mode: 'mail' }, SAME],
        [{ mode: 'post' }, fails('street:required')],
        [{ mode: 'mail', street: { x: 1 } }, { mode: 'mail' }],
      ],
    ]);

    test('values are counted once, though a rule waits', async () => {
      configure({ limits: { maxValues: 5 } });
      const validator = make({
        rules: { a: 'json', b: [async () => true] },
        casts: { a: 'array' },
      });
      expect(await outcomeAsync(validator, { a: '[1,2,3]', b: 1 })).toEqual({ a: [1, 2, 3], b: 1 });
      expect(
        await outcomeAsync(make({ rules: { 'a.*': [async () => true] }, casts: { a: 'array' } }), {
          a: [1, 2, 3],
        }),
      ).toEqual({ a: [1, 2, 3] });
      expect((await outcomeAsync(validator, { a: '[1,2,3,4,5,6]', b: 1 })).errors).toEqual([
        expect.stringMatching(/:limit$/),
      ]);
    });

    test.each(['integer|or:uuid,known', 'integer|known'])(
      '%s asks no database about a failed field',
      async (a) => {
        const lookups = useDatabase(1);
        const validator = make({ rules: { a }, groups: { known: 'exists:t,id' }, ...laravel });
        expect((await outcomeAsync(validator, { a: 'x' })).errors).toContain('a:integer');
        expect(lookups).toEqual([]);
        expect(await outcomeAsync(validator, { a: 1 })).toEqual({ a: 1 });
      },
    );
  });

  test('a field that fails under bail ends its children too', async () => {
    const rule = vi.fn(async () => true);
    const validator = make({ rules: { a: 'bail|array|max:3', 'a.*': [() => rule()] }, ...laravel });
    expect(await outcomeAsync(validator, { a: Array(1000).fill(1) })).toEqual(fails('a:max'));
    expect(rule).not.toHaveBeenCalled();
    expect(
      outcome(make({ rules: { a: 'array|max:1', 'a.*': 'string' }, ...laravel }), { a: ['x', 1] }),
    ).toEqual(fails('a:max', 'a.1:string'));
  });
});
