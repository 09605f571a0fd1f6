import type { PENDING, SlowCall } from '../../language/check.js';
import type { SceneOptions } from '../../language/fields.js';
import type { EditedScene } from '../../language/scene-edits.js';
import type { Plan } from '../../plan/plan.js';
import { reachOf } from '../../plan/reach.js';
import type { Site } from '../../plan/site.js';
import { isUnsettled } from '../../plan/tree/declaration.js';
import type { Outline } from '../../plan/tree/outline.js';
import type { Container, Key } from '../../values/containers.js';
import { type Path, valueAt } from '../../values/path.js';
import { visit } from '../interpreter.js';
import { Run } from '../run.js';
import type { Steps } from '../waiting.js';
import { applySchemas } from '../walk/schemas.js';
import { walkUntilSettled } from '../walk/settling.js';

/** What the fields that a selector method needs have come to. */
export interface Tried {
  /** Absent if one of them fails. */
  readonly output: unknown;
  /** A user's rule has been left for later, so the output has not passed that one. */
  readonly hasDeferred: boolean;
}

/**
 * The check of the fields that a selector method needs, before the rest of the scene is known. A
 * user's rule is called once, so one that may read what is yet to come is left for the final walk.
 */
class Trial extends Run {
  hasDeferred = false;
  /** The field of the last rule that was left for later. That rule guards those after it. */
  #deferredAt: Path | undefined;

  constructor(
    run: Run,
    plan: Plan,
    data: Container,
    home: Path,
    private readonly defers: boolean,
  ) {
    // Its rules read only their own validator's data, so nothing else need be on the way to it.
    const whole = home.reduceRight((inner: Container, key) => ({ [key]: inner }), data);
    super({ ...plan, hasNested: false }, run.validator, whole, run.options, run.mayWait);
    this.resume(run);
  }

  override ask<Result>(
    call: SlowCall<Result>,
    value: unknown,
    path: Path,
  ): Result | typeof PENDING {
    // What schemas and exclusions decide is part of what the selector gets, so they cannot wait.
    if (!this.defers || call.replaces || call.excludes || this.schemaWalk)
      return super.ask(call, value, path);
    if (this.#deferredAt?.every((key, depth) => key === path[depth])) return true as Result;
    // One that guards a schema has been asked already.
    if (!call.readsData || this.verdicts.find(call.id, path, false))
      return super.ask(call, value, path);
    this.hasDeferred = true;
    this.#deferredAt = path.slice();
    return true as Result;
  }

  override restart(): void {
    super.restart();
    this.#deferredAt = undefined;
  }
}

const holdsUnsettled = (outline: Outline): boolean =>
  [...outline.named.values(), outline.each].some(
    (child) => child && (isUnsettled(child) || holdsUnsettled(child)),
  );

/** Whether a scene that is yet to be selected may change what a user's rule finds in the data. */
export function mayChangeLater(
  { outline }: Plan,
  { blueprint }: Site,
  editedScenes: readonly EditedScene[],
): boolean {
  const isLeft = (name: string): boolean => !editedScenes.some((edited) => edited.name === name);
  const scenes = Object.entries(blueprint.fields.scenes ?? {});
  return (
    holdsUnsettled(outline) ||
    blueprint.methods.namesAfter('scene').some(isLeft) ||
    scenes.some(([name, scene]) => isLeft(name) && (scene as SceneOptions)?.append)
  );
}

export function* tryPlan(
  plan: Plan,
  data: Container,
  run: Run,
  path: Key[],
  defers: boolean,
): Steps<Tried> {
  const trial = new Trial(run, plan, data, path, defers);
  const walk = (whole: unknown): unknown =>
    visit(plan.root, valueAt(whole, path), trial, [...path]);
  if (reachOf(plan).replaces) yield* applySchemas(trial, walk);
  const output = yield* walkUntilSettled(trial, () => walk(trial.data));
  return { output: trial.findings ? undefined : output, hasDeferred: trial.hasDeferred };
}
