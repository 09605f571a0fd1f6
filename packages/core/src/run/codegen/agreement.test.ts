import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { configure } from '../../index.js';
import { make, someData, someRules } from '../../kit.test-support.js';
import { DIALECT_NAMES } from '../../language/dialect.js';
import { outcome } from '../../outcomes.test-support.js';
import {
  calls,
  dataFor,
  KINDS,
  ODD,
  printable,
  someShape,
  validatorOf,
} from '../definitions.test-support.js';

const options = fc.record({
  dialect: fc.constantFrom(...DIALECT_NAMES),
  bail: fc.constantFrom(undefined, true, false),
  autoCast: fc.boolean(),
  unknownKeys: fc.constantFrom('strip', 'strip', 'reject'),
});
const limits = fc.constantFrom(
  undefined,
  undefined,
  { maxDepth: 2 },
  { maxValues: 3 },
  { maxErrors: 2 },
);

test('generated code and the interpreter agree, and neither changes the input', () => {
  let passed = 0;
  fc.assert(
    fc.property(
      someRules,
      options,
      limits,
      fc.array(someData, { minLength: 4, maxLength: 4 }),
      (rules, rest, limit, inputs) => {
        const before = JSON.stringify(inputs);
        configure({ limits: undefined });
        const [interpreted, generated] = [false, true].map((codegen) => {
          configure({ codegen, limits: limit });
          const validator = make({ rules, ...rest });
          return inputs.map((input) => validator.safeCheck(input));
        });
        // As JSON, the order of keys is compared too.
        expect(JSON.stringify(generated)).toBe(JSON.stringify(interpreted));
        expect(JSON.stringify(inputs)).toBe(before);
        passed += generated.filter(({ success }) => success).length;
      },
    ),
    { numRuns: 2500 },
  );
  expect(passed).toBeGreaterThan(1000);
});

test("they agree on composed definitions, and call a user's code alike", async () => {
  const cases = someShape.chain((shape) =>
    fc.tuple(fc.constant(shape), fc.array(dataFor(shape), { minLength: 6, maxLength: 6 })),
  );
  const seen = { passed: 0, failed: 0, called: 0 };
  const resultsOf = async (shape, inputs) => {
    const validator = validatorOf(shape);
    const results = [];
    for (const input of inputs) {
      const { data, errors } = await validator.safeCheckAsync(input);
      results.push({ data, issues: errors?.issues, calls: calls.splice(0) });
    }
    return results;
  };
  await fc.assert(
    fc.asyncProperty(cases, limits, async ([shape, inputs], limit) => {
      const before = structuredClone(inputs);
      configure({ limits: undefined });
      configure({ codegen: false, limits: limit });
      const interpreted = await resultsOf(shape, inputs);
      configure({ codegen: true });
      const generated = await resultsOf(shape, inputs);
      expect(generated).toStrictEqual(interpreted);
      expect(JSON.stringify(generated, printable)).toBe(JSON.stringify(interpreted, printable));
      expect(inputs).toStrictEqual(before);
      for (const result of generated) {
        seen[result.issues ? 'failed' : 'passed']++;
        seen.called += result.calls.length;
      }
    }),
    { numRuns: 400 },
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(400);
});

test.each(DIALECT_NAMES)(
  'they agree on every cast and conversion of each kind, in %s',
  (dialect) => {
    const inputs = [...KINDS.flatMap(({ values }) => values), ...ODD].map((a) => ({ a }));
    for (const { type, casts } of KINDS) {
      for (const rest of [{}, { autoCast: true }, ...casts.map((a) => ({ casts: { a } }))]) {
        const [interpreted, generated] = [false, true].map((codegen) => {
          configure({ codegen });
          const validator = make({ rules: { a: type }, dialect, ...rest });
          return inputs.map((input) => outcome(validator, input));
        });
        expect(generated, `${type} ${JSON.stringify(rest)}`).toStrictEqual(interpreted);
      }
    }
  },
);

test('code is generated at the third use, and never when that is turned off', () => {
  const spy = vi.spyOn(globalThis, 'Function');
  const callsAfter = (uses) => {
    spy.mockClear();
    for (let use = 0; use < uses; use++) make({ rules: { a: 'required' } }).check({ a: 1 });
    return spy.mock.calls.length;
  };
  expect([callsAfter(2), callsAfter(1), callsAfter(5)]).toEqual([0, 1, 0]);
  configure({ codegen: false });
  expect(callsAfter(5)).toBe(0);
  spy.mockRestore();
});
