import { getOwn, isPlainObject, setOwn } from '../values/containers.js';

/** The results of two validators as one. Where both have a field, the later wins. */
export function stack(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later) && earlier.length === later.length) {
    return later.map((item, at) => stack(earlier[at], item));
  }
  if (!isPlainObject(earlier) || !isPlainObject(later)) return later;
  const merged = { ...earlier };
  for (const [key, value] of Object.entries(later))
    setOwn(merged, key, stack(getOwn(earlier, key), value));
  return merged;
}
