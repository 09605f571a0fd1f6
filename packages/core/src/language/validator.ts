import { mistake } from '../errors/runtime-exception.js';
import type { Callable } from '../values/callables.js';
import type { Attempted } from './check.js';
import type { DialectName } from './dialect.js';
import type { Definition } from './fields.js';
import type { Extension } from './rules/custom-rule.js';
import {
  DEFAULTS,
  EXTENSIONS,
  type Form,
  HOOKS,
  PLAIN,
  PROCESSORS,
  RULES,
  SCENES,
} from './snapshots.js';

export const STATE: unique symbol = Symbol('scenegate');
/** The method by which a validator or a scene view says what it stands for. */
export const VIEW: unique symbol = Symbol('view');

export interface Union {
  /** The field whose value picks the branch. */
  readonly key: string;
  readonly branches: Readonly<Record<string, unknown>>;
}

/** The parts of a definition that are no class fields, since a user's class may have taken those names. */
export interface DefinedParts {
  readonly refinements: Readonly<Record<string, Callable | undefined>>;
  /** Those of its bases first. */
  readonly afters: readonly Callable[];
  readonly keepsEmpty: boolean;
  /** The fields that its `descriptions` and `examples` name. */
  readonly descriptions: readonly string[];
  readonly examples: readonly string[];
  /** Keys of `messages` and `attributes` that need name no field of this validator. */
  readonly sharedKeys: readonly string[];
}

/** What a validator holds besides its public fields. */
export interface ValidatorState {
  /** How often it has been asked for by its symbol. */
  lookups: number;
  /** What the plan layer has made of the definition. */
  blueprint: unknown;
  /** The way into the engine, for a rule that has a validator check a value on its own. */
  check(
    validator: AnyValidator,
    scene: string | undefined,
    data: unknown,
    options: object,
    mayWait: boolean,
  ): Attempted | Promise<Attempted>;
  /** `setRules` has changed it, so it may differ from the other instances of its class. */
  isEdited: boolean;
  defaultDialect: DialectName;
  extensions: Readonly<Record<string, Extension>> | undefined;
  replacers: Readonly<Record<string, unknown>> | undefined;
  union: Union | undefined;
  /** Set if it comes from `Validate.define`, where a key that names no field is a mistake. */
  defined: DefinedParts | undefined;
}

/** A validator, as the engine sees it. */
export type AnyValidator = Definition & { readonly [STATE]: ValidatorState };

const LOOKUPS_BEFORE_NAMING = 16;

/**
 * V8 finds a symbol on objects of many classes slowly: a sixth of a small check's time. So a
 * validator that is used again and again gets its state under a hidden name too.
 */
export function stateOf(
  validator: AnyValidator & { readonly '~scenegate'?: ValidatorState },
): ValidatorState {
  return validator['~scenegate'] ?? stateBySymbol(validator);
}

function stateBySymbol(validator: AnyValidator): ValidatorState {
  const value = validator[STATE];
  if (++value.lookups === LOOKUPS_BEFORE_NAMING)
    Reflect.defineProperty(validator, '~scenegate', { value, writable: true, configurable: true });
  return value;
}

/** A validator with one of its scenes, or with none. */
export interface View {
  readonly validator: AnyValidator;
  readonly scene: string | undefined;
}

export const globalReplacers = new Map<string, unknown>();

/** Everything that tells one validator from another of its class, in a fixed order. */
export function fieldsOf(validator: AnyValidator) {
  const { defaultDialect, extensions, replacers, union, defined } = validator[STATE];
  // biome-ignore format: a table
  const {
    rules, messages, attributes, ruleMessages, scenes, groups, regex, defaults, preprocessors,
    filters, postprocessors, casts, events, exceptions, bail, filled, dialect, autoCast, unknownKeys,
  } = validator;
  // biome-ignore format: a table
  return {
    defaultDialect, extensions, replacers, union, defined,
    rules, messages, attributes, ruleMessages, scenes, groups, regex, defaults, preprocessors,
    filters, postprocessors, casts, events, exceptions, bail, filled, dialect, autoCast, unknownKeys,
  };
}

export type Fields = ReturnType<typeof fieldsOf>;

const FORMS: { readonly [Name in keyof Fields]?: Form } = {
  rules: RULES,
  groups: RULES,
  replacers: RULES,
  filters: RULES,
  extensions: EXTENSIONS,
  union: EXTENSIONS,
  scenes: SCENES,
  events: HOOKS,
  defaults: DEFAULTS,
  preprocessors: PROCESSORS,
  postprocessors: PROCESSORS,
};

export const FIELDS: Form = (_item, name) => FORMS[name as keyof Fields] ?? PLAIN;

const PHP_SPELLINGS: Readonly<Record<string, keyof Fields>> = {
  rule: 'rules',
  message: 'messages',
  scene: 'scenes',
  customAttributes: 'attributes',
  ruleMessage: 'ruleMessages',
  group: 'groups',
  default: 'defaults',
  preprocessor: 'preprocessors',
  filter: 'filters',
  postprocessor: 'postprocessors',
  cast: 'casts',
  event: 'events',
  handler: 'events',
  exception: 'exceptions',
};

export function refusePhpSpellings(validator: object): void {
  const wrong = Object.keys(PHP_SPELLINGS).find((name) => Object.hasOwn(validator, name));
  if (wrong === undefined) return;
  mistake(
    `${validator.constructor.name} has a field "${wrong}". In Scenegate it is called "${PHP_SPELLINGS[wrong]}".`,
  );
}

/** The fields that hold a collection. A function under such a name is a method of the user's. */
// biome-ignore format: a table
export const COLLECTIONS = [
  'rules', 'messages', 'attributes', 'ruleMessages', 'scenes', 'groups', 'regex', 'events',
  'casts', 'defaults', 'preprocessors', 'filters', 'postprocessors',
] as const;

export const methodAdvice = (name: string): string =>
  `"${name}" is a function, but is read only as a field. Write ${name} = { ... }.`;

/** The fields, less the methods that have a field's name. */
export function withoutMethods(fields: Fields): Fields {
  const methods = COLLECTIONS.filter((name) => typeof fields[name] === 'function');
  if (methods.length === 0) return fields;
  return { ...fields, ...Object.fromEntries(methods.map((name) => [name, undefined])) };
}
