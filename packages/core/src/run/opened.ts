import type { Check } from '../language/check.js';
import type { Verdict } from '../language/rules/rule.js';
import { type Plan, planOf } from '../plan/plan.js';
import { isLive, isOnDemand } from '../plan/reach.js';
import { Fork, holdLevel, insideOf, type Site } from '../plan/site.js';
import type { ErrorTemplate } from '../plan/tree/error-template.js';
import type { Outline } from '../plan/tree/outline.js';
import type { Hook, HookContext } from '../processing/hooks.js';
import type { Container } from '../values/containers.js';
import type { Path } from '../values/path.js';

/** An error that was found before the walk, at a path from the validator's own value. */
export interface Refusal {
  readonly errorTemplate: ErrorTemplate;
  readonly verdict: Verdict;
  readonly path: Path;
}

/** A validator that has done all that comes before its rules. */
export interface Opened {
  readonly plan: Plan;
  readonly data: Container;
  readonly refusals?: readonly Refusal[] | undefined;
  /** The fields that a selector needs have failed, so the plan is not the whole scene. */
  readonly isCutShort?: boolean;
  readonly after?: {
    readonly hooks: readonly Hook[];
    readonly hookContext: HookContext;
    readonly site: Site;
  };
}

/** A nested validator that has passed its rules, and has more to do to its output. */
export interface Closing extends Pick<Opened, 'plan' | 'after'> {
  readonly output: Container;
  readonly path: Path;
}

/** The validator that a value meets at an outline with nestings. */
export function openedAt(
  outline: Outline,
  value: unknown,
  path: Path,
  run: Check,
): Omit<Opened, 'data'> {
  const inside = insideOf(outline);
  if (inside instanceof Fork) return { plan: planOf(inside.pick(value)) };
  const plan = planOf((inside as Site).nearest);
  if (isOnDemand(inside)) holdLevel(inside, run);
  if (!isLive(inside)) return { plan };
  const opened = run.recall(outline, path) as Opened | undefined;
  // A value that came too late for its hooks and scene method does not pass without them.
  return opened ?? { plan, isCutShort: true };
}

/** Reports the errors of the validator at a path. */
export function reportRefusals(
  refusals: readonly Refusal[],
  run: { report(template: ErrorTemplate, verdict: Verdict, path: Path, value: unknown): boolean },
  home: Path,
): void {
  for (const { errorTemplate, verdict, path } of refusals)
    run.report(errorTemplate, verdict, [...home, ...path], undefined);
}
