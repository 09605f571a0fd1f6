import { type Bound, compileBound } from '../../dates/bound.js';
import type { DateReader } from '../../dates/format.js';
import { isoDayNumber, isoInstant } from '../../dates/iso.js';
import { type QuickReader, readIsoDay } from '../../dates/numeric-format.js';
import { quickReaderOf, readDate } from '../../dates/read.js';
import type { Check } from '../../language/check.js';
import { blame, derived, isMissing, siblingIn } from '../../language/rules/reference.js';
import type { Code, Field, RuleDefinition, RuleFamily, Test } from '../../language/rules/rule.js';
import { config } from '../../language/settings.js';
import { dateFormatsOf } from './dates.js';

type Order = (own: number, other: number) => boolean;

const ORDERS = {
  '===': (own, other) => own === other,
  '<': (own, other) => own < other,
  '<=': (own, other) => own <= other,
  '>': (own, other) => own > other,
  '>=': (own, other) => own >= other,
} satisfies Record<string, Order>;

type Operator = keyof typeof ORDERS;

/** One present moment for the whole check, so that `now` equals `now`. */
const nowOf = (run: Check): number => run.slot(Date, Date.now);

/** Gives NaN for a value that is no date. */
function instantReader(
  formats: readonly DateReader[],
  field: Field,
): (value: unknown, run: Check) => number {
  const quickly = quickReaderOf(formats);
  const zone = config.current.timezone;
  const isPlain = field.dialect.plainDates;
  const generally = (value: unknown, run: Check): number =>
    readDate(value, { formats, zone, isPlain, now: nowOf(run) }) ?? Number.NaN;
  return (value, run) => {
    const instant = typeof value === 'string' ? quickly(value, zone) : Number.NaN;
    return Number.isNaN(instant) ? generally(value, run) : instant;
  };
}

/** Without a format, Laravel compares whole seconds. */
function orderOn(field: Field, order: Order): Order {
  if (field.dialect.comparesWholeSeconds && !field.has('date_format')) {
    return (own, other) => order(Math.floor(own / 1000), Math.floor(other / 1000));
  }
  return (own, other) => order(Math.floor(own), Math.floor(other));
}

function boundOf(param: string, field: Field): Bound | undefined {
  if (field.other(param)?.isNamed) return undefined;
  return compileBound(param, dateFormatsOf(field.calls), config.current.timezone);
}

/** True only for a usual text that passes. Such a text does not name `now`, so it needs no run. */
function quickTest({ fixed, at }: Bound, field: Field, order: Order): (text: string) => boolean {
  const quickly = quickReaderOf(dateFormatsOf(field.calls));
  const zone = config.current.timezone;
  if (fixed !== undefined) return (text) => order(quickly(text, zone), fixed);
  return (text) => order(quickly(text, zone), at(Date.now()));
}

function againstBound(bound: Bound, field: Field, order: Order): Test {
  const passesQuickly = quickTest(bound, field, order);
  const instantOf = instantReader(dateFormatsOf(field.calls), field);
  return (value, run) =>
    (typeof value === 'string' && passesQuickly(value)) ||
    order(instantOf(value, run), bound.fixed ?? bound.at(nowOf(run)));
}

/** Another field is read in its own formats, or else in this one's. */
function formatsOfOther(name: string, field: Field): DateReader[] {
  const declared = dateFormatsOf(field.other(name)?.calls);
  return declared.length > 0 ? declared : dateFormatsOf(field.calls);
}

function againstField(name: string, field: Field, order: Order): Test {
  const declared = field.other(name);
  const formats = dateFormatsOf(field.calls);
  const instantOf = instantReader(formats, field);
  const otherInstantOf = instantReader(formatsOfOther(name, field), field);
  const readOther = derived(name, field, (other, run) =>
    isMissing(other) ? null : otherInstantOf(other, run),
  );
  return (value, run, path) => {
    const own = instantOf(value, run);
    const other = readOther(run, path);
    if (Number.isNaN(own)) return false;
    if (other !== null && !Number.isNaN(other)) return order(own, other);
    if (other === null && declared) return true;
    if (!field.dialect.unreadableDateIsEarliest) return blame(name, other);
    // In PHP, every date is later than null.
    return formats.length > 0 ? other === null : order(own, Number.NEGATIVE_INFINITY);
  };
}

function siblingShortcut(
  code: Code,
  name: string,
  field: Field,
  operator: Operator,
): string | undefined {
  const order = orderOn(field, ORDERS[operator]);
  const sibling = siblingIn(code, name, field);
  if (sibling === undefined) return undefined;
  const zone = config.current.timezone;
  const readOwn = quickReaderOf(dateFormatsOf(field.calls));
  const readOther = quickReaderOf(formatsOfOther(name, field));
  const passes = (text: string, other: unknown): boolean =>
    typeof other === 'string' && order(readOwn(text, zone), readOther(other, zone));
  const byInstant = `${code.reference(passes)}(${code.value}, ${sibling})`;
  // Days follow the order of their numbers, unless a named zone has skipped one.
  const readsDays = (read: QuickReader): boolean => read === readIsoDay || read === isoInstant;
  if (zone !== 'UTC' || !readsDays(readOwn) || !readsDays(readOther)) return byInstant;
  const [own, other] = [code.value, sibling].map((text) => code.once(isoDayNumber, text));
  return `${own} > 0 && ${other} > 0 && ${own} ${operator} ${other} || ${byInstant}`;
}

function comparison(operator: Operator): RuleDefinition {
  const order = ORDERS[operator];
  return {
    signature: '@date',
    readsDate: true,
    isRelative: true,
    cause(value, _, field) {
      // With `date` or `date_format`, that rule says how to write it.
      if (field.has('date') || field.has('date_format')) return undefined;
      const reading = { formats: [], zone: 0, isPlain: field.dialect.plainDates, now: Date.now() };
      return readDate(value, reading) === undefined ? '$cause.dateFormat' : undefined;
    },
    ...(operator.includes('=') && { samplePart: 'whole' as const }),
    compile([param = ''], field) {
      const bound = boundOf(param, field);
      return bound
        ? againstBound(bound, field, orderOn(field, order))
        : againstField(param, field, orderOn(field, order));
    },
    shortcut(code, [param = ''], field) {
      if (code.kind !== 'string') return undefined;
      const bound = boundOf(param, field);
      if (!bound) return siblingShortcut(code, param, field, operator);
      return `${code.reference(quickTest(bound, field, orderOn(field, order)))}(${code.value})`;
    },
  };
}

export const dateComparisonRules = {
  date_equals: comparison('==='),
  before: comparison('<'),
  before_or_equal: comparison('<='),
  after: comparison('>'),
  after_or_equal: comparison('>='),
} satisfies RuleFamily;
