import type { RuleFamily } from '../language/rules/rule.js';
import type { MessageKey } from '../messages/languages/en.js';
import { basicRules } from './built-in.js';
import { collectionRules } from './comparing/collections.js';
import { databaseRules } from './database/lookups.js';
import { dateComparisonRules } from './dates/date-comparisons.js';
import { dateRules } from './dates/dates.js';
import { timezone } from './dates/timezone.js';
import { fileRules } from './files/files.js';
import { formatRules } from './formats/formats.js';
import { jsonRules } from './formats/json.js';
import { urlRules } from './formats/url.js';
import { silentRules } from './presence/presence.js';
import { comparisonRules } from './sizes/comparisons.js';
import { numberRules } from './sizes/numbers.js';
import { patternRules } from './text/patterns.js';

/** A rule with no message in the language packs does not compile. */
function worded<T>(rules: T & Record<Exclude<keyof T, MessageKey>, never>): T {
  return rules;
}

export const allRules: RuleFamily = {
  ...silentRules,
  ...worded({
    ...basicRules,
    ...comparisonRules,
    ...numberRules,
    ...patternRules,
    ...formatRules,
    ...urlRules,
    ...jsonRules,
    ...collectionRules,
    ...dateRules,
    ...dateComparisonRules,
    ...fileRules,
    ...databaseRules,
    timezone,
  }),
};
