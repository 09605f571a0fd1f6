import { refuseToWait } from '../../errors/waiting.js';
import { Budget, Stop } from '../../language/limits.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { EditedScene, HookUse } from '../../language/scene-edits.js';
import { type Plan, planOf } from '../../plan/plan.js';
import { isLive, reachOf } from '../../plan/reach.js';
import { runSceneMethods } from '../../plan/scenes/scene-chain.js';
import type { Settled } from '../../plan/scenes/scene-rules.js';
import { Fork, holdLevel, insideOf, type Site } from '../../plan/site.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { HookContext } from '../../processing/hooks.js';
import { type Container, type Key, shallowCopy } from '../../values/containers.js';
import type { Opened, Refusal } from '../opened.js';
import { Rounds } from '../partial/rounds.js';
import { select } from '../partial/selector.js';
import type { Run } from '../run.js';
import type { Steps } from '../waiting.js';
import { runHooks } from './hook-runs.js';
import { applySweeps } from './sweeper.js';

function* openInside(plan: Plan, data: Container, run: Run, path: Key[]): Steps<Container> {
  const { opening, waitsOn } = reachOf(plan);
  if (waitsOn && !run.mayWait) refuseToWait(`The rule "${waitsOn}"`);
  if (!opening) return data;
  const open = (outline: Outline, value: Container, at: Key[]) =>
    openNested(outline, value, run, at);
  return yield* applySweeps([opening], data, run, path, open);
}

const sweepsBefore = (plan: Plan, run: Run) => (run.isRulesOnly ? [] : plan.before);

function* openPlan(plan: Plan, data: Container, run: Run, path: Key[]): Steps<Container> {
  return yield* openInside(
    plan,
    yield* applySweeps(sweepsBefore(plan, run), data, run, path),
    run,
    path,
  );
}

/** Unions put several validators on one level, and each takes its part of the call stack. */
const MAX_OPEN = 200;

/** Does all that comes before the rules, for the validator that is nested at an outline. */
export function* openNested(
  outline: Outline,
  value: Container,
  run: Run,
  path: Key[],
): Steps<Container> {
  const open = run.slot(openNested, () => ({ count: 0 }));
  try {
    if (++open.count > MAX_OPEN) throw new Stop('maxDepth', path.length);
    return yield* enter(outline, value, run, path);
  } finally {
    open.count--;
  }
}

function* enter(outline: Outline, value: Container, run: Run, path: Key[]): Steps<Container> {
  if (path.length > 0) run.budget.nest(path.length, 1);
  const inside = insideOf(outline);
  if (inside instanceof Fork) {
    const branch = inside.pick(value);
    if (branch !== inside.otherwise) return yield* openPlan(planOf(branch), value, run, path);
    // A default or a preprocessor may make a tag of it. The branch then goes on from there.
    run.isRevisiting = true;
    const tagged = yield* openPlan(planOf(branch), value, run, path);
    const late = inside.pick(tagged);
    return late === branch ? tagged : yield* openPlan(planOf(late), tagged, run, path);
  }
  if (inside.isOnDemand) holdLevel(inside, run);
  if (!isLive(inside)) return yield* openPlan(planOf((inside as Site).nearest), value, run, path);

  // An outer selector opens the same validator once for each of its scenes.
  const written = (outline.nestings[0] as RuleCall).payload;
  let progress = run.isRulesOnly ? undefined : (run.recall(written, path) as Progress | undefined);
  if (!progress) {
    const input = { data: value, context: run.context };
    const editedScenes = yield runSceneMethods(
      inside.chain.links,
      inside.validator as object,
      input,
    );
    progress = progressOf(inside, editedScenes as EditedScene[], run);
    run.journal.add(written, path, progress);
  }
  const opened = yield* openSite(inside, progress, value, run, path);
  run.journal.add(outline, path, opened);
  return opened.data;
}

/** How far one validator has come with its scenes and hooks, at one place. */
interface Progress {
  readonly editedScenes: EditedScene[];
  readonly hookContext: HookContext;
  readonly hooksRun: Set<HookUse>;
  selector: string | undefined;
  refusals?: readonly Refusal[] | undefined;
}

function progressOf(site: Site, editedScenes: EditedScene[], run: Run): Progress {
  const validator = site.validator ?? run.validator;
  const hookContext = { validator, scene: site.scene, context: run.context, events: new Map() };
  return { editedScenes, hookContext, hooksRun: new Set(), selector: site.chain.selector };
}

export function openTop(site: Site, editedScenes: EditedScene[], run: Run): Steps<Opened> {
  return openSite(site, progressOf(site, editedScenes, run), run.original, run, []);
}

/**
 * Defaults, preprocessors and the hooks before the rules. With a selector these come in rounds, one
 * for each scene, and each goes on from the data as the last one left it.
 */
function* openSite(
  site: Site,
  progress: Progress,
  input: Container,
  run: Run,
  path: Key[],
): Steps<Opened> {
  const { editedScenes, hookContext, hooksRun } = progress;
  const rounds = new Rounds(site, input, run, path);
  let data = input;
  if (progress.selector) run.isReplaying = run.isRevisiting = true;
  for (;;) {
    const { selector } = progress;
    const settled: Settled = site.fixed ?? site.settle(editedScenes, !selector);
    const plan = planOf(site.fixed ? site.nearest : site.outlineOf(settled));
    if (!site.validator) run.plan = plan;
    if (progress.refusals) return { plan, data, refusals: progress.refusals };
    for (const { id, actions } of settled.transforms) run.journal.add(id, path, actions);
    if (!site.fixed && !run.isRulesOnly) data = rounds.next(plan, data, hooksRun.size > 0);

    data = yield* applySweeps(sweepsBefore(plan, run), data, run, path);
    const hooks = settled.hooks.before.filter(({ use }) => hooksRun.size < hooksRun.add(use).size);
    if (hooks.length > 0 && !run.isRulesOnly) {
      // A hook may set a field, which must not change the caller's object.
      data = new Budget(run.limits).copy(shallowCopy(data), path.length) as Container;
      progress.refusals = yield* runHooks(hooks, data, hookContext, site.blueprint, (verdict, at) =>
        run.excuses(verdict, [...path, ...at]),
      );
      if (progress.refusals) return { plan, data, refusals: progress.refusals };
    }
    data = yield* openInside(plan, data, run, path);
    if (!selector) {
      const { after } = settled.hooks;
      return {
        plan,
        data,
        after: after.length > 0 ? { hooks: after, hookContext, site } : undefined,
      };
    }

    const chosen = yield* select(selector, { site, editedScenes, plan }, data, run, path);
    if (!chosen) return { plan, data, isCutShort: true };
    if ('errorTemplate' in chosen) progress.refusals = [chosen];
    else {
      yield runSceneMethods(
        chosen.links,
        hookContext.validator,
        { data, context: run.context },
        editedScenes,
      );
      progress.selector = chosen.selector;
    }
  }
}
