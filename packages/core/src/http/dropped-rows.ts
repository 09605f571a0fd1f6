import type { Outline } from '../plan/outline.js';
import { innermost } from '../plan/site.js';
import { walkSettled } from '../run/pipeline.js';
import { Run } from '../run/run.js';
import type { Steps } from '../run/waiting.js';
import {
  type Container,
  getOwn,
  isPlainContainer,
  type Key,
  keysOf,
} from '../values/containers.js';
import type { Inspection } from './inspection.js';

/** The items that a result lacks, by their keys in the data that was judged. */
export interface Gaps {
  readonly keys: ReadonlySet<string>;
  /** Those of them that a scene leaves out, and that another validator may still deliver. */
  readonly spared: ReadonlySet<string>;
  /** The items after a gap have moved up. */
  readonly areClosed: boolean;
}

/** By the list or record in a result, so that they stay known through any number of merges. */
export const gapsIn = new WeakMap<object, Gaps>();

/** A list with each item at the index that it was judged at. */
export function spreadOut(list: readonly unknown[]): unknown[] {
  const gaps = gapsIn.get(list);
  const spread = list.slice();
  if (!gaps) return spread;
  if (gaps.areClosed) spread.length = 0;
  for (let next = 0; gaps.areClosed && next < list.length; )
    spread.push(gaps.keys.has(String(spread.length)) ? undefined : list[next++]);
  for (const key of gaps.keys) spread.length = Math.max(spread.length, Number(key) + 1);
  return spread;
}

/** An entry of a record counts only if it is a row: a single value is a field like any other. */
const lackedKeys = (judged: Container, output: Container): Key[] =>
  keysOf(judged).filter(
    (key) =>
      getOwn(output, key) === undefined &&
      (Array.isArray(judged) || isPlainContainer(getOwn(judged, key))),
  );

/** What its rules hand on. Their verdicts are in the journal, so none of a user's code runs. */
export function* walkAgain(inspection: Inspection, sawItems?: Run['sawItems']): Steps<Container> {
  const { plan, setup, checked } = inspection;
  const run = new Run(plan, setup.view.owner, checked as Container, inspection, true);
  run.resume(inspection.run);
  run.origins = inspection.run?.origins?.copy();
  run.sawItems = sawItems;
  return ((yield* walkSettled({ plan }, run, () => undefined)) ?? {}) as Container;
}

function* traceGaps(inspection: Inspection): Steps<Map<string, Gaps>> {
  const found = new Map<string, Gaps>();
  yield* walkAgain(inspection, (path, source, output, { dialect, namedKeys, children }) => {
    const keys = new Set(lackedKeys(source, output).map(String));
    const isLeftOut = (key: string): boolean =>
      namedKeys.has(key) && !children.some((child) => child.key === key);
    const spared = new Set([...keys].filter(isLeftOut));
    const areClosed = dialect.closesHoles && Array.isArray(source);
    if (keys.size > 0) found.set(JSON.stringify(path.map(String)), { keys, spared, areClosed });
  });
  return found;
}

function hasGaps(output: unknown, judged: unknown, outline: Outline | undefined): boolean {
  if (!isPlainContainer(output) || !isPlainContainer(judged)) return false;
  const inner = outline && innermost(outline, judged);
  return (
    (Boolean(Array.isArray(judged) || inner?.each) && lackedKeys(judged, output).length > 0) ||
    keysOf(output).some((key) =>
      hasGaps(getOwn(output, key), getOwn(judged, key), inner?.child(String(key))),
    )
  );
}

function mark(output: unknown, judged: unknown, path: string[], found: Map<string, Gaps>): void {
  if (!isPlainContainer(output) || !isPlainContainer(judged)) return;
  const gaps = found.get(JSON.stringify(path));
  if (gaps) gapsIn.set(output, gaps);
  const items = Array.isArray(output) ? spreadOut(output) : output;
  // A filter has made another list of it, whose items cannot be traced.
  if (Array.isArray(items) && items.length !== keysOf(judged).length) gapsIn.delete(output);
  for (const key of keysOf(items))
    mark(getOwn(items, key), getOwn(judged, key), [...path, String(key)], found);
}

/** Works out which items a validator has dropped. Only a route that merges results pays for it. */
export function* noteGaps(inspection: Inspection): Steps<void> {
  const { output, checked, plan } = inspection;
  if (hasGaps(output, checked, plan.outline))
    mark(output, checked, [], yield* traceGaps(inspection));
}
