import fc from 'fast-check';
import { afterEach } from 'vitest';
import { Validate, Validator } from './index.js';
import { config } from './language/settings.js';
import { sampleRules } from './rule-samples.test-support.mjs';
import { allRules } from './rules/all.js';

fc.configureGlobal({ seed: 20261220, numRuns: 300 });

const pristine = config.current;
afterEach(() => {
  config.current = { ...pristine };
});

export const make = (definition) => Object.assign(new Validate(), definition);

/** Each error as `field:rule`. */
export const labels = (result) =>
  result.errors?.issues.map(({ field, rule }) => `${field}:${rule}`) ?? [];
export const failures = (rules, data, rest = {}) =>
  labels(make({ rules, ...rest }).safeCheck(data));
export const laravelFailures = (rules, data) =>
  labels({ errors: Validator.make(data, rules).errors() });
export const firstMessage = (definition, data, options) =>
  make(definition).safeCheck(data, options).errors?.first();

export const SAMPLE_RULES = sampleRules(allRules);

const KEYS = ['a', 'b', 'other', 'rows', '0', '__proto__', 'constructor', '*', 'x.y', '"`${1}\\'];
const SCALARS = [
  null,
  true,
  false,
  0,
  1,
  2,
  1.5,
  '',
  ' ',
  'a',
  'ab',
  '1',
  '12',
  'on',
  '😀',
  'a@b.cd',
  '2020-01-01',
];

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: fc.constantFrom(...SCALARS), weight: 2 },
    fc.array(tie('value'), { maxLength: 3 }),
    tie('record'),
  ),
  record: fc
    .array(fc.tuple(fc.constantFrom(...KEYS), tie('value')), { maxLength: 6 })
    .map(Object.fromEntries),
}));

/** Small data over few keys, so that random rules often meet it. */
export const someData = fc
  .array(fc.tuple(fc.constantFrom(...KEYS), value), { maxLength: 8 })
  .map(Object.fromEntries);

const segment = fc.constantFrom(
  'a',
  'a',
  'b',
  'other',
  'rows',
  '0',
  '*',
  '__proto__',
  'constructor',
  '\\*',
  'x\\.y',
  '"`${1}\\ ',
);
const common = fc.constantFrom(
  'required',
  'nullable',
  'sometimes',
  'string',
  'integer',
  'array',
  'max:3',
);

export const someRules = fc
  .array(
    fc.tuple(
      fc
        .array(segment, { minLength: 1, maxLength: 3, size: 'xsmall' })
        .map((path) => path.join('.')),
      fc.array(fc.oneof(common, fc.constantFrom(...SAMPLE_RULES)), { maxLength: 3 }),
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map(Object.fromEntries);
