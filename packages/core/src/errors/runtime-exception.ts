/**
 * A programmer's mistake, such as an unknown rule or scene. It is never answered with a 422.
 *
 * @example
 * Validate.make({ name: 'requird' }).check({}); // Unknown rule "requird". Did you mean "required"?
 */
export class ValidateRuntimeException extends Error {
  override name = 'ValidateRuntimeException';
}

export function mistake(message: string): never {
  throw new ValidateRuntimeException(message);
}

/** Adds where it happened to a mistake; any other error passes through. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ValidateRuntimeException) error.message = `${place}: ${error.message}`;
    throw error;
  }
}
