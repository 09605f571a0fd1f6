import { mistake } from '../../errors/runtime-exception.js';
import type { Check } from '../../language/check.js';
import { asSeenBy, derived, type Reading, siblingIn } from '../../language/rules/reference.js';
import type { Code, Field } from '../../language/rules/rule.js';
import { isPlainContainer } from '../../values/containers.js';
import { hasValue, hasVisibleValue } from '../../values/emptiness.js';
import { isNumeric } from '../../values/numbers.js';
import { parsePattern } from '../../values/path.js';
import { isTruthy, looseKey } from '../comparing/equality.js';
import { truthOf } from '../types/scalars.js';

/** The part of a conditional rule that looks at other fields. */
export interface FieldCondition<Signature extends string = string> {
  readonly signature: Signature;
  compile(params: readonly string[], field: Field): Reading<boolean>;
  /** For a shortcut: an expression that is true only if the condition does not hold. */
  fails(code: Code, params: readonly string[], field: Field): string | undefined;
}

const YES: readonly unknown[] = ['yes', 'on', '1', 1, true, 'true'];
const NO: readonly unknown[] = ['no', 'off', '0', 0, false, 'false'];

export const isAccepted = (value: unknown): boolean => YES.includes(value);
export const isDeclined = (value: unknown): boolean => NO.includes(value);
export const isPresent = (value: unknown): boolean => value !== undefined;

function matcher(values: readonly string[], otherIsBoolean: boolean, field: Field) {
  const hasNull = values.some((value) => value.toLowerCase() === 'null');
  // A form's "on" arrives as true, and must not slip past a condition written with 1 or on.
  const readsWords = otherIsBoolean && field.dialect.readsTruthWords;
  const hasTruth = (truth: boolean): boolean =>
    readsWords ? values.some(truth ? isAccepted : isDeclined) : values.includes(String(truth));
  const texts = otherIsBoolean ? values.filter((value) => !/^(?:true|false)$/.test(value)) : values;
  const hasNumbers = texts.some(isNumeric);
  let keys: Set<unknown> | undefined;

  return (other: unknown, run: Check): boolean => {
    if (other === undefined || other === null) return hasNull;
    const truth = readsWords ? truthOf(other) : other;
    if (typeof truth === 'boolean') return hasTruth(truth);
    if (otherIsBoolean && values.includes(String(isTruthy(other)))) return true;
    if (typeof other === 'string' && texts.includes(other)) return true;
    if (!hasNumbers && typeof other === 'string') return false;
    keys ??= new Set(texts.map((text) => looseKey(text, run)));
    return typeof other !== 'object' && keys.has(looseKey(other, run));
  };
}

/** It stands for no number, truth or null, so only the same text matches it. */
const isWord = (text: string): boolean =>
  /^[a-z]/i.test(text) && !/^(?:true|false|null|yes|no|on|off)$/i.test(text);

function equality(holds: (matches: boolean, other: unknown) => boolean): FieldCondition {
  return {
    fails(code, [name = '', ...values], field) {
      const other = values.every(isWord) ? siblingIn(code, name, field) : undefined;
      if (!other) return undefined;
      const matches = values.map((word) => `${other} === ${code.literal(word)}`).join(' || ');
      if (holds(false, '')) return matches;
      return `(typeof ${other} === "string" || ${other} === undefined) && !(${matches})`;
    },
    signature: '@other,...values',
    compile([name = '', ...values], field) {
      const [declared, pattern] = [field.other(name), parsePattern(name)];
      const [asBoolean, asText] = [matcher(values, true, field), matcher(values, false, field)];
      return derived(name, field, (other, run) => {
        const isBoolean = declared?.has('boolean') || run.isBooleanElsewhere(pattern);
        return holds((isBoolean ? asBoolean : asText)(other, run), other);
      });
    },
  };
}

/** An absent field counts as null. */
export const equals: FieldCondition = equality((matches) => matches);
export const isThereAndEquals: FieldCondition = equality(
  (matches, other) => matches && isPresent(other),
);
export const differs: FieldCondition = equality((matches) => !matches);

type Fact = (other: unknown, field: Field) => boolean;

/** A fact about another field holds for what will be left of it. */
function factAbout(name: string, fact: Fact, field: Field): (other: unknown) => boolean {
  const declared = field.dialect.judgesOutput ? field.other(name) : undefined;
  return (other) =>
    fact(declared && isPlainContainer(other) ? declared.remaining(other) : other, field);
}

function lacks(fact: Fact, code: Code, name: string, field: Field): string | undefined {
  const [other, seen] = [siblingIn(code, name, field), asSeenBy(name, field)];
  const holds = factAbout(name, fact, field);
  return other && `!${code.reference((sent: unknown) => holds(seen(sent)))}(${other})`;
}

function over(quantifier: 'some' | 'every', fact: Fact): FieldCondition {
  return {
    fails(code, names, field) {
      const each = names.map((name) => lacks(fact, code, name, field));
      return each.every(Boolean) ? each.join(quantifier === 'some' ? ' && ' : ' || ') : undefined;
    },
    signature: '...@values',
    compile(names, field) {
      const facts = names.map((name) => derived(name, field, factAbout(name, fact, field)));
      if (facts.length === 1) return facts[0] as Reading<boolean>;
      return (run, path) => facts[quantifier]((holds) => holds(run, path));
    },
  };
}

export const anyIs = (fact: Fact): FieldCondition => over('some', fact);
export const allAre = (fact: Fact): FieldCondition => over('every', fact);

/** What `required` asks for. */
export const valueTest = ({ dialect }: Field): ((value: unknown) => boolean) =>
  dialect.readsBlanks ? hasVisibleValue : hasValue;
export const isGiven: Fact = (value, field) => valueTest(field)(value);
export const isEmpty: Fact = (value, field) => !isGiven(value, field);

/** Laravel looks at the first field named and ignores the rest; the w7 dialect refuses them. */
export function otherIs(fact: (other: unknown) => boolean): FieldCondition {
  return {
    signature: '@other,[...]',
    fails: (code, [name = ''], field) => lacks(fact, code, name, field),
    compile([name = '', ...ignored], field) {
      if (ignored.length > 0 && !field.dialect.ignoresSpareParameters)
        mistake('This rule takes one field.');
      return derived(name, field, fact);
    },
  };
}
