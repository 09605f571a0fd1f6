import type { Path } from '../../values/path.js';
import type { Check, PENDING, Place, Reader } from '../check.js';
import type { Dialect } from '../dialect.js';
import type { JsonSchema, SchemaType } from '../json-schema.js';
import type { RuleTraits, SoundTraits } from './traits.js';

/** The field is to be left out, and checked no further. */
export const EXCLUDED: unique symbol = Symbol('excluded');

/** A failure that brings its own words. */
export interface Rejection {
  /** What a custom rule or hook returned: a message, or the key of one. */
  readonly returned?: string | undefined;
  /** The rule's default message. */
  readonly message?: string | undefined;
  /** The rule wrote `message` as it ran, so it may quote what was sent. */
  readonly isBuilt?: boolean;
  readonly messageParams?: readonly unknown[] | undefined;
  /** The values of declared parameters that the rule string does not give. */
  readonly implied?: Readonly<Record<string, string>> | undefined;
  /** The key of a message that blames the field `other`. A cause in the value itself comes first. */
  readonly cause?: string;
  readonly other?: string | undefined;
  /** Another library's errors, each with its path from the value and its finished text. */
  readonly issues?: readonly { readonly path: Path; readonly message: string }[];
}

/** A pass that hands on another value. */
export class Replacement {
  constructor(readonly value: unknown) {}
}

export type Verdict = boolean | Rejection | Replacement | typeof PENDING | typeof EXCLUDED;

/** Gets only the arguments that it declares, and must copy `path` to keep it. */
export type Test = (value: unknown, run: Check, path: Path) => Verdict;
export type SlowTest = (value: unknown, run: Check, path: Path) => Verdict | PromiseLike<Verdict>;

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

/** What the tree says about one field, wildcards included. */
export interface Declaration {
  readonly calls: readonly RuleCall[];
  /** Whether it has this built-in rule. */
  has(rule: string): boolean;
  /** The first cast that is written for it. */
  readonly cast?: unknown;
  /** What is declared for the items of its list, if anything is. */
  items(): Declaration | undefined;
  /** A value of the field with a blank read, and without the blank members that will be dropped. */
  withoutBlanks(value: unknown): unknown;
  /** The same, and without the undeclared keys that will be dropped: what there is to count. */
  remaining(value: unknown): unknown;
  /** For a field that makes a fraction a float: gives that float for text with more digits than it holds. */
  readonly rounded?: ((value: unknown) => unknown) | undefined;
  /** A value of the field in the form in which two are compared: as it will come out, casts included. */
  comparable(value: unknown): unknown;
}

export interface OtherField extends Declaration {
  /** A rule names it, rather than only a wildcard that takes any name. */
  readonly isNamed: boolean;
  /** The validator declares it, but this scene does not check it. */
  readonly isLeftOut: boolean;
}

export type ValueView = (value: unknown, run: Check, path: Path) => unknown;

/** What a rule may know about its field while the plan is built. */
export interface Field extends Declaration, Place, Reader {
  readonly dialect: Dialect;
  /** Whether a size is the value itself, rather than its length. */
  readonly isNumeric: boolean;
  /** It has children, and comes out with only those. */
  readonly isBranch: boolean;
  /** Its text is kept as it is, or goes to a cast that holds any number of digits. */
  readonly keepsDigits: boolean;
  /** Gives what a user's function gets for a value of the field. */
  valueView(): ValueView;
  /** What a user's function is given for the data of the field's validator. */
  shownData(data: unknown, run: Check, home: Path): unknown;
  /** Where the value at a path is in that data. */
  shownPath(run: Check, path: Path): Path;
  /** Another field, if it is declared. */
  other(name: string): OtherField | undefined;
  /** Says that the rule reads another field. */
  reads(name: string): void;
  namedPattern(name: string): string | RegExp | undefined;
  /** The ways to satisfy a rule list, or a name in `or`: in each, every test must pass. */
  alternatives(source: { rules: unknown } | { name: string }): Test[][];
}

/** `'string'` is text that is not blank, and `'object'` a plain one. */
export type Kind = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null' | 'absent';

/** What a shortcut is written with. Each member but `kind` gives an expression. */
export interface Code {
  /** What the value is known to be. */
  readonly kind: Kind;
  readonly value: string;
  /** For a string: its `smallInteger`. */
  readonly digits: string;
  /** For an object: one of its own values, or `undefined`. */
  readonly child: string;
  /** For an object: its own value under a key. */
  own(key: string): string;
  /** Another own value of the object that holds this one, where that object is at hand. */
  beside(key: string): string | undefined;
  /** The list of which this is an item, where that is at hand. */
  readonly list: string | undefined;
  /** Calls a pure function on `value` or on one `beside` it, at most once however many rules ask. */
  once(work: (value: unknown) => unknown, argument: string): string;
  literal(value: string | number): string;
  reference(value: unknown): string;
}

interface RuleBase extends RuleTraits {
  /**
   * The parameters, which also name the message's placeholders: `'min,[max]'`, `'...values'`.
   * Brackets mark an optional one, and `@` one that may name a field. `=number`, `=count` and
   * `=this/that` give its form, to which the compiler holds rule strings.
   */
  readonly signature?: string;
  /** Runs on absent and blank values too, and its failure ends the field. */
  readonly implicit?: boolean;
  /** Judges a blank as it was sent, where the dialect reads blanks as something else. */
  readonly seesBlank?: boolean;
  readonly excludes?: boolean;
  /** After a pass there is a value (`'value'`), or at least nothing empty (`'not-empty'`). */
  readonly ensures?: 'value' | 'not-empty';
  /** Decides for itself about empty values, so `filled` is not added beside it. */
  readonly handlesEmpty?: boolean;

  /** It counts what a list or object holds, so it is asked again if less than that comes out. */
  readonly counts?: boolean;
  /** The most items that it lets a list have. */
  most?(params: readonly string[]): number;
  /** A rule for text that also takes a number as its digits. */
  readonly readsText?: boolean;

  /** Came after the first release, so a user's rule of the same name wins. */
  readonly isLater?: boolean;
  /** Another definition, for parameters that change the rule's traits. */
  select?(params: readonly string[]): RuleDefinition | undefined;
  /** Which form of the message fits. */
  variant?(value: unknown, params: readonly string[], field: Field): string | undefined;
  /** For a refused value about which the rule's message would mislead: the key of a truer one. */
  cause?(value: unknown, params: readonly string[], field: Field): string | undefined;
  /** Stands for the rule in a JSON Schema's description. */
  readonly description?: string | undefined;
  /** The JSON type that the rule declares. */
  readonly type?: SchemaType | ((params: readonly string[]) => SchemaType);
  /** Keywords that accept at least what the rule accepts; without any, the rule is only described. */
  schema?(params: readonly string[], field: Field, payload: unknown): JsonSchema | undefined;
  /** Takes the place of `schema` in OpenAPI: what a client should send, though more may pass. */
  plainSchema?(params: readonly string[], field: Field): JsonSchema | undefined;
  /**
   * An expression that is true only for values which the test accepts; any other goes to the test.
   * `false` says that this kind of value is not worth code of its own.
   */
  shortcut?(
    code: Code,
    params: readonly string[],
    field: Field,
    payload: unknown,
  ): string | boolean | undefined;
  /**
   * Its shortcut for a string takes no text that is blank, or that has a NUL or half a surrogate
   * pair. So it may be given any text, and spares the search for those.
   */
  readonly screensText?: true | ((params: readonly string[]) => boolean);
}

/** The traits that only a slow rule can have. Generated code would call any other more than once. */
type NotSlow = {
  readonly [Trait in
    | 'slow'
    | 'replaces'
    | 'async'
    | 'costly'
    | 'readsData'
    | 'demand'
    | 'isLast']?: undefined;
};

/** Only changes how the field's other rules apply. */
export interface MarkerRule extends RuleBase, NotSlow {
  readonly compile?: undefined;
  readonly shortcut?: undefined;
  /** With no test, there is nothing to run on an absent value, or to exclude a field. */
  readonly implicit?: undefined;
  readonly excludes?: undefined;
  readonly readsText?: undefined;
  /** Its payload is a validator for the value, or a function that gives one. */
  readonly nests?: 'now' | 'lazily';
}

export interface PureRule extends RuleBase, NotSlow {
  compile(params: readonly string[], field: Field, payload: unknown): Test;
  readonly nests?: undefined;
}

/** Runs a user's code or waits for something, so it must run at most once for each place. */
export interface SlowRule extends RuleBase {
  compile(params: readonly string[], field: Field, payload: unknown): SlowTest;
  readonly slow: true;
  /** Only a pure rule's test is spared the numbers that a dialect refuses. */
  readonly readsText?: undefined;
  readonly nests?: undefined;
  /** Its verdict may be a `Replacement`. */
  readonly replaces?: boolean;
  /** Known to wait, so that a synchronous check is refused whatever the data. */
  readonly async?: boolean;
  /** Not worth running once the field has failed. */
  readonly costly?: boolean;
  /** It waits until the members of its value have passed too. */
  readonly isLast?: boolean;
  /** It hands `run` to a user's function, which may look at any field. */
  readonly readsData?: boolean;
  /** For a condition, whose own test fails where the condition holds: what is then asked of the value. */
  demand?(field: Field): (value: unknown) => Verdict;
}

/** A record with a wrong combination of traits does not compile. */
export type RuleDefinition = MarkerRule | ((PureRule | SlowRule) & SoundTraits);
export type RuleFamily = Readonly<Record<string, RuleDefinition>>;
