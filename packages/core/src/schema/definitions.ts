import type { JsonSchema } from '../language/json-schema.js';
import { setOwn } from '../values/containers.js';
import { mapSubschemas } from './subschemas.js';

/** The schemas that are referred to by name, because they may hold themselves. */
export class Definitions {
  readonly byName: Record<string, JsonSchema> = {};
  readonly #references = new Map<unknown, Map<string, string>>();

  /** `taken` are names that a user's own schemas have in the same place. */
  constructor(
    private readonly home: string,
    private readonly taken: readonly string[] = [],
  ) {}

  /** Describes each `title` of one `source` once. */
  refer(source: unknown, title: string, describe: () => JsonSchema): JsonSchema {
    const known = this.#references.get(source) ?? new Map<string, string>();
    this.#references.set(source, known);
    if (!known.has(title)) {
      const name = this.#freeName(title.replace(/\W/g, '_'));
      known.set(title, this.home + name);
      setOwn(this.byName, name, {});
      setOwn(this.byName, name, describe());
    }
    return { $ref: known.get(title) };
  }

  /** With each definition written out, down to where it would repeat. */
  inline(schema: JsonSchema, open: readonly string[] = []): JsonSchema {
    const { $ref, ...own } = mapSubschemas(schema, (inner) => this.inline(inner, open));
    if (typeof $ref !== 'string') return own;
    const name = $ref.slice(this.home.length);
    const target = this.byName[name] ?? {};
    if (!open.includes(name)) return { ...this.inline(target, [...open, name]), ...own };
    const type = target.type && { type: target.type };
    return { ...type, description: `Another ${name}.`, ...own };
  }

  #freeName(base: string): string {
    for (let count = 1; ; count++) {
      const name = count > 1 ? `${base}${count}` : base;
      if (!Object.hasOwn(this.byName, name) && !this.taken.includes(name)) return name;
    }
  }
}
