import type { Check } from '../language/check.js';
import type { Field, Rejection, RuleCall, RuleDefinition, Test } from '../language/rules/rule.js';
import { hasTrait } from '../language/rules/traits.js';
import type { WordedRule } from '../messages/situation.js';
import { type Path, valueAt } from '../values/path.js';
import { findBuiltIn } from './built-in.js';
import { wholeFile } from './files/uploads.js';

/** The number or boolean of which this text is the JSON. */
function unquoted(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return String(Number(text)) === text ? Number(text) : undefined;
}

function takesOneValue(rule: RuleDefinition, field: Field): boolean {
  if (rule.takesContainer || rule.takesEncodedText) return false;
  if (rule.comparesText) return !hasTrait(field.calls, 'takesContainer');
  return Boolean(rule.type ?? rule.readsText ?? rule.readsDate ?? rule.checkbox);
}

/** The slips that any rule for one value meets. Trying the mended value shows whether a slip is the cause. */
function commonSlip(
  rule: RuleDefinition,
  value: unknown,
  passes: (mended: unknown) => boolean,
): string | undefined {
  if (Array.isArray(value)) return '$cause.several';
  if (rule.type === 'file') return wholeFile(value) ? undefined : 'file';
  if (typeof value === 'string') {
    const trimmed = value.trim();
    if (trimmed !== value && trimmed !== '' && passes(trimmed)) return '$cause.padded';
    return rule.impliedCast && passes(unquoted(value)) ? '$cause.quoted' : undefined;
  }
  if (rule.keepsText || rule.implicit) return undefined;
  if (typeof value === 'number' || typeof value === 'boolean')
    return passes(String(value)) ? '$cause.unquoted' : undefined;
  return rule.readsText || rule.type === 'string' ? 'string' : undefined;
}

/**
 * What the messages need to know about one use of a rule. `test` is left out where it runs a
 * user's code or waits, since that must not happen twice.
 */
export function wordedRule(
  { name, params, rule }: RuleCall,
  field: Field,
  test: Test | undefined,
): WordedRule {
  const isForOne = takesOneValue(rule, field);
  const cause = (
    value: unknown,
    run: Check,
    path: Path,
    verdict: boolean | Rejection,
  ): string | undefined => {
    // What was sent is a blank that the field drops.
    if (rule.needsKey) return valueAt(run.data, path) === undefined ? undefined : 'filled';
    const passes = (mended: unknown): boolean => test?.(mended, run, path) === true;
    return (
      (isForOne ? commonSlip(rule, value, passes) : undefined) ??
      rule.cause?.(value, params, field) ??
      (verdict as Rejection).cause
    );
  };
  return {
    name,
    params,
    pattern: field.pattern,
    signature: rule.signature,
    traits: rule,
    hasTakenName: findBuiltIn(name)?.rule.isLater && !rule.isLater,
    variant: rule.variant && ((value) => rule.variant?.(value, params, field)),
    cause: field.dialect.namesCauses ? cause : undefined,
  };
}
