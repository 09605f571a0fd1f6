import { type Code, EXCLUDED, type Kind } from '../../language/rules/rule.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Step } from '../../plan/tree/step.js';
import { isBlankText, isClean, isWhiteSpace } from '../../values/text.js';

/** What the steps of one node are written with. Each member but `code` is an expression. */
export interface StepContext extends Code {
  readonly run: string;
  readonly path: string;
  /** Variables that tell the interpreter where to go on, after a slow step. */
  readonly at: string;
  readonly verdict: string;
}

function applies(step: Step, kind: Kind): boolean {
  if (step.excludes || (kind !== 'absent' && kind !== 'null')) return true;
  return step.implicit && (kind === 'null' || !step.skipsAbsent);
}

/** Text that the rules can judge as it is: it is not blank, and holds nothing that its dialect refuses. */
function isUsualText(
  { dialect, output: { convert } }: FieldNode,
  { value, reference }: Code,
): string {
  const first = `${value}.charCodeAt(0)`;
  const isVisible = dialect.readsBlanks
    ? `${first} > 32 && ${first} < 133 || !${reference(isWhiteSpace)}(${value})`
    : `${first} > 32 || !${reference(isBlankText)}(${value})`;
  // Text that passes as a number or a boolean holds no odd characters.
  const clean = dialect.cleanText && !convert ? ` && ${reference(isClean)}(${value})` : '';
  return `${value}.length > 0 && (${isVisible})${clean}`;
}

/** Most tests look at the value alone, and so need neither a run nor a path. */
function callOf(
  { test }: Step,
  { value, run, path, reference }: Omit<StepContext, 'kind'>,
): string {
  return `${reference(test)}(${[value, run, path].slice(0, test.length)})`;
}

function screensText({ call: { rule, params } }: Step): boolean {
  return typeof rule.screensText === 'function' ? rule.screensText(params) : !!rule.screensText;
}

/**
 * An expression that is true only if a value of this kind passes every step. Gives nothing if such
 * a value is better left to the interpreter.
 */
export function passesSteps(node: FieldNode, context: StepContext): string | undefined {
  const { kind, at, verdict } = context;
  const conditions: string[] = [];
  let isScreened = kind !== 'string';
  for (let index = 0; index < node.firstSteps.length; index++) {
    const step = node.firstSteps[index] as Step;
    if (!applies(step, kind)) continue;
    const shortcut = step.shortcut(context);
    if (shortcut === false) return undefined;
    if (shortcut === true) continue;
    const test = callOf(step, context);
    let passes = step.isSlow
      ? `(${at} = ${index}, ${verdict} = ${test}) === true && (${at}++, ${verdict} = undefined, true)`
      : `${test} === true`;
    if (!isScreened && shortcut !== undefined && screensText(step))
      passes = `${isUsualText(node, context)} && ${passes}`;
    else if (!isScreened) conditions.push(isUsualText(node, context));
    isScreened = true;
    conditions.push(shortcut === undefined ? passes : `(${shortcut} || ${passes})`);
  }
  if (!isScreened) conditions.push(isUsualText(node, context));
  return conditions.join(' &&\n') || 'true';
}

/** The start of an `if`, whose `else` is to follow, for a field whose first step may exclude it. */
export function unlessExcluded(
  { firstSteps: [first], exclusion, replaces }: FieldNode,
  context: Omit<StepContext, 'kind'>,
  result: string,
): string {
  if (!first?.excludes || first.isSlow || exclusion || replaces) return '';
  return `if (${callOf(first, context)} === ${context.reference(EXCLUDED)}) ${result} = undefined; else`;
}

/** Whether an absent value has no step to take, in this field or under it. */
export function isQuietWhenAbsent(node: FieldNode): boolean {
  if (node.isDeclared && node.dialect.skipsAbsentParents) return true;
  const isQuiet = (step: Step): boolean =>
    !applies(step, 'absent') || step.call.rule.ensures === 'not-empty';
  return node.children.every(
    ({ whenAbsent }) => whenAbsent.steps.every(isQuiet) && isQuietWhenAbsent(whenAbsent),
  );
}
