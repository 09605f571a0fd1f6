import { hasMethod, isMethodReference } from '../values/callables.js';
import { isPlainContainer, isPlainObject } from '../values/containers.js';

const MAX_DEPTH = 6;
const METHODS = ['passes', 'handle', 'validate', 'replace'];

const isCopyable = (value: unknown): value is object =>
  isPlainContainer(value) || value instanceof Map || value instanceof Set || value instanceof Date;

/**
 * The objects in a definition that belong to the program rather than to the definition: the
 * arguments of hooks and processors, and the receivers of methods. A snapshot must not copy them.
 */
export function collectLiveParts(value: unknown, found: object[], depth = 0): void {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return;
  if (isMethodReference(value)) found.push(value[0]);
  else if (Array.isArray(value)) {
    const hasArguments = typeof value[0] !== 'symbol' && !Array.isArray(value[0]);
    value.forEach((item, at) => {
      if (hasArguments && at > 0 && isCopyable(item)) found.push(item);
      else collectLiveParts(item, found, depth + 1);
    });
  } else if (isPlainObject(value)) {
    if (depth > 0 && METHODS.some((method) => hasMethod(value, method))) found.push(value);
    else for (const key in value) collectLiveParts(value[key], found, depth + 1);
  }
}
