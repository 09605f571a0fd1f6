import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { RuleManager } from '../api/rule-manager.js';
import type { SceneView } from '../api/scene-view.js';
import type { InferScene, InstanceOf, SceneName } from '../api/types/infer.js';
import type { Rules } from '../language/fields.js';

/** A class, an instance or a scene view. */
export type ValidatorTarget = (new () => RuleManager) | RuleManager | SceneView<unknown>;

/** What `validate(...)` takes. */
export type Target = ValidatorTarget | Rules;

/** The names of the scenes of a validator class or instance. */
export type SceneOf<T> = InstanceOf<T> extends RuleManager ? SceneName<InstanceOf<T>> : never;

/** The validated data of a route. */
export type OutputOf<T, Scene = undefined> =
  T extends SceneView<infer Output>
    ? Output
    : InstanceOf<T> extends RuleManager
      ? InferScene<T, Scene>
      : InferScene<{ rules: T }, undefined>;

type BodyFor<T, Empty> = T extends null
  ? Empty
  : T extends ValidatorTarget
    ? OutputOf<T>
    : InstanceOf<T> extends StandardSchemaV1<unknown, infer Output>
      ? Output
      : never;

/** The bodies that a route's `responses` allow. `Empty` is how the framework writes no body. */
export type BodyOf<R, Empty> = { [Status in keyof R]-?: BodyFor<R[Status], Empty> }[keyof R];
