import { optionsOf } from '../language/parameters.js';
import type { Field, RuleDefinition, RuleFamily } from '../language/rule.js';
import type { Run } from '../run/run.js';
import { Budget } from '../values/budget.js';
import { type Container, getOwn, isPlainContainer } from '../values/containers.js';
import { hasValue } from '../values/emptiness.js';
import { expandPattern, type Pattern, parsePattern, valueAt, WILDCARD } from '../values/path.js';
import { caselessKey, looseKey, strictKey, ValueCounter } from './equality.js';

function valuesAt(pattern: Pattern, run: Run): unknown[] {
  const paths = expandPattern(run.data, pattern, new Budget(run.limits));
  return paths.map((path) => valueAt(run.data, path));
}

const isBranch = (value: unknown): value is Container => isPlainContainer(value) && hasValue(value);

/** An index of the data's values, built once in a check so that each row costs one look-up. */
function indexOf(key: unknown, run: Run, build: () => ValueCounter): ValueCounter {
  const indexes = run.slot(key, () => new Map<Container, ValueCounter>());
  const index = indexes.get(run.data) ?? build();
  indexes.set(run.data, index);
  return index;
}

function looseCounter(values: Iterable<unknown>, run: Run, field: Field): ValueCounter {
  return new ValueCounter(values, (value) => looseKey(value, run), field.isLaravel);
}

const distinct: RuleDefinition = {
  signature: '[...options]',
  compile(params, field) {
    const options = optionsOf(params, ['strict', 'ignore_case']);
    const keyOf = options.includes('ignore_case') ? caselessKey : strictKey;
    const count = (values: unknown[], run: Run): ValueCounter =>
      options.length === 0
        ? looseCounter(values, run, field)
        : new ValueCounter(values, (value) => keyOf(value, run), false);

    // Laravel compares only scalars, and only under a wildcard.
    const isOnList =
      !field.isLaravel &&
      field.pattern.at(-1) !== WILDCARD &&
      (field.has('array') || field.has('list'));
    if (isOnList || !field.pattern.includes(WILDCARD)) {
      return (value, run) => {
        if (field.isLaravel || !isPlainContainer(value)) return true;
        const items = Object.values(value);
        const index = count(items, run);
        return items.every((item) => index.count(item) <= 1);
      };
    }
    const isCompared = (value: unknown): boolean => !field.isLaravel || !isBranch(value);
    return (value, run) => {
      const build = () => count(valuesAt(field.pattern, run).filter(isCompared), run);
      return !isCompared(value) || indexOf(count, run, build).count(value) <= 1;
    };
  },
};

function leavesOf(value: unknown): unknown[] {
  return isBranch(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

const inArray: RuleDefinition = {
  signature: '@other',
  compile([name = ''], field) {
    const pattern = parsePattern(name);
    const candidates = (run: Run): unknown[] => {
      const values = valuesAt(pattern, run);
      // A final wildcard reaches the values at every depth below it.
      if (pattern.at(-1) !== WILDCARD) return values.filter((value) => !isBranch(value));
      return (new Budget(run.limits).copy(values, 0) as unknown[]).flatMap(leavesOf);
    };
    return (value, run) =>
      indexOf(pattern, run, () => looseCounter(candidates(run), run, field)).count(value) > 0;
  },
};

function containing(quantifier: 'every' | 'some', isWanted: boolean): RuleDefinition {
  return {
    signature: '...values',
    compile: (params, field) => (value, run) => {
      if (!isPlainContainer(value)) return false;
      const items = looseCounter(Object.values(value), run, field);
      return params[quantifier]((param) => items.count(param) > 0) === isWanted;
    },
  };
}

function withKeys(quantifier: 'every' | 'some'): RuleDefinition {
  return {
    signature: '...values',
    type: 'container',
    compile: (keys) => (value) =>
      isPlainContainer(value) && keys[quantifier]((key) => getOwn(value, key) !== undefined),
  };
}

export const collectionRules = {
  distinct,
  in_array: inArray,
  contains: containing('every', true),
  doesnt_contain: containing('some', false),
  required_array_keys: { ...withKeys('every'), schema: (keys) => ({ required: [...keys] }) },
  in_array_keys: withKeys('some'),
} satisfies RuleFamily;
