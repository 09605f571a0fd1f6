import type { JsonSchema } from '../language/json-schema.js';
import { setOwn } from '../values/containers.js';
import { mapSubschemas } from './subschemas.js';

/** One class can describe both what is sent and what comes out, and the two differ. */
export type Side = 'Input' | 'Output';

/** The schemas that are referred to by name: those that may hold themselves, and a route's answers. */
export class Definitions {
  readonly byName: Record<string, JsonSchema> = {};
  readonly #references = new Map<unknown, Map<string, string>>();
  /** For each name, the one that was asked for, which may have been taken. */
  readonly #origins = new Map<string, { title: string; side: Side }>();

  /** `taken` are names that a user's own schemas have in the same place. */
  constructor(
    private readonly home: string,
    private readonly taken: readonly string[] = [],
  ) {}

  /** Describes each `title` of one `source` once. */
  refer(source: unknown, title: string, side: Side, describe: () => JsonSchema): JsonSchema {
    const known = this.#references.get(source) ?? new Map<string, string>();
    this.#references.set(source, known);
    if (!known.has(side + title)) {
      const name = this.#add(title, side, {});
      known.set(side + title, this.home + name);
      setOwn(this.byName, name, describe());
    }
    return { $ref: known.get(side + title) };
  }

  /** Refers to a finished schema. Equal schemas with one title share a name. */
  share(title: string, side: Side, schema: JsonSchema): JsonSchema {
    const json = JSON.stringify(schema);
    const [same] =
      [...this.#origins].find(
        ([name, origin]) => origin.title === title && JSON.stringify(this.byName[name]) === json,
      ) ?? [];
    return { $ref: this.home + (same ?? this.#add(title, side, schema)) };
  }

  /** With each definition written out, down to where it would repeat. */
  inline(schema: JsonSchema, open: readonly string[] = []): JsonSchema {
    const { $ref, ...own } = mapSubschemas(schema, (inner) => this.inline(inner, open));
    if (typeof $ref !== 'string') return own;
    const name = $ref.slice(this.home.length);
    const target = this.byName[name];
    // It is the user's, and refers to a part of their own document.
    if (!target) return { $ref, ...own };
    if (!open.includes(name)) return { ...this.inline(target, [...open, name]), ...own };
    const type = target.type && { type: target.type };
    return { ...type, description: `Another ${name}.`, ...own };
  }

  #add(title: string, side: Side, schema: JsonSchema): string {
    const plain = title.replace(/\W/g, '_');
    const base = (this.#origins.get(plain)?.side ?? side) === side ? plain : plain + side;
    let name = base;
    for (let count = 2; this.#origins.has(name) || this.taken.includes(name); count++)
      name = base + count;
    this.#origins.set(name, { title, side });
    setOwn(this.byName, name, schema);
    return name;
  }
}
