import { mistake } from '../errors/runtime-exception.js';
import { changesAt } from '../plan/declaration.js';
import type { Outline } from '../plan/outline.js';
import { getOwn, isPlainObject, keysOf } from '../values/containers.js';
import { formatPattern } from '../values/path.js';
import { textOf } from '../values/text.js';

const isProcessed = (outline: Outline | undefined): boolean =>
  outline !== undefined &&
  (changesAt(outline, 'filters').length > 0 ||
    changesAt(outline, 'postprocessors').length > 0 ||
    isProcessed(outline.parent));

const keepsEveryRow = (outline: Outline | undefined): boolean =>
  !outline?.isKept ||
  !outline.isBranch ||
  (outline.each?.isKept === true && outline.named.size === 0);

const columnOf = (rows: readonly unknown[], key: string | number): string[] =>
  rows.map((row) => (isPlainObject(row) && textOf(getOwn(row, key))) || '');

/**
 * Whether a filter has sorted a list of objects, or changed their number. Sorting shows in a field
 * that has the same values as before, in another order.
 */
export function areRowsMoved(
  rows: readonly unknown[],
  judged: unknown,
  outlines: readonly (Outline | undefined)[],
): boolean {
  if (!Array.isArray(judged)) return false;
  if (!judged.some(isPlainObject) || !outlines.some(isProcessed)) return false;
  if (rows.length !== judged.length) return outlines.every(keepsEveryRow);
  const [kept, sent] = [rows, judged].map((list) =>
    list.filter((_, at) => rows[at] !== undefined),
  ) as [unknown[], unknown[]];
  // A client chooses the keys of a row that has no declared fields.
  const keys = keysOf(kept.find(isPlainObject) ?? {}).slice(0, 32);
  return keys.some((key) => {
    const [now, before] = [columnOf(kept, key), columnOf(sent, key)];
    const isSameOrder = (): boolean => now.every((text, at) => text === before[at]);
    if (isSameOrder()) return false;
    now.sort();
    before.sort();
    return isSameOrder();
  });
}

/** Moved rows cannot be paired with another validator's, so they must hold all that it declares. */
export function verifyMovedRows(movers: readonly Outline[], others: readonly Outline[]): void {
  const covers = (mover: Outline | undefined, other: Outline | undefined): boolean =>
    !other?.isKept ||
    (mover?.isKept === true &&
      [...other.named].every(([key, child]) => covers(mover.child(key), child)) &&
      covers(mover.each, other.each));
  const lost = others.find((other) => !movers.some((mover) => covers(mover, other)));
  if (!lost) return;
  mistake(
    `A filter or postprocessor moves or drops the rows of "${formatPattern(lost.cursor.at)}", so they cannot be merged with those that ${lost.scope.blueprint.name} checks. Declare all their fields in the validator that has it.`,
  );
}
