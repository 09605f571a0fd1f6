import { type Container, getOwn, isContainer, setOwn, shallowCopy } from '../values/containers.js';
import type { Path } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import type { Run } from './run.js';

// Another library's schema may hand on another value than it got. The other rules have by then read
// what was sent, so the data is walked once more with the new values in it.

const REPLACED = Symbol('replaced');

export function noteReplacement(run: Run, path: Path, sent: unknown, value: unknown): void {
  if (isSame(sent, value)) return;
  const note = run.journal.add(REPLACED, path, sent);
  note.result = value;
  run.replaced ??= [];
  run.replaced.push(note);
}

/** The field's own rules start from what was sent, as they did the first time. */
export function beforeReplacement(run: Run, path: Path, value: unknown): unknown {
  const note = run.notes?.find(REPLACED, path);
  return note && isSame(note.result, value) ? note.value : value;
}

export function withReplacements({ data, replaced = [] }: Run): Container {
  const copies = new Set<unknown>();
  const writable = (value: unknown): Container => {
    if (copies.has(value)) return value as Container;
    const copy = isContainer(value) ? shallowCopy(value) : {};
    copies.add(copy);
    return copy;
  };
  const top = writable(data);
  for (const { path, result } of replaced) {
    let holder = top;
    for (const [at, key] of path.entries()) {
      const item = at === path.length - 1 ? result : writable(getOwn(holder, key));
      setOwn(holder, key, item);
      holder = item as Container;
    }
  }
  return top;
}
