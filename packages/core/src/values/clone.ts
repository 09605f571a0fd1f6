import { type Container, isPlainContainer, setOwn } from './containers.js';

/** Copies a programmer's plain data, dates, maps and sets; other objects keep their identity. */
export function clone<T>(value: T, copies = new Map<unknown, unknown>()): T {
  if (copies.has(value)) return copies.get(value) as T;
  if (value instanceof Date || value instanceof Map || value instanceof Set) {
    return shallowClone(value) as T;
  }
  if (!isPlainContainer(value)) return value;
  const copy: Container = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) setOwn(copy, key, clone(item, copies));
  return copy as T;
}

function shallowClone(value: Date | Map<unknown, unknown> | Set<unknown>): unknown {
  if (value instanceof Date) return new Date(value.getTime());
  return value instanceof Map ? new Map(value) : new Set(value);
}
