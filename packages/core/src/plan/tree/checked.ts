import type { RuleCall } from '../../language/rules/rule.js';
import { matches } from '../../values/path.js';
import { type Entry, isRemoved, type Use } from '../scenes/entries.js';
import type { Cursor } from './contribution.js';

/** A rule that applies at a place, with the validator and the entry that it comes from. */
export interface PlacedUse extends Use {
  readonly cursor: Cursor;
  readonly entry: Entry;
  /** A partial scene lets the field be absent, as far as this rule goes. */
  readonly isOptional: boolean;
}

/** What the scenes of all the validators at one place check there. */
export interface Checked {
  readonly entries: readonly { readonly cursor: Cursor; readonly entry: Entry }[];
  readonly uses: readonly PlacedUse[];
  readonly calls: readonly RuleCall[];
  readonly nestings: readonly RuleCall[];
  /** Every scene has the place itself, and not only something in it. */
  readonly isSelected: boolean;
  readonly isPartial: boolean;
}

function isActive(entry: Entry, own: Cursor, outer: readonly Cursor[]): boolean {
  const { dialect } = own.scope.blueprint;
  // A nested validator's fields can be reached only through the rule that holds it.
  const isKeptAsParent = () =>
    dialect.keepsParents || entry.knownCalls.some(({ rule }) => rule.nests);
  const has = ({ scope: { selection }, at }: Cursor): boolean =>
    selection.selects(at) || (selection.selectsInside(at) && isKeptAsParent());
  return entry.tag !== undefined || [...outer, own].every(has);
}

/** Whether an outer scene takes a rule off a nested validator's field. */
function isRemovedOutside({ call }: Use, entry: Entry, { scope, at }: Cursor): boolean {
  const field = [...at.slice(0, at.length - entry.pattern.length), ...entry.pattern];
  return scope.selection.edits.some(
    ({ action, patterns: [pattern = []], rules }) =>
      action === 'remove' && matches(pattern, field) && isRemoved(call, rules),
  );
}

/** Two validators of one field: neither holds the other, so neither's scene reaches the other. */
export const isBeside = (earlier: Cursor, later: Cursor): boolean =>
  earlier.at.length === later.at.length && !earlier.scope.blueprint.fields.union;

const isPartialIn = ({ scope, at }: Cursor, use?: Use): boolean =>
  scope.selection.isPartial(at, use);

/** `isPartial` says that a validator which has been left behind lets the place be absent. */
export function checkedAt(cursors: readonly Cursor[], isPartial: boolean): Checked {
  // The innermost validator's rules come first: the outer ones add to them.
  const entries = cursors.toReversed().flatMap((cursor) => {
    const outer = cursors.slice(0, cursors.indexOf(cursor)).filter((one) => !isBeside(one, cursor));
    return cursor.entries
      .filter((entry) => cursor.isHere(entry) && isActive(entry, cursor, outer))
      .map((entry) => ({ cursor, entry, outer }));
  });
  // An entry's rules keep their order, but those of other entries judge what its schema hands on.
  const rankOf = ({ entry }: { entry: Entry }): number =>
    Number(!entry.uses.some(({ call }) => call.rule.replaces));
  const uses = entries
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ cursor, entry, outer }) =>
      entry.uses
        .filter((use) => entry.tag || !outer.some((one) => isRemovedOutside(use, entry, one)))
        .map((use) => {
          const isOptional =
            isPartial || isPartialIn(cursor, use) || outer.some((one) => isPartialIn(one));
          return { ...use, cursor, entry, isOptional: isOptional && !entry.tag };
        }),
    );
  const calls = uses.map(({ call }) => call);
  return {
    entries,
    uses,
    calls,
    nestings: calls.filter(({ rule }) => rule.nests),
    isSelected: cursors.every(({ scope, at }) => scope.selection.selects(at)),
    isPartial: isPartial || cursors.some((cursor) => isPartialIn(cursor)),
  };
}
