import { EXCLUDED, Replacement, type Verdict } from '../language/rules/rule.js';
import { leadsToSchema } from '../plan/reach.js';
import type { FieldNode } from '../plan/tree/field-node.js';
import type { Step } from '../plan/tree/step.js';
import { isReadingOf } from '../rules/types/scalars.js';
import {
  type Container,
  countOf,
  getOwn,
  isContainer,
  type Key,
  keysOf,
  setOwn,
} from '../values/containers.js';
import type { Path } from '../values/path.js';
import { isBlank, isClean } from '../values/text.js';
import { type Opened, openedAt, reportRefusals } from './opened.js';
import type { Run } from './run.js';
import { beforeSchemas } from './state/schema-walk.js';
import { castInWalk, leafOutput, replacedOutput } from './walk/leaf.js';
import {
  closedUp,
  emptyItem,
  isMisshapen,
  keepUndeclared,
  rejectUnknownKeys,
  shapeFailure,
} from './walk/shape.js';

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
  const { dialect, output: scalars } = node;
  const { schemaWalk } = run;
  if (schemaWalk && !leadsToSchema(node)) return undefined;
  const steps = schemaWalk ? node.schemaSteps : node.firstSteps;
  const mark = run.reported;
  const faults = run.faults;
  // The steps before a schema judge what it got, and not what it has since put into the data.
  const { sent, isMade } = node.replaces
    ? beforeSchemas(run.originOf(node, path, given), given, node)
    : { sent: given, isMade: false };
  let value = sent;
  let isSkipped = typeof sent === 'string' && scalars.isBlank(sent);
  if (isSkipped && dialect.readsBlanks) {
    value = scalars.blank(sent as string);
    run.hasDroppedBlank ||= value === undefined;
    isSkipped = false;
  }
  let isGiven = value !== undefined && !(value === null && node.nullable) && !isSkipped;
  let unconverted = value;
  let failed = false;
  let isReplaced = false;
  let spares = isSparing;
  for (let at = from; at < steps.length; at++) {
    const step = steps[at] as Step;
    const judged = step.judgesSpelling ? unconverted : value;
    const subject = step.seesBlank && !isGiven && !isReplaced ? sent : judged;
    if (!applies(step, subject, isGiven) || (failed && step.costly)) continue;
    // A dry run goes on past a failure that it does not show, but that still guards what follows.
    if (step.showsValue && !failed && run.faults > faults) continue;
    // A condition that is spared guards nothing, so the built-in rules after it are still taken.
    if (isSparing && step.call.rule.demand && !step.excludes) continue;
    if ((isSparing && step.isSlow) || schemaWalk?.postpones(step)) return undefined;
    const verdict = at === from && known !== undefined ? known : step.test(subject, run, path);
    if (verdict === true) continue;
    if (verdict instanceof Replacement) {
      const isLast = !steps.some((later, index) => index > at && later.replaces);
      value = isMade && isLast ? given : verdict.value;
      if (!step.converts || !isReadingOf(unconverted, value)) unconverted = value;
      isReplaced = true;
      isGiven = value !== undefined && !(value === null && node.nullable);
      if (!isMade) schemaWalk?.replaced.push({ node, path: [...path], sent, made: value });
      if (value === undefined && isMissed(steps.slice(0, at), run, path)) return undefined;
      continue;
    }
    if (run.excuses(verdict, path)) {
      // A client chooses how many items there are, and this rule was to bound the work for them.
      spares ||=
        isContainer(value) &&
        countOf(value) > (step.call.rule.most?.(step.call.params) ?? Infinity);
      continue;
    }
    if (verdict === EXCLUDED && node.exclusion) run.omitted().noteField(path, node.exclusion);
    if (!run.report(step, verdict, path, judged) || dialect.bails) return undefined;
    failed = true;
    if (node.bail || step.implicit) break;
  }

  spares ||= failed && node.bail;
  if (node.isNested) {
    const output = nest(node, value, run, path, failed, spares);
    return spares ? output : afterMembers(node, value, output, run, path, faults);
  }
  if (!failed && value === null && dialect.nullNeedsNullable && node.isDeclared && !node.nullable) {
    run.report(node.errorTemplate('null'), false, path, value);
    return undefined;
  }
  if (node.isBranch)
    return afterMembers(
      node,
      value,
      descend(node, value, run, path, mark, spares),
      run,
      path,
      faults,
    );
  if (failed || schemaWalk) return undefined;
  if (dialect.cleanText && typeof value === 'string' && !isClean(value)) {
    run.report(node.errorTemplate('characters'), false, path, undefined);
  }
  const output = (isReplaced ? replacedOutput : leafOutput)(node, value, run, path);
  return node.cast ? castInWalk(node.cast, output, run, path) : output;
}

const applies = (step: Step, value: unknown, isGiven: boolean): boolean =>
  step.excludes || (step.implicit ? value !== undefined || !step.skipsAbsent : isGiven);

/** Reports the first of these steps that asks for the value which a schema has turned into none. */
function isMissed(steps: readonly Step[], run: Run, path: Path): boolean {
  const demand = steps.find(
    ({ implicit, isSlow, skipsAbsent, test }) =>
      implicit && !isSlow && !skipsAbsent && test(undefined, run, path) !== true,
  );
  return demand !== undefined && run.report(demand, false, path, undefined);
}

/** Takes the steps that wait for the members, if the run has found no further `faults`. */
export function afterMembers(
  node: FieldNode,
  value: unknown,
  output: unknown,
  run: Run,
  path: Path,
  faults: number,
): unknown {
  if (run.faults !== faults || run.schemaWalk) return output;
  const passes = (step: Step, subject: unknown): boolean => {
    const verdict = step.test(subject, run, path);
    if (verdict === true || run.excuses(verdict, path)) return true;
    return run.report(step, verdict, path, subject) && !node.bail;
  };
  if (node.recounts.length > 0 && isContainer(output))
    node.recounts.every((step) => passes(step, output));
  if (node.lastSteps.length === 0 || run.faults !== faults) return output;
  const isGiven = isContainer(value);
  node.lastSteps.every((step) => !applies(step, value, isGiven) || passes(step, value));
  return output;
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
    if (run.reported === mark)
      run.report(node.errorTemplate(shapeFailure(node)), false, path, value);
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
  else if (source && node.keepsUndeclared) keepUndeclared(node, source, output, run, path);

  // Errors of the children say more than one about the shape.
  if (isWrong && run.reported === mark)
    run.report(node.errorTemplate(shapeFailure(node)), false, path, value);
  if (Array.isArray(source) && dialect.closesHoles && node.each)
    return closedUp(node, output as unknown[], source.length, run, path);
  if (source) return output;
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
      run.report(each.errorTemplate('characters'), false, path, undefined);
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
  const isEmpty = value === null || (isBlank(value) && !node.dialect.keepsEmpty);
  if (value === undefined || (isEmpty && node.nullable)) return value === undefined ? value : null;
  const opened = isContainer(value) ? openedAt(node.outline, value, path, run) : undefined;
  const root = opened?.plan.root;
  if (!opened || !root || (Array.isArray(value) && !root.takesArrays && !root.isNested)) {
    if (!failed) run.report(node.errorTemplate('nested'), false, path, value);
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
  { plan: { root }, refusals, isCutShort }: Omit<Opened, 'data'>,
  value: unknown,
  run: Run,
  path: Key[],
  spares = false,
): unknown {
  if (refusals) {
    reportRefusals(refusals, run, path);
    return undefined;
  }
  const mark = run.reported;
  const output = visit(root, value, run, path, 0, undefined, spares);
  if (isCutShort && run.reported === mark)
    run.report(root.errorTemplate('event'), false, path, value);
  return output;
}
