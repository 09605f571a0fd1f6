import type { CustomRules, DEFINED, Defined, NamesAfter, Own, RulesOf } from './parts.js';
import type { ByPath, Parents, Reach, Under } from './paths.js';
import type { LaterRule } from './rule-forms.js';
import type { Canonical, Tokens, TokensByField, Unseen, Use } from './tokens.js';

// A validator becomes a map from each path, and each parent of one, to its tokens. They say all
// that decides its type: its rules, its dialect, and what its defaults, filters and casts do.

export type CastToken<Written> = symbol & { cast: Written };
export type Filter<Written> = symbol & { filter: Written };
export type Postprocessor<Written> = symbol & { postprocessor: Written };
/** What is done to a path below a field, for which the validator has no rule of its own. */
export type Below<Path, Done> = symbol & { below: Path; done: Done };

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

/** The tokens of rules, where names have the meaning that this validator gives them. */
export type Resolved<Rules, V, G = Own<V, 'groups'>> = string extends keyof G
  ? Unseen
  : WithOwnRules<WithGroups<Tokens<Rules>, GroupsOf<G>>, OwnRules<V> & string>;

type DialectTokens<Dialect, Filled> = [Dialect] extends ['strict']
  ? '@strict' | '@shaped'
  : ([Dialect] extends ['w7'] ? '@shaped' : never) | ([Filled] extends [true] ? '@filled' : never);

type AutoTokens<Flag> = [Flag] extends [false] ? never : [Flag] extends [true] ? '@auto' : '@auto?';

/** A union that an alias names directly would differ for each validator, and so would every field's tokens. */
export type ModeOf<V, Dialect = Own<V, 'dialect', 'w7'>> = V extends unknown
  ?
      | DialectTokens<Dialect, Own<V, 'filled', [Dialect] extends ['w7'] ? true : false>>
      | AutoTokens<Own<V, 'autoCast', false>>
  : never;

// biome-ignore format: a table
export type TextFunction =
  | `${'l' | 'r' | ''}trim` | `str${'tolower' | 'toupper' | 'ip_tags'}` | `${'uc' | 'lc'}first` | 'ucwords'
  | 'htmlspecialchars';

// biome-ignore format: a table
export type FunctionName =
  | TextFunction | `${'str' | 'int' | 'float' | 'bool'}val` | 'abs' | 'floor' | 'ceil' | 'round'
  | `array_${'filter' | 'unique' | 'values'}` | `json_${'encode' | 'decode'}`;

/** Whether a default is a plain value, rather than code that may give nothing. */
type IsLiteral<D, V> = D extends { value: infer Value; any: unknown }
  ? IsLiteral<Value, V>
  : D extends
        | null
        | undefined
        | NamesAfter<V, 'default'>
        | { call: unknown }
        | { handle: unknown }
        | readonly [object, string]
    ? false
    : D extends string
      ? V extends { readonly [DEFINED]: unknown }
        ? true
        : D extends FunctionName
          ? false
          : `${D}Processor` extends keyof V
            ? false
            : true
      : true;

type DefaultTokens<K, D, V> = string extends keyof D
  ? never
  : K extends keyof D
    ?
        | '@supplied'
        | (IsLiteral<D[K], V> extends true ? SureDefault<K, D[K], Own<V, 'dialect'>> : never)
    : never;

/** Only the strict dialect promises that each row is an object, and it reads a blank as absent. */
type SureDefault<K, Value, Dialect> = [Dialect] extends ['strict']
  ? Value extends '' | ` ${string}`
    ? '@blank default'
    : '@default'
  : K extends `${string}*${string}`
    ? never
    : '@default';

type CastTokens<K, C> = K extends keyof C
  ? CastToken<C[K]>
  : K extends Reach<keyof C>
    ? CastToken<unknown>
    : never;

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
}

type ChangesOf<V> = { [Kind in keyof Changes]: ByPath<Own<V, Kind>> };
type Touched<X extends Changes> = { [Kind in keyof Changes]: keyof X[Kind] }[keyof Changes];

type At<T, K> = T[K & keyof T];

type ChangeTokens<
  K,
  X extends Changes,
  V,
  IsDefined = V extends { readonly [DEFINED]: unknown } ? true : false,
> =
  | CastTokens<K, X['casts']>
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

export type FieldMap<V> = MapOf<OwnTokens<ByPath<RulesOf<V>>, V>, ModeOf<V>, ChangesOf<V>, V>;
