// The third law: results merge by key, and by the rows' places in the request. Nothing is inferred
// from what a filter returned, so a filter of a list or an object waits until that has been merged.

import { childNode, type FieldNode } from '../../plan/tree/field-node.js';
import { indexBefore } from '../../run/state/omissions.js';
import type { Steps } from '../../run/waiting.js';
import {
  type Container,
  countOf,
  getOwn,
  isContainer,
  isPlainContainer,
  keysOf,
  setOwn,
} from '../../values/containers.js';
import { type Path, valueAt } from '../../values/path.js';
import {
  finish,
  hasWithheld,
  isWithheld,
  overrules,
  takeWithheld,
  verifyCovered,
  type Waiting,
  waitingBelow,
  withMembersFinished,
} from './finishing.js';
import { enteredNode, isExcluded, isFiller, type Part, pickScalar, runOf } from './part.js';
import { hasMovedRows } from './revision.js';

const closesHoles = (node: FieldNode | undefined): boolean =>
  node?.each !== undefined && node.dialect.closesHoles;

/** A part's members, by the keys that they had in the request. */
function membersOf({ one, value }: Part, inner: FieldNode | undefined, path: Path): Container {
  const dropped = closesHoles(inner) ? one.run?.omissions?.itemsOf(path) : undefined;
  if (!dropped?.length || !Array.isArray(value)) return value as Container;
  const members: unknown[] = [];
  for (const [at, item] of value.entries()) members[indexBefore(at, dropped)] = item;
  return members;
}

/** A list or an object must still have its size with what other validators have added or left out. */
function recount({ one, node, value }: Part, merged: Container, path: Path): void {
  if (!node?.dialect.judgesOutput || countOf(merged) === countOf(value as Container)) return;
  // A rule for an object passes over the keys that it does not declare, so it is given only their number.
  const counted = Array.isArray(merged) ? merged : Object.values(merged).fill(true);
  const run = runOf(one);
  const broken = node.steps.find(
    ({ call, showsValue, test }) =>
      call.rule.counts && !showsValue && test(counted, run, path) !== true,
  );
  if (broken && one.stack.at(-1)?.dryRun?.has(path) !== false)
    run.report(broken, false, path, merged);
}

function* mergeMembers(
  parts: readonly Part[],
  path: Path,
  waiting: Waiting | undefined,
): Steps<Container> {
  const inners = parts.map((part) => enteredNode(part, path));
  const members = parts.map((part, at) => membersOf(part, inners[at], path));
  const merged: Container = Array.isArray(members[0]) ? [] : {};
  for (const key of new Set(members.flatMap(keysOf))) {
    const below = parts.flatMap(({ one, seen }, at): Part[] => {
      const [inner, value] = [inners[at], getOwn(members[at] as Container, key)];
      const node = inner && childNode(inner, String(key));
      const isKept = !inner || node || value !== undefined;
      return isKept ? [{ one, node, seen: valueAt(seen, [key]), value }] : [];
    });
    const member = yield* merge(
      below,
      [...path, key],
      waiting && waitingBelow(waiting, String(key)),
    );
    if (member !== undefined) setOwn(merged, key, member);
  }
  const result =
    Array.isArray(merged) &&
    parts.some(({ node }, at) => (inners[at] ? closesHoles(inners[at]) : node?.dialect.closesHoles))
      ? merged.filter(() => true)
      : merged;
  for (const part of parts) recount(part, result, path);
  return result;
}

const isMergeable = ({ seen, value }: Part): boolean =>
  isContainer(seen) && isPlainContainer(value) && Array.isArray(value) === Array.isArray(seen);

/** What the handler gets at a place. `waiting` are the transforms that wait for a value around this one. */
export function* merge(all: readonly Part[], path: Path, waiting?: Waiting): Steps<unknown> {
  const parts = all.every(isFiller) ? all : all.filter((part) => !isFiller(part));
  const isOverruled = (part: Part): boolean => overrules(waiting, part) && !isExcluded(part, path);
  if (parts.some((part) => isExcluded(part, path)) || !parts.some(isMergeable))
    return pickScalar(
      parts.filter((part) => !isOverruled(part)),
      path,
    );
  // A hook has put something else in the place of the list or object.
  const replaced = parts.findLast((part) => part.value !== undefined && !isMergeable(part));
  if (replaced) return replaced.value;

  const containers = parts.filter(isMergeable);
  const filtering = containers.filter(isWithheld);
  const last = filtering.findLast((part) => !isOverruled(part));
  const rest = last ? takeWithheld(last) : [];
  const finished: Part[] = [];
  for (const part of containers) finished.push(yield* withMembersFinished(part));
  const mover = finished.findLast(({ one }) => hasMovedRows(one.run, path));
  if (mover) verifyCovered(mover, finished, path);
  const rivals = filtering.filter((part) => part !== last).map(({ one }) => one);
  const inside =
    last && !waiting?.sweeps.length ? { sweeps: rest.map(({ sweep }) => sweep), rivals } : waiting;
  const isAlone = finished.length === 1 && !hasWithheld(finished[0] as Part);
  const merged = isAlone
    ? finished[0]?.value
    : yield* mergeMembers(mover ? [{ ...mover, seen: mover.value }] : finished, path, inside);
  if (!last) return merged;
  return yield* finish(
    last,
    rest,
    merged,
    containers.filter((part) => !filtering.includes(part)),
    path,
  );
}
