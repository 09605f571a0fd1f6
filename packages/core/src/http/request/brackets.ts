import { isIndex, isPlainContainer, isPlainObject, listOf } from '../../values/containers.js';
import { seeded } from '../../values/sameness.js';
import { repairName } from '../uploads/parsed-file.js';

/** `a[b][]` is `a`, `b` and an empty key. A name with stray brackets is one key. */
function splitBrackets(name: string, maxKeys: number): string[] {
  const open = name.indexOf('[');
  if (open < 0 || !name.endsWith(']')) return [name];
  const inner = name.slice(open + 1, -1).split('][', maxKeys);
  if (inner.some((key) => key.includes('[') || key.includes(']'))) return [name];
  // Past its own depth limit, qs leaves the rest of a name as a key that starts with a bracket.
  return open === 0 && inner[0] !== '' ? inner : [name.slice(0, open), ...inner];
}

/** A value that was sent under a tree's own name, and the index that it has as an item. */
interface Whole {
  readonly value: unknown;
  readonly at: number;
}

/**
 * The fields of a text source, whatever its parser made of their brackets. Indexes are only
 * keys here, so `a[999999999]` costs one entry.
 */
export class FieldTree {
  /** By a key that a client cannot make collide. */
  readonly #entries = new Map<string, [string, unknown]>();
  /** It is the row of a name such as `a[][n]`. */
  isUnnumbered = false;
  /** `qs` may have made it of such a name: that gives the row the number 0, and leaves no trace. */
  mayBeUnnumbered = false;
  /** Its name ends in `[]`, so it is one list, and not a value for each of several rows. */
  hasListMark = false;
  /**
   * In a multipart body, the part `r` beside `r[0][img]`. Only the field's rules can tell whether
   * it is JSON for all of the field, or one more item.
   */
  readonly wholes: Whole[] = [];
  /** The indexes that were given out here, for names such as `a[]`. */
  #appended: Set<string> | undefined;
  /** How often its own name was sent, if that is what made it a tree. */
  #repeats = 0;
  #indexes: readonly number[] | false | undefined;
  #nextIndex = 0;

  /** `depthLeft` ends just past the depth limit, which the check then reports. */
  constructor(
    private readonly depthLeft: number,
    private readonly isMultipart = false,
  ) {}

  /** A tree of these fields as they are, with no brackets read. */
  static of(fields: readonly (readonly [string, unknown])[]): FieldTree {
    const tree = new FieldTree(0);
    for (const [key, value] of fields) if (value !== undefined) tree.#set(key, value);
    return tree;
  }

  entries(): [string, unknown][] {
    return [...this.#entries.values()];
  }

  get(key: string): unknown {
    return this.#entries.get(seeded(key))?.[1];
  }

  /** Its keys as numbers, in order, if all of them are indexes. To be asked once the tree is complete. */
  indexes(): readonly number[] | undefined {
    if (this.#indexes === undefined) {
      const keys = this.entries().map(([key]) => key);
      this.#indexes = keys.every(isIndex) && keys.map(Number).sort((a, b) => a - b);
    }
    return this.#indexes || undefined;
  }

  isAppended(key: string): boolean {
    return this.#appended?.has(seeded(key)) === true;
  }

  /** This tree, with what was sent under its own name among its items. */
  withWholesAsItems(): FieldTree {
    if (this.wholes.length === 0) return this;
    const tree = FieldTree.of(this.entries());
    let next = this.#nextIndex;
    for (const { value, at } of this.wholes)
      tree.#set(String(tree.get(String(at)) === undefined ? at : next++), value);
    return tree;
  }

  #set(key: string, value: unknown): void {
    this.#entries.set(seeded(key), [key, value]);
  }

  add(name: string, value: unknown): void {
    this.#put(
      splitBrackets(this.isMultipart ? repairName(name) : name, this.depthLeft + 1),
      0,
      value,
    );
  }

  #put(keys: readonly string[], at: number, value: unknown): void {
    if (value === undefined || this.depthLeft < 0) return;
    const isLast = at === keys.length - 1;
    const key = keys[at] as string;
    if (key === '' && at > 0) {
      if (isLast) {
        this.hasListMark = true;
        for (const item of Array.isArray(value) ? Object.values(value) : [value])
          this.#append(item);
        return;
      }
      this.#unnumberedRow().#put(keys, at + 1, value);
      return;
    }
    if (isIndex(key)) this.#nextIndex = Math.max(this.#nextIndex, Number(key) + 1);

    if (!isLast) this.#branch(key).#put(keys, at + 1, value);
    else if (isPlainContainer(value)) this.#branch(key).#addAll(value);
    else if (this.get(key) !== undefined) this.#repeat(key, value);
    else this.#set(key, value);
  }

  /** All that is sent as `a[][n]` and `a[][m]` goes into the first row. */
  #unnumberedRow(): FieldTree {
    const row = this.#branch('0');
    row.isUnnumbered = true;
    this.#nextIndex ||= 1;
    return row;
  }

  /** A further value under a key that has one. */
  #repeat(key: string, value: unknown): void {
    const present = this.get(key);
    if (!(present instanceof FieldTree)) {
      const list = this.#newBranch(key);
      list.#append(present);
      list.#append(value);
      list.#repeats = 2;
    } else if (present.#repeats === 0) present.#addWhole(value);
    else {
      // A file may have been addressed to this row before the row itself came.
      const row = present.get(String(present.#repeats++));
      if (this.isMultipart && row instanceof FieldTree) row.#addWhole(value);
      else present.#append(value);
    }
  }

  #addWhole(value: unknown): void {
    if (!this.isMultipart || isPlainContainer(value)) this.#append(value);
    else this.wholes.push({ value, at: this.#nextIndex++ });
  }

  #addAll(container: object): void {
    const offset = Array.isArray(container) ? this.#nextIndex : undefined;
    // Object.entries skips the holes of a sparse array, however long it claims to be.
    for (const [key, value] of Object.entries(container)) {
      // Under an empty key, multer keeps `a` beside `a[b]`, and express-fileupload keeps `a[]`.
      if (key === '' && offset === undefined && this.isMultipart)
        for (const one of listOf(value)) this.#addWhole(one);
      else if (key === '' && isPlainObject(value)) this.#unnumberedRow().#addAll(value);
      else if (key === '') this.#put(['', ''], 1, value);
      else if (offset === undefined || !isIndex(key)) this.add(key, value);
      else this.#addItem(String(offset + Number(key)), value);
    }
  }

  #addItem(index: string, value: unknown): void {
    this.#put([index], 0, value);
    const row = this.get(index);
    // Multer's objects have no prototype, and it nests only the rows that have a number.
    if (isTree(row)) row.mayBeUnnumbered = !this.isMultipart || value instanceof Object;
  }

  #append(value: unknown): void {
    const key = String(this.#nextIndex++);
    if (this.isMultipart) this.#appended = (this.#appended ?? new Set<string>()).add(seeded(key));
    this.#put([key], 0, value);
  }

  /** A value that is already under the key moves into the tree, so that none is lost. */
  #branch(key: string): FieldTree {
    const present = this.get(key);
    if (present instanceof FieldTree) return present;
    const branch = this.#newBranch(key);
    if (present !== undefined) branch.#addWhole(present);
    return branch;
  }

  #newBranch(key: string): FieldTree {
    const branch = new FieldTree(this.depthLeft - 1, this.isMultipart);
    this.#set(key, branch);
    return branch;
  }
}

export const isTree = (value: unknown): value is FieldTree => value instanceof FieldTree;
