import { isPlainObject } from './containers.js';
import { isBlankText } from './text.js';

/** What `required` asks for: not absent, null, blank, `[]` or `{}`. */
export function hasValue(value: unknown): boolean {
  if (typeof value === 'string') return !isBlankText(value);
  return typeof value === 'object' ? hasContent(value) : value !== undefined;
}

function hasContent(value: object | null): boolean {
  if (value === null) return false;
  if (Array.isArray(value)) return value.length > 0;
  for (const key in value) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 removes this form of the check in a for-in.
    if (Object.prototype.hasOwnProperty.call(value, key)) {
      if ((value as Record<string, unknown>)[key] !== undefined) return true;
    }
  }
  return !isPlainObject(value);
}
