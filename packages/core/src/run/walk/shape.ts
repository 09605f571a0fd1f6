import type { Failure } from '../../plan/tree/error-template.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import { type Container, getOwn, isContainer, keysOf } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlank } from '../../values/text.js';
import type { Run } from '../run.js';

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
