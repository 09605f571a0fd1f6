import { verifyExceptions } from '../api/exception-choice.js';
import { mistake, within } from '../errors/runtime-exception.js';
import { isNearMiss, oneOf } from '../errors/unknown-name.js';
import {
  type Fields,
  fieldsOf,
  globalReplacers,
  methodsOf,
  type Owner,
  refusePhpSpellings,
  STATE,
} from '../language/owner.js';
import type { RuleCall } from '../language/rule.js';
import { config, DIALECTS } from '../language/settings.js';
import { readRules, type WrittenRule } from '../language/written-rules.js';
import { Vocabulary } from '../messages/vocabulary.js';
import { ruleKey } from '../rules/built-in.js';
import { type Callable, toCallable } from '../values/callables.js';
import { clone } from '../values/clone.js';
import { overlaps, parsePattern } from '../values/path.js';
import { upperFirst } from '../values/text.js';
import { collectLiveParts } from './live-parts.js';
import type { Plan } from './plan.js';
import { RuleBook } from './rule-book.js';
import type { Chain } from './scene-chain.js';
import { shapes } from './shape-cache.js';

/** A snapshot of a definition, shared by every validator of the same shape, with its plans. */
export class Blueprint {
  readonly settings = config.current;
  readonly name: string;
  readonly fields: Fields;
  readonly isLaravel: boolean;
  readonly bail: boolean;
  readonly filled: boolean;
  readonly rejectsUnknown: boolean;
  readonly written = new Map<string, readonly WrittenRule[]>();
  /** For their names and traits only: they are called on the validator of each check. */
  readonly methods: ReadonlyMap<string, unknown>;
  readonly book: RuleBook;
  /** The plans that need no data to be known: of all the rules, and by scene. */
  wholePlan: Plan | undefined;
  readonly scenePlans = new Map<string, Plan>();
  readonly chains = new Map<string, Chain>();
  readonly #derived = new Map<unknown, unknown>();

  constructor(owner: Owner, live: readonly object[]) {
    refusePhpSpellings(owner);
    const fields = clone(fieldsOf(owner), new Map(live.map((part) => [part, part])));
    this.fields = fields;
    verifyExceptions(fields.exceptions);
    this.name = owner.constructor.name;
    const dialect = fields.dialect ?? this.settings.dialect ?? fields.defaultDialect;
    this.isLaravel = oneOf('dialect', dialect, DIALECTS) === 'laravel';
    this.bail = fields.bail ?? !this.isLaravel;
    this.filled = fields.filled ?? !this.isLaravel;
    this.rejectsUnknown =
      oneOf('unknownKeys value', fields.unknownKeys ?? 'strip', ['strip', 'reject']) === 'reject';
    this.methods = methodsOf(owner);
    this.book = new RuleBook(this.methods, fields.extensions ?? {}, fields.groups ?? {});
    for (const [field, rules] of Object.entries(fields.rules ?? {})) {
      this.written.set(
        field,
        this.at(field, () => readRules(rules)),
      );
    }
    this.#refuseMistypedFields();
  }

  /** A key that names no field may serve a subclass or a scene, so only a near miss is refused. */
  #refuseMistypedFields(): void {
    const declared = [...this.written.keys()];
    for (const kind of [
      'casts',
      'defaults',
      'preprocessors',
      'filters',
      'postprocessors',
    ] as const) {
      for (const key of Object.keys(this.fields[kind] ?? {})) {
        if (declared.some((field) => overlaps(parsePattern(key), parsePattern(field)))) continue;
        const meant = declared.find((field) => isNearMiss(key, field));
        if (meant)
          mistake(`${this.name}, ${kind}: Unknown field "${key}". Did you mean "${meant}"?`);
      }
    }
  }

  /** Names the validator and the field in any mistake. */
  at<T>(field: string, work: () => T): T {
    return within(`${this.name}, field "${field}"`, work);
  }

  /** The same objects for every scene, which lets one check recognise a rule that it has run. */
  callsOf(field: string): readonly RuleCall[] | undefined {
    const written = this.written.get(field);
    return written && this.once(written, () => this.at(field, () => this.book.resolve(written)));
  }

  /** Something worked out from this definition, at its first need. */
  once<T>(key: unknown, create: () => T): T {
    if (!this.#derived.has(key)) this.#derived.set(key, create());
    return this.#derived.get(key) as T;
  }

  /** The name of the method `prefixName`, if there is one. */
  method(prefix: string, name: string): string | undefined {
    const method = prefix + upperFirst(name);
    return name !== '' && this.methods.has(method) ? method : undefined;
  }

  /** What follows the prefix in each method that has it. */
  namesAfter(prefix: string): string[] {
    return [...this.methods.keys()]
      .filter((method) => method.startsWith(prefix) && /^[A-Z]/.test(method.slice(prefix.length)))
      .map((method) => method.slice(prefix.length).replace(/^./, (first) => first.toLowerCase()));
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
      isDeclared: (field) => this.written.has(field),
    });
  }
}

function findBlueprint(owner: Owner): Blueprint {
  const fields = fieldsOf(owner);
  const live: object[] = [];
  let shape = shapes().identity(owner.constructor);
  for (const name in fields) {
    const value = fields[name as keyof Fields];
    if (value === undefined) continue;
    shape = shape.token(name).content(value);
    collectLiveParts(value, live);
  }
  for (const part of live) shape = shape.identity(part);
  // A method may be an instance's own property, so those names are part of its shape.
  for (const name in owner) shape = shape.token(name);
  const blueprint = shape.entry(() => new Blueprint(owner, live));
  owner[STATE].blueprint = blueprint;
  return blueprint;
}

export function blueprintOf(owner: Owner): Blueprint {
  const { blueprint } = owner[STATE];
  return blueprint !== undefined && blueprint.settings === config.current
    ? blueprint
    : findBlueprint(owner);
}
