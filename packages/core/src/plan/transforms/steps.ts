import type { Action } from '../../processing/action.js';
import { compileCasts } from '../../processing/casts.js';
import { wildcardDepths } from '../../values/path.js';
import type { Contribution } from '../tree/contribution.js';
import { transformsAt } from '../tree/declaration.js';
import { type ErrorTemplate, errorTemplateOf } from '../tree/error-template.js';
import type { Outline } from '../tree/outline.js';
import type { Transform } from './transforms.js';

/** One action on the value at hand. With no `action`, each check brings those of the change. */
export interface TransformStep {
  readonly is: 'step';
  readonly id: string;
  readonly transform: Transform;
  readonly action: Action | undefined;
  /** For a cast that can refuse. */
  readonly errorTemplate?: ErrorTemplate | undefined;
}

function castSteps(outline: Outline, transform: Transform): TransformStep[] {
  const { sceneRules } = outline.contributions.find(({ transforms }) =>
    transforms.includes(transform),
  ) as Contribution;
  const { pattern } = transform;
  const rank = outline.checked.entries[0]?.entry.rank ?? sceneRules.entries.length;
  return compileCasts(transform.cast, outline.calls, {
    pattern,
    validator: sceneRules.validator,
    dialect: sceneRules.blueprint.dialect,
  }).map((action, at) => {
    const { castName } = action;
    const errorTemplate =
      castName && errorTemplateOf(sceneRules.blueprint, 'cast', { pattern, rank }, [castName]);
    return {
      is: 'step',
      id: `${transform.id} ${at}`,
      transform,
      action,
      errorTemplate: errorTemplate || undefined,
    };
  });
}

/** `autoCast` gives one cast, and none where one is written that is at least as exact. */
export function castsAt(outline: Outline): TransformStep[] {
  const all = transformsAt(outline, 'casts');
  const written = all.filter(({ isImplied }) => !isImplied);
  const wildness = ({ pattern }: Transform): number => wildcardDepths(pattern).length;
  const implied = all.find(
    (one) =>
      one.isImplied &&
      outline.isChecked &&
      written.every((other) => wildness(other) > wildness(one)),
  );
  return [...(implied ? [implied] : []), ...written].flatMap((transform) =>
    castSteps(outline, transform),
  );
}

export function stepsOf(transform: Transform): TransformStep[] {
  const actions = transform.actions ?? [undefined];
  return actions.map((action, at) => ({
    is: 'step',
    id: `${transform.id} ${at}`,
    transform,
    action,
  }));
}

const isThere = (value: unknown): boolean => value !== undefined;

/** All that must hold of a value for an action to be taken. */
export function conditionsOf(
  { transform }: TransformStep,
  { conditions }: Action,
): Action['conditions'] {
  return transform.isForTwin ? [isThere, ...conditions] : conditions;
}
