import fc from 'fast-check';
import { expect, test } from 'vitest';
import { labels, make, SAMPLE_RULES } from '../../kit.test-support.js';
import { dryCheck } from './partial-checks.js';

const FIELDS = ['a', 'other', 'rows', 'rows.*', 'rows.*.b'];
const rules = fc.array(fc.constantFrom(...SAMPLE_RULES), { maxLength: 3 });
const leaf = fc.constantFrom(undefined, null, '', 'a', '1', 1, 1.5, true, [], {}, ['a'], { a: 1 });
const row = fc.oneof(leaf, fc.record({ b: leaf }));

const cases = fc.record({
  rules: fc.record(Object.fromEntries(FIELDS.map((field) => [field, rules]))),
  dialect: fc.constantFrom('w7', 'laravel', 'strict'),
  casts: fc.constantFrom({}, { a: 'int' }, { other: 'date', 'rows.*.b': 'decimal:2' }),
  data: fc.record({ a: leaf, other: leaf, rows: fc.oneof(leaf, fc.array(row, { maxLength: 2 })) }),
  named: fc.constantFrom('a', 'other', 'rows.0.b'),
});

test('a dry run of one field has every error that the real check has for it, and no other field', async () => {
  let refused = 0;
  await fc.assert(
    fc.asyncProperty(cases, async ({ data, named, ...definition }) => {
      const validator = make(definition);
      const dryRun = { has: (path) => path.join('.') === named, leadsTo: () => true };
      const real = labels(await validator.safeCheckAsync(data));
      const dry = labels(await dryCheck(validator, undefined, data, { dryRun }, true));
      const isNamed = (label) => label.startsWith(`${named}:`);
      expect(dry.filter((label) => !isNamed(label))).toEqual([]);
      expect(dry).toEqual(expect.arrayContaining(real.filter(isNamed)));
      if (real.length === 0) expect(dry).toEqual([]);
      if (dry.length > 0) refused++;
    }),
    { numRuns: 1500, seed: 18 },
  );
  expect(refused).toBeGreaterThan(300);
});
