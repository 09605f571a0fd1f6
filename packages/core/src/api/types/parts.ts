// The parts of a validator, whether its class or its definition holds them.

export declare const ADDED: unique symbol;
export declare const DEFINED: unique symbol;

/**
 * The rules that are registered for every validator. Declare yours, and `Validate.define` knows them.
 *
 * @example
 * declare module '@scenegate/core' {
 *   interface CustomRules {
 *     zip_code: true;
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented.
export interface CustomRules {}

/** A validator with the rules that `make` added to its class's. */
export type WithRules<V, R> = V & { readonly [ADDED]: R };

/** What an instance of a `Validate.define` class knows of its definition. Only declaration files name it. */
export interface Defines<Definition> {
  readonly [DEFINED]: Definition;
}

export type None = Record<never, never>;

/** A field of the class, if the class or its definition sets it: the base class only declares them. */
export type Own<V, Name, Otherwise = None> = Name extends keyof V
  ? undefined extends V[Name]
    ? Defined<V, Name, Otherwise>
    : V[Name]
  : Defined<V, Name, Otherwise>;

/** A part that a definition gives, over its base's. Entries merge by key, and a setting is replaced. */
export type WithPart<Before, Part> = [Part] extends [undefined]
  ? Before
  : [Before, Part] extends [object, object]
    ? [keyof Before] extends [never]
      ? Part
      : [keyof Part] extends [never]
        ? Before
        : Overlaid<Before, Part>
    : Part;

type Overlaid<Before, Part> = {
  [K in keyof Before | keyof Part]: K extends keyof Part ? Part[K] : Before[K & keyof Before];
};

/**
 * An extended class has its base's `Defines` and its own, and the compiler intersects the two. So that
 * their entries do not meet, each further definition lies one `extension` deeper.
 */
export type AsExtension<Base, Parts> =
  Base extends Defines<infer Definition> ? Beneath<Definition, Parts> : Parts;
type Beneath<Definition, Parts> = {
  extension: Definition extends { extension: infer Next } ? Beneath<Next, Parts> : Parts;
};

type PartOf<Definition, Name> = Name extends keyof Definition ? Definition[Name] : undefined;

type Extended<Definition, Name, Before> = Definition extends { extension: infer Next }
  ? Extended<Next, Name, WithPart<Before, PartOf<Next, Name>>>
  : Before;

/** A part of the class's definition, with those of the definitions that it extends. */
export type Defined<V, Name, Otherwise = None> = V extends { readonly [DEFINED]: infer Definition }
  ? 'extension' extends keyof Definition
    ? Said<Extended<Definition, Name, PartOf<Definition, Name>>, Otherwise>
    : Name extends keyof Definition
      ? Said<Definition[Name], Otherwise>
      : Otherwise
  : Otherwise;

/** A setting that a definition leaves out is `undefined`. */
export type Said<Setting, Otherwise> = Setting extends undefined ? Otherwise : Setting;

export type RulesOf<V> = V extends { readonly [ADDED]: infer Added }
  ? Omit<Own<V, 'rules'>, keyof Added> & Added
  : Own<V, 'rules'>;

export type NamesAfter<V, Prefix extends string> = Methods<keyof V & `${Prefix}${string}`, Prefix>;
type Methods<Key, Prefix extends string> = Key extends `${Prefix}${infer Name}`
  ? Name extends Uncapitalize<Name>
    ? never
    : Uncapitalize<Name>
  : never;
