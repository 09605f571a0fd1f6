import type { Issue } from '../errors/error-bag.js';
import { EXCLUDED, PENDING, type Verdict } from '../language/rule.js';
import type { Limits } from '../language/settings.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Reporter } from '../plan/step.js';
import { Budget, Stop } from '../values/budget.js';
import type { Container } from '../values/containers.js';
import { joinPath, type Path } from '../values/path.js';

export interface CheckOptions {
  /** Handed to custom rules, scene methods, events and processors. */
  readonly context?: unknown;
  readonly locale?: string | undefined;
}

/** What the layers on top of the engine add to a check. */
export interface RunOptions extends CheckOptions {
  /** The route's parameters, which never count as unknown keys. */
  readonly params?: object | undefined;
  /** Further top-level keys that are not unknown, because another validator declares them. */
  readonly knownKeys?: ReadonlySet<string> | undefined;
  readonly firstFieldOnly?: boolean;
  /** Reads the input again, once a scene method has settled the rules. */
  reread?(root: FieldNode): Container;
}

/**
 * Everything that belongs to one check; plans and validators hold nothing of it. Its fields are
 * `declare`d and assigned, which V8 constructs faster than class fields.
 */
export class Run {
  declare readonly limits: Limits;
  /** The validator, which is `this` for its rule and hook methods. */
  declare readonly owner: object;
  declare readonly options: RunOptions | undefined;
  declare readonly mayWait: boolean;
  declare data: Container;
  /** In the order of the walk. */
  declare issues: Issue[] | undefined;
  /** Counts every verdict but a pass, so that a field can tell whether anything under it had one. */
  declare reported: number;
  declare pending: Promise<unknown>[] | undefined;
  declare private spent: Budget | undefined;
  declare private ranks: number[] | undefined;
  /** The position in `issues` of the first error in the order of the rules. */
  declare private firstAt: number;
  declare private slots: Map<unknown, unknown> | undefined;

  constructor(
    owner: object,
    data: Container,
    limits: Limits,
    options: RunOptions | undefined,
    mayWait: boolean,
  ) {
    this.limits = limits;
    this.owner = owner;
    this.options = options;
    this.mayWait = mayWait;
    this.data = data;
    this.issues = undefined;
    this.reported = 0;
    this.pending = undefined;
    this.spent = undefined;
    this.ranks = undefined;
    this.firstAt = 0;
    this.slots = undefined;
  }

  /** Made at first need: flat data never has to count. */
  get budget(): Budget {
    this.spent ??= new Budget(this.limits);
    return this.spent;
  }

  get context(): unknown {
    return this.options?.context;
  }

  /** State that a rule keeps for the length of this check, such as an index of values. */
  slot<T>(key: unknown, create: () => T): T {
    this.slots ??= new Map();
    if (!this.slots.has(key)) this.slots.set(key, create());
    return this.slots.get(key) as T;
  }

  /** Takes any verdict but `true`. Returns whether the field failed, rather than being set aside. */
  report(step: Reporter, verdict: Verdict, path: Path, value: unknown): boolean {
    if (verdict === EXCLUDED) return false;
    this.reported++;
    if (verdict === PENDING) return false;
    this.add(step.wording.issue(this, path, value, verdict), step.rank);
    return true;
  }

  private add(issue: Issue, rank: number): void {
    const { issues, ranks } = this;
    if (issues === undefined || ranks === undefined) {
      this.issues = [issue];
      this.ranks = [rank];
      this.firstAt = 0;
    } else {
      if (rank < (ranks[this.firstAt] as number)) this.firstAt = ranks.length;
      issues.push(issue);
      ranks.push(rank);
    }
    if ((issues?.length ?? 1) >= this.limits.maxErrors) throw new Stop('maxErrors');
  }

  /** Replaces every error with one about the data as a whole. */
  refuse({ wording }: Reporter): void {
    this.issues = [wording.issue(this, [], undefined, false)];
    this.ranks = undefined;
    this.pending = undefined;
  }

  /** The tree is walked row by row, while errors are listed rule by rule. */
  sortedIssues(): Issue[] {
    const { issues = [], ranks = [] } = this;
    if (ranks.every((rank, at) => at === 0 || rank >= (ranks[at - 1] as number))) return issues;
    return issues
      .map((issue, at) => ({ issue, rank: ranks[at] as number }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ issue }) => issue);
  }

  /** With `firstFieldOnly`, whether the field of this rank can no longer be the one reported. */
  isOutranked(rank: number, path: Path): boolean {
    if (!this.options?.firstFieldOnly || !this.issues) return false;
    return (
      (this.ranks?.[this.firstAt] as number) <= rank &&
      this.issues[this.firstAt]?.field !== joinPath(path)
    );
  }

  /** Forgets the outcome of a walk, before another. */
  restart(): void {
    this.issues = this.ranks = this.pending = this.spent = undefined;
  }
}
