import { mistake } from '../errors/runtime-exception.js';
import type { ControllerAdapter } from './adapter.js';
import { enableMetadata, finishDecorationWith, parameterTypes } from './metadata.js';
import { ValidatedMethod } from './validated-method.js';

const members = new WeakMap<object, Map<PropertyKey, ValidatedMethod>>();

/** With `experimentalDecorators`. While they are being applied, the prototype holds the plain method. */
export function legacyMember(
  target: object,
  key: PropertyKey | undefined,
  adapter: ControllerAdapter,
): ValidatedMethod {
  const methods = members.get(target) ?? new Map<PropertyKey, ValidatedMethod>();
  const known = methods.get(key as PropertyKey);
  if (known) return known;
  const original: unknown =
    key !== undefined && Object.getOwnPropertyDescriptor(target, key)?.value;
  if (key === undefined || typeof original !== 'function')
    mistake('@Validated, @Param and @Use belong on a method.');
  const Class = typeof target === 'function' ? target : target.constructor;
  const spec = { original, types: parameterTypes(target, key), validations: [], params: new Map() };
  const method = new ValidatedMethod(`${Class.name}.${String(key)}`, spec, adapter);
  members.set(target, methods.set(key, method));
  // Nothing else tells when esbuild has applied the last decorator of a method that is mounted by hand.
  void Promise.resolve().then(() => method.warnIfUnverified(Class));
  return method;
}

export function standardMember(
  original: object,
  context: DecoratorContext,
  adapter: ControllerAdapter,
): ValidatedMethod {
  if (context.kind !== 'method') mistake('@Validated and @Use belong on a method.');
  const known = ValidatedMethod.byWrapper.get(original);
  if (known) return known;
  const isWrapped = Reflect.get(original, 'name') !== context.name;
  const spec = { original, isWrapped, types: undefined, validations: [], params: new Map() };
  const method = new ValidatedMethod(String(context.name), spec, adapter);
  // By the time an instance exists, every decorator has had its say.
  context.addInitializer(function () {
    method.verify(context.static ? this : (this as object).constructor);
  });
  return method;
}

/** A prototype's own decorated method, even under another decorator's wrapper where that is known. */
export function memberAt(level: object, key: PropertyKey): ValidatedMethod | undefined {
  const value = Object.getOwnPropertyDescriptor(level, key)?.value;
  return members.get(level)?.get(key) ?? ValidatedMethod.byWrapper.get(value);
}

export function prepareReflection(): void {
  enableMetadata();
  finishDecorationWith(finish);
}

function finish(
  target: object,
  key: PropertyKey,
  descriptor: PropertyDescriptor,
): PropertyDescriptor {
  const method = members.get(target)?.get(key);
  method?.verify(typeof target === 'function' ? target : target.constructor);
  return method ? method.install(descriptor) : descriptor;
}

/** Wraps the methods of a prototype that the compiler's helper has left plain, and names them. */
export function installMembers(level: object): PropertyKey[] {
  const plain = [...(members.get(level) ?? [])].filter(([, method]) => !method.isInstalled);
  for (const [key, method] of plain) {
    const descriptor = Object.getOwnPropertyDescriptor(level, key) as PropertyDescriptor;
    Object.defineProperty(level, key, method.install(descriptor));
  }
  return plain.map(([key]) => key);
}
