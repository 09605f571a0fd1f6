import { mistake } from '../errors/runtime-exception.js';
import { formatPattern } from '../values/path.js';
import type { FieldNode } from './field-node.js';
import type { Outline } from './outline.js';
import { choicesAt, type Plan, planOf } from './plan.js';
import { insideOf, Site } from './site.js';
import { openingSweep, type Sweep } from './sweep.js';

/** What a plan comes to, with every validator that is nested in it at any depth. */
export interface Reach {
  readonly plans: readonly Plan[];
  /** A nested validator has hooks, or a scene that depends on the data. */
  readonly hasLiveSite: boolean;
  /** The name of a rule that is known to wait. */
  readonly waitsOn: string | undefined;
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

const nestedIn = ({ nodes }: Plan): Outline[] =>
  nodes.filter(({ isNested }) => isNested).map(({ outline }) => outline);

function plansFrom(first: readonly Plan[]): Plan[] {
  const plans = new Set(first);
  for (const plan of plans) {
    for (const choice of nestedIn(plan).flatMap(choicesAt)) plans.add(planOf(choice));
    if (plans.size > MAX_PLANS) {
      mistake('Rule.lazy keeps making new validators. Have it give a class, or one instance.');
    }
  }
  return [...plans];
}

const hasLiveSite = (plan: Plan): boolean => nestedIn(plan).map(insideOf).some(isLive);

function opens(nested: Outline): boolean {
  const plans = plansFrom(choicesAt(nested).map((choice) => planOf(choice)));
  return (
    isLive(insideOf(nested)) || plans.some((plan) => plan.before.length > 0 || hasLiveSite(plan))
  );
}

/** A nested validator's early steps come before any rule, so they would miss what a schema makes. */
function verifyOpenable(node: FieldNode, isUnderSchema: boolean): void {
  const isMade = isUnderSchema || node.replaces;
  if (isMade && node.isNested && opens(node.outline)) {
    const { scope, cursor } = node.outline;
    mistake(
      `${scope.blueprint.name}: "${formatPattern(cursor.at)}" comes from a schema, too late for the defaults, preprocessors, hooks or scene method of its validator. Make the value in a preprocessor.`,
    );
  }
  for (const child of [...node.children.map((one) => one.node), node.each])
    if (child) verifyOpenable(child, isMade);
}

const reaches = new WeakMap<Plan, Reach>();

/** This follows lazy validators, which may not exist yet when a route is declared. */
export function reachOf(plan: Plan): Reach {
  let reach = reaches.get(plan);
  if (!reach) {
    const plans = plansFrom([plan]);
    const steps = plans.flatMap(({ nodes }) => nodes.flatMap((node) => node.steps));
    for (const { root } of plans) verifyOpenable(root, false);
    reach = {
      plans,
      hasLiveSite: plans.some(hasLiveSite),
      waitsOn: steps.find(({ waitsOn }) => waitsOn)?.waitsOn,
      replaces: steps.some(({ replaces }) => replaces),
      opening: nestedIn(plan).length > 0 ? openingSweep(plan.outline, opens) : undefined,
    };
    reaches.set(plan, reach);
  }
  return reach;
}
