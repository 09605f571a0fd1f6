import { AndRule } from '../language/fields.js';
import { RuleBuilder, SPECS } from '../language/rules/builder.js';
import { config } from '../language/settings.js';
import { type Form, RULES, SPEC_LIST } from '../language/snapshots.js';
import { isPlainObject, type Key } from '../values/containers.js';
import { isDate } from '../values/date.js';

/** Roughly, in nodes of the trie; an entry and long texts count for more. */
const CAPACITY = 32_768;
const ENTRY_WEIGHT = 64;
const FIELD_WEIGHT = 6;
/** Deeper data, which includes any cycle, is told apart by identity. */
const MAX_DEPTH = 12;

const [LIST, RECORD, END, PATTERN, DATE, BUILDER, ALL] = Array.from({ length: 7 }, () => Symbol());

let weight = 0;

/**
 * A place in a trie of definitions, reached by following their content token by token. Equal
 * content leads to the same place with no key being built, which makes a repeat look-up cheap.
 */
export class ShapeNode {
  #token: unknown;
  #next: ShapeNode | undefined;
  #byValue: Map<unknown, ShapeNode> | undefined;
  // Weak, so that a closure made for one request does not keep that request alive.
  #byIdentity: WeakMap<object, ShapeNode> | undefined;
  #entry: unknown;

  token(token: unknown): ShapeNode {
    return this.#token === token && this.#next !== undefined ? this.#next : this.#branch(token);
  }

  identity(object: object): ShapeNode {
    this.#byIdentity ??= new WeakMap();
    let next = this.#byIdentity.get(object);
    if (!next) {
      next = new ShapeNode();
      weight++;
      this.#byIdentity.set(object, next);
    }
    return next;
  }

  /** An item of a container that has this form. */
  item(value: unknown, key: Key, holder: object, form: Form, depth = 0): ShapeNode {
    if (typeof value === 'function') return this.identity(value);
    if (typeof value !== 'object' || value === null) return this.token(value);
    if (value instanceof RegExp) return this.token(PATTERN).token(value.source).token(value.flags);
    if (value instanceof RuleBuilder)
      return this.token(BUILDER).content(value[SPECS](), SPEC_LIST, depth);
    if (value instanceof AndRule) return this.token(ALL).content([value.rules], RULES, depth);
    const inner = depth < MAX_DEPTH && form(value, key, holder);
    return inner ? this.content(value, inner, depth + 1) : this.identity(value);
  }

  /** A part of a definition: equal content leads to the same place. */
  content(value: object, form: Form, depth = 0): ShapeNode {
    if (Array.isArray(value)) {
      let shape = this.token(LIST);
      for (let at = 0; at < value.length; at++)
        shape = shape.item(value[at], at, value, form, depth);
      return shape.token(END);
    }
    if (isDate(value)) return this.token(DATE).token(value.getTime());
    if (!isPlainObject(value)) return this.identity(value);
    let shape = this.token(RECORD);
    for (const key in value) shape = shape.token(key).item(value[key], key, value, form, depth);
    return shape.token(END);
  }

  /** A plan's memory goes by its fields, so one with many counts for more. */
  entry<T>(create: () => T, fields = 0): T {
    if (this.#entry === undefined) {
      this.#entry = create();
      weight += Math.max(ENTRY_WEIGHT, FIELD_WEIGHT * fields);
    }
    return this.#entry as T;
  }

  #branch(token: unknown): ShapeNode {
    let next = this.#byValue?.get(token);
    if (next) return next;
    next = new ShapeNode();
    weight += 1 + (typeof token === 'string' ? token.length / 32 : 0);
    if (this.#next === undefined) {
      this.#token = token;
      this.#next = next;
    } else {
      this.#byValue ??= new Map();
      this.#byValue.set(token, next);
    }
    return next;
  }
}

let root = new ShapeNode();
let settings = config.current;

/** A full cache starts over; a validator in use keeps the plans that it has. */
export function shapes(): ShapeNode {
  if (weight > CAPACITY || settings !== config.current) {
    root = new ShapeNode();
    settings = config.current;
    weight = 0;
  }
  return root;
}
