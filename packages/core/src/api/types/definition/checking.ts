import type { Definition } from '../../../language/fields.js';
import type { GUESSED_RULES } from '../../../plan/mistakes/guessed-rules.js';
import type { NamedCasts } from '../changes.js';
import type { Parents, Reach } from '../paths.js';
import type { BareRule, RuleParameters } from '../rule-forms.js';
import type { FieldsOf } from '../scenes.js';
import type {
  AfterPattern,
  Canonical,
  IsOneRule,
  Lazy,
  Nested,
  PatternRule,
  RuleName,
  Token,
  Tokens,
  TokensByField,
  Wrong,
} from '../tokens.js';

// Each of these gives what is right back as it is. What is wrong becomes its completions, which the
// editor offers, or else a sentence, which the compiler shows as the type that it expected.

/** `Written` itself if it needs no correction. The compiler infers it from that branch. */
export type Corrected<Written, Right> = [Written] extends [Right] ? Written : NoInfer<Right>;

type Completions<Text, Names, Otherwise> = [Extract<Names, `${Text & string}${string}`>] extends [
  never,
]
  ? Otherwise
  : Extract<Names, `${Text & string}${string}`>;

/** `Own` are the names of the user's rules and groups. */
type Faults<T, Own> = Exclude<T & (Wrong | `#${string}`), Canonical<Own>>;

type RuleStart<Own> = BareRule | `${Exclude<RuleName, BareRule>}:` | (Own & string);

type Guesses = typeof GUESSED_RULES;

/** What to write in place of a name from another library, as the error at run time says it. */
type Advice<Name extends string, Key = keyof Guesses> = Key extends keyof Guesses
  ? ` ${Key} ` extends `${string} ${Name} ${string}`
    ? Guesses[Key]
    : never
  : never;

type UnknownRule<Name extends string> = [Advice<Name>] extends [never]
  ? `Unknown rule "${Name}"`
  : `Unknown rule "${Name}". ${Advice<Name>}`;

type NoRule =
  'An object is no rule. Name its fields by path, as in ship.city, or nest a class from Validate.define';

type Explained<Rule, Name = Rule extends `${infer Before}:${string}` ? Before : Rule> =
  Canonical<Name> extends keyof RuleParameters
    ? `The rule "${Name & string}" is written ${RuleParameters[Canonical<Name>][1]}`
    : Canonical<Name> extends BareRule
      ? `The rule "${Name & string}" takes no parameters`
      : Name extends ''
        ? 'A rule is missing beside a bar'
        : UnknownRule<Name & string>;

type IsFine<Rule, Own> = [Faults<Token<Rule>, Own>] extends [never]
  ? true
  : (
        Rule extends `${infer Name}:${string}`
          ? Canonical<Name>
          : Canonical<Rule>
      ) extends Canonical<Own>
    ? true
    : false;

type LastRule<Rule, Own, Done extends string> =
  IsFine<Rule, Own> extends true
    ? `${Done}${Rule & string}`
    : [Completions<Rule, Exclude<RuleStart<Own>, Rule>, never>] extends [never]
      ? Explained<Rule>
      : `${Done}${Completions<Rule, Exclude<RuleStart<Own>, Rule>, never>}`;

type RuleText<S, Own, Done extends string = ''> = S extends `${infer First}|${infer Rest}`
  ? First extends `${PatternRule}${string}`
    ? [AfterPattern<S>] extends [never]
      ? `${Done}${S}`
      : S extends `${infer Pattern}${AfterPattern<S> & string}`
        ? RuleText<AfterPattern<S>, Own, `${Done}${Pattern}`>
        : never
    : IsFine<First, Own> extends true
      ? RuleText<Rest, Own, `${Done}${First}|`>
      : Explained<First>
  : LastRule<S, Own, Done>;

type RuleItem<Item, Own> = Item extends string
  ? [Faults<Tokens<[Item]>, Own>] extends [never]
    ? Item
    : IsOneRule<Item> extends true
      ? LastRule<Item, Own, ''>
      : RuleText<Item, Own>
  : Wrong extends Tokens<Item>
    ? NoRule
    : Item;

type FieldRules<Rules, Own> = [Faults<Tokens<Rules>, Own>] extends [never]
  ? Rules
  : Rules extends string
    ? RuleText<Rules, Own>
    : Rules extends readonly unknown[]
      ? { readonly [At in keyof Rules]: RuleItem<Rules[At], Own> }
      : NoRule;

/** Behind `infer`, the compiler does not work these out to give a right definition its context. */
type Corrections<R, Own> = {
  readonly [K in keyof R]: FieldRules<R[K], Own>;
} extends infer Right extends NonNullable<Definition['groups']>
  ? Right
  : never;

/** Most definitions are right, which one look at all of their tokens shows. */
export type CheckedRules<R, Own> = [Faults<TokensByField<R>[keyof R], Own>] extends [never]
  ? R
  : Corrections<R, Own>;

type NamesIn<M> = M extends unknown
  ? symbol & keyof M extends never
    ? KeysOf<M>
    : [keyof M & string] extends [never]
      ? string
      : KeysOf<M>
  : never;
type KeysOf<M> = { [K in keyof M & string]: K | NamesInside<K, M[K]> }[keyof M & string];

/** A lazy validator is not looked into: it may be the one that is being defined. */
type NamesInside<K, T> =
  T extends Nested<infer V, infer Scene>
    ? `${K & string}.${NamesIn<FieldsOf<V, Scene>>}`
    : T extends Lazy<unknown>
      ? `${K & string}.${string}`
      : never;

/** Every field of the rules, with their parents and the fields of nested validators. */
export type DeclaredNames<R> = string extends keyof R
  ? string
  : `${keyof R & (string | number)}` | Parents<keyof R> | NestedNames<R, keyof R>;
type NestedNames<R, K> = K extends keyof R
  ? R[K] extends string
    ? never
    : NamesInside<K, Tokens<R[K]>>
  : never;

type UnknownField<Name> = `Unknown field "${Name & string}"`;

type FieldName<Name, Names> = Name extends Names
  ? Name
  : string extends Name
    ? Name
    : Completions<Name, Names, UnknownField<Name>>;

/** A key may have wildcards of its own, or single out one item. */
type IsKey<Key, Names> = Key extends Names | Reach<Names, number> | number
  ? true
  : [Extract<Names, Reach<Key>>] extends [never]
    ? false
    : true;

export type KnownKeys<Written, Names> = {
  [K in keyof Written]: IsKey<K, Names> extends true ? Written[K] : UnknownField<K>;
};

type CastName = keyof NamedCasts | `decimal:${bigint}`;
type OneCast<Written> = Written extends string
  ? Written extends CastName
    ? Written
    : string extends Written
      ? Written
      : Completions<Written, keyof NamedCasts | 'decimal:2', `Unknown cast "${Written}"`>
  : Written;

export type KnownCasts<Written, Names> = {
  [K in keyof Written]: IsKey<K, Names> extends true
    ? Written[K] extends readonly unknown[]
      ? CastList<Written[K]>
      : OneCast<Written[K]>
    : UnknownField<K>;
};
type CastList<List> = { [At in keyof List]: OneCast<List[At]> };

type FieldList<List, Names> = { [At in keyof List]: FieldName<List[At], Names> };

type SceneOption<Name, Written, Names, Own> = Name extends 'fields' | 'except' | 'partial'
  ? FieldList<Written, Names>
  : Name extends 'append'
    ? { [K in keyof Written]: K extends Names ? FieldRules<Written[K], Own> : UnknownField<K> }
    : Name extends 'remove'
      ? { [K in keyof Written]: K extends Names ? RemovedRules<Written[K], Own> : UnknownField<K> }
      : Name extends 'use' | 'event' | 'before' | 'after'
        ? Written
        : `Unknown scene option "${Name & string}"`;

/** Rules are removed by name, so none needs its parameters, and a builder's name will do. */
type RemovedRules<Written, Own> =
  Exclude<Faults<Tokens<Written>, Own | 'password' | 'enum'>, Wrong> extends infer Name extends
    string
    ? [Name] extends [never]
      ? Written
      : Name extends `#${infer Key}`
        ? `Unknown rule "${Key}"`
        : never
    : never;

export type KnownScenes<S, Names, Own> = {
  [Scene in keyof S]: S[Scene] extends readonly unknown[]
    ? FieldList<S[Scene], Names>
    : { [Name in keyof S[Scene]]: SceneOption<Name, S[Scene][Name], Names, Own> };
};
