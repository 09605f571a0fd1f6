import { warn } from '../errors/warning.js';
import {
  type Attributes,
  Definition,
  type FieldRules,
  type Messages,
  type RuleItem,
  type Rules,
  type Scenes,
} from '../language/fields.js';
import type { CustomRule, Extension, Replacer } from '../language/rules/custom-rule.js';
import { configure } from '../language/settings.js';
import {
  globalReplacers,
  methodAdvice,
  STATE,
  type ValidatorState,
  VIEW,
  type View,
} from '../language/validator.js';
import { check } from '../run/check.js';
import { isPlainObject } from '../values/containers.js';
import { borrowed } from './lending.js';
import { type FieldNames, type RuleSet, RuleView } from './rule-view.js';

function extendAll(name: string, extension: Extension): void {
  configure({ rules: { [name]: extension as unknown as CustomRule } });
}

/**
 * A set of rules, messages and scenes that other code reads. `Validate` and `Validator` extend it.
 *
 * @example
 * class UserRules extends RuleManager {
 *   rules = { user: 'required|email' };
 * }
 * const [rules, messages, attributes] = UserRules.get('user');
 */
export class RuleManager extends Definition {
  declare readonly [STATE]: ValidatorState;

  constructor() {
    super();
    this[STATE] = {
      lookups: 0,
      blueprint: undefined,
      check,
      isEdited: false,
      defaultDialect: 'w7',
      extensions: undefined,
      replacers: undefined,
      union: undefined,
      defined: undefined,
    };
  }

  [VIEW](): View {
    return { validator: this, scene: undefined };
  }

  static get(this: new () => RuleManager, fields?: FieldNames, initial = false): RuleSet {
    return new this().get(fields, initial);
  }

  static getBySceneName(this: new () => RuleManager, scene: string, initial?: boolean): RuleSet;
  static getBySceneName(this: new () => RuleManager, scene: string): RuleSet;
  static getBySceneName(this: new () => RuleManager, scene: string, initial = false): RuleSet {
    // As a callback of `map`, this gets an index for `initial`.
    return new RuleView(new this(), scene).get(null, initial === true);
  }

  /** Registers a rule for every validator. */
  static extend(name: string, rule: CustomRule, message?: string): void {
    extendAll(name, { extension: rule, message });
  }

  static extendImplicit(name: string, rule: CustomRule, message?: string): void {
    extendAll(name, { extension: rule, message, implicit: true });
  }

  static extendDependent(name: string, rule: CustomRule, message?: string): void {
    extendAll(name, { extension: rule, message, dependent: true });
  }

  static extendReplacer(name: string, replacer: Replacer): void {
    globalReplacers.set(name, replacer);
    // New settings make every validator read its definition again.
    configure({});
  }

  /** A view of one scene; this object is unchanged. */
  scene(name: string): RuleView {
    return new RuleView(this, name);
  }

  get(fields?: FieldNames, initial = false): RuleSet {
    return new RuleView(this, undefined).get(fields, initial);
  }

  /** With `initial`, the rules are as the class declares them, rather than lists. */
  getRules(fields: FieldNames | undefined, initial: boolean): Record<string, FieldRules>;
  getRules(fields?: FieldNames): Record<string, RuleItem[]>;
  getRules(fields?: FieldNames, initial = false): Record<string, FieldRules> {
    return new RuleView(this, undefined).getRules(fields, initial);
  }

  getMessages(fields?: FieldNames): Messages {
    return new RuleView(this, undefined).getMessages(fields);
  }

  getAttributes(fields?: FieldNames): Attributes {
    return new RuleView(this, undefined).getAttributes(fields);
  }

  /** Merges with the rules that are there; `null` clears them. */
  setRules(rules: Rules | null): this {
    this[STATE].isEdited = true;
    this.rules = merged('rules', this.rules, rules && borrowed(rules, this));
    return this.#changed();
  }

  setMessages(messages: Messages | null): this {
    this.messages = merged('messages', this.messages, messages);
    return this.#changed();
  }

  setAttributes(attributes: Attributes | null): this {
    this.attributes = merged('attributes', this.attributes, attributes);
    return this.#changed();
  }

  setScenes<const Added extends Scenes>(scenes: Added): this & { scenes: Added };
  setScenes(scenes: Scenes | null): this;
  setScenes(scenes: Scenes | null): this {
    this.scenes = merged('scenes', this.scenes, scenes);
    return this.#changed();
  }

  /** Registers a rule for this validator. */
  extend(name: string, rule: CustomRule, message?: string): this {
    return this.#extend(name, { extension: rule, message });
  }

  /** The rule also runs on absent and blank values. */
  extendImplicit(name: string, rule: CustomRule, message?: string): this {
    return this.#extend(name, { extension: rule, message, implicit: true });
  }

  /** Wildcards in the rule's parameters are filled with the keys of the value being checked. */
  extendDependent(name: string, rule: CustomRule, message?: string): this {
    return this.#extend(name, { extension: rule, message, dependent: true });
  }

  /** Rewrites each finished message of a rule. */
  extendReplacer(name: string, replacer: Replacer): this {
    this[STATE].replacers = merged('replacers', this[STATE].replacers, { [name]: replacer });
    return this.#changed();
  }

  #extend(name: string, extension: Extension): this {
    this[STATE].extensions = merged('extensions', this[STATE].extensions, { [name]: extension });
    // A borrowed rule of this name now means this one.
    if (isPlainObject(this.rules)) this.rules = borrowed(this.rules, this);
    return this.#changed();
  }

  #changed(): this {
    this[STATE].blueprint = undefined;
    return this;
  }
}

/** Never changes either object: both may be shared. */
function merged<T extends object>(name: string, present: T | undefined, added: T | null): T {
  if (typeof added === 'function') warn(methodAdvice(name));
  if (added === null) return {} as T;
  return present === undefined ? added : { ...present, ...added };
}

/** Applies the optional arguments of `make`. */
export function withDefinition<T extends RuleManager>(
  validator: T,
  rules?: Rules,
  messages?: Messages,
  attributes?: Attributes,
): T {
  if (rules) validator.setRules(rules);
  if (messages) validator.setMessages(messages);
  if (attributes) validator.setAttributes(attributes);
  return validator;
}
