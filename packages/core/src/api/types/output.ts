import type { Converts, MayBeRemoved, Processed, WithCast } from './changes.js';
import type { Below, Cast, Filter, None, Postprocessor } from './fields.js';
import type { HasEscapes, Parents, Reach, Under, Unescaped } from './paths.js';
import type { FieldsOf, Merge, OPEN, Relax, Removal, Select, Tag, Undecided } from './scenes.js';
import type { Has, Holds, Lazy, Nested, Schema, Unseen, ValidatorToken } from './tokens.js';
import type {
  AnyContainer,
  Checked,
  ContainerRule,
  HandlesEmpty,
  ListedKeys,
  RefusesEmpty,
} from './value.js';

// `M` is a map of fields, from the place being described. `T` are one field's tokens, and `B` the
// map of what lies under it.

type Loose = Record<string, unknown>;
type Heads<M> = Exclude<keyof M & string, `${string}.${string}`>;
type Inner<M, Key extends string> = { [K in Under<keyof M, Key>]: M[`${Key}.${K}` & keyof M] };
type Validator = Nested<unknown, unknown> | Lazy<unknown>;

type IsDemanded<T> =
  Has<T, 'sometimes'> extends true
    ? false
    : Has<
        T,
        Has<T, '@partial'> extends true
          ? '@insisted'
          : 'required' | 'accepted' | 'declined' | 'present'
      >;

type HasDefault<T> = Has<
  T,
  Has<T, 'string'> extends true
    ? Has<T, 'nullable'> extends true
      ? '@default'
      : '@default' | '@blank default'
    : '@default'
>;

/** `'children'` means that it is there if one of its children must be. */
type Presence<T> =
  Holds<T, Tag<unknown>> extends true
    ? 'always'
    : Has<T, '@input'> extends true
      ? Has<T, '@supplied' | '@preprocessed' | Unseen | `exclude${string}`> extends true
        ? 'maybe'
        : RulesPresence<T>
      : Has<T, '@opaque'> extends true
        ? 'maybe'
        : Has<T, 'exclude'> extends true
          ? 'never'
          : true extends Has<T, Unseen | `exclude${string}`> | MayBeRemoved<T>
            ? 'maybe'
            : HasDefault<T> extends true
              ? 'always'
              : RulesPresence<T>;

type RulesPresence<T> =
  IsDemanded<T> extends true
    ? 'always'
    : Holds<T, Validator> extends true
      ? 'maybe'
      : [Has<T, '@strict'>, Has<T, '@parent'>] extends [true, false]
        ? 'maybe'
        : 'children';

/**
 * The compiler keeps an interface's members, but not a conditional type at the end of another. So
 * through these it works out each set of tokens once.
 */
interface Facts<T> {
  presence: Presence<T>;
  /** A parent whose children the scene has all left out is not there. */
  alone: '@parent' extends T
    ? 'never'
    : this['presence'] extends 'children'
      ? 'maybe'
      : this['presence'];
  /** A default alone does not make its parent certain: a value in the parent's place keeps it out. */
  forParent: Presence<Exclude<T, '@default' | '@blank default'>>;
  empty: Empty<T>;
  /** Nothing but its rules decides its type. */
  isPlain: T & (symbol | Unseen | '@opaque' | '@preprocessed' | '@auto' | '@auto?') extends never
    ? true
    : false;
  converts: Converts<T>;
  /** It is what its children make it. */
  isMereParent: [
    this['isPlain'],
    Has<T, 'object' | `array:${string}`>,
    Has<T, '@shaped' | '@parent'>,
  ] extends [true, false, true]
    ? true
    : false;
}

/** Choices differ from field to field, and decide nothing but the value. */
interface Leaf<
  T,
  F extends Record<keyof Facts<never>, unknown> = Facts<Exclude<T, `in:${string}`>>,
> {
  value: F['isPlain'] extends true ? Checked<T, F['converts']> | F['empty'] : Value<T>;
  presence: F['alone'];
  forParent: F['forParent'];
}

interface Parent<T, B> {
  value: Facts<T>['isMereParent'] extends true ? Shape<B> | Facts<T>['empty'] : Value<T, B>;
  presence: Facts<T>['presence'] extends 'children' ? Certainty<B> : Facts<T>['presence'];
  forParent: Facts<T>['forParent'] extends 'children' ? Certainty<B> : Facts<T>['forParent'];
}

type Head<Path> = Path extends `${infer First}.${string}` ? First : never;

/** Each key of an object, with what is known of it. */
type Members<M, Branches extends string = Head<keyof M & `${string}.${string}`>> = {
  [K in Exclude<Heads<M>, Branches> & keyof M]: Leaf<M[K]>;
} & { [K in Branches & keyof M]: Parent<M[K], Inner<M, K>> };

type Known = Record<string, { value: unknown; presence: unknown; forParent: unknown }>;

type Certainty<B, F extends Known = Members<B>> = 'always' extends F[Exclude<
  keyof F,
  '*'
>]['forParent']
  ? 'always'
  : 'maybe';

type MayBeEmpty<T> = true extends Has<T, RefusesEmpty | '@parent'> | Holds<T, Tag<unknown>>
  ? false
  : true extends Has<T, '@strict'> | Holds<T, Validator>
    ? Has<T, 'nullable'>
    : [Has<T, '@filled'>, HandlesEmpty<T>] extends [true, never]
      ? false
      : true;

/** A blank that passes comes out as `null`, or stays in a `string` field. */
type Empty<T> =
  MayBeEmpty<T> extends false
    ? never
    : [Has<T, 'string'>, Has<T, '@strict'> | Holds<T, Cast<unknown>>] extends [true, false]
      ? '' | (Has<T, 'nullable'> extends true ? null : never)
      : null;

type Named<T, Prefix extends string> = T extends `${Prefix}${infer Name}` ? Name : never;

/** What an outer validator does to a path that only the inner one has rules for. */
type Strays<T, M> = {
  [K in keyof M as K extends
    | Reach<Extract<T, Below<unknown, unknown>>['below']>
    | Parents<Extract<T, Below<unknown, unknown>>['below']>
    ? K
    : never]: StrayTokens<T, K, M[K]>;
};
type StrayTokens<T, K, Own> =
  T extends Below<infer Path, infer Done>
    ? K extends Path
      ?
          | Holds<Done, Cast<unknown>>
          | Holds<Own, Cast<unknown> | Filter<unknown> | Postprocessor<unknown>> extends true
        ? '@opaque'
        : Done
      : K extends Reach<Path>
        ?
            | Exclude<Done, Cast<unknown> | `@${'blank ' | ''}default`>
            | (Holds<Done, Cast<unknown>> extends true ? Cast<unknown> : never)
        : Path extends `${K & string}.${infer Rest}`
          ? Below<Rest, Done>
          : never
    : never;

type FieldsInside<T> =
  T extends Nested<infer V, infer Scene>
    ? FieldsOf<V, Scene>
    : T extends Lazy<() => infer Given>
      ? ValidatorToken<Given> extends infer Token extends Nested<unknown, unknown>
        ? FieldsInside<Token>
        : Undecided
      : never;

type AsOuterSees<M, T> =
  | Has<T, `@${'only' | 'except'}:${string}` | `@partial${string}`>
  | Holds<T, Removal<unknown, unknown>> extends false
  ? M
  : Select<
      Relax<
        M,
        Named<T, '@partial:'> | ('@partial' extends T ? true : never),
        Extract<T, Removal<unknown, unknown>>
      >,
      Has<T, `@only:${string}`> extends true ? Named<T, '@only:'> : string,
      Named<T, '@except:'>
    >;

type WithStrays<M, T> = Holds<T, Below<unknown, unknown>> extends true ? Merge<M, Strays<T, M>> : M;

type Inside<T, B, M = FieldsInside<T>> = M extends unknown
  ? Merge<WithStrays<AsOuterSees<M, T>, T>, B> extends infer All
    ? Shape<'@input' extends T ? AsInput<All> : All>
    : never
  : never;

type WithListed<T, B> = [ListedKeys<T>] extends [never]
  ? B
  : '*' extends keyof B
    ? B
    : WithStrays<{ [K in keyof B | ListedKeys<T>]: K extends keyof B ? B[K] : '@filled' }, T>;

type Children<T, B> = [Heads<B>, Has<T, 'object'>] extends ['*', true]
  ? { [key: string]: ValueAt<B, '*' & keyof B> }
  : Shape<WithListed<T, B>>;

/** In the laravel dialect, a parent with no rule about its type may be any scalar. */
type Branch<T, B> =
  Has<T, '@shaped' | '@parent' | ContainerRule> extends true
    ? Children<T, B>
    : Certainty<B> extends 'always'
      ? Children<T, B>
      : unknown;

type Passed<T, B> =
  Holds<T, Validator | Schema<unknown> | Tag<unknown>> extends false
    ? [keyof B] extends [never]
      ? Checked<T, Converts<T>>
      : Branch<T, B>
    : Holds<T, Validator> extends true
      ? Inside<T, B>
      : Holds<T, Tag<unknown>> extends true
        ? TagValue<Extract<T, Tag<unknown>>['tag']>
        : [keyof B] extends [never]
          ? SchemaValue<
              Extract<T, Schema<unknown>>['schema'],
              '@input' extends T ? 'input' : 'output'
            >
          : Branch<T, B>;

type TagValue<Value> = Value extends `${infer N extends number}` | (infer N extends number)
  ? N | `${N}`
  : Value;
type SchemaValue<Types, Side> = Side extends keyof Types
  ? Exclude<Types[Side], undefined>
  : unknown;

type AfterFilters<T, Value> = true extends Holds<T, Cast<unknown>> | Has<T, '@auto' | '@auto?'>
  ?
      | WithCast<T, Value>
      | (unknown extends Value ? null : Extract<Value, null>)
      | (string extends Value ? ('@strict' extends T ? never : null) : never)
  : Value;

type Value<T, B = None> =
  Has<T, Unseen | ('@input' extends T ? '@preprocessed' : '@opaque')> extends true
    ? unknown
    : '@input' extends T
      ? Passed<T, B> | Empty<T>
      : Holds<T, Filter<unknown> | Postprocessor<unknown>> extends true
        ? AfterFilters<T, Processed<T, Passed<T, B> | Empty<Exclude<T, Cast<unknown>>>>>
        : WithCast<T, Passed<T, B>> | Empty<T>;

export type ValueAt<M, K extends keyof M & string> = [Under<keyof M, K>] extends [never]
  ? Leaf<M[K]>['value']
  : Parent<M[K], Inner<M, K>>['value'];

type Flatten<T> = { [K in keyof T]: T[K] } & {};
type Unescape<T> = { [K in keyof T as Unescaped<K>]: T[K] } & {};

type KeysThat<F extends Known, Wanted, K extends keyof F> = K extends unknown
  ? F[K]['presence'] extends Wanted
    ? K
    : never
  : never;

type Halves<F extends Known, Always extends keyof F = KeysThat<F, 'always', keyof F>> = {
  [K in Always & string]: F[K]['value'];
} & {
  [K in KeysThat<F, 'maybe', Exclude<keyof F, Always>> & string]?: F[K]['value'];
};

type ObjectOf<M, Keys> =
  HasEscapes<Keys> extends true ? Unescape<Halves<Members<M>>> : Flatten<Halves<Members<M>>>;

/** Outside the strict dialect, an excluded item leaves a hole, so that the others keep their positions. */
type Hole<T> =
  true extends MayBeRemoved<T>
    ? undefined
    : [Has<T, `exclude${string}`>, Has<T, '@strict'>] extends [true, false]
      ? undefined
      : never;

/** Through `infer`, so that editors show the list and not this alias. */
type ListOf<M, K extends keyof M & string> = ValueAt<M, K> | Hole<M[K]> extends infer Item
  ? Item[]
  : never;

type Closed<M, Keys = Heads<M>> = [Keys] extends [never]
  ? Record<never, never>
  : [Keys] extends ['*']
    ? ListOf<M, '*' & keyof M>
    : Keys & ('*' | `${number}`) extends never
      ? ObjectOf<M, Keys>
      : AnyContainer;

/** The data that a map of fields describes. */
export type Shape<M> = M extends unknown
  ? typeof OPEN extends keyof M
    ? [Heads<M>] extends [never]
      ? Loose
      : Closed<M> & Loose
    : Closed<M>
  : never;

type Twins<M, K = keyof M> = K extends keyof M & string
  ? 'confirmed' extends M[K]
    ? `${K}_confirmation`
    : never
  : never;

/** The same fields as a client sends them. */
export type AsInput<M> = M extends unknown
  ? {
      [K in keyof M | Twins<M>]:
        | '@input'
        | (K extends keyof M
            ? M[K]
            : K extends `${infer Field extends keyof M & string}_confirmation`
              ? M[Field]
              : never);
    }
  : never;
