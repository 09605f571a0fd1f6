import { mistake } from '../errors/runtime-exception.js';
import { oneOf } from '../errors/unknown-name.js';
import type { RuleCall } from '../language/rule.js';
import { config } from '../language/settings.js';
import type { Blueprint } from '../plan/blueprint.js';
import { type Entry, engineStep } from '../plan/step.js';
import { builtInRules } from '../rules/built-in.js';
import { namedEnum } from '../rules/choices.js';
import type { Run } from '../run/run.js';
import type { Steps } from '../run/waiting.js';
import { Budget } from '../values/budget.js';
import { callMethod, hasMethod, isThenable } from '../values/callables.js';
import { type Container, isPlainObject, listOf } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import type { EnumLike } from '../values/enums.js';
import {
  expandPattern,
  joinPath,
  overlaps,
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
} from '../values/path.js';
import { isBlank } from '../values/text.js';
import { CONVERTERS, type Converter, enumConverter } from './converters.js';
import { touches } from './processors.js';

/** Reports its own failure, and then gives `undefined`. A user's cast also gets all the data. */
export type CastStep = (value: unknown, run: Run, path: Path, data?: Container) => unknown;

export interface CastPass {
  readonly field: string;
  readonly pattern: Pattern;
  readonly steps: readonly CastStep[];
  readonly isBuiltIn: boolean;
}

function converterOf(cast: unknown, calls: readonly RuleCall[]): Converter {
  if (isPlainObject(cast)) return enumConverter(cast as EnumLike);
  if (typeof cast !== 'string') mistake('A cast is a name, an enum, a class or a function.');
  const [name = '', param] = cast.split(':');
  oneOf('cast', name, [...Object.keys(CONVERTERS), ...Object.keys(config.current.enums)]);
  return Object.hasOwn(CONVERTERS, name)
    ? (CONVERTERS[name]?.(param, calls) as Converter)
    : enumConverter(namedEnum(name));
}

function builtInStep(blueprint: Blueprint, cast: unknown, place: Omit<Entry, 'field'>): CastStep {
  const convert = converterOf(cast, place.calls);
  const failure = engineStep(blueprint, 'cast', place, [typeof cast === 'string' ? cast : 'enum']);
  const refuse: CastStep = (value, run, path) => {
    // The rules let this blank through, so it stands for no value.
    if (isBlank(value)) return null;
    run.report(failure, false, path, value);
    return undefined;
  };
  return (value, run, path) =>
    value === undefined || value === null
      ? value
      : (convert(value, run) ?? refuse(value, run, path));
}

function customStep(cast: (...args: unknown[]) => unknown): CastStep {
  // A class cannot be called, and its `prototype` cannot be reassigned.
  const needsNew =
    Object.getOwnPropertyDescriptor(cast, 'prototype')?.writable === false &&
    ![Number, String, Boolean, BigInt].includes(cast as never);
  return (value, _run, path, data) => {
    if (value === undefined || value === null) return value;
    if (hasMethod(cast, 'castsAttributes'))
      return callMethod(cast, 'castsAttributes', [joinPath(path), value, data]);
    return needsNew ? Reflect.construct(cast, [value]) : cast(value);
  };
}

const IMPLIED_CASTS = [
  ['integer', 'int'],
  ['numeric', 'float'],
  ['boolean', 'boolean'],
] as const;

/** The cast that goes with a field's type rule. */
export function impliedCast(
  hasRule: (name: (typeof IMPLIED_CASTS)[number][0]) => boolean,
): string | undefined {
  return IMPLIED_CASTS.find(([name]) => hasRule(name))?.[1];
}

function castsByField(blueprint: Blueprint, entries: readonly Entry[]): Map<string, unknown> {
  const automatic = (blueprint.fields.autoCast ? entries : []).flatMap(({ field, calls }) => {
    const cast = impliedCast((name) => calls.some(({ rule }) => rule === builtInRules[name]));
    return cast ? [[field, cast] as const] : [];
  });
  return new Map<string, unknown>([...automatic, ...Object.entries(blueprint.fields.casts ?? {})]);
}

/** One built-in cast on a field that shares its values with no other needs no second pass. */
function fitsInWalk(
  { field, pattern, steps, isBuiltIn }: CastPass,
  entries: readonly Entry[],
): boolean {
  const sharing = entries.filter(
    (entry) => entry.pattern.length >= pattern.length && overlaps(pattern, entry.pattern),
  );
  const isBesideWildcard = entries.some((entry) => {
    const depth = entry.pattern.findIndex((segment, at) => segment !== pattern[at]);
    return (
      depth >= 0 && depth < pattern.length && typeof entry.pattern[depth] !== typeof pattern[depth]
    );
  });
  return (
    isBuiltIn &&
    steps.length === 1 &&
    !isBesideWildcard &&
    sharing.length === 1 &&
    sharing[0]?.field === field
  );
}

export function planCasts(
  blueprint: Blueprint,
  entries: readonly Entry[],
  mustWait: boolean,
): { inWalk: Map<string, CastStep>; afterwards: CastPass[] } {
  const passes = [...castsByField(blueprint, entries)]
    .map(([field, written]): CastPass => {
      const pattern = parsePattern(field);
      const place = entries.find((entry) => entry.field === field) ?? {
        pattern,
        rank: entries.length,
        calls: [],
      };
      const casts = listOf(written);
      const steps = casts.map((cast) =>
        typeof cast === 'function'
          ? customStep(cast as never)
          : blueprint.at(field, () => builtInStep(blueprint, cast, place)),
      );
      return {
        field,
        pattern,
        steps,
        isBuiltIn: casts.every((cast) => typeof cast !== 'function'),
      };
    })
    .filter(({ pattern }) => touches(pattern, entries));
  if (!mustWait && passes.every((pass) => fitsInWalk(pass, entries))) {
    return {
      inWalk: new Map(passes.map(({ field, steps }) => [field, steps[0] as CastStep])),
      afterwards: [],
    };
  }
  // Children first, so that a parent's cast gets their results.
  return {
    inWalk: new Map(),
    afterwards: passes.sort((a, b) => b.pattern.length - a.pattern.length),
  };
}

export function* applyCasts(
  passes: readonly CastPass[],
  data: Container,
  run: Run,
): Steps<Container> {
  const draft = new Draft(data);
  for (const { pattern, steps, isBuiltIn } of passes) {
    // A user's cast must not meet a parent whose children could not be cast.
    if (run.issues && !isBuiltIn) continue;
    for (const path of expandPattern(draft.data, pattern, new Budget(run.limits))) {
      let value = valueAt(draft.data, path);
      for (const step of steps) {
        value = step(value, run, path, data);
        if (isThenable(value)) value = yield value;
      }
      draft.set(path, value);
    }
  }
  return draft.data;
}
