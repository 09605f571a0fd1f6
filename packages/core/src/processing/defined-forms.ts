import { parts } from '../errors/left-out.js';
import { mistake } from '../errors/runtime-exception.js';
import { ProcessorExecCond, ProcessorOptions, ProcessorValueType } from '../language/markers.js';
import type { Methods } from '../language/methods.js';
import type { ProcessorKind } from '../language/scene-edits.js';
import { hasMethod } from '../values/callables.js';
import { READERS, type Spec } from './forms.js';
import { functionNames } from './functions.js';

declare module '../errors/left-out.js' {
  interface OptionalParts {
    /** The processor that a wrong name most likely stands for. */
    meantProcessor(name: string, known: readonly string[]): string | undefined;
  }
}

/** The named functions, and the validator's methods such as `slugProcessor`. */
function processorNames(methods: Methods): string[] {
  const own = [...methods.byName.keys()].flatMap((name) => /^(.+)Processor$/.exec(name)?.[1] ?? []);
  return [...functionNames, ...own];
}

function unknownProcessor(name: string, known: readonly string[]): never {
  const meant = parts.meantProcessor?.(name, known);
  return mistake(
    `Unknown processor "${name}". ${meant ? `Did you mean "${meant}"?` : 'Give a function.'} To set this text as the value, write [text, ProcessorValueType.VALUE].`,
  );
}

// Class fields read text as w7 does: a function if there is one, and otherwise a value. In what
// `Validate.define` is given, a default's text is a value and a processor's is a name.

const { WHEN_EMPTY, WHEN_NOT_EXIST } = ProcessorExecCond;
const { AUTO, VALUE } = ProcessorValueType;

function isProcessor(item: unknown, known: readonly string[]): boolean {
  if (Array.isArray(item)) {
    const isReference = typeof item[1] === 'string' && hasMethod(item[0], item[1]);
    const isLong = item.includes(ProcessorOptions.MULTIPLE) || isProcessor(item[0], known);
    return isLong || (isReference && typeof item[0] === 'object');
  }
  if (typeof item === 'string') return known.includes(item);
  return typeof item === 'function' || hasMethod(item, 'handle');
}

/** Whether what follows the first item is more processors, be they misspelt, and not its arguments. */
function isSequence({ subject, args, type }: Spec, known: readonly string[]): boolean {
  // No named function takes a word after the value, but as a set of characters to trim.
  const takesNoWord = functionNames.includes(subject as string);
  const isMisspelt = (item: unknown): boolean =>
    typeof item === 'string' &&
    ((takesNoWord && /^[a-z]\w{3,}$/i.test(item)) ||
      parts.meantProcessor?.(item, known) !== undefined);
  return (
    type !== VALUE &&
    args.length > 0 &&
    isProcessor(subject, known) &&
    args.every((item) => isProcessor(item, known) || isMisspelt(item))
  );
}

function stepsOf(spec: Spec, known: readonly string[]): Spec[] {
  const { subject, args, type, conditions } = spec;
  if (isSequence(spec, known)) {
    return [subject, ...args].flatMap(READERS.preprocessors).flatMap((step) =>
      stepsOf(
        {
          ...step,
          type: step.type === AUTO ? type : step.type,
          conditions: [...conditions, ...step.conditions],
        },
        known,
      ),
    );
  }
  // Text that only stands in for an empty value overwrites nothing that was sent.
  const fills = conditions.includes(WHEN_EMPTY) || conditions.includes(WHEN_NOT_EXIST);
  if (typeof subject === 'string' && type === AUTO && !fills && !known.includes(subject)) {
    unknownProcessor(subject, known);
  }
  return [spec];
}

/** Reads a processor as `Validate.define` means it. */
export function readDefined(kind: ProcessorKind, written: unknown, methods: Methods): Spec[] {
  const specs = READERS[kind](written);
  if (kind === 'filters') return specs;
  if (kind !== 'defaults') return specs.flatMap((spec) => stepsOf(spec, processorNames(methods)));
  return specs.map((spec) =>
    typeof spec.subject === 'string' && !methods.find('default', spec.subject)
      ? { ...spec, type: VALUE }
      : spec,
  );
}
