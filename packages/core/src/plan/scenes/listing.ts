import type { RuleItem } from '../../language/fields.js';
import { formatPattern } from '../../values/path.js';
import type { Outline } from '../tree/outline.js';

/** The rules of a scene as a definition of their own, which checks what the scene checks. */
export function listRules(top: Outline): Map<string, RuleItem[]> {
  const { entries, selection } = top.sceneRules;
  const ranks = new Map(entries.map(({ field, rank }) => [field, rank]));
  const lists = new Map<string, Set<unknown>>();
  const add = (field: string, sources: readonly unknown[]): void =>
    void lists.set(field, new Set([...(lists.get(field) ?? []), ...sources]));

  const visit = (outline: Outline): void => {
    const { checked, contribution } = outline;
    const here = formatPattern(contribution.at);
    for (const { entry } of checked.entries) {
      // An entry that the scene has only at this place is listed under the place's own path.
      const field = selection.selects(entry.pattern) ? entry.field : here;
      const uses = checked.uses.filter((use) => use.entry === entry);
      const isOptional =
        uses.length > 0 &&
        checked.uses.every((use) => use.isOptional || !use.call.rule.implicit) &&
        checked.isPartial;
      // One builder may stand for several rules.
      add(field, [...(isOptional ? ['sometimes'] : []), ...uses.map(({ call }) => call.source)]);
    }
    // A parent with no children left would keep everything in it, the dropped field too.
    if (
      !outline.isChecked &&
      outline.isDeclared &&
      (outline.isInsideChecked || outline.parent?.each?.isKept)
    )
      add(here, ['exclude']);
    for (const child of [...outline.named.values(), outline.each]) if (child) visit(child);
  };
  visit(top);
  const rankOf = (field: string): number => ranks.get(field) ?? entries.length;
  const inOrder = [...lists].sort(([a], [b]) => rankOf(a) - rankOf(b));
  return new Map(inOrder.map(([field, sources]) => [field, [...sources] as RuleItem[]]));
}
