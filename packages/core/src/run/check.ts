import { refuseToWait } from '../errors/waiting.js';
import type { EditedScene } from '../language/scene-edits.js';
import { RULES, snapshot } from '../language/snapshots.js';
import type { AnyValidator } from '../language/validator.js';
import { type Blueprint, blueprintOf } from '../plan/blueprint.js';
import { nearestPlan, type Plan, planOf } from '../plan/plan.js';
import { isLive } from '../plan/reach.js';
import { runSceneMethods } from '../plan/scenes/scene-chain.js';
import { type Site, siteOf } from '../plan/site.js';
import type { Outline } from '../plan/tree/outline.js';
import { type Container, isContainer } from '../values/containers.js';
import type { RunOptions } from './options.js';
import type { Outcome } from './result.js';
import { interpret, Runner, startRun } from './runner.js';

export type Checker = Pick<Runner, 'check'>;

const runners = new WeakMap<Outline, Runner>();

/** The rules that scene methods have added so far, to every field. */
function outlineSoFar(site: Site, editedScenes: readonly EditedScene[]): Outline {
  const edits = editedScenes.flatMap((edited) =>
    edited.edits.filter(([action]) => action === 'append'),
  );
  if (edits.length === 0) return site.nearest;
  return site.outlineOf(site.settle([{ name: site.scene, edits }], false));
}

/** Takes the place of the check itself, once the scene's methods have run. */
export type Finish = (editedScenes: EditedScene[], plan: Plan, data: Container) => Outcome;

/** For a scene with a method, which runs on each check. */
export function liveChecker(site: Site, finish?: Finish): Checker {
  const { links, selector } = site.chain;
  const proceed = (
    editedScenes: EditedScene[],
    ...[validator, given, options, mayWait]: Parameters<Checker['check']>
  ) => {
    const settled = site.settle(editedScenes, !selector);
    const outline = site.outlineOf(settled);
    const data = options?.text?.read(outline) ?? (given as Container);
    options?.chose?.(planOf(outline), data);
    if (finish) return finish(editedScenes, planOf(outline), data);
    const { hooks, transforms } = settled;
    if (selector || transforms.length + hooks.before.length + hooks.after.length > 0) {
      return interpret(
        site,
        editedScenes,
        startRun(planOf(outline), validator, data, options, mayWait),
      );
    }
    let runner = runners.get(outline);
    if (!runner) {
      const kept = editedScenes.map((edited) => ({
        ...edited,
        edits: snapshot(edited.edits, RULES),
      }));
      runner = new Runner(site, kept, planOf(outline), false);
      runners.set(outline, runner);
    }

    return runner.check(validator, data, options, mayWait);
  };
  return {
    check(validator, given, options, mayWait) {
      const editedScenes: EditedScene[] = [];
      const data = options?.text?.lazily(() => outlineSoFar(site, editedScenes)) ?? given;
      if (!isContainer(data)) {
        return interpret(
          site,
          editedScenes,
          startRun(planOf(site.nearest), validator, data as Container, options, mayWait),
        );
      }
      const done = runSceneMethods(
        links,
        validator,
        { data, context: options?.context },
        editedScenes,
      );
      if (!(done instanceof Promise))
        return proceed(editedScenes, validator, data, options, mayWait);
      if (!mayWait) refuseToWait(`The scene "${site.scene}"`, done);
      return done.then(() => proceed(editedScenes, validator, data, options, mayWait));
    },
  };
}

function createChecker(blueprint: Blueprint, scene: string | undefined): Checker {
  const site = siteOf(blueprint, scene);
  if (blueprint.fields.defined) nearestPlan(site);
  const checker = site.fixed
    ? new Runner(site, [], planOf(site.nearest), isLive(site))
    : liveChecker(site);
  if (scene === undefined) blueprint.whole = checker;
  else blueprint.byScene.set(scene, checker);
  return checker;
}

export function checkerOf(blueprint: Blueprint, scene: string | undefined): Checker {
  const known = scene === undefined ? blueprint.whole : blueprint.byScene.get(scene);
  return (known as Checker | undefined) ?? createChecker(blueprint, scene);
}

/** The one way into the engine. */
export function check(
  validator: AnyValidator,
  scene: string | undefined,
  data: unknown,
  options: RunOptions | undefined,
  mayWait: boolean,
): Outcome {
  return checkerOf(blueprintOf(validator), scene).check(
    validator,
    data === undefined ? {} : data,
    options,
    mayWait,
  );
}
