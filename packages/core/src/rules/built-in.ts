import { refuseLeftOut } from '../errors/left-out.js';
import type { RuleCall, RuleDefinition, RuleFamily } from '../language/rules/rule.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { choiceRules } from './comparing/choices.js';
import { matchingRules } from './comparing/matching.js';
import { uploadRules } from './files/uploads.js';
import { emailRules } from './formats/email.js';
import { presenceRules, silentRules } from './presence/presence.js';
import { LATER_RULES, OTHER_RULES } from './rule-lists.js';
import { sizeRules } from './sizes/sizes.js';
import { textRules } from './text/text.js';
import { alternativeRules } from './types/alternatives.js';
import { containerRules } from './types/containers.js';
import { scalarRules } from './types/scalars.js';

/** The rules that every bundle has, apart from those with no message. */
export const basicRules = {
  ...presenceRules,
  ...scalarRules,
  ...containerRules,
  ...sizeRules,
  ...textRules,
  ...emailRules,
  ...choiceRules,
  ...matchingRules,
  ...uploadRules,
  ...alternativeRules,
};

export const builtInRules: Record<string, RuleDefinition> = {};

/** The canonical names, by `ruleKey`. */
const NAMES = new Map<string, string>();

export function includeRules(...families: RuleFamily[]): void {
  Object.assign(builtInRules, ...families);
  for (const name of Object.keys(builtInRules)) NAMES.set(ruleKey(name), name);
}

/** Holds the name, so that it means the same with and without the rule, and is never passed over. */
const standInFor = (name: string, extra: string): RuleDefinition => ({
  isLater: LATER_RULES.includes(name),
  select: () => refuseLeftOut(`The rule "${name}"`, extra),
});

for (const [extra, names] of Object.entries(OTHER_RULES))
  for (const name of names.split(' ')) builtInRules[name] = standInFor(name, extra);

includeRules(silentRules, basicRules);

/** Finds a rule by any spelling of its name. */
export function findBuiltIn(spelling: string): { name: string; rule: RuleDefinition } | undefined {
  const name = NAMES.get(ruleKey(spelling));
  return name === undefined ? undefined : { name, rule: builtInRules[name] as RuleDefinition };
}

/** A user's rule of the same name does not count. */
export function hasBuiltIn(calls: readonly RuleCall[], name: string): boolean {
  return calls.some(({ rule }) => rule === builtInRules[name]);
}
