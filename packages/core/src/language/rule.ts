import type { Run } from '../run/run.js';
import type { Path, Pattern } from '../values/path.js';
import type { JsonSchema, SchemaType } from './json-schema.js';

/** The rule's promise has not settled yet. */
export const PENDING: unique symbol = Symbol('pending');
/** The field is to be left out, and checked no further. */
export const EXCLUDED: unique symbol = Symbol('excluded');

/** A failure that brings its own words. */
export interface Rejection {
  /** What a custom rule or hook returned: a message, or the key of one. */
  readonly returned?: string | undefined;
  /** The rule's default message. */
  readonly message?: string | undefined;
  /** The value that failed, which either text may quote. */
  readonly value?: unknown;
  readonly messageParams?: readonly unknown[] | undefined;
}

export type Verdict = boolean | Rejection | typeof PENDING | typeof EXCLUDED;

/** Gets only the arguments that it declares, and must copy `path` to keep it. */
export type Test = (value: unknown, run: Run, path: Path) => Verdict;
export type SlowTest = (value: unknown, run: Run, path: Path) => Verdict | PromiseLike<Verdict>;

/** One use of a rule. */
export interface RuleCall {
  /** Canonical, in snake_case. */
  readonly name: string;
  readonly params: readonly string[];
  readonly rule: RuleDefinition;
  /** What a builder passes that a rule string cannot hold. */
  readonly payload?: unknown;
  /** As it was written. */
  readonly source?: unknown;
  /** The groups that it came through. */
  readonly groups?: readonly string[];
}

/** What a rule may know about its field while the plan is built. */
export interface Field {
  readonly pattern: Pattern;
  readonly calls: readonly RuleCall[];
  /** The `laravel` dialect, in which PHP's loose reading of null and booleans holds. */
  readonly isLaravel: boolean;
  /** Whether a size is the value itself, rather than its length. */
  readonly isNumeric: boolean;
  has(rule: string): boolean;
  /** The rules of another field, if it is declared. */
  rulesOf(field: string): readonly RuleCall[] | undefined;
  /** Whether the class declares another field, but this scene does not check it. */
  isLeftOut(field: string): boolean;
  namedPattern(name: string): string | RegExp | undefined;
  /** The ways to satisfy a rule list, or a name in `or`: in each, every test must pass. */
  alternatives(source: { rules: unknown } | { name: string }): Test[][];
}

interface RuleTraits {
  /**
   * The parameters, which also name the message's placeholders: `'min,[max]'`, `'...values'`.
   * Brackets mark an optional one, and `@` one that may name a field.
   */
  readonly signature?: string;
  /** Runs on absent and blank values too, and its failure ends the field. */
  readonly implicit?: boolean;
  readonly excludes?: boolean;
  /** After a pass there is a value (`'value'`), or at least nothing empty (`'not-empty'`). */
  readonly ensures?: 'value' | 'not-empty';
  /** Decides for itself about empty values, so `filled` is not added beside it. */
  readonly handlesEmpty?: boolean;
  readonly numeric?: boolean;
  /** Another definition, for parameters that change the rule's traits. */
  select?(params: readonly string[]): RuleDefinition | undefined;
  /** Which form of the message fits. */
  variant?(value: unknown, params: readonly string[], field: Field): string | undefined;
  /** Stands for the rule in a JSON Schema's description. */
  readonly description?: string | undefined;
  /** The JSON type that the rule declares. */
  readonly type?: SchemaType | ((params: readonly string[]) => SchemaType);
  /** Keywords that accept at least what the rule accepts; without any, the rule is only described. */
  schema?(params: readonly string[], field: Field, payload: unknown): JsonSchema | undefined;
}

/** Only changes how the field's other rules apply. */
export interface MarkerRule extends RuleTraits {
  readonly compile?: undefined;
  readonly slow?: undefined;
}

export interface PureRule extends RuleTraits {
  compile(params: readonly string[], field: Field, payload: unknown): Test;
  readonly slow?: undefined;
}

/** Runs a user's code or waits for something, so it must run at most once for each value. */
export interface SlowRule extends RuleTraits {
  compile(params: readonly string[], field: Field, payload: unknown): SlowTest;
  readonly slow: true;
  /** Known to wait, so that a synchronous check is refused whatever the data. */
  readonly async?: boolean;
  /** Not worth running once the field has failed. */
  readonly costly?: boolean;
}

export type RuleDefinition = MarkerRule | PureRule | SlowRule;
export type RuleFamily = Readonly<Record<string, RuleDefinition>>;
