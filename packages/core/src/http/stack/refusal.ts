import { ErrorBag } from '../../errors/error-bag.js';
import { errorTemplateOf, type Failure } from '../../plan/tree/error-template.js';
import type { CheckResult } from '../../run/result.js';
import type { Steps } from '../../run/waiting.js';
import { Unreadable } from '../request/unreadable.js';
import type { StackEntry } from './entry.js';
import { runOf } from './part.js';

/** An error that no rule raises, in the validator's words: about a top-level field, or the request. */
export function refusalOf(
  entry: StackEntry,
  failure: Failure,
  path: readonly string[],
  params?: readonly string[],
): CheckResult<never> {
  const { setup } = entry;
  const run = runOf(entry);
  const { wording } = errorTemplateOf(setup.blueprint, failure, { pattern: path, rank: 0 }, params);
  return { success: false, errors: new ErrorBag([wording().issue(run, path, undefined, false)]) };
}

/** The result of these steps, or a refusal if they come to a part that cannot be read. */
export function* unlessUnreadable(
  entry: StackEntry,
  steps: Steps<CheckResult<unknown>>,
): Steps<CheckResult<unknown>> {
  try {
    return yield* steps;
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return refusalOf(entry, thrown.failure, thrown.path, thrown.params);
  }
}
