import { PENDING, type SlowTest, type Test, type Verdict } from '../language/rule.js';
import { isThenable } from '../values/callables.js';
import type { Key } from '../values/containers.js';
import { refuseToWait } from './waiting.js';

interface Memory {
  value?: unknown;
  verdict?: Verdict;
  below?: Map<Key, Memory>;
}

/**
 * How a synchronous walk serves asynchronous rules. A promise sets its field aside as pending;
 * when all promises have settled, the plan is walked again and finds their verdicts here. So a
 * slow rule runs once for each value, and the values of one walk can share a query.
 */
export function remembered(call: { name: string }, rank: number, slow: SlowTest): Test {
  return (value, run, path) => {
    if (run.isOutranked(rank, path)) return PENDING;
    let memory = run.slot<Memory>(call, () => ({}));
    for (const key of path) {
      memory.below ??= new Map();
      const next = memory.below.get(key) ?? {};
      memory.below.set(key, next);
      memory = next;
    }
    if (memory.verdict !== undefined && Object.is(memory.value, value)) return memory.verdict;

    const outcome = slow(value, run, path);
    memory.value = value;
    if (!isThenable(outcome)) {
      memory.verdict = outcome;
      return outcome;
    }
    if (!run.mayWait) refuseToWait(`The rule "${call.name}"`, outcome);
    const settled = Promise.resolve(outcome).then((verdict) => {
      memory.verdict = verdict;
    });
    // A later rule may throw before anything awaits this one.
    settled.catch(() => {});
    run.pending ??= [];
    run.pending.push(settled);
    memory.verdict = PENDING;
    return PENDING;
  };
}
