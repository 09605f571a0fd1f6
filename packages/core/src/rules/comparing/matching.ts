import { mistake } from '../../errors/runtime-exception.js';
import { type Check, homeOf } from '../../language/check.js';
import {
  blame,
  derived,
  locator,
  readBeside,
  reference,
  siblingIn,
} from '../../language/rules/reference.js';
import type { Code, Field, RuleFamily, Test } from '../../language/rules/rule.js';
import { config } from '../../language/settings.js';
import { isThenable } from '../../values/callables.js';
import { formatPattern, type Path, parsePattern, valueAt } from '../../values/path.js';
import { scalarConverter } from '../types/scalars.js';
import { asDelivered, type KeyOf, looseKey, strictKey } from './equality.js';

export const CONFIRMATION_SUFFIX = '_confirmation';

/** Neither field's text stands for a number or a boolean. */
function areTexts(name: string, field: Field): boolean {
  const calls = field.calls.concat(field.other(name)?.calls ?? []);
  return !calls.some(({ rule }) => rule.numeric) && !field.has('boolean');
}

/** `Rule.anyOf` or a schema may have converted one of two equal texts by the time that they are compared. */
function sentAlike(name: string, field: Field) {
  const locate = locator(parsePattern(name), field.pattern);
  return (value: unknown, other: unknown, run: Check, path: Path): boolean =>
    typeof value !== typeof other &&
    run.asSent(value, path) === run.asSent(other, [...homeOf(field, path), ...locate(path)]);
}

/** Whether the value equals another field's. Two texts need no key. */
function equalTo(name: string, keyOf: KeyOf, field: Field): Test {
  const declared = field.other(name);
  const ownKey = asDelivered(keyOf, field, field);
  const keyOfOther = asDelivered(keyOf, declared ?? field, field);
  const otherKey = derived(name, field, (other, run) => keyOfOther(other, run));
  const read = reference(name, field);
  const isText = areTexts(name, field);
  const wereAlike = sentAlike(name, field);
  return (value, run, path) => {
    const other = read(run, path);
    if (isText && typeof value === 'string' && typeof other === 'string') return value === other;
    return (
      ownKey(value, run) === otherKey(run, path) ||
      value === other ||
      wereAlike(value, other, run, path)
    );
  };
}

function sameAs(name: string, field: Field): Test {
  const locate = locator(parsePattern(name), field.pattern);
  const convert = scalarConverter(field);
  const keyOf: KeyOf = (one, run) => strictKey(convert?.(one) ?? one ?? null, run);
  const otherKey = derived(name, field, keyOf);
  const wereAlike = sentAlike(name, field);
  return (value, run, path) => {
    const other = readBeside(field, locate(path), run, path);
    if (
      value === other ||
      keyOf(value, run) === otherKey(run, path) ||
      wereAlike(value, other, run, path)
    )
      return true;
    // A confirmation that was left blank does differ.
    return other === undefined && blame(name, other);
  };
}

/** The field that confirms this one. A wildcard's has no name of its own. */
function twinOf({ pattern }: Field): string | undefined {
  const last = pattern.at(-1);
  if (typeof last !== 'string') return undefined;
  return formatPattern([...pattern.slice(0, -1), last + CONFIRMATION_SUFFIX]);
}

function sameAsTwin(field: Field): Test {
  const name = twinOf(field);
  if (name !== undefined) return sameAs(name, field);
  return (value, run, path) => {
    const twin = valueAt(run.data, [...path.slice(0, -1), `${path.at(-1)}${CONFIRMATION_SUFFIX}`]);
    return strictKey(value, run) === strictKey(twin ?? null, run);
  };
}

/** For a shortcut: the value is a text, and the same as a field beside it. */
function isSameText(code: Code, name: string | undefined, field: Field): string | undefined {
  const sibling = name === undefined ? undefined : siblingIn(code, name, field);
  return code.kind === 'string' && sibling ? `${code.value} === ${sibling}` : undefined;
}

export const matchingRules = {
  same: {
    signature: '@other',
    compile: ([name = ''], field) => sameAs(name, field),
    shortcut: (code, [name = ''], field) => isSameText(code, name, field),
  },
  confirmed: {
    signature: '[@other]',
    confirms: true,
    isRelative: true,
    compile: ([name], field) => (name === undefined ? sameAsTwin(field) : sameAs(name, field)),
    shortcut: (code, [name], field) => isSameText(code, name ?? twinOf(field), field),
  },
  different: {
    signature: '...@values',
    compile(names, field) {
      // One number in two spellings is the same number.
      const keyOf = field.isNumeric && field.dialect.comparesNumbersByValue ? looseKey : strictKey;
      const tests = names.map((name) => equalTo(name, keyOf, field));
      return (value, run, path) => !tests.some((isEqual) => isEqual(value, run, path));
    },
    shortcut(code, names, field) {
      const siblings = names.map((name) => areTexts(name, field) && siblingIn(code, name, field));
      if (code.kind !== 'string' || !siblings.every(Boolean)) return undefined;
      return siblings
        .map((one) => `typeof ${one} === "string" && ${code.value} !== ${one}`)
        .join(' && ');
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
