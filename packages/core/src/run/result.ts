import { ErrorBag } from '../errors/error-bag.js';
import { Stop } from '../language/limits.js';
import { errorTemplateOf } from '../plan/tree/error-template.js';
import type { Run } from './run.js';

/**
 * What `safeCheck` gives: the validated data, or the errors.
 *
 * @example
 * const result = validator.safeCheck(input);
 * console.log(result.success ? result.data : result.errors.toObject());
 */
export type CheckResult<T> =
  | { readonly success: true; readonly data: T; readonly errors?: undefined }
  | { readonly success: false; readonly errors: ErrorBag; readonly data?: undefined };

/** A promise only if some step of the check waited. */
export type Outcome = CheckResult<unknown> | Promise<CheckResult<unknown>>;

/** Turns a stop into the run's outcome; anything else is a user's error, and goes on unchanged. */
export function absorbStop(thrown: unknown, run: Run): void {
  if (!(thrown instanceof Stop)) throw thrown;
  if (thrown.limit === 'maxErrors') return;
  const { blueprint } = run.plan.outline.sceneRules;
  run.refuse(errorTemplateOf(blueprint, 'limit', undefined, [thrown.limit, String(thrown.max)]));
}

export function resultOf({ findings, options }: Run, data: unknown): CheckResult<unknown> {
  if (findings === undefined) return { success: true, data };
  const issues = findings.sorted();
  const kept = options?.firstFieldOnly
    ? issues.filter(({ field }) => field === issues[0]?.field)
    : issues;
  return { success: false, errors: new ErrorBag(kept) };
}
