import { provide } from '../errors/left-out.js';
import { mistake } from '../errors/runtime-exception.js';
import { nearestName } from '../errors/spelling.js';
import { allEnglish } from '../messages/languages/en.js';
import { verifyDefaults } from '../plan/mistakes/defaults.js';
import { meantProcessor } from '../plan/mistakes/guessed-processors.js';
import { adviceFor } from '../plan/mistakes/guessed-rules.js';
import { verifyKeys } from '../plan/mistakes/keys.js';
import { refuseMistypedReading } from '../plan/mistakes/readings.js';
import { verifySiblings } from '../plan/mistakes/siblings.js';
import { verifyDefinition, warnOfMethods } from '../plan/mistakes/verification.js';
import { dateConverter } from '../processing/date-cast.js';
import { includeRules } from '../rules/built-in.js';
import { collectionRules } from '../rules/comparing/collections.js';
import { failCallbackGuard } from '../rules/custom/fail-callback.js';
import { dateComparisonRules } from '../rules/dates/date-comparisons.js';
import { dateRules as dates } from '../rules/dates/dates.js';
import { takesMail } from '../rules/formats/dns.js';
import { emailWithLookup } from '../rules/formats/email.js';
import { formatRules as formats } from '../rules/formats/formats.js';
import { jsonRules } from '../rules/formats/json.js';
import { urlRules } from '../rules/formats/url.js';
import { comparisonRules } from '../rules/sizes/comparisons.js';
import { numberRules as numbers } from '../rules/sizes/numbers.js';
import { patternRules as patterns } from '../rules/text/patterns.js';

/** What the lite entry leaves out of a bundle, unless it is given to `include`. */
export interface Extra {
  readonly install: () => void;
}

/**
 * Adds rules to the lite entry. Call it before the first check that needs them.
 *
 * @example
 * include(dateRules, patternRules);
 */
export function include(...extras: Extra[]): void {
  for (const extra of extras) {
    if (typeof extra?.install !== 'function') mistake('include takes extras, such as dateRules.');
    extra.install();
  }
  provide({ english: allEnglish() });
}

/**
 * `gt`, `gte`, `lt`, `lte`, `decimal`, `multiple_of`, and `digits` with its kin.
 *
 * @example
 * include(numberRules);
 * const Order = Validate.define({ rules: { price: 'required|numeric|decimal:0,2' } });
 */
export const numberRules: Extra = { install: () => includeRules(comparisonRules, numbers) };

/**
 * `regex` and `not_regex`, and so a `RegExp` as a rule.
 *
 * @example
 * include(patternRules);
 * const Address = Validate.define({ rules: { zip: 'required|regex:/^[0-9]{5}$/' } });
 */
export const patternRules: Extra = { install: () => includeRules(patterns) };

/**
 * `url`, `uuid`, `ip`, `json` and the other formats. `email` needs it only for its mode `dns`.
 *
 * @example
 * include(formatRules);
 * const Link = Validate.define({ rules: { href: 'required|url:https' } });
 */
export const formatRules: Extra = {
  install() {
    includeRules(formats, urlRules, jsonRules);
    provide({ emailWithLookup: emailWithLookup(takesMail) });
  },
};

/**
 * `distinct`, `in_array`, `contains`, `doesnt_contain`, and the rules for a container's keys.
 *
 * @example
 * include(listRules);
 * const Post = Validate.define({ rules: { 'tags.*': 'string|distinct' } });
 */
export const listRules: Extra = { install: () => includeRules(collectionRules) };

/**
 * `date`, `date_format`, `after` with its kin, and the `date` cast.
 *
 * @example
 * include(dateRules);
 * const Profile = Validate.define({ rules: { born: 'required|date|before:today' } });
 */
export const dateRules: Extra = {
  install() {
    includeRules(dates, dateComparisonRules);
    provide({ dateConverter });
  },
};

/**
 * The search for slips in a definition, and the advice on them, which a finished page does not need.
 *
 * @example
 * if (process.env.NODE_ENV !== 'production') include(definitionChecks);
 */
export const definitionChecks: Extra = {
  install: () =>
    provide({
      adviceForRule: adviceFor,
      failCallbackGuard,
      meantProcessor,
      nearestName,
      refuseMistypedReading,
      verifyDefaults,
      verifyDefinition,
      verifyKeys,
      verifySiblings,
      warnOfMethods,
    }),
};
