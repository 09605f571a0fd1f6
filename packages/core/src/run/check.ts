import type { Owner } from '../language/owner.js';
import { type Blueprint, blueprintOf } from '../plan/blueprint.js';
import { fixedPlan, nearestPlan } from '../plan/plan.js';
import { engineStep } from '../plan/step.js';
import { type Container, isContainer } from '../values/containers.js';
import { Pipeline } from './pipeline.js';
import { type Outcome, resultOf, walkOnce } from './result.js';
import { Run, type RunOptions } from './run.js';

/** The one way into the engine. */
export function check(
  owner: Owner,
  scene: string | undefined,
  data: unknown,
  options: RunOptions | undefined,
  mayWait: boolean,
): Outcome {
  const blueprint = blueprintOf(owner);
  const plan = fixedPlan(blueprint, scene);
  const input = data === undefined ? {} : data;
  const run = new Run(owner, input as Container, blueprint.settings.limits, options, mayWait);
  if (plan?.isDirect && typeof input === 'object' && input !== null) {
    // The walk itself refuses an object that is no container, so the usual case needs no test.
    return resultOf(run, walkOnce(plan, blueprint, run));
  }
  if (!isContainer(input)) return refuseScalar(blueprint, scene, run);
  const pipeline = new Pipeline(blueprint, scene, run);
  return plan ? pipeline.perform(plan) : pipeline.start();
}

function refuseScalar(blueprint: Blueprint, scene: string | undefined, run: Run): Outcome {
  const { takesArrays } = nearestPlan(blueprint, scene).walk.root;
  run.refuse(engineStep(blueprint, takesArrays ? 'array' : 'object'));
  return resultOf(run, undefined);
}
