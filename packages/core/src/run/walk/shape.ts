import type { Failure } from '../../plan/tree/error-template.js';
import { childNode, type FieldNode } from '../../plan/tree/field-node.js';
import { twinsOf } from '../../plan/tree/twins.js';
import { type Container, getOwn, isContainer, keysOf, setOwn } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlank, isClean } from '../../values/text.js';
import type { Run } from '../run.js';
import { hasOnlyCleanText } from './leaf.js';

/** Whether a value cannot hold the children that are declared for it. */
export function isMisshapen(node: FieldNode, value: unknown, path: Path): boolean {
  const { exactContainers } = node.dialect;
  // PHP clients send an empty object as `[]`.
  if (Array.isArray(value))
    return !node.takesArrays && (value.length > 0 || path.length === 0 || exactContainers);
  if (isContainer(value)) return !node.takesObjects;
  if (value === null) return path.length === 0 || (exactContainers && !node.nullable);
  return value !== undefined && (path.length === 0 || exactContainers || !isBlank(value));
}

export function shapeFailure({ takesArrays, takesObjects }: FieldNode): Failure {
  if (!takesArrays) return 'object';
  return takesObjects ? 'array' : 'list';
}

export function rejectUnknownKeys(node: FieldNode, source: Container, run: Run, path: Path): void {
  const options = path.length === 0 ? run.options : undefined;
  for (const key of keysOf(source)) {
    const name = String(key);
    if (node.knownKeys?.has(name) || options?.isKnown?.(name)) continue;
    run.report(node.errorTemplate('unknown'), false, [...path, key], getOwn(source, key));
  }
}

/** Holds the position of an array item that has none of the declared children. */
export function emptyItem(each: FieldNode): Container {
  return each.outline.each ? [] : {};
}

/** Adds to the output the keys that no rule names, in the scene or out of it. */
export function keepUndeclared(
  node: FieldNode,
  source: Container,
  output: Container,
  run: Run,
  path: Path,
): void {
  const options = path.length === 0 ? run.options : undefined;
  const keys = keysOf(source).filter((key) => !node.namedKeys.has(String(key)));
  if (keys.length === 0) return;
  const twins = twinsOf(node.outline);
  run.budget.spend(keys.length);
  run.budget.admit(keys);
  for (const key of keys) {
    if (twins.has(String(key)) || options?.isKnown?.(String(key))) continue;
    const copy = run.budget.copy(getOwn(source, key), path.length + 1);
    if (node.dialect.cleanText && !(isClean(String(key)) && hasOnlyCleanText(copy)))
      run.report(node.errorTemplate('characters'), false, [...path, key], undefined);
    setOwn(output, key, copy);
  }
}

/** The list without its holes, which the run is told of. */
export function closedUp(
  node: FieldNode,
  list: unknown[],
  length: number,
  run: Run,
  path: Path,
): unknown[] {
  const closed = list.filter(() => true);
  if (closed.length < length) {
    const holes = Array.from({ length }, (_, at) => at).filter((at) => !(at in list));
    run.omitted().noteItems(path, holes);
    // An item must not move up into a place that has rules of its own, which it has not met.
    const [hole = 0] = holes;
    const taken = node.children.find(
      ({ key }) => Number(key) >= hole && Number(key) < closed.length,
    );
    if (taken && childNode(node, String(hole)))
      run.report(taken.node.errorTemplate('required'), false, [...path, hole], undefined);
  }
  return closed;
}
