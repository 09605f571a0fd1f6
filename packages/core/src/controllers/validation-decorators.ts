import { mistake } from '../errors/runtime-exception.js';
import { refuseUnknownKeys } from '../errors/unknown-name.js';
import type { SceneOf, ValidatorTarget } from '../http/route-types.js';
import type { FieldRules } from '../language/fields.js';
import { isValidator } from '../language/nesting.js';
import { OPTION_NAMES } from '../language/route-options.js';
import { isStandardSchema } from '../language/rules/written-rules.js';
import { isPlainObject } from '../values/containers.js';
import type { ControllerAdapter } from './adapter.js';
import { legacyMember, prepareReflection, standardMember } from './members.js';
import type { ParamOptions, ValidatedOptions } from './method-spec.js';
import { verifyValidation } from './stage-builder.js';
import type { Method } from './validated-method.js';

/** Fits both `experimentalDecorators` and standard decorators. */
export type AnyMethodDecorator = (
  target: object,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
) => void;

/** An adapter's `@Validated` and `@Param`. `Context` is its framework's request or context. */
export interface ValidationDecorators<Context = unknown> {
  Validated: {
    (): AnyMethodDecorator;
    <T extends ValidatorTarget>(validator: T, scene?: SceneOf<T>): AnyMethodDecorator;
    <T extends ValidatorTarget>(
      options: ValidatedOptions<Context> & { validator?: T; scene?: SceneOf<T> },
    ): AnyMethodDecorator;
  };
  Param: (options?: ParamOptions | FieldRules) => ParameterDecorator;
}

function readValidated(args: readonly unknown[]): ValidatedOptions {
  const [first, scene] = args;
  if (args.length === 0) return {};
  if (args.length > 2 || typeof scene === 'object')
    mistake('@Validated needs parentheses: @Validated().');
  if (typeof first === 'function' || isValidator(first))
    return { validator: first, scene: scene as string | undefined };
  // A circular import gives undefined, which must not be read as "no rules".
  if (!isPlainObject(first) || ['validator', 'rules'].some((key) => key in first && !first[key])) {
    mistake('@Validated takes a validator, or an object of options. Is an import undefined?');
  }
  refuseUnknownKeys('option', first, [
    'validator',
    'scene',
    'rules',
    'messages',
    'attributes',
    ...OPTION_NAMES,
  ]);
  return first;
}

/**
 * Makes the decorators `@Validated` and `@Param` for an adapter.
 *
 * @example
 * export const { Validated, Param } = createValidationDecorators<Request>(adapter);
 */
export function createValidationDecorators<Context>(
  adapter: ControllerAdapter,
): ValidationDecorators<Context> {
  return {
    Validated(...args: unknown[]): AnyMethodDecorator {
      prepareReflection();
      const given = readValidated(args);
      return (target, keyOrContext, descriptor): Method | PropertyDescriptor => {
        const method =
          typeof keyOrContext === 'object'
            ? standardMember(target, keyOrContext as DecoratorContext, adapter)
            : legacyMember(target, keyOrContext as PropertyKey, adapter);
        method.edit(({ validations }) => {
          verifyValidation(given);
          // Decorators are applied from the bottom up, and run from the top down.
          validations.unshift(given);
        });
        if (!given.validator && !given.rules) method.plan();
        return descriptor ? method.install(descriptor) : method.wrapper;
      };
    },

    Param(options = {}) {
      prepareReflection();
      const isOptions = isPlainObject(options) && !isStandardSchema(options);
      const given = (isOptions ? options : { rules: options }) as ParamOptions;
      refuseUnknownKeys('option', given, ['rules', 'name', 'messages', 'attribute', 'in']);
      return (target, key, index): PropertyDescriptor | undefined => {
        const method = legacyMember(target, key, adapter);
        method.edit(({ params }) => {
          verifyValidation({
            rules: { [given.name ?? `parameter ${index + 1}`]: given.rules ?? '' },
            ...(given.in && { in: given.in }),
          });
          params.set(index, given);
        });
        return method.offer(
          Object.getOwnPropertyDescriptor(target, key as PropertyKey) as PropertyDescriptor,
        );
      };
    },
  };
}
