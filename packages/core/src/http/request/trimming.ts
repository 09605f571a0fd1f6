import { config } from '../../language/settings.js';
import { isPlainContainer, setOwn } from '../../values/containers.js';

/** Just past the depth limit, which the check then reports. */
export const depthToRead = (): number => Math.min(config.current.limits.maxDepth, 512) + 1;

export function trimmed(value: unknown, depthLeft = depthToRead()): unknown {
  if (typeof value === 'string') return value.trim();
  if (!isPlainContainer(value) || depthLeft < 0) return value;
  if (Array.isArray(value)) return value.map((item) => trimmed(item, depthLeft - 1));
  const copy = {};
  for (const [key, item] of Object.entries(value)) setOwn(copy, key, trimmed(item, depthLeft - 1));
  return copy;
}
