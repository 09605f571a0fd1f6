import type { Failure } from '../../plan/tree/error-template.js';

/**
 * Ends the reading of a request whose parts make no one value, so that no rule sees half of it.
 * It is answered with a 422.
 */
export class Unreadable extends Error {
  /** The field, by the keys that were sent. Each level adds its own key as this passes through. */
  readonly path: string[] = [];

  constructor(
    readonly failure: Failure,
    readonly params: readonly string[] = [],
  ) {
    super(`A part of the request cannot be read: ${failure}.`);
  }
}

/** Reads what is under a key, which becomes part of the name of anything unreadable there. */
export function under<T>(key: string, read: () => T): T {
  try {
    return read();
  } catch (thrown) {
    // A limit is about the request as a whole.
    if (thrown instanceof Unreadable && thrown.failure !== 'limit') thrown.path.unshift(key);
    throw thrown;
  }
}
