import type { Converts, Processed, WithCast } from './changes.js';
import type { CastToken, Filter, Postprocessor } from './fields.js';
import type { AsInput } from './input.js';
import type { AsOuterSees, FieldsInside, WithStrays } from './inside.js';
import type { None } from './parts.js';
import type { HasEscapes, Under, Unescaped } from './paths.js';
import type { AnyNested, Empty, Facts, Hole } from './presence.js';
import type { Merge, OPEN, Tag } from './scenes.js';
import type { Has, Holds, Schema, Unseen } from './tokens.js';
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
  Holds<T, AnyNested | Schema<unknown> | Tag<unknown>> extends false
    ? [keyof B] extends [never]
      ? Checked<T, Converts<T>>
      : Branch<T, B>
    : Holds<T, AnyNested> extends true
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
        ? AfterFilters<T, Processed<T, Passed<T, B> | Empty<Exclude<T, CastToken<unknown>>>>>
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
