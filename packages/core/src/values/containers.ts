export type Container = Record<string, unknown> | unknown[];
export type Key = string | number;

/** True for an object literal from any realm, and for an object with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null;
}

/** What the `array` rule takes. */
export function isPlainContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlainObject(value);
}

/** What a path can step into: class instances too, but no date, file, buffer or map. */
export function isContainer(value: unknown): value is Container {
  if (typeof value !== 'object') return false;
  return isPlainContainer(value) || Object.prototype.toString.call(value) === '[object Object]';
}

export function isIndex(key: Key): boolean {
  return typeof key === 'number' || /^(?:0|[1-9]\d{0,8})$/.test(key);
}

export function getOwn(container: Container, key: Key): unknown {
  if (Array.isArray(container) && key === 'length') return undefined;
  return Object.hasOwn(container, key) ? (container as Record<Key, unknown>)[key] : undefined;
}

function defineOwn(container: Container, key: Key, value: unknown): void {
  const data = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(container, key, data);
}

/** Assigns as data, even where the key is `__proto__` or shadows a frozen prototype. */
export function setOwn(container: Container, key: Key, value: unknown): void {
  try {
    if (key === '__proto__') defineOwn(container, key, value);
    else (container as Record<Key, unknown>)[key] = value;
  } catch {
    defineOwn(container, key, value);
  }
}

/** Every position of an array, or the keys of an object that hold a value. */
export function keysOf(container: Container): Key[] {
  if (Array.isArray(container)) {
    const positions = new Array<number>(container.length);
    for (let at = 0; at < positions.length; at++) positions[at] = at;
    return positions;
  }
  return Object.keys(container).filter((key) => container[key] !== undefined);
}

export function countOf(container: Container): number {
  return Array.isArray(container) ? container.length : keysOf(container).length;
}

/** V8 is very slow to add a key to the clone that a bare spread makes, so this names the prototype. */
export function shallowCopy(container: Container): Container {
  return Array.isArray(container)
    ? container.slice()
    : { __proto__: Object.prototype, ...container };
}

export function listOf<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T];
}

/** The object itself if it has these values, else a copy that has. `undefined` stands for none. */
export function withValues(
  object: Container,
  keys: readonly string[],
  values: readonly unknown[],
): Container {
  let changed = object;
  keys.forEach((key, at) => {
    if (Object.is(getOwn(object, key), values[at])) return;
    if (changed === object) changed = shallowCopy(object);
    if (values[at] === undefined) Reflect.deleteProperty(changed, key);
    else setOwn(changed, key, values[at]);
  });
  return changed;
}
