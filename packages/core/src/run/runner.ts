import { parts } from '../errors/left-out.js';
import type { EditedScene } from '../language/scene-edits.js';
import { config } from '../language/settings.js';
import type { Plan } from '../plan/plan.js';
import { reachOf } from '../plan/reach.js';
import type { Site } from '../plan/site.js';
import { type Container, isContainer } from '../values/containers.js';
import type { generateCheck, generateWalk, QuickCheck } from './codegen/generator.js';
import { CodeRefused } from './codegen/source-code.js';
import type { Opened } from './opened.js';
import type { RunOptions } from './options.js';
import { pipeline, type Walker, type Walkers } from './pipeline.js';
import { type Outcome, resultOf } from './result.js';
import { Run } from './run.js';
import { openTop } from './transforms/opening.js';
import { drive, type Steps } from './waiting.js';
import { shapeFailure } from './walk/shape.js';

/** Generating code costs more than a few interpreted checks. */
const INTERPRETED_USES = 2;
let hostForbidsCode = false;

/** Counts uses, and gives generated code from the one at which that is worth while. */
function whenWarm<T>(generate: () => T): () => T | undefined {
  const { codegen } = config.current;
  let usesLeft = codegen ? 0 : INTERPRETED_USES;
  let generated: T | undefined;
  return () => {
    if (generated !== undefined || codegen === false || hostForbidsCode || usesLeft-- > 0)
      return generated;
    try {
      generated = generate();
    } catch (error) {
      if (!(error instanceof CodeRefused)) throw error;
      hostForbidsCode = true;
    }
    return generated;
  };
}

declare module '../errors/left-out.js' {
  interface OptionalParts {
    /** Without these two, every check is interpreted. */
    generateCheck: typeof generateCheck;
    generateWalk: typeof generateWalk;
  }
}

const warmWalkers = new WeakMap<Plan, () => Walker | undefined>();

export const walkers: Walkers = (plan) => {
  const walker = warmWalkers.get(plan) ?? whenWarm(() => parts.generateWalk?.(plan));
  warmWalkers.set(plan, walker);
  return walker();
};

export function startRun(
  plan: Plan,
  validator: object,
  data: Container,
  options: RunOptions | undefined,
  mayWait: boolean,
): Run {
  const run = new Run(plan, validator, data, options, mayWait);
  options?.started?.(run);
  return run;
}

/** The whole of a check, by the interpreter's steps. */
export function interpret(
  site: Site,
  editedScenes: EditedScene[],
  run: Run,
  walk = walkers,
): Outcome {
  if (isContainer(run.original))
    return drive(pipeline(openTop(site, editedScenes, run), run, walk), run.mayWait);
  const { root } = run.plan;
  run.refuse(root.errorTemplate(root.isNested ? 'nested' : shapeFailure(root)));
  return resultOf(run, undefined);
}

/** Generated code has done what comes before the rules, and has then met a rule that waits. */
function* afterWaiting(run: Run): Steps<Opened> {
  yield run.pending?.settled();
  run.isReplaying = true;
  return { plan: run.plan, data: run.data };
}

/** A plan that has no hooks, with whichever way of running it suits how often it is used. */
export class Runner {
  declare check: QuickCheck;

  /** `editedScenes` are those of any check that leads to the plan. They hold only edits. */
  constructor(site: Site, editedScenes: EditedScene[], plan: Plan, hasHooks: boolean) {
    const start = (
      validator: object,
      data: unknown,
      options: RunOptions | undefined,
      mayWait: boolean,
    ): Run => startRun(plan, validator, data as Container, options, mayWait);
    const { plans, hasLiveSite, hasUsersTransforms, waitsOn, replaces } = reachOf(plan);
    const hasTransforms = plans.some(({ before, after }) => before.length + after.length > 0);
    const stepByStep: QuickCheck = (...given) => interpret(site, editedScenes, start(...given));
    if (hasHooks || hasLiveSite || replaces) {
      this.check = stepByStep;
      return;
    }
    const takeOver = (run: Run): Outcome =>
      run.pending
        ? drive(pipeline(afterWaiting(run), run, walkers), true)
        : interpret(site, editedScenes, run);
    const quick = whenWarm(() => parts.generateCheck?.(plan, start, takeOver));
    this.check = (...given) => {
      const check = quick();
      if (!check) return interpret(site, editedScenes, start(...given), () => undefined);
      // Generated code cannot wait for a processor, knows nothing of other validators' ones, and does
      // not refuse a rule that waits where nothing may.
      const picking: QuickCheck = (validator, data, options, mayWait) => {
        const isSlow =
          (mayWait ? hasUsersTransforms : waitsOn !== undefined) || options?.stacked !== undefined;
        return (isSlow ? stepByStep : check)(validator, data, options, mayWait);
      };
      this.check = hasTransforms || waitsOn ? picking : check;
      return this.check(...given);
    };
  }
}
