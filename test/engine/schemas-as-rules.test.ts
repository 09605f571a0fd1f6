import { Validate } from '@scenegate/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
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

/** Each library's schema for `{ tags: string[] }` that gives the number of tags, and for a string. */
const SCHEMAS = {
  Zod: [(count) => z.object({ tags: z.array(z.string()) }).transform(count), z.string()],
  Valibot: [
    (count) => v.pipe(v.object({ tags: v.array(v.string()) }), v.transform(count)),
    v.string(),
  ],
  ArkType: [(count) => type({ tags: 'string[]' }).pipe(count), type('string')],
};
const count = ({ tags }) => tags.length;
const WAITING = {
  Zod: (isFree) =>
    z
      .string()
      .refine(isFree)
      .transform((text) => text.length),
  Valibot: (isFree) =>
    v.pipeAsync(
      v.string(),
      v.checkAsync(isFree),
      v.transform((text) => text.length),
    ),
};

inBothModes(() => {
  describe.each(Object.keys(SCHEMAS))('%s', (name) => {
    const [counting, text] = SCHEMAS[name];

    test.each(['w7', 'laravel', 'strict'])(
      'its output is delivered, and its issues have full paths, in %s',
      (dialect) => {
        expectOutcomes(
          make({
            rules: {
              meta: ['required', counting(count)],
              'r.*': make({ rules: { m: counting(count) } }),
            },
            dialect,
          }),
          [
            { meta: { tags: ['a'] }, r: [{ m: { tags: [] } }, {}] },
            { meta: 1, r: [{ m: 0 }, {}] },
          ],
          [{ meta: { tags: [1, 'a', 2] } }, fails('meta.tags.0:schema', 'meta.tags.2:schema')],
          [{ meta: 'x', r: [{ m: { tags: [1] } }] }, fails('meta:schema', 'r.0.m.tags.0:schema')],
          [{}, fails('meta:required')],
        );
      },
    );

    test.each(['w7', 'laravel', 'strict'])(
      'a value that it would refuse is not delivered, in %s',
      (dialect) => {
        const validator = make({
          rules: { a: counting(count), b: ['nullable', counting(count)] },
          dialect,
        });
        for (const blank of [null, '', ' ', [], {}]) {
          expect
            .soft(validator.safeCheck({ a: blank }).data?.a ?? null, JSON.stringify(blank))
            .toBeNull();
          expect
            .soft(validator.safeCheck({ b: blank }).data?.b ?? null, JSON.stringify(blank))
            .toBeNull();
        }
        expectOutcomes(validator, [{ b: null }, SAME]);
      },
    );

    test('it runs once, and filters and casts get its output', async () => {
      const spy = vi.fn(count);
      const validator = make({
        rules: { a: counting((value) => spy(value)), b: [async () => true] },
        filters: { a: (n) => n + 1 },
        casts: { a: 'string' },
      });
      expect(await outcomeAsync(validator, { a: { tags: ['x'] }, b: 1 })).toEqual({ a: '2', b: 1 });
      expect(spy).toHaveBeenCalledTimes(1);
    });

    test('it stands beside other rules, in define and in a partial scene', () => {
      const Defined = Validate.define({
        rules: { a: ['required', text, 'max:2'] },
        scenes: { s: { partial: true } },
      });
      expectOutcomes(
        new Defined().scene('s'),
        [{}, SAME],
        [{ a: 'ab' }, SAME],
        [{ a: 'abc' }, fails('a:max')],
        [{ a: 1 }, fails('a:schema')],
      );
    });
  });

  test.each(Object.keys(WAITING))('a %s schema that waits', async (name) => {
    const validator = make({
      rules: { z: 'integer', 'r.*': WAITING[name](async (text) => text !== 'taken'), a: 'integer' },
    });
    expect(await outcomeAsync(validator, { r: ['a', 'bc'] })).toEqual({ r: [1, 2] });
    expect(await outcomeAsync(validator, { z: 'x', r: ['a', 'taken'], a: 'x' })).toEqual(
      fails('z:integer', 'r.1:schema', 'a:integer'),
    );
    expectMistake(() => validator.check({ r: ['a'] }), /checkAsync/);
  });

  test("a schema's message stays text, and an outer message wins", () => {
    const rules = { a: z.string(':attribute {:secret} %s') };
    const first = (messages) =>
      make({ rules, messages }).safeCheck({ a: 1, secret: 'x' }).errors.first();
    expect([first(), first({ 'a.schema': 'Bad :attribute.' })]).toEqual([
      ':attribute {:secret} %s',
      'Bad a.',
    ]);
  });

  test('a schema cannot change the input, nor pass the limit on errors', () => {
    const changing = z.any().transform((value) => Object.assign(value, { seen: true }));
    expectOutcomes(make({ rules: { a: changing } }), [
      { a: { n: 1 } },
      { a: { n: 1, seen: true } },
    ]);
    const { errors } = make({ rules: { a: z.array(z.string()) } }).safeCheck({
      a: Array(5000).fill(1),
    });
    expect(errors.issues.length).toBeLessThanOrEqual(101);
  });

  test("the rules of a schema's children hold for what it gives", () => {
    const validator = make({
      rules: { a: z.string().transform((text) => JSON.parse(text)), 'a.role': 'in:user' },
    });
    expect(validator.safeCheck({ a: '{"role":"admin"}' }).success).toBe(false);
  });
});

inBothModes(() => {
  const defined = (rules) => () => new (Validate.define({ rules }))();
  const [trimmed, lowered] = [z.string().trim(), z.string().toLowerCase()];
  const priced = z.object({ price: z.number().transform((n) => n * 100), name: z.string() });
  // biome-ignore format: a table
  testOutcomes([
    ["a parent's schema runs once, though a child's changes something",
      defined({ o: ['required', priced], 'o.price': 'integer', 'o.name': [trimmed] }),
      [{ o: { price: 5, name: ' a' } }, { o: { price: 500, name: 'a' } }]],
    ['so does one that makes the list of items',
      defined({ o: [z.string().transform((text) => text.split(','))], 'o.*': [trimmed, 'distinct'] }),
      [{ o: 'a, b' }, { o: ['a', 'b'] }], [{ o: 'a, a' }, fails('o.0:distinct', 'o.1:distinct')]],
    ["a parent's schema that changes nothing judges what its children become",
      defined({ o: [z.object({ a: z.string().min(3) })], 'o.a': [trimmed] }),
      [{ o: { a: ' a ' } }, fails('o.a:schema')], [{ o: { a: ' abc' } }, { o: { a: 'abc' } }]],
    ['the output has the type of the schema, changed or not',
      defined({ a: [trimmed, 'boolean'], n: ['integer', z.string()] }),
      [{ a: '0', n: '12' }, SAME], [{ a: '0 ' }, { a: '0' }]],
    ['the last of two schemas says what others read',
      defined({ o: [z.coerce.number(), z.number().transform(String)], p: 'same:o' }),
      [{ o: '3', p: '3' }, SAME], [{ o: '3', p: 3 }, fails('p:same')]],
    ['an error that rests on a value as it was sent is taken back',
      defined({ e: [lowered], again: [lowered, 'same:e'] }),
      [{ e: 'Ann', again: 'Ann' }, { e: 'ann', again: 'ann' }], [{ e: 'Ann', again: 'Bo' }, fails('again:same')]],
    ['a schema that is first asked after another has changed a value counts too',
      defined({ k: [trimmed], v: ['exclude_unless:k,co', trimmed], w: 'required_if:v,a|string' }),
      [{ k: ' co ', v: ' a ' }, fails('w:required_if')]],
    ['a required field does not come out absent, and a nullable one may come out null',
      defined({ a: ['required', z.number().optional().catch(undefined)], b: ['nullable', z.string().transform(() => null), 'string'] }),
      [{ a: 'x' }, fails('a:required')], [{ a: 1, b: 'x' }, { a: 1, b: null }]],
    ['text inside what a schema gives holds no NUL',
      defined({ a: [z.array(z.string())] }),
      [{ a: ['a\0'] }, fails('a:characters')]],
  ]);
});
