import type { Facts, Unescaped } from './definition.js';
import type { Has, Unseen } from './tokens.js';
import type {
  AnyContainer,
  AutoCast,
  CastResult,
  Checked,
  ContainerRule,
  HandlesEmpty,
  ListedKeys,
  RefusesEmpty,
} from './value.js';

// `Paths` is always the union of the scene's paths, relative to the place being described.

type Head<Paths> = Paths extends `${infer First}.${string}` ? First : Paths;
type Below<Paths, Key extends string> = Paths extends `${Key}.${infer Rest}` ? Rest : never;

/** One field: its full path, its tokens if the scene declares it, and the paths under it. */
interface Place {
  path: string;
  tokens: unknown;
  below: string;
}

type PlaceOf<F extends Facts, Prefix extends string, Paths, Key extends string> = {
  path: `${Prefix}${Key}`;
  tokens: Key extends Paths ? F['tokens'][`${Prefix}${Key}` & keyof F['tokens']] : never;
  below: Below<Paths, Key>;
};

/** The paths that a key reaches, through its wildcards. */
type Reach<Key> = Key extends `${infer Before}*${infer After}`
  ? `${Before}${string}${Reach<After> & string}`
  : Key;

type Presence = 'always' | 'maybe' | 'never';

type HasCertainChild<
  F extends Facts,
  P extends Place,
  Key = Exclude<Head<P['below']>, '*'>,
> = Key extends string
  ? PresenceOf<F, PlaceOf<F, `${P['path']}.`, P['below'], Key>, never> extends 'always'
    ? true
    : never
  : never;

type IsDemanded<T> =
  Has<T, 'sometimes'> extends true
    ? false
    : Has<T, 'required' | 'accepted' | 'declined' | 'present'>;

type PresenceOf<
  F extends Facts,
  P extends Place,
  Defaults = Exclude<F['defaults'], `${string}*${string}`>,
> =
  P['path'] extends Reach<F['processed']>
    ? 'maybe'
    : Has<P['tokens'], 'exclude'> extends true
      ? 'never'
      : Has<P['tokens'], Unseen | `exclude${string}`> extends true
        ? 'maybe'
        : true extends IsDemanded<P['tokens']> | Has<P['path'], Defaults> | HasCertainChild<F, P>
          ? 'always'
          : 'maybe';

type WithCast<F extends Facts, P extends Place, Value> = string extends keyof F['casts']
  ? unknown
  : P['path'] extends keyof F['casts']
    ? CastResult<F['casts'][P['path']]>
    : P['path'] extends Reach<keyof F['casts']>
      ? unknown
      : F['autoCast'] extends infer Flag
        ? Flag extends true
          ? AutoCast<P['tokens'], Value>
          : Value
        : never;

type MayBeEmpty<F extends Facts, T> = [T] extends [never]
  ? false
  : Has<T, RefusesEmpty> extends true
    ? false
    : [F['addsFilled'], HandlesEmpty<T>] extends [true, never]
      ? false
      : true;

/** A blank that passes comes out as `null`, or stays in a `string` field. */
type Empty<F extends Facts, P extends Place> =
  MayBeEmpty<F, P['tokens']> extends false
    ? never
    : Has<P['tokens'], 'string'> extends false
      ? null
      : P['path'] extends keyof F['casts']
        ? null
        : '' | (Has<P['tokens'], 'nullable'> extends true ? null : never);

type Children<F extends Facts, P extends Place> = Output<
  F,
  `${P['path']}.`,
  P['below'] | (Has<Head<P['below']>, '*'> extends true ? never : ListedKeys<P['tokens']>)
>;

/** In the laravel dialect, a parent with no rule about its type may be any scalar. */
type Branch<F extends Facts, P extends Place> = true extends
  | F['checksShape']
  | Has<P['tokens'], ContainerRule>
  | HasCertainChild<F, P>
  ? Children<F, P>
  : [P['tokens']] extends [never]
    ? Children<F, P>
    : unknown;

type ValueOf<F extends Facts, P extends Place> =
  P['path'] extends Reach<F['processed']>
    ? unknown
    : Has<P['tokens'], Unseen> extends true
      ? unknown
      :
          | WithCast<F, P, [P['below']] extends [never] ? Checked<P['tokens']> : Branch<F, P>>
          | Empty<F, P>;

type Flatten<T> = { [K in keyof T]: T[K] } & {};

type KeyIf<
  F extends Facts,
  Prefix extends string,
  Paths,
  Key extends string,
  Wanted extends Presence,
> = PresenceOf<F, PlaceOf<F, Prefix, Paths, Key>> extends Wanted ? Unescaped<Key> & string : never;

type ObjectOf<F extends Facts, Prefix extends string, Paths> = Flatten<
  {
    [Key in Head<Paths> & string as KeyIf<F, Prefix, Paths, Key, 'always'>]: ValueOf<
      F,
      PlaceOf<F, Prefix, Paths, Key>
    >;
  } & {
    [Key in Head<Paths> & string as KeyIf<F, Prefix, Paths, Key, 'maybe'>]?: ValueOf<
      F,
      PlaceOf<F, Prefix, Paths, Key>
    >;
  }
>;

/** An excluded item leaves a hole, so that the others keep their positions. */
type ItemOf<F extends Facts, P extends Place> =
  ValueOf<F, P> | (Has<P['tokens'], `exclude${string}`> extends true ? undefined : never);

/** Through `infer`, so that editors show the list and not this alias. */
type ListOf<F extends Facts, P extends Place> = ItemOf<F, P> extends infer Item ? Item[] : never;

export type Output<F extends Facts, Prefix extends string, Paths> = [Head<Paths>] extends ['*']
  ? ListOf<F, PlaceOf<F, Prefix, Paths, '*'>>
  : Has<Head<Paths>, '*' | `${number}`> extends true
    ? AnyContainer
    : ObjectOf<F, Prefix, Paths>;
