import type { Rules } from '../definition/fields.js';
import type { RuleManager } from '../definition/rule-manager.js';
import type { SceneView } from '../definition/scene-view.js';
import type { InferScene, InstanceOf, SceneName } from '../types/infer.js';

/** A class, an instance or a scene view. */
export type Checker = (new () => RuleManager) | RuleManager | SceneView<unknown>;

/** What `validate(...)` takes. */
export type Target = Checker | Rules;

export type SceneOf<T> = InstanceOf<T> extends RuleManager ? SceneName<InstanceOf<T>> : never;

/** The validated data of a route. */
export type OutputOf<T, Scene = undefined> =
  T extends SceneView<infer Output>
    ? Output
    : InstanceOf<T> extends RuleManager
      ? InferScene<T, Scene>
      : InferScene<{ rules: T }, undefined>;
