import { CONFIRMATION_SUFFIX } from '../../rules/comparing/matching.js';
import { matches, parsePattern } from '../../values/path.js';
import type { Outline } from './outline.js';

/** The keys that confirm a child of this place, each with that child if it is here too. */
export function twinsOf(outline: Outline): Map<string, Outline | undefined> {
  const twins = new Map<string, Outline | undefined>();
  for (const [key, child] of outline.named) {
    const isConfirmed = child.checked.calls.some(({ rule, params }) => rule.confirms && !params[0]);
    if (isConfirmed) twins.set(key + CONFIRMATION_SUFFIX, child);
  }
  for (const { sceneRules, at } of outline.contributions) {
    for (const { pattern, twin } of sceneRules.namedTwins) {
      const key = parsePattern(twin).at(-1);
      if (typeof key !== 'string' || !matches(parsePattern(twin).slice(0, -1), at)) continue;
      const isSibling = matches(pattern.slice(0, -1), at);
      twins.set(key, isSibling ? outline.named.get(String(pattern.at(-1))) : undefined);
    }
  }
  return twins;
}
