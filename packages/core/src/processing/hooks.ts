import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import type { ValidateEvent } from '../language/event.js';
import type { Methods } from '../language/methods.js';
import type { Rejection } from '../language/rules/rule.js';
import type { HookUse } from '../language/scene-edits.js';
import {
  type Callable,
  callMethod,
  hasMethod,
  isClassWith,
  isMethodReference,
  isThenable,
  toCallable,
} from '../values/callables.js';
import { isPlainObject } from '../values/containers.js';

/** One validator's part in one check. */
export interface HookContext {
  readonly validator: object;
  readonly scene: string | undefined;
  readonly context: unknown;
  /** An event has one instance for both of its methods. */
  readonly events: Map<HookUse, ValidateEvent>;
}

/** The reason, if the hook refuses. */
type Outcome = HookRejection | undefined;

export interface HookRejection extends Rejection {
  /** What the hook returned, if that has the form of messages by field. */
  readonly byField?: readonly (readonly [field: string, message: string])[];
}

export interface Hook {
  /** The same object in each plan of one check, so that a hook runs once in it. */
  readonly use: HookUse;
  /** It is a definition's `after`, which judges again what a later validator has changed. */
  readonly judgesAgain?: boolean;
  run(data: object, hookContext: HookContext): Outcome | PromiseLike<Outcome>;
}

export interface Hooks {
  readonly before: readonly Hook[];
  readonly after: readonly Hook[];
}

const isEventClass = (value: unknown): boolean =>
  isClassWith(value, 'beforeValidate') || isClassWith(value, 'afterValidate');

/** Reads a hook, `[hook, ...arguments]`, or a list of those. */
export function readHooks(methods: Methods, phase: HookUse['phase'], written: unknown): HookUse[] {
  if (written === undefined) return [];
  if (!Array.isArray(written) || (phase !== 'event' && isMethodReference(written))) {
    return [{ phase, target: written, args: [] }];
  }
  const isHook = (item: unknown): boolean => {
    if (Array.isArray(item)) return isHook(item[0]);
    if (phase === 'event') return isEventClass(item);
    return typeof item === 'string'
      ? Boolean(methods.find(phase, item))
      : typeof item === 'function';
  };
  const withArguments = ([target, ...args]: readonly unknown[]): HookUse => ({
    phase,
    target,
    args,
  });
  if (!Array.isArray(written[0]) && !written.every(isHook)) return [withArguments(written)];
  return written.map((item) => withArguments(Array.isArray(item) ? item : [item]));
}

function outcomeOf(result: unknown, event?: ValidateEvent): Outcome | PromiseLike<Outcome> {
  if (isThenable(result)) return result.then((settled) => outcomeOf(settled, event));
  if (result === true || result === undefined) return undefined;
  const returned = typeof result === 'string' ? result : event?.message;
  const given =
    isPlainObject(result) && Object.entries(result).filter(([, text]) => text !== undefined);
  if (!given || given.some(([, text]) => typeof text !== 'string')) return { returned };
  return given.length > 0 ? { returned, byField: given as [string, string][] } : undefined;
}

/** The `after` of a definition. */
export function definedHook(after: Callable): Hook {
  return {
    use: { phase: 'after', target: after, args: [] },
    judgesAgain: true,
    run: (data, { context, scene }) => outcomeOf(after(data, { context, sceneName: scene })),
  };
}

function eventHook(use: HookUse, method: 'beforeValidate' | 'afterValidate'): Hook {
  if (!isEventClass(use.target)) mistake('An event is a class that extends ValidateEvent.');
  return {
    use,
    run(data, { scene, context, events }) {
      const event: ValidateEvent =
        events.get(use) ?? Reflect.construct(use.target as never, use.args);
      events.set(use, Object.assign(event, { data, sceneName: scene, context }));
      return outcomeOf(hasMethod(event, method) ? event[method]() : true, event);
    },
  };
}

function functionHook(methods: Methods, use: HookUse): Hook {
  const { phase, target, args } = use;
  if (typeof target === 'string') {
    const method =
      methods.find(phase, target) ??
      unknownName(`"${phase}" method`, target, methods.namesAfter(phase));
    return {
      use,
      run: (data, { validator }) => outcomeOf(callMethod(validator, method, [data, ...args])),
    };
  }
  const hook =
    toCallable(target, 'handle') ?? mistake(`"${phase}" takes a function or a method's name.`);
  return { use, run: (data) => outcomeOf(hook(data, ...args)) };
}

export function compileHooks(
  methods: Methods,
  uses: readonly HookUse[],
  eventsFirst: boolean,
): Hooks {
  const inPhase = (phase: HookUse['phase']) => uses.filter((use) => use.phase === phase);
  const [before, after] = [inPhase('before'), inPhase('after')].map((list) =>
    list.map((use) => functionHook(methods, use)),
  ) as [Hook[], Hook[]];
  const opening = inPhase('event').map((use) => eventHook(use, 'beforeValidate'));
  const closing = inPhase('event').map((use) => eventHook(use, 'afterValidate'));
  return eventsFirst
    ? { before: [...opening, ...before], after: [...after, ...closing] }
    : { before: [...before, ...opening], after: [...closing, ...after] };
}
