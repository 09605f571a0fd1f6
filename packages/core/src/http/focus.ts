import { outlinesAt } from '../plan/tree/declaration.js';
import type { Outline } from '../plan/tree/outline.js';
import { EVERY_FIELD, type Focus } from '../run/options.js';
import { awaitsUsersCode } from '../run/partial/built-in-casts.js';
import type { Path } from '../values/path.js';

interface Branch {
  readonly next: Map<string, Branch>;
  isNamed: boolean;
}

const newBranch = (): Branch => ({ next: new Map(), isNamed: false });

/**
 * The fields with these names, in which `*` stands for one key. A client chooses how many there
 * are, so they make a tree, and no value is compared with each.
 */
export function focusOn(names: readonly string[]): Focus {
  const root = newBranch();
  for (const name of names) {
    let branch = root;
    for (const key of name.split('.')) {
      if (!branch.next.has(key)) branch.next.set(key, newBranch());
      branch = branch.next.get(key) as Branch;
    }
    branch.isNamed = true;
  }
  const step = (branches: Branch[], key: string): Branch[] =>
    branches.flatMap(({ next }) => [...new Set([key, '*'])].flatMap((one) => next.get(one) ?? []));
  // A key with a dot in it is named as its error is.
  const branchesAt = (path: Path): Branch[] =>
    path.flatMap((key) => String(key).split('.')).reduce(step, [root]);
  return {
    has: (path) => branchesAt(path).some(({ isNamed }) => isNamed),
    leadsTo: (path) => branchesAt(path).length > 0,
  };
}

/** Without the fields whose output a dry run of this outline leaves unfinished. */
export function onFinished(focus: Focus, outline: Outline): Focus {
  const isFinished = ([key]: Path): boolean =>
    !outlinesAt(outline, [String(key)]).some(awaitsUsersCode);
  return { ...focus, has: (path) => focus.has(path) && isFinished(path) };
}

/** A client names rows by the numbers that it sent, which need not be their places in the list. */
export function onPathsAsSent(focus: Focus, request: { pathAsSent(path: Path): Path }): Focus {
  if (focus === EVERY_FIELD) return focus;
  return {
    has: (path) => focus.has(request.pathAsSent(path)),
    leadsTo: (path) => focus.leadsTo(request.pathAsSent(path)),
  };
}
