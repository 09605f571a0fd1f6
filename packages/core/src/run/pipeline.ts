import type { Plan } from '../plan/plan.js';
import { reachOf } from '../plan/reach.js';
import { copyData } from '../values/clone.js';
import { type Container, getOwn, type Key, keysOf, setOwn } from '../values/containers.js';
import { visitOpened } from './interpreter.js';
import { type Closing, type Opened, reportRefusals } from './opened.js';
import { absorbStop, type CheckResult, resultOf } from './result.js';
import type { Run } from './run.js';

import { runHooks } from './transforms/hook-runs.js';
import { applySweeps } from './transforms/sweeper.js';
import type { Steps } from './waiting.js';
import { applySchemas } from './walk/schemas.js';
import { walkUntilSettled } from './walk/settling.js';

export type Walker = (data: unknown, run: Run, path: Key[]) => unknown;

/** Gives a plan's generated walk, once it has one. */
export type Walkers = (plan: Plan) => Walker | undefined;

/** The schemas, and then all of the rules. Gives the output. */
export function* walkSettled(
  opened: Omit<Opened, 'data'>,
  run: Run,
  walkers: Walkers,
): Steps<unknown> {
  const interpreted = (data: unknown): unknown => visitOpened(opened, data, run, []);
  const walker = opened.refusals || opened.isCutShort ? undefined : walkers(opened.plan);
  if (reachOf(opened.plan).replaces) yield* applySchemas(run, interpreted);
  if (run.isRevisiting) run.verdicts.voidOutdated(run.data);
  return yield* walkUntilSettled(run, () =>
    walker ? walker(run.data, run, []) : interpreted(run.data),
  );
}

/** Its parent already holds a nested validator's output, so that object takes on the result. */
export function adopt(output: Container, result: Container): void {
  if (output === result) return;
  for (const key of keysOf(output))
    if (getOwn(result, key) === undefined) Reflect.deleteProperty(output, key);
  for (const key of keysOf(result))
    if (getOwn(result, key) !== undefined) setOwn(output, key, getOwn(result, key));
}

/** The hooks after the rules, then filters, postprocessors and casts. */
function* close(closing: Closing, run: Run): Steps<Container> {
  const { plan, after, output, path } = closing;
  const revision = run.options?.revision;
  const isChanged = run.isRulesOnly && revision?.repeatEdits(closing, run.journal);
  if (after && !run.findings && (isChanged || !run.isRulesOnly)) {
    const { hookContext, site } = after;
    // Its edits have been made already, so a hook that judges again gets a copy.
    const hooks = isChanged
      ? runHooks(
          after.hooks.filter(({ judgesAgain }) => judgesAgain),
          copyData(output) as object,
          hookContext,
          site.blueprint,
        )
      : runHooks(after.hooks, output, hookContext, site.blueprint);
    const refusals = yield* revision && !isChanged
      ? revision.keepingEdits(closing, run.journal, hooks)
      : hooks;
    if (refusals) {
      reportRefusals(refusals, run, path);
      return output;
    }
  }
  return yield* applySweeps(plan.after, output, run, [...path]);
}

/** All that comes after a walk that has passed. Nested validators finish first. */
export function* closeAll({ plan, after }: Opened, output: Container, run: Run): Steps<Container> {
  const nested = run.closing ?? [];
  run.restart();
  for (const closing of nested) adopt(closing.output, yield* close(closing, run));
  return yield* close({ plan, after, output, path: [] }, run);
}

/** A whole check, step by step. It yields whatever may be a promise. */
export function* pipeline(
  opening: Steps<Opened>,
  run: Run,
  walkers: Walkers,
): Steps<CheckResult<unknown>> {
  let output: unknown;
  try {
    const opened = yield* opening;
    run.data = opened.data;
    output = yield* walkSettled(opened, run, walkers);
    if (!run.findings && (run.closing || opened.after || opened.plan.after.length > 0))
      output = yield* closeAll(opened, output as Container, run);
  } catch (thrown) {
    absorbStop(thrown, run);
  }
  return resultOf(run, output);
}
