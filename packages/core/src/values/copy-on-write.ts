import { type Container, getOwn, isContainer, isIndex, type Key } from './containers.js';
import type { Path } from './path.js';

function define(container: Container, key: Key, value: unknown): void {
  const data = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(container, key, data);
}

/** A getter stays one: looking at a request's field settles how it is read. */
function copyUnread(container: Container): Container {
  if (Array.isArray(container)) return container.slice();
  const copy = {};
  for (const key of Object.keys(container)) {
    const { get, value } = Object.getOwnPropertyDescriptor(container, key) as PropertyDescriptor;
    const lazy = { get: () => container[key], enumerable: true, configurable: true };
    if (get) Object.defineProperty(copy, key, lazy);
    else define(copy, key, value);
  }
  return copy;
}

/** Edits data by path without changing the original: each container is copied on first write. */
export class CopyOnWrite {
  readonly #copies = new Set<unknown>();

  constructor(public data: Container) {}

  /** Creates missing parents, but never replaces a value that stands in the way. */
  set(path: Path, value: unknown): void {
    const parent = this.#parentOf(path, value !== undefined);
    if (!parent) return;
    if (value === undefined) Reflect.deleteProperty(parent, path.at(-1) as Key);
    else define(parent, path.at(-1) as Key, value);
  }

  /** A list closes up behind the item. */
  remove(path: Path): void {
    const parent = this.#parentOf(path, false);
    if (Array.isArray(parent)) parent.splice(Number(path.at(-1)), 1);
    else if (parent) Reflect.deleteProperty(parent, path.at(-1) as Key);
  }

  #parentOf(path: Path, creates: boolean): Container | undefined {
    this.data = this.#writable(this.data);
    let parent = this.data;
    for (const [depth, key] of path.entries()) {
      if (Array.isArray(parent) && !isIndex(key)) return undefined;
      if (depth === path.length - 1) break;
      const found = getOwn(parent, key);
      if (found === undefined ? !creates : !isContainer(found)) return undefined;
      // PHP clients send an empty object as `[]`.
      const isEmptyObject =
        creates && Array.isArray(found) && found.length === 0 && !isIndex(path[depth + 1] as Key);
      const child = this.#writable(isEmptyObject ? {} : ((found ?? {}) as Container));
      define(parent, key, child);
      parent = child;
    }
    return parent;
  }

  #writable(container: Container): Container {
    if (this.#copies.has(container)) return container;
    const copy = copyUnread(container);
    this.#copies.add(copy);
    return copy;
  }
}
