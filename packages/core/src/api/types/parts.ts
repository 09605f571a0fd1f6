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

export type Defined<V, Name, Otherwise = None> = V extends { readonly [DEFINED]: infer Definition }
  ? Name extends keyof Definition
    ? Definition[Name]
    : Otherwise
  : Otherwise;

export type RulesOf<V> = V extends { readonly [ADDED]: infer Added }
  ? Omit<Own<V, 'rules'>, keyof Added> & Added
  : Own<V, 'rules'>;

export type NamesAfter<V, Prefix extends string> = Methods<keyof V & `${Prefix}${string}`, Prefix>;
type Methods<Key, Prefix extends string> = Key extends `${Prefix}${infer Name}`
  ? Name extends Uncapitalize<Name>
    ? never
    : Uncapitalize<Name>
  : never;
