import { mistake } from '../errors/runtime-exception.js';
import type { Attributes, FieldRules, Messages, RuleItem } from '../language/fields.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { type AnyValidator, VIEW, type View } from '../language/validator.js';
import { blueprintOf } from '../plan/blueprint.js';
import { listRules } from '../plan/scenes/listing.js';
import { runSceneMethods } from '../plan/scenes/scene-chain.js';
import { siteOf } from '../plan/site.js';
import { clone } from '../values/clone.js';
import { listOf } from '../values/containers.js';
import { covers, matches, parsePattern } from '../values/path.js';
import { lent } from './lending.js';

export type FieldNames = string | readonly string[] | null;
/** The arguments of `Validate.make`. */
export type RuleSet = [
  rules: Record<string, FieldRules>,
  messages: Messages,
  attributes: Attributes,
];

/** Reads a definition as one scene sees it. */
export class RuleView {
  constructor(
    protected readonly validator: AnyValidator,
    protected readonly sceneName: string | undefined,
  ) {}

  [VIEW](): View {
    return { validator: this.validator, scene: this.sceneName };
  }

  /** With `initial`, the rules are as the class declares them. */
  getRules(fields: FieldNames | undefined, initial: boolean): Record<string, FieldRules>;
  /** Each field's rules as a list, with groups expanded. A scene method runs with no data. */
  getRules(fields?: FieldNames): Record<string, RuleItem[]>;
  getRules(fields?: FieldNames, initial = false): Record<string, FieldRules> {
    // As a callback of `map`, this gets an index for `initial`.
    return this.#handOut(this.#listsOf(fields), initial === true);
  }

  /** The messages of these fields and those that belong to no field, or the ones with these keys. */
  getMessages(fields?: FieldNames): Messages {
    return this.#messagesOf(Object.keys(this.#listsOf(fields)), fields);
  }

  getAttributes(fields?: FieldNames): Attributes {
    return this.#attributesOf(Object.keys(this.#listsOf(fields)), fields);
  }

  /** With `initial`, the rules are as the class declares them. */
  get(fields?: FieldNames, initial = false): RuleSet {
    const lists = this.#listsOf(fields);
    const chosen = Object.keys(lists);
    return [
      this.#handOut(lists, initial),
      this.#messagesOf(chosen, fields),
      this.#attributesOf(chosen, fields),
    ];
  }

  #listsOf(fields: FieldNames | undefined): Record<string, RuleItem[]> {
    const site = siteOf(blueprintOf(this.validator), this.sceneName);
    const editedScenes = runSceneMethods(site.chain.links, this.validator, {
      data: {},
      context: undefined,
    });
    if (editedScenes instanceof Promise) {
      editedScenes.catch(() => {});
      mistake(`The scene "${this.sceneName}" is asynchronous, so only a check can tell its rules.`);
    }
    const wanted = fields ? listOf(fields).map(parsePattern) : [[]];
    const rules = listRules(site.outlineOf(site.settle(editedScenes, true)));
    return Object.fromEntries(
      [...rules].filter(([field]) => wanted.some((name) => covers(name, parsePattern(field)))),
    );
  }

  #handOut(lists: Record<string, RuleItem[]>, initial: boolean): Record<string, FieldRules> {
    const { rules } = blueprintOf(this.validator).fields;
    const chosen = initial ? pick(rules, (field) => Object.hasOwn(lists, field)) : lists;
    return lent(chosen, this.validator, !initial);
  }

  /** Of the names asked for, those that are no field with rules: they stand for themselves. */
  #keysAmong(fields: FieldNames | undefined): string[] {
    const { written } = blueprintOf(this.validator);
    return listOf(fields ?? []).filter((name) => !written.has(name));
  }

  #messagesOf(chosen: readonly string[], fields: FieldNames | undefined): Messages {
    const { written, fields: own } = blueprintOf(this.validator);
    const isAbout = (key: string, names: Iterable<string>): boolean => {
      const pattern = parsePattern(key);
      return [...names].map(parsePattern).some((name) => matches(name, pattern.slice(0, -1)));
    };
    const inAnySpelling = (key: string): string => key.replace(/[^.]*$/, ruleKey);
    const asked = this.#keysAmong(fields).map(inAnySpelling);
    const named = pick(own.messages, (key) => asked.includes(inAnySpelling(key)));
    if (chosen.length === 0 && Object.keys(named).length > 0) return named;
    return pick(
      own.messages,
      (key) => Object.hasOwn(named, key) || isAbout(key, chosen) || !isAbout(key, written.keys()),
    );
  }

  #attributesOf(chosen: readonly string[], fields: FieldNames | undefined): Attributes {
    const patterns = [...chosen, ...this.#keysAmong(fields)].map(parsePattern);
    const { attributes } = blueprintOf(this.validator).fields;
    const isWhole = !fields && this.sceneName === undefined;
    return pick(
      attributes,
      (key) => isWhole || patterns.some((name) => matches(name, parsePattern(key))),
    );
  }
}

function pick<T>(
  source: Readonly<Record<string, T>> | undefined,
  keep: (key: string) => boolean,
): Record<string, T> {
  return clone(Object.fromEntries(Object.entries(source ?? {}).filter(([key]) => keep(key))));
}
