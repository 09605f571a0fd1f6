import type { Action } from '../../processing/action.js';
import { compileCasts } from '../../processing/casts.js';
import { wildcardDepths } from '../../values/path.js';
import type { Cursor } from '../tree/contribution.js';
import { changesAt } from '../tree/declaration.js';
import { type Reporter, reporterOf } from '../tree/error-template.js';
import type { Outline } from '../tree/outline.js';
import type { Change } from './transforms.js';

/** One action on the value at hand. With no `action`, each check brings those of the change. */
export interface Deed {
  readonly is: 'deed';
  readonly id: string;
  readonly change: Change;
  readonly action: Action | undefined;
  /** For a cast that can refuse. */
  readonly reporter?: Reporter | undefined;
}

function castDeeds(outline: Outline, change: Change): Deed[] {
  const { scope } = outline.cursors.find(({ changes }) => changes.includes(change)) as Cursor;
  const { pattern } = change;
  const rank = outline.checked.entries[0]?.entry.rank ?? scope.entries.length;
  return compileCasts(change.cast, outline.calls, {
    pattern,
    owner: scope.owner,
    dialect: scope.blueprint.dialect,
  }).map((action, at) => {
    const { castName } = action;
    const reporter = castName && reporterOf(scope.blueprint, 'cast', { pattern, rank }, [castName]);
    return {
      is: 'deed',
      id: `${change.id} ${at}`,
      change,
      action,
      reporter: reporter || undefined,
    };
  });
}

/** `autoCast` gives one cast, and none where one is written that is at least as exact. */
export function castsAt(outline: Outline): Deed[] {
  const all = changesAt(outline, 'casts');
  const written = all.filter(({ isImplied }) => !isImplied);
  const wildness = ({ pattern }: Change): number => wildcardDepths(pattern).length;
  const implied = all.find(
    (one) =>
      one.isImplied &&
      outline.isChecked &&
      written.every((other) => wildness(other) > wildness(one)),
  );
  return [...(implied ? [implied] : []), ...written].flatMap((change) =>
    castDeeds(outline, change),
  );
}

export function deedsOf(change: Change): Deed[] {
  const actions = change.actions ?? [undefined];
  return actions.map((action, at) => ({ is: 'deed', id: `${change.id} ${at}`, change, action }));
}

const isThere = (value: unknown): boolean => value !== undefined;

/** All that must hold of a value for an action to be taken. */
export function conditionsOf({ change }: Deed, { conditions }: Action): Action['conditions'] {
  return change.isForTwin ? [isThere, ...conditions] : conditions;
}
