import type { DialectName } from '../../../language/dialect.js';
import type {
  Definition as ClassFields,
  RuleItem,
  SceneOptions,
} from '../../../language/fields.js';
import type { HookFunction } from '../../../language/scene-builder.js';
import type { Message } from '../../../language/settings.js';
import type { MessageKey } from '../../../messages/languages/en.js';
import type { FieldMap } from '../fields.js';
import type { CustomRules, Defined, WithPart } from '../parts.js';
import type { Reach, Unescaped } from '../paths.js';
import type { Twins } from '../stages.js';
import type {
  CheckedRules,
  Corrected,
  DeclaredNames,
  KnownCasts,
  KnownKeys,
  KnownScenes,
} from './checking.js';
import type { After, Early, Filters, Fitting, Postprocessors, Refiners } from './functions.js';

/** An object literal is let in among the rules so that it can be refused with an explanation. */
type WrittenRule = RuleItem | (object & { [Symbol.iterator]?: never; call?: never });
export type WrittenRules = Readonly<Record<string, WrittenRule | readonly WrittenRule[]>>;

/** Rules that hold a function are not inferred at first, so only their keys tell them from no rules. */
export type GivenRules<R, Fields> = [Fields, string] extends [never, keyof R]
  ? Record<never, never>
  : R;

/** The parts of a definition that its type remembers, each as it was written. */
interface Parts {
  rules: unknown;
  scenes: unknown;
  casts: unknown;
  defaults: unknown;
  preprocessors: unknown;
  filters: unknown;
  postprocessors: unknown;
  refine: unknown;
  groups: unknown;
  customRules: unknown;
  dialect: unknown;
  autoCast: unknown;
  filled: unknown;
  empty: unknown;
  unknownKeys: unknown;
}

/**
 * The compiler infers nothing from an object that holds a function with untyped parameters until it
 * gets to that function, and it settles whatever it uses to type one. Through these mapped types it
 * reads the other entries at once, so the order of a definition's parts does not matter.
 */
type Entries<Part> = { readonly [K in keyof Part]: Part[K] };
type EntriesOfEach<Part> = { readonly [K in keyof Part]: Entries<Part[K]> };

/** Infers `Part` from `Form`, and demands nothing, so that errors and completions are left to the others. */
type Inferring<Part, Form = Part> = [Part] extends [never] ? Form : unknown;

/** Second readings of the parts that the functions' types depend on, and the keys of `rules` and `refine`. */
interface Previews {
  fields: string | number;
  refined: string;
  scenes: unknown;
  casts: unknown;
  defaults: unknown;
  refine: unknown;
}

/** The editor offers these keys, and the compiler refuses others. */
type ByField<Names, Value> = { readonly [K in (Names | Reach<Names, number>) & string]?: Value };

type Messages<Names, Own> = ByField<Names | MessageKey | Own | 'custom' | 'schema', Message> & {
  readonly [K in `${(Names | Reach<Names, number> | MessageKey) & string}.${string}`]?: Message;
};

/**
 * The argument of `Validate.define`. `Base` is the instance that it extends, and `ForField` the
 * validator whose output has the values that a field's functions get.
 */
export interface DefineArgument<
  P extends Parts,
  Seen extends Previews,
  Base,
  ForField,
  Names = DeclaredNames<WithPart<Defined<Base, 'rules'>, GivenRules<P['rules'], Seen['fields']>>>,
  OwnNames =
    | keyof P['groups']
    | keyof P['customRules']
    | keyof Defined<Base, 'groups'>
    | keyof Defined<Base, 'customRules'>
    | keyof CustomRules,
> extends Pick<ClassFields, 'ruleMessages' | 'regex' | 'events' | 'exceptions' | 'bail'> {
  /** Each field's rules, by path: `'ship.city'`, `'lines.*.qty'`. */
  readonly rules?: CheckedRules<P['rules'], OwnNames> & Record<Seen['fields'], unknown>;
  /**
   * Each field's last rule. It gets a value that has passed the others, and is not `null`.
   *
   * @example
   * refine: { name: (name) => !name.startsWith('_') || 'That name is reserved.' }
   */
  readonly refine?: Corrected<P['refine'], KnownKeys<P['refine'], Names>> &
    Inferring<Seen['refine']> &
    Record<Seen['refined'], unknown> &
    Refiners<Names | NoInfer<Seen['refined']>, ForField>;
  /**
   * Judges the whole of the data, in every scene, once all fields have passed.
   *
   * @example
   * after: (trip) => trip.from <= trip.to || { to: 'A trip ends after it starts.' }
   */
  readonly after?: After<ForField, Base, Seen['defaults'], Seen['refine']>;
  readonly scenes?: Corrected<P['scenes'], KnownScenes<P['scenes'], Names, OwnNames>> &
    Inferring<Seen['scenes'], EntriesOfEach<Seen['scenes']>> &
    HookedScenes;
  readonly casts?: Corrected<P['casts'], KnownCasts<P['casts'], Names>> &
    Inferring<Seen['casts'], Entries<Seen['casts']>> &
    NoInfer<Offered<Names>>;
  readonly defaults?: Corrected<P['defaults'], KnownKeys<P['defaults'], Names>> &
    Inferring<Seen['defaults'], Entries<Seen['defaults']>> &
    NoInfer<Early<Names>>;
  readonly preprocessors?: Corrected<
    P['preprocessors'],
    KnownKeys<P['preprocessors'], Names | Confirmations<ForField>>
  > &
    NoInfer<Early<Names | Confirmations<ForField>>>;
  readonly filters?: Corrected<P['filters'], KnownKeys<Fitting<P['filters'], ForField>, Names>> &
    Filters<Names, ForField>;
  readonly postprocessors?: Corrected<P['postprocessors'], KnownKeys<P['postprocessors'], Names>> &
    Postprocessors<Names, ForField>;
  /** By `'field.rule'`, `'rule'` or `'field'`. */
  readonly messages?: NoInfer<Messages<Names, OwnNames | 'refine'>>;
  /** Display names, by path. */
  readonly attributes?: NoInfer<ByField<Names | `${Names & string}_confirmation`, string>>;
  /** For JSON Schema and OpenAPI, by path. */
  readonly descriptions?: NoInfer<ByField<Names, string>>;
  readonly examples?: NoInfer<ByField<Names, unknown>>;
  /** Named rule sets. */
  readonly groups?: CheckedRules<P['groups'], OwnNames>;
  /** Rules that this validator's rule strings can name. */
  readonly customRules?: P['customRules'];
  /** `'strict'` unless you, or the class that you extend, name another. */
  readonly dialect?: P['dialect'] & DialectName;
  readonly autoCast?: P['autoCast'];
  readonly filled?: P['filled'];
  /** With `'keep'`, `''` is a value like any other, and a default fills only an absent field. */
  readonly empty?: P['empty'];
  /** What becomes of a key that has no rules. It is stripped unless you say otherwise. */
  readonly unknownKeys?: P['unknownKeys'];
}

type Confirmations<V> = Unescaped<Twins<FieldMap<V>>>;

/** Gives the parameters of a scene's hooks their types. */
type HookedScenes = Readonly<Record<string, readonly string[] | HookedScene>>;
interface HookedScene extends Omit<SceneOptions, 'before' | 'after'> {
  readonly before?: HookFunction | string | readonly unknown[];
  readonly after?: HookFunction | string | readonly unknown[];
}

type Offered<Names> = { readonly [K in Names & string]?: unknown };
