import type { ExceptionClass } from '../errors/validate-exception.js';
import type { AnyClass, AnyFunction } from '../values/callables.js';
import type { EnumLike } from '../values/enums.js';
import type { RuleBuilder } from './rules/builder.js';
import type { CustomRule } from './rules/custom-rule.js';
import type { Message } from './settings.js';

/** A validator class, an instance or a scene view, or any other Standard Schema. */
export type Nestable = AnyClass | { readonly '~standard': object };

export type RuleItem = string | RegExp | RuleBuilder | CustomRule | Nestable;
/** A rule string, or a list of rules. */
export type FieldRules = RuleItem | readonly RuleItem[];
/**
 * Each field's rules, by path. Annotate a parent's `rules` with this to let a subclass change them.
 *
 * @example
 * const rules: Rules = { name: 'required|string', 'tags.*': ['string', 'max:16'] };
 */
export type Rules = Readonly<Record<string, FieldRules>>;
export type Messages = Readonly<Record<string, Message>>;
export type Attributes = Readonly<Record<string, string>>;

/** A hook, `[hook, ...arguments]`, or a list of those. */
type Hooks<Hook> = Hook | readonly unknown[];

export interface SceneOptions {
  readonly fields?: readonly string[];
  /** Another scene, or `name` for a method `useName(data)` that picks one. */
  readonly use?: string;
  /** Fields to leave out. */
  readonly except?: readonly string[];
  /** Fields that may be absent and get no default; `true` for all. */
  readonly partial?: boolean | readonly string[];
  /** Rules to take off each field, by name; `null` for all. */
  readonly remove?: Readonly<Record<string, FieldRules | null>>;
  /** Rules to add to each field. */
  readonly append?: Rules;
  readonly event?: Hooks<AnyClass>;
  readonly before?: Hooks<string | AnyFunction>;
  readonly after?: Hooks<string | AnyFunction>;
}

/**
 * The scenes of a validator, by name. Each is a list of fields, or an object of options.
 *
 * @example
 * const scenes: Scenes = { show: ['id'], create: { except: ['id'] }, patch: { partial: true } };
 */
export type Scenes = Readonly<Record<string, readonly string[] | SceneOptions>>;
export type Cast = string | EnumLike | AnyClass | AnyFunction;
export type Exceptions =
  ExceptionClass | readonly (readonly (ExceptionClass | string | readonly string[])[])[];

/**
 * A group whose rules must all pass when `or` names it.
 *
 * @example
 * groups = { nickname: new AndRule(['alpha', 'min:4']) };
 */
export class AndRule {
  constructor(readonly rules: FieldRules) {}
}

type ByField<T> = Readonly<Record<string, T>>;

/** The fields that define a validator. They are read at its first use. */
export abstract class Definition {
  /** Each field's rules, by path: `'ship.city'`, `'lines.*.qty'`. */
  declare rules?: Rules;
  /** By `'field.rule'` or `'rule'`. */
  declare messages?: Messages;
  /** Display names, by path. */
  declare attributes?: Attributes;
  /** Default messages for `ruleName` methods. */
  declare ruleMessages?: Messages;
  declare scenes?: Scenes;
  /** Named rule sets. */
  declare groups?: ByField<FieldRules | AndRule>;
  /** Named patterns, for `regex:name`. */
  declare regex?: ByField<string | RegExp>;
  declare defaults?: ByField<unknown>;
  declare preprocessors?: ByField<unknown>;
  declare filters?: ByField<unknown>;
  declare postprocessors?: ByField<unknown>;
  declare casts?: ByField<Cast | readonly Cast[]>;
  /** Event classes for every scene. */
  declare events?: readonly unknown[];
  /** A class, or `[[Class, ['name', 'age.required']], ...]`. */
  declare exceptions?: Exceptions;
  /** One error a field, and no descent into a field that failed. */
  declare bail?: boolean;
  /** Add `filled` to each field whose rules do not deal with emptiness. */
  declare filled?: boolean;
  /** `'w7'`, `'laravel'` or `'strict'`. */
  declare dialect?: string;
  /** Cast `integer`, `numeric` and `boolean` fields to their types. */
  declare autoCast?: boolean;
  /** What becomes of an undeclared key: `'strip'` (the default), `'reject'` or `'keep'`. */
  declare unknownKeys?: string;
}
