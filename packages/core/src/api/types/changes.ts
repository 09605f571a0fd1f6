import type { ValidateCollection } from '../../values/collection.js';
import type { TextFunction } from './defaults.js';
import type { CastToken, Filter, Guard, KeepsDigits, Postprocessor } from './fields.js';
import type { Has, Holds } from './tokens.js';
import type { AnyContainer, BooleanRule, NumberRule } from './value.js';

export interface NamedCasts {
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

type CastResult<Written> = unknown extends Written
  ? unknown
  : Written extends readonly [...unknown[], infer Last]
    ? CastResult<Last>
    : Written extends keyof NamedCasts
      ? NamedCasts[Written]
      : Written extends `decimal:${string}`
        ? number
        : Written extends string | readonly unknown[]
          ? unknown
          : CustomCastResult<Written>;

type CustomCastResult<Written> = Written extends { castsAttributes(...args: never[]): infer Result }
  ? Awaited<Result>
  : Written extends NumberConstructor | StringConstructor | BooleanConstructor
    ? ReturnType<Written>
    : Written extends new (
          ...args: never[]
        ) => infer Instance
      ? Instance
      : Written extends (...args: never[]) => infer Result
        ? Awaited<Result>
        : Extract<Written[keyof Written], string | number>;

type AutoCast<T, Otherwise> =
  Has<T, NumberRule> extends true ? number : Has<T, BooleanRule> extends true ? boolean : Otherwise;

/** Whether numbers and booleans come out as such, rather than being left for a cast to text or `bigint`. */
export type Converts<T> =
  Has<T, '@strict'> extends false
    ? false
    : true extends Has<T, '@input' | '@digits' | 'string'> | Holds<T, CastToken<KeepsDigits>>
      ? false
      : true;

type Narrowed<Value, Type> = Value extends Type ? Value : Type extends Value ? Type : Value & Type;

/** `refine` does not run on `null`, so its type guard says nothing of that. */
export type Guarded<T, Value> =
  Holds<T, Guard<unknown>> extends true
    ? Narrowed<Exclude<Value, null>, Extract<T, Guard<unknown>>['guard']> | Extract<Value, null>
    : Value;

type Widened<Value> = Value extends string ? string : Value;

/** A scene may hand a function other values than it was written for, and its result is then not known. */
type Applied<Written, Value> = Written extends (value: Value, ...others: never[]) => infer Result
  ? Awaited<Result>
  : Written extends TextFunction | readonly TextFunction[]
    ? Widened<Value>
    : unknown;

/** A function that takes the flags may set `deleteField`. */
type MayRemove<Written> = Written extends (...args: infer Args) => unknown
  ? Args['length'] extends 0 | 1
    ? undefined extends Applied<Written, never>
      ? true
      : false
    : true
  : Written extends TextFunction | readonly TextFunction[]
    ? false
    : true;

type Removes<Part> = Part extends Filter<infer Written> | Postprocessor<infer Written>
  ? MayRemove<Written>
  : false;
export type MayBeRemoved<T> = true extends Removes<T & symbol> ? true : false;

type Step<Written, Value> = [Written] extends [never]
  ? Value
  : Exclude<Applied<Written, Value>, undefined>;

export type Processed<T, Value> = Step<
  Extract<T, Postprocessor<unknown>>['postprocessor'],
  Step<Extract<T, Filter<unknown>>['filter'], Value>
>;

/** An excluded field's postprocessor still runs, with no value. */
export type Replacement<
  T,
  Written = Extract<T, Postprocessor<unknown>>['postprocessor'],
> = Written extends (...args: never[]) => infer Result
  ? Exclude<Awaited<Result>, undefined>
  : unknown;

export type WithCast<T, Value> =
  Holds<T, CastToken<unknown>> extends true
    ? CastResult<Extract<T, CastToken<unknown>>['cast']>
    : Has<T, '@auto'> extends true
      ? AutoCast<T, Value>
      : Has<T, '@auto?'> extends true
        ? AutoCast<T, Value> | Value
        : Value;
