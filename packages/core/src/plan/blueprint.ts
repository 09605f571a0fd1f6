import { parts } from '../errors/left-out.js';
import { mistake, within } from '../errors/runtime-exception.js';
import { oneOf } from '../errors/unknown-name.js';
import {
  adjusted,
  DIALECT_NAMES,
  DIALECTS,
  type Dialect,
  type DialectName,
} from '../language/dialect.js';
import { Methods } from '../language/methods.js';
import type { RuleCall } from '../language/rules/rule.js';
import { detailsOf } from '../language/rules/rule-info.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { readRules, type WrittenRule } from '../language/rules/written-rules.js';
import { config } from '../language/settings.js';
import { snapshot } from '../language/snapshots.js';
import {
  type AnyValidator,
  FIELDS,
  type Fields,
  fieldsOf,
  globalReplacers,
  refusePhpSpellings,
  STATE,
  stateOf,
  withoutMethods,
} from '../language/validator.js';
import { Vocabulary } from '../messages/vocabulary.js';
import { findBuiltIn } from '../rules/built-in.js';
import { type Callable, isAsyncFunction, toCallable } from '../values/callables.js';
import { RuleBook } from './rule-book.js';
import { shapes } from './shape-cache.js';

const UNKNOWN_KEYS = ['strip', 'reject', 'keep'] as const;
export type UnknownKeys = (typeof UNKNOWN_KEYS)[number];

let blueprints = 0;

/** A snapshot of a definition, shared by every validator that has the same. */
export class Blueprint {
  readonly settings = config.current;
  readonly serial = blueprints++;
  readonly name: string;
  readonly fields: Fields;
  readonly dialectName: DialectName;
  /** With the validator's own `bail` and `filled`. */
  readonly dialect: Dialect;
  /** Absent if the validator does not say. */
  readonly unknownKeys: UnknownKeys | undefined;
  readonly written = new Map<string, readonly WrittenRule[]>();
  readonly methods: Methods;
  readonly book: RuleBook;
  /** What the run layer has made of all the rules, and of each scene. */
  whole: unknown;
  readonly byScene = new Map<string, unknown>();
  readonly #derived = new Map<unknown, unknown>();

  constructor(validator: AnyValidator) {
    refusePhpSpellings(validator);
    const fields = snapshot(withoutMethods(fieldsOf(validator)), FIELDS);
    this.fields = fields;
    this.name = validator.constructor.name || 'Validate';
    const name = fields.dialect ?? this.settings.dialect ?? fields.defaultDialect;
    this.dialectName = oneOf('dialect', name, DIALECT_NAMES);
    this.dialect = adjusted(DIALECTS[this.dialectName], fields.defined?.keepsEmpty, fields);
    const unknownKeys = fields.unknownKeys ?? undefined;
    this.unknownKeys =
      unknownKeys === undefined ? undefined : oneOf('unknownKeys value', unknownKeys, UNKNOWN_KEYS);
    this.methods = new Methods(validator);
    this.book = new RuleBook(this.methods, fields.extensions ?? {}, fields.groups ?? {});
    for (const [field, rules] of Object.entries(fields.rules ?? {})) {
      this.written.set(
        field,
        this.at(field, () => readRules(rules)),
      );
    }
    parts.warnOfMethods?.(this.name, this.methods.byName);
    within(this.name, () => parts.verifyDefinition?.(fields));
  }

  /** Names the validator and the field in any mistake. */
  at<T>(field: string, work: () => T): T {
    return within(`${this.name}, field "${field}"`, work);
  }

  callsOf(field: string): readonly RuleCall[] | undefined {
    const written = this.written.get(field);
    return written && this.once(written, () => this.at(field, () => this.book.resolve(written)));
  }

  /** Something worked out from this definition, at its first need. */
  once<T>(key: unknown, create: () => T): T {
    if (!this.#derived.has(key)) this.#derived.set(key, create());
    return this.#derived.get(key) as T;
  }

  readonly vocabulary = (): Vocabulary => this.once(Vocabulary, () => this.#readVocabulary());

  #readVocabulary(): Vocabulary {
    const { messages = {}, attributes = {}, ruleMessages = {}, replacers = {} } = this.fields;
    const callable = (name: string, replacer: unknown): Callable =>
      toCallable(replacer, 'replace') ?? mistake(`The replacer of "${name}" is not a function.`);
    return new Vocabulary({
      messages,
      attributes,
      ruleMessages,
      replacers: new Map(
        [...globalReplacers, ...Object.entries(replacers)].map(([name, replacer]) => [
          ruleKey(name),
          callable(name, replacer),
        ]),
      ),
      isDeclared: (field) => this.written.has(field) || field === this.fields.union?.key,
      isRule: (name) => findBuiltIn(name)?.rule.isLater !== true && findBuiltIn(name) !== undefined,
    });
  }
}

function findBlueprint(validator: AnyValidator): Blueprint {
  const fields = fieldsOf(validator);
  let shape = shapes().identity(Object.getPrototypeOf(validator));
  for (const name in fields) {
    const value = fields[name as keyof Fields];
    if (value !== undefined) shape = shape.token(name).item(value, name, fields, FIELDS);
  }
  // A method may be an instance's own property. It is called on the validator of each check, so
  // only what is read from it beforehand belongs to the shape.
  for (const name of Object.getOwnPropertyNames(validator)) {
    const method: unknown = validator[name as keyof AnyValidator];
    shape = shape.token(name).token(typeof method === 'function');
    if (typeof method !== 'function') continue;
    shape = shape.token(isAsyncFunction(method)).token(JSON.stringify(detailsOf(method)));
  }
  const blueprint = shape.entry(() => new Blueprint(validator));
  validator[STATE].blueprint = blueprint;
  return blueprint;
}

export function blueprintOf(validator: AnyValidator): Blueprint {
  const blueprint = stateOf(validator).blueprint as Blueprint | undefined;
  return blueprint !== undefined && blueprint.settings === config.current
    ? blueprint
    : findBlueprint(validator);
}
