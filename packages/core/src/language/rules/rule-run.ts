import { isPlainObject, setOwn } from '../../values/containers.js';
import { type Path, parsePath, valueAt, WILDCARD } from '../../values/path.js';
import { type Check, type FieldsRead, homeOf } from '../check.js';
import type { Field } from './rule.js';

type Data = Readonly<Record<string, unknown>>;

/**
 * The check in progress, as a custom rule or a builder's callback sees it.
 *
 * @example
 * const rules = { note: Rule.requiredIf((run: RuleRun) => run.data.gift === true) };
 */
export interface RuleRun<Context = unknown> {
  /**
   * All of the data being checked, after defaults, preprocessors and schemas. In the `'strict'`
   * dialect, its numbers, booleans and blanks are as they will come out.
   */
  readonly data: Readonly<Record<string, unknown>>;
  readonly context: Context;
  getData(): Readonly<Record<string, unknown>>;
  getData(path: string): unknown;
}

/** The same data, with each top-level key noted as it is read. */
function watched(data: Data, read: FieldsRead): Data {
  read.isWhole = true;
  if (!isPlainObject(data)) {
    for (const key of Object.keys(data ?? {})) read.keys.add(key);
    return data;
  }
  const view = {};
  for (const key of Object.keys(data)) {
    const get = (): unknown => {
      read.keys.add(key);
      return data[key];
    };
    const set = (value: unknown): void => setOwn(data, key, value);
    Object.defineProperty(view, key, { get, set, enumerable: true, configurable: true });
  }
  return view;
}

/** `data` and `getData` are its own properties, so that a rule may destructure or spread it. */
class LazyRuleRun implements RuleRun {
  declare readonly data: Data;
  declare readonly context: unknown;
  declare readonly getData: RuleRun['getData'];

  /** Most rules never look at the data, so `load` waits until one does. */
  constructor(context: unknown, load: () => Data, watch?: () => FieldsRead | undefined) {
    let data: Data | undefined;
    let whole: Data | undefined;
    let read: FieldsRead | undefined;
    this.context = context;
    this.getData = (name?: string): Data => {
      data ??= load();
      read ??= watch?.();
      if (!name) {
        whole ??= read ? watched(data, read) : data;
        return whole;
      }
      const path = parsePath(name);
      read?.keys.add(path[0] as string);
      return valueAt(data, path) as Data;
    };
    Object.defineProperty(this, 'data', DATA);
  }
}

const DATA: PropertyDescriptor = {
  get(this: RuleRun): Data {
    return this.getData();
  },
  enumerable: true,
};

/** For a rule that is tried on a value alone. */
export const emptyRuleRun = (): RuleRun => new LazyRuleRun(undefined, () => ({}));

/** Gives a rule its `run`. The rows of a list share one, so the data is worked out once for them all. */
export function ruleRunFor(field: Field): (run: Check, path: Path) => RuleRun {
  const depth = field.pattern.length;
  const create = (run: Check, home: Path): RuleRun => {
    const data = valueAt(run.data, home);
    const load = () => field.shownData(data, run, home) as Data;
    return new LazyRuleRun(run.context, load, () => run.watch(field, home));
  };
  if (!field.pattern.includes(WILDCARD)) return (run, path) => create(run, homeOf(field, path));
  return (run, path) => {
    const last = run.slot(create, (): { data?: unknown; shared?: RuleRun } => ({}));
    const data = path.length > depth ? valueAt(run.data, homeOf(field, path)) : run.data;
    if (last.data !== data) Object.assign(last, { data, shared: create(run, homeOf(field, path)) });
    return last.shared as RuleRun;
  };
}
