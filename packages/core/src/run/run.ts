import type { Issue } from '../errors/error-bag.js';
import { atOnce, type Check, PENDING, type SlowCall, type Witness } from '../language/check.js';
import { Budget, type Limits, Stop } from '../language/limits.js';
import { EXCLUDED, type Rejection, type Verdict } from '../language/rule.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Plan } from '../plan/plan.js';
import type { Reporter } from '../plan/reporter.js';
import { isThenable } from '../values/callables.js';
import { type Container, withValues } from '../values/containers.js';
import { joinPath, type Path, type Pattern } from '../values/path.js';
import { Findings, type Rank } from './findings.js';
import { Journal, type Note, type Replaced } from './journal.js';
import type { Closing } from './opened.js';
import type { RunOptions } from './options.js';
import { placed } from './placing.js';

/**
 * Everything that belongs to one check; plans and validators hold nothing of it. Its fields are
 * `declare`d and assigned, which V8 constructs faster than class fields.
 */
export class Run implements Check {
  declare readonly owner: object;
  declare readonly limits: Limits;
  declare readonly options: RunOptions | undefined;
  declare readonly mayWait: boolean;
  declare plan: Plan;
  declare original: Container;
  declare findings: Findings | undefined;
  /** Counts every verdict but a pass, so that a field can tell whether anything under it had one. */
  declare reported: number;
  declare pending: Promise<unknown>[] | undefined;
  declare closing: Closing[] | undefined;
  /** The values that this walk has had replaced. */
  declare replaced: Replaced[] | undefined;
  declare notes: Journal | undefined;
  /** It may be going over values that it has seen, so the journal is asked first. */
  declare isReplaying: boolean;
  declare witness: Witness | undefined;
  /** Its data has been through the processors and hooks, which do not run again. */
  declare isRulesOnly?: boolean;
  /** Set only for a walk that is to show which items are dropped. */
  declare sawItems?: (path: Path, source: Container, output: Container, node: FieldNode) => void;
  declare private current: Container;
  /** Top-level keys whose values are not yet in `current`, and those values. */
  declare private amended: readonly string[] | undefined;
  declare private amendments: readonly unknown[] | undefined;
  declare private spent: Budget | undefined;
  declare private slots: Map<unknown, unknown> | undefined;

  constructor(
    plan: Plan,
    owner: object,
    data: Container,
    options: RunOptions | undefined,
    mayWait: boolean,
  ) {
    this.owner = owner;
    this.limits = plan.limits;
    this.options = options;
    this.mayWait = mayWait;
    this.plan = plan;
    this.original = data;
    this.current = data;
    this.amended = undefined;
    this.amendments = undefined;
    this.findings = undefined;
    this.reported = 0;
    this.pending = undefined;
    this.closing = undefined;
    this.replaced = undefined;
    this.notes = undefined;
    this.isReplaying = false;
    this.witness = undefined;
    this.spent = undefined;
    this.slots = undefined;
  }

  get data(): Container {
    if (this.amended !== undefined)
      this.data = withValues(this.current, this.amended, this.amendments as unknown[]);
    return this.current;
  }

  set data(data: Container) {
    this.current = data;
    this.amended = undefined;
  }

  /** Gives top-level keys new values. Most checks never look at the data as a whole, so the copy waits. */
  amend(keys: readonly string[], values: readonly unknown[]): void {
    this.amended = keys;
    this.amendments = values;
  }

  /** Made at first need: flat data never has to count. */
  get budget(): Budget {
    this.spent ??= new Budget(this.limits);
    return this.spent;
  }

  get journal(): Journal {
    this.notes ??= new Journal();
    return this.notes;
  }

  get context(): unknown {
    return this.options?.context;
  }

  get locale(): string | undefined {
    return this.options?.locale;
  }

  get params(): object | undefined {
    return this.options?.params;
  }

  get isOnePass(): boolean {
    return !this.mayWait && !this.isReplaying && this.findings === undefined;
  }

  hasElsewhere(field: Pattern, rule: string): boolean {
    return this.options?.hasElsewhere?.(field, rule) ?? false;
  }

  slot<T>(key: unknown, create: () => T): T {
    this.slots ??= new Map();
    if (!this.slots.has(key)) this.slots.set(key, create());
    return this.slots.get(key) as T;
  }

  /**
   * How a synchronous walk serves asynchronous rules. A promise sets its field aside as pending;
   * when all promises have settled, the plan is walked again and finds their verdicts in the
   * journal. So no code has an asynchronous twin, and the values of one walk can share a query.
   */
  ask<Result>(call: SlowCall<Result>, value: unknown, path: Path): Result | typeof PENDING {
    if (this.findings !== undefined && this.isOutranked(call, path)) return PENDING;
    if (!this.mayWait && !this.isReplaying) return atOnce(call, call.test(value, this, path));
    const known = this.isReplaying ? this.journal.find(call.id, path) : undefined;
    if (known?.holdsFor(value, this.data)) return known.result as Result;
    const note = this.journal.add(call.id, path, value);
    this.witness = this.witnessFor(note);
    const outcome = call.test(value, this, path);
    this.witness = undefined;
    note.result =
      this.mayWait && isThenable(outcome) ? this.wait(outcome, note) : atOnce(call, outcome);
    return note.result as Result;
  }

  protected witnessFor(note: Note): Witness {
    return note;
  }

  private wait(outcome: PromiseLike<unknown>, note: Note): typeof PENDING {
    const settled = Promise.resolve(outcome).then((result) => {
      note.result = result;
    });
    // A later rule may throw before anything awaits this one.
    settled.catch(() => {});
    this.pending ??= [];
    this.pending.push(settled);
    return PENDING;
  }

  /** With `firstFieldOnly`, whether this field can no longer be the one reported. */
  private isOutranked({ rank }: SlowCall<unknown>, path: Path): boolean {
    if (!this.options?.firstFieldOnly || rank === undefined) return false;
    return this.findings?.outranks(rank, joinPath(path)) === true;
  }

  /** Whether the check goes on as if this failure were a pass, which only a dry run does. */
  excuses(_verdict: Verdict, _path: Path): boolean {
    return false;
  }

  /** Takes any verdict but a pass. Returns whether the field failed, rather than being set aside. */
  report(reporter: Reporter, verdict: Verdict, path: Path, value: unknown): boolean {
    if (verdict === EXCLUDED) return false;
    this.reported++;
    if (verdict === PENDING) return false;
    const { plan } = this;
    const { wording, rank } = plan.hasNested
      ? placed(reporter, path, plan, this.data, this.notes)
      : reporter;
    const { issues } = verdict as Rejection;
    if (issues === undefined)
      this.add(wording.issue(this, path, value, verdict as Rejection), rank);
    else
      for (const one of issues)
        this.add(wording.foreignIssue(this, path, one.path, one.message), rank);
    return true;
  }

  private add(issue: Issue, rank: Rank): void {
    if (this.findings === undefined) this.findings = new Findings(issue, rank);
    else this.findings.add(issue, rank);
    const { maxErrors } = this.limits;
    if (this.findings.issues.length >= maxErrors) throw new Stop('maxErrors', maxErrors);
  }

  /** Replaces every error with one about the data as a whole. */
  refuse({ wording }: Reporter): void {
    this.findings = new Findings(wording.issue(this, [], undefined, false), 0);
    this.pending = undefined;
  }

  /** Has a nested validator finish with its output, once all the rules have passed. */
  close(closing: Closing): void {
    this.closing ??= [];
    this.closing.push(closing);
  }

  /** Forgets the outcome of a walk, before another. */
  restart(): void {
    this.findings = this.pending = this.closing = this.replaced = this.spent = undefined;
  }
}
