// What a generated sweep calls on, where it cannot go on by itself.

import { refuseToWait } from '../../errors/waiting.js';
import type { Outline } from '../../plan/tree/outline.js';
import { isThenable } from '../../values/callables.js';
import type { Container, Key } from '../../values/containers.js';
import type { Run } from '../run.js';
import { openNested } from '../transforms/opening.js';
import { Sweeper } from '../transforms/sweeper.js';
import { drive, type Steps } from '../waiting.js';

/** Generated code calls a user's processor only in a check that cannot wait. */
export function settled(result: unknown): unknown {
  return isThenable(result) ? refuseToWait('A scene, hook, processor or cast', result) : result;
}

export const stepThrough = (steps: Steps<unknown>): unknown => drive(steps, false);

/** The interpreter's sweep, for values that the generated one does not expect. It takes over the count. */
export function createSweeper(run: Run, whole: unknown, count: number, depth: number): Sweeper {
  const open = (outline: Outline, nested: Container, at: Key[]) =>
    openNested(outline, nested, run, at);
  const sweeper = new Sweeper(run, whole, depth, open);
  sweeper.budget.spend(count);
  return sweeper;
}
