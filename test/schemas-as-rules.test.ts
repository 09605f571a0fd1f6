import { Validate } from '@scenegate/core';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { make } from '../packages/core/src/kit.test-support.js';
import {
  expectMistake,
  expectOutcomes,
  fails,
  inBothModes,
  outcomeAsync,
  SAME,
} from '../packages/core/src/outcomes.test-support.js';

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
