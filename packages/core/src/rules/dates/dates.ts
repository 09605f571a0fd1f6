import { compileDateFormat, type DateReader } from '../../dates/format.js';
import { isIsoDate, isoDayNumber } from '../../dates/iso.js';
import { readDate } from '../../dates/read.js';
import { mistake } from '../../errors/runtime-exception.js';
import type { RuleCall, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { config } from '../../language/settings.js';
import { onText } from '../text/text.js';

export function dateFormatsOf(calls: readonly RuleCall[] = []): DateReader[] {
  return calls
    .flatMap(({ rule, params }) => (rule.readsDate === 'formats' ? params : []))
    .map(compileDateFormat);
}

/** Written as `date` wants it, though there may be no such day or time. */
const ISO_FORM = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;

const date: RuleDefinition = {
  readsDate: true,
  select(params) {
    if (params.length === 0) return undefined;
    return mistake(`The rule "date" takes no parameters. Write date_format:${params.join()}.`);
  },
  compile(_, field) {
    if (!field.dialect.isoDates) {
      const reading = { formats: [], zone: 0, isPlain: field.dialect.plainDates };
      return (value) => readDate(value, reading) !== undefined;
    }
    // That rule says how the text is written, and reports it.
    if (field.has('date_format')) return (value) => typeof value === 'string';
    return (value) => typeof value === 'string' && isIsoDate(value);
  },
  shortcut({ kind, value, reference, once }, _, field) {
    if (kind !== 'string') return undefined;
    return (
      (field.dialect.isoDates && field.has('date_format')) ||
      `${once(isoDayNumber, value)} > 0 || ${reference(isIsoDate)}(${value})`
    );
  },
  cause(value, _, field) {
    if (field.has('date_format')) return 'string';
    if (typeof value !== 'string') return '$cause.dateFormat';
    if (ISO_FORM.test(value)) return undefined;
    return isIsoDate(value.replace(' ', '+')) ? '$cause.plus' : '$cause.dateFormat';
  },
  screensText: true,
  schema(_, field) {
    if (!field.dialect.isoDates) return undefined;
    // No format of JSON Schema takes a time without an offset.
    const pattern = '^\\d{4}-\\d\\d-\\d\\d(?:T\\d\\d:\\d\\d.*)?$';
    return field.has('date_format') ? { type: 'string' } : { type: 'string', pattern };
  },
};

const dateFormat: RuleDefinition = {
  signature: '...format',
  readsDate: 'formats',
  readsText: true,
  compile(params) {
    const formats = params.map(compileDateFormat);
    const zone = config.current.timezone;
    return onText(
      (text) =>
        formats.some(({ quickly }) => !Number.isNaN(quickly(text, zone))) ||
        formats.some((format) => format(text, zone) !== undefined),
    );
  },
  shortcut({ kind, value, reference, literal, once }, [format = '']) {
    if (kind !== 'string') return undefined;
    const zone = config.current.timezone;
    // A named zone may have skipped a whole day.
    if (format === 'Y-m-d' && zone === 'UTC') return `${once(isoDayNumber, value)} > 0`;
    const instant = `${reference(compileDateFormat(format).quickly)}(${value}, ${literal(zone)})`;
    return `!${reference(Number.isNaN)}(${instant})`;
  },
  screensText: ([format = '']) => /^[YydjmnHG][ -~]*$/.test(format),
  schema: (params) => (params.join() === 'Y-m-d' ? { type: 'string', format: 'date' } : undefined),
};

export const dateRules = { date, date_format: dateFormat } satisfies RuleFamily;
