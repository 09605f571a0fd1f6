import { parts } from './left-out.js';
import { mistake } from './runtime-exception.js';

declare module './left-out.js' {
  interface OptionalParts {
    nearestName(name: string, known: readonly string[]): string | undefined;
  }
}

export function unknownName(kind: string, name: string, known: Iterable<string>): never {
  const names = [...known];
  const nearest = parts.nearestName?.(name, names);
  let hint = '';
  if (nearest) hint = ` Did you mean "${nearest}"?`;
  else if (names.length > 0 && names.length <= 12) hint = ` Known: ${names.join(', ')}.`;
  return mistake(`Unknown ${kind} "${name}".${hint}`);
}

export function oneOf<T extends string>(kind: string, name: unknown, known: readonly T[]): T {
  return known.includes(name as T) ? (name as T) : unknownName(kind, String(name), known);
}

export function refuseUnknownKeys(kind: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) oneOf(kind, key, known);
}
