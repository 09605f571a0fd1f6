import type { Check } from '../language/check.js';
import type { Budget } from '../language/limits.js';
import type { ProcessorKind } from '../language/scene-edits.js';
import type { Plan } from '../plan/plan.js';
import type { Sweep } from '../plan/transforms/sweep.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Outline } from '../plan/tree/outline.js';
import type { Action } from '../processing/action.js';
import type { Container } from '../values/containers.js';
import type { Path, Pattern } from '../values/path.js';
import type { Journal } from './journal.js';
import type { Closing } from './opened.js';
import type { Origin } from './state/schema-walk.js';
import type { Steps } from './waiting.js';

/**
 * The options of one check.
 *
 * @example
 * validator.check(input, { context: { user }, locale: 'zh-CN' });
 */
export interface CheckOptions {
  /** Handed to custom rules, scene methods, events and processors. */
  readonly context?: unknown;
  readonly locale?: string | undefined;
}

/** Input that carries no types, and so is read with the rules in hand. */
export interface TextInput {
  /** The data, in which each field is read when it is first looked at, by the rules known then. */
  lazily(outlineNow: () => Outline): Container;
  /** All of the data, by these rules. */
  read(outline: Outline): Container;
  /** Reads a value once more, for rules that were not known when it was read. */
  readAgain(value: unknown, outline: Outline, path: Path): unknown;
  /** Makes a list or an object of text that was sent for one, and was kept as text for a preprocessor. */
  asList(text: string, outline: Outline, path: Path): unknown;
}

/** The fields that a dry run is about. */
export interface Focus {
  has(path: Path): boolean;
  /** Whether it has this field, or one inside it. */
  leadsTo(path: Path): boolean;
}

/** Where a sweep has started: the value, and the length of its path. */
export interface SweepStart {
  readonly whole: unknown;
  readonly depth: number;
}

/** What a check must know of the other validators of its route that declare the same fields. */
export interface Stacked {
  /** Whether the value at a path is only an earlier validator's default, for a value that `isEmpty`. */
  isDefaulted(path: Path, isEmpty: (sent: unknown) => boolean): boolean;
  /** This validator's own default or preprocessor has given the value at a path. */
  noteChange(path: Path, kind: ProcessorKind): void;
  /** A value as the earlier validators convert it. */
  converted(value: unknown, path: Path): unknown;
  /** Whether an earlier validator has applied the same preprocessor to the value at a path. */
  hasApplied(action: Action, path: Path): boolean;
  /** What an earlier validator's schema got, if this node has the same one. */
  originOf(node: FieldNode, path: Path, value: unknown): Origin | undefined;
  /** Takes over a sweep from its item `at` on, if the value is a list or object that is yet to be merged. */
  withholds(sweep: Sweep, at: number, value: unknown, path: Path, start: SweepStart): boolean;
}

/** As much of a run as a revision needs. */
export interface RevisedRun extends Check {
  readonly journal: Journal;
  readonly isRulesOnly?: boolean;
  readonly options: RunOptions | undefined;
}

/** Keeps what a user's functions did after the rules, for when the output is made again. */
export interface Revision {
  /** Applies a filter, unless it has met this value at this place before. */
  applyOnce(
    run: RevisedRun,
    id: string,
    action: Action,
    value: unknown,
    path: Path,
    whole: unknown,
  ): unknown;
  /** Runs the hooks, and keeps what they do to the output. */
  keepingEdits<T>(closing: Closing, journal: Journal, hooks: Steps<T>): Steps<T>;
  /** Says whether the output is other than the one that the hooks have seen. */
  repeatEdits(closing: Closing, journal: Journal): boolean;
}

/** What the layers on top of the engine add to a check. */
export interface RunOptions extends CheckOptions {
  /** The route's parameters, which never count as unknown keys. */
  readonly params?: object | undefined;
  readonly firstFieldOnly?: boolean;
  readonly text?: TextInput | undefined;
  /** Set where a further validator may change the data after this check. */
  readonly revision?: Revision;
  readonly stacked?: Stacked | undefined;
  /** Set for the check of an alternative: how deep its value is, and what all attempts have cost so far. */
  readonly attempt?: { readonly depth: number; readonly budget: Budget };
  /** For `dryCheck` and `recheck`. */
  readonly dryRun?: Focus | undefined;
  /** Whether a top-level key is declared by another validator, or is never unknown. */
  isKnown?(key: string): boolean;
  pathAsSent?(path: Path): Path;
  /** What the schemas of each validator of the route have got and made at a path. */
  originsAt?(path: Path): (Origin | undefined)[];
  isBooleanElsewhere?(field: Pattern): boolean;
  /** Gets the plan that a scene's method has led to, and the data as that reads it. */
  chose?(plan: Plan, data: Container): void;
  /** Gets the run, if the check comes to need one. */
  started?(run: object): void;
}

export const EVERY_FIELD: Focus = { has: () => true, leadsTo: () => true };
