import { mistake } from '../errors/runtime-exception.js';
import { refuseUnknownKeys } from '../errors/unknown-name.js';
import type { Checker, SceneOf } from '../http/route-types.js';
import type { FieldRules } from '../language/fields.js';
import { isValidator } from '../language/nesting.js';
import { OPTION_NAMES } from '../language/route-options.js';
import { isPlainObject } from '../values/containers.js';
import type { ControllerAdapter } from './adapter.js';
import {
  enableMetadata,
  finishDecorationWith,
  parameterTypes,
  willBeFinished,
} from './metadata.js';
import type { ParamOptions, ValidatedOptions } from './method-spec.js';
import { verifyValidation } from './stage-draft.js';
import { type Method, ValidatedMethod } from './validated-method.js';

/** Fits both `experimentalDecorators` and standard decorators. */
export type AnyMethodDecorator = (
  target: object,
  keyOrContext: unknown,
  descriptor?: PropertyDescriptor,
) => void;

export interface ValidationDecorators<Context = unknown> {
  Validated: {
    (): AnyMethodDecorator;
    <T extends Checker>(validator: T, scene?: SceneOf<T>): AnyMethodDecorator;
    <T extends Checker>(
      options: ValidatedOptions<Context> & { validator?: T; scene?: SceneOf<T> },
    ): AnyMethodDecorator;
  };
  Param: (options?: ParamOptions | FieldRules) => ParameterDecorator;
}

const members = new WeakMap<object, Map<PropertyKey, ValidatedMethod>>();

/** While decorators are being applied, the prototype still holds the undecorated method. */
function memberOf(
  target: object,
  key: PropertyKey | undefined,
  adapter: ControllerAdapter,
): ValidatedMethod {
  const original: unknown =
    key !== undefined && Object.getOwnPropertyDescriptor(target, key)?.value;
  if (key === undefined || typeof original !== 'function')
    mistake('@Validated and @Param belong on a method.');
  const methods = members.get(target) ?? new Map<PropertyKey, ValidatedMethod>();
  members.set(target, methods);
  const spec = { original, types: parameterTypes(target, key), validations: [], params: new Map() };
  const method =
    methods.get(key) ??
    new ValidatedMethod(`${target.constructor.name}.${String(key)}`, spec, adapter);
  methods.set(key, method);
  return method;
}

/** Whether this prototype's own method validates, even under another decorator's wrapper. */
export function isValidated(level: object, name: string): boolean {
  return (
    ValidatedMethod.byWrapper.has(Reflect.get(level, name)) ||
    members.get(level)?.has(name) === true
  );
}

function install(method: ValidatedMethod, descriptor: PropertyDescriptor): PropertyDescriptor {
  // Already inside another decorator's wrapper, where it still runs.
  if (method.isInstalled && descriptor.value !== method.inner) return descriptor;
  method.inner = descriptor.value;
  method.isInstalled = true;
  return { ...descriptor, value: method.wrapper };
}

function finish(
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): PropertyDescriptor {
  const method = members.get(target)?.get(key);
  method?.plan();
  return method ? install(method, descriptor) : descriptor;
}

function prepareReflection(): void {
  enableMetadata();
  finishDecorationWith(finish);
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

function standardMethod(
  original: object,
  context: DecoratorContext,
  adapter: ControllerAdapter,
): ValidatedMethod {
  if (context.kind !== 'method') mistake('@Validated belongs on a method.');
  const spec = { original, types: undefined, validations: [], params: new Map() };
  const known = ValidatedMethod.byWrapper.get(original);
  if (known) return known;
  const method = new ValidatedMethod(String(context.name), spec, adapter);
  // By the time an instance exists, every decorator has had its say.
  context.addInitializer(() => void method.plan());
  return method;
}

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
            ? standardMethod(target, keyOrContext as DecoratorContext, adapter)
            : memberOf(target, keyOrContext as PropertyKey, adapter);
        method.edit(({ validations }) => {
          verifyValidation(given);
          // Decorators are applied from the bottom up, and run from the top down.
          validations.unshift(given);
        });
        if (!given.validator && !given.rules) method.plan();
        return descriptor ? install(method, descriptor) : method.wrapper;
      };
    },

    Param(options = {}) {
      prepareReflection();
      const given = (isPlainObject(options) ? options : { rules: options }) as ParamOptions;
      refuseUnknownKeys('option', given, ['rules', 'name', 'messages', 'attribute', 'in']);
      return (target, key, index): PropertyDescriptor | undefined => {
        const method = memberOf(target, key, adapter);
        method.edit(({ params }) => {
          verifyValidation({
            rules: { [given.name ?? `parameter ${index + 1}`]: given.rules ?? '' },
            ...(given.in && { in: given.in }),
          });
          params.set(index, given);
        });
        // esbuild, unlike tsc, does use the descriptor that a parameter decorator returns.
        const descriptor = Object.getOwnPropertyDescriptor(
          target,
          key as PropertyKey,
        ) as PropertyDescriptor;
        return willBeFinished() ? undefined : install(method, descriptor);
      };
    },
  };
}
