import type { UploadedFile } from '../../files/uploaded-file.js';
import type { FileRule, TextRule as ReadsText, StringRule } from './rule-forms.js';
import type { Has, Holds, Members, Use } from './tokens.js';

/** What the `array` rule lets through, outside the strict dialect. */
export type AnyContainer = unknown[] | Record<string, unknown>;

type TextRule = ReadsText | `in:${string}`;

export type NumberRule = Use<'integer' | 'numeric'>;
export type BooleanRule = Use<'boolean'>;
export type ListRule = 'list' | 'array:@list';
export type ContainerRule = Use<'array'> | 'list' | 'object';

type SplitChoices<S, Found = never> = S extends `${infer First},${infer Rest}`
  ? SplitChoices<Rest, Found | First>
  : Found | S;

type Choices<T> = ChoicesIn<T & `in:${string}`>;
type ChoicesIn<T> = T extends `in:${infer List}`
  ? List extends `${string}"${string}`
    ? string
    : SplitChoices<List>
  : never;

type AsNumber<S> = string extends S
  ? number
  : S extends `${infer N extends number}`
    ? number extends N
      ? never
      : N
    : never;

/** What the rules take, which is also what comes out of a dialect that converts nothing. */
type Taken<T> =
  Has<T, StringRule> extends true
    ? string
    : Has<T, `${'integer' | 'numeric'}:strict`> extends true
      ? number
      : Has<T, NumberRule | 'decimal'> extends true
        ? number | string
        : Has<T, '@strict'> extends true
          ? StrictScalar<T>
          : Has<T, TextRule | 'multiple_of'> extends true
            ? number | string
            : OtherScalar<T>;

/** A member of an enum may be a number, whatever the other rules. */
type StrictScalar<T> =
  Has<T, BooleanRule> extends true
    ? OtherScalar<T>
    : true extends Holds<T, Members<unknown>> | Has<T, 'multiple_of'>
      ? number | string
      : Has<T, TextRule | 'date' | 'not_in'> extends true
        ? string
        : OtherScalar<T>;

type OtherScalar<T> =
  Has<T, 'boolean:strict'> extends true
    ? boolean
    : Has<T, 'boolean'> extends true
      ? boolean | 0 | 1 | '0' | '1'
      : Has<T, 'accepted'> extends true
        ? true | 1 | '1' | 'true' | 'yes' | 'on'
        : Has<T, 'declined'> extends true
          ? false | 0 | '0' | 'false' | 'no' | 'off'
          : Has<T, 'date'> extends true
            ? string | number | Date
            : Has<T, FileRule> extends true
              ? UploadedFile
              : unknown;

/** An enum's own members, and their other spelling as text or number. */
type Spelled<T> = Spellings<T & symbol>;
type Spellings<T> =
  T extends Members<infer Value extends string | number>
    ? Value | (Value extends number ? `${Value}` : AsNumber<`${Value}`>)
    : never;

type Allowed<T> = [Spelled<T>] extends [never] ? Choices<T> | AsNumber<Choices<T>> : Spelled<T>;

type Chosen<T> = [Choices<T>] extends [never]
  ? Taken<T>
  : Has<T, BooleanRule> extends true
    ? OtherScalar<T>
    : Extract<Allowed<T>, Taken<T>>;

/** Text such as `1.0` is a number whose type cannot be written. */
type AsNumbers<Value> = Value extends number
  ? Value
  : [AsNumber<Value>] extends [never]
    ? Value extends `${number}`
      ? number
      : never
    : AsNumber<Value>;

type Converted<T> =
  Has<T, NumberRule> extends true
    ? [Choices<T>] extends [never]
      ? number
      : [Spelled<T>] extends [never]
        ? AsNumbers<Choices<T>>
        : Extract<Spelled<T>, number>
    : Has<T, BooleanRule> extends true
      ? boolean
      : Chosen<T>;

/** The keys that `array:a,[b]` lists. */
export type ListedKeys<T> = KeysIn<T & `array:${string}`>;
type KeysIn<T> = T extends `array:${infer List}` ? KeyName<SplitChoices<List>> : never;
type KeyName<S> = S extends `@${string}` ? never : S extends `[${infer Name}]` ? Name : S;

/** What the rules of a field without children let through, apart from empty values. */
export type Checked<T, Converts> =
  Has<T, ContainerRule> extends false
    ? Converts extends true
      ? Converted<T>
      : Chosen<T>
    : Has<T, ListRule> extends true
      ? Has<T, `in:${string}`> extends true
        ? Chosen<T>[]
        : unknown[]
      : Has<T, 'object'> extends true
        ? Record<string, unknown>
        : AnyContainer;

export type RefusesEmpty = 'required' | 'accepted' | 'declined' | 'filled';

/** The rules beside which `filled` is not added. Any custom name may be an implicit rule. */
export type HandlesEmpty<T> = Exclude<
  T &
    (
      | 'nullable'
      | '@implicit'
      | `${'#' | 'required' | 'present' | 'accepted' | 'declined' | 'prohibited'}${string}`
    ),
  'required_array_keys'
>;
