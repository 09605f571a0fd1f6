import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import { type DataAttribute, ProcessorParams, ProcessorValueType } from '../language/markers.js';
import type { Blueprint } from '../plan/blueprint.js';
import type { Run } from '../run/run.js';
import { callMethod, isClass, isClassWith, toCallable } from '../values/callables.js';
import { clone } from '../values/clone.js';
import { functionNames, namedFunction } from './functions.js';

/** What the markers of `ProcessorParams` stand for, in their default order. */
export type Inputs = readonly [
  value: unknown,
  attribute: string,
  original: unknown,
  flags: DataAttribute,
];
export type Operation = (inputs: Inputs, run: Run) => unknown;

export interface OperationSpec {
  readonly subject: unknown;
  /** Literal values and `ProcessorParams`; empty for the default ones. */
  readonly args: readonly unknown[];
  readonly type: symbol;
  /** The short form's own prefix for methods. */
  readonly shortForm?: 'default' | 'filter' | undefined;
}

const { Value, Attribute, OriginalData, DataAttribute: Flags } = ProcessorParams;
const INPUTS: readonly unknown[] = [Value, Attribute, OriginalData, Flags];

function argumentsOf(args: readonly unknown[], inputs: Inputs): unknown[] {
  return args.map((arg) => (INPUTS.includes(arg) ? inputs[INPUTS.indexOf(arg)] : arg));
}

function methodFor(blueprint: Blueprint, name: string, { type, shortForm }: OperationSpec) {
  const candidates = [shortForm && blueprint.method(shortForm, name), `${name}Processor`];
  if (type === ProcessorValueType.METHOD) candidates.push(name);
  return candidates.find((method) => method !== undefined && blueprint.methods.has(method));
}

function namedOperation(
  blueprint: Blueprint,
  name: string,
  spec: OperationSpec,
  usual: readonly unknown[],
): Operation | undefined {
  const { args, type, shortForm } = spec;
  const method =
    type === ProcessorValueType.FUNCTION ? undefined : methodFor(blueprint, name, spec);
  if (method) return (inputs, run) => callMethod(run.owner, method, argumentsOf(usual, inputs));
  if (type === ProcessorValueType.METHOD) unknownName('method', name, blueprint.methods.keys());

  // Arguments make no sense for a literal, so they too show that a function was meant.
  const mustCall =
    type === ProcessorValueType.FUNCTION || shortForm === 'filter' || args.length > 0;
  if (!functionNames.includes(name)) {
    if (!mustCall) return undefined;
    unknownName(shortForm ?? 'processor', name, [
      ...functionNames,
      ...blueprint.namesAfter(shortForm ?? 'filter'),
    ]);
  }
  const call = namedFunction(name);
  if (name === 'array_map' && typeof args[0] === 'string') namedFunction(args[0]);
  if (/^(?:explode|implode|array_map|str_replace)$/.test(name) && !args.includes(Value)) {
    mistake(`"${name}" needs its arguments, as in ['explode', ',', ProcessorParams.Value].`);
  }
  const given = args.includes(Value) ? args : [Value, ...args];
  return (inputs) => call(...argumentsOf(given, inputs));
}

/** A string is a method, else a named function, else itself; so is anything that cannot be called. */
export function compileOperation(
  blueprint: Blueprint,
  spec: OperationSpec,
): { operation: Operation; isLiteral: boolean } {
  const { subject, args, type, shortForm } = spec;
  const literal = { operation: () => clone(subject), isLiteral: true };
  if (type === ProcessorValueType.VALUE) return literal;
  const defaults = shortForm === 'filter' ? [Value, Flags] : INPUTS;
  const usual = args.length > 0 ? args : defaults;

  let operation: Operation | undefined;
  if (typeof subject === 'string') {
    operation = namedOperation(blueprint, subject, spec, usual);
  } else if (isClass(subject) || isClassWith(subject, 'handle')) {
    // The arguments are the constructor's; with none, one that it requires is the DataAttribute.
    const own = args.filter((arg) => arg === Flags || !INPUTS.includes(arg));
    const given = own.length === 0 && subject.length > 0 ? [Flags] : own;
    operation = (inputs) =>
      callMethod(
        Reflect.construct(subject, argumentsOf(given, inputs)),
        'handle',
        argumentsOf(defaults, inputs),
      );
  } else {
    const call = toCallable(subject, 'handle');
    operation = call && ((inputs) => call(...argumentsOf(usual, inputs)));
    if (!call && (shortForm === 'filter' || type !== ProcessorValueType.AUTO)) {
      mistake('This processor must be a function, a class with handle(), or the name of one.');
    }
  }
  return operation ? { operation, isLiteral: false } : literal;
}
