import { refuseToWait } from '../errors/waiting.js';
import { isThenable } from '../values/callables.js';

/** Work that yields each value which may be a promise, and is resumed with its result. */
export type Steps<T> = Generator<unknown, T, unknown>;

/** Runs the steps in this turn for as long as none of them yields a promise. */
export function drive<T>(steps: Steps<T>, mayWait: boolean): T | Promise<T> {
  let next = steps.next();
  while (!next.done) {
    if (isThenable(next.value)) {
      if (!mayWait) refuseToWait('A scene, hook, processor or cast', next.value);
      return finish(steps, next.value);
    }
    next = steps.next(next.value);
  }
  return next.value;
}

async function finish<T>(steps: Steps<T>, first: unknown): Promise<T> {
  let next: IteratorResult<unknown, T> = { value: first };
  while (!next.done) {
    const { value }: { value: unknown } = next;
    // A rejection is thrown into the steps, as `await` would throw it there.
    next = isThenable(value)
      ? await Promise.resolve(value).then(
          (result) => steps.next(result),
          (error) => steps.throw(error),
        )
      : steps.next(value);
  }
  return next.value;
}
