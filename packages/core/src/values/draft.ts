import {
  type Container,
  getOwn,
  isContainer,
  isIndex,
  type Key,
  setOwn,
  shallowCopy,
} from './containers.js';
import { type Path, valueAt } from './path.js';

/** Edits data by path without changing the original: each container is copied on first write. */
export class Draft {
  readonly #copies = new Set<unknown>();

  constructor(public data: Container) {}

  /** Creates missing parents, but never replaces a value that stands in the way. */
  set(path: Path, value: unknown): void {
    if (valueAt(this.data, path) === value) return;
    this.data = this.#writable(this.data);
    let parent = this.data;
    for (let depth = 0; depth < path.length; depth++) {
      const key = path[depth] as Key;
      if (Array.isArray(parent) && !isIndex(key)) return;
      if (depth === path.length - 1) {
        if (value === undefined) Reflect.deleteProperty(parent, key);
        else setOwn(parent, key, value);
        return;
      }
      const found = getOwn(parent, key);
      if (found !== undefined && !isContainer(found)) return;
      // PHP clients send an empty object as `[]`.
      const isEmptyObject =
        Array.isArray(found) && found.length === 0 && !isIndex(path[depth + 1] as Key);
      const child = this.#writable(isEmptyObject ? {} : (found ?? {}));
      setOwn(parent, key, child);
      parent = child;
    }
  }

  #writable(container: Container): Container {
    if (this.#copies.has(container)) return container;
    const copy = shallowCopy(container);
    this.#copies.add(copy);
    return copy;
  }
}
