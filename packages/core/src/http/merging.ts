import { changesAt } from '../plan/declaration.js';
import type { Outline } from '../plan/outline.js';
import { innermost } from '../plan/site.js';
import { hasBuiltIn } from '../rules/built-in.js';
import { exactNumber, truthOf } from '../rules/scalars.js';
import {
  type Container,
  getOwn,
  isContainer,
  isPlainContainer,
  isPlainObject,
  keysOf,
  setOwn,
} from '../values/containers.js';
import { isSame } from '../values/sameness.js';
import { isWhiteSpace } from '../values/text.js';
import { fieldsOf, rowsWithFields } from './array-body.js';
import { gapsIn, spreadOut } from './dropped-rows.js';
import type { Inspection } from './inspection.js';
import { areRowsMoved, verifyMovedRows } from './moved-rows.js';
import { isSameOrigin } from './precedent.js';
import { areApart, deliversSent } from './supplier.js';

const at = (value: unknown, key: string | number): unknown =>
  isContainer(value) ? getOwn(value, key) : undefined;

/** One place in the results of two validators. `seen` is what the earlier one's rules judged there. */
interface Pair {
  readonly earlier: unknown;
  readonly later: unknown;
  readonly seen: unknown;
  /** What the later one's rules judged, and its outline. */
  readonly judged: unknown;
  readonly outline: Outline | undefined;
  /** Those of the earlier validators. */
  readonly outlines: readonly Outline[];
}

/** Its scene has only single items, so its list ends at the last of them. */
const picksItems = (outline: Outline | undefined): boolean =>
  outline?.isBranch === true && outline.isKept && !outline.each?.isKept;

/** What a blank can come out as. */
const isVoid = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === 'string' && isWhiteSpace(value));

/** Each makes of a blank what meets its own rules. If they differ, only no value meets them all. */
function disagreeOnBlank({ earlier, later, seen, judged, outline, outlines }: Pair): boolean {
  const isChecked = outline?.isChecked === true && outlines.some((one) => one.isChecked);
  const isBlank = typeof judged === 'string' && judged === seen && isWhiteSpace(judged);
  return isChecked && isBlank && earlier !== later && isVoid(earlier) && isVoid(later);
}

/** A later validator that leaves a value alone does not undo an earlier one's filter or cast. */
function keepsEarlier({ earlier, later, seen, outline }: Pair): boolean {
  const needsText = typeof earlier !== 'string' && hasBuiltIn(outline?.calls ?? [], 'string');
  if (earlier === undefined || needsText) return false;
  if (isSame(later, seen)) return true;
  // Reading text as the number or boolean that it stands for is no change.
  const isRead = later === exactNumber(seen) || later === truthOf(seen);
  if (!isRead || isSame(earlier, seen)) return false;
  return !outline || changesAt(outline, 'casts').every(({ isImplied }) => isImplied);
}

/** It only holds the place of a list's item that was no container, and that has no rules of its own. */
function isFiller(
  output: unknown,
  judged: unknown,
  outlines: readonly (Outline | undefined)[],
): boolean {
  const isEmpty = isPlainContainer(output) && keysOf(output).length === 0;
  return (
    isEmpty &&
    judged !== undefined &&
    !isContainer(judged) &&
    !outlines.some((one) => one?.isChecked)
  );
}

function mergePair(pair: Pair): unknown {
  const { earlier, later, seen, judged, outline, outlines } = pair;
  if (disagreeOnBlank(pair)) return undefined;
  // A preprocessor has removed it.
  if (later === undefined)
    return outline?.isKept && seen !== undefined && judged === undefined ? undefined : earlier;
  if (earlier !== undefined && isFiller(later, judged, [outline])) return earlier;
  if (isFiller(earlier, seen, outlines)) return later;
  const [first, second] = [earlier, later].map((one) =>
    Array.isArray(one) ? spreadOut(one) : one,
  );
  if (outline && Array.isArray(first) && Array.isArray(second)) {
    const isLater = areRowsMoved(second, judged, [outline]);
    if (isLater || areRowsMoved(first, seen, outlines)) {
      verifyMovedRows(isLater ? [outline] : outlines, isLater ? outlines : [outline]);
      return isLater ? later : earlier;
    }
  }
  const areLists =
    Array.isArray(first) &&
    Array.isArray(second) &&
    (first.length === second.length || [outline, ...outlines].some(picksItems));
  if (!areLists && !(isPlainObject(earlier) && isPlainObject(later)))
    return keepsEarlier(pair) ? earlier : later;
  const inner = outline && innermost(outline, judged);
  const inners = outlines.map((one) => innermost(one, seen));
  const merged: Container = areLists ? [] : {};
  const gaps = [earlier, later].flatMap((one) => gapsIn.get(one as object) ?? []);
  const dropped = new Set(
    gaps.flatMap(({ keys, spared }) => [...keys].filter((key) => !spared.has(key))),
  );
  for (const key of new Set([...keysOf(first as Container), ...keysOf(second as Container)])) {
    if (dropped.has(String(key))) continue;
    const item = mergePair({
      earlier: at(first, key),
      later: at(second, key),
      seen: at(seen, key),
      judged: at(judged, key),
      outline: inner?.child(String(key)),
      outlines: inners.flatMap((one) => one.child(String(key)) ?? []),
    });
    if (item !== undefined) setOwn(merged, key, item);
  }
  if (gaps.length === 0) return merged;
  const areClosed = gaps.some((one) => one.areClosed);
  const lacked = gaps
    .flatMap(({ keys }) => [...keys])
    .filter((key) => getOwn(merged, key) === undefined);
  const spared = new Set(lacked.filter((key) => !dropped.has(key)));
  const result = areClosed && Array.isArray(merged) ? merged.filter(() => true) : merged;
  gapsIn.set(result, { keys: new Set(lacked), spared, areClosed });
  return result;
}

/** The results so far with the latest validator's. Where both have changed a value, the later wins. */
export function merge(sofar: unknown, latest: Inspection): unknown {
  const { output, checked } = latest;
  if (!isPlainContainer(sofar) || !isPlainContainer(output)) return output;
  const earlier = latest.others().filter((one) => one.output !== undefined);
  const [fields, seen, judged] = [{ ...fieldsOf(output) }, {}, { ...fieldsOf(checked) }];
  const before = fieldsOf(sofar);
  // A parameter with a source of its own never takes the place of a field of the same name.
  const yielding = latest.mayDiffer ? fields : before;
  for (const key of Object.keys(yielding)) {
    const shared = earlier.filter((one) => !one.mayDiffer && one.checks(key));
    const rivals = latest.mayDiffer ? shared : shared.length > 0 ? [] : earlier;
    if (rivals.some((one) => areApart(one, latest, key))) Reflect.deleteProperty(yielding, key);
  }
  const isShared = (key: string): boolean => earlier.some((one) => one.checks(key));
  for (const key of new Set([...Object.keys(before), ...Object.keys(fields).filter(isShared)])) {
    const peers = earlier.filter((one) => !areApart(one, latest, key));
    const last = peers.findLast((one) => one.checks(key));
    const [first, second] = [last?.readRequest().layerOf(key), latest.readRequest().layerOf(key)];
    // A default does not take the place of what was sent to another source.
    if (!second && peers.some((one) => deliversSent(one, key))) Reflect.deleteProperty(fields, key);
    if (last && isSameOrigin(key, first, second)) setOwn(seen, key, at(last.checked, key));
  }
  const outlines = earlier.map((one) => one.top);
  const top = Array.isArray(output) ? undefined : latest.top;
  const merged = mergePair({
    earlier: before,
    later: fields,
    seen,
    judged,
    outline: top,
    outlines,
  }) as object;
  if (!Array.isArray(output)) return Array.isArray(sofar) ? rowsWithFields(sofar, merged) : merged;
  const rows = earlier.map((one) => one.checked).findLast(Array.isArray);
  const pair = {
    earlier: sofar,
    later: output,
    seen: rows,
    judged: checked,
    outline: latest.top,
    outlines,
  };
  return rowsWithFields((Array.isArray(sofar) ? mergePair(pair) : output) as unknown[], merged);
}
