import { mistake } from '../errors/runtime-exception.js';
import { refuseToWait } from '../errors/waiting.js';
import { Budget, Stop } from '../language/limits.js';
import type { SceneDraft } from '../language/scene-draft.js';
import type { Outline } from '../plan/outline.js';
import { type Plan, planOf } from '../plan/plan.js';
import { isLive, reachOf } from '../plan/reach.js';
import { draftsOf } from '../plan/scene-chain.js';
import type { Settled } from '../plan/scope.js';
import { Fork, insideOf, type Site } from '../plan/site.js';
import { changesIn } from '../plan/sweep.js';
import { callMethod } from '../values/callables.js';
import { type Container, type Key, shallowCopy } from '../values/containers.js';
import { isSame } from '../values/sameness.js';
import { runHooks } from './hook-runs.js';
import type { Opened } from './opened.js';
import type { Run } from './run.js';
import { readChoice } from './selector.js';
import { applySweeps } from './sweeper.js';
import { tryPlan } from './trial.js';
import type { Steps } from './waiting.js';

function* openInside(plan: Plan, data: Container, run: Run, path: Key[]): Steps<Container> {
  const { opening, waitsOn } = reachOf(plan);
  if (waitsOn && !run.mayWait) refuseToWait(`The rule "${waitsOn}"`);
  if (!opening) return data;
  const open = (outline: Outline, value: Container, at: Key[]) =>
    openNested(outline, value, run, at);
  return yield* applySweeps([opening], data, run, path, { open });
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
    // A default or a preprocessor may make a tag of it. The branch then starts from that tag alone.
    run.isReplaying = true;
    const tagged = inside.withTagOf(yield* openPlan(planOf(branch), value, run, path), value);
    const late = inside.pick(tagged);
    return late === branch ? tagged : yield* openPlan(planOf(late), tagged, run, path);
  }
  if (!isLive(inside)) return yield* openPlan(planOf((inside as Site).nearest), value, run, path);
  const known = run.journal.find(inside, path);
  const done = (known?.result as Opened | undefined)?.data;
  if (done && isSame(run.isRulesOnly ? done : known?.value, value)) return done;
  const input = { data: value, context: run.context };
  const drafts = (yield draftsOf(
    inside.chain.links,
    inside.owner as object,
    input,
  )) as SceneDraft[];
  const opened = yield* openSite(inside, drafts, value, run, path);
  run.journal.add(inside, path, value).result = opened;
  return opened.data;
}

function refuseReplacement(applied: readonly Plan[], plan: Plan, { blueprint }: Site): void {
  if (applied.length === 0) return;
  const ids = new Set(plan.before.flatMap(changesIn).map(({ id }) => id));
  const lost = applied
    .flatMap(({ before }) => before.flatMap(changesIn))
    .find(({ id }) => !ids.has(id));
  if (lost) {
    mistake(
      `${blueprint.name}: a selected scene replaces the ${lost.kind} of "${lost.field}", which a hook has already seen.`,
    );
  }
}

/**
 * Defaults, preprocessors and the hooks before the rules. With a selector these come in rounds,
 * each from the data as it came, or as the last hook left it, so that a later scene can replace them.
 */
export function* openSite(
  site: Site,
  drafts: SceneDraft[],
  input: Container,
  run: Run,
  path: Key[],
): Steps<Opened> {
  const owner = site.owner ?? run.owner;
  const occasion = { owner, scene: site.scene, context: run.context, events: new Map() };
  const hooksRun = new Set<unknown>();
  let { selector } = site.chain;
  let start = { data: input, applied: selector ? 0 : undefined, plans: [] as Plan[] };
  if (selector) run.isReplaying = true;
  for (;;) {
    const settled: Settled = site.fixed ?? site.settle(drafts, !selector);
    const plan = planOf(site.fixed ? site.nearest : site.outlineOf(settled));
    if (path.length === 0 && !site.owner) run.plan = plan;
    for (const { id, actions } of settled.changes)
      run.journal.add(id, path, undefined).result = actions;
    refuseReplacement(start.plans, plan, site);
    let data = yield* applySweeps(sweepsBefore(plan, run), start.data, run, path, {
      applied: start.applied,
    });

    const hooks = settled.hooks.before.filter(({ use }) => hooksRun.size < hooksRun.add(use).size);
    if (hooks.length > 0 && !run.isRulesOnly) {
      // A hook may set a field, which must not change the caller's object.
      data = new Budget(run.limits).copy(shallowCopy(data), path.length) as Container;
      const refusal = yield* runHooks(hooks, data, occasion, site.blueprint, (verdict, at) =>
        run.excuses(verdict, [...path, ...at]),
      );
      if (refusal) return { plan, data, refusal };
      if (selector) start = { data, applied: run.journal.length, plans: [plan] };
    }
    data = yield* openInside(plan, data, run, path);
    if (!selector) {
      const { after } = settled.hooks;
      return { plan, data, after: after.length > 0 ? { hooks: after, occasion, site } : undefined };
    }

    const checked = yield* tryPlan(plan, data, run, path);
    if (checked === undefined) return { plan, data, isCutShort: true };
    const choice = yield callMethod(owner, selector, [checked]);
    const chosen = readChoice(choice, selector, { site, drafts, plan, checked });
    if ('reporter' in chosen) return { plan, data, refusal: chosen };
    yield draftsOf(chosen.links, owner, { data, context: run.context }, drafts);
    selector = chosen.selector;
  }
}
