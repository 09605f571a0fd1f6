import type { Path } from '../values/path.js';
import { seeded } from '../values/sameness.js';

/** What a check has noted for one place. */
export interface Note<T = unknown> {
  readonly key: unknown;
  readonly path: Path;
  /** How many notes came before it. */
  readonly serial: number;
  content: T;
}

interface Shelf<T> {
  notes?: Map<unknown, Note<T>>;
  below?: Map<string, Shelf<T>>;
}

/** Notes by place. Most checks never look one up, so the index is built only when one does. */
export class Journal<T = unknown> {
  readonly #notes: Note<T>[] = [];
  readonly #top: Shelf<T> = {};
  #indexed = 0;
  #next = 0;

  get length(): number {
    return this.#notes.length;
  }

  add(key: unknown, path: Path, content: T): Note<T> {
    const note = { key, path: path.slice(), serial: this.#notes.length, content };
    this.#notes.push(note);
    return note;
  }

  /** The latest note with this key, for the value at this path. */
  find(key: unknown, path: Path): Note<T> | undefined {
    return this.#shelfAt(path)?.notes?.get(key);
  }

  /** A walk mostly asks for notes in the order in which the last one made them, and then needs no index. */
  next(key: unknown, path: Path): Note<T> | undefined {
    const note = this.#notes[this.#next];
    if (!note || note.key !== key || note.path.length !== path.length) return undefined;
    for (let depth = 0; depth < path.length; depth++)
      if (note.path[depth] !== path[depth]) return undefined;
    this.#next = (this.#next + 1) % this.#notes.length;
    return note;
  }

  copy(): Journal<T> {
    const copy = new Journal<T>();
    for (const note of this.#notes)
      if (this.find(note.key, note.path) === note) copy.add(note.key, note.path, note.content);
    return copy;
  }

  /** Forgets the notes for a place, and for all that is under it. */
  forget(path: Path): void {
    Object.assign(this.#shelfAt(path) ?? {}, { notes: undefined, below: undefined });
  }

  #shelfAt(path: Path): Shelf<T> | undefined {
    for (; this.#indexed < this.#notes.length; this.#indexed++)
      this.#index(this.#notes[this.#indexed] as Note<T>);
    let shelf: Shelf<T> | undefined = this.#top;
    for (const key of path) shelf = shelf?.below?.get(seeded(key));
    return shelf;
  }

  #index(note: Note<T>): void {
    let shelf = this.#top;
    for (const key of note.path) {
      shelf.below ??= new Map();
      const next = shelf.below.get(seeded(key)) ?? {};
      shelf.below.set(seeded(key), next);
      shelf = next;
    }
    shelf.notes ??= new Map();
    shelf.notes.set(note.key, note);
  }
}
