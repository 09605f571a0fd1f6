import {
  type Container,
  getOwn,
  isPlainContainer,
  keysOf,
  setOwn,
  shallowCopy,
} from './containers.js';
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

/** Data that is deeper than this is past the limits too, and the check refuses it. */
const MAX_DEPTH = 128;

/** Copies the lists and plain objects of a request's data, so that a user's function may change them. */
export function copyData(value: unknown, copies?: Map<unknown, unknown>, depth = 0): unknown {
  if (!isPlainContainer(value) || depth > MAX_DEPTH) return value;
  const known = copies ?? new Map<unknown, unknown>();
  if (known.has(value)) return known.get(value);
  const copy = shallowCopy(value);
  known.set(value, copy);
  for (const key of keysOf(value)) {
    const item = getOwn(value, key);
    if (typeof item === 'object') setOwn(copy, key, copyData(item, known, depth + 1));
  }
  return copy;
}
