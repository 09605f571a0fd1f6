import { quickReaderOf, readDate } from '../dates/read.js';
import type { RuleCall } from '../language/rules/rule.js';
import { hasTrait } from '../language/rules/traits.js';
import { config } from '../language/settings.js';
import { dateFormatsOf } from '../rules/dates/dates.js';
import type { Converter } from './converters.js';

export function dateConverter(_param: unknown, calls: readonly RuleCall[]): Converter {
  const formats = dateFormatsOf(calls);
  const zone = config.current.timezone;
  // A rule for dates has already refused what its dialect does not take.
  const isPlain = !hasTrait(calls, 'readsDate');
  const quickly = quickReaderOf(formats);
  return (value) => {
    const usual = typeof value === 'string' ? quickly(value, zone) : Number.NaN;
    const instant = Number.isNaN(usual) ? readDate(value, { formats, zone, isPlain }) : usual;
    return instant === undefined ? undefined : new Date(instant);
  };
}
