import type { Converts, MayBeRemoved } from './changes.js';
import type { HasDefault, SureDefault } from './defaults.js';
import type { CastToken, Postprocessor } from './fields.js';
import type { Tag } from './scenes.js';
import type { Has, Holds, Lazy, Nested, Unseen } from './tokens.js';
import type { Checked, HandlesEmpty, RefusesEmpty } from './value.js';

// Whether a field is in the output, and whether it may be empty. `T` are its tokens.

export type AnyNested = Nested<unknown, unknown> | Lazy<unknown>;

type IsDemanded<T> =
  Has<T, 'sometimes'> extends true
    ? false
    : Has<
        T,
        Has<T, '@partial'> extends true
          ? '@insisted'
          : 'required' | 'accepted' | 'declined' | 'present'
      >;

/** A postprocessor gives an excluded field a value of its own, unless the scene is partial. */
type ExcludedPresence<T> =
  Holds<T, Postprocessor<unknown>> extends false
    ? 'never'
    : true extends
          | Has<T, '@partial' | 'sometimes' | `exclude_${string}`>
          | MayBeRemoved<T>
          | Holds<T, Postprocessor<string | readonly unknown[]>>
      ? 'maybe'
      : 'always';

/** `'children'` means that it is there if one of its children must be. */
type Presence<T> =
  Holds<T, Tag<unknown>> extends true
    ? 'always'
    : Has<T, '@input'> extends true
      ? Has<T, '@supplied' | '@preprocessed' | Unseen | `exclude${string}`> extends true
        ? 'maybe'
        : RulesPresence<T>
      : Has<T, '@opaque'> extends true
        ? 'maybe'
        : Has<T, 'exclude'> extends true
          ? ExcludedPresence<T>
          : true extends Has<T, Unseen | `exclude${string}`> | MayBeRemoved<T>
            ? 'maybe'
            : HasDefault<T> extends true
              ? 'always'
              : RulesPresence<T>;

type RulesPresence<T> =
  IsDemanded<T> extends true
    ? 'always'
    : Holds<T, AnyNested> extends true
      ? 'maybe'
      : [Has<T, '@strict'>, Has<T, '@parent'>] extends [true, false]
        ? 'maybe'
        : 'children';

/**
 * The compiler keeps an interface's members, but not a conditional type at the end of another. So
 * through these it works out each set of tokens once.
 */
export interface Facts<T> {
  presence: Presence<T>;
  /** A parent whose children the scene has all left out is not there. */
  alone: '@parent' extends T
    ? 'never'
    : this['presence'] extends 'children'
      ? 'maybe'
      : this['presence'];
  /** A default alone does not make its parent certain: a value in the parent's place keeps it out. */
  forParent: Presence<
    Exclude<T, SureDefault | 'exclude'> | ('exclude' extends T ? 'exclude_if' : never)
  >;
  empty: Empty<T>;
  /** Nothing but its rules decides its type. */
  isPlain: T & (symbol | Unseen | '@opaque' | '@preprocessed' | '@auto' | '@auto?') extends never
    ? true
    : false;
  converts: Converts<T>;
  /** It is what its children make it. */
  isMereParent: [
    this['isPlain'],
    Has<T, 'object' | `${'array' | 'size'}:${string}`>,
    Has<T, '@shaped' | '@parent'>,
  ] extends [true, false, true]
    ? true
    : false;
}

/** Outside the strict dialect, `null` passes unless a rule about the type refuses it. */
type TakesNull<T> = unknown extends Checked<T, false> ? true : Has<T, 'nullable'>;

type MayBeEmpty<T> = true extends Has<T, RefusesEmpty | '@parent'> | Holds<T, Tag<unknown>>
  ? false
  : true extends Has<T, '@strict'> | Holds<T, AnyNested>
    ? Has<T, 'nullable'>
    : Has<T, '@keeps empty'> extends true
      ? TakesNull<T>
      : [Has<T, '@filled'>, HandlesEmpty<T>] extends [true, never]
        ? false
        : true;

/** A blank that passes comes out as `null`, or stays in a `string` field. */
export type Empty<T> =
  MayBeEmpty<T> extends false
    ? never
    : [
          Has<T, 'string'>,
          Has<T, '@strict' | '@keeps empty'> | Holds<T, CastToken<unknown>>,
        ] extends [true, false]
      ? '' | (Has<T, 'nullable'> extends true ? null : never)
      : null;

/** Outside the strict dialect, an excluded item leaves a hole, so that the others keep their positions. */
export type Hole<T> =
  true extends MayBeRemoved<T>
    ? undefined
    : [Has<T, `exclude${string}`>, Has<T, '@strict'>] extends [true, false]
      ? undefined
      : never;
