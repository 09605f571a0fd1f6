import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { parts, refuseLeftOut } from '../errors/left-out.js';
import type { JsonSchema } from '../language/json-schema.js';
import type { AnyValidator } from '../language/validator.js';
import { blueprintOf } from '../plan/blueprint.js';
import { check } from '../run/check.js';
import type { CheckOptions } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import type { describeScene } from '../schema/describe-scene.js';
import type { jsonSchemaConverter } from '../schema/standard-json-schema.js';
import { exceptionFor } from './exception-choice.js';
import { RuleView } from './rule-view.js';
import type { AnyInput } from './types/infer.js';
import type { SOURCE } from './types/tokens.js';

export interface StandardProps<Input, Output> extends StandardSchemaV1.Props<Input, Output> {
  readonly jsonSchema: StandardJSONSchemaV1.Converter;
}

const leftOut = (): never => refuseLeftOut('JSON Schema');

declare module '../errors/left-out.js' {
  interface OptionalParts {
    describeScene: typeof describeScene;
    jsonSchemaConverter: typeof jsonSchemaConverter;
  }
}

export function dataOrThrow<T>(result: CheckResult<T>, validator: AnyValidator): T {
  if (result.success) return result.data;
  throw exceptionFor(result.errors, blueprintOf(validator).fields.exceptions);
}

function toStandard<T>(result: CheckResult<T>): StandardSchemaV1.Result<T> {
  return result.success ? { value: result.data } : { issues: result.errors.issues };
}

/**
 * A validator with one scene picked. It holds nothing of a check, so it can be kept and shared.
 *
 * @example
 * const create = new UserValidate().scene('create');
 * const user = create.check(input);
 */
export class SceneView<
  Output = Record<string, unknown>,
  Input = AnyInput,
  Source = unknown,
> extends RuleView {
  /** For the compiler: the validator and the scene, where the view is nested in another validator. */
  declare readonly [SOURCE]: Source;

  /** The validated data, or a `ValidateException`. */
  check(data: unknown, options?: CheckOptions): Output {
    return dataOrThrow(this.safeCheck(data, options), this.validator);
  }

  safeCheck(data: unknown, options?: CheckOptions): CheckResult<Output> {
    return check(this.validator, this.sceneName, data, options, false) as CheckResult<Output>;
  }

  async checkAsync(data: unknown, options?: CheckOptions): Promise<Output> {
    return dataOrThrow(await this.safeCheckAsync(data, options), this.validator);
  }

  safeCheckAsync(data: unknown, options?: CheckOptions): Promise<CheckResult<Output>> {
    // An async function would take two more turns to hand on a promise.
    try {
      return Promise.resolve(
        check(this.validator, this.sceneName, data, options, true) as CheckResult<Output>,
      );
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** A JSON Schema 2020-12 for the input. */
  toJsonSchema(): JsonSchema {
    return (parts.describeScene ?? leftOut)(this.validator, this.sceneName);
  }

  /** Standard Schema v1. `validate` gives a promise only if a step of the check waits. */
  get '~standard'(): StandardProps<Input, Output> {
    return {
      version: 1,
      vendor: 'scenegate',
      jsonSchema: parts.jsonSchemaConverter?.(this.validator, this.sceneName) ?? {
        input: leftOut,
        output: leftOut,
      },
      validate: (data, options) => {
        const result = check(this.validator, this.sceneName, data, options?.libraryOptions, true);
        return (
          result instanceof Promise ? result.then(toStandard) : toStandard(result)
        ) as StandardSchemaV1.Result<Output>;
      },
    };
  }
}
