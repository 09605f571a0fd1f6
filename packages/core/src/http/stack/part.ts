import { hasTrait } from '../../language/rules/traits.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { exactNumber, truthOf } from '../../rules/types/scalars.js';
import { openedAt } from '../../run/opened.js';
import { Run } from '../../run/run.js';
import { type Container, countOf, isContainer, isPlainContainer } from '../../values/containers.js';
import { hasVisibleValue } from '../../values/emptiness.js';
import type { Path } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { isWhiteSpace } from '../../values/text.js';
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

export const isExcluded = ({ node, seen, value }: Part): boolean =>
  value === undefined &&
  seen !== undefined &&
  node?.steps.some(({ excludes }) => excludes) === true;

/** It only holds the place of an item that is no object, and that has no rules of its own. */
export const isFiller = ({ node, seen, value }: Part): boolean =>
  node?.isDeclared === false &&
  !isContainer(seen) &&
  isPlainContainer(value) &&
  countOf(value) === 0;

/** How much a validator has done to a value: nothing, read it as a number or boolean, or changed it. */
function effortOf({ node, seen, value }: Part): number {
  if (isSame(value, seen)) return 0;
  if (value !== exactNumber(seen) && value !== truthOf(seen)) return 2;
  return node?.steps[0]?.field.cast === undefined ? 1 : 2;
}

/** A validator that leaves a value alone does not undo another's work, unless it asks for text. */
export function pickScalar(parts: readonly Part[]): unknown {
  const isBlank = parts.every(isBlankPart);
  if (!isBlank && parts.some(isExcluded)) return undefined;
  let best: Part | undefined;
  for (const part of parts) {
    if (part.value === undefined || (isBlank && !hasVisibleValue(part.value))) continue;
    const wantsText =
      typeof best?.value !== 'string' && hasTrait(part.node?.calls ?? [], 'keepsText');
    if (!best || wantsText || effortOf(part) >= effortOf(best)) best = part;
  }
  if (best || !isBlank) return best?.value;
  // Each makes of a blank what meets its own rules. If they differ, only no value meets them all.
  return parts.every(({ value }) => value === parts[0]?.value) ? parts[0]?.value : undefined;
}

export function childNode(
  { children, namedKeys, each }: FieldNode,
  key: string,
): FieldNode | undefined {
  return namedKeys.has(key) ? children.find((child) => child.key === key)?.node : each;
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
