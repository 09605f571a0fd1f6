import { planOf } from '../plan/plan.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Step } from '../plan/tree/step.js';
import { typesOf } from './field-types.js';

/** The items of a list whose size is fixed, and that has a field for each position. */
export function tupleItems(node: FieldNode, steps: readonly Step[]): FieldNode[] | undefined {
  const { children } = node;
  const calls = steps.map(({ call }) => call);
  if (children.length === 0 || typesOf(node, calls)?.join() !== 'array') return undefined;
  const said = steps.map(({ call, field }) => call.rule.schema?.(call.params, field, call.payload));
  const isFixed = ['minItems', 'maxItems'].every((bound) =>
    said.some((keywords) => keywords?.[bound] === children.length),
  );
  const items = children.flatMap(
    (_, at) => children.find(({ key }) => key === String(at))?.node ?? [],
  );
  return isFixed && items.length === children.length ? items : undefined;
}

/** The alternatives of `Rule.anyOf`, each as a field with only the rules that were written for it. */
export function alternativesOf({ alternatives }: Step): FieldNode[] {
  return alternatives.map((outline) => {
    const { root } = planOf(outline);
    const { calls } = outline.checked;
    return { ...root, calls, steps: root.steps.filter(({ call }) => calls.includes(call)) };
  });
}
