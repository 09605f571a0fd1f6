import type { SureDefault } from './defaults.js';
import type { Guard, ModeOf, Resolved } from './fields.js';
import type { None } from './parts.js';
import type { ByPath, Escaped, Parents, Under } from './paths.js';
import type { Alternatives, Has, Lazy, Members, Nested, Schema, Unseen, Use } from './tokens.js';

// What a scene's `partial`, `remove` and `append` do to a map of fields.

/** Rules that an outer scene takes off a field inside a nested validator. */
export type Removal<Path, Gone> = symbol & { removal: Path; gone: Gone };

export type Option<Options, Name, Otherwise = never> = Name extends keyof Options
  ? Options[Name]
  : Otherwise;
export type Listed<List> = List extends readonly (infer Field)[] ? Escaped<Field> : never;

type RuleToken =
  | Members<unknown>
  | Nested<unknown, unknown>
  | Lazy<unknown>
  | Schema<unknown>
  | Alternatives<unknown>
  | Guard<unknown>;
export type WithoutRules<T> = T extends `@${string}` ? T : T extends string | RuleToken ? never : T;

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
  :
      | (IsPartial<K, Names> extends true ? Exclude<T, SureDefault | '@insisted'> | '@partial' : T)
      | `@partial:${Under<Names, K>}`;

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
              | (Gone extends 'any_of' ? Alternatives<unknown> : never)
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

export type Edit<M, Links, V> = Links extends [infer Options extends object, ...infer Rest]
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
