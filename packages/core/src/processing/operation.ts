import { mistake } from '../errors/runtime-exception.js';
import { unknownName } from '../errors/unknown-name.js';
import { type DataAttribute, ProcessorParams, ProcessorValueType } from '../language/markers.js';
import type { Methods } from '../language/methods.js';
import { callMethod, isClass, isClassWith, toCallable } from '../values/callables.js';
import { functionNames, namedFunction } from './functions.js';

/** What the markers of `ProcessorParams` stand for, in their default order. */
type Inputs = readonly [value: unknown, attribute: string, original: unknown, flags: DataAttribute];

/** A named function of the value alone, or anything else that can be called. */
export type Operation =
  | { readonly ofValue: (value: unknown) => unknown; readonly call?: undefined }
  | { readonly call: (inputs: Inputs, validator: object) => unknown };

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
const FILTER_INPUTS: readonly unknown[] = [Value, Flags];

function argumentsOf(args: readonly unknown[], inputs: Inputs): readonly unknown[] {
  if (args === INPUTS) return inputs;
  if (args === FILTER_INPUTS) return [inputs[0], inputs[3]];
  return args.map((arg) => (INPUTS.includes(arg) ? inputs[INPUTS.indexOf(arg)] : arg));
}

function methodFor(methods: Methods, name: string, { type, shortForm }: OperationSpec) {
  const candidates = [shortForm && methods.find(shortForm, name), `${name}Processor`];
  if (type === ProcessorValueType.METHOD) candidates.push(name);
  return candidates.find((method) => method !== undefined && methods.byName.has(method));
}

function functionOperation(name: string, args: readonly unknown[]): Operation {
  const call = namedFunction(name);
  if (name === 'array_map' && typeof args[0] === 'string') namedFunction(args[0]);
  if (/^(?:explode|implode|array_map|str_replace)$/.test(name) && !args.includes(Value)) {
    mistake(`"${name}" needs its arguments, as in ['explode', ',', ProcessorParams.Value].`);
  }
  const given = args.includes(Value) ? args : [Value, ...args];
  if (given.length === 1) return { ofValue: (value) => call(value) };
  const isPlain = given.every((arg) => arg === Value || !/^(?:symbol|function)$/.test(typeof arg));
  return isPlain
    ? { ofValue: (value) => call(...given.map((arg) => (arg === Value ? value : arg))) }
    : { call: (inputs) => call(...argumentsOf(given, inputs)) };
}

function namedOperation(
  methods: Methods,
  name: string,
  spec: OperationSpec,
  usual: readonly unknown[],
): Operation | undefined {
  const { args, type, shortForm } = spec;
  const method = type === ProcessorValueType.FUNCTION ? undefined : methodFor(methods, name, spec);
  if (method)
    return {
      call: (inputs, validator) => callMethod(validator, method, argumentsOf(usual, inputs)),
    };
  if (type === ProcessorValueType.METHOD) unknownName('method', name, methods.byName.keys());
  if (functionNames.includes(name)) return functionOperation(name, args);
  // Arguments make no sense for a literal, so they too show that a function was meant.
  if (type !== ProcessorValueType.FUNCTION && shortForm !== 'filter' && args.length === 0) {
    return undefined;
  }
  const known = [...functionNames, ...methods.namesAfter(shortForm ?? 'filter')];
  return unknownName(shortForm ?? 'processor', name, known);
}

/** A string is a method, else a named function. Gives nothing for a literal value. */
export function compileOperation(methods: Methods, spec: OperationSpec): Operation | undefined {
  const { subject, args, type, shortForm } = spec;
  if (type === ProcessorValueType.VALUE) return undefined;
  const defaults = shortForm === 'filter' ? FILTER_INPUTS : INPUTS;
  const usual = args.length > 0 ? args : defaults;
  if (typeof subject === 'string') return namedOperation(methods, subject, spec, usual);
  if (isClass(subject) || isClassWith(subject, 'handle')) {
    // The arguments are the constructor's; with none, one that it requires is the DataAttribute.
    const own = args.filter((arg) => arg === Flags || !INPUTS.includes(arg));
    const given = own.length === 0 && subject.length > 0 ? [Flags] : own;
    const create = (inputs: Inputs): object =>
      Reflect.construct(subject, argumentsOf(given, inputs));
    return {
      call: (inputs) => callMethod(create(inputs), 'handle', argumentsOf(defaults, inputs)),
    };
  }
  const call = toCallable(subject, 'handle');
  if (!call && (shortForm === 'filter' || type !== ProcessorValueType.AUTO)) {
    mistake('This processor must be a function, a class with handle(), or the name of one.');
  }
  if (call && usual === FILTER_INPUTS) return { call: (inputs) => call(inputs[0], inputs[3]) };
  if (call && usual === INPUTS) {
    return { call: (inputs) => call(inputs[0], inputs[1], inputs[2], inputs[3]) };
  }
  return call && { call: (inputs) => call(...argumentsOf(usual, inputs)) };
}
