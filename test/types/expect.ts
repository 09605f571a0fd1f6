type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<Expected>()(value, true)` compiles only if the value has exactly that type. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  same: Same<Actual, Expected>,
) => void;
