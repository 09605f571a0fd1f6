import { UploadedFile } from '../../files/uploaded-file.js';
import { Budget } from '../../language/limits.js';
import type { TransformStep } from '../../plan/transforms/steps.js';
import type { ErrorTemplate } from '../../plan/tree/error-template.js';
import type { FieldNode } from '../../plan/tree/field-node.js';
import type { Step } from '../../plan/tree/step.js';
import { REFUSED } from '../../processing/action.js';
import { isPlainContainer } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import { isBlankText, isClean } from '../../values/text.js';
import type { Run } from '../run.js';

/** No rule runs on a blank, so one that is kept as text may be text that a rule would refuse. */
function blankOutput(node: FieldNode, value: string, run: Run, path: Path): unknown {
  const output = node.output.blank(value);
  if (output !== value || node.dialect.readsBlanks) return output;
  // An outer validator in another dialect may have added the rule.
  const holdsBlanks = ({ field }: Step): boolean =>
    node.dialect.dropsBrokenBlanks || field.dialect.dropsBrokenBlanks;
  const refuses = (step: Step): boolean =>
    step.replaces ||
    (!(step.implicit || step.isSlow || step.excludes) && step.test(value, run, path) !== true);
  const broken = node.steps.find((step) => holdsBlanks(step) && refuses(step));
  if (!broken) return value;
  if (node.brokenBlank === 'refused') run.report(broken, false, path, value);
  return node.brokenBlank === 'null' ? null : undefined;
}

/** It has been held to the limits already. */
export function hasOnlyCleanText(value: unknown): boolean {
  if (typeof value === 'string') return isClean(value);
  if (!isPlainContainer(value)) return true;
  return Object.entries(value).every(([key, item]) => isClean(key) && hasOnlyCleanText(item));
}

/** The output of a value that has passed its rules, and has no children to check. */
export function leafOutput(node: FieldNode, value: unknown, run: Run, path: Path): unknown {
  if (typeof value !== 'object' || value === null) {
    if (typeof value === 'string' && isBlankText(value)) return blankOutput(node, value, run, path);
    return node.output.convert?.(value) ?? value;
  }
  if (value instanceof UploadedFile && value.truncated)
    run.report(node.errorTemplate('file'), false, path, value);
  const copy = run.budget.copy(value, path.length);
  if (node.dialect.cleanText && !hasOnlyCleanText(copy)) {
    run.report(node.errorTemplate('characters'), false, path, undefined);
  }
  return copy;
}

/** The same for what another library gives. That is its own, new, and of the type that it declares. */
export function replacedOutput(node: FieldNode, value: unknown, run: Run, path: Path): unknown {
  if (value instanceof UploadedFile) return leafOutput(node, value, run, path);
  const isSearched = node.dialect.cleanText && isPlainContainer(value);
  if (isSearched && !hasOnlyCleanText(new Budget(run.limits).copy(value, path.length)))
    run.report(node.errorTemplate('characters'), false, path, undefined);
  return value;
}

/** Reports a value that a cast has refused. */
export function refuseCast(
  { errorTemplate }: TransformStep,
  value: unknown,
  run: Run,
  path: Path,
): undefined {
  run.report(errorTemplate as ErrorTemplate, false, path, value);
  return undefined;
}

export function castInWalk(cast: TransformStep, value: unknown, run: Run, path: Path): unknown {
  if (value === undefined || value === null) return value;
  const result = cast.action?.apply(value, run, path, undefined);
  return result === REFUSED ? refuseCast(cast, value, run, path) : result;
}
