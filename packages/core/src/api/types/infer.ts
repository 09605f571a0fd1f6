import type { Shape } from './output.js';
import type { DEFINED, NamesAfter } from './parts.js';
import type { FieldsOf, ScenesOf } from './scenes.js';
import type { AsInput } from './stages.js';

/** Any string for a validator whose scenes the compiler cannot see. */
export type SceneName<V> = (keyof ScenesOf<V> & string) | NamesAfter<V, 'scene'> extends infer Name
  ? [Name] extends [never]
    ? string
    : Name & string
  : never;

/**
 * The validated data of a validator, or of one of its scenes. Class fields need `as const`.
 *
 * @example
 * type NewUser = Infer<UserValidate, 'create'>;
 */
export type Infer<V, Scene extends SceneName<InstanceOf<V>> | undefined = undefined> = InferScene<
  V,
  Scene
>;

/**
 * The data that a validator takes: a number may still be text, and a field with a default absent.
 *
 * @example
 * const form: InferInput<UserValidate, 'create'> = { name: 'Ada', age: '36' };
 */
export type InferInput<V, Scene extends SceneName<InstanceOf<V>> | undefined = undefined> = InputOf<
  InstanceOf<V>,
  Scene
>;

/**
 * As `Infer`, for a scene's name that has been checked elsewhere. For a generic validator the
 * compiler would try every branch of `Shape` to find a bound, so `infer` gives it one.
 */
export type InferScene<V, Scene> = [Shape<FieldsOf<InstanceOf<V>, Scene>>] extends [
  infer Data extends object,
]
  ? Data
  : never;

type InputOf<V, Scene> = [Shape<AsInput<FieldsOf<V, Scene>>>] extends [infer Data extends object]
  ? Data
  : never;

/** What a class of the older dialects takes is not spelled out: its callers were never held to a type. */
// biome-ignore lint/suspicious/noExplicitAny: form libraries refuse `unknown` for a schema's input.
export type AnyInput = any;

/** The input's type in Standard Schema. */
export type StandardInput<V, Scene> = V extends
  | { readonly [DEFINED]: unknown }
  | { dialect: 'strict' }
  ? InputOf<V, Scene>
  : AnyInput;

export type InstanceOf<V> = V extends abstract new (
  ...args: never[]
) => infer Instance
  ? Instance
  : V;
