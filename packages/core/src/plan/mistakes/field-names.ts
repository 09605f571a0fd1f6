import { unknownName } from '../../errors/unknown-name.js';
import { lazyView, nestedView } from '../../language/nesting.js';
import type { RuleCall } from '../../language/rules/rule.js';
import type { View } from '../../language/validator.js';
import { covers, overlaps, type Pattern, parsePattern } from '../../values/path.js';
import { type Blueprint, blueprintOf } from '../blueprint.js';
import { type Entry, entriesOf } from '../scenes/entries.js';
import type { SelectionEdit } from '../scenes/selection.js';

export function viewInside({ rule, payload }: RuleCall, lazies: readonly View[] = []): View {
  return rule.nests === 'lazily' ? lazyView(payload as () => unknown, lazies) : nestedView(payload);
}

function isDeclaredBy({ validator }: View, name: Pattern): boolean {
  const blueprint = blueprintOf(validator);
  return isDeclared(blueprint, entriesOf(blueprint, []), name);
}

/** Whether a nested validator, or a branch of a union, declares the name. */
function isDeclaredInside(blueprint: Blueprint, entries: readonly Entry[], name: Pattern): boolean {
  const branches = Object.values(blueprint.fields.union?.branches ?? {});
  const holdsIt = ({ pattern, knownCalls }: Entry): boolean =>
    knownCalls.some(
      (call) => call.rule.nests && isDeclaredBy(viewInside(call), name.slice(pattern.length)),
    );
  return (
    branches.some((branch) => isDeclaredBy(nestedView(branch), name)) ||
    entries
      .filter(({ pattern }) => pattern.length < name.length && overlaps(pattern, name))
      .some(holdsIt)
  );
}

/** Whether the name is that of a field, or of a parent of one. */
export function isDeclared(
  blueprint: Blueprint,
  entries: readonly Entry[],
  name: Pattern,
): boolean {
  return (
    entries.some(({ pattern }) => covers(name, pattern)) ||
    isDeclaredInside(blueprint, entries, name)
  );
}

/** A scene may name only what its validator declares, or what a scene method adds. */
export function verifyNames(
  blueprint: Blueprint,
  entries: readonly Entry[],
  edits: readonly SelectionEdit[],
): void {
  const mentioned = edits.flatMap(({ action, patterns }) => (action === 'mention' ? patterns : []));
  for (const { action, names } of edits) {
    for (const name of names) {
      const pattern = parsePattern(name);
      const isKnown =
        action === 'remove'
          ? entries.some(({ field }) => field === name) ||
            isDeclaredInside(blueprint, entries, pattern)
          : isDeclared(blueprint, entries, pattern);
      if (isKnown || mentioned.some((field) => covers(pattern, field))) continue;
      unknownName('field', name, blueprint.written.keys());
    }
  }
}
