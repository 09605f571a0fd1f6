import { type Path, parsePath, valueAt } from '../values/path.js';
import type { Check, Witness } from './check.js';

type Data = Readonly<Record<string, unknown>>;

/** The check in progress, as a custom rule or a builder's callback sees it. */
export interface RuleRun<Context = unknown> {
  /** All of the data being checked, after defaults and preprocessors. */
  readonly data: Readonly<Record<string, unknown>>;
  readonly context: Context;
  getData(): Readonly<Record<string, unknown>>;
  getData(path: string): unknown;
}

type Source = Pick<Check, 'data' | 'context'> & Partial<Pick<Check, 'witness'>>;

/** Most rules never look, so nothing is worked out until one does. */
class LazyRuleRun implements RuleRun {
  declare readonly context: unknown;
  declare private readonly source: Source;
  declare private readonly home: Path;
  declare private readonly witness: Witness | undefined;

  constructor(source: Source, home: Path) {
    this.context = source.context;
    this.source = source;
    this.home = home;
    this.witness = source.witness;
  }

  get data(): Data {
    return this.getData();
  }

  /** A getter, so that a rule may destructure it. */
  get getData(): RuleRun['getData'] {
    return (name?: string): Data => {
      const path = name ? [...this.home, ...parsePath(name)] : this.home;
      const value = valueAt(this.source.data, path);
      return (this.witness ? this.witness.saw(path, value) : value) as Data;
    };
  }
}

const TOP: Path = [];

/** `home` is the path of the rule's own validator. */
export function ruleRun(run: Source, home: Path = TOP): RuleRun {
  return new LazyRuleRun(run, home);
}
