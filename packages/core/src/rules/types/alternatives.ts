import { type Attempted, PENDING } from '../../language/check.js';
import {
  Replacement,
  type RuleDefinition,
  type RuleFamily,
  type Test,
  type Verdict,
} from '../../language/rules/rule.js';
import type { View } from '../../language/validator.js';
import { isContainer } from '../../values/containers.js';

function anyOf(alternatives: readonly Test[][]): Test {
  return (value, run, path) => {
    for (const tests of alternatives) {
      let verdict: Verdict = true;
      let replacement: Replacement | undefined;
      for (let at = 0; verdict === true && at < tests.length; at++) {
        verdict = (tests[at] as Test)(replacement ? replacement.value : value, run, path);
        if (verdict instanceof Replacement) [replacement, verdict] = [verdict, true];
      }
      if (verdict === PENDING) return verdict;
      if (verdict === true) return replacement ?? true;
    }
    return false;
  };
}

export const alternativeRules = {
  or: {
    signature: '...values',
    hasAlternatives: true,
    compile: (names, field) => anyOf(names.flatMap((name) => field.alternatives({ name }))),
  },
  any_of: {
    signature: '...values',
    hasAlternatives: true,
    compile: (names, field, lists) =>
      anyOf(
        lists
          ? (lists as unknown[]).flatMap((rules) => field.alternatives({ rules }))
          : names.flatMap((name) => field.alternatives({ name })),
      ),
  },
} satisfies RuleFamily;

/** A validator as an alternative. Its payload gives the validator, which checks the value on its own. */
export const ATTEMPT: RuleDefinition = {
  slow: true,
  replaces: true,
  compile: (_params, _field, view) => (value, run, path) => {
    const verdictOf = ({ success, data }: Attempted): Verdict => success && new Replacement(data);
    const result = isContainer(value) && run.attempt((view as () => View)(), value, path);
    return result instanceof Promise ? result.then(verdictOf) : result && verdictOf(result);
  },
};
