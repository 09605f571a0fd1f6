import { distance } from 'fastest-levenshtein';

/** The known name that a wrong one most likely stands for, if any is near. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  return known
    .map((candidate) => ({ candidate, gap: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= Math.max(2, name.length / 3))
    .sort((a, b) => a.gap - b.gap)[0]?.candidate;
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
