import type { Container } from './containers.js';
import { Draft } from './draft.js';
import { parsePath, valueAt } from './path.js';

/**
 * Data with access by dotted path. Top-level keys read as properties too, unless a method has
 * the same name. `set` leaves the data that the collection was made from unchanged.
 *
 * @example
 * const order = new ValidateCollection({ type: 1, ship: { city: 'Oslo' } });
 * order.get('ship.city'); // 'Oslo'
 * order.type; // 1
 */
export class ValidateCollection {
  [key: string]: unknown;
  readonly #draft: Draft;

  constructor(data: object = {}) {
    this.#draft = new Draft(data as Container);
    for (const key of Object.keys(data)) this.#expose(key);
  }

  get(path: string, fallback?: unknown): unknown {
    const value = valueAt(this.#draft.data, parsePath(path));
    return value === undefined ? fallback : value;
  }

  has(path: string): boolean {
    return this.get(path) !== undefined;
  }

  set(path: string, value: unknown): this {
    const keys = parsePath(path);
    this.#draft.set(keys, value);
    this.#expose(keys[0] as string);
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
    return this.#draft.data;
  }

  toJSON(): Container {
    return this.all();
  }

  #expose(key: string): void {
    if (!(key in ValidateCollection.prototype)) this[key] = valueAt(this.#draft.data, [key]);
  }
}

type CollectionCallback = (collection: ValidateCollection) => unknown;
