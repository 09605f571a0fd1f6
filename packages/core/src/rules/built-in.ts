import type { RuleCall, RuleDefinition } from '../language/rule.js';
import { ruleKey } from '../language/rule-names.js';
import type { MessageKey } from '../messages/en.js';
import { alternativeRules } from './alternatives.js';
import { choiceRules } from './choices.js';
import { collectionRules } from './collections.js';
import { comparisonRules } from './comparisons.js';
import { containerRules } from './containers.js';
import { databaseRules } from './database.js';
import { dateComparisonRules } from './date-comparisons.js';
import { dateRules } from './dates.js';
import { emailRules } from './email.js';
import { fileRules } from './files.js';
import { formatRules } from './formats.js';
import { matchingRules } from './matching.js';
import { numberRules } from './numbers.js';
import { presenceRules, silentRules } from './presence.js';
import { scalarRules } from './scalars.js';
import { sizeRules } from './sizes.js';
import { textRules } from './text.js';
import { urlRules } from './url.js';

/** A rule with no message in the language packs does not compile. */
function worded<T>(rules: T & Record<Exclude<keyof T, MessageKey>, never>): T {
  return rules;
}

export const builtInRules = {
  ...silentRules,
  ...worded({
    ...presenceRules,
    ...scalarRules,
    ...containerRules,
    ...comparisonRules,
    ...sizeRules,
    ...numberRules,
    ...textRules,
    ...formatRules,
    ...emailRules,
    ...urlRules,
    ...choiceRules,
    ...collectionRules,
    ...matchingRules,
    ...dateRules,
    ...dateComparisonRules,
    ...fileRules,
    ...databaseRules,
    ...alternativeRules,
  }),
};

export type BuiltInName = keyof typeof builtInRules;

const NAMES = new Map(Object.keys(builtInRules).map((name) => [ruleKey(name), name]));

/** Finds a rule by any spelling of its name. */
export function findBuiltIn(spelling: string): { name: string; rule: RuleDefinition } | undefined {
  const name = NAMES.get(ruleKey(spelling));
  return name === undefined ? undefined : { name, rule: builtInRules[name as BuiltInName] };
}

/** A user's rule of the same name does not count. */
export function hasBuiltIn(calls: readonly RuleCall[], name: string): boolean {
  return calls.some(({ rule }) => rule === builtInRules[name as BuiltInName]);
}
