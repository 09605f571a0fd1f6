import type { RuleDefinition } from '../language/rule.js';
import type { MessageKey } from '../messages/en.js';
import { nameKey } from '../values/names.js';
import { alternativeRules } from './alternatives.js';
import { choiceRules } from './choices.js';
import { collectionRules } from './collections.js';
import { databaseRules } from './database.js';
import { dateRules } from './dates.js';
import { emailRules } from './email.js';
import { fileRules } from './files.js';
import { formatRules } from './formats.js';
import { matchingRules } from './matching.js';
import { numberRules } from './numbers.js';
import { presenceRules, silentRules } from './presence.js';
import { sizeRules } from './sizes.js';
import { textRules } from './text.js';
import { typeRules } from './types.js';
import { urlRules } from './url.js';

/** A rule with no message in the language packs does not compile. */
function worded<T>(rules: T & Record<Exclude<keyof T, MessageKey>, never>): T {
  return rules;
}

export const builtInRules = {
  ...silentRules,
  ...worded({
    ...presenceRules,
    ...typeRules,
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
    ...fileRules,
    ...databaseRules,
    ...alternativeRules,
  }),
};

export type BuiltInName = keyof typeof builtInRules;

const NAMES = new Map<string, string>([
  ...Object.keys(builtInRules).map((name) => [nameKey(name), name] as const),
  ['int', 'integer'],
  ['bool', 'boolean'],
]);

/** Finds a rule by any spelling of its name. */
export function findBuiltIn(spelling: string): { name: string; rule: RuleDefinition } | undefined {
  const name = NAMES.get(nameKey(spelling));
  return name === undefined ? undefined : { name, rule: builtInRules[name as BuiltInName] };
}

/** The same text for every spelling and alias of a rule's name. */
export function ruleKey(spelling: string): string {
  return nameKey(NAMES.get(nameKey(spelling)) ?? spelling);
}
