import { mistake } from './runtime-exception.js';

export function refuseToWait(what: string, promise?: PromiseLike<unknown>): never {
  // Nobody will await it, and an unhandled rejection would end the process.
  promise?.then(undefined, () => {});
  return mistake(
    `${what} is asynchronous. Use checkAsync() or safeCheckAsync(), or validateAsync() on a Validator.`,
  );
}
