// An after hook runs once, and may edit the output. A further validator of the route may have that
// output made again, so the edits are kept, and then made to the new output too.

import { copyData } from '../../values/clone.js';
import {
  type Container,
  countOf,
  getOwn,
  isPlainContainer,
  isPlainObject,
  keysOf,
  setOwn,
} from '../../values/containers.js';
import { type Path, valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import type { Closing } from '../opened.js';
import type { Run } from '../run.js';
import type { Steps } from '../waiting.js';

interface Edits {
  readonly before: Container;
  readonly after: Container;
}

const MOVED = Symbol('moved');

const areAlike = (a: unknown, b: unknown): boolean =>
  Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length
    : isPlainObject(a) && isPlainObject(b);

/** `fresh`, with the edits that turned `before` into `after`. */
function edited(fresh: unknown, before: unknown, after: unknown): unknown {
  if (isSame(before, after)) return fresh;
  if (!areAlike(before, after) || !areAlike(before, fresh)) return copyData(after);
  for (const key of new Set([...keysOf(before as Container), ...keysOf(after as Container)])) {
    const member = edited(valueAt(fresh, [key]), valueAt(before, [key]), valueAt(after, [key]));
    if (member === undefined) Reflect.deleteProperty(fresh as Container, key);
    else setOwn(fresh as Container, key, member);
  }
  return fresh;
}

const asPattern = (path: Path): Path => path.map((key) => (typeof key === 'number' ? '*' : key));

/** A row is known by its identity, and never by its content. */
function noteMovedRows(
  run: Run,
  path: Path,
  before: unknown,
  after: unknown,
  copies: Map<unknown, unknown>,
): void {
  if (!isPlainContainer(before) || !isPlainContainer(after)) return;
  const isMoved = (row: unknown, at: number): boolean =>
    copies.has(row) && copies.get(row) !== getOwn(before, at);
  if (Array.isArray(after) && (after.length !== countOf(before) || after.some(isMoved)))
    run.journal.add(MOVED, asPattern(path), true);
  else
    for (const key of keysOf(after))
      noteMovedRows(run, [...path, key], getOwn(before, key), getOwn(after, key), copies);
}

/** Whether an after hook has sorted, added or dropped items of the list at a path. */
export const hasMovedRows = (run: Run | undefined, path: Path): boolean =>
  run?.recall(MOVED, asPattern(path)) === true;

const keyOf = ({ plan }: Closing): string =>
  `edits ${plan.outline.contributions.at(-1)?.sceneRules.id}`;

/** Runs the hooks, and keeps what they do to the output. */
export function* keepingEdits<T>(closing: Closing, run: Run, hooks: Steps<T>): Steps<T> {
  const { output, path } = closing;
  const copies = new Map<unknown, unknown>();
  const before = copyData(output, copies);
  const result = yield* hooks;
  run.journal.add(keyOf(closing), path, { before, after: copyData(output) });
  noteMovedRows(run, path, before, output, copies);
  return result;
}

export function repeatEdits(closing: Closing, run: Run): void {
  const edits = run.recall(keyOf(closing), closing.path) as Edits | undefined;
  if (edits) edited(closing.output, edits.before, edits.after);
}
