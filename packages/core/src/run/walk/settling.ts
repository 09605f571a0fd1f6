import { absorbStop } from '../result.js';
import type { Run } from '../run.js';
import type { Steps } from '../waiting.js';

/** Walks until no rule is left to wait for. */
export function* walkUntilSettled(run: Run, walk: () => unknown): Steps<unknown> {
  for (;;) {
    let output: unknown;
    run.restart();
    run.omissions = undefined;
    try {
      output = walk();
    } catch (thrown) {
      absorbStop(thrown, run);
    }
    if (!run.pending) return output;
    yield run.pending.settled();
    run.isReplaying = true;
  }
}
