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

/** Most rules never look at the data, so nothing is worked out until one does. */
class LazyRuleRun implements RuleRun {
  declare readonly context: unknown;
  readonly #field: Field;
  readonly #run: Check;
  readonly #home: Path;
  #data: Data | undefined;
  #whole: Data | undefined;
  #read: FieldsRead | undefined;

  constructor(field: Field, run: Check, home: Path) {
    this.context = run.context;
    this.#field = field;
    this.#run = run;
    this.#home = home;
  }

  get data(): Data {
    const data = this.#load();
    this.#whole ??= this.#read ? watched(data, this.#read) : data;
    return this.#whole;
  }

  /** A property, so that a rule may destructure it. */
  readonly getData = (name?: string): Data => {
    if (!name) return this.data;
    const [data, path] = [this.#load(), parsePath(name)];
    this.#read?.keys.add(path[0] as string);
    return valueAt(data, path) as Data;
  };

  #load(): Data {
    const [field, run, home] = [this.#field, this.#run, this.#home];
    this.#read ??= run.watch(field, home);
    this.#data ??= field.shownData(valueAt(run.data, home), run, home) as Data;
    return this.#data;
  }
}

/** As its own property, `data` outlasts a spread of `run`. It takes time to add. */
const OWN_DATA = {
  ...Object.getOwnPropertyDescriptor(LazyRuleRun.prototype, 'data'),
  enumerable: true,
};

/** For a rule that is tried on a value alone. */
export function emptyRuleRun(): RuleRun {
  const data = {};
  return {
    data,
    context: undefined,
    getData: (name?: string) => (name ? undefined : data) as Data,
  };
}

const TOP: Path = [];

/**
 * Gives a rule its `run`. The rows of a list share one, so the data is worked out once for them all.
 * `takesRun` is false for a function that declares no parameter for it.
 */
export function ruleRunFor(field: Field, takesRun = true): (run: Check, path: Path) => RuleRun {
  const depth = field.pattern.length;
  const create = (run: Check, path: Path): RuleRun => {
    const created = new LazyRuleRun(field, run, path.length > depth ? homeOf(field, path) : TOP);
    return takesRun ? Object.defineProperty(created, 'data', OWN_DATA) : created;
  };
  if (!field.pattern.includes(WILDCARD)) return create;
  const unused = (): { data?: unknown; shared?: RuleRun } => ({
    data: undefined,
    shared: undefined,
  });
  return (run, path) => {
    const last = run.slot(create, unused);
    const data = path.length > depth ? valueAt(run.data, homeOf(field, path)) : run.data;
    if (last.data !== data) {
      last.data = data;
      last.shared = create(run, path);
    }
    return last.shared as RuleRun;
  };
}
