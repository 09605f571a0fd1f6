import { blankAs } from '../language/reference.js';
import { EXCLUDED, Replacement, type Verdict } from '../language/rule.js';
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
import { isBlankText, isClean, isWhiteSpace } from '../values/text.js';
import { castInWalk, leafOutput, replacedOutput } from './leaf.js';
import { type Opened, openedAt } from './opened.js';
import { isMissed, noteReplacement, originOf } from './replacing.js';
import type { Run } from './run.js';
import { emptyItem, isMisshapen, rejectUnknownKeys, shapeFailure } from './shape.js';

/**
 * Checks one field and all that is under it, and gives its output, or `undefined` for none. This is
 * the definition of a check. Generated code hands over here, at a step whose verdict it may know.
 * Under a parent that has failed with `bail`, the walk `isSparing` of slow rules.
 */
export function visit(
  node: FieldNode,
  given: unknown,
  run: Run,
  path: Key[],
  from = 0,
  known: Verdict | undefined = undefined,
  isSparing = false,
): unknown {
  const { steps, dialect } = node;
  const mark = run.reported;
  // The field's own rules start from what was sent, as they did the first time.
  const origin = node.replaces ? originOf(run, path, given) : undefined;
  const sent = origin ? origin.value : given;
  let value = sent;
  let isBlank =
    typeof sent === 'string' && (dialect.readsBlanks ? isWhiteSpace(sent) : isBlankText(sent));
  if (isBlank && dialect.readsBlanks) {
    value = blankAs(sent as string, {
      has: (rule) => (rule === 'string' ? node.keepsBlank : node.nullable),
    });
    isBlank = false;
  }
  let isGiven = value !== undefined && !(value === null && node.nullable) && !isBlank;
  let failed = false;
  let isReplaced = false;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at] as Step;
    const subject = step.seesBlank && !isGiven && !isReplaced ? sent : value;
    const applies = step.implicit ? subject !== undefined || !step.skipsAbsent : isGiven;
    if (!(applies || step.excludes) || (failed && step.costly)) continue;
    if (isSparing && step.isSlow) return undefined;
    const verdict = at === from && known !== undefined ? known : step.test(subject, run, path);
    if (verdict === true) continue;
    if (verdict instanceof Replacement) {
      value = verdict.value;
      isReplaced = true;
      isGiven = value !== undefined && !(value === null && node.nullable);
      if (!origin) noteReplacement(run, path, sent, value);
      if (value === undefined && isMissed(steps.slice(0, at), run, path)) return undefined;
      continue;
    }
    if (run.excuses(verdict, path)) continue;
    if (verdict === EXCLUDED && node.recordsExclusion) run.journal.add(EXCLUDED, path, undefined);
    if (!run.report(step, verdict, path, value) || dialect.bails) return undefined;
    failed = true;
    if (node.bail || step.implicit) break;
  }

  if (isReplaced && origin) value = given;
  const spares = isSparing || (failed && node.bail);
  if (node.isNested) return nest(node, value, run, path, failed, spares);
  if (!failed && value === null && dialect.nullNeedsNullable && node.isDeclared && !node.nullable) {
    run.report(node.reporter('null'), false, path, value);
    return undefined;
  }
  if (node.isBranch) return descend(node, value, run, path, mark, spares);
  if (failed) return undefined;
  if (dialect.cleanText && typeof value === 'string' && !isClean(value)) {
    run.report(node.reporter('characters'), false, path, undefined);
  }
  const output = (isReplaced ? replacedOutput : leafOutput)(node, value, run, path);
  return node.cast ? castInWalk(node.cast, output, run, path) : output;
}

/** `mark` is `run.reported` from before the field's own rules. */
function descend(
  node: FieldNode,
  value: unknown,
  run: Run,
  path: Key[],
  mark: number,
  spares: boolean,
): unknown {
  const { dialect } = node;
  if (dialect.skipsAbsentParents && node.isDeclared && (value === undefined || value === null))
    return value;
  const isWrong =
    (node.checksShape || (path.length === 0 && !isContainer(value))) &&
    isMisshapen(node, value, path);
  if (isWrong && dialect.exactContainers) {
    if (run.reported === mark) run.report(node.reporter(shapeFailure(node)), false, path, value);
    return undefined;
  }
  const source = isContainer(value) ? value : undefined;
  const output: Container = Array.isArray(source) ? [] : {};
  if (source && path.length > 0) run.budget.enter(path.length);
  const depth = path.push('') - 1;
  for (const { key, node: child, whenAbsent, isSpecial } of node.children) {
    const found = source && getOwn(source, key);
    path[depth] = key;
    const result = visit(
      found === undefined ? whenAbsent : child,
      found,
      run,
      path,
      0,
      undefined,
      spares,
    );
    if (result === undefined) continue;
    if (isSpecial) setOwn(output, key, result);
    else (output as Record<string, unknown>)[key] = result;
  }
  path.pop();
  if (source && node.each) visitItems(node, source, output, run, path, spares);
  else if (source && node.knownKeys) rejectUnknownKeys(node, source, run, path);

  if (source && node.each) run.sawItems?.(path, source, output, node);

  // Errors of the children say more than one about the shape.
  if (isWrong && run.reported === mark)
    run.report(node.reporter(shapeFailure(node)), false, path, value);
  if (source)
    return dialect.closesHoles && node.each && Array.isArray(output)
      ? output.filter(() => true)
      : output;
  return node.isDeclared ? leafOutput(node, value, run, path) : undefined;
}

function visitItems(
  node: FieldNode,
  source: Container,
  output: Container,
  run: Run,
  path: Key[],
  spares: boolean,
): void {
  const each = node.each as FieldNode;
  const keys = Array.isArray(source) ? undefined : keysOf(source);
  const count = (keys ?? (source as unknown[])).length;
  run.budget.spend(count * each.weight);
  if (keys) run.budget.admit(keys);
  const holdsPlaces = !keys && !each.isDeclared && !node.dialect.closesHoles;
  for (let at = 0; at < count; at++) {
    const key = keys?.[at] ?? at;
    if (node.namedKeys.size > 0 && node.namedKeys.has(String(key))) continue;
    path.push(key);
    if (keys && node.dialect.cleanText && !isClean(key as string)) {
      run.report(each.reporter('characters'), false, path, undefined);
    }
    const result = visit(each, getOwn(source, key), run, path, 0, undefined, spares);
    path.pop();
    if (result !== undefined) setOwn(output, key, result);
    else if (holdsPlaces) setOwn(output, key, emptyItem(each));
  }
}

/** The value of a field whose rule is a validator. */
function nest(
  node: FieldNode,
  value: unknown,
  run: Run,
  path: Key[],
  failed: boolean,
  spares: boolean,
): unknown {
  const isEmpty = value === null || (typeof value === 'string' && isBlankText(value));
  if (value === undefined || (isEmpty && node.nullable)) return value === undefined ? value : null;
  const opened = isContainer(value) ? openedAt(node.outline, value, path, run.notes) : undefined;
  const root = opened?.plan.root;
  if (!opened || !root || (Array.isArray(value) && !root.takesArrays && !root.isNested)) {
    if (!failed) run.report(node.reporter('nested'), false, path, value);
    return undefined;
  }
  if (path.length > 0) run.budget.nest(path.length, root.weight);
  const output = visitOpened(opened, value, run, path, spares);
  const { plan, after } = opened;
  if (after || plan.after.length > 0)
    run.close({ plan, after, output: output as Container, path: [...path] });
  return output;
}

/** Walks a validator's own data, unless something before its rules has refused it. */
export function visitOpened(
  { plan: { root }, refusal, isCutShort }: Omit<Opened, 'data'>,
  value: unknown,
  run: Run,
  path: Key[],
  spares = false,
): unknown {
  if (refusal) {
    run.report(refusal.reporter, refusal.verdict, [...path, ...refusal.path], undefined);
    return undefined;
  }
  const mark = run.reported;
  const output = visit(root, value, run, path, 0, undefined, spares);
  if (isCutShort && run.reported === mark) run.report(root.reporter('event'), false, path, value);
  return output;
}
