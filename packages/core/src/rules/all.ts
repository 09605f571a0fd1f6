import type { MessageKey } from '../messages/en.js';
import { basicRules } from './built-in.js';
import { collectionRules } from './collections.js';
import { comparisonRules } from './comparisons.js';
import { databaseRules } from './database.js';
import { dateComparisonRules } from './date-comparisons.js';
import { dateRules } from './dates.js';
import { fileRules } from './files.js';
import { formatRules } from './formats.js';
import { jsonRules } from './json.js';
import { numberRules } from './numbers.js';
import { patternRules } from './patterns.js';
import { silentRules } from './presence.js';
import { timezone } from './timezone.js';
import { urlRules } from './url.js';

/** A rule with no message in the language packs does not compile. */
function worded<T>(rules: T & Record<Exclude<keyof T, MessageKey>, never>): T {
  return rules;
}

export const allRules = {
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
