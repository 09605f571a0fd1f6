import type { NameKey, Tokens, Unseen, Use, WithGroups } from './tokens.js';

export declare const ADDED: unique symbol;
/** A validator with the rules that `make` added to its class's. */
export type WithRules<V, R> = V & { readonly [ADDED]: R };

type None = Record<never, never>;
/** A field of the class, if the class sets it: the base class only declares them as optional. */
export type Own<V, Name extends string, Otherwise = None> =
  V extends Record<Name, infer Value> ? Value : Otherwise;

export type RulesOf<V> = V extends { readonly [ADDED]: infer Added }
  ? Omit<Own<V, 'rules'>, keyof Added> & Added
  : Own<V, 'rules'>;

/** Stands for an escaped dot while paths are split. */
type Dot = '\u0000';
export type Escaped<K> = K extends `${infer A}\\.${infer B}`
  ? `${A}${Dot}${Escaped<B>}`
  : K extends number
    ? `${K}`
    : K;
export type Unescaped<K> = K extends `${infer A}${Dot}${infer B}`
  ? `${A}.${Unescaped<B>}`
  : K extends '\\*'
    ? '*'
    : K;
type ByPath<T> = { [K in keyof T as Escaped<K>]: T[K] };

export type NamesAfter<V, Prefix extends string> = keyof V extends infer K
  ? K extends `${Prefix}${infer Name}`
    ? Name extends Uncapitalize<Name>
      ? never
      : Uncapitalize<Name>
    : never
  : never;

type GroupsOf<V, G = Own<V, 'groups'>> = {
  [K in keyof G as NameKey<K>]: G[K] extends { rules: unknown } ? string : G[K];
};
type MethodRules<V> = Exclude<NameKey<NamesAfter<V, 'rule'>>, 'messages'>;
/** A method that takes a built-in rule's name does not do what that rule does. */
type WithMethods<T, V> = T extends Use<MethodRules<V>> ? '' : T;

/** All that decides the types of a validator's output, by path. */
export interface Facts {
  tokens: object;
  casts: object;
  defaults: PropertyKey;
  processed: PropertyKey;
  autoCast: unknown;
  /** Whether `filled` is certainly added, and whether scalars are certainly refused as parents. */
  addsFilled: boolean;
  checksShape: boolean;
}

type IsW7<V> = Own<V, 'dialect', 'w7'> extends 'w7' ? true : false;

// biome-ignore format: a table
type FunctionName =
  | `${'l' | 'r' | ''}trim` | `str${'tolower' | 'toupper' | 'val' | 'ip_tags'}` | `${'int' | 'float' | 'bool'}val`
  | `${'uc' | 'lc'}first` | 'ucwords' | 'htmlspecialchars' | 'abs' | 'floor' | 'ceil' | 'round'
  | `array_${string}` | `json_${string}`;

/** Whether a default is a plain value, rather than code that may give nothing. */
type IsLiteral<D, V> = D extends { value: infer Value; any: unknown }
  ? IsLiteral<Value, V>
  : D extends
        | null
        | undefined
        | FunctionName
        | NamesAfter<V, 'default'>
        | { call: unknown }
        | readonly [object, string]
    ? false
    : `${D & string}Processor` extends keyof V
      ? D extends string
        ? false
        : true
      : true;

export type FactsOf<V, R = RulesOf<V>, D = Own<V, 'defaults'>> = {
  tokens: {
    [K in keyof R as Escaped<K>]: string extends keyof Own<V, 'groups'>
      ? Unseen
      : WithMethods<WithGroups<Tokens<R[K]>, GroupsOf<V>>, V>;
  };
  casts: ByPath<Own<V, 'casts'>>;
  defaults: string extends keyof D
    ? never
    : keyof { [K in keyof D as IsLiteral<D[K], V> extends true ? Escaped<K> : never]: true };
  processed: keyof ByPath<Own<V, 'filters'>> | keyof ByPath<Own<V, 'postprocessors'>>;
  autoCast: Own<V, 'autoCast', false>;
  addsFilled: Own<V, 'filled', IsW7<V>> extends true ? true : false;
  checksShape: IsW7<V>;
};
