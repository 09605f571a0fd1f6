import type { UploadedFile } from '../../files/uploaded-file.js';
import type { BuiltInName } from '../../rules/built-in.js';
import type { ValidateCollection } from '../../values/collection.js';
import type { Has, NameKey, Use } from './tokens.js';

export type AnyContainer = unknown[] | Record<string, unknown>;

// biome-ignore format: a table
type StringRule = Use<
  | 'string' | 'email' | 'url' | 'activeurl' | 'uuid' | 'ulid' | 'ip' | 'ipv4' | 'ipv6' | 'macaddress'
  | 'hexcolor' | 'timezone' | 'alpha' | 'ascii' | 'lowercase' | 'uppercase' | 'chs' | 'chsalpha'
  | 'idcard' | 'currentpassword'
>;
// biome-ignore format: a table
type TextOrNumberRule = Use<
  | 'integer' | 'int' | 'numeric' | 'decimal' | 'digits' | 'digitsbetween' | 'mindigits' | 'maxdigits'
  | 'multipleof' | 'regex' | 'notregex' | 'alphanum' | 'alphadash' | 'chsalphanum' | 'chsdash'
  | 'mobile' | 'length' | 'lengthbetween' | 'startswith' | 'endswith' | 'dateformat' | 'json'
>;
type FileRule = Use<'file' | 'image' | 'mimes' | 'mimetypes' | 'extensions' | 'dimensions'>;
export type ListRule = 'list' | 'array:@list';
export type ContainerRule = Use<'array'> | 'list';

type SplitChoices<S, Found = never> = S extends `${infer First},${infer Rest}`
  ? SplitChoices<Rest, Found | First>
  : Found | S;
type Choices<T> = T extends `in:${infer List}`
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

type Scalar<T> =
  Has<T, StringRule> extends true
    ? string
    : Has<T, `${'integer' | 'int' | 'numeric'}:strict`> extends true
      ? number
      : Has<T, TextOrNumberRule | `in:${string}`> extends true
        ? number | string
        : OtherScalar<T>;

type OtherScalar<T> =
  Has<T, `${'boolean' | 'bool'}:strict`> extends true
    ? boolean
    : Has<T, 'boolean' | 'bool'> extends true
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
type Members<T> = T extends { members: infer Value extends string | number }
  ? Value | (Value extends number ? `${Value}` : AsNumber<`${Value}`>)
  : never;

type Allowed<T> = [Members<T>] extends [never] ? Choices<T> | AsNumber<Choices<T>> : Members<T>;

type Chosen<T> = [Choices<T>] extends [never]
  ? Scalar<T>
  : Has<T, Use<'boolean' | 'bool'>> extends true
    ? OtherScalar<T>
    : Extract<Allowed<T>, Scalar<T>>;

/** The keys that `array:a,[b]` lists. */
export type ListedKeys<T> = T extends `array:${infer List}` ? KeyName<SplitChoices<List>> : never;
type KeyName<S> = S extends `@${string}` ? never : S extends `[${infer Name}]` ? Name : S;

/** What the rules of a field without children let through, apart from empty values. */
export type Checked<T> =
  Has<T, ListRule> extends true
    ? Has<T, `in:${string}`> extends true
      ? Chosen<T>[]
      : unknown[]
    : Has<T, ContainerRule> extends true
      ? AnyContainer
      : Chosen<T>;

interface NamedCasts {
  int: number;
  integer: number;
  float: number;
  double: number;
  bigint: bigint;
  string: string;
  bool: boolean;
  boolean: boolean;
  date: Date;
  array: AnyContainer;
  object: Record<string, unknown>;
  collection: ValidateCollection;
  json: string;
  json_unicode: string;
}

export type CastResult<Cast> = Cast extends readonly [...unknown[], infer Last]
  ? CastResult<Last>
  : Cast extends keyof NamedCasts
    ? NamedCasts[Cast]
    : Cast extends `decimal:${string}`
      ? number
      : Cast extends string | readonly unknown[]
        ? unknown
        : CustomCastResult<Cast>;

type CustomCastResult<Cast> = Cast extends { castsAttributes(...args: never[]): infer Result }
  ? Awaited<Result>
  : Cast extends NumberConstructor | StringConstructor | BooleanConstructor
    ? ReturnType<Cast>
    : Cast extends new (
          ...args: never[]
        ) => infer Instance
      ? Instance
      : Cast extends (...args: never[]) => infer Result
        ? Awaited<Result>
        : Extract<Cast[keyof Cast], string | number>;

export type AutoCast<T, Otherwise> =
  Has<T, Use<'integer' | 'int' | 'numeric'>> extends true
    ? number
    : Has<T, Use<'boolean' | 'bool'>> extends true
      ? boolean
      : Otherwise;

export type RefusesEmpty = 'required' | 'accepted' | 'declined' | 'filled';

/** The rules beside which `filled` is not added. Any custom name may be an implicit rule. */
export type HandlesEmpty<T> = T extends `requiredarraykeys${string}` | '' | object
  ? never
  : T extends
        | 'nullable'
        | `${'required' | 'present' | 'accepted' | 'declined' | 'prohibited'}${string}`
    ? T
    : T extends Use<NameKey<BuiltInName> | 'int' | 'bool'>
      ? never
      : T;
