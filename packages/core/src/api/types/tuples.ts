import type { MayBeRemoved } from './changes.js';
import type { Facts } from './presence.js';
import type { Merge } from './scenes.js';
import type { Has, Unseen } from './tokens.js';
import type { ListRule, RefusesEmpty } from './value.js';

// A list with `size:2` and the fields `0` and `1` is a tuple. `T` are the list's tokens, and `B` the
// map of what lies under it.

type SizeIn<T> = T extends `size:${infer Size extends number}` ? Size : never;

/** The map with a wildcard's fields added to those of one position. */
export type WithWildcard<B, Position extends string> = Merge<
  { [K in keyof B as K extends `*${infer Rest}` ? `${Position}${Rest}` : never]: B[K] },
  B
>;

type MayBeLeftOut<T> = Has<T, Unseen | '@opaque' | `exclude${string}`> | MayBeRemoved<T>;

/**
 * An item leaves a gap if it is a blank that is dropped, or if a function takes its value away. At the
 * end that shortens the list, which then fails.
 */
type Gap<T> = Facts<T>['presence'] extends 'always'
  ? never
  : Has<T, '@supplied' | '@preprocessed'> extends true
    ? undefined
    : [Has<T, '@strict'>, Has<T, KeepsItsPlace>] extends [true, false]
      ? undefined
      : never;
type KeepsItsPlace = RefusesEmpty | 'string' | 'nullable' | '@keeps empty';

/** `never` if there may be no item at that position in the output. */
type GapAt<
  B,
  Position extends string,
  IsLast,
  M = WithWildcard<B, Position>,
> = Position extends keyof M
  ? true extends MayBeLeftOut<M[Position]>
    ? never
    : [IsLast extends true ? never : Gap<M[Position]>]
  : never;

type Gaps<B, Size, Found extends unknown[] = []> = Found['length'] extends Size
  ? Found
  : GapAt<
        B,
        `${Found['length']}`,
        [...Found, unknown]['length'] extends Size ? true : false
      > extends infer Next extends [unknown]
    ? [Next] extends [never]
      ? never
      : Gaps<B, Size, [...Found, ...Next]>
    : never;

/** A tuple's positions, each `undefined` if it may be a gap. `never` for a field that is no tuple. */
export type Positions<T, B> = '0' extends keyof B
  ? [Has<T, ListRule>, Has<T, `size:${string}`>] extends [true, true]
    ? Gaps<B, SizeIn<T>>
    : never
  : never;
