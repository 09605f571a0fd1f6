import { beforeEach, describe, expect, test } from 'vitest';
import { configure, Validate, ValidateRuntimeException } from './index.js';
import { labels } from './kit.test-support.js';

/** Declares the tests once for the interpreter, and once for generated code. */
export function inBothModes(declare) {
  describe.each([
    ['interpreted', false],
    ['generated', true],
  ])('%s', (_, codegen) => {
    beforeEach(() => configure({ codegen }));
    declare();
  });
}

export const define = (rules, more) => new (Validate.define({ rules, ...more }))();
/** For a row of `testOutcomes`. */
export const defined = (rules, more) => () => define(rules, more);

/** The outcome of a check that fails, with each error as `field:rule`. */
export const fails = (...errors) => ({ errors });

const outcomeOf = (result) => (result.success ? result.data : fails(...labels(result)));

export const outcome = (validator, data, options) => outcomeOf(validator.safeCheck(data, options));
export const outcomeAsync = async (validator, data, options) =>
  outcomeOf(await validator.safeCheckAsync(data, options));

/** Stands for an output that equals the input. */
export const SAME = Symbol('the input');

/** Each case is `[input, outcome]`. All run twice, so that what one leaves behind shows in the next. */
export function expectOutcomes(validator, ...cases) {
  for (const [input, expected] of [...cases, ...cases]) {
    const before = structuredClone(input);
    const label = JSON.stringify(input)?.slice(0, 200);
    expect
      .soft(outcome(validator, input), label)
      .toStrictEqual(expected === SAME ? before : expected);
    expect(input).toStrictEqual(before);
  }
}

/** One test for each row of `[title, () => validator, ...cases]`. */
export function testOutcomes(rows) {
  for (const [title, create, ...cases] of rows)
    test(title, () => expectOutcomes(create(), ...cases));
}

export function expectMistake(work, text) {
  expect(work).toThrow(ValidateRuntimeException);
  expect(work).toThrow(text);
}

/** A database whose every table has these values, and which records each lookup's probes. */
export function useDatabase(...values) {
  const lookups = [];
  const lookUp = async ({ probes }) => {
    lookups.push(probes);
    return probes.map(([{ value }]) => values.map(String).includes(String(value)));
  };
  configure({ database: { lookUp } });
  return lookups;
}
