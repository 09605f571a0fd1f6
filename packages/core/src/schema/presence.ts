import type { Change } from '../plan/changes.js';
import { changesAt } from '../plan/declaration.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Step } from '../plan/step.js';
import type { Action } from '../processing/action.js';
import { builtInRules } from '../rules/built-in.js';

const isEarly = ({ kind }: Change): boolean => kind === 'defaults' || kind === 'preprocessors';

/** The defaults and preprocessors of the field itself. */
export function earlyActions({ outline }: FieldNode): Action[] {
  const defaults = outline.checked.isPartial ? [] : changesAt(outline, 'defaults');
  return [...defaults, ...changesAt(outline, 'preprocessors')].flatMap(
    ({ actions = [] }) => actions,
  );
}

/** What a preprocessor does to the children changes what the parent's rules see. */
export function isChangedWithin({ outline }: FieldNode): boolean {
  return outline.cursors.some(({ changes, isHere }) =>
    changes.some((change) => isEarly(change) && !isHere(change)),
  );
}

/** Rules after an exclusion may never run. */
export function certainSteps({ steps }: FieldNode): readonly Step[] {
  const at = steps.findIndex(({ excludes }) => excludes);
  return at < 0 ? steps : steps.slice(0, at);
}

/** Whether every input that passes has this field. */
export function isRequired(node: FieldNode): boolean {
  const { outline, dialect, isDeclared } = node;
  const standsAlone = node.isNested || (isDeclared && dialect.skipsAbsentParents);
  // A default on the field, or on one under it, may supply it.
  const isSupplied = earlyActions(node).length > 0 || (isChangedWithin(node) && !standsAlone);
  if (isSupplied && !outline.checked.isPartial) return false;
  const steps = certainSteps(node);
  const insists = ({ call: { rule }, skipsAbsent }: Step): boolean =>
    !skipsAbsent && (rule.ensures === 'value' || rule === builtInRules.present);
  if (steps.some(insists)) return true;
  return (
    !standsAlone &&
    steps.length === node.steps.length &&
    node.children.some(({ whenAbsent }) => isRequired(whenAbsent))
  );
}
