import type { DefaultTokens, TextFunction } from './defaults.js';
import type { CustomRules, DEFINED, Defined, NamesAfter, Own, RulesOf } from './parts.js';
import type { ByPath, Parents, Reach, Under } from './paths.js';
import type { LaterRule } from './rule-forms.js';
import type { Alternatives, Canonical, Tokens, TokensByField, Unseen, Use } from './tokens.js';

// A validator becomes a map from each path, and each parent of one, to its tokens. They say all
// that decides its type: its rules, its dialect, and what its defaults, filters and casts do.

export type CastToken<Written> = symbol & { cast: Written };
export type Filter<Written> = symbol & { filter: Written };
export type Postprocessor<Written> = symbol & { postprocessor: Written };
/** The type that a type guard in `refine` has shown the value to have. */
export type Guard<Type> = symbol & { guard: Type };
/** What is done to a path below a field, for which the validator has no rule of its own. */
export type Below<Path, Done> = symbol & { below: Path; done: Done };

/** In a map of fields: what the validator says of undeclared keys, if it says anything. */
export declare const UNKNOWN_KEYS: unique symbol;

type GroupsOf<G> = {
  [K in keyof G as Canonical<K>]: G[K] extends { rules: unknown } ? string : G[K];
};

/** Replaces each group's name with its rules; groups within groups are not followed. */
type WithGroups<T, Groups> = T extends keyof Groups
  ? Tokens<Groups[T]> extends infer Inner
    ? Inner extends Exclude<keyof Groups, T>
      ? Unseen
      : Inner
    : never
  : T;

/** A rule that takes a built-in rule's name does not do what that rule does. */
type WithOwnRules<T, Names extends string> = T extends Use<Names> ? '' : T;

type OwnRules<V> =
  | Canonical<Exclude<NamesAfter<V, 'rule'>, 'messages'>>
  | Exclude<
      Canonical<keyof Defined<V, 'customRules'> | Extract<Canonical<keyof CustomRules>, LaterRule>>,
      `#${string}`
    >;

type WithNames<T, Groups, Names extends string> =
  T extends Alternatives<infer Each>
    ? Alternatives<{ [At in keyof Each]: WithNames<Each[At], Groups, Names> }>
    : WithOwnRules<WithGroups<T, Groups>, Names>;

/** The tokens of rules, where names have the meaning that this validator gives them. */
export type Resolved<Rules, V, G = Own<V, 'groups'>> = string extends keyof G
  ? Unseen
  : WithNames<Tokens<Rules>, GroupsOf<G>, OwnRules<V> & string>;

type DialectTokens<Dialect, Filled> = [Dialect] extends ['strict']
  ? '@strict' | '@shaped'
  : ([Dialect] extends ['w7'] ? '@shaped' : never) | ([Filled] extends [true] ? '@filled' : never);

type AutoTokens<Flag> = [Flag] extends [false] ? never : [Flag] extends [true] ? '@auto' : '@auto?';

/** A union that an alias names directly would differ for each validator, and so would every field's tokens. */
export type ModeOf<V, Dialect = Own<V, 'dialect', 'w7'>> = V extends unknown
  ?
      | DialectTokens<Dialect, Own<V, 'filled', [Dialect] extends ['w7'] ? true : false>>
      | AutoTokens<Own<V, 'autoCast', false>>
      | ('keep' extends Defined<V, 'empty', never> ? '@keeps empty' : never)
      | (Own<V, 'unknownKeys'> extends 'keep' ? '@keeps unknown' : never)
  : never;

type CastTokens<K, C> = K extends keyof C
  ? CastToken<C[K]>
  : K extends Reach<keyof C>
    ? CastToken<unknown>
    : never;

/** A cast to text or `bigint` gets its number as it was sent, so the rules do not convert that. */
export type KeepsDigits = DigitCast | readonly [DigitCast, ...unknown[]];
type DigitCast = 'bigint' | 'string';

/** For the functions that run before the casts. */
type LaterCastTokens<K, Casts, Key = keyof Casts> = Key extends keyof Casts
  ? [K, Casts[Key]] extends [Reach<Key>, KeepsDigits]
    ? '@digits'
    : never
  : never;

type GuardTokens<K, Refine> = K extends keyof Refine
  ? Refine[K] extends (value: AnyValue, ...others: never[]) => value is infer Type
    ? Guard<Type>
    : never
  : never;
// biome-ignore lint/suspicious/noExplicitAny: a guard's type must be assignable to its parameter's.
type AnyValue = any;

/** What a class field's filter gives is not known. In a definition it is, unless two reach the path. */
type Processed<K, Written, Exact, IsDefined> =
  K extends Reach<keyof Written>
    ? [IsDefined, K] extends [true, keyof Written]
      ? K extends Reach<Exclude<keyof Written, K>>
        ? '@opaque'
        : Exact
      : '@opaque'
    : never;

interface Changes {
  casts: unknown;
  defaults: unknown;
  preprocessors: unknown;
  filters: unknown;
  postprocessors: unknown;
  refine: unknown;
  laterCasts: unknown;
}

/** A class may have a member of its own that is named `refine`. */
type ChangesOf<V> = {
  [Kind in keyof Changes]: ByPath<
    Kind extends 'refine' | 'laterCasts' ? Defined<V, Kind> : Own<V, Kind>
  >;
};
type Touched<X extends Changes> = { [Kind in keyof Changes]: keyof X[Kind] }[keyof Changes];

type At<T, K> = T[K & keyof T];

type ChangeTokens<
  K,
  X extends Changes,
  V,
  IsDefined = V extends { readonly [DEFINED]: unknown } ? true : false,
> =
  | CastTokens<K, X['casts']>
  | LaterCastTokens<K, X['laterCasts']>
  | GuardTokens<K, X['refine']>
  | DefaultTokens<K, X['defaults'], V>
  | (K extends Reach<keyof X['preprocessors']>
      ? Preprocessed<X['preprocessors'], K, IsDefined>
      : never)
  | Processed<K, X['filters'], Filter<At<X['filters'], K>>, HoldsNoChange<K, X, IsDefined>>
  | Processed<
      K,
      X['postprocessors'],
      Postprocessor<At<X['postprocessors'], K>>,
      HoldsNoChange<K, X, IsDefined>
    >;

/** A change inside a filter's result changes that result. */
type HoldsNoChange<K, X extends Changes, IsDefined> = [
  Under<keyof X['casts'] | keyof X['filters'] | keyof X['postprocessors'], K>,
] extends [never]
  ? IsDefined
  : false;

type Preprocessed<Written, K, IsDefined> = (
  K extends keyof Written
    ? Written[K]
    : Written[keyof Written]
) extends TextFunction | (IsDefined extends true ? readonly TextFunction[] : never)
  ? never
  : '@preprocessed';

type BelowTokens<
  K,
  Strays,
  X extends Changes,
  V,
> = Strays extends `${(K & string) | '*'}.${infer Rest}`
  ? Below<Rest, ChangeTokens<`${K & string}.${Rest}`, X, V>>
  : never;

type WithMode<M, Keys extends keyof M, Mode> = { [K in Keys]: M[K] | Mode };

type ChangedFields<M, Keys, Mode, X extends Changes, V, Strays> = {
  [K in Keys & string]:
    | Mode
    | (K extends keyof M ? M[K] : '@parent')
    | ChangeTokens<K, X, V>
    | BelowTokens<K, Strays, X, V>;
};

/** Most fields have nothing but rules, and take the short way. */
type MapOf<
  M,
  Mode,
  X extends Changes,
  V,
  Paths = keyof M | Parents<keyof M>,
  Strays = Exclude<Touched<X>, Paths>,
  Changed = Paths & (Reach<Touched<X>> | Reach<Parents<Strays>>),
> = WithMode<M, [Changed] extends [never] ? keyof M : Exclude<keyof M, Changed>, Mode> &
  Record<Exclude<Parents<keyof M>, keyof M | Changed>, Mode | '@parent'> &
  ChangedFields<M, Changed, Mode, X, V, Strays>;

type OwnTokens<R, V> = [keyof Own<V, 'groups'> | OwnRules<V>] extends [never]
  ? TokensByField<R>
  : { [K in keyof R]: Resolved<R[K], V> };

type KeySetting<Setting> = Setting extends string ? { [UNKNOWN_KEYS]: Setting } : unknown;

export type FieldMap<V> = MapOf<OwnTokens<ByPath<RulesOf<V>>, V>, ModeOf<V>, ChangesOf<V>, V> &
  KeySetting<Own<V, 'unknownKeys'>>;

/** A validator that says nothing of undeclared keys keeps them if the one that holds it does. */
export type Inheriting<M, OuterTokens> = '@keeps unknown' extends OuterTokens
  ? typeof UNKNOWN_KEYS extends keyof M
    ? M
    : { [K in keyof M]: K extends string ? M[K] | '@keeps unknown' : M[K] } & KeySetting<'keep'>
  : M;
