type Twins<M, K = keyof M> = K extends keyof M & string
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
