import type { Check } from '../../language/check.js';
import type { Voice } from '../../messages/vocabulary.js';
import type { Wording } from '../../messages/wording.js';
import type { Plan } from '../../plan/plan.js';
import type { ErrorTemplate } from '../../plan/tree/error-template.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { formatPattern, type Path, type Pattern, valueAt, WILDCARD } from '../../values/path.js';
import { openedAt } from '../opened.js';
import type { Rank } from './findings.js';

/**
 * A nested validator's plan does not know where it is used. So for an error in one, the way to it
 * is retraced: for the full pattern, the words of the validators around it, and its place in order.
 */
export function placed(
  { wording, rank }: ErrorTemplate,
  path: Path,
  run: Check & { readonly plan: Plan },
): { wording(): Wording; rank: Rank } {
  const home = path.length - wording().rule.pattern.length;
  const pattern: Pattern[number][] = [];
  const voices: Voice[] = [];
  const ranks: number[] = [];
  let key = '';
  const enter = ({ outline, root }: Plan): FieldNode => {
    const { blueprint } = outline.contributions.at(-1)?.sceneRules ?? outline.sceneRules;
    voices.push({ vocabulary: blueprint.vocabulary(), depth: pattern.length });
    key += `${blueprint.serial}@${pattern.length} `;
    return root;
  };

  let node: FieldNode | undefined = enter(run.plan);
  for (let depth = 0; depth < path.length || depth === home; depth++) {
    const here = path.slice(0, depth);
    while (node?.isNested) {
      if (depth <= home) ranks.push(node.rank);
      node = enter(openedAt(node.outline, valueAt(run.data, here), here, run).plan);
    }
    if (depth === path.length) break;
    const child: FieldNode | undefined = node?.children.find(
      (one) => one.key === String(path[depth]),
    )?.node;
    pattern.push(child && typeof path[depth] === 'string' ? (path[depth] as string) : WILDCARD);
    node = child ?? node?.each;
  }
  const prefix = pattern.slice(0, home);
  return {
    wording: () => wording().within(key + formatPattern(prefix), prefix, voices),
    rank: [...ranks, rank],
  };
}
