import { isPlainObject } from './containers.js';
import { isBlankText, isWhiteSpace } from './text.js';

/** What `required` asks for: not absent, null, blank, `[]` or `{}`. */
export function hasValue(value: unknown): boolean {
  // The usual cases are kept few, so that V8 inlines them into every required field.
  if (typeof value === 'string' && value.length > 0 && value.charCodeAt(0) > 32) return true;
  return typeof value === 'number' || hasOtherValue(value);
}

function hasOtherValue(value: unknown): boolean {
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

/** As `hasValue`, where any white space is blank. */
export function hasVisibleValue(value: unknown): boolean {
  return typeof value === 'string' ? !isWhiteSpace(value) : hasValue(value);
}
