import { Budget } from '../language/limits.js';
import { EXCLUDED } from '../language/rule.js';
import type { Deed } from '../plan/deeds.js';
import type { Outline } from '../plan/outline.js';
import type { Descent, Listing, Sweep } from '../plan/sweep.js';
import { type Action, REFUSED } from '../processing/action.js';
import { isThenable } from '../values/callables.js';
import {
  type Container,
  getOwn,
  isContainer,
  isIndex,
  type Key,
  keysOf,
  setOwn,
  shallowCopy,
} from '../values/containers.js';
import type { Path } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import { refuseCast } from './leaf.js';
import type { Run } from './run.js';
import type { Steps } from './waiting.js';

/** Calls a user's processor or cast, at most once for each value. It may give a promise. */
export function perform(
  id: string,
  action: Action,
  value: unknown,
  run: Run,
  path: Path,
  whole: unknown,
): unknown {
  // A user's code must not meet a parent whose children could not be cast.
  if (run.findings !== undefined) return value;
  if (!run.mayWait && !run.isReplaying) return action.apply(value, run, path, whole);
  const known = run.isReplaying ? run.journal.find(id, path) : undefined;
  if (known && isSame(known.value, value)) return known.result;
  const note = run.journal.add(id, path, value);
  const result = action.apply(value, run, path, whole);
  note.result = isThenable(result) ? Promise.resolve(result) : result;
  return note.result;
}

export interface SweepOptions {
  /** Does for a nested validator what comes before its rules. */
  open?(outline: Outline, value: Container, path: Key[]): Steps<unknown>;
  /** Set where the same data may be swept again: the length of the journal that it already shows. */
  readonly applied?: number | undefined;
}

/** PHP clients send an empty object as `[]`. A nested validator takes only a real one. */
function takesEmptyList({ scope, cursors }: Outline, path: Path): boolean {
  const isNested = path.length > 0 && cursors.at(-1)?.at.length === 0;
  return !isNested && !scope.blueprint.dialect.exactContainers;
}

/** Takes one sweep over a value. Nothing is changed in place: a container is copied on first write. */
export class Sweeper {
  readonly budget: Budget;

  constructor(
    private readonly run: Run,
    private readonly whole: unknown,
    private readonly options: SweepOptions = {},
  ) {
    this.budget = new Budget(run.limits);
  }

  *sweep(sweep: Sweep, given: unknown, path: Key[]): Steps<unknown> {
    if (given === undefined && (sweep.skipsAbsent || this.#isExcluded(sweep, path))) return given;
    let value = given;
    for (const item of sweep.items) {
      if (item.is === 'deed') value = yield* this.#deed(item, value, path);
      else if (item.is === 'listing') value = yield* this.list(item, sweep.outline, value, path);
      else if (item.is === 'descent') {
        if (value !== undefined || !sweep.skipsAbsentParent)
          value = yield* this.descend(item, value, path, takesEmptyList(sweep.outline, path));
      } else if (isContainer(value) && this.options.open) {
        value = yield* this.options.open(sweep.outline, value, path);
      }
    }
    return value;
  }

  /** Where holes are closed, a path no longer finds its note, so an absent value is left alone. */
  #isExcluded({ mayBeExcluded, outline }: Sweep, path: Path): boolean {
    if (!mayBeExcluded) return false;
    return (
      outline.scope.blueprint.dialect.closesHoles ||
      this.run.notes?.find(EXCLUDED, path) !== undefined
    );
  }

  *#deed(deed: Deed, given: unknown, path: Path): Steps<unknown> {
    const { run, whole } = this;
    const { applied } = this.options;
    const { change, action } = deed;
    const home = () => path.slice(0, path.length - change.pattern.length);
    const actions = action ? [action] : (run.journal.find(change.id, home())?.result as Action[]);
    let value = given;
    for (const [at, one] of actions.entries()) {
      const id = action ? deed.id : `${change.id} ${at}`;
      if (applied !== undefined) {
        if ((run.journal.find(`${id} done`, path)?.serial ?? applied) < applied) continue;
        run.journal.add(`${id} done`, path, undefined);
      }
      if (!one.conditions.every((holds) => holds(value))) continue;
      let result = one.isUsers
        ? perform(id, one, value, run, path, whole)
        : one.apply(value, run, path, whole);
      if (one.isUsers && isThenable(result)) result = yield result;
      value = result === REFUSED ? refuseCast(deed, value, run, path) : result;
    }
    return value;
  }

  *list({ missed }: Listing, outline: Outline, value: unknown, path: Key[]): Steps<unknown> {
    const list = typeof value === 'string' && this.run.options?.text?.asList(value, outline, path);
    if (!Array.isArray(list)) return value;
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
    const visits = children.flatMap(({ key, present, absent }): [Key, Sweep][] => {
      const sweep = getOwn(source, key) === undefined ? absent : present;
      const isOutOfPlace =
        Array.isArray(source) && (source.length > 0 || !isLenient) && !isIndex(key);
      return sweep && !isOutOfPlace ? [[key, sweep]] : [];
    });
    if (each) {
      const keys = keysOf(source);
      this.budget.spend(keys.length);
      this.budget.admit(keys);
      for (const key of keys) if (!namedKeys.has(String(key))) visits.push([key, each]);
    }
    let copy: Container | undefined;
    for (const [key, sweep] of visits) {
      const item = getOwn(source, key);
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
  options?: SweepOptions,
): Steps<Container> {
  let value = data;
  for (const sweep of sweeps)
    value = (yield* new Sweeper(run, value, options).sweep(sweep, value, path)) as Container;
  return value;
}
