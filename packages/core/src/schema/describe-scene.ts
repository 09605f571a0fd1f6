import type { JsonSchema } from '../language/json-schema.js';
import type { Owner } from '../language/owner.js';
import type { SceneDraft } from '../language/scene-draft.js';
import { blueprintOf } from '../plan/blueprint.js';
import type { Outline } from '../plan/outline.js';
import { isLazy, nearestPlan, planOf } from '../plan/plan.js';
import { type Chain, draftsOf } from '../plan/scene-chain.js';
import { Fork, insideOf, type Site, siteOf } from '../plan/site.js';
import { setOwn } from '../values/containers.js';
import { textOf } from '../values/text.js';
import { describeField } from './describe-field.js';

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';
const NEEDS_REQUEST = Symbol('needs a request');
const NOTE = 'Which rules apply depends on the request.';

/** Runs the scene methods with no request. One that asks for data or context has no fixed rules. */
function draftsWithoutData(chain: Chain, owner: Owner): SceneDraft[] | undefined {
  let asked = false;
  const refuse = (): never => {
    asked = true;
    throw NEEDS_REQUEST;
  };
  const input = {
    get data() {
      return refuse();
    },
    get context() {
      return refuse();
    },
  };
  try {
    const drafts = draftsOf(chain.links, owner, input);
    if (!(drafts instanceof Promise)) return asked ? undefined : drafts;
    drafts.catch(() => {});
  } catch (thrown) {
    if (!asked) throw thrown;
  }
  return undefined;
}

/** Describes validators, and gathers the lazy ones, which are referred to by name. */
class Describer {
  readonly definitions: Record<string, JsonSchema> = {};
  readonly #names = new Map<Site, string>();

  site(site: Site, owner: Owner): JsonSchema {
    if (site.fixed) return this.#outline(site.nearest);
    const { chain } = site;
    const drafts = draftsWithoutData(chain, owner);
    if (drafts) {
      const schema = this.#outline(site.build(site.settle(drafts, !chain.selector)));
      return chain.selector ? { ...schema, description: NOTE } : schema;
    }
    const { children, takesArrays } = nearestPlan(site).root;
    const properties = {};
    for (const { key } of children) setOwn(properties, key, {});
    return { type: takesArrays ? ['array', 'object'] : 'object', properties, description: NOTE };
  }

  #outline(outline: Outline): JsonSchema {
    const { root } = planOf(outline);
    return root.isNested
      ? this.#inside(outline)
      : describeField(root, (nested) => this.#inside(nested));
  }

  #inside(outline: Outline): JsonSchema {
    const inside = insideOf(outline);
    if (inside instanceof Fork) return this.#fork(inside);
    if (!isLazy(outline)) return this.site(inside, inside.owner as Owner);
    let name = this.#names.get(inside);
    if (name === undefined) {
      const base = inside.blueprint.name.replace(/\W/g, '_');
      name = Object.hasOwn(this.definitions, base) ? `${base}${this.#names.size + 1}` : base;
      this.#names.set(inside, name);
      setOwn(this.definitions, name, {});
      setOwn(this.definitions, name, this.site(inside, inside.owner as Owner));
    }
    return { $ref: `#/$defs/${name}` };
  }

  #fork({ key, branches }: Fork): JsonSchema {
    const oneOf = [...branches].map(([tag, outline]) => {
      const schema = this.#outline(outline);
      const asNumber = textOf(Number(tag)) === tag;
      const own = asNumber ? { enum: [tag, Number(tag)] } : { type: 'string', const: tag };
      if (!schema.properties)
        return { allOf: [schema, { type: 'object', properties: { [key]: own } }] };
      return { ...schema, properties: { ...schema.properties, [key]: own } };
    });
    // A default may supply the tag, and the data then meets every branch that it has the fields of.
    const isTagged = oneOf.every(
      (schema: JsonSchema) => !schema.properties || schema.required?.includes(key),
    );
    return { type: 'object', [isTagged ? 'oneOf' : 'anyOf']: oneOf };
  }
}

export function describeScene(owner: Owner, scene: string | undefined): JsonSchema {
  const describer = new Describer();
  const schema = describer.site(siteOf(blueprintOf(owner), scene), owner);
  const { definitions } = describer;
  // A copy, so that a caller who edits the schema changes nothing that is shared.
  return structuredClone({
    $schema: DIALECT,
    ...schema,
    ...(Object.keys(definitions).length > 0 && { $defs: definitions }),
  });
}
