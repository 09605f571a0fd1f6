import { mistake } from '../errors/runtime-exception.js';
import type { Field, RuleFamily, Test } from '../language/rule.js';
import { config } from '../language/settings.js';
import { isThenable } from '../values/callables.js';
import { valueAt } from '../values/path.js';
import { looseKey, strictKey } from './equality.js';
import { derived } from './reference.js';

export const CONFIRMATION_SUFFIX = '_confirmation';

function sameAs(name: string, field: Field): Test {
  const otherKey = derived(name, field, (other, run) => strictKey(other ?? null, run));
  return (value, run, path) => strictKey(value, run) === otherKey(run, path);
}

const sameAsTwin: Test = (value, run, path) => {
  const twin = valueAt(run.data, [...path.slice(0, -1), `${path.at(-1)}${CONFIRMATION_SUFFIX}`]);
  return value === twin || strictKey(value, run) === strictKey(twin ?? null, run);
};

export const matchingRules = {
  same: { signature: '@other', compile: ([name = ''], field) => sameAs(name, field) },
  confirmed: {
    signature: '[@other]',
    compile: ([name], field) => (name === undefined ? sameAsTwin : sameAs(name, field)),
  },
  different: {
    signature: '...@values',
    compile(names, field) {
      // One number in two spellings is the same number.
      const keyOf = field.isNumeric && !field.isLaravel ? looseKey : strictKey;
      const otherKeys = names.map((name) => derived(name, field, keyOf));
      return (value, run, path) => {
        const key = keyOf(value, run);
        return otherKeys.every((otherKey) => otherKey(run, path) !== key);
      };
    },
  },
  current_password: {
    signature: '[guard]',
    slow: true,
    costly: true,
    type: 'string',
    compile:
      ([guard]) =>
      (value, run) => {
        const { currentPassword } = config.current;
        if (!currentPassword) mistake('current_password needs configure({ currentPassword }).');
        const result = typeof value === 'string' && currentPassword(value, run.context, guard);
        return isThenable(result) ? result.then((settled) => settled === true) : result === true;
      },
  },
} satisfies RuleFamily;
