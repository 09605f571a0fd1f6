// The third law: results merge by key, and by the rows' places in the request. Nothing is inferred
// from what a filter returned, so a filter of a list or an object waits until that has been merged.

import { transformsAt } from '../../plan/tree/declaration.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { indexBefore } from '../../run/state/omissions.js';
import { hasMovedRows } from '../../run/transforms/hook-edits.js';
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
import type { StackEntry } from './entry.js';
import {
  finish,
  hasWithheld,
  isWithheld,
  takeWithheld,
  verifyCovered,
  withMembersFinished,
} from './finishing.js';
import {
  childNode,
  enteredNode,
  isExcluded,
  isFiller,
  type Part,
  pickScalar,
  runOf,
} from './part.js';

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

/** A list or an object must still be large enough without what another validator has left out. */
function recount({ one, node, value }: Part, merged: Container, path: Path): void {
  if (!node?.dialect.judgesOutput || countOf(merged) >= countOf(value as Container)) return;
  const run = runOf(one);
  const broken = node.steps.find(
    ({ call, showsValue, test }) =>
      call.rule.counts && !showsValue && test(merged, run, path) !== true,
  );
  if (broken && !run.excuses(false, path)) run.report(broken, false, path, merged);
}

function* mergeMembers(
  parts: readonly Part[],
  path: Path,
  finisher: StackEntry | undefined,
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
    const member = yield* merge(below, [...path, key], finisher);
    if (member !== undefined) setOwn(merged, key, member);
  }
  const result =
    Array.isArray(merged) && inners.some(closesHoles) ? merged.filter(() => true) : merged;
  for (const part of parts) recount(part, result, path);
  return result;
}

const hasLateTransforms = ({ node }: Part): boolean =>
  node !== undefined &&
  (['filters', 'postprocessors', 'casts'] as const).some(
    (kind) => transformsAt(node.outline, kind).length > 0,
  );

/** What the handler gets at a place. `finisher` has transforms waiting for a value around this one. */
export function* merge(all: readonly Part[], path: Path, finisher?: StackEntry): Steps<unknown> {
  let parts = all.every(isFiller) ? all : all.filter((part) => !isFiller(part));
  // The finisher's own transform is still to come, and must not get the result of another's.
  const own = parts.find((part) => part.one === finisher && hasLateTransforms(part));
  if (own && !isContainer(own.seen) && !parts.some(isExcluded)) return own.value;
  const isMergeable = ({ seen, value }: Part): boolean =>
    isContainer(seen) && isPlainContainer(value) && Array.isArray(value) === Array.isArray(seen);
  if (parts.some(isExcluded) || !parts.some(isMergeable)) return pickScalar(parts);
  // A hook has put something else in the place of the list or object.
  const replaced = parts.findLast((part) => part.value !== undefined && !isMergeable(part));
  if (replaced) return replaced.value;

  parts = parts.filter(isMergeable);
  const last = parts.findLast(isWithheld);
  const rest = own && own !== last ? undefined : last && takeWithheld(last);
  const finished: Part[] = [];
  for (const part of parts) finished.push(yield* withMembersFinished(part));
  const mover = finished.findLast(({ one }) => hasMovedRows(one.run, path));
  if (mover) verifyCovered(mover, finished, path);
  const isAlone = finished.length === 1 && !hasWithheld(finished[0] as Part);
  const merged = isAlone
    ? finished[0]?.value
    : yield* mergeMembers(
        mover ? [{ ...mover, seen: mover.value }] : finished,
        path,
        rest ? last?.one : finisher,
      );
  if (!rest || !last) return merged;
  const others = parts.filter((part) => part !== last && !hasLateTransforms(part));
  return yield* finish(last, rest, merged, others, path);
}
