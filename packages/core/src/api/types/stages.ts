import type { CastToken, Filter, KeepsDigits, Postprocessor } from './fields.js';
import type { Holds } from './tokens.js';

// A map of fields as it is before the end of a check. A token carries the stage into nested validators.

/** The fields that `confirmed` reads. */
export type Twins<M, K = keyof M> = K extends keyof M & string
  ? 'confirmed' extends M[K]
    ? `${K}_confirmation`
    : never
  : never;

/** The same fields as a client sends them. */
export type AsInput<M> = M extends unknown
  ? {
      [K in keyof M | Twins<M>]:
        | '@input'
        | (K extends keyof M
            ? M[K]
            : K extends `${infer Field extends keyof M & string}_confirmation`
              ? M[Field]
              : never);
    }
  : never;

type LateChange =
  CastToken<unknown> | Filter<unknown> | Postprocessor<unknown> | '@opaque' | '@auto' | '@auto?';

type Unchanged<T> =
  | Exclude<T, LateChange>
  | (Holds<T, CastToken<KeepsDigits>> extends true ? '@digits' : never)
  | '@judged';

/** The same fields as the rules see them: no validator's filters and casts have run yet. */
export type AsJudged<M> = M extends unknown
  ? { [K in keyof M]: K extends string ? Unchanged<M[K]> : M[K] }
  : never;

/** The fields of a nested validator, at the stage of the field that holds it. */
export type AtStage<M, T> = '@input' extends T ? AsInput<M> : '@judged' extends T ? AsJudged<M> : M;
