import type { Check } from '../language/check.js';
import type { Code } from '../language/rules/rule.js';
import type { Path } from '../values/path.js';

/** What a cast gives for a value that it cannot convert exactly. */
export const REFUSED: unique symbol = Symbol('refused');

/** One change to one value: a default, a processor or a cast. */
export interface Action {
  /** All must hold for the value, which is `undefined` if the field is absent. */
  readonly conditions: readonly ((value: unknown) => boolean)[];
  /**
   * Gives the new value, or `undefined` for none. `whole` is the data of the field's validator as
   * this step found it. Gets only the arguments that it declares.
   */
  readonly apply: (value: unknown, run: Check, path: Path, whole: unknown) => unknown;
  /** It runs a user's code, which may give a promise, and must run once for each place. */
  readonly isUsers: boolean;
  /** The function or its name, and its arguments, as they were written. */
  readonly source?: readonly unknown[];
  /** The value that it sets, if that is fixed. */
  readonly literal?: { readonly value: unknown } | undefined;
  /** It can only stand in for an empty value. */
  readonly onlyFills?: boolean;
  /** It may turn text into a container. */
  readonly decodes?: boolean;
  /** It works on a list, so text that was sent for one is made a list first. */
  readonly takesList?: boolean;
  /** It is a built-in cast that takes a list or an object. */
  readonly takesContainer?: boolean;
  /** The nested validator that declares it. */
  readonly validator?: object | undefined;
  /** For a built-in cast: its name in a message. */
  readonly castName?: string;
  /** An expression for the result, which falls back on `otherwise`. */
  readonly shortcut?: ((code: Code, otherwise: string) => string) | undefined;
}
