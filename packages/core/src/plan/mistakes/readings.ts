import { distance } from 'fastest-levenshtein';
import { mistake } from '../../errors/runtime-exception.js';
import { isNearMiss } from '../../errors/spelling.js';
import { CONFIRMATION_SUFFIX } from '../../rules/comparing/matching.js';
import { formatPattern, type Pattern, parsePattern } from '../../values/path.js';
import { innermostOfAll } from '../site.js';
import { outlinesAt } from '../tree/declaration.js';
import type { Outline } from '../tree/outline.js';

/** Short names count too, as a rule that reads nothing may pass everything. But routes supply `id`. */
function isMistyped(typed: string, name: string): boolean {
  if (typed.length > 3) return isNearMiss(typed, name);
  if (typed.length < 2 || typed === 'id' || /\d/.test(typed + name)) return false;
  return distance(typed, name) === 1 || [...typed].sort().join() === [...name].sort().join();
}

/**
 * For a field that a rule of `own` reads, and that is not declared. Another validator or the route
 * may supply it, so only a near miss is refused.
 */
export function refuseMistypedReading(home: Outline, name: string, own: Pattern): void {
  const pattern = parsePattern(name);
  const depth = pattern.findIndex((_, at) => !outlinesAt(home, pattern.slice(0, at + 1)).length);
  const typed = pattern[depth];
  if (typeof typed !== 'string' || name === formatPattern(own) + CONFIRMATION_SUFFIX) return;
  const meant = outlinesAt(home, pattern.slice(0, depth))
    .flatMap((parent) => innermostOfAll(parent))
    .flatMap(({ named }) => [...named.keys()])
    .filter((key) => isMistyped(typed, key))
    .map((key) => formatPattern(pattern.with(depth, key)))
    .find((field) => field !== formatPattern(own));
  if (meant === undefined) return;
  mistake(`Unknown field "${name}". Did you mean "${meant}"? If not, declare "${name}" in rules.`);
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    refuseMistypedReading: typeof refuseMistypedReading;
  }
}
