import type { Escaped, FactsOf, NamesAfter, Own, RulesOf } from './definition.js';
import type { Output } from './output.js';

type Loose = Record<string, unknown>;

/** Any string for a validator whose scenes the compiler cannot see. */
export type SceneName<V> =
  | (keyof Own<V, 'scenes'> & string)
  | NamesAfter<V, 'scene'> extends infer Name
  ? [Name] extends [never]
    ? string
    : Name & string
  : never;

/** Marks a scene whose fields or rules only a check can tell. */
type Undecided = { undecided: true };
/** Marks a scene to which a selector method adds fields. */
type Extended = { extended: true };

type Listed<List> = List extends readonly (infer Field)[]
  ? string extends Field
    ? Undecided
    : Field
  : never;

type Used<V, Use, Seen> =
  Use extends NamesAfter<V, 'use'>
    ? Extended
    : string extends Use
      ? Undecided
      : FieldsOf<V, Use, Seen>;

type FieldsOf<V, Name, Seen = never, Scenes = Own<V, 'scenes'>> = Name extends
  | NamesAfter<V, 'scene'>
  | Seen
  ? Undecided
  : string extends keyof Scenes
    ? Undecided
    : Name extends keyof Scenes
      ? Scenes[Name] extends readonly unknown[]
        ? Listed<Scenes[Name]>
        : OptionFields<V, Scenes[Name], Seen | Name>
      : Undecided;

type OptionFields<V, Options, Seen> = Options extends { use: infer Use }
  ? Listed<Own<Options, 'fields'>> | Used<V, Use, Seen>
  : Options extends { fields: infer List }
    ? Listed<List>
    : keyof RulesOf<V>;

/** Naming a field brings everything under it. */
type Selected<Paths, Fields> = Extract<Paths, Fields | `${Fields & string}.${string}`>;

type OfFields<V, Fields> = Undecided extends Fields
  ? Loose
  : Extended extends Fields
    ? OfPaths<V, Exclude<Fields, Extended>> & Loose
    : OfPaths<V, Fields>;

type OfPaths<V, Fields, Paths = Selected<Escaped<keyof RulesOf<V>>, Escaped<Fields>>> = [
  Paths,
] extends [never]
  ? Record<never, never>
  : Output<FactsOf<V>, '', Paths>;

type OfInstance<V, Scene> = string extends keyof RulesOf<V>
  ? Loose
  : [keyof RulesOf<V>] extends [never]
    ? Loose
    : Scene extends string
      ? OfFields<V, FieldsOf<V, Scene>>
      : OfPaths<V, keyof RulesOf<V>>;

/**
 * The validated data of a validator, or of one of its scenes. Its fields need `as const`.
 *
 * @example
 * type NewUser = Infer<UserValidate, 'create'>;
 */
export type Infer<V, Scene extends SceneName<InstanceOf<V>> | undefined = undefined> = OfInstance<
  InstanceOf<V>,
  Scene
>;

/** As `Infer`, for a scene's name that has been checked elsewhere. */
export type InferScene<V, Scene> = OfInstance<InstanceOf<V>, Scene>;

export type InstanceOf<V> = V extends abstract new (
  ...args: never[]
) => infer Instance
  ? Instance
  : V;
