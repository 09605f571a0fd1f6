import { ErrorBag } from '../errors/error-bag.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Plan } from '../plan/plan.js';
import { engineStep } from '../plan/step.js';
import { Stop } from '../values/budget.js';
import type { Run } from './run.js';

export type CheckResult<T> =
  | { readonly success: true; readonly data: T; readonly errors?: undefined }
  | { readonly success: false; readonly errors: ErrorBag; readonly data?: undefined };

/** A promise only if some step of the check waited. */
export type Outcome = CheckResult<unknown> | Promise<CheckResult<unknown>>;

/** Turns a stop into the run's outcome; anything else is a user's error, and goes on unchanged. */
export function absorbStop(thrown: unknown, blueprint: Blueprint, run: Run): void {
  if (!(thrown instanceof Stop)) throw thrown;
  if (thrown.limit === 'maxErrors') return;
  const params = [thrown.limit, String(run.limits[thrown.limit])];
  run.refuse(engineStep(blueprint, 'limit', undefined, params));
}

export function walkOnce(plan: Plan, blueprint: Blueprint, run: Run): unknown {
  try {
    return plan.walk.walker(run.data, run);
  } catch (thrown) {
    return absorbStop(thrown, blueprint, run);
  }
}

export function resultOf(run: Run, data: unknown): CheckResult<unknown> {
  return run.issues === undefined ? { success: true, data } : failureOf(run);
}

function failureOf(run: Run): CheckResult<unknown> {
  const issues = run.sortedIssues();
  const kept = run.options?.firstFieldOnly
    ? issues.filter(({ field }) => field === issues[0]?.field)
    : issues;
  return { success: false, errors: new ErrorBag(kept) };
}
