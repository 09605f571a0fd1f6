import { getOwn, isPlainContainer, keysOf } from './containers.js';
import { isDate } from './date.js';

/** Deeper data, which includes any cycle, is the same only if it is one object. */
const MAX_DEPTH = 128;

const isUpload = (value: unknown): value is object =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object UploadedFile]';

/** Each validator of a route wraps the parser's file anew. */
const isOneUpload = (a: unknown, b: unknown): boolean =>
  isUpload(a) &&
  isUpload(b) &&
  Object.keys({ ...a, ...b }).every((key) => Object.is(Reflect.get(a, key), Reflect.get(b, key)));

/** Whether two values have the same type and content. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (isDate(a) && isDate(b)) return a.getTime() === b.getTime();
  if (!isPlainContainer(a) || !isPlainContainer(b)) return isOneUpload(a, b);
  if (depth > MAX_DEPTH) return false;
  const keys = keysOf(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === keysOf(b).length &&
    keys.every((key) => isSame(getOwn(a, key), getOwn(b, key), depth + 1))
  );
}

/**
 * A key for a `Map` or `Set` that a client chose. V8 hashes a number, and text that reads as one,
 * with no seed, so a client could pick many that collide.
 */
export function seeded(key: string | number): string {
  return `#${key}`;
}
