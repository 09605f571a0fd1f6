import type { Edit, Listed, Option, WithoutRules } from './edits.js';
import type { FieldMap, Inheriting, ModeOf } from './fields.js';
import type { Defined, NamesAfter, None, RulesOf } from './parts.js';
import type { Covered, Escaped, Parents, Under } from './paths.js';
import type { Has, Holds, Lazy, Nested, ValidatorToken } from './tokens.js';

/** In a map of fields: that a check may deliver others too, and the field that picks a union's branch. */
export declare const OPEN: unique symbol;
export declare const TAG: unique symbol;

/** The fields of a validator or scene about which only a check can tell. */
export type Undecided = { [OPEN]: '' };

export type Tag<Value> = symbol & { tag: Value };

export type ScenesOf<V> = V extends { scenes: infer Written }
  ? Written & Defined<V, 'scenes'>
  : Defined<V, 'scenes'>;

/** A scene's options, and then those of the scenes that it uses. */
type Chain<V, Name, Seen = never, Scenes = ScenesOf<V>> = Name extends NamesAfter<V, 'scene'> | Seen
  ? ['undecided']
  : string extends keyof Scenes
    ? ['undecided']
    : Name extends keyof Scenes
      ? Scenes[Name] extends readonly unknown[]
        ? [{ fields: Scenes[Name] }]
        : [Scenes[Name], ...Used<V, Option<Scenes[Name], 'use'>, Seen | Name>]
      : ['undecided'];

type Used<V, Name, Seen> = [Name] extends [never]
  ? []
  : Name extends NamesAfter<V, 'use'>
    ? ['selector']
    : string extends Name
      ? ['undecided']
      : Chain<V, Name, Seen>;

/** `string` stands for all fields. */
type OwnFields<Options> = Options extends string
  ? never
  :
      | (Options extends { fields: infer List }
          ? Listed<List>
          : Options extends { use: unknown }
            ? never
            : string)
      | Escaped<keyof Option<Options, 'append', None>>;

type Excepted<Links> = Links extends [infer Options, ...infer Rest]
  ? Listed<Option<Options, 'except'>> | Exclude<Excepted<Rest>, Covered<OwnFields<Options>>>
  : never;

type IsVague<Options> = Options extends 'undecided'
  ? true
  : Options extends string
    ? never
    : string extends Listed<Option<Options, 'fields' | 'except'>>
      ? true
      : never;

/** A parent that the scene has only for a field in it keeps its rules if that is the way in. */
type AsParent<T, Inside> = true extends
  | Has<T, '@strict'>
  | Holds<T, Nested<unknown, unknown> | Lazy<unknown>>
  ? T | `@only:${Inside & string}`
  : WithoutRules<T> | '@parent';

/** `Whole` are the keys that a scene has, and `Names` and `Except` what it says of fields further in. */
type Keep<
  M,
  Whole,
  Names,
  Except,
  Kept = Whole | Option<M, typeof TAG> | symbol,
  Inside = string extends Names ? never : Names,
> = {
  [K in keyof M & (Kept | Parents<Whole | Inside>)]:
    | (K extends Kept ? M[K] : AsParent<M[K], Under<Inside, K>>)
    | (K extends Parents<Except> ? `@except:${Under<Except, K>}` : never);
};

export type Select<M, Only, Except> = Keep<
  M,
  Exclude<keyof M & Covered<Only>, Covered<Except>>,
  Exclude<Only, Covered<Except>>,
  Except
>;

/** Those of `Among` that a scene has itself or from the scenes that it uses, and does not except. */
type Chosen<Links, Among> = Links extends [infer Options, ...infer Rest]
  ? Exclude<
      (Among & Covered<OwnFields<Options>>) | Chosen<Rest, Among>,
      Covered<Listed<Option<Options, 'except'>>>
    >
  : never;

type Named<Options> = Options extends unknown
  ? string extends OwnFields<Options>
    ? never
    : OwnFields<Options>
  : never;

type InChain<M, Links extends unknown[]> = Keep<
  M,
  Chosen<Links, keyof M>,
  Chosen<Links, Named<Links[number]>>,
  Excepted<Links>
>;

type InScene<M, V, Links extends unknown[]> =
  true extends IsVague<Links[number]>
    ? Undecided
    : M extends unknown
      ? InChain<Edit<M, Links, V>, Links> & ('selector' extends Links[number] ? Undecided : unknown)
      : never;

/** An outer validator's tokens for a field, added to those of the validator that has it. */
export type Merge<Inner, Outer> = [keyof Outer] extends [never]
  ? Inner
  : {
      [K in keyof Inner | keyof Outer]: K extends keyof Inner
        ? K extends keyof Outer & string
          ? MergeTokens<Inner[K], Outer[K]>
          : Inner[K]
        : Outer[K & keyof Outer];
    };

type MergeTokens<Inner, Outer> =
  | Exclude<
      | Inner
      | Exclude<Outer, '@strict' | '@shaped' | '@filled' | '@auto' | '@auto?' | `@keeps ${string}`>,
      '@parent'
    >
  | Extract<Inner & Outer, '@parent'>;

type BranchFields<Branch> =
  ValidatorToken<Branch> extends Nested<infer V, infer Scene> ? FieldsOf<V, Scene> : Undecided;

type WithTag<M, Key extends string, Value, V> = M extends unknown
  ? Merge<Merge<Inheriting<M, ModeOf<V>>, FieldMap<V>>, { [K in Key]: Tag<Value> } & { [TAG]: Key }>
  : never;

type Branches<V, Key extends string, By> = {
  [Value in keyof By]: WithTag<BranchFields<By[Value]>, Key, Value, V>;
}[keyof By];

type AllFields<V> =
  Defined<V, 'union', undefined> extends [infer Key extends string, infer By]
    ? Branches<V, Key, By>
    : string extends keyof RulesOf<V>
      ? Undecided
      : [keyof RulesOf<V>] extends [never]
        ? Undecided
        : FieldMap<V>;

/** The map of a validator's fields in a scene. A union gives one for each branch. */
export type FieldsOf<V, Scene> = Scene extends string
  ? InScene<AllFields<V>, V, Chain<V, Scene>>
  : AllFields<V>;
