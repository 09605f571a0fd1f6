import { Stop } from '../language/limits.js';
import type { SceneDraft } from '../language/scene-draft.js';
import type { Plan } from '../plan/plan.js';
import { reachOf } from '../plan/reach.js';
import type { Site } from '../plan/site.js';
import { type Container, getOwn, type Key, keysOf, setOwn } from '../values/containers.js';
import { runHooks } from './hook-runs.js';
import { visitOpened } from './interpreter.js';
import type { Closing, Opened } from './opened.js';
import { openSite } from './opening.js';
import { withReplacements } from './replacing.js';
import { absorbStop, type CheckResult, resultOf } from './result.js';
import type { Run } from './run.js';
import { applySweeps } from './sweeper.js';
import type { Steps } from './waiting.js';

export type Walker = (data: unknown, run: Run, path: Key[]) => unknown;

/** Gives a plan's generated walk, once it has one. */
export type Walkers = (plan: Plan) => Walker | undefined;

/** An error may come from a value that a schema has since replaced. Bad input buys only a few walks. */
const MAX_RETRIES = 3;
/** One more is needed only where a new value decides whether another schema is asked. */
const MAX_REVISIONS = 32;

/** Walks until no rule is left to wait for, and each has seen the values that will come out. */
export function* walkSettled(
  opened: Omit<Opened, 'data'>,
  run: Run,
  walkers: Walkers,
): Steps<unknown> {
  const walker = opened.refusal || opened.isCutShort ? undefined : walkers(opened.plan);
  if (reachOf(opened.plan).replaces) run.isReplaying = true;
  let revisions = 0;
  for (;;) {
    let output: unknown;
    run.restart();
    try {
      output = walker ? walker(run.data, run, []) : visitOpened(opened, run.data, run, []);
    } catch (thrown) {
      absorbStop(thrown, run);
    }
    if (run.pending) yield Promise.all(run.pending);
    else if (!run.replaced?.length || (run.findings && revisions >= MAX_RETRIES)) return output;
    else if (++revisions > MAX_REVISIONS) throw new Stop('maxDepth', MAX_REVISIONS);
    else run.data = withReplacements(run);
    run.isReplaying = true;
  }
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
function* close({ plan, after, output, path }: Closing, run: Run): Steps<Container> {
  if (after && !run.findings && !run.isRulesOnly) {
    const refusal = yield* runHooks(after.hooks, output, after.occasion, after.site.blueprint);
    if (refusal)
      run.report(refusal.reporter, refusal.verdict, [...path, ...refusal.path], undefined);
    if (refusal) return output;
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
  site: Site,
  drafts: SceneDraft[],
  run: Run,
  walkers: Walkers,
): Steps<CheckResult<unknown>> {
  let output: unknown;
  try {
    // Generated code may have begun the check, and met something to wait for.
    if (run.pending) yield Promise.all(run.pending);
    run.restart();
    const opened = yield* openSite(site, drafts, run.original, run, []);
    run.data = opened.data;
    output = yield* walkSettled(opened, run, walkers);
    if (!run.findings && (run.closing || opened.after || opened.plan.after.length > 0))
      output = yield* closeAll(opened, output as Container, run);
  } catch (thrown) {
    absorbStop(thrown, run);
  }
  return resultOf(run, output);
}
