import { hasTrait } from '../../language/rules/traits.js';
import { transformsAt } from '../../plan/tree/declaration.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { nearestNumber, truthOf } from '../../rules/types/scalars.js';
import { openedAt } from '../../run/opened.js';
import { Run } from '../../run/run.js';
import { type Container, countOf, isContainer, isPlainContainer } from '../../values/containers.js';
import { hasVisibleValue } from '../../values/emptiness.js';
import type { Path } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { isBlank, isWhiteSpace } from '../../values/text.js';
import type { StackEntry } from './entry.js';

/** What one validator has at one place. */
export interface Part {
  readonly one: StackEntry;
  /** Absent inside a field that declares no members, and so keeps them all. */
  readonly node: FieldNode | undefined;
  /** What its rules judged, and what it delivers for that. */
  readonly seen: unknown;
  readonly value: unknown;
}

const isBlankPart = ({ seen }: Part): boolean => typeof seen === 'string' && isWhiteSpace(seen);

/** A postprocessor may have given an excluded field a value of its own. */
export function isExcluded({ one, node, seen, value }: Part, path: Path): boolean {
  if (seen === undefined || !node?.steps.some(({ excludes }) => excludes)) return false;
  return value === undefined || one.run?.omissions?.fieldAt(path) !== undefined;
}

const isFiltered = ({ node }: Part): boolean =>
  node !== undefined &&
  transformsAt(node.outline, 'filters').length +
    transformsAt(node.outline, 'postprocessors').length >
    0;

/** It only holds the place of an item that is no object, and that has no rules of its own. */
export const isFiller = ({ node, seen, value }: Part): boolean =>
  node?.isDeclared === false &&
  !isContainer(seen) &&
  !isBlank(seen) &&
  isPlainContainer(value) &&
  countOf(value) === 0;

const isConverted = ({ seen, value }: Part): boolean =>
  value !== seen &&
  value !== undefined &&
  (value === nearestNumber(seen) || value === truthOf(seen));

/** How much a validator has done to a value: nothing, read it as a number or boolean, or changed it. */
function effortOf(part: Part): number {
  if (isSame(part.value, part.seen)) return 0;
  return isConverted(part) && part.node?.steps[0]?.field.cast === undefined ? 1 : 2;
}

/** The last validator that has changed a value decides; one that only asks for text undoes a conversion. */
export function pickScalar(parts: readonly Part[], path: Path): unknown {
  if (parts.every(({ value }) => Object.is(value, parts[0]?.value))) return parts[0]?.value;
  const excluding = parts.filter((part) => isExcluded(part, path));
  if (excluding.length > 0) return excluding.at(-1)?.value;
  const areBlank = parts.every(isBlankPart);
  let best: Part | undefined;
  for (const part of parts) {
    const { seen, value, node } = part;
    const isEmptied = areBlank
      ? !hasVisibleValue(value)
      : value === undefined && (seen === undefined || !isFiltered(part));
    if (isEmptied) continue;
    const wantsText = best && isConverted(best) && hasTrait(node?.calls ?? [], 'keepsText');
    if (!best || wantsText || effortOf(part) >= effortOf(best)) best = part;
  }
  if (best || !areBlank) return best?.value;
  // Each makes of a blank what meets its own rules. If they differ, only no value meets them all.
  return parts.every(({ value }) => isSame(value, parts[0]?.value)) ? parts[0]?.value : undefined;
}

/** The node that has the members, inside any nested validators. */
export function enteredNode(
  { one, node, seen }: Omit<Part, 'value'>,
  path: Path,
): FieldNode | undefined {
  let inner = node;
  while (inner?.isNested) inner = openedAt(inner.outline, seen, path, runOf(one)).plan.root;
  return inner?.isBranch ? inner : undefined;
}

/** A validator's run; generated code makes one only where it needs one. */
export function runOf(one: StackEntry): Run {
  one.run ??= new Run(one.plan, one.setup.view.validator, one.checked as Container, one, true);
  return one.run;
}
