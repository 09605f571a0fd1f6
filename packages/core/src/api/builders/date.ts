import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';

/** A `Date`, a Day.js date, a date text or a field's name. */
type Moment = string | { toISOString(): string };

const textOf = (moment: Moment): string =>
  typeof moment === 'string' ? moment : moment.toISOString();

/**
 * What `Rule.date()` gives: a date, with an optional format and bounds.
 *
 * @example
 * const rules = { day: ['required', Rule.date().format('Y-m-d').afterToday()] };
 */
export class DateBuilder extends RuleBuilder<'date'> {
  #format: string | undefined;

  /** In PHP's letters, such as `Y-m-d`. */
  format(format: string): this {
    this.#format = format;
    return this;
  }

  after(moment: Moment): this {
    return this.add('after', textOf(moment));
  }

  afterOrEqual(moment: Moment): this {
    return this.add('after_or_equal', textOf(moment));
  }

  before(moment: Moment): this {
    return this.add('before', textOf(moment));
  }

  beforeOrEqual(moment: Moment): this {
    return this.add('before_or_equal', textOf(moment));
  }

  afterToday(): this {
    return this.after('today');
  }

  todayOrAfter(): this {
    return this.afterOrEqual('today');
  }

  beforeToday(): this {
    return this.before('today');
  }

  todayOrBefore(): this {
    return this.beforeOrEqual('today');
  }

  override [SPECS](): readonly RuleSpec[] {
    const format = this.#format;
    const form = format ? { name: 'date_format', params: [format] } : { name: 'date', params: [] };
    return [form, ...super[SPECS]()];
  }
}
