import { mistake } from '../errors/runtime-exception.js';
import { formatPattern } from '../values/path.js';
import { choicesAt, type Plan, planOf } from './plan.js';
import { insideOf, Site } from './site.js';
import { openingSweep, runsUsersCode, type Sweep } from './transforms/sweep.js';
import type { FieldNode } from './tree/field-node.js';
import type { Outline } from './tree/outline.js';

/** What a plan comes to, with every validator that is nested in it at any depth. */
export interface PlanReach {
  readonly plans: readonly Plan[];
  /** A nested validator has hooks, or a scene that depends on the data. */
  readonly hasLiveSite: boolean;
  /** A default, processor or cast is a user's function. */
  readonly hasUsersTransforms: boolean;
  /** The name of a rule that is known to wait. */
  readonly waitsOn: string | undefined;
  /** A rule may look at another field than its own. */
  readonly readsOthers: boolean;
  /** A rule may hand on another value. */
  readonly replaces: boolean;
  /** Leads to the nested validators that have something to do before the rules. */
  readonly opening: Sweep | undefined;
}

const MAX_PLANS = 2000;

/** Its hooks and scene methods make each use of it a matter of its own. */
export function isLive(inside: unknown): inside is Site {
  if (!(inside instanceof Site)) return false;
  const { before = [], after = [] } = inside.fixed?.hooks ?? {};
  return !inside.fixed || before.length + after.length > 0;
}

export const isOnDemand = (inside: unknown): inside is Site =>
  inside instanceof Site && inside.isOnDemand;

/** The plans that are known before any data is seen. */
const plansAt = (nested: Outline): Plan[] =>
  isOnDemand(insideOf(nested)) ? [] : choicesAt(nested).map((choice) => planOf(choice));

const nestedIn = ({ nodes }: Plan): Outline[] =>
  nodes.filter(({ isNested }) => isNested).map(({ outline }) => outline);

function plansFrom(first: readonly Plan[]): Plan[] {
  const plans = new Set(first);
  for (const plan of plans) {
    for (const inner of nestedIn(plan).flatMap(plansAt)) plans.add(inner);
    if (plans.size > MAX_PLANS) {
      mistake('Rule.lazy keeps making new validators. Have it give a class, or one instance.');
    }
  }
  return [...plans];
}

const holds = (plan: Plan, test: (inside: unknown) => boolean): boolean =>
  nestedIn(plan).map(insideOf).some(test);

/** What a scene method will add, or a level that is yet to be made will hold, is not known. */
const mayGainRules = (inside: unknown): boolean =>
  inside instanceof Site && (inside.isOnDemand || !inside.fixed);

const isPerCheck = (inside: unknown): boolean => isLive(inside) || isOnDemand(inside);

/** Whether a nested validator has something to do before the rules, or holds one that passes `test`. */
function opens(nested: Outline, test: (inside: unknown) => boolean): boolean {
  const plans = plansFrom(plansAt(nested));
  return (
    test(insideOf(nested)) || plans.some((plan) => plan.before.length > 0 || holds(plan, test))
  );
}

/** A nested validator's early steps come before any rule, so they would miss what a schema makes. */
function verifyOpenable(node: FieldNode, isUnderSchema: boolean): void {
  const isMade = isUnderSchema || node.replaces;
  if (isMade && node.isNested && opens(node.outline, isLive)) {
    const { sceneRules, contribution } = node.outline;
    mistake(
      `${sceneRules.blueprint.name}: "${formatPattern(contribution.at)}" comes from a schema, too late for what its validator does before the rules. Make the value in a preprocessor.`,
    );
  }
  for (const child of [...node.children.map((one) => one.node), node.each])
    if (child) verifyOpenable(child, isMade);
}

const reaches = new WeakMap<Plan, PlanReach>();

/** This follows lazy validators, which may not exist yet when a route is declared. */
export function reachOf(plan: Plan): PlanReach {
  let reach = reaches.get(plan);
  if (!reach) {
    const plans = plansFrom([plan]);
    const steps = plans.flatMap(({ nodes }) => nodes.flatMap((node) => node.steps));
    for (const { root, hasNested } of plans) if (hasNested) verifyOpenable(root, false);
    reach = {
      plans,
      hasLiveSite: plans.some((one) => holds(one, isPerCheck)),
      hasUsersTransforms: plans
        .flatMap(({ before, after }) => [...before, ...after])
        .some(runsUsersCode),
      waitsOn: steps.find(({ waitsOn }) => waitsOn)?.waitsOn,
      readsOthers: steps.some(({ reads, readsData }) => readsData || reads.length > 0),

      replaces:
        steps.some(({ replaces }) => replaces) || plans.some((one) => holds(one, mayGainRules)),
      opening:
        nestedIn(plan).length > 0
          ? openingSweep(plan.outline, (nested) => opens(nested, isPerCheck))
          : undefined,
    };
    reaches.set(plan, reach);
  }
  return reach;
}

const leading = new WeakMap<FieldNode, boolean>();

/** Whether a node has a schema, or may have one anywhere under it. */
export function leadsToSchema(node: FieldNode): boolean {
  const { replaces, children, each, isNested, outline } = node;
  const leads =
    leading.get(node) ??
    (replaces ||
      [...children.map((child) => child.node), each].some((one) => one && leadsToSchema(one)) ||
      (isNested &&
        (mayGainRules(insideOf(outline)) ||
          plansAt(outline).some((plan) => reachOf(plan).replaces))));
  leading.set(node, leads);
  return leads;
}
