import type { DEFINED, NamesAfter, Own } from './parts.js';
import type { Has } from './tokens.js';

// Whether a default makes its field present.

// biome-ignore format: a table
export type TextFunction =
  | `${'l' | 'r' | ''}trim` | `str${'tolower' | 'toupper' | 'ip_tags'}` | `${'uc' | 'lc'}first` | 'ucwords'
  | 'htmlspecialchars';

// biome-ignore format: a table
export type FunctionName =
  | TextFunction | `${'str' | 'int' | 'float' | 'bool'}val` | 'abs' | 'floor' | 'ceil' | 'round'
  | `array_${'filter' | 'unique' | 'values'}` | `json_${'encode' | 'decode'}`;

/** The tokens of a default that is sure to give a value. A blank or `null` may still be dropped. */
export type SureDefault = '@default' | '@blank default' | '@null default';

/** A function's fourth parameter is the flags, with which it may delete its field. */
type ResultOf<Give> = Give extends (value: never, attribute: never, data: never) => infer Result
  ? Awaited<Result>
  : undefined;

/** In class fields, text may be the name of a function or of a method. */
type TextValue<Text extends string, V> = V extends { readonly [DEFINED]: unknown }
  ? Text
  : Text extends FunctionName
    ? undefined
    : `${Text}Processor` extends keyof V
      ? undefined
      : Text;

/** What a default gives, with `undefined` if that may be nothing. */
type DefaultValue<D, V> = D extends { value: infer Value; any: unknown }
  ? DefaultValue<Value, V>
  : D extends NamesAfter<V, 'default'> | { handle: unknown } | readonly [object, string]
    ? undefined
    : D extends { call: unknown }
      ? ResultOf<D>
      : D extends string
        ? TextValue<D, V>
        : D;

/** The strict dialect reads a blank as absent, and only a definition fills a field with `null`. */
type Sureness<Value, V> = undefined extends Value
  ? never
  : null extends Value
    ? V extends { readonly [DEFINED]: unknown }
      ? '@null default'
      : never
    : [Extract<Value, '' | ` ${string}`>] extends [never]
      ? '@default'
      : [Own<V, 'dialect'>] extends ['strict']
        ? '@blank default'
        : '@default';

/** Only the strict dialect promises that each row is an object, which a default can fill. */
type CanFill<K, V> = [Own<V, 'dialect'>] extends ['strict']
  ? true
  : K extends `${string}*${string}`
    ? false
    : true;

export type DefaultTokens<K, D, V> = string extends keyof D
  ? never
  : K extends keyof D
    ? '@supplied' | (CanFill<K, V> extends true ? Sureness<DefaultValue<D[K], V>, V> : never)
    : never;

/** The defaults that come out of a field with these tokens. */
type Delivered<T> =
  Has<T, 'nullable'> extends true
    ? SureDefault
    : Has<T, 'string' | '@keeps empty'> extends true
      ? '@default' | '@blank default'
      : '@default';

export type HasDefault<T> = Has<T, '@supplied'> extends true ? Has<T, Delivered<T>> : false;
