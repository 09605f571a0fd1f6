import { mistake } from '../errors/runtime-exception.js';
import { type AnyClass, callMethod } from '../values/callables.js';
import { VIEW, type View } from './owner.js';
import type { RuleDefinition } from './rule.js';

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

/** A validator's fields as text, with each function by its source. */
function sketchOf({ owner, scene }: View): string | undefined {
  const shown = (_key: string, value: unknown): unknown =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value;
  try {
    return JSON.stringify([String(owner.constructor), scene, { ...owner }], shown);
  } catch {
    return undefined;
  }
}

/**
 * What a `Rule.lazy` stands for. `() => new Comment().scene('reply')` makes a new validator, with a
 * new function, at every level. So one that reads the same as a lazy validator that it lies `within`
 * is taken to be that one: nothing else could close the circle.
 */
export function lazyView(give: () => unknown, within: readonly View[]): View {
  const known = views.get(give);
  if (known) return known;
  const given = give();
  let view = nestedView(given);
  if (typeof given !== 'function' && !within.some(({ owner }) => owner === view.owner)) {
    const sketch = sketchOf(view);
    view = within.find((outer) => sketch !== undefined && sketchOf(outer) === sketch) ?? view;
  }
  views.set(give, view);
  return view;
}
