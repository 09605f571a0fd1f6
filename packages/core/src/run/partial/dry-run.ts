import { PENDING, type SlowCall } from '../../language/check.js';
import { EXCLUDED, type Rejection, type Verdict } from '../../language/rules/rule.js';
import type { EditedScene } from '../../language/scene-edits.js';
import { reachOf } from '../../plan/reach.js';
import type { Site } from '../../plan/site.js';
import type { ErrorTemplate } from '../../plan/tree/error-template.js';
import { type Container, isContainer } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import type { Opened } from '../opened.js';
import type { Focus } from '../options.js';
import { adopt, walkSettled } from '../pipeline.js';
import { absorbStop, type CheckResult, type Outcome, resultOf } from '../result.js';
import { Run } from '../run.js';
import { interpret } from '../runner.js';
import { openTop } from '../transforms/opening.js';
import { applySweeps } from '../transforms/sweeper.js';
import { drive, type Steps } from '../waiting.js';
import { builtInCasts } from './built-in-casts.js';

/** A check of only some fields, in which every other field is taken to have passed. */
export class DryRun extends Run {
  #hidden = 0;

  override get faults(): number {
    return this.reported + this.#hidden;
  }

  get #focus(): Focus {
    return this.options?.dryRun as Focus;
  }

  override ask<Result>(
    call: SlowCall<Result>,
    value: unknown,
    path: Path,
  ): Result | typeof PENDING {
    return this.#needs(call, path) ? super.ask(call, value, path) : (true as Result);
  }

  #needs({ replaces, excludes }: SlowCall<unknown>, path: Path): boolean {
    // A rule in focus may read what any schema gives.
    if (replaces && reachOf(this.plan).readsOthers) return true;
    // A schema or an exclusion also decides about the fields inside its value.
    return replaces || excludes ? this.#focus.leadsTo(path) : this.#focus.has(path);
  }

  override excuses(verdict: Verdict, path: Path): boolean {
    const isHidden = this.#inFocus(verdict, path) === true;
    if (isHidden) this.#hidden++;
    return isHidden;
  }

  override report(
    errorTemplate: ErrorTemplate,
    verdict: Verdict,
    path: Path,
    value: unknown,
  ): boolean {
    // This stands in for the errors of a selector's fields, when none of them is in focus.
    const isCutShort = verdict === false && errorTemplate === this.plan.root.errorTemplate('event');
    const shown = isCutShort || this.#inFocus(verdict, path);
    if (shown === true) this.#hidden++;
    return shown !== true && super.report(errorTemplate, shown, path, value);
  }

  /** What is left of a verdict. An error about the data as a whole concerns every field. */
  #inFocus(verdict: Verdict, path: Path): Verdict {
    if (verdict === EXCLUDED || verdict === PENDING) return verdict;
    if (path.length === 0 || this.#focus.has(path)) return verdict;
    const issues = (verdict as Rejection).issues?.filter((issue) =>
      this.#focus.has([...path, ...issue.path]),
    );
    return issues?.length ? { issues } : true;
  }
}

/** As `pipeline`, without the user's code that comes after the rules. */
export function* dryPipeline(opening: Steps<Opened>, run: DryRun): Steps<CheckResult<unknown>> {
  let output: Container | undefined;
  try {
    const opened = yield* opening;
    run.data = opened.data;
    output = ((yield* walkSettled(opened, run, () => undefined)) ?? {}) as Container;
    const closings = [...(run.closing ?? []), { plan: opened.plan, output, path: [] }];
    for (const { plan, output: own, path } of closings)
      if (own) adopt(own, yield* applySweeps(builtInCasts(plan.after), own, run, [...path]));
  } catch (thrown) {
    absorbStop(thrown, run);
  }
  return resultOf(run, output);
}

/** A check that ends with the rules: none of the user's code that comes after them runs. */
export function rehearse(site: Site, editedScenes: EditedScene[], run: DryRun): Outcome {
  run.options?.started?.(run);
  if (!isContainer(run.original)) return interpret(site, editedScenes, run);
  return drive(dryPipeline(openTop(site, editedScenes, run), run), true);
}
