import type { JsonSchema } from '../language/json-schema.js';
import type { Owner } from '../language/owner.js';
import type { SceneDraft } from '../language/scene-builder.js';
import { blueprintOf } from '../plan/blueprint.js';
import { fixedPlan, nearestPlan, planOf } from '../plan/plan.js';
import { type Chain, chainOf, draftsOf } from '../plan/scene-chain.js';
import { setOwn } from '../values/containers.js';
import { FieldDescriber } from './describe-field.js';

const DIALECT = 'https://json-schema.org/draft/2020-12/schema';
const NEEDS_REQUEST = Symbol('needs a request');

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

export function describeScene(owner: Owner, scene: string | undefined): JsonSchema {
  const blueprint = blueprintOf(owner);
  const chain = chainOf(blueprint, scene);
  const drafts = draftsWithoutData(chain, owner);
  const note = 'Which rules apply depends on the request.';
  if (!drafts) {
    const { children, takesArrays } = nearestPlan(blueprint, scene).walk.root;
    const properties = {};
    for (const { key } of children) setOwn(properties, key, {});
    return {
      $schema: DIALECT,
      type: takesArrays ? ['array', 'object'] : 'object',
      properties,
      description: note,
    };
  }
  const plan = fixedPlan(blueprint, scene) ?? planOf(blueprint, drafts, !chain.selector);
  // A copy, so that a caller who edits the schema changes nothing that is shared.
  const schema = structuredClone(new FieldDescriber(plan).describe(plan.walk.root));
  return { $schema: DIALECT, ...schema, ...(chain.selector && { description: note }) };
}
