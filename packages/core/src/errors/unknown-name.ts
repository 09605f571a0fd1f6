import { distance } from 'fastest-levenshtein';
import { mistake } from './runtime-exception.js';

export function unknownName(kind: string, name: string, known: Iterable<string>): never {
  const names = [...known];
  const [nearest] = names
    .map((candidate) => ({ candidate, gap: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= Math.max(2, name.length / 3))
    .sort((a, b) => a.gap - b.gap);
  let hint = '';
  if (nearest) hint = ` Did you mean "${nearest.candidate}"?`;
  else if (names.length > 0 && names.length <= 12) hint = ` Known: ${names.join(', ')}.`;
  return mistake(`Unknown ${kind} "${name}".${hint}`);
}

/** One slip of the fingers apart: a wrong, missing or extra letter, or two that changed places. */
export function isNearMiss(typed: string, name: string): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  const gap = distance(typed, name);
  const differsInDigits = typed.replace(/\d/g, '') === name.replace(/\d/g, '');
  return (
    typed.length > 3 &&
    !differsInDigits &&
    (gap === 1 || (gap === 2 && letters(typed) === letters(name)))
  );
}

export function oneOf<T extends string>(kind: string, name: unknown, known: readonly T[]): T {
  return known.includes(name as T) ? (name as T) : unknownName(kind, String(name), known);
}

export function refuseUnknownKeys(kind: string, options: object, known: readonly string[]): void {
  for (const key of Object.keys(options)) oneOf(kind, key, known);
}
