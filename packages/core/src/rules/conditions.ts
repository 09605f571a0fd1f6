import { mistake } from '../errors/runtime-exception.js';
import type { Field } from '../language/rule.js';
import type { Run } from '../run/run.js';
import { hasValue } from '../values/emptiness.js';
import { isTruthy, looseKey } from './equality.js';
import { derived, type Reading } from './reference.js';

/** The part of a conditional rule that looks at other fields. */
export interface Condition {
  readonly signature: string;
  compile(params: readonly string[], field: Field): Reading<boolean>;
}

const YES: readonly unknown[] = ['yes', 'on', '1', 1, true, 'true'];
const NO: readonly unknown[] = ['no', 'off', '0', 0, false, 'false'];

export const isAccepted = (value: unknown): boolean => YES.includes(value);
export const isDeclined = (value: unknown): boolean => NO.includes(value);
export const isPresent = (value: unknown): boolean => value !== undefined;

function matcher(values: readonly string[], otherIsBoolean: boolean, field: Field) {
  const hasNull = values.some((value) => value.toLowerCase() === 'null');
  // A form's "on" arrives as true, and must not slip past a condition written with 1 or on.
  const readsWords = otherIsBoolean && !field.isLaravel;
  const hasTruth = (truth: boolean): boolean =>
    readsWords ? values.some(truth ? isAccepted : isDeclined) : values.includes(String(truth));
  const texts = otherIsBoolean ? values.filter((value) => !/^(?:true|false)$/.test(value)) : values;
  let keys: Set<unknown> | undefined;

  return (other: unknown, run: Run): boolean => {
    if (other === undefined || other === null) return hasNull;
    if (typeof other === 'boolean') return hasTruth(other);
    if (otherIsBoolean && values.includes(String(isTruthy(other)))) return true;
    keys ??= new Set(texts.map((text) => looseKey(text, run)));
    return typeof other !== 'object' && keys.has(looseKey(other, run));
  };
}

function equality(holds: (matches: boolean, other: unknown) => boolean): Condition {
  return {
    signature: '@other,...values',
    compile([name = '', ...values], field) {
      const isBoolean = field.rulesOf(name)?.some((call) => call.name === 'boolean') ?? false;
      const matches = matcher(values, isBoolean, field);
      return derived(name, field, (other, run) => holds(matches(other, run), other));
    },
  };
}

/** An absent field counts as null. */
export const equals: Condition = equality((matches) => matches);
export const isThereAndEquals: Condition = equality(
  (matches, other) => matches && isPresent(other),
);
export const differs: Condition = equality((matches) => !matches);

function over(quantifier: 'some' | 'every', fact: (other: unknown) => boolean): Condition {
  return {
    signature: '...@values',
    compile(names, field) {
      const facts = names.map((name) => derived(name, field, fact));
      return (run, path) => facts[quantifier]((holds) => holds(run, path));
    },
  };
}

export const anyIs = (fact: (other: unknown) => boolean): Condition => over('some', fact);
export const allAre = (fact: (other: unknown) => boolean): Condition => over('every', fact);
export const isEmpty = (value: unknown): boolean => !hasValue(value);

/** Laravel looks at the first field named and ignores the rest; the w7 dialect refuses them. */
export function otherIs(fact: (other: unknown) => boolean): Condition {
  return {
    signature: '@other,[...]',
    compile([name = '', ...ignored], field) {
      if (ignored.length > 0 && !field.isLaravel) mistake('This rule takes one field.');
      return derived(name, field, fact);
    },
  };
}
