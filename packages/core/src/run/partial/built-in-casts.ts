import { castsAt } from '../../plan/transforms/steps.js';
import type { Sweep } from '../../plan/transforms/sweep.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { Outline } from '../../plan/tree/outline.js';

const isProcessed = (outline: Outline): boolean =>
  transformsAt(outline, 'filters').length + transformsAt(outline, 'postprocessors').length > 0;

/** Whether the value is one that a dry run leaves unfinished. */
export const awaitsUsersCode = (outline: Outline): boolean =>
  isProcessed(outline) || castsAt(outline).some(({ action }) => action?.isUsers);

function pruned(sweep: Sweep | undefined): Sweep | undefined {
  if (!sweep || isProcessed(sweep.outline)) return undefined;
  const end = sweep.items.findIndex(
    (item) => item.is === 'step' && (item.transform.kind !== 'casts' || item.action?.isUsers),
  );
  const items = sweep.items.slice(0, end < 0 ? undefined : end).map((item) => {
    if (item.is !== 'descent') return item;
    const children = item.children.map(({ key, present }) => ({ key, present: pruned(present) }));
    return { ...item, children, each: pruned(item.each) };
  });
  return { ...sweep, items };
}

/** Of what comes after the rules, the casts that can refuse a value without a user's code before them. */
export function builtInCasts(after: readonly Sweep[]): Sweep[] {
  return after.flatMap((sweep) => pruned(sweep) ?? []);
}
