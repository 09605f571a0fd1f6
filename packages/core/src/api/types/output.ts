import type { Converts, Guarded, Processed, Replacement, WithCast } from './changes.js';
import type { CastToken, Filter, Inheriting, Postprocessor, UNKNOWN_KEYS } from './fields.js';
import type { AsOuterSees, FieldsInside, WithStrays } from './inside.js';
import type { None } from './parts.js';
import type { HasEscapes, Under, Unescaped } from './paths.js';
import type { AnyNested, Empty, Facts, Hole } from './presence.js';
import type { Merge, OPEN, Tag } from './scenes.js';
import type { AtStage } from './stages.js';
import type { Alternatives, Has, Holds, Schema, Unseen } from './tokens.js';
import type { Positions, WithWildcard } from './tuples.js';
import type { AnyContainer, Checked, ContainerRule, ListedKeys } from './value.js';

// `M` is a map of fields, from the place being described. `T` are one field's tokens, and `B` the
// map of what lies under it.

type Loose = Record<string, unknown>;
type Heads<M> = Exclude<keyof M & string, `${string}.${string}`>;
type Inner<M, Key extends string> = { [K in Under<keyof M, Key>]: M[`${Key}.${K}` & keyof M] };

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
  value: Facts<T>['isMereParent'] extends true ? ShapeUnder<T, B> | Facts<T>['empty'] : Value<T, B>;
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

type Inside<T, B, M = FieldsInside<T>> = M extends unknown
  ? Merge<WithStrays<AsOuterSees<Inheriting<M, T>, T>, T>, B> extends infer All
    ? Shape<AtStage<All, T>>
    : never
  : never;

type WithListed<T, B> = [ListedKeys<T>] extends [never]
  ? B
  : '*' extends keyof B
    ? B
    : WithStrays<{ [K in keyof B | ListedKeys<T>]: K extends keyof B ? B[K] : '@filled' }, T>;

type ItemAt<M, Position> = Position extends keyof M & string ? ValueAt<M, Position> : never;
type TupleOf<B, Gaps> = {
  [At in keyof Gaps]: ItemAt<WithWildcard<B, At & string>, At> | Gaps[At];
};

type Children<T, B> = [Heads<B>, Has<T, 'object'>] extends ['*', true]
  ? { [key: string]: ValueAt<B, '*' & keyof B> }
  : [Positions<T, B>] extends [never]
    ? ShapeUnder<T, WithListed<T, B>>
    : TupleOf<B, Positions<T, B>>;

/** In the laravel dialect, a parent with no rule about its type may be any scalar. */
type Branch<T, B> =
  Has<T, '@shaped' | '@parent' | ContainerRule> extends true
    ? Children<T, B>
    : Certainty<B> extends 'always'
      ? Children<T, B>
      : unknown;

type Passed<T, B> =
  Holds<T, AnyNested | Schema<unknown> | Tag<unknown> | Alternatives<unknown>> extends false
    ? ByRules<T, B>
    : Holds<T, AnyNested> extends true
      ? Inside<T, B>
      : Holds<T, Tag<unknown>> extends true
        ? TagValue<Extract<T, Tag<unknown>>['tag'], T>
        : Holds<T, Schema<unknown>> extends true
          ? BySchema<T, B>
          : [keyof B] extends [never]
            ? AnyOf<T, Extract<T, Alternatives<unknown>>['alternatives']>
            : Branch<T, B>;

type ByRules<T, B> = [keyof B] extends [never] ? Checked<T, Converts<T>> : Branch<T, B>;

/** A validator among the alternatives checks the value on its own, so no outer scene or stage reaches it. */
type BesideAlternative<T> = Exclude<
  T,
  | Alternatives<unknown>
  | '@keeps unknown'
  | '@judged'
  | `@${'partial' | 'only' | 'except'}${string}`
>;

type Alternative<T, Own> =
  Has<Own, Unseen> extends true
    ? unknown
    : Passed<BesideAlternative<T> | Own, None> | ('nullable' extends Own ? Empty<T | Own> : never);

type AnyOf<T, Each> = Each extends readonly unknown[]
  ? { [At in keyof Each]: Alternative<T, Each[At]> }[number]
  : never;

/** A branch's key as the value that it spells: `'1'` is a number, but `'01'` is text. */
type Spelt<Key> = Key extends `${infer Value extends number | boolean}`
  ? number extends Value
    ? Key
    : Value
  : Key;

type TagText<Key> = `${Key & (string | number)}`;

/** A branch that declares its tag as a `string` keeps the text. */
type TagValue<Key, T> = 'string' extends T
  ? TagText<Key>
  : Spelt<Key> | ('@input' extends T ? TagText<Key> : never);

type BySchema<
  T,
  B,
  Given = SchemaValue<
    Extract<T, Schema<unknown>>['schema'],
    '@input' extends T ? 'input' : 'output'
  >,
> = [keyof B] extends [never]
  ? Given
  : unknown extends Given
    ? Branch<T, B>
    : WithRuled<Given, T, B>;

/** A member whose own rules settle no type has the type that the schema gives it. */
type WithGiven<B, Given> = {
  [K in keyof B]: B[K] | (K extends keyof Given ? GivenToken<B[K], Given[K]> : never);
};
type GivenToken<T, Value> =
  Holds<T, Schema<unknown>> extends true
    ? never
    : unknown extends Checked<Exclude<T, ContainerRule>, false>
      ? Schema<{ input: Value; output: Value }>
      : never;

/** A scene that picks among a field's members may leave out any that the schema gives. */
type Unruled<Given, T, B, Rest = Omit<Given, Heads<B>>> =
  Has<T, `@${'only' | 'except'}:${string}`> extends true ? Partial<Rest> : Rest;

/** All that a schema gives comes out, and the members that have rules as those leave them. */
type WithRuled<Given, T, B> = Given extends readonly (infer Item)[]
  ? Branch<T, WithGiven<B, { '*': Item }>>
  : Given extends object
    ? '*' extends keyof B
      ? { [key: string]: ValueAt<WithGiven<B, { '*': Given[keyof Given] }>, '*'> }
      : Flatten<Unruled<Given, T, B> & Closed<WithGiven<B, Given>, false>>
    : Branch<T, B>;

type SchemaValue<Types, Side> = Side extends keyof Types
  ? Exclude<Types[Side], undefined>
  : unknown;

type AfterFilters<T, Value> = true extends Holds<T, CastToken<unknown>> | Has<T, '@auto' | '@auto?'>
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
        ? AfterFilters<T, Filtered<T, B>>
        : WithCast<T, Guarded<T, Passed<T, B>>> | Empty<T>;

type Filtered<T, B> = [Has<T, 'exclude'>, Holds<T, Postprocessor<unknown>>] extends [true, true]
  ? Replacement<T>
  : Processed<T, Guarded<T, Passed<T, B>> | Empty<Exclude<T, CastToken<unknown>>>>;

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

/** Through `infer`, so that editors show the list and not this alias. */
type ListOf<M, K extends keyof M & string> = ValueAt<M, K> | Hole<M[K]> extends infer Item
  ? Item[]
  : never;

type Closed<M, KeepsUnknown, Keys = Heads<M>> = [Keys] extends [never]
  ? KeepsUnknown extends true
    ? Loose
    : Record<never, never>
  : [Keys] extends ['*']
    ? ListOf<M, '*' & keyof M>
    : Keys & ('*' | `${number}`) extends never
      ? KeepsUnknown extends true
        ? Flatten<ObjectOf<M, Keys> & Loose>
        : ObjectOf<M, Keys>
      : AnyContainer;

/** The data under a field with the tokens `T`. */
type ShapeUnder<T, B> = Closed<B, '@keeps unknown' extends T ? true : false>;

/** The data that a validator's map of fields describes. */
export type Shape<M> = M extends unknown
  ? typeof OPEN extends keyof M
    ? [Heads<M>] extends [never]
      ? Loose
      : Closed<M, false> & Loose
    : Closed<M, typeof UNKNOWN_KEYS extends keyof M ? Has<M[typeof UNKNOWN_KEYS], 'keep'> : false>
  : never;
