// What a generated sweep calls on, where it cannot go on by itself.
import { refuseToWait } from '../errors/waiting.js';
import type { Outline } from '../plan/outline.js';
import { isThenable } from '../values/callables.js';
import type { Container, Key } from '../values/containers.js';
import { openNested } from './opening.js';
import type { Run } from './run.js';
import { Sweeper } from './sweeper.js';
import type { Steps } from './waiting.js';

/** Thrown where generated code meets a promise. The interpreter then replays the check. */
export const MUST_WAIT: unique symbol = Symbol('must wait');

export function settled(result: unknown, run: Run): unknown {
  if (!isThenable(result)) return result;
  if (!run.mayWait) refuseToWait('A scene, hook, processor or cast', result);
  // It is awaited in the replay, unless something throws first.
  result.then(undefined, () => {});
  throw MUST_WAIT;
}

export function stepThrough<T>(steps: Steps<T>, run: Run): T {
  let next = steps.next();
  while (!next.done) next = steps.next(settled(next.value, run));
  return next.value;
}

/** The interpreter's sweep, for values that the generated one does not expect. It takes over the count. */
export function createSweeper(run: Run, whole: unknown, count: number): Sweeper {
  const open = (outline: Outline, nested: Container, at: Key[]) =>
    openNested(outline, nested, run, at);
  const sweeper = new Sweeper(run, whole, { open });
  sweeper.budget.spend(count);
  return sweeper;
}
