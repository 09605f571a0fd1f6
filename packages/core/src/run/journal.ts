import type { Witness } from '../language/check.js';
import type { Key } from '../values/containers.js';
import { type Path, valueAt } from '../values/path.js';
import { isSame, seeded } from '../values/sameness.js';

/** What a user's code made of one value. */
export class Note implements Witness {
  declare readonly id: unknown;
  declare readonly path: Path;
  declare readonly value: unknown;
  declare readonly previous: Note | undefined;
  declare readonly serial: number;
  declare result: unknown;
  /** The other values that it looked at. */
  declare seen: (readonly [Path, unknown])[] | undefined;

  constructor(id: unknown, path: Path, value: unknown, previous: Note | undefined) {
    this.id = id;
    this.path = path;
    this.value = value;
    this.previous = previous;
    this.serial = previous === undefined ? 0 : previous.serial + 1;
    this.result = undefined;
    this.seen = undefined;
  }

  saw(path: Path, value: unknown): unknown {
    this.seen ??= [];
    this.seen.push([path, value]);
    return value;
  }

  /** Whether the code would be given, and would find, what it did then. */
  holdsFor(value: unknown, data: unknown): boolean {
    const isAsSeen = ([path, other]: readonly [Path, unknown]) =>
      isSame(valueAt(data, path), other);
    return isSame(this.value, value) && (this.seen?.every(isAsSeen) ?? true);
  }
}

interface Shelf {
  notes?: Map<unknown, Note>;
  below?: Map<string, Shelf>;
}

/**
 * The notes of one check. A check goes over its data again after it has waited, after a selector
 * has added fields, and when another validator has changed a value; the user's code is then not
 * called, but looked up here. Most checks never look, so the index is built only when one does.
 */
export class Journal {
  #last: Note | undefined;
  #indexed: Note | undefined;
  #top: Shelf | undefined;

  get length(): number {
    return this.#last === undefined ? 0 : this.#last.serial + 1;
  }

  add(id: unknown, path: Path, value: unknown): Note {
    this.#last = new Note(id, path.slice(), value, this.#last);
    return this.#last;
  }

  /** The latest note with this id, for the value at this path. */
  find(id: unknown, path: Path): Note | undefined {
    const fresh: Note[] = [];
    for (let note = this.#last; note && note !== this.#indexed; note = note.previous)
      fresh.push(note);
    this.#indexed = this.#last;
    for (const note of fresh.reverse()) {
      const shelf = this.#shelf(note.path);
      shelf.notes ??= new Map();
      shelf.notes.set(note.id, note);
    }
    return this.#shelf(path).notes?.get(id);
  }

  #shelf(path: Path): Shelf {
    this.#top ??= {};
    return path.reduce((shelf: Shelf, key: Key) => {
      shelf.below ??= new Map();
      const next = shelf.below.get(seeded(key)) ?? {};
      shelf.below.set(seeded(key), next);
      return next;
    }, this.#top);
  }
}

/** What a schema has made of a value, before that is put into the data. */
export interface Replaced {
  readonly path: Path;
  readonly sent: unknown;
  readonly value: unknown;
}
