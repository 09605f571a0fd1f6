import { mistake } from '../errors/runtime-exception.js';
import { oneOf, refuseUnknownKeys } from '../errors/unknown-name.js';
import { isValidator } from '../language/nesting.js';
import type { CustomRule } from '../language/rules/custom-rule.js';
import { COLLECTIONS, methodAdvice, STATE } from '../language/validator.js';
import { type Callable, isClass } from '../values/callables.js';
import { isPlainObject } from '../values/containers.js';
import type { RuleManager } from './rule-manager.js';

type Base = new () => RuleManager;

// biome-ignore format: a table
const FIELD_NAMES = [
  'rules', 'messages', 'attributes', 'ruleMessages', 'scenes', 'groups', 'regex', 'defaults',
  'preprocessors', 'filters', 'postprocessors', 'casts', 'events', 'exceptions', 'bail', 'filled',
  'dialect', 'autoCast', 'unknownKeys', 'customRules', 'descriptions', 'examples', 'refine', 'after', 'empty',
];

const keysOf = (part: unknown): string[] => (isPlainObject(part) ? Object.keys(part) : []);

function verifyParts(definition: Record<string, unknown>): void {
  refuseUnknownKeys('part of a definition', definition, FIELD_NAMES);
  for (const name of COLLECTIONS) {
    if (typeof definition[name] === 'function') mistake(methodAdvice(name));
  }
  const { rules = {}, refine = {}, after, empty } = definition;
  if (!isPlainObject(rules)) mistake('Validate.define takes an object with "rules".');
  if (!isPlainObject(refine))
    mistake('"refine" has a function for each field. For all the data, write after: (data) => ...');
  for (const [field, check] of Object.entries(refine)) {
    if (check !== undefined && (typeof check !== 'function' || isClass(check)))
      mistake(`refine: "${field}" takes a function.`);
  }
  if (after !== undefined && (typeof after !== 'function' || isClass(after)))
    mistake('"after" is a function. For one field, write refine: { field: (value) => ... }.');
  if (empty !== undefined) oneOf('empty value', empty, ['keep']);
}

/** A part of a base's definition with that of one which extends it. */
function extended(base: unknown, own: unknown, name: string): unknown {
  if (name === 'events' && Array.isArray(base) && Array.isArray(own)) return [...base, ...own];
  return isPlainObject(base) && isPlainObject(own) ? { ...base, ...own } : (own ?? base);
}

/** A class with these fields. If its parent has a definition too, this one extends that. */
export function definedClass(Parent: Base, definition: object): Base {
  if (!isPlainObject(definition)) mistake('Validate.define takes an object with "rules".');
  verifyParts(definition);
  const { customRules, dialect, refine, after, empty, ...fields } = definition;
  const extensions = Object.entries((customRules ?? {}) as Record<string, CustomRule>);
  return class Validate extends Parent {
    constructor() {
      super();
      const state = this[STATE];
      const base = state.defined;
      // A base with no rules words the fields of all of an app's validators, of which each has some.
      const shared =
        base && !this.rules ? [...keysOf(this.messages), ...keysOf(this.attributes)] : [];
      for (const [name, part] of Object.entries(fields))
        Reflect.set(this, name, base ? extended(Reflect.get(this, name), part, name) : part);
      this.dialect = (dialect ?? (base && this.dialect) ?? 'strict') as string;
      state.defined = {
        refinements: { ...base?.refinements, ...(refine as object) },
        afters: [...(base?.afters ?? []), ...(after ? [after as Callable] : [])],
        keepsEmpty: empty === 'keep' || base?.keepsEmpty === true,
        descriptions: [...(base?.descriptions ?? []), ...keysOf(fields.descriptions)],
        examples: [...(base?.examples ?? []), ...keysOf(fields.examples)],
        sharedKeys: [...(base?.sharedKeys ?? []), ...shared],
      };
      for (const [name, rule] of extensions) this.extend(name, rule);
    }
  };
}

/** A class that hands its data to the branch which the value of `key` names. */
export function unionClass(Parent: Base, key: string, branches: object): Base {
  if (typeof key !== 'string' || !isPlainObject(branches) || Object.keys(branches).length === 0) {
    mistake('Validate.union takes the name of a field, and a validator for each of its values.');
  }
  for (const [tag, branch] of Object.entries(branches)) {
    if (!isValidator(branch))
      mistake(`The branch "${tag}" of the union is no validator. Is an import undefined?`);
  }
  const union = { key, branches: { ...branches } };
  return class Union extends Parent {
    constructor() {
      super();
      this[STATE].union = union;
    }
  };
}
