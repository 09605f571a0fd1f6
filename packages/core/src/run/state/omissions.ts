import type { Exclusion } from '../../plan/tree/field-node.js';
import type { Key } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { Journal } from '../journal.js';

const [ITEMS, FIELD] = [Symbol('items'), Symbol('field')];

/** What one walk has left out of its output, by the places in the data. */
export class Omissions {
  readonly #journal = new Journal();

  /** The list at this path has closed up behind these items, which are in order. */
  noteItems(path: Path, indexes: readonly number[]): void {
    this.#journal.add(ITEMS, path, indexes);
  }

  noteField(path: Path, exclusion: Exclusion): void {
    this.#journal.add(FIELD, path, exclusion);
  }

  fieldAt(path: Path): Exclusion | undefined {
    return this.#journal.find(FIELD, path)?.content as Exclusion | undefined;
  }

  itemsOf(path: Path): readonly number[] {
    return (this.#journal.find(ITEMS, path)?.content ?? []) as readonly number[];
  }

  /** Where a value of the output is in the data. The first `start` keys of its path are the data's. */
  inData(path: Path, start: number): Path {
    const inData: Key[] = path.slice(0, start);
    for (const key of path.slice(start))
      inData.push(typeof key === 'number' ? indexBefore(key, this.itemsOf(inData)) : key);
    return inData;
  }
}

/** The index that an item had before these were dropped. */
export function indexBefore(index: number, dropped: readonly number[]): number {
  let [low, high] = [0, dropped.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((dropped[middle] as number) - middle <= index) low = middle + 1;
    else high = middle;
  }
  return index + low;
}
