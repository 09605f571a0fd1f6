import type { Issue } from '../errors/error-bag.js';
import {
  type Attempted,
  atOnce,
  type Check,
  type FieldsRead,
  PENDING,
  type Reader,
  type SlowCall,
} from '../language/check.js';
import { Budget, type Limits, Stop } from '../language/limits.js';
import { EXCLUDED, type Rejection, type Verdict } from '../language/rules/rule.js';
import { STATE, type ValidatorState, type View } from '../language/validator.js';
import type { Plan } from '../plan/plan.js';
import type { ErrorTemplate } from '../plan/tree/error-template.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Outline } from '../plan/tree/outline.js';
import { isReadingOf } from '../rules/types/scalars.js';
import { isThenable } from '../values/callables.js';
import { type Container, withValues } from '../values/containers.js';
import { joinPath, type Path, type Pattern, valueAt } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import { Journal } from './journal.js';
import type { Closing } from './opened.js';
import { EVERY_FIELD, type RunOptions } from './options.js';
import { Findings, type Rank } from './state/findings.js';
import { Omissions } from './state/omissions.js';
import { placed } from './state/placing.js';
import type { Origin, SchemaWalk } from './state/schema-walk.js';
import { type Call, Pending, Verdicts } from './state/verdicts.js';

/**
 * Everything that belongs to one check; plans and validators hold nothing of it. Its fields are
 * `declare`d and assigned, which V8 constructs faster than class fields.
 */
export class Run implements Check {
  declare readonly validator: object;
  declare readonly limits: Limits;
  declare readonly options: RunOptions | undefined;
  declare readonly mayWait: boolean;
  declare plan: Plan;
  declare original: Container;
  declare findings: Findings | undefined;
  /** Counts every verdict but a pass, so that a field can tell whether anything under it had one. */
  declare reported: number;
  declare pending: Pending | undefined;
  declare closing: Closing[] | undefined;
  declare omissions: Omissions | undefined;
  declare hasDroppedBlank: boolean;
  /** Set while a walk only asks the schemas, and reports no error. */
  declare schemaWalk: SchemaWalk | undefined;
  /** The values in `data` that schemas have given. */
  declare origins: Journal<Origin> | undefined;
  /** It may be going over places that it has seen, so the verdicts so far are asked first. */
  declare isReplaying: boolean;
  /** A later scene may change the data that it has already worked on. */
  declare isRevisiting: boolean;
  /** Its data has been through the processors and hooks, which do not run again. */
  declare isRulesOnly?: boolean;
  /** Set in a dry run, whose alternatives must not run their filters either. */
  declare dryCheck?: ValidatorState['check'];
  declare private notes: Journal | undefined;
  declare private calls: Verdicts | undefined;
  declare private current: Container;
  /** Top-level keys whose values are not yet in `current`, and those values. */
  declare private amended: readonly string[] | undefined;
  declare private amendments: readonly unknown[] | undefined;
  declare private spent: Budget | undefined;
  declare private firstKey: unknown;
  declare private firstSlot: unknown;
  declare private slots: Map<unknown, unknown> | undefined;

  constructor(
    plan: Plan,
    validator: object,
    data: Container,
    options: RunOptions | undefined,
    mayWait: boolean,
  ) {
    this.validator = validator;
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
    this.omissions = undefined;
    this.hasDroppedBlank = false;
    this.schemaWalk = undefined;
    this.origins = undefined;
    this.isReplaying = false;
    this.isRevisiting = false;
    this.notes = undefined;
    this.calls = undefined;
    this.spent = undefined;
    this.firstKey = undefined;
    this.firstSlot = undefined;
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

  /** What has been done before the rules, by place. */
  get journal(): Journal {
    this.notes ??= new Journal();
    return this.notes;
  }

  get verdicts(): Verdicts {
    this.calls ??= new Verdicts();
    return this.calls;
  }

  /** Goes on from what another run has done, on data that may have changed since. */
  resume(earlier: Run | undefined): void {
    this.notes = earlier?.journal;
    this.calls = earlier?.verdicts;
    this.origins = earlier?.origins?.copy();
    this.isReplaying = this.isRevisiting = true;
  }

  keepVerdicts(): void {
    this.isReplaying = true;
  }

  recall(key: unknown, path: Path): unknown {
    return this.notes?.find(key, path)?.content;
  }

  watch(reader: Reader, home: Path): FieldsRead | undefined {
    if (!this.isRevisiting && !this.options?.revision) return undefined;
    return this.verdicts.watch(reader, home, valueAt(this.data, home));
  }

  converted(value: unknown, path: Path): unknown {
    const stacked = this.options?.stacked;
    return stacked ? stacked.converted(value, path) : value;
  }

  readAgain(value: unknown, outline: object, path: Path): unknown {
    const text = this.options?.text;
    return text ? text.readAgain(value, outline as Outline, path) : value;
  }

  attempt({ validator, scene }: View, value: unknown, path: Path): Attempted | Promise<Attempted> {
    const { context, options, limits } = this;
    // Alternatives that hold alternatives try the same values over and over, so all share one budget.
    const budget = options?.attempt?.budget ?? this.slot(Budget, () => new Budget(limits));
    const depth = (options?.attempt?.depth ?? 0) + path.length;
    budget.nest(depth, 1);
    const inner = { context, attempt: { depth, budget }, dryRun: options?.dryRun && EVERY_FIELD };
    const check = this.dryCheck ?? validator[STATE].check;
    return check(validator, scene, budget.copy(value, depth), inner, this.mayWait);
  }

  /** What one of this run's schemas has got and made at a path. */
  originAt(path: Path): Origin | undefined {
    return this.origins?.find(undefined, path)?.content;
  }

  isFromSchema(path: Path, value: unknown): boolean {
    const origin = this.originAt(path);
    return origin !== undefined && isSame(origin.made, value);
  }

  /** What a schema got, if the value at this path is another that it has made of that. */
  originOf(node: FieldNode, path: Path, value: unknown): Origin | undefined {
    const origin = this.originAt(path) ?? this.options?.stacked?.originOf(node, path, value);
    return origin && !Object.is(origin.sent, origin.made) ? origin : undefined;
  }

  asSent(value: unknown, path: Path): unknown {
    const origins = [this.originAt(path), ...(this.options?.originsAt?.(path) ?? [])];
    return (
      origins.find((one) => one?.made === value && isReadingOf(one?.sent, value))?.sent ?? value
    );
  }

  hasExcluded(path: Path): boolean {
    return this.omissions?.fieldAt(path) !== undefined;
  }

  omitted(): Omissions {
    this.omissions ??= new Omissions();
    return this.omissions;
  }

  /** As `reported`, with the failures that a dry run does not show. */
  get faults(): number {
    return this.reported;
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

  pathAsSent(path: Path): Path {
    return this.options?.pathAsSent?.(path) ?? path;
  }

  isBooleanElsewhere(field: Pattern): boolean {
    return this.options?.isBooleanElsewhere?.(field) ?? false;
  }

  slot<T>(key: unknown, create: () => T): T {
    // Most checks need one at most, and are spared the map.
    if (this.firstKey === key) return this.firstSlot as T;
    let slot = this.slots?.get(key);
    if (slot !== undefined || this.slots?.has(key)) return slot as T;
    slot = create();
    if (this.firstKey === undefined) {
      this.firstKey = key;
      this.firstSlot = slot;
    } else {
      this.slots ??= new Map();
      this.slots.set(key, slot);
    }
    return slot as T;
  }

  /**
   * How a synchronous walk serves asynchronous rules. A promise sets its field aside as pending;
   * when all promises have settled, the plan is walked again and finds their verdicts by their
   * places. So no code has an asynchronous twin, and the values of one walk can share a query.
   */
  ask<Result>(call: SlowCall<Result>, value: unknown, path: Path): Result | typeof PENDING {
    if (this.findings !== undefined && this.isOutranked(call, path)) return PENDING;
    if (!this.mayWait && !this.isReplaying) return atOnce(call, call.test(value, this, path));
    const known = this.isReplaying
      ? this.verdicts.find(call.id, path, !this.isRevisiting)
      : undefined;
    // A value that a later scene or validator has put in the place of another has not been judged.
    if (known && (!this.isRevisiting || isSame(known.value, value))) return known.verdict as Result;

    const note = this.verdicts.add(call.id, path, value);
    const outcome = call.test(value, this, path);
    note.verdict =
      this.mayWait && isThenable(outcome) ? this.wait(outcome, note) : atOnce(call, outcome);
    return note.verdict as Result;
  }

  private wait(outcome: PromiseLike<unknown>, note: Call): typeof PENDING {
    this.pending ??= new Pending();
    this.pending.add(outcome, note);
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
  report(errorTemplate: ErrorTemplate, verdict: Verdict, path: Path, value: unknown): boolean {
    if (verdict === EXCLUDED) return false;
    this.reported++;
    if (verdict === PENDING) return false;
    if (this.schemaWalk !== undefined) return true;
    const { plan } = this;
    const { wording, rank } = plan.hasNested ? placed(errorTemplate, path, this) : errorTemplate;
    const { issues } = verdict as Rejection;
    if (issues === undefined)
      this.add(wording().issue(this, path, value, verdict as Rejection), rank);
    else
      for (const one of issues)
        this.add(wording().foreignIssue(this, path, one.path, one.message), rank);
    return true;
  }

  private add(issue: Issue, rank: Rank): void {
    if (this.findings === undefined) this.findings = new Findings(issue, rank);
    else this.findings.add(issue, rank);
    const { maxErrors } = this.limits;
    if (this.findings.issues.length >= maxErrors) throw new Stop('maxErrors', maxErrors);
  }

  /** Replaces every error with one about the data as a whole. */
  refuse({ wording }: ErrorTemplate): void {
    this.findings = new Findings(wording().issue(this, [], undefined, false), 0);
    this.pending = this.schemaWalk = undefined;
  }

  /** Has a nested validator finish with its output, once all the rules have passed. */
  close(closing: Closing): void {
    this.closing ??= [];
    this.closing.push(closing);
  }

  /** Forgets the outcome of a walk, before another. */
  restart(): void {
    this.findings = this.pending = this.closing = this.spent = undefined;
  }
}
