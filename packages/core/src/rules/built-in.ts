import { refuseLeftOut } from '../errors/left-out.js';
import type { RuleCall, RuleDefinition, RuleFamily } from '../language/rules/rule.js';
import { ruleKey } from '../language/rules/rule-names.js';
import { choiceRules } from './comparing/choices.js';
import { matchingRules } from './comparing/matching.js';
import { uploadRules } from './files/uploads.js';
import { emailRules } from './formats/email.js';
import { presenceRules, silentRules } from './presence/presence.js';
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

/** The others, by the extra of the lite entry that brings them. The last have none. */
export const OTHER_RULES: Readonly<Record<string, string>> = {
  numberRules: 'gt gte lt lte digits digits_between min_digits max_digits decimal multiple_of',
  patternRules: 'regex not_regex',
  formatRules: 'ip ipv4 ipv6 mac_address hex_color ulid uuid mobile id_card url active_url json',
  listRules: 'distinct in_array contains doesnt_contain required_array_keys in_array_keys',
  dateRules: 'date date_format date_equals before before_or_equal after after_or_equal',
  '': 'image mimetypes mimes dimensions encoding timezone exists not_exists unique',
};

/** Holds the name, so that it means the same with and without the rule, and is never passed over. */
const standInFor = (name: string, extra: string): RuleDefinition => ({
  select: () => refuseLeftOut(`The rule "${name}"`, extra),
});

export const builtInRules: Record<string, RuleDefinition> = { ...silentRules, ...basicRules };

for (const [extra, names] of Object.entries(OTHER_RULES))
  for (const name of names.split(' ')) builtInRules[name] = standInFor(name, extra);

export function includeRules(...families: RuleFamily[]): void {
  Object.assign(builtInRules, ...families);
}

const NAMES = new Map(Object.keys(builtInRules).map((name) => [ruleKey(name), name]));

/** Finds a rule by any spelling of its name. */
export function findBuiltIn(spelling: string): { name: string; rule: RuleDefinition } | undefined {
  const name = NAMES.get(ruleKey(spelling));
  return name === undefined ? undefined : { name, rule: builtInRules[name] as RuleDefinition };
}

/** A user's rule of the same name does not count. */
export function hasBuiltIn(calls: readonly RuleCall[], name: string): boolean {
  return calls.some(({ rule }) => rule === builtInRules[name]);
}
