import { hasMethod, isMethodReference } from '../values/callables.js';
import { isPlainContainer, type Key, setOwn } from '../values/containers.js';
import { isDate } from '../values/date.js';
import { ProcessorOptions } from './markers.js';
import type { RuleSpec } from './rules/builder.js';

/**
 * Says, from its position alone, whether an object inside a definition is more of the definition,
 * and then gives the form of its own items. Otherwise it is the program's: it is never copied, and
 * never taken for another that looks like it.
 */
export type Form = (item: object, key: Key, holder: object) => Form | undefined;

/** Text, numbers and plain containers of them. */
export const PLAIN: Form = () => PLAIN;

/** A call's target and its arguments. */
const CALL: Form = () => undefined;

const isReceiver = (key: Key, holder: object): boolean => key === 0 && isMethodReference(holder);

/** Rules by field, or a list of rules. */
export const RULES: Form = (item, key, holder) =>
  Array.isArray(item) && !isReceiver(key, holder) ? RULES : undefined;

/** `[hook, ...arguments]`, or a list of those. */
export const HOOKS: Form = (item, _key, holder) =>
  Array.isArray(item) && Array.isArray((holder as unknown[])[0]) ? CALL : undefined;

export const SCENES: Form = () => (_item, option) => {
  if (option === 'append' || option === 'remove') return RULES;
  return option === 'event' || option === 'before' || option === 'after' ? HOOKS : PLAIN;
};

/** A value to be copied at each use, unless it is something to call. */
export const DEFAULTS: Form = (item) => {
  if (isMethodReference(item)) return CALL;
  return hasMethod(item, 'handle') ? undefined : DEFAULTS;
};

/** `[subject, ...arguments]`, or a list of processors. */
const PROCESSOR: Form = (item, key, holder) => {
  const isList = (holder as unknown[]).includes(ProcessorOptions.MULTIPLE);
  if (isList) return PROCESSORS(item, key, holder);
  return key === 0 && !isReceiver(key, holder) ? DEFAULTS(item, key, holder) : undefined;
};

export const PROCESSORS: Form = (item, key, holder) =>
  Array.isArray(item) ? PROCESSOR : DEFAULTS(item, key, holder);

/** Records that each hold a user's rule. */
export const EXTENSIONS: Form = () => RULES;

/** What a builder gives: records of a name, parameters, a payload and a definition. */
export const SPEC_LIST: Form = () => (_item, key, spec) => {
  if (key === 'rule') return undefined;
  return (spec as RuleSpec).holdsRules ? RULES : PLAIN;
};

/** A copy that later changes to the definition do not reach. */
export function snapshot<T>(value: T, form: Form, copies = new Map<unknown, unknown>()): T {
  if (isDate(value)) return new Date(value.getTime()) as T;
  if (!isPlainContainer(value)) return value;
  if (copies.has(value)) return copies.get(value) as T;
  const copy = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const name of Object.keys(value)) {
    const key = Array.isArray(value) ? Number(name) : name;
    const item: unknown = Reflect.get(value, name);
    const inner = typeof item === 'object' && item !== null && form(item, key, value);
    setOwn(copy, key, inner ? snapshot(item, inner, copies) : item);
  }
  return copy as T;
}
