const MINUTE = 60_000;
/** About three days. No zone changes its clocks twice in so short a time. */
const SPAN = 2 ** 28;
/** Of all zones together, so that input cannot grow the tables without bound. */
const MAX_SPANS = 50_000;

/** The clocks change somewhere after `until` and no later than `from`. */
interface Change {
  readonly before: number;
  readonly after: number;
  until: number;
  from: number;
}

// Keyed in lower case, and only for real zones.
const tables = new Map<string, OffsetTable>();
let spanCount = 0;

/** Reads `+02:00`, `-0530` or `GMT+1`, in minutes. */
export function parseOffset(text: string): number | undefined {
  const match = /^(?:gmt|utc)?([+-])(\d{1,2}):?([0-5]\d)?(?::([0-5]\d))?$/i.exec(text);
  if (!match || Number(match[2]) > 24) return undefined;
  const minutes = Number(match[2]) * 60 + Number(match[3] ?? 0) + Number(match[4] ?? 0) / 60;
  return match[1] === '-' ? -minutes : minutes;
}

const clockOf = (timeZone: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });

/**
 * The offsets of one zone, in milliseconds. Day.js's timezone plugin goes through the machine's own
 * zone, so they come from `Intl`, which is slow enough that its answers are kept.
 */
class OffsetTable {
  readonly #clock: Intl.DateTimeFormat;
  readonly #spans = new Map<number, number | Change>();

  constructor(timeZone: string) {
    this.#clock = clockOf(timeZone);
  }

  at(instant: number): number {
    const span = this.#span(Math.floor(instant / SPAN));
    return typeof span === 'number' ? span : this.#beside(span, instant);
  }

  /** The offset, if it is sure to be the same from one instant to another, at most a span later. */
  throughout(start: number, end: number): number | undefined {
    const first = Math.floor(start / SPAN);
    const span = this.#span(first);
    if (typeof span !== 'number') return undefined;
    return end <= (first + 1) * SPAN || this.#span(first + 1) === span ? span : undefined;
  }

  ask(instant: number): number {
    const text = this.#clock.format(instant).replace('\u2212', '-');
    return Math.round((parseOffset(text.slice(text.indexOf('GMT'))) ?? 0) * MINUTE);
  }

  #span(index: number): number | Change {
    return this.#spans.get(index | 0) ?? this.#learn(index | 0);
  }

  #learn(index: number): number | Change {
    if (++spanCount > MAX_SPANS) {
      for (const table of tables.values()) table.#spans.clear();
      spanCount = 1;
    }
    const [until, from] = [index * SPAN, (index + 1) * SPAN];
    const [before, after] = [this.ask(until), this.ask(from)];
    const span = before === after ? before : { before, after, until, from };
    this.#spans.set(index, span);
    return span;
  }

  /** Closes in on a change only as far as this instant needs. */
  #beside(change: Change, instant: number): number {
    while (instant > change.until && instant < change.from && change.from - change.until > 1) {
      const middle = Math.floor((change.until + change.from) / 2);
      change[this.ask(middle) === change.before ? 'until' : 'from'] = middle;
    }
    return instant < change.from ? change.before : change.after;
  }
}

let last: { readonly name: string; readonly table: OffsetTable } | undefined;

/** Throws a RangeError for a name that is no zone's. */
export function offsetsOf(name: string): OffsetTable {
  if (last?.name !== name) {
    const key = name.toLowerCase();
    const table = tables.get(key) ?? new OffsetTable(name);
    tables.set(key, table);
    last = { name, table };
  }
  return last.table;
}

/** `offsetsOf` as `open` keeps the answer, for names that come again and again. */
export function isZoneName(name: string, open: (name: string) => unknown = clockOf): boolean {
  try {
    return name === 'UTC' || Boolean(open(name));
  } catch {
    return false;
  }
}
