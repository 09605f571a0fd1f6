// A further validator of the route may have an output made again. After hooks and filters are not to
// run twice for that, so what they did is kept, and then done to the new output too.

import { mistake } from '../../errors/runtime-exception.js';
import type { Action } from '../../processing/action.js';
import type { Journal } from '../../run/journal.js';
import type { Closing } from '../../run/opened.js';
import type { RevisedRun, Revision } from '../../run/options.js';
import type { Run } from '../../run/run.js';
import type { Steps } from '../../run/waiting.js';
import { isThenable } from '../../values/callables.js';
import { copyData } from '../../values/clone.js';
import {
  type Container,
  countOf,
  getOwn,
  isPlainContainer,
  keysOf,
} from '../../values/containers.js';
import { areAlike, withEdits } from '../../values/edits.js';
import { type Path, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';

interface Edits {
  readonly before: Container;
  readonly after: Container;
  /** The latest output that has been judged again. */
  judged?: unknown;
}

interface Applied {
  readonly value: unknown;
  readonly result: unknown;
}

const MOVED = Symbol('moved');

const asPattern = (path: Path): Path => path.map((key) => (typeof key === 'number' ? '*' : key));

/** Whether a value is an earlier one, with at most some members added to its objects. */
function keepsAll(value: unknown, earlier: unknown): boolean {
  if (!areAlike(value, earlier)) return isSame(value, earlier);
  return keysOf(earlier as Container).every((key) =>
    keepsAll(valueAt(value, [key]), valueAt(earlier, [key])),
  );
}

/** Whether another validator has changed what a hook has edited. A row counts as one value. */
function collides(fresh: unknown, before: unknown, after: unknown): boolean {
  if (isSame(before, after) || keepsAll(fresh, before)) return false;
  if (!areAlike(before, after) || !areAlike(before, fresh))
    return after !== undefined && fresh !== undefined;
  return keysOf(before as Container).some((key) => {
    const [now, old, edited] = [fresh, before, after].map((one) => valueAt(one, [key]));
    return Array.isArray(before)
      ? !isSame(old, edited) && !keepsAll(now, old)
      : collides(now, old, edited);
  });
}

function noteMovedRows(
  journal: Journal,
  path: Path,
  before: unknown,
  after: unknown,
  copies: Map<unknown, unknown>,
): void {
  if (!isPlainContainer(before) || !isPlainContainer(after)) return;
  // A row that has been built anew can be placed only if it still has all that was there.
  const isMoved = (row: unknown, at: number): boolean =>
    copies.has(row)
      ? copies.get(row) !== getOwn(before, at)
      : isPlainContainer(row) && !keepsAll(row, getOwn(before, at));
  if (Array.isArray(after) && (after.length !== countOf(before) || after.some(isMoved)))
    journal.add(MOVED, asPattern(path), true);
  else
    for (const key of keysOf(after)) {
      const member = getOwn(after, key);
      if (typeof member === 'object')
        noteMovedRows(journal, [...path, key], getOwn(before, key), member, copies);
    }
}

/** Whether an after hook has sorted, added or dropped items of the list at a path. */
export const hasMovedRows = (run: Run | undefined, path: Path): boolean =>
  run?.recall(MOVED, asPattern(path)) === true;

const keyOf = ({ plan }: Closing): string =>
  `edits ${plan.outline.contributions.at(-1)?.sceneRules.id}`;

function* keepingEdits<T>(closing: Closing, journal: Journal, hooks: Steps<T>): Steps<T> {
  const { output, path } = closing;
  const copies = new Map<unknown, unknown>();
  const before = copyData(output, copies);
  const result = yield* hooks;
  journal.add(keyOf(closing), path, { before, after: copyData(output) });
  noteMovedRows(journal, path, before, output, copies);
  return result;
}

function repeatEdits(closing: Closing, journal: Journal): boolean {
  const edits = journal.find(keyOf(closing), closing.path)?.content as Edits | undefined;
  if (!edits) return true;
  const isChanged = !isSame(edits.judged ?? edits.before, closing.output);
  if (isChanged) edits.judged = copyData(closing.output);
  if (collides(closing.output, edits.before, edits.after)) {
    const { name } = closing.plan.outline.sceneRules.blueprint;
    mistake(
      `${name}: an after hook edits a value that a later validator changes. Do that in a filter.`,
    );
  }
  withEdits(closing.output, edits.before, edits.after);
  return isChanged;
}

function applyOnce(
  run: RevisedRun,
  id: string,
  action: Action,
  value: unknown,
  path: Path,
  whole: unknown,
): unknown {
  const isRepeat = run.isRulesOnly || run.options?.stacked;
  const known = isRepeat ? (run.recall(id, path) as Applied | undefined) : undefined;
  if (known && isSame(known.value, value)) return known.result;
  const given = action.apply(copyData(value), run, path, whole);
  const result = isThenable(given) ? Promise.resolve(given) : given;
  run.journal.add(id, path, { value, result });
  return result;
}

export const revision: Revision = { applyOnce, keepingEdits, repeatEdits };
