import { mistake } from '../../errors/runtime-exception.js';
import { planOf } from '../../plan/plan.js';
import { innermostOfAll } from '../../plan/site.js';
import { type Sweep, stepsIn } from '../../plan/transforms/sweep.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Outline } from '../../plan/tree/outline.js';
import { Sweeper } from '../../run/transforms/sweeper.js';
import type { Steps } from '../../run/waiting.js';
import { getOwn, isIndex, isPlainContainer } from '../../values/containers.js';
import { formatPattern, type Path } from '../../values/path.js';
import type { StackEntry } from './entry.js';
import { type Part, runOf } from './part.js';
import { hasMovedRows } from './revision.js';
import type { Sharing, Withheld } from './sharing.js';

const sharingOf = ({ stacked }: StackEntry): Sharing | undefined => stacked as Sharing | undefined;

export const hasWithheld = ({ one }: Pick<Part, 'one'>): boolean =>
  Boolean(sharingOf(one)?.withheld.size);

export const isWithheld = ({ one, value }: Part): boolean =>
  sharingOf(one)?.withheld.has(value) === true;

export function takeWithheld({ one, value }: Part): Withheld[] {
  const withheld = sharingOf(one)?.withheld;
  const rest = withheld?.get(value) ?? [];
  withheld?.delete(value);
  return rest;
}

/** The transforms that the last validator with a filter of a list or object has yet to make inside it. */
export interface Waiting {
  readonly sweeps: readonly Sweep[];
  /** The earlier validators that have a filter of the same value, as two scenes of one class do. */
  readonly rivals: readonly StackEntry[];
}

export function waitingBelow({ sweeps, rivals }: Waiting, key: string): Waiting {
  const below = sweeps.flatMap(({ items }) =>
    items.flatMap((item) => {
      if (item.is !== 'descent') return [];
      const named = item.children.find((child) => child.key === key)?.present;
      return (item.namedKeys.has(key) ? named : item.each) ?? [];
    }),
  );
  return { sweeps: below, rivals };
}

/** A transform that is still to come must not be given a rival's result, or a price is multiplied twice. */
export function overrules(waiting: Waiting | undefined, { one }: Part): boolean {
  const isComing = waiting?.sweeps.some(({ items }) => items.some(({ is }) => is === 'step'));
  return isComing === true && waiting?.rivals.includes(one) === true;
}

function* apply(one: StackEntry, { sweep, path, whole }: Withheld, value: unknown): Steps<unknown> {
  return yield* new Sweeper(runOf(one), whole, path.length).sweep(sweep, value, [...path]);
}

/** Filters are not chained: only the last validator's get the value. The others' still get its members. */
export function* withMembersFinished(part: Part): Steps<Part> {
  let { value } = part;
  for (const rest of takeWithheld(part)) {
    const items = rest.sweep.items.filter(({ is }) => is !== 'step');
    value = yield* apply(part.one, { ...rest, sweep: { ...rest.sweep, items } }, value);
  }
  return { ...part, value };
}

const membersOf = (values: readonly unknown[], key?: string): unknown[] =>
  values
    .filter(isPlainContainer)
    .flatMap((value) => (key === undefined ? Object.values(value) : [getOwn(value, key)]))
    .filter((member) => member !== undefined && member !== null);

/**
 * A declared member that is gone from more objects than were dropped whole. This counts, and does
 * not ask which row has become which.
 */
function lostMember(
  node: FieldNode,
  before: readonly unknown[],
  after: readonly unknown[],
): FieldNode | undefined {
  // What an instance of a class holds cannot be seen.
  const isOpaque = (value: unknown): boolean =>
    typeof value === 'object' && value !== null && !isPlainContainer(value);
  if (before.length === 0 || after.some(isOpaque)) return undefined;
  const dropped = Math.max(0, before.length - after.length);
  for (const inner of innermostOfAll(node.outline).map((outline) =>
    node.isNested ? planOf(outline).root : node,
  )) {
    for (const { key, node: child } of inner.children) {
      const [had, has] = [membersOf(before, key), membersOf(after, key)];
      const lost =
        !isIndex(key) && had.length - has.length > dropped ? child : lostMember(child, had, has);
      if (lost) return lost;
    }
    const lost = inner.each && lostMember(inner.each, membersOf(before), membersOf(after));
    if (lost) return lost;
  }
  return undefined;
}

/** Gives a merged value to the filters and casts that have waited for it. */
export function* finish(
  { one }: Part,
  withheld: readonly Withheld[],
  merged: unknown,
  others: readonly Part[],
  path: Path,
): Steps<unknown> {
  const sharing = sharingOf(one) as Sharing;
  sharing.isWithholding = false;
  let value = merged;
  for (const rest of withheld) {
    const before = value;
    value = yield* apply(one, rest, before);
    // A cast to text, as `json` is, holds all of the value.
    const isCast = stepsIn(rest.sweep).some(({ action }) => action?.castName);
    for (const other of isCast && !isPlainContainer(value) ? [] : others) {
      const lost = other.node && lostMember(other.node, [before], [value]);
      if (!lost) continue;
      mistake(
        `${one.setup.blueprint.name}: what a filter, postprocessor or cast makes of "${formatPattern(path)}" lacks "${formatPattern(lost.outline.contribution.at)}", which ${other.one.setup.blueprint.name} delivers. Have it keep the members that it does not know.`,
      );
    }
  }
  sharing.isWithholding = true;
  return value;
}

function covers(mover: Outline | undefined, other: Outline | undefined): boolean {
  if (!other?.isKept) return true;
  return (
    mover?.isKept === true &&
    !other.calls.some(({ rule }) => rule.excludes || rule.nests) &&
    [...other.named].every(([key, child]) => covers(mover.child(key), child)) &&
    covers(mover.each, other.each)
  );
}

/** A hook runs once and before the merge, so rows that it has moved must have all their fields. */
export function verifyCovered(mover: Part, parts: readonly Part[], path: Path): void {
  const other = parts.find(
    ({ one, node }) => !hasMovedRows(one.run, path) && !covers(mover.node?.outline, node?.outline),
  );
  if (!other) return;
  mistake(
    `${mover.one.setup.blueprint.name}: an after hook moves or drops the rows of "${formatPattern(path)}", so they cannot be merged with those that ${other.one.setup.blueprint.name} checks. Do that in a filter.`,
  );
}
