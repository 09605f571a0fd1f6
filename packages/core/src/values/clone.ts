import { type Container, isPlainContainer, setOwn } from './containers.js';
import { isDate } from './date.js';

/** Copies a programmer's plain data, dates, maps and sets; other objects keep their identity. */
export function clone<T>(value: T, known?: Map<unknown, unknown>): T {
  if (typeof value !== 'object' || value === null) return value;
  const copies = known ?? new Map<unknown, unknown>();
  if (copies.has(value)) return copies.get(value) as T;
  if (isDate(value)) return new Date(value.getTime()) as T;
  if (value instanceof Map) {
    const map = new Map();
    copies.set(value, map);
    for (const [key, item] of value) map.set(key, clone(item, copies));
    return map as T;
  }
  if (value instanceof Set) {
    const set = new Set();
    copies.set(value, set);
    for (const item of value) set.add(clone(item, copies));
    return set as T;
  }
  if (!isPlainContainer(value)) return value;
  const copy: Container = Array.isArray(value) ? [] : {};
  copies.set(value, copy);
  for (const [key, item] of Object.entries(value)) setOwn(copy, key, clone(item, copies));
  return copy as T;
}
