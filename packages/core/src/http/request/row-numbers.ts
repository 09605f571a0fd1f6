// A form that sends rows 1 and 2 gives a list with the items 0 and 1. Errors go by the form's numbers.

import { getOwn, isContainer, isIndex } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { type FieldTree, isTree } from './brackets.js';

function numberOf(position: number, length: number, tree: FieldTree): number {
  const numbers = tree.indexes() ?? [];
  // Rows that came as JSON are first, and have their positions for numbers.
  if (tree.wholes.length > 0)
    return Math.max(position, numbers[numbers.length - length + position] ?? 0);
  // A preprocessor or a comma has made other items than those that were sent.
  if (numbers.length !== length) return position;
  // An item that is missing would come after the last.
  return numbers[position] ?? (numbers.at(-1) ?? -1) + 1 + position - length;
}

/** A path in `data`, which was read from `sent`, with the numbers that its rows had there. */
export function withRowNumbers(path: Path, data: unknown, sent: FieldTree): Path {
  let [value, tree]: unknown[] = [data, sent];
  const numbered = path.map((key) => {
    if (!isTree(tree) || !isContainer(value)) return key;
    const isRow = Array.isArray(value) && isIndex(key);
    const name = isRow ? numberOf(Number(key), value.length as number, tree) : key;
    [value, tree] = [getOwn(value, key), tree.get(String(name))];
    return typeof key === 'string' ? String(name) : name;
  });
  return numbered.every((key, depth) => key === path[depth]) ? path : numbered;
}
