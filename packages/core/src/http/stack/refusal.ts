import { ErrorBag } from '../../errors/error-bag.js';
import { type Failure, reporterOf } from '../../plan/tree/error-template.js';
import type { CheckResult } from '../../run/result.js';
import type { Inspection } from './entry.js';
import { runOf } from './part.js';

/** An error that no rule raises, in the validator's words: about a top-level field, or the request. */
export function refusalOf(
  inspection: Inspection,
  failure: Failure,
  path: readonly string[],
  params?: readonly string[],
): CheckResult<never> {
  const { setup } = inspection;
  const run = runOf(inspection);
  const { wording } = reporterOf(setup.blueprint, failure, { pattern: path, rank: 0 }, params);
  return { success: false, errors: new ErrorBag([wording.issue(run, path, undefined, false)]) };
}
