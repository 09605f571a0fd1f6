import { planOf } from '../plan/plan.js';
import { isLive } from '../plan/reach.js';
import type { Site } from '../plan/site.js';
import { changesIn } from '../plan/sweep.js';
import { isPlainObject } from '../values/containers.js';
import type { Inspection } from './inspection.js';

const selfContained = new WeakMap<Site, boolean>();

/** Nothing in it, a user's code included, can look at a field that it does not name. */
function isSelfContained(site: Site): boolean {
  const { named, each } = site.nearest;
  const { nodes, hasNested, before, after } = planOf(site.nearest);
  const steps = nodes.flatMap((node) => node.steps);
  const actions = [...before, ...after].flatMap(changesIn).flatMap(({ actions = [] }) => actions);
  return (
    !(isLive(site) || each || hasNested) &&
    nodes.every(({ knownKeys }) => !knownKeys) &&
    actions.every(({ isUsers }) => !isUsers) &&
    steps.every(({ isSlow, reads }) => !isSlow && reads.every(([key]) => named.has(key as string)))
  );
}

function keepsToItself({ setup: { site } }: Inspection): boolean {
  if (!selfContained.has(site)) selfContained.set(site, isSelfContained(site));
  return selfContained.get(site) === true;
}

/**
 * Whether a validator has nothing to do with the results so far, as one for the path and one for
 * the body mostly have not. Its result is then simply added to them.
 */
export function isIndependent(latest: Inspection, sofar: unknown): boolean {
  if (!latest.previous) return sofar === undefined;
  const { named } = latest.setup.site.nearest;
  const isApart = (keys: Iterable<string>): boolean => ![...keys].some((key) => named.has(key));
  return (
    isPlainObject(sofar) &&
    isApart(Object.keys(sofar)) &&
    keepsToItself(latest) &&
    latest
      .others()
      .every((one) => keepsToItself(one) && isApart(one.setup.site.nearest.named.keys()))
  );
}
