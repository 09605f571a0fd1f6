import { type Container, getOwn, isContainer, isIndex } from './containers.js';
import { CopyOnWrite } from './copy-on-write.js';
import { expandPattern, type Path, type Pattern, parsePattern, valueAt, WILDCARD } from './path.js';

/** Methods that a key of the data hides, since `data.shift` may as well be a night shift. */
export const TAKERS: readonly string[] = ['pull', 'shift', 'pop'];

// biome-ignore lint/suspicious/noExplicitAny: no other type can be both called and compared with data.
type MethodOrValue = any;
type CollectionCallback = (collection: ValidateCollection) => unknown;

/** Collections that share accessors are made much faster. Clients choose the keys, hence the bounds. */
const properties = new Map<string, PropertyDescriptor>();
const MAX_PROPERTIES = 512;
const MAX_KEY_LENGTH = 64;

const UNLIMITED = { spend(): void {} };

/**
 * Data with access by dotted path. Top-level keys are properties too, to read and to assign.
 * No change reaches the data that the collection was made from.
 *
 * @example
 * const order = new ValidateCollection({ type: 1, rows: [{ price: 5 }, { price: 7 }] });
 * order.get('rows.*.price'); // [5, 7]
 * order.type; // 1
 */
export class ValidateCollection {
  [key: string]: unknown;
  /** `pull(path, fallback?)` removes a value and gives it. A data key `pull` hides the method. */
  declare pull: MethodOrValue;
  /** `shift()` removes the first value and gives it. A data key `shift` hides the method. */
  declare shift: MethodOrValue;
  /** `pop()` removes the last value and gives it. A data key `pop` hides the method. */
  declare pop: MethodOrValue;
  readonly #copy: CopyOnWrite;
  /** The keys that are properties. */
  readonly #exposed = new Set<string>();

  static {
    const inherited: Record<PropertyKey, (this: ValidateCollection, ...args: never[]) => unknown> =
      {
        pull(path: string, fallback?: unknown) {
          return this.#take(parsePattern(path), fallback);
        },
        shift() {
          return this.#takeAt(0);
        },
        pop() {
          return this.#takeAt(-1);
        },
        // Node would print each property as a getter.
        [Symbol.for('nodejs.util.inspect.custom')]() {
          return this.all();
        },
      };
    // Assigning a key that the data lacks ends up here, so that an instance need not be a proxy.
    const newKeys = new Proxy(inherited, {
      set(target, key, value, self: object): boolean {
        const isData = typeof key === 'string' && #copy in self && self.#mayExpose(key);
        if (isData) self.#write([key], value);
        return isData || Reflect.set(target, key, value, self);
      },
    });
    for (const name of TAKERS) Object.defineProperty(inherited, name, { enumerable: false });
    // biome-ignore lint/complexity/noThisInStatic: tsc may emit the name as an alias that is set later.
    Object.setPrototypeOf(this.prototype, newKeys);
  }

  /** No value is read here: looking at a request's field settles how it is read. */
  constructor(data: object = {}) {
    this.#copy = new CopyOnWrite(data as Container);
    for (const key of Object.keys(data)) this.#expose(key);
  }

  /** A path with `*` gives a list, with `null` for an item that lacks the value. */
  get(path: string, fallback?: unknown): unknown {
    return this.#read(parsePattern(path), fallback);
  }

  has(path: string): boolean {
    return this.#pathsOf(parsePattern(path)).some((keys) => {
      const { data } = this.#copy;
      const isUnread =
        keys.length === 1 && Object.getOwnPropertyDescriptor(data, `${keys[0]}`)?.get;
      return Boolean(isUnread) || valueAt(data, keys) !== undefined;
    });
  }

  set(path: string, value: unknown): this {
    for (const keys of this.#pathsOf(parsePattern(path))) this.#write(keys, value);
    return this;
  }

  whenHas(path: string, then: CollectionCallback, otherwise?: CollectionCallback): this {
    (this.has(path) ? then : otherwise)?.(this);
    return this;
  }

  whenNotHas(path: string, then: CollectionCallback, otherwise?: CollectionCallback): this {
    (this.has(path) ? otherwise : then)?.(this);
    return this;
  }

  all(): Container {
    for (const key of this.#exposed) this.#noteDeletion(key);
    return this.#copy.data;
  }

  toJSON(): Container {
    return this.all();
  }

  #pathsOf(pattern: Pattern): Path[] {
    const [first = WILDCARD] = pattern;
    if (first === WILDCARD) this.all();
    else this.#noteDeletion(first);
    return expandPattern(this.#copy.data, pattern, UNLIMITED);
  }

  #read(pattern: Pattern, fallback: unknown): unknown {
    const values = this.#pathsOf(pattern).map((keys) => valueAt(this.#copy.data, keys));
    const star = pattern.indexOf(WILDCARD);
    if (star < 0) return values[0] === undefined ? fallback : values[0];
    const isThere = isContainer(valueAt(this.#copy.data, pattern.slice(0, star) as Path));
    return isThere ? values.map((value) => value ?? null) : fallback;
  }

  #write(keys: Path, value: unknown): void {
    this.#copy.set(keys, value);
    this.#expose(String(keys[0]));
  }

  #take(pattern: Pattern, fallback: unknown): unknown {
    const taken = this.#read(pattern, fallback);
    // From the end, so that the positions in a list still hold.
    for (const keys of this.#pathsOf(pattern).reverse()) {
      this.#copy.remove(keys);
      const { data } = this.#copy;
      if (keys.length === 1) this.#expose(String(Array.isArray(data) ? data.length : keys[0]));
    }
    return taken;
  }

  #takeAt(end: 0 | -1): unknown {
    const { data } = this.#copy;
    const listKey = Array.isArray(data) && data.length > 0 && String(end && data.length - 1);
    const key = listKey || Object.keys(this.all()).at(end);
    return key === undefined ? undefined : this.#take([key], undefined);
  }

  #mayExpose(key: string): boolean {
    if (Array.isArray(this.#copy.data)) return isIndex(key);
    return !(Object.hasOwn(ValidateCollection.prototype, key) || key in Object.prototype);
  }

  /** Makes the property of a key agree with the data. */
  #expose(key: string): void {
    if (!Object.hasOwn(this.#copy.data, key)) {
      if (this.#exposed.delete(key)) Reflect.deleteProperty(this, key);
    } else if (this.#mayExpose(key) && !(this.#exposed.has(key) && Object.hasOwn(this, key))) {
      this.#exposed.add(key);
      Object.defineProperty(this, key, ValidateCollection.#propertyFor(key));
    }
  }

  static #propertyFor(key: string): PropertyDescriptor {
    const known = properties.get(key);
    if (known) return known;
    if (properties.size >= MAX_PROPERTIES) properties.clear();
    const property = {
      get(this: ValidateCollection): unknown {
        return getOwn(this.#copy.data, key);
      },
      set(this: ValidateCollection, value: unknown): void {
        this.#write([key], value);
      },
      enumerable: true,
      configurable: true,
    };
    if (key.length <= MAX_KEY_LENGTH) properties.set(key, property);
    return property;
  }

  /** `delete collection.key` runs none of our code, so it is noticed afterwards. */
  #noteDeletion(key: string): void {
    if (this.#exposed.has(key) && !Object.hasOwn(this, key)) this.#write([key], undefined);
  }
}

/** Makes these names read as data, even where the data lacks them. */
export function withoutTakers(
  collection: ValidateCollection,
  names: readonly string[],
): ValidateCollection {
  for (const name of names.filter((one) => !Object.hasOwn(collection, one))) {
    const set = (value: unknown): unknown => collection.set(name, value);
    Object.defineProperty(collection, name, { get: () => undefined, set, configurable: true });
  }
  return collection;
}
