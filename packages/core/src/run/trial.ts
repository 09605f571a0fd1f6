import { PENDING, type SlowCall, type Witness } from '../language/check.js';
import { Stop } from '../language/limits.js';
import { isUnsettled, outlinesAt } from '../plan/declaration.js';
import type { Plan } from '../plan/plan.js';
import { type Container, getOwn, isPlainObject, type Key } from '../values/containers.js';
import type { Path } from '../values/path.js';
import { visit } from './interpreter.js';
import type { Note } from './journal.js';
import { Run } from './run.js';
import type { Steps } from './waiting.js';

/**
 * The check of the fields that a selector method needs, before the rest of the scene is known. A
 * rule that looks at a field whose default is yet to come cannot be judged, and is let through here.
 */
class Trial extends Run {
  constructor(
    run: Run,
    private readonly tried: Plan,
    data: Container,
    private readonly home: Path,
  ) {
    // Its rules read only their own validator's data, so nothing else need be on the way to it.
    const whole = home.reduceRight((inner: Container, key) => ({ [key]: inner }), data);
    super({ ...tried, hasNested: false }, run.owner, whole, run.options, run.mayWait);
    this.notes = run.journal;
    this.isReplaying = true;
  }

  override ask<Result>(
    call: SlowCall<Result>,
    value: unknown,
    path: Path,
  ): Result | typeof PENDING {
    const result = super.ask(call, value, path);
    const seen = this.journal.find(call.id, path)?.seen ?? [];
    const isEarly = result !== PENDING && seen.some(([other]) => this.#isUnsettled(other));
    return isEarly ? (true as Result) : result;
  }

  /** A rule that takes all of the data shows which of those fields it reads through getters. */
  protected override witnessFor(note: Note): Witness {
    const watch = (path: Path, data: Record<string, unknown>): unknown => {
      const watched = { ...data };
      for (const key of this.tried.outline.named.keys()) {
        if (!this.#isUnsettled([...path, key])) continue;
        const get = () => note.saw([...path, key], getOwn(data, key));
        Object.defineProperty(watched, key, { get, enumerable: Object.hasOwn(data, key) });
      }
      return watched;
    };
    return {
      saw: (path, value) => {
        note.saw(path, value);
        return path.length === this.home.length && isPlainObject(value)
          ? watch(path, value)
          : value;
      },
    };
  }

  #isUnsettled(path: Path): boolean {
    const field = path.slice(this.home.length).map(String);
    return field.length > 0 && outlinesAt(this.tried.outline, field).some(isUnsettled);
  }
}

/** Gives the output, or nothing if a field fails. */
export function* tryPlan(plan: Plan, data: Container, run: Run, path: Key[]): Steps<unknown> {
  const trial = new Trial(run, plan, data, path);
  for (;;) {
    let output: unknown;
    try {
      output = visit(plan.root, data, trial, [...path]);
    } catch (thrown) {
      if (!(thrown instanceof Stop && thrown.limit === 'maxErrors')) throw thrown;
    }
    if (!trial.pending) return trial.findings ? undefined : output;
    yield Promise.all(trial.pending);
    trial.restart();
  }
}
