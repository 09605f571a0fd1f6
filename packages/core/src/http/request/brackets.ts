import { isIndex, isPlainContainer } from '../../values/containers.js';
import { seeded } from '../../values/sameness.js';

/** `a[b][]` is `a`, `b` and an empty key. A name with stray brackets is one key. */
function splitBrackets(name: string, maxKeys: number): string[] {
  const open = name.indexOf('[');
  if (open < 0 || !name.endsWith(']')) return [name];
  const inner = name.slice(open + 1, -1).split('][', maxKeys);
  if (inner.some((key) => key.includes('[') || key.includes(']'))) return [name];
  // Past its own depth limit, qs leaves the rest of a name as a key that starts with a bracket.
  return open === 0 && inner[0] !== '' ? inner : [name.slice(0, open), ...inner];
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
  #nextIndex = 0;

  /** `depthLeft` ends just past the depth limit, which the check then reports. */
  constructor(
    private readonly depthLeft: number,
    private readonly decode?: (name: string) => string,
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

  #set(key: string, value: unknown): void {
    this.#entries.set(seeded(key), [key, value]);
  }

  add(name: string, value: unknown): void {
    this.#put(splitBrackets(this.decode?.(name) ?? name, this.depthLeft + 1), 0, value);
  }

  #put(keys: readonly string[], at: number, value: unknown): void {
    if (value === undefined || this.depthLeft < 0) return;
    const isLast = at === keys.length - 1;
    let key = keys[at] as string;
    if (key === '' && at > 0) {
      if (isLast) {
        for (const item of Array.isArray(value) ? Object.values(value) : [value])
          this.#append(item);
        return;
      }
      key = '0';
      this.#branch(key).isUnnumbered = true;
    }
    if (isIndex(key)) this.#nextIndex = Math.max(this.#nextIndex, Number(key) + 1);

    if (!isLast) this.#branch(key).#put(keys, at + 1, value);
    else if (isPlainContainer(value)) this.#branch(key).#addAll(value);
    else if (this.get(key) !== undefined) this.#branch(key).#append(value);
    else this.#set(key, value);
  }

  #addAll(container: object): void {
    const offset = Array.isArray(container) ? this.#nextIndex : undefined;
    // Object.entries skips the holes of a sparse array, however long it claims to be.
    for (const [key, value] of Object.entries(container)) {
      // express-fileupload turns `ids[]` into a key that is empty.
      if (key === '') this.#put(['', ''], 1, value);
      else if (offset === undefined || !isIndex(key)) this.add(key, value);
      else this.#put([String(offset + Number(key))], 0, value);
    }
  }

  #append(value: unknown): void {
    this.#put([String(this.#nextIndex++)], 0, value);
  }

  /** A value that is already under the key becomes the first item, so that none is lost. */
  #branch(key: string): FieldTree {
    const present = this.get(key);
    if (present instanceof FieldTree) return present;
    const branch = new FieldTree(this.depthLeft - 1, this.decode);
    if (present !== undefined) branch.#append(present);
    this.#set(key, branch);
    return branch;
  }
}
