import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import type { ValidateEvent } from '../language/event.js';
import type { Rejection } from '../language/rule.js';
import type { SceneDraft } from '../language/scene-builder.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Run } from '../run/run.js';
import type { Steps } from '../run/waiting.js';
import {
  callMethod,
  hasMethod,
  isClassWith,
  isMethodReference,
  toCallable,
} from '../values/callables.js';

type Phase = 'event' | 'before' | 'after';

export interface HookUse {
  readonly phase: Phase;
  readonly target: unknown;
  readonly args: readonly unknown[];
}

export interface Hook {
  /** The same object in each plan of one check, so that a hook runs once in it. */
  readonly use: HookUse;
  /** Gives the reason if the hook refuses. */
  run(data: object, scene: string | undefined, run: Run): Steps<Rejection | undefined>;
}

export interface HookPlan {
  readonly before: readonly Hook[];
  readonly after: readonly Hook[];
}

const isEventClass = (value: unknown): boolean =>
  isClassWith(value, 'beforeValidate') || isClassWith(value, 'afterValidate');

/** Reads a hook, `[hook, ...arguments]`, or a list of those. */
export function readHooks(blueprint: Blueprint, phase: Phase, written: unknown): HookUse[] {
  if (written === undefined) return [];
  if (!Array.isArray(written) || (phase !== 'event' && isMethodReference(written))) {
    return [{ phase, target: written, args: [] }];
  }
  const isHook = (item: unknown): boolean => {
    if (Array.isArray(item)) return isHook(item[0]);
    if (phase === 'event') return isEventClass(item);
    return typeof item === 'string'
      ? Boolean(blueprint.method(phase, item))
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

function rejection(result: unknown, fallback?: string): Rejection | undefined {
  if (result === true || result === undefined) return undefined;
  return { returned: typeof result === 'string' ? result : fallback };
}

function eventHook(use: HookUse, method: 'beforeValidate' | 'afterValidate'): Hook {
  if (!isEventClass(use.target)) mistake('An event is a class that extends ValidateEvent.');
  return {
    use,
    *run(data, sceneName, run) {
      const event = run.slot(
        use,
        () => Reflect.construct(use.target as never, use.args) as ValidateEvent,
      );
      Object.assign(event, { data, sceneName, context: run.context });
      return rejection(hasMethod(event, method) ? yield event[method]() : true, event.message);
    },
  };
}

function functionHook(blueprint: Blueprint, use: HookUse): Hook {
  const { phase, target, args } = use;
  let call: (data: object, run: Run) => unknown;
  if (typeof target === 'string') {
    const method =
      blueprint.method(phase, target) ??
      unknownName(`"${phase}" method`, target, blueprint.namesAfter(phase));
    call = (data, run) => callMethod(run.owner, method, [data, ...args]);
  } else {
    const hook =
      toCallable(target, 'handle') ?? mistake(`"${phase}" takes a function or a method's name.`);
    call = (data) => hook(data, ...args);
  }
  return {
    use,
    *run(data, _scene, run) {
      return rejection(yield call(data, run));
    },
  };
}

export function planHooks(blueprint: Blueprint, drafts: readonly SceneDraft[]): HookPlan {
  const global = blueprint.once('events', () =>
    readHooks(blueprint, 'event', blueprint.fields.events),
  );
  const uses = [...global, ...drafts.flatMap(({ hooks = [] }) => hooks)];
  const inPhase = (phase: Phase) => uses.filter((use) => use.phase === phase);
  const [before, after] = [inPhase('before'), inPhase('after')].map((list) =>
    list.map((use) => functionHook(blueprint, use)),
  ) as [Hook[], Hook[]];
  const opening = inPhase('event').map((use) => eventHook(use, 'beforeValidate'));
  const closing = inPhase('event').map((use) => eventHook(use, 'afterValidate'));
  return drafts.some(({ eventsFirst }) => eventsFirst === false)
    ? { before: [...before, ...opening], after: [...closing, ...after] }
    : { before: [...opening, ...before], after: [...after, ...closing] };
}
