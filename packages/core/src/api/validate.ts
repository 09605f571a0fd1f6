import type { DialectName } from '../language/dialect.js';
import type {
  Attributes,
  Cast,
  Definition as ClassFields,
  Messages,
  Nestable,
  Rules,
} from '../language/fields.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { CustomRule } from '../language/rules/custom-rule.js';
import { check } from '../run/check.js';
import type { CheckOptions } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import { definedClass, unionClass } from './define.js';
import { RuleManager, withDefinition } from './rule-manager.js';
import { dataOrThrow, SceneView, type StandardProps } from './scene-view.js';
import type { DefineArgument, GivenRules, WrittenRules } from './types/definition/argument.js';
import type { Unfiltered } from './types/definition/functions.js';
import type { Infer, InferScene, SceneName, StandardInput } from './types/infer.js';
import type { AsExtension, Defined, Defines, Said, WithRules } from './types/parts.js';

/**
 * The rules of one entity, with its scenes. One instance can serve any number of checks at once.
 *
 * @example
 * class UserValidate extends Validate.define({
 *   rules: { id: 'required|integer', name: 'required|string' },
 *   scenes: { create: ['name'] },
 * }) {}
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

  /**
   * A validator class, from a definition that the compiler checks. Use it as it is, or extend it.
   *
   * @example
   * class UserValidate extends Validate.define({
   *   rules: { id: 'required|integer', name: 'required|string|max:20' },
   *   scenes: { create: { except: ['id'] } },
   * }) {}
   *
   * // On a class that has a definition, each part merges by key.
   * const Admin = UserValidate.define({ rules: { level: 'required|integer' } });
   */
  static define<
    const R extends WrittenRules = Rules,
    const S extends object = Record<never, never>,
    const Casts extends Readonly<Record<string, Cast | readonly Cast[]>> = Record<never, never>,
    const Defaults extends object = Record<never, never>,
    const Pre extends object = Record<never, never>,
    const Filters extends object = Record<never, never>,
    const Post extends object = Record<never, never>,
    const Groups extends NonNullable<ClassFields['groups']> = Record<never, never>,
    OwnName extends string = never,
    const Dialect extends DialectName | undefined = undefined,
    const AutoCast extends boolean | undefined = undefined,
    const Filled extends boolean | undefined = undefined,
    Base extends Validate = Validate,
    const Refine extends object = Record<never, never>,
    const Empty extends 'keep' | undefined = undefined,
    const Keys extends 'strip' | 'reject' | 'keep' | undefined = undefined,
    Field extends string | number = never,
    Refined extends string = never,
    const SeenScenes = Record<never, never>,
    const SeenCasts = Record<never, never>,
    const SeenDefaults = Record<never, never>,
    SeenRefine = unknown,
  >(
    this: new () => Base,
    definition: DefineArgument<
      {
        rules: R;
        scenes: S;
        casts: Casts;
        defaults: Defaults;
        preprocessors: Pre;
        filters: Filters;
        postprocessors: Post;
        refine: Refine;
        groups: Groups;
        customRules: Record<OwnName, CustomRule>;
        dialect: Dialect;
        autoCast: AutoCast;
        filled: Filled;
        empty: Empty;
        unknownKeys: Keys;
      },
      {
        fields: Field;
        refined: Refined;
        scenes: SeenScenes;
        casts: SeenCasts;
        defaults: SeenDefaults;
        refine: SeenRefine;
      },
      Base,
      Unfiltered<
        Base,
        {
          rules: GivenRules<R, Field>;
          scenes: SeenScenes;
          casts: SeenCasts;
          groups: Groups;
          customRules: Record<OwnName, true>;
          dialect: Dialect;
          filled: Filled;
          empty: Empty;
          unknownKeys: Keys;
        }
      >
    >,
  ): DefinedValidator<
    AsExtension<
      Base,
      {
        rules: GivenRules<R, Field>;
        scenes: S;
        casts: Casts;
        defaults: Defaults;
        preprocessors: Pre;
        filters: Filters;
        postprocessors: Post;
        refine: Refine;
        groups: Groups;
        customRules: Record<OwnName, true>;
        dialect: Said<Dialect, Defined<Base, 'dialect', 'strict'>>;
        autoCast: AutoCast;
        filled: Filled;
        empty: Empty;
        unknownKeys: Keys;
      }
    >,
    Base
  >;
  static define(this: new () => RuleManager, definition: object): unknown {
    // biome-ignore lint/complexity/noThisInStatic: a subclass's methods carry over.
    return definedClass(this, definition);
  }

  /**
   * A validator class that hands its data to one of several, by the value of one field.
   *
   * @example
   * const Payment = Validate.union('method', { card: CardValidate, bank: BankValidate });
   */
  static union<const Key extends string, const Branches extends Readonly<Record<string, Nestable>>>(
    key: Key,
    branches: Branches,
  ): DefinedValidator<{ union: [Key, Branches] }>;
  static union(key: string, branches: object): unknown {
    return unionClass(Validate, key, branches);
  }

  /** A view for one scene; this validator is unchanged. */
  override scene<V, const Name extends SceneName<V>>(
    this: V,
    name: Name,
  ): SceneView<InferScene<V, Name>, StandardInput<V, Name>, [V, Name]>;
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

  get '~standard'(): StandardProps<StandardInput<this, undefined>, Infer<this>> {
    return new SceneView<Infer<this>>(this, undefined)['~standard'];
  }
}

/** The class that `Validate.define` or `Validate.union` gives. */
export interface DefinedValidator<Parts, Base = Validate>
  extends Omit<typeof Validate, 'prototype'> {
  new (): Base & Defines<Parts>;
}
