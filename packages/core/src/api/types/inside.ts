import type { SureDefault } from './defaults.js';
import type { Relax, Removal } from './edits.js';
import type { Below, CastToken, Filter, Postprocessor } from './fields.js';
import type { Parents, Reach } from './paths.js';
import type { FieldsOf, Merge, Select, Undecided } from './scenes.js';
import type { Has, Holds, Lazy, Nested, ValidatorToken } from './tokens.js';

// The fields of a nested validator, as the validator that holds it sees them.

type Named<T, Prefix extends string> = T extends `${Prefix}${infer Name}` ? Name : never;

/** What an outer validator does to a path that only the inner one has rules for. */
type Strays<T, M> = {
  [K in keyof M as K extends
    | Reach<Extract<T, Below<unknown, unknown>>['below']>
    | Parents<Extract<T, Below<unknown, unknown>>['below']>
    ? K
    : never]: StrayTokens<T, K, M[K]>;
};
type StrayTokens<T, K, Own> =
  T extends Below<infer Path, infer Done>
    ? K extends Path
      ?
          | Holds<Done, CastToken<unknown>>
          | Holds<Own, CastToken<unknown> | Filter<unknown> | Postprocessor<unknown>> extends true
        ? '@opaque'
        : Done
      : K extends Reach<Path>
        ?
            | Exclude<Done, CastToken<unknown> | SureDefault>
            | (Holds<Done, CastToken<unknown>> extends true ? CastToken<unknown> : never)
        : Path extends `${K & string}.${infer Rest}`
          ? Below<Rest, Done>
          : never
    : never;

export type FieldsInside<T> =
  T extends Nested<infer V, infer Scene>
    ? FieldsOf<V, Scene>
    : T extends Lazy<() => infer Given>
      ? ValidatorToken<Given> extends infer Token extends Nested<unknown, unknown>
        ? FieldsInside<Token>
        : Undecided
      : never;

export type AsOuterSees<M, T> =
  | Has<T, `@${'only' | 'except'}:${string}` | `@partial${string}`>
  | Holds<T, Removal<unknown, unknown>> extends false
  ? M
  : Select<
      Relax<
        M,
        Named<T, '@partial:'> | ('@partial' extends T ? true : never),
        Extract<T, Removal<unknown, unknown>>
      >,
      Has<T, `@only:${string}`> extends true ? Named<T, '@only:'> : string,
      Named<T, '@except:'>
    >;

export type WithStrays<M, T> =
  Holds<T, Below<unknown, unknown>> extends true ? Merge<M, Strays<T, M>> : M;
