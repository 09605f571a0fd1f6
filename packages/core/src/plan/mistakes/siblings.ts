import { mistake } from '../../errors/runtime-exception.js';
import { formatPattern } from '../../values/path.js';
import { isBeside } from '../tree/checked.js';
import type { Contribution } from '../tree/contribution.js';
import type { Outline } from '../tree/outline.js';

/**
 * Two validators of one object that both declare a field make one node of it. That has one dialect,
 * and an exclusion ends it, so either would switch some of the other validator's checks off.
 */
export function verifySiblings({ contributions, checked }: Outline): void {
  const declaring = contributions.filter(({ at, entries }) => at.length > 0 && entries.length > 0);
  const usesOf = (contribution: Contribution) =>
    checked.uses.filter((use) => use.contribution === contribution);
  const excludes = (contribution: Contribution) =>
    usesOf(contribution).some(({ call }) => call.rule.excludes);
  const demands = (contribution: Contribution) =>
    !excludes(contribution) &&
    usesOf(contribution).some(({ call }) => call.rule.ensures === 'value');
  for (const [index, later] of declaring.entries()) {
    for (const earlier of declaring.slice(0, index).filter((one) => isBeside(one, later))) {
      const [first, second] = [earlier.sceneRules.blueprint, later.sceneRules.blueprint];
      const both = `${first.name} and ${second.name} both check "${formatPattern(later.at)}" of one object`;
      if (
        first.dialectName !== second.dialectName ||
        first.dialect.keepsEmpty !== second.dialect.keepsEmpty
      )
        mistake(`${both}, in different dialects. Give them the same one.`);
      if ((excludes(earlier) && demands(later)) || (excludes(later) && demands(earlier)))
        mistake(
          `${both}, and one may exclude what the other requires. Put both rules in one of them.`,
        );
    }
  }
}

declare module '../../errors/left-out.js' {
  interface OptionalParts {
    verifySiblings: typeof verifySiblings;
  }
}
