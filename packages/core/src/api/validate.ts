import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Attributes, Messages, Rules } from '../language/fields.js';
import type { JsonSchema } from '../language/json-schema.js';
import { check } from '../run/check.js';
import type { CheckOptions } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import { definedClass, unionClass } from './define.js';
import { RuleManager, withDefinition } from './rule-manager.js';
import { dataOrThrow, SceneView } from './scene-view.js';
import type { WithRules } from './types/definition.js';
import type { Infer, InferScene, SceneName } from './types/infer.js';

/**
 * The rules of one entity, with its scenes. One instance can serve any number of checks at once.
 *
 * @example
 * class UserValidate extends Validate {
 *   rules = { id: 'required|integer', name: 'required|string' } as const;
 *   scenes = { create: ['name'] } as const;
 * }
 * const { name } = new UserValidate().scene('create').check(input);
 */
export class Validate extends RuleManager {
  /** A new validator, with these rules, messages and display names added to its class's. */
  static make<V extends RuleManager>(this: new () => V): V;
  static make<V extends RuleManager, const R extends Rules>(
    this: new () => V,
    rules: R | undefined,
    messages?: Messages,
    attributes?: Attributes,
  ): WithRules<V, R>;
  static make(
    this: new () => RuleManager,
    rules?: Rules,
    messages?: Messages,
    attributes?: Attributes,
  ): unknown {
    return withDefinition(new this(), rules, messages, attributes);
  }

  static define(this: new () => RuleManager, definition: object): any {
    return definedClass(this, definition);
  }

  static union(this: new () => RuleManager, key: string, branches: object): any {
    return unionClass(this, key, branches);
  }

  /** A view for one scene; this validator is unchanged. */
  override scene<V, const Name extends SceneName<V>>(
    this: V,
    name: Name,
  ): SceneView<InferScene<V, Name>>;
  override scene(name: string): SceneView<unknown> {
    return new SceneView(this, name);
  }

  /** The validated data, or a `ValidateException`. */
  check(data: unknown, options?: CheckOptions): Infer<this> {
    return dataOrThrow(this.safeCheck(data, options), this);
  }

  safeCheck(data: unknown, options?: CheckOptions): CheckResult<Infer<this>> {
    return check(this, undefined, data, options, false) as CheckResult<Infer<this>>;
  }

  checkAsync(data: unknown, options?: CheckOptions): Promise<Infer<this>> {
    return new SceneView<Infer<this>>(this, undefined).checkAsync(data, options);
  }

  safeCheckAsync(data: unknown, options?: CheckOptions): Promise<CheckResult<Infer<this>>> {
    return new SceneView<Infer<this>>(this, undefined).safeCheckAsync(data, options);
  }

  /** A JSON Schema 2020-12 for the input. */
  toJsonSchema(): JsonSchema {
    return new SceneView(this, undefined).toJsonSchema();
  }

  get '~standard'(): StandardSchemaV1.Props<unknown, Infer<this>> {
    return new SceneView<Infer<this>>(this, undefined)['~standard'];
  }
}
