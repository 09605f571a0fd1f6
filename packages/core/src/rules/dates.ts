import { compileDateFormat, type DateReader } from '../dates/format.js';
import { readDate } from '../dates/read.js';
import type { Check } from '../language/check.js';
import { derived } from '../language/reference.js';
import type { Field, RuleCall, RuleDefinition, RuleFamily, Test } from '../language/rule.js';
import { config } from '../language/settings.js';
import { isBlank } from '../values/text.js';
import { onText } from './text.js';

export function dateFormatsOf(calls: readonly RuleCall[] = []): DateReader[] {
  return calls
    .flatMap(({ name, params }) => (name === 'date_format' ? params : []))
    .map(compileDateFormat);
}

/** One present moment for the whole check, so that `now` equals `now`. */
function instantIn(value: unknown, formats: readonly DateReader[], run: Check): number | undefined {
  const now = run.slot(Date, () => Date.now());
  return readDate(value, { formats, zone: config.current.timezone, now });
}

function compare(param: string, field: Field, holds: (difference: number) => boolean): Test {
  const formats = dateFormatsOf(field.calls);
  // Without a format, Laravel compares whole seconds.
  const unit = field.dialect.comparesWholeSeconds && formats.length === 0 ? 1000 : 1;
  const order = (own: number, other: number): boolean =>
    holds(Math.floor(own / unit) - Math.floor(other / unit));

  const declared = field.other(param);
  const otherRules = declared?.calls;
  const zone = config.current.timezone;
  if (!declared?.isNamed && readDate(param, { formats, zone, now: Date.now() }) !== undefined) {
    const boundOf = (run: Check) => run.slot(order, () => instantIn(param, formats, run));
    return (value, run) =>
      order(instantIn(value, formats, run) ?? Number.NaN, boundOf(run) as number);
  }

  const declaredFormats = dateFormatsOf(otherRules);
  const otherFormats = declaredFormats.length > 0 ? declaredFormats : formats;
  const readOther = derived(param, field, (other, run) => {
    const isMissing = other === undefined || other === null || isBlank(other);
    return { isMissing, instant: instantIn(other, otherFormats, run) };
  });
  return (value, run, path) => {
    const own = instantIn(value, formats, run);
    const other = readOther(run, path);
    if (own === undefined) return false;
    if (other.instant !== undefined) return order(own, other.instant);
    if (other.isMissing && otherRules) return true;
    if (!field.dialect.unreadableDateIsEarliest) return false;
    // In PHP, every date is later than null.
    return formats.length > 0 ? other.isMissing : holds(1);
  };
}

function comparison(holds: (difference: number) => boolean): RuleDefinition {
  return { signature: '@date', compile: ([param = ''], field) => compare(param, field, holds) };
}

export const dateRules = {
  date: {
    compile: () => (value) => readDate(value, { formats: [], zone: 0 }) !== undefined,
  },
  date_format: {
    signature: '...format',
    readsText: true,
    compile(params) {
      const formats = params.map(compileDateFormat);
      const zone = config.current.timezone;
      return onText((text) => formats.some((format) => format(text, zone) !== undefined));
    },
    schema: (params) =>
      params.join() === 'Y-m-d' ? { type: 'string', format: 'date' } : undefined,
  },
  date_equals: comparison((difference) => difference === 0),
  before: comparison((difference) => difference < 0),
  before_or_equal: comparison((difference) => difference <= 0),
  after: comparison((difference) => difference > 0),
  after_or_equal: comparison((difference) => difference >= 0),
} satisfies RuleFamily;
