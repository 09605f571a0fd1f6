import type { RuleCall } from '../../language/rules/rule.js';
import { matches } from '../../values/path.js';
import { type Entry, isRemoved, type RuleUse } from '../scenes/entries.js';
import type { Contribution } from './contribution.js';

/** A rule that applies at a place, with the validator and the entry that it comes from. */
export interface PlacedUse extends RuleUse {
  readonly contribution: Contribution;
  readonly entry: Entry;
  /** A partial scene lets the field be absent, as far as this rule goes. */
  readonly isOptional: boolean;
}

export function placedUse(
  { call, id, since, scene }: RuleUse,
  contribution: Contribution,
  entry: Entry,
  isOptional: boolean,
): PlacedUse {
  return { call, id, since, scene, contribution, entry, isOptional };
}

/** What the scenes of all the validators at one place check there. */
export interface CheckedPlace {
  readonly entries: readonly { readonly contribution: Contribution; readonly entry: Entry }[];
  readonly uses: readonly PlacedUse[];
  readonly calls: readonly RuleCall[];
  readonly nestings: readonly RuleCall[];
  readonly hasSchema: boolean;
  readonly isAlwaysExcluded: boolean;
  /** Every scene has the place itself, and not only something in it. */
  readonly isSelected: boolean;
  readonly isPartial: boolean;
}

function isActive(entry: Entry, own: Contribution, outer: readonly Contribution[]): boolean {
  const { dialect } = own.sceneRules.blueprint;
  // A nested validator's fields can be reached only through the rule that holds it.
  const isKeptAsParent = () =>
    dialect.keepsParents || entry.knownCalls.some(({ rule }) => rule.nests);
  const has = ({ sceneRules: { selection }, at }: Contribution): boolean =>
    selection.selects(at) || (selection.selectsInside(at) && isKeptAsParent());
  return entry.fixed !== undefined || [...outer, own].every(has);
}

/** Whether an outer scene takes a rule off a nested validator's field. */
function isRemovedOutside(
  { call }: RuleUse,
  entry: Entry,
  { sceneRules, at }: Contribution,
): boolean {
  const field = [...at.slice(0, at.length - entry.pattern.length), ...entry.pattern];
  return sceneRules.selection.edits.some(
    ({ action, patterns: [pattern = []], rules }) =>
      action === 'remove' && matches(pattern, field) && isRemoved(call, rules),
  );
}

/** Two validators of one field: neither holds the other, so neither's scene reaches the other. */
export const isBeside = (earlier: Contribution, later: Contribution): boolean =>
  earlier.at.length === later.at.length && !earlier.sceneRules.blueprint.fields.union;

const isPartialIn = ({ sceneRules, at }: Contribution, use?: RuleUse): boolean =>
  sceneRules.selection.isPartial(at, use);

/** `isPartial` says that a validator which has been left behind lets the place be absent. */
export function checkedAt(
  contributions: readonly Contribution[],
  isPartial: boolean,
): CheckedPlace {
  // The innermost validator's rules come first: the outer ones add to them.
  const entries = contributions.toReversed().flatMap((contribution) => {
    const outer = contributions
      .slice(0, contributions.indexOf(contribution))
      .filter((one) => !isBeside(one, contribution));
    return contribution.entries
      .filter((entry) => contribution.isHere(entry) && isActive(entry, contribution, outer))
      .map((entry) => ({ contribution, entry, outer }));
  });
  // An entry's rules keep their order, but those of other entries judge what its schema hands on.
  const rankOf = ({ entry }: { entry: Entry }): number =>
    Number(!entry.uses.some(({ call }) => call.rule.replaces));
  const uses = entries
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .flatMap(({ contribution, entry, outer }) =>
      entry.uses
        .filter((use) => entry.fixed || !outer.some((one) => isRemovedOutside(use, entry, one)))
        .map((use) => {
          const isOptional =
            isPartial || isPartialIn(contribution, use) || outer.some((one) => isPartialIn(one));
          return placedUse(use, contribution, entry, isOptional && !entry.fixed);
        }),
    );
  const calls = uses.map(({ call }) => call);
  return {
    entries,
    uses,
    calls,
    nestings: calls.filter(({ rule }) => rule.nests),
    hasSchema: calls.some(({ rule }) => rule.replaces),
    isAlwaysExcluded: calls.some(({ rule }) => rule.excludes && rule.isUnconditional),
    isSelected: contributions.every(({ sceneRules, at }) => sceneRules.selection.selects(at)),
    isPartial: isPartial || contributions.some((contribution) => isPartialIn(contribution)),
  };
}
