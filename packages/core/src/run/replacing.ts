import type { Step } from '../plan/step.js';
import { type Container, getOwn, isContainer, setOwn, shallowCopy } from '../values/containers.js';
import { type Path, valueAt } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import type { Note, Replaced } from './journal.js';
import type { Run } from './run.js';

// Another library's schema may hand on another value than it got. The other rules have by then read
// what was sent, so the data is walked again with the new values in it.

const INSTALLED = Symbol('installed');

export function noteReplacement(run: Run, path: Path, sent: unknown, value: unknown): void {
  // Of several schemas on one field, the last says what it becomes.
  if (isSame(run.replaced?.at(-1)?.path, path)) run.replaced?.pop();
  if (isSame(sent, value)) return;
  run.replaced ??= [];
  run.replaced.push({ path: path.slice(), sent, value });
}

/** If a value is one that a schema made, the note whose `value` is what was sent for it. */
export function originOf(run: Run, path: Path, value: unknown): Note | undefined {
  const note = run.notes?.find(INSTALLED, path);
  return note && isSame(note.result, value) ? note : undefined;
}

export function withReplacements({ data, journal, replaced = [] }: Run): Container {
  const copies = new Set<unknown>();
  const writable = (value: unknown): Container => {
    if (copies.has(value)) return value as Container;
    const copy = isContainer(value) ? shallowCopy(value) : {};
    copies.add(copy);
    return copy;
  };
  const top = writable(data);
  const origins: Pick<Replaced, 'path' | 'sent'>[] = [];
  for (const { path, sent, value } of replaced) {
    let holder = top;
    for (const [at, key] of path.entries()) {
      const [way, found] = [path.slice(0, at + 1), getOwn(holder, key)];
      const item = way.length === path.length ? value : writable(found);
      // A parent that a schema made stays known as that, though a child of it changes.
      const parent = item === found || item === value ? undefined : journal.find(INSTALLED, way);
      if (parent && isSame(parent.result, found)) origins.push({ path: way, sent: parent.value });
      setOwn(holder, key, item);
      holder = item as Container;
    }
    origins.push({ path, sent });
  }
  for (const { path, sent } of origins)
    journal.add(INSTALLED, path, sent).result = valueAt(top, path);
  return top;
}

/** Reports the first of these steps that asks for the value which a schema has turned into none. */
export function isMissed(steps: readonly Step[], run: Run, path: Path): boolean {
  const demand = steps.find(
    ({ implicit, isSlow, skipsAbsent, test }) =>
      implicit && !isSlow && !skipsAbsent && test(undefined, run, path) !== true,
  );
  return demand !== undefined && run.report(demand, false, path, undefined);
}
