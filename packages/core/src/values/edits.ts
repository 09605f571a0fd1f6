import { copyData } from './clone.js';
import { type Container, isPlainObject, keysOf, setOwn } from './containers.js';
import { valueAt } from './path.js';
import { isSame } from './sameness.js';

/** Two objects, or two lists of one length. */
export const areAlike = (a: unknown, b: unknown): boolean =>
  Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length
    : isPlainObject(a) && isPlainObject(b);

/** Makes to `fresh`, in place, the edits that turned `before` into `after`. */
export function withEdits(fresh: unknown, before: unknown, after: unknown): unknown {
  if (isSame(before, after)) return fresh;
  if (!areAlike(before, after) || !areAlike(before, fresh)) return copyData(after);
  for (const key of new Set([...keysOf(before as Container), ...keysOf(after as Container)])) {
    const member = withEdits(valueAt(fresh, [key]), valueAt(before, [key]), valueAt(after, [key]));
    if (member === undefined) Reflect.deleteProperty(fresh as Container, key);
    else setOwn(fresh as Container, key, member);
  }
  return fresh;
}

/** Whether some member that differs from `first` to `second` differs again from that to `third`. */
export function isEditedTwice(first: unknown, second: unknown, third: unknown): boolean {
  if (isSame(first, second) || isSame(second, third)) return false;
  if (!areAlike(second, first) || !areAlike(second, third)) return true;
  return keysOf(second as Container).some((key) =>
    isEditedTwice(valueAt(first, [key]), valueAt(second, [key]), valueAt(third, [key])),
  );
}
