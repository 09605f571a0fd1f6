import type { SceneDraft } from '../language/scene-builder.js';
import { type CastPass, planCasts } from '../processing/casts.js';
import { type HookPlan, planHooks } from '../processing/hooks.js';
import { type Processor, planProcessors } from '../processing/processors.js';
import { Walk } from '../run/walk.js';
import type { Blueprint } from './blueprint.js';
import { chainOf } from './scene-chain.js';
import { selectEntries } from './selection.js';
import { shapes } from './shape-cache.js';
import { type Entry, StepCompiler } from './step.js';
import { buildTree } from './tree.js';

/** The part of a plan that depends only on fields and rules. */
interface RulePlan {
  readonly entries: readonly Entry[];
  readonly compiler: StepCompiler;
  readonly walk: Walk;
  /** The casts that are not part of the walk. */
  readonly casts: readonly CastPass[];
}

/** All that a check of one scene does. Immutable, and shared between requests. */
export interface Plan extends RulePlan {
  readonly preprocessors: readonly Processor[];
  readonly hooks: HookPlan;
  readonly postprocessors: readonly Processor[];
  /** The check is one walk and nothing else. */
  readonly isDirect: boolean;
}

function planRules(
  blueprint: Blueprint,
  drafts: readonly SceneDraft[],
  isFinal: boolean,
  castsLate: boolean,
): RulePlan {
  const entries = selectEntries(blueprint, drafts);
  const compiler = new StepCompiler(blueprint, entries);
  const { inWalk, afterwards } = planCasts(blueprint, entries, castsLate);
  const rejectsUnknown = blueprint.rejectsUnknown && isFinal;
  const root = buildTree(entries, { compiler, rejectsUnknown, casts: inWalk });
  return { entries, compiler, walk: new Walk(root), casts: afterwards };
}

function complete(blueprint: Blueprint, drafts: readonly SceneDraft[], rules: RulePlan): Plan {
  const preprocessors = planProcessors(blueprint, drafts, rules.entries, [
    'defaults',
    'preprocessors',
  ]);
  const postprocessors = planProcessors(blueprint, drafts, rules.entries, [
    'filters',
    'postprocessors',
  ]);
  const hooks = planHooks(blueprint, drafts);
  const extras = [preprocessors, postprocessors, hooks.before, hooks.after, rules.casts];
  const isDirect = !rules.compiler.hasSlowRules && extras.every((list) => list.length === 0);
  return { ...rules, preprocessors, hooks, postprocessors, isDirect };
}

/** `isFinal` is false while a selector method has yet to add fields. */
export function planOf(
  blueprint: Blueprint,
  drafts: readonly SceneDraft[],
  isFinal: boolean,
): Plan {
  const { events, filters, postprocessors } = blueprint.fields;
  let shape = shapes().identity(blueprint).token(isFinal);
  let hasOwnSteps = false;
  for (const draft of drafts) {
    shape = shape.content(draft.edits);
    hasOwnSteps ||= Boolean(draft.hooks || draft.processors) || draft.eventsFirst !== undefined;
  }
  // Casts come last, so they can join the walk only if nothing looks at its output.
  const castsLate = hasOwnSteps || !isFinal || Boolean(events || filters || postprocessors);
  const rules = () => planRules(blueprint, drafts, isFinal, castsLate);
  // A scene method's closures are new on each check, so they stay out of the cache.
  if (hasOwnSteps) return complete(blueprint, drafts, shape.token('rules').entry(rules));
  return shape.token('plan').entry(() => complete(blueprint, drafts, rules()));
}

/** The plan of a scene that has no scene method and no selector. */
export function fixedPlan(blueprint: Blueprint, scene: string | undefined): Plan | undefined {
  const known = scene === undefined ? blueprint.wholePlan : blueprint.scenePlans.get(scene);
  return known ?? buildFixedPlan(blueprint, scene);
}

function buildFixedPlan(blueprint: Blueprint, scene: string | undefined): Plan | undefined {
  const { links, isFixed } = chainOf(blueprint, scene);
  if (!isFixed) return undefined;
  const plan = planOf(
    blueprint,
    links.map(({ draft }) => draft),
    true,
  );
  if (scene === undefined) blueprint.wholePlan = plan;
  else blueprint.scenePlans.set(scene, plan);
  return plan;
}

/**
 * Finds every mistake that can be found without data. For a scene that depends on the data, the
 * result is the plan of all the rules.
 */
export function nearestPlan(blueprint: Blueprint, scene: string | undefined): Plan {
  const plan = fixedPlan(blueprint, scene);
  if (plan) return plan;
  const fixed = chainOf(blueprint, scene).links.filter(({ method }) => !method);
  planOf(
    blueprint,
    fixed.map(({ draft }) => draft),
    false,
  );
  return fixedPlan(blueprint, undefined) as Plan;
}
