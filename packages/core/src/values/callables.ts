export type AnyFunction = (...args: never[]) => unknown;
export type AnyClass<T = object> = new (...args: never[]) => T;
/** `[Class, 'method']`, static or not, or `[object, 'method']`. */
export type MethodReference = readonly [object, string];
export type Callable = (...args: unknown[]) => unknown;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === 'function';
}

export function isAsyncFunction(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object AsyncFunction]';
}

export function hasMethod(target: unknown, name: string): boolean {
  return typeof (target as Record<string, unknown> | null | undefined)?.[name] === 'function';
}

export function isClass(value: unknown): value is AnyClass {
  return (
    typeof value === 'function' && /^class\b[^(]/.test(Function.prototype.toString.call(value))
  );
}

export function isClassWith(value: unknown, method: string): value is AnyClass {
  return typeof value === 'function' && hasMethod(value.prototype, method);
}

export function callMethod(target: object, name: PropertyKey, args: readonly unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, name), target, args);
}

export function isMethodReference(value: unknown): value is MethodReference {
  if (!Array.isArray(value) || value.length !== 2 || typeof value[1] !== 'string') return false;
  const [target, name] = value;
  return Object(target) === target && (hasMethod(target, name) || isClassWith(target, name));
}

/** A function, a method reference, or a class that has `defaultMethod`, as one plain function. */
export function toCallable(value: unknown, defaultMethod: string): Callable | undefined {
  const isHolder =
    isClass(value) || isClassWith(value, defaultMethod) || hasMethod(value, defaultMethod);
  if (!isHolder && !isMethodReference(value)) {
    return typeof value === 'function' ? (value as Callable) : undefined;
  }
  const [target, name] = (isHolder ? [value, defaultMethod] : value) as MethodReference;
  if (hasMethod(target, name)) return Reflect.get(target, name).bind(target);
  return (...args) => callMethod(new (target as AnyClass)(), name, args);
}
