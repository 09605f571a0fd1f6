import { UploadedFile } from '../files/uploaded-file.js';
import type { Verdict } from '../language/rule.js';
import type { FieldNode } from '../plan/field-node.js';
import type { Step } from '../plan/step.js';
import {
  type Container,
  getOwn,
  isContainer,
  type Key,
  keysOf,
  setOwn,
} from '../values/containers.js';
import type { Path } from '../values/path.js';
import { isBlank } from '../values/text.js';
import type { Run } from './run.js';

/** Checks one field and all that is under it. Gives its output, or `undefined` for none. */
export function visit(node: FieldNode, value: unknown, run: Run, path: Key[]): unknown {
  return resume(node, value, run, path, 0, undefined);
}

/** As `visit`, from a step whose verdict is already known. Generated code hands over here. */
export function resume(
  node: FieldNode,
  value: unknown,
  run: Run,
  path: Key[],
  from: number,
  known: Verdict | undefined,
): unknown {
  const { steps } = node;
  const mark = run.reported;
  const isSkipped = value === undefined && node.sometimes;
  const isGiven = value !== undefined && !(value === null && node.nullable) && !isBlank(value);
  let failed = false;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at] as Step;
    if (!(step.excludes || (step.implicit ? !isSkipped : isGiven))) continue;
    if (failed && step.costly) continue;
    const verdict = at === from && known !== undefined ? known : step.test(value, run, path);
    if (verdict === true) continue;
    if (!run.report(step, verdict, path, value) || node.guardsChildren) return undefined;
    failed = true;
    if (node.bail || step.implicit) break;
  }
  if (node.isBranch) return descend(node, value, run, path, mark);
  if (failed) return undefined;
  const output = isGiven && typeof value !== 'object' ? value : leafOutput(node, value, run, path);
  return node.cast ? node.cast(output, run, path) : output;
}

export function leafOutput(node: FieldNode, value: unknown, run: Run, path: Path): unknown {
  if (typeof value !== 'object') return !node.keepsBlank && isBlank(value) ? null : value;
  if (value instanceof UploadedFile && value.truncated) {
    run.report(node.engineStep('file'), false, path, value);
  }
  return run.budget.copy(value, path.length);
}

/** `mark` is `run.reported` from before the field's own rules. */
export function descend(
  node: FieldNode,
  value: unknown,
  run: Run,
  path: Key[],
  mark = run.reported,
): unknown {
  const source = isContainer(value) ? value : undefined;
  const output: Container = Array.isArray(source) ? [] : {};
  if (source && path.length > 0) run.budget.enter(path.length);

  const depth = path.push('') - 1;
  for (const { key, node: child, whenAbsent, isSpecial } of node.children) {
    const found = source && getOwn(source, key);
    path[depth] = key;
    const result = visit(found === undefined ? whenAbsent : child, found, run, path);
    if (result === undefined) continue;
    if (isSpecial) setOwn(output, key, result);
    else (output as Record<string, unknown>)[key] = result;
  }
  path.pop();
  if (source && node.each) visitItems(node, node.each, source, output, run, path);
  else if (source && node.knownKeys) rejectUnknownKeys(node, source, run, path);

  // Errors of the children say more than one about the shape.
  const checksShape = node.checksShape || (path.length === 0 && !source);
  if (checksShape && run.reported === mark && isMisshapen(node, value, path)) {
    run.report(node.engineStep(node.takesArrays ? 'array' : 'object'), false, path, value);
  }
  if (source) return output;
  return node.isDeclared ? leafOutput(node, value, run, path) : undefined;
}

function visitItems(
  node: FieldNode,
  each: FieldNode,
  source: Container,
  output: Container,
  run: Run,
  path: Key[],
): void {
  const keys = Array.isArray(source) ? undefined : keysOf(source);
  const count = (keys ?? (source as unknown[])).length;
  run.budget.spend(count * each.weight);
  for (let at = 0; at < count; at++) {
    const key = keys?.[at] ?? at;
    if (node.children.length > 0 && node.childByKey.has(String(key))) continue;
    path.push(key);
    const result = visit(each, getOwn(source, key), run, path);
    path.pop();
    if (result !== undefined) setOwn(output, key, result);
    else if (!keys && !each.isDeclared) setOwn(output, key, emptyItem(each));
  }
}

/** Holds the position of an array item that has none of the declared children. */
export function emptyItem(each: FieldNode): Container {
  return each.each ? [] : {};
}

export function rejectUnknownKeys(node: FieldNode, source: Container, run: Run, path: Path): void {
  const { params = {}, knownKeys } = (path.length === 0 && run.options) || {};
  for (const key of keysOf(source)) {
    const name = String(key);
    if (node.knownKeys?.has(name) || knownKeys?.has(name) || Object.hasOwn(params, name)) continue;
    run.report(node.engineStep('unknown'), false, [...path, key], getOwn(source, key));
  }
}

function isMisshapen(node: FieldNode, value: unknown, path: Path): boolean {
  // PHP clients send an empty object as `[]`.
  if (Array.isArray(value)) return !node.takesArrays && (value.length > 0 || path.length === 0);
  return value !== undefined && value !== null && !isBlank(value) && !isContainer(value);
}
