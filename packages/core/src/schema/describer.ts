import type { JsonSchema } from '../language/json-schema.js';
import type { EditedScene } from '../language/scene-edits.js';
import type { AnyValidator } from '../language/validator.js';
import { blueprintOf } from '../plan/blueprint.js';
import { isLazy, nearestPlan, planOf } from '../plan/plan.js';
import { type Chain, runSceneMethods } from '../plan/scenes/scene-chain.js';
import { Fork, innermostOfAll, insideOf, type Site, siteOf } from '../plan/site.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Outline } from '../plan/tree/outline.js';
import { isSame } from '../values/sameness.js';
import { annotate } from './annotations.js';
import type { Definitions } from './definitions.js';
import { withNotes } from './rule-notes.js';
import type { NestedDescriber, Style } from './styles/style.js';
import { choicesOf, mapSubschemas } from './subschemas.js';

const NEEDS_REQUEST = Symbol('needs a request');

/** Runs the scene methods with no request. One that asks for data or context has no fixed rules. */
function scenesWithoutData(chain: Chain, validator: AnyValidator): EditedScene[] | undefined {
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
    const editedScenes = runSceneMethods(chain.links, validator, input);
    if (!(editedScenes instanceof Promise)) return asked ? undefined : editedScenes;
    editedScenes.catch(() => {});
  } catch (thrown) {
    if (!asked) throw thrown;
  }
  return undefined;
}

const NOTE = 'Which rules apply depends on the request.';

function withNothingRequired({ required: _, ...schema }: JsonSchema): JsonSchema {
  return mapSubschemas(schema, (inner, keyword) =>
    keyword === 'oneOf' ? withNothingRequired(inner) : inner,
  );
}

/** Past this many levels of lazy validators that all differ, a schema says only that there is an object. */
const MAX_LEVELS = 12;

function isAlike(a: Site, b: Site): boolean {
  const textsOf = ({ blueprint, scene }: Site): unknown => [
    blueprint.name,
    scene,
    [...blueprint.written].map(([field, rules]) => [
      field,
      rules.map(({ name, params }) => [name, params]),
    ]),
  ];
  return isSame(textsOf(a), textsOf(b));
}

/** `UserPublic` for the scene `public` of the class `User`. */
export function titleOf(className: string, scene = ''): string {
  return className + scene.replace(/(?:^|[-_ .]+)(.)/g, (_, first) => first.toUpperCase());
}

const fieldAt = (outline: Outline, key: string): FieldNode | undefined =>
  planOf(outline).root.children.find((child) => child.key === key)?.node;

/** Describes validators in one style. */
export class Describer implements NestedDescriber {
  /** The lazy validators that are being described, outermost first. */
  readonly #open: Site[] = [];

  constructor(
    private readonly style: Style,
    readonly definitions: Definitions,
  ) {}

  scene(validator: AnyValidator, scene: string | undefined): JsonSchema {
    return this.#site(siteOf(blueprintOf(validator), scene), validator);
  }

  inside(outline: Outline): JsonSchema {
    const inside = insideOf(outline);
    if (inside instanceof Fork) return this.#fork(inside);
    const describe = (): JsonSchema => this.#site(inside, inside.validator as AnyValidator);
    if (!isLazy(outline)) return describe();
    // A schema shows no function, so a level that writes the same rules as one around it is that one.
    const site = (inside.isOnDemand && this.#open.find((one) => isAlike(one, inside))) || inside;
    if (site === inside && inside.isOnDemand && this.#open.length >= MAX_LEVELS)
      return { type: 'object' };
    this.#open.push(site);
    const { side } = this.style;
    const title = titleOf(site.blueprint.name, side === 'Output' ? site.scene : undefined);
    const schema = this.definitions.refer(site, title, side, describe);
    this.#open.pop();
    return schema;
  }

  #site(site: Site, validator: AnyValidator): JsonSchema {
    const schema = site.fixed ? this.#outline(site.nearest) : this.#live(site, validator);
    const hasAfter = this.style.side === 'Input' && site.blueprint.fields.defined?.afters.length;
    return annotate(withNotes(schema, hasAfter ? ['Also checked: after.'] : []), validator);
  }

  #live(site: Site, validator: AnyValidator): JsonSchema {
    const { selector } = site.chain;
    const editedScenes = scenesWithoutData(site.chain, validator);
    const known = editedScenes && this.#outline(site.build(site.settle(editedScenes, !selector)));
    if (known && !selector) return known;
    const { outline, root } = nearestPlan(site);
    if (this.style.isAdvice) {
      const { additionalProperties: _, ...all } = withNothingRequired(this.#outline(outline));
      const required = known?.required && { required: known.required };
      return { ...all, ...required, description: NOTE };
    }
    if (known) return { ...known, description: NOTE };
    const properties = Object.fromEntries(root.children.map(({ key }) => [key, {}]));
    return {
      type: root.takesArrays ? ['array', 'object'] : 'object',
      properties,
      description: NOTE,
    };
  }

  #outline(outline: Outline): JsonSchema {
    const { root } = planOf(outline);
    return root.isNested ? this.inside(outline) : this.style.field(root, this);
  }

  /** A branch that is a union adds its own branches, so that each choice is one plain object. */
  #fork({ key, branches, otherwise }: Fork): JsonSchema {
    const field = fieldAt(otherwise, key) as FieldNode;
    let isExclusive = true;
    const choices = [...branches].flatMap(([tag, outline]) => {
      const schema = this.#outline(outline);
      const inBranch = innermostOfAll(outline).flatMap((inner) => fieldAt(inner, key) ?? []);
      const own = this.style.tag(tag, field, inBranch);
      const isTelling = Object.keys(own ?? {}).length > 0;
      isExclusive &&= isTelling && !schema.anyOf;
      return (choicesOf(schema) ?? [schema]).map((choice) => {
        if (!own) return choice;
        const others = choice.required?.filter((name) => name !== key) ?? [];
        const required = isTelling ? [key, ...others] : others;
        return { ...choice, properties: { ...choice.properties, [key]: { ...own } }, required };
      });
    });
    return { type: 'object', [isExclusive ? 'oneOf' : 'anyOf']: choices };
  }
}
