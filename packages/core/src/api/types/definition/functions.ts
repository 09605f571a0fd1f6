import type { HookResult } from '../../../language/event.js';
import type { DataAttribute } from '../../../language/markers.js';
import type { RuleResult } from '../../../language/rules/custom-rule.js';
import type { RuleRun } from '../../../language/rules/rule-run.js';
import type { FunctionName } from '../defaults.js';
import type { FieldMap } from '../fields.js';
import type { Shape, ValueAt } from '../output.js';
import type { Defined, Defines, NamesAfter, Own, WithPart } from '../parts.js';
import type { Escaped, Unescaped } from '../paths.js';
import type { FieldsOf, OPEN } from '../scenes.js';
import type { AsJudged } from '../stages.js';

// What the functions in a definition are given. All of them run before the definition's own casts.

type Inherited<Base, Parts> = {
  [Name in keyof Parts as Name extends 'casts' ? 'laterCasts' : Name]: WithPart<
    Defined<Base, Name, Name extends 'dialect' ? 'strict' : undefined>,
    Parts[Name]
  >;
};

/**
 * A validator that stops before the filters and casts: its output is what a function sees. The
 * condition keeps the compiler from working on it before it knows the definition.
 */
export type Unfiltered<Base, Parts> = Base extends unknown
  ? Defines<Inherited<Base, Parts> & { union: Defined<Base, 'union', undefined> }>
  : never;

type FieldsInScenes<V, Scene = keyof Own<V, 'scenes'>> = FieldsOf<V, Scene>;

type ValueIn<M, Key> = M extends unknown
  ? Key extends keyof M & string
    ? ValueAt<M, Key>
    : never
  : never;

/** A function serves every scene, so it gets what any of them lets through. */
type FieldValue<V, K, Key = Escaped<K>> = V extends unknown
  ? Key extends keyof FieldMap<V>
    ? Covering<ValueIn<FieldMap<V>, Key>, ValueIn<FieldsInScenes<V>, Key>>
    : unknown
  : never;

type IsNever<T> = [T] extends [never] ? true : false;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type KeysAlwaysIn<Data, K> = K extends PropertyKey
  ? [Data] extends [Record<K, unknown>]
    ? K
    : never
  : never;
type MemberOf<Data, K> = Data extends unknown
  ? K extends keyof Data
    ? Required<Data>[K]
    : never
  : never;

type CoveringObject<
  Whole,
  Others,
  Always extends keyof Whole = KeysAlwaysIn<Whole | Others, keyof Whole> & keyof Whole,
  Members extends Record<keyof Whole, unknown> = {
    [K in keyof Whole]-?: Covering<MemberOf<Whole, K>, MemberOf<Others, K>>;
  },
> = Pick<Members, Always> & Partial<Omit<Members, Always>> extends infer Halves
  ? { [K in keyof Halves]: Halves[K] }
  : never;

type CoveringContainer<Whole, Others> = true extends IsNever<Whole> | IsNever<Others>
  ? Whole | Others
  : [Whole, Others] extends [(infer Item)[], (infer OtherItem)[]]
    ? Covering<Item, OtherItem>[]
    : [Whole | Others, IsUnion<Whole>] extends [Record<string, unknown>, false]
      ? CoveringObject<Whole, Others>
      : Whole | Others;

/**
 * `Whole`, widened to take `Others` too. Objects become one with optional keys, since the compiler
 * lets nobody read a key that only some members of a union have.
 */
type Covering<Whole, Others> = [Others] extends [Whole]
  ? Whole
  : unknown extends Others
    ? unknown
    :
        | Exclude<Whole | Others, object>
        | CoveringContainer<Extract<Whole, object>, Extract<Others, object>>;

type KnownFields<M> = M extends unknown ? Omit<M, typeof OPEN> : never;

/** A scene method may leave out any field. */
type SceneData<V, Base> =
  | Shape<KnownFields<FieldsInScenes<V>>>
  | ([NamesAfter<Base, 'scene'>] extends [never] ? never : Record<never, never>);

/** The second parameter of a definition's `after`. */
interface AfterRun {
  readonly context: unknown;
  readonly sceneName: string | undefined;
}

/** Method syntax lets a function declare its context's type, but would let it narrow its value too. */
type WithOwnContext<Run> = Omit<Run, 'context'> & { readonly context: AnyContext };
// biome-ignore lint/suspicious/noExplicitAny: only the caller of a check knows what its context is.
type AnyContext = any;

type DataInAnyScene<V, Base> = V extends unknown
  ? Covering<Shape<FieldsOf<V, undefined>>, SceneData<V, Base>>
  : never;

/** By then the defaults have filled their fields, and the type guards of `refine` have passed. */
export type After<V, Base, Defaults, Refine> = (
  data: NoInfer<DataInAnyScene<V & Unfiltered<Base, { defaults: Defaults; refine: Refine }>, Base>>,
  run: WithOwnContext<AfterRun>,
) => HookResult;

type Child<Data, Key> = unknown extends Data
  ? unknown
  : Data extends readonly (infer Item)[]
    ? Key extends keyof Data
      ? Data[Key]
      : Item
    : Data extends object
      ? Data[Key extends '*' ? keyof Data : Unescaped<Key> & keyof Data]
      : never;

type Descendant<Data, Path> = Path extends `${infer Key}.${infer Rest}`
  ? Descendant<Child<Data, Key>, Rest>
  : Child<Data, Path>;

/** A key of `refine` may also reach into a nested validator, or have a wildcard of its own. */
type JudgedIn<M, Key> = M extends unknown
  ? Key extends keyof M & string
    ? ValueAt<M, Key>
    : Descendant<Shape<M>, Key>
  : never;

type JudgedValue<V, Key> = V extends unknown
  ? Exclude<
      Covering<
        JudgedIn<AsJudged<FieldsOf<V, undefined>>, Key>,
        JudgedIn<AsJudged<KnownFields<FieldsInScenes<V>>>, Key>
      >,
      null | undefined
    >
  : never;

export type Refiners<Names, V> = {
  readonly [K in Names & string]?: (
    value: NoInfer<JudgedValue<V, Escaped<K>>>,
    run: WithOwnContext<RuleRun>,
  ) => RuleResult;
};

/** Anything that a class field takes, but a function, whose parameters are to be typed by the field. */
type OtherProcessor =
  | FunctionName
  | (string & {})
  | number
  | boolean
  | null
  | readonly unknown[]
  | { handle: unknown }
  | (new (
      ...args: never[]
    ) => unknown);

export type Filters<Names, V> = {
  readonly [K in Names & string]?:
    | ((value: NoInfer<FieldValue<V, K>>, flags: DataAttribute) => unknown)
    | OtherProcessor;
};

type AbsentIn<M, Key> = M extends unknown
  ? Key extends keyof M
    ? 'required' extends M[Key]
      ? [M[Key] & ('sometimes' | `exclude${string}`)] extends [never]
        ? never
        : undefined
      : undefined
    : never
  : never;

type Absent<V, K, Key = Escaped<K>> = Key extends keyof FieldMap<V>
  ? AbsentIn<FieldMap<V> | FieldsInScenes<V>, Key>
  : undefined;

/** A postprocessor also runs on a field that is absent. */
export type Postprocessors<Names, V> = {
  readonly [K in Names & string]?:
    | ((
        value: NoInfer<FieldValue<V, K> | Absent<V, K>>,
        attribute: string,
        original: unknown,
        flags: DataAttribute,
      ) => unknown)
    | OtherProcessor;
};

/** Defaults and preprocessors run before the rules, so nothing is known of their value. */
export type Early<Names> = {
  readonly [K in Names & string]?:
    | ((value: unknown, attribute: string, original: unknown, flags: DataAttribute) => unknown)
    | OtherProcessor
    | object
    | bigint;
};

type Misfit<K, Written, Value> = Written extends (
  value: infer Declared,
  ...others: never[]
) => unknown
  ? [Value] extends [Declared]
    ? Written
    : `The parameter's type does not take all that "${K & string}" may be. Leave the type out, and it is the field's`
  : Written;

/** A sentence in place of each function whose parameter is declared with another type than its field's. */
export type Fitting<Written, V> = {
  [K in keyof Written]: Misfit<K, Written[K], FieldValue<V, K>>;
};
