import { mistake } from '../errors/runtime-exception.js';
import { type AnyClass, callMethod } from '../values/callables.js';
import type { RuleDefinition } from './rules/rule.js';
import { VIEW, type View } from './validator.js';

/** The walk itself checks the value, so neither of these has a test. */
export const NESTED: RuleDefinition = { nests: 'now', handlesEmpty: true };
export const LAZILY_NESTED: RuleDefinition = { nests: 'lazily', handlesEmpty: true };

/** A validator class, an instance, or a scene view. */
export function isValidator(value: unknown): value is object {
  const holder: unknown = typeof value === 'function' ? value.prototype : value;
  return typeof holder === 'object' && holder !== null && VIEW in holder;
}

function instantiate(Class: AnyClass): object {
  try {
    return new Class();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    return mistake(`${Class.name} makes another of itself without end. Hold it with Rule.lazy.`);
  }
}

/** A class gives a new instance. */
export function viewOf(validator: object): View {
  const instance = typeof validator === 'function' ? instantiate(validator as AnyClass) : validator;
  return callMethod(instance, VIEW, []) as View;
}

const views = new WeakMap<object, View>();

/** A class has one instance wherever it is nested, so one that holds itself leads back to its plan. */
export function nestedView(validator: unknown): View {
  if (!isValidator(validator)) {
    mistake('A validator is a class, an instance or a scene view. Is an import undefined?');
  }
  const view = views.get(validator) ?? viewOf(validator);
  views.set(validator, view);
  return view;
}

/**
 * `() => new Comment().scene('reply')` gives a new validator at every level, each with a function
 * that gives the next. Such a chain has no end, so it is followed only as far as the data goes.
 */
export function isAnotherLevel({ validator }: View, within: readonly View[]): boolean {
  const validators = within.map((outer) => outer.validator);
  return (
    !validators.includes(validator) &&
    validators.some((one) => one.constructor === validator.constructor)
  );
}

/** What a `Rule.lazy` stands for, `within` other lazy validators. */
export function lazyView(give: () => unknown, within: readonly View[]): View {
  const view = views.get(give) ?? nestedView(give());
  // Keeping every level would let clients fill the memory.
  if (!isAnotherLevel(view, within)) views.set(give, view);
  return view;
}
