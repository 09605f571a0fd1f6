import { attributeOf, homeOf, type Place } from '../language/check.js';
import type { Dialect } from '../language/dialect.js';
import { type DataAttribute, ProcessorExecCond } from '../language/markers.js';
import type { Methods } from '../language/methods.js';
import type { ProcessorKind } from '../language/scene-edits.js';
import { isThenable } from '../values/callables.js';
import { clone, copyData } from '../values/clone.js';
import { hasValue, hasVisibleValue } from '../values/emptiness.js';
import { valueAt } from '../values/path.js';
import type { Action } from './action.js';
import { readDefined } from './defined-forms.js';
import { READERS } from './forms.js';
import { LIST_FUNCTIONS } from './functions.js';
import { compileOperation, type Operation } from './operation.js';

const { WHEN_EMPTY, WHEN_NOT_EMPTY, WHEN_EXIST, WHEN_NOT_EXIST } = ProcessorExecCond;

const isThere = (value: unknown): boolean => value !== undefined;
const isAbsent = (value: unknown): boolean => value === undefined;

function testsOf(condition: symbol, { readsBlanks }: Dialect): Action['conditions'] {
  const isGiven = readsBlanks ? hasVisibleValue : hasValue;
  if (condition === WHEN_EMPTY) return [(value) => !isGiven(value)];
  if (condition === WHEN_NOT_EMPTY) return [isGiven];
  if (condition === WHEN_EXIST) return [isThere];
  return condition === WHEN_NOT_EXIST ? [isAbsent] : [];
}

function applierOf(operation: Operation, place: Place, isEarly: boolean): Action['apply'] {
  if (!operation.call) return operation.ofValue;
  const { call } = operation;
  const attribute = attributeOf(place);
  return (value, run, path) => {
    const flags: DataAttribute = { deleteField: false, context: run.context };
    const isNested = path.length > place.pattern.length;
    const original = isNested ? (valueAt(run.original, homeOf(place, path)) ?? {}) : run.original;
    // Before the rules, the value is still the caller's own.
    const own = isEarly ? copyData(value) : value;
    const result = call([own, attribute(path), original, flags], place.validator ?? run.validator);
    if (!isThenable(result)) return flags.deleteField ? undefined : result;
    return result.then((settled) => (flags.deleteField ? undefined : settled));
  };
}

/** Defaults and preprocessors come before the rules, and all else after them. */
export const isEarlyKind = (kind: string): boolean =>
  kind === 'defaults' || kind === 'preprocessors';

/** A default of `null` leaves `[]` and `{}` as they are; a blank becomes `null` by itself. */
export const NULL_DEFAULT: Action = {
  conditions: [isAbsent],
  apply: () => null,
  isUsers: false,
  literal: { value: null },
  onlyFills: true,
};

const methodOf = (subject: unknown, { byName }: Methods): unknown =>
  typeof subject === 'string'
    ? (byName.get(`${subject}Processor`) ?? byName.get(subject))
    : undefined;

export interface ProcessorPlace extends Place {
  readonly methods: Methods;
  readonly dialect: Dialect;
  /** The validator comes from `Validate.define`. */
  readonly isDefined?: boolean | undefined;
}

/** What is written for one field under `defaults`, `preprocessors`, `filters` or `postprocessors`. */
export function compileProcessors(
  kind: ProcessorKind,
  written: unknown,
  place: ProcessorPlace,
): Action[] {
  if (written === null || written === undefined) return [];
  const specs = place.isDefined
    ? readDefined(kind, written, place.methods)
    : READERS[kind](written);
  return specs.map((spec): Action => {
    const { subject, conditions } = spec;
    const operation = compileOperation(place.methods, spec);
    const fixed = typeof subject === 'object' ? () => clone(subject) : () => subject;
    return {
      conditions: conditions.flatMap((condition) =>
        kind === 'defaults' && place.dialect.keepsEmpty
          ? isAbsent
          : testsOf(condition, place.dialect),
      ),
      apply: operation ? applierOf(operation, place, isEarlyKind(kind)) : fixed,
      isUsers: operation?.call !== undefined,
      source: [methodOf(subject, place.methods) ?? subject, ...spec.args],
      validator: place.validator,
      literal: operation ? undefined : { value: subject },
      onlyFills: conditions.includes(WHEN_EMPTY) || conditions.includes(WHEN_NOT_EXIST),
      takesList: operation !== undefined && LIST_FUNCTIONS.includes(subject as string),
      decodes: operation !== undefined && (subject === 'json_decode' || subject === 'explode'),
    };
  });
}
