import { homeOf } from '../../language/check.js';
import { Budget } from '../../language/limits.js';
import type { ProcessorKind } from '../../language/scene-edits.js';
import { conditionsOf, type TransformStep } from '../../plan/transforms/steps.js';
import type { Descent, Listing, Sweep, SweptStep } from '../../plan/transforms/sweep.js';
import type { Outline } from '../../plan/tree/outline.js';
import { type Action, REFUSED } from '../../processing/action.js';
import { isEarlyKind } from '../../processing/processors.js';
import { isThenable } from '../../values/callables.js';

import {
  type Container,
  getOwn,
  isContainer,
  isIndex,
  type Key,
  keysOf,
  setOwn,
  shallowCopy,
} from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import type { Run } from '../run.js';
import type { Steps } from '../waiting.js';
import { refuseCast } from '../walk/leaf.js';

/** Does for a nested validator what comes before its rules. */
type Opener = (outline: Outline, value: Container, path: Key[]) => Steps<unknown>;

const SKIPPED = Symbol('skipped');

/** PHP clients send an empty object as `[]`. A nested validator takes only a real one. */
function takesEmptyList(
  { sceneRules, contributions }: Outline,
  value: unknown,
  path: Path,
): boolean {
  if (!Array.isArray(value) || value.length > 0) return false;
  const isNested = path.length > 0 && contributions.at(-1)?.at.length === 0;
  return !isNested && !sceneRules.blueprint.dialect.exactContainers;
}

/** Takes one sweep over a value. Nothing is changed in place: a container is copied on first write. */
export class Sweeper {
  readonly budget: Budget;

  constructor(
    private readonly run: Run,
    readonly whole: unknown,
    /** The length of the path at which the sweep starts. */
    readonly depth: number,
    private readonly open?: Opener,
  ) {
    this.budget = new Budget(run.limits);
  }

  *sweep(sweep: Sweep, given: unknown, path: Key[]): Steps<unknown> {
    if (given === undefined && (sweep.skipsAbsent || this.#isExcluded(sweep, path))) return given;
    let value = given;
    for (let at = 0; at < sweep.items.length; at++) {
      const item = sweep.items[at] as Sweep['items'][number];
      if (this.run.options?.stacked?.withholds(sweep, at, value, path, this)) break;
      if (item.is === 'step') value = yield* this.#step(item, sweep.outline, value, path);
      else if (item.is === 'listing') value = yield* this.list(item, sweep.outline, value, path);
      else if (item.is === 'descent') {
        if (value !== undefined || !sweep.skipsAbsentParent)
          value = yield* this.descend(
            item,
            value,
            path,
            takesEmptyList(sweep.outline, value, path),
          );
      } else if (isContainer(value) && this.open) {
        value = yield* this.open(sweep.outline, value, path);
      }
    }
    return value;
  }

  #isExcluded({ mayBeExcluded }: Sweep, path: Path): boolean {
    const { omissions } = this.run;
    return mayBeExcluded && omissions?.fieldAt(omissions.inData(path, this.depth)) === 'stays out';
  }

  /** With a selector, the data is swept once for each scene. What an earlier sweep has done stays done. */
  #isDone({ id, transform }: TransformStep, path: Path): boolean {
    const { run } = this;
    if (!run.isRevisiting || !isEarlyKind(transform.kind)) return false;
    if (run.journal.find(`${id} done`, path)) return true;
    run.journal.add(`${id} done`, path, undefined);
    return false;
  }

  *#step(step: SweptStep, outline: Outline, given: unknown, path: Key[]): Steps<unknown> {
    if (this.#isDone(step, path)) return given;
    const { run, whole } = this;
    const { transform, action, listing } = step;
    const actions = action
      ? [action]
      : (run.recall(transform.id, homeOf(transform, path)) as Action[]);
    let value = given;
    for (let at = 0; at < actions.length; at++) {
      const one = actions[at] as Action;
      if (listing && one.takesList) value = yield* this.list(listing, outline, value, path);
      // A user's code must not meet a parent whose children could not be cast.
      if (one.isUsers && run.findings !== undefined) continue;
      const subject = this.#subjectOf(step, one, value, path);
      if (subject === SKIPPED) continue;
      const revision = one.isUsers && !isEarlyKind(transform.kind) && run.options?.revision;
      let result = revision
        ? revision.applyOnce(run, `${step.id} ${at}`, one, subject, path, whole)
        : one.apply(subject, run, path, whole);
      if (one.isUsers && isThenable(result)) result = yield result;
      if (isEarlyKind(transform.kind) && run.options?.stacked && !isSame(result, subject))
        run.options.stacked.noteChange(path, transform.kind as ProcessorKind);
      value = result === REFUSED ? refuseCast(step, value, run, path) : result;
    }
    return value;
  }

  /** The value that an action is to get. In a stack, that depends on what earlier validators did. */
  #subjectOf(step: TransformStep, action: Action, value: unknown, path: Path): unknown {
    const applies = (one: unknown): boolean =>
      conditionsOf(step, action).every((holds) => holds(one));
    const stacked = this.run.options?.stacked;
    const { kind } = step.transform;
    if (kind === 'defaults' && stacked) {
      const subject = stacked.isDefaulted(path, applies) ? undefined : value;
      if (!applies(subject)) return SKIPPED;

      return subject;
    }
    if (kind === 'preprocessors' && stacked?.hasApplied(action, path)) return SKIPPED;
    return applies(value) ? value : SKIPPED;
  }

  *list({ missed }: Listing, outline: Outline, value: unknown, path: Key[]): Steps<unknown> {
    const list = typeof value === 'string' && this.run.options?.text?.asList(value, outline, path);
    if (typeof list !== 'object') return value;
    return missed ? yield* this.descend(missed, list, path) : list;
  }

  /** Creates a missing parent, but never replaces a value that stands in the way. */
  *descend(
    { children, each, namedKeys }: Descent,
    value: unknown,
    path: Key[],
    isLenient = false,
  ): Steps<unknown> {
    if (value !== undefined && !isContainer(value)) return value;
    const source: Container = value ?? {};
    const isList = Array.isArray(source) && !isLenient;
    const others = each ? keysOf(source) : [];
    this.budget.spend(others.length);
    this.budget.admit(others);
    let copy: Container | undefined;
    for (let at = 0; at < children.length + others.length; at++) {
      const child = at < children.length ? children[at] : undefined;
      const key = child ? child.key : (others[at - children.length] as Key);
      if (child ? isList && !isIndex(key) : namedKeys.size > 0 && namedKeys.has(String(key)))
        continue;
      const item = getOwn(source, key);
      const sweep = child ? (item === undefined ? child.absent : child.present) : each;
      if (!sweep) continue;
      const result = yield* this.sweep(sweep, item, [...path, key]);
      if (Object.is(result, item)) continue;
      copy ??= Array.isArray(source) && !isIndex(key) ? {} : shallowCopy(source);
      if (result === undefined) Reflect.deleteProperty(copy, key);
      else if (!Array.isArray(copy) || isIndex(key)) setOwn(copy, key, result);
    }
    return copy ?? value;
  }
}

export function* applySweeps(
  sweeps: readonly Sweep[],
  data: Container,
  run: Run,
  path: Key[],
  open?: Opener,
): Steps<Container> {
  let value = data;
  for (const sweep of sweeps)
    value = (yield* new Sweeper(run, value, path.length, open).sweep(
      sweep,
      value,
      path,
    )) as Container;
  return value;
}
