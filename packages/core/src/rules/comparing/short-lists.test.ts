import fc from 'fast-check';
import { expect, test } from 'vitest';
import { configure } from '../../index.js';
import { make } from '../../kit.test-support.js';

const WORDS = ['a', 'A', 'b', 'true', 'on', '1', '1.0', '01', '0', '', ' ', '\u00a0'];
const ITEMS = [...WORDS, 0, -0, 1, 2, 1.5, true, false, null, ['a']];
const item = fc.constantFrom(...ITEMS);
const list = fc.oneof(
  fc.array(item, { minLength: 1, maxLength: 4 }),
  fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 4 }),
  fc.array(fc.constantFrom(0, -0, 1, 2, 1.5), { minLength: 1, maxLength: 3 }),
);
/** A long list is indexed, and these equal nothing but `true`. */
const PADDING = Array.from({ length: 30 }, (_, at) => `padding ${at}`);

test.each(['w7', 'laravel', 'strict'])('a short list is judged as a long one: %s', (dialect) => {
  configure({ codegen: true });
  const validator = make({
    dialect,
    bail: false,
    rules: {
      'items.*': 'distinct',
      'typed.*': 'string|distinct',
      'exact.*': 'distinct:strict',
      'cased.*': 'distinct:ignore_case',
      'rows.*.id': 'distinct',
      chosen: 'in_array:items.*',
      has: 'contains:a,b',
      hasOne: 'contains:1',
      lacks: 'doesnt_contain:a,true',
      lacksOne: 'doesnt_contain:1',
    },
  });
  const failures = (items, chosen) => {
    const lists = 'items typed exact cased has hasOne lacks lacksOne'
      .split(' ')
      .map((key) => [key, items]);
    const data = { ...Object.fromEntries(lists), rows: items.map((id) => ({ id })), chosen };
    return validator.safeCheck(data).errors?.issues.map(({ field, rule }) => `${field} ${rule}`);
  };
  const agrees = fc.property(list, item, (items, chosen) => {
    fc.pre(![...items, chosen].includes(true));
    expect(failures(items, chosen)).toEqual(failures([...items, ...PADDING], chosen));
  });
  fc.assert(agrees, { seed: 20261220, numRuns: 500 });
});
