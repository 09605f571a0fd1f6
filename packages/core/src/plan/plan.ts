import { parts } from '../errors/left-out.js';
import { mistake } from '../errors/runtime-exception.js';
import type { Limits } from '../language/limits.js';
import { overlaps } from '../values/path.js';
import type { SceneRules } from './scenes/scene-rules.js';
import { Fork, insideOf, type Site, siteOf } from './site.js';
import { refillSweep, type Sweep, sweepFor } from './transforms/sweep.js';
import type { FieldNode } from './tree/field-node.js';
import type { Outline } from './tree/outline.js';
import { buildNode } from './tree/tree.js';

/** All that a check does for one validator, at one site. Immutable, and shared between requests. */
export interface Plan {
  readonly outline: Outline;
  readonly root: FieldNode;
  /** Defaults, then preprocessors. */
  readonly before: readonly Sweep[];
  /** Filters, then postprocessors, then the casts that are not part of the walk. */
  readonly after: readonly Sweep[];
  /** Every node but those of nested validators. */
  readonly nodes: readonly FieldNode[];
  readonly hasNested: boolean;
  readonly limits: Limits;
}

function nodesOf(node: FieldNode, nodes: FieldNode[] = []): FieldNode[] {
  nodes.push(node);
  for (const child of node.children) nodesOf(child.node, nodes);
  return node.each ? nodesOf(node.each, nodes) : nodes;
}

/** One built-in cast on a field that has no children needs no sweep of its own. */
function fitsInWalk({ outline, items }: Sweep): boolean {
  return items.every((item) => {
    if (item.is === 'step') {
      const isLeaf = !outline.isBranch && outline.nestings.length === 0;
      // The cast of a list or an object may have to wait for another validator's members.
      const isScalars = !item.action?.isUsers && !item.action?.takesContainer;
      return isLeaf && outline.isChecked && items.length === 1 && isScalars;
    }
    if (item.is !== 'descent' || (item.each && !(outline.each && fitsInWalk(item.each))))
      return false;
    return item.children.every(
      ({ key, present }) => outline.named.has(key) && present && fitsInWalk(present),
    );
  });
}

/** Tells whether a rule may look at a place: one that it names, or any undeclared one. */
function readerOf(nodes: readonly FieldNode[]): (place: Outline) => boolean {
  return ({ contribution }) =>
    nodes.some(({ steps }) =>
      steps.some(
        ({ reads, readsData }) =>
          (readsData && contribution.entries.length === 0) ||
          reads.some((read) => overlaps(read, contribution.at)),
      ),
    );
}

/** Where each validator's own fields are named from. */
const homes = new WeakMap<SceneRules, Outline>();

function build(outline: Outline): Plan {
  for (const { sceneRules } of outline.contributions)
    if (!homes.has(sceneRules)) homes.set(sceneRules, outline);
  const sweeps = (...kinds: Parameters<typeof sweepFor>[1][]): Sweep[] =>
    kinds.map((kind) => sweepFor(outline, kind)).filter((sweep) => sweep !== undefined);
  const [late, casts] = [sweeps('filters', 'postprocessors'), sweeps('casts')];
  const isUnseen = late.length === 0 && !outline.contributions.at(-1)?.sceneRules.showsOutput;
  const castsInWalk = isUnseen && casts.length > 0 && casts.every(fitsInWalk);
  const root = buildNode(outline, {
    homes: (sceneRules) => homes.get(sceneRules) as Outline,
    castsInWalk,
  });
  const after = castsInWalk ? [] : [...late, ...casts];
  const nodes = nodesOf(root);
  for (const node of nodes) parts.verifyDefaults?.(node);
  const isRead = readerOf(nodes);
  const hasNested = nodes.some(({ isNested }) => isNested);
  const { limits } = outline.sceneRules.blueprint.settings;
  return {
    outline,
    root,
    before: [
      sweepFor(outline, 'defaults', isRead),
      sweepFor(outline, 'preprocessors', isRead),
      refillSweep(outline),
    ].filter((sweep) => sweep !== undefined),
    after,
    nodes,
    hasNested,
    limits,
  };
}

/** The outlines that can be entered where validators are nested. */
export function choicesAt(outline: Outline): Outline[] {
  const inside = insideOf(outline);
  return inside instanceof Fork
    ? [...inside.branches.values(), inside.otherwise]
    : [inside.nearest];
}

export function isLazy({ nestings: [first] }: Outline): boolean {
  return first !== undefined && 'rule' in first && first.rule.nests === 'lazily';
}

const plans = new WeakMap<Outline, Plan>();
/** Nobody nests validators this deep but by a circle. */
const MAX_NESTED = 48;

/** Builds the plans of nested validators too, so that their mistakes show at once. */
export function planOf(outline: Outline, depth = 0): Plan {
  let plan = plans.get(outline);
  if (plan) return plan;
  if (depth > MAX_NESTED) {
    const { name } = outline.sceneRules.blueprint;
    mistake(
      `${name} holds itself. Write Rule.lazy(() => ${name}) there, so that the data says how deep it goes.`,
    );
  }
  plan = build(outline);
  for (const { outline: place, isNested } of plan.nodes) {
    if (isNested && !isLazy(place))
      for (const choice of choicesAt(place)) planOf(choice, depth + 1);
  }
  for (const { alternatives } of plan.nodes.flatMap(({ steps }) => steps))
    for (const one of alternatives) if (one.nestings.length > 0) planOf(one, depth + 1);
  plans.set(outline, plan);
  return plan;
}

/**
 * Finds every mistake that can be found without data. For a scene that depends on the data, the
 * result is the plan of all the rules.
 */
export function nearestPlan(site: Site): Plan {
  const { blueprint } = site;
  // A definition is checked whole, as the compiler checks it, whichever scene is asked for.
  const scenes = blueprint.fields.defined
    ? [undefined, ...Object.keys(blueprint.fields.scenes ?? {})]
    : [];
  blueprint.once(nearestPlan, () => scenes.map((scene) => planFor(siteOf(blueprint, scene))));
  return planFor(site);
}

function planFor(site: Site): Plan {
  if (!site.fixed) {
    const written = site.chain.links.filter(({ method }) => !method).map(({ edited }) => edited);
    planOf(site.outlineOf(site.settle(written, false)));
  }
  return planOf(site.nearest);
}
