import type { Defined, FieldMap, ModeOf, NamesAfter, None, Resolved, RulesOf } from './fields.js';
import type { ByPath, Covered, Escaped, Parents, Under } from './paths.js';
import type {
  Has,
  Holds,
  Lazy,
  Members,
  Nested,
  Schema,
  Unseen,
  Use,
  ValidatorToken,
} from './tokens.js';

/** In a map of fields: that a check may deliver others too, and the field that picks a union's branch. */
export declare const OPEN: unique symbol;
export declare const TAG: unique symbol;

/** The fields of a validator or scene about which only a check can tell. */
export type Undecided = { [OPEN]: '' };

export type Tag<Value> = symbol & { tag: Value };
/** Rules that an outer scene takes off a field inside a nested validator. */
export type Removal<Path, Gone> = symbol & { removal: Path; gone: Gone };

export type ScenesOf<V> = V extends { scenes: infer Written }
  ? Written & Defined<V, 'scenes'>
  : Defined<V, 'scenes'>;

type Option<Options, Name, Otherwise = never> = Name extends keyof Options
  ? Options[Name]
  : Otherwise;
type Listed<List> = List extends readonly (infer Field)[] ? Escaped<Field> : never;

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

type RuleToken = Members<unknown> | Nested<unknown, unknown> | Lazy<unknown> | Schema<unknown>;
type WithoutRules<T> = T extends `@${string}` ? T : T extends string | RuleToken ? never : T;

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

/** A list's items stay whole. `Names` is `true` for all fields. */
type IsPartial<K, Names> = true extends (
  Names extends true
    ? K extends `${string}*${string}` | `${string}.${number}` | `${string}.${number}.${string}`
      ? false
      : true
    : K extends Names
      ? true
      : IsPartial<Under<K, Names>, true>
)
  ? [K] extends [never]
    ? false
    : true
  : false;

type PartialTokens<T, K, Names> = [Names] extends [never]
  ? T
  : IsPartial<K, Names> extends true
    ? Exclude<T, '@default' | '@blank default' | '@insisted'> | '@partial'
    : T | `@partial:${Under<Names, K>}`;

type RemovedTokens<K, Removals> =
  Removals extends Removal<infer Path, infer Gone>
    ? Path extends `${K & string}.${infer Rest}`
      ? Removal<Rest, Gone>
      : never
    : never;

type Without<T, Gone> = [Gone] extends [never]
  ? T
  : Has<Gone, Unseen> extends true
    ? T | Unseen
    : null extends Gone
      ? WithoutRules<T> | ''
      :
          | Exclude<
              T,
              | Gone
              | (Gone extends `${infer Name}:${string}` ? Use<Name> : Use<Gone & string>)
              | (Gone extends 'in' | 'enum' ? Members<unknown> : never)
            >
          | '';

type GoneAt<K, Removals> =
  Removals extends Removal<infer Path, infer Gone> ? (K extends Path ? Gone : never) : never;

export type Relax<M, Partials, Removals> = [Partials | Removals] extends [never]
  ? M
  : {
      [K in keyof M]: K extends string
        ?
            | Without<PartialTokens<M[K], K, Partials>, GoneAt<K, Removals>>
            | RemovedTokens<K, Removals>
        : M[K];
    };

type Insisting<T> =
  T | (Has<T, 'required' | 'accepted' | 'declined' | 'present'> extends true ? '@insisted' : never);

type Append<M, Added, V> = [keyof Added] extends [never]
  ? M
  : {
      [K in keyof M | keyof Added | Parents<keyof Added>]: K extends keyof Added
        ? Exclude<Option<M, K, ModeOf<V>>, '@parent'> | Insisting<Resolved<Added[K], V>>
        : Option<M, K, ModeOf<V> | '@parent'>;
    };

type RemovalsOf<Written, V> = {
  [K in keyof Written]: Removal<K, Written[K] extends null ? null : Resolved<Written[K], V>>;
}[keyof Written];
type PartialsOf<Written> = Written extends true
  ? true
  : string extends Listed<Written>
    ? true
    : Listed<Written>;

type Edit<M, Links, V> = Links extends [infer Options extends object, ...infer Rest]
  ? Append<
      Relax<
        Edit<M, Rest, V>,
        PartialsOf<Option<Options, 'partial'>>,
        RemovalsOf<ByPath<Option<Options, 'remove', None>>, V>
      >,
      ByPath<Option<Options, 'append', None>>,
      V
    >
  : M;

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
      Inner | Exclude<Outer, '@strict' | '@shaped' | '@filled' | '@auto' | '@auto?'>,
      '@parent'
    >
  | Extract<Inner & Outer, '@parent'>;

type BranchFields<Branch> =
  ValidatorToken<Branch> extends Nested<infer V, infer Scene> ? FieldsOf<V, Scene> : Undecided;

type WithTag<M, Key extends string, Value, V> = M extends unknown
  ? Merge<Merge<M, FieldMap<V>>, { [K in Key]: Tag<Value> } & { [TAG]: Key }>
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
