import type { JsonSchema } from '../language/json-schema.js';
import { alwaysHas } from '../language/rules/traits.js';
import type { Transform } from '../plan/transforms/transforms.js';
import { transformsAt } from '../plan/tree/declaration.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Step } from '../plan/tree/step.js';
import type { Action } from '../processing/action.js';
import { isEarlyKind } from '../processing/processors.js';

const isEarly = ({ kind }: Transform): boolean => isEarlyKind(kind);

/** The defaults and preprocessors of the field itself. */
export function earlyActions({ outline }: FieldNode): Action[] {
  const defaults = outline.checked.isPartial ? [] : transformsAt(outline, 'defaults');
  return [...defaults, ...transformsAt(outline, 'preprocessors')].flatMap(
    ({ actions = [] }) => actions,
  );
}

export function defaultOf(node: FieldNode): JsonSchema {
  const value = earlyActions(node).find(({ literal }) => literal)?.literal?.value;
  return /^(?:string|number|boolean)$/.test(typeof value) ? { default: value } : {};
}

/** What a preprocessor does to the children changes what the parent's rules see. */
export function isChangedWithin({ outline }: FieldNode, counts = isEarly): boolean {
  return outline.contributions.some(({ transforms, isHere }) =>
    transforms.some((transform) => counts(transform) && !isHere(transform)),
  );
}

/** Rules after an exclusion may never run. */
function certainSteps({ steps }: FieldNode): readonly Step[] {
  const at = steps.findIndex(({ excludes }) => excludes);
  return at < 0 ? steps : steps.slice(0, at);
}

/** The rules that are sure to see the value as it was sent. */
export function stepsOnInput(node: FieldNode): readonly Step[] {
  const steps = certainSteps(node);
  const at = steps.findIndex(({ replaces }) => replaces);
  return at < 0 ? steps : steps.slice(0, at + 1);
}

/** For advice, a preprocessor is taken to leave an absent field absent, unless it is written to fill one. */
export const isDefault = ({ kind, actions }: Transform): boolean =>
  kind === 'defaults' ||
  (kind === 'preprocessors' && actions?.some(({ onlyFills }) => onlyFills) === true);

/** Whether every input that passes has this field, if no change but those of `supplies` can give it. */
export function isRequired(node: FieldNode, supplies = isEarly): boolean {
  const { outline, dialect, isDeclared } = node;
  const standsAlone = node.isNested || (isDeclared && dialect.skipsAbsentParents);
  // A default on the field, or on one under it, may supply it.
  const isSupplied =
    outline.contributions.some(({ transforms, isHere }) =>
      transforms.some(
        (transform) => isHere(transform) && supplies(transform) && transform.actions?.length !== 0,
      ),
    ) ||
    (isChangedWithin(node, supplies) && !standsAlone);
  if (isSupplied && !outline.checked.isPartial) return false;
  const steps = certainSteps(node);
  const insists = ({ call: { rule }, skipsAbsent }: Step): boolean =>
    !skipsAbsent && (rule.ensures === 'value' || alwaysHas([{ rule }], 'needsKey'));
  if (steps.some(insists)) return true;
  return (
    !standsAlone &&
    steps.length === node.steps.length &&
    node.children.some(({ whenAbsent }) => isRequired(whenAbsent, supplies))
  );
}
