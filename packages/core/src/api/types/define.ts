import type { DialectName } from '../../language/dialect.js';
import type { Definition as ClassFields, SceneOptions } from '../../language/fields.js';
import type { DataAttribute } from '../../language/markers.js';
import type { HookFunction } from '../../language/scene-builder.js';
import type { Message } from '../../language/settings.js';
import type { MessageKey } from '../../messages/languages/en.js';
import type {
  CheckedRules,
  Corrected,
  DeclaredNames,
  KnownCasts,
  KnownKeys,
  KnownScenes,
} from './checking.js';
import type { FieldMap, FunctionName } from './fields.js';
import type { ValueAt } from './output.js';
import type { CustomRules, DEFINED } from './parts.js';
import type { Escaped, Reach } from './paths.js';

/** What decides the types of a definition's fields before any filter or cast. */
interface Bare<R, Groups, Own, Dialect, Filled> {
  readonly [DEFINED]: {
    rules: R;
    groups: Groups;
    customRules: Own;
    dialect: Dialect;
    filled: Filled;
  };
}

type FieldValue<V, K, M = FieldMap<V>> =
  Escaped<K> extends infer Key extends keyof M & string ? ValueAt<M, Key> : unknown;

/** Anything that a class field takes, but a function, whose parameters are to be typed by the field. */
type OtherProcessor =
  | FunctionName
  | (string & {})
  | number
  | boolean
  | null
  | readonly unknown[]
  | { handle: unknown }
  | (new (
      ...args: never[]
    ) => unknown);

type Filters<Names, V> = {
  readonly [K in Names & string]?:
    | ((value: FieldValue<V, K>, flags: DataAttribute) => unknown)
    | OtherProcessor;
};

/** A postprocessor also runs on a field that is absent. */
type Postprocessors<Names, V> = {
  readonly [K in Names & string]?:
    | ((
        value: FieldValue<V, K> | Absent<V, K>,
        attribute: string,
        original: unknown,
        flags: DataAttribute,
      ) => unknown)
    | OtherProcessor;
};
type Absent<V, K, M = FieldMap<V>> =
  Escaped<K> extends infer Key extends keyof M
    ? 'required' extends M[Key]
      ? 'sometimes' extends M[Key]
        ? undefined
        : never
      : undefined
    : undefined;

type Early<Names> = {
  readonly [K in Names & string]?:
    | ((value: unknown, attribute: string, original: unknown, flags: DataAttribute) => unknown)
    | OtherProcessor
    | object
    | bigint;
};

/** The editor offers these keys, and the compiler refuses others. */
type ByField<Names, Value> = { readonly [K in (Names | Reach<Names, number>) & string]?: Value };

type Messages<Names, Own> = ByField<Names | MessageKey | Own | 'custom' | 'schema', Message> & {
  readonly [K in `${(Names | Reach<Names, number> | MessageKey) & string}.${string}`]?: Message;
};

/** The argument of `Validate.define`. Each type parameter is one part of it, as it was written. */
export interface DefineArgument<
  R,
  Scenes,
  Casts,
  Defaults,
  Pre,
  Filter,
  Post,
  Groups,
  Own,
  Dialect,
  AutoCast,
  Filled,
  OwnNames = keyof Groups | keyof Own | keyof CustomRules,
> extends Pick<ClassFields, 'ruleMessages' | 'regex' | 'events' | 'exceptions' | 'bail'> {
  /** Each field's rules, by path: `'ship.city'`, `'lines.*.qty'`. */
  readonly rules: CheckedRules<R, OwnNames>;
  readonly scenes?: Corrected<Scenes, KnownScenes<Scenes, DeclaredNames<R>, OwnNames>> &
    HookedScenes;
  readonly casts?: Corrected<Casts, KnownCasts<Casts, DeclaredNames<R>>> & NoInfer<Offered<R>>;
  readonly defaults?: Corrected<Defaults, KnownKeys<Defaults, DeclaredNames<R>>> &
    NoInfer<Early<DeclaredNames<R>>>;
  readonly preprocessors?: Corrected<Pre, KnownKeys<Pre, DeclaredNames<R>>> &
    NoInfer<Early<DeclaredNames<R>>>;
  readonly filters?: Corrected<Filter, KnownKeys<Filter, DeclaredNames<R>>> &
    Filters<DeclaredNames<R>, Bare<R, Groups, Own, Dialect, Filled>>;
  readonly postprocessors?: Corrected<Post, KnownKeys<Post, DeclaredNames<R>>> &
    Postprocessors<DeclaredNames<R>, Bare<R, Groups, Own, Dialect, Filled>>;
  /** By `'field.rule'`, `'rule'` or `'field'`. */
  readonly messages?: NoInfer<Messages<DeclaredNames<R>, OwnNames>>;
  /** Display names, by path. */
  readonly attributes?: NoInfer<
    ByField<DeclaredNames<R> | `${DeclaredNames<R>}_confirmation`, string>
  >;
  /** For JSON Schema and OpenAPI, by path. */
  readonly descriptions?: NoInfer<ByField<DeclaredNames<R>, string>>;
  readonly examples?: NoInfer<ByField<DeclaredNames<R>, unknown>>;
  /** Named rule sets. */
  readonly groups?: CheckedRules<Groups, OwnNames>;
  /** Rules that this validator's rule strings can name. */
  readonly customRules?: Own;
  /** `'strict'` unless you name another. */
  readonly dialect?: Dialect & DialectName;
  readonly autoCast?: AutoCast;
  readonly filled?: Filled;
  readonly unknownKeys?: 'strip' | 'reject';
}

/** Gives the parameters of a scene's hooks their types. */
type HookedScenes = Readonly<Record<string, readonly string[] | HookedScene>>;
interface HookedScene extends Omit<SceneOptions, 'before' | 'after'> {
  readonly before?: HookFunction | string | readonly unknown[];
  readonly after?: HookFunction | string | readonly unknown[];
}

type Offered<R> = { readonly [K in DeclaredNames<R>]?: unknown };
