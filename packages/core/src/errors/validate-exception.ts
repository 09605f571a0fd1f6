import { ErrorBag } from './error-bag.js';

/** Any error class; it is constructed with the first message and the errors. */
export type ExceptionClass =
  (new (message: string, errors: ErrorBag) => Error) | (new (message: string) => Error);

/**
 * Data that failed its rules. A subclass may set its own `status` and `toJSON()`.
 *
 * @example
 * class Forbidden extends ValidateException {
 *   override status = 403;
 * }
 */
export class ValidateException extends Error {
  status = 422;
  readonly errors: ErrorBag;
  /** The first field that failed. */
  readonly attribute: string | undefined;
  /** Tells Koa and `http-errors` that the message is meant for the client. */
  readonly expose: boolean = true;

  constructor(message: string, errors: ErrorBag = new ErrorBag()) {
    super(message);
    this.name = new.target.name;
    this.errors = errors;
    this.attribute = errors.issues[0]?.field;
  }

  toJSON(): unknown {
    return { code: this.status, msg: this.message, data: this.errors.toObject() };
  }
}
