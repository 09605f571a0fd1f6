import { mistake } from '../errors/runtime-exception.js';
import { refuseUnknownKeys } from '../errors/unknown-name.js';
import { isValidator } from '../language/nesting.js';
import type { CustomRule } from '../language/rules/custom-rule.js';
import { COLLECTIONS, methodAdvice, STATE } from '../language/validator.js';
import { isPlainObject } from '../values/containers.js';
import type { RuleManager } from './rule-manager.js';

type Base = new () => RuleManager;

// biome-ignore format: a table
const FIELD_NAMES = [
  'rules', 'messages', 'attributes', 'ruleMessages', 'scenes', 'groups', 'regex', 'defaults',
  'preprocessors', 'filters', 'postprocessors', 'casts', 'events', 'exceptions', 'bail', 'filled',
  'dialect', 'autoCast', 'unknownKeys', 'customRules', 'descriptions', 'examples',
];

/** A class with these fields. */
export function definedClass(Parent: Base, definition: object): Base {
  if (!isPlainObject(definition) || !isPlainObject(definition.rules)) {
    mistake('Validate.define takes an object with "rules".');
  }
  refuseUnknownKeys('part of a definition', definition, FIELD_NAMES);
  for (const name of COLLECTIONS) {
    if (typeof definition[name] === 'function') mistake(methodAdvice(name));
  }
  const { customRules, dialect = 'strict', ...fields } = definition;
  const extensions = Object.entries((customRules ?? {}) as Record<string, CustomRule>);
  const keysOf = (part: unknown): string[] => (isPlainObject(part) ? Object.keys(part) : []);
  const annotated = {
    descriptions: keysOf(fields.descriptions),
    examples: keysOf(fields.examples),
  };
  return class Validate extends Parent {
    constructor() {
      super();
      if (this[STATE].isDefined)
        mistake(
          'This class has a definition already. Nest it as a rule, or give both definitions the same rules.',
        );
      Object.assign(this, fields, { dialect });
      this[STATE].isDefined = true;
      this[STATE].annotated = annotated;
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
