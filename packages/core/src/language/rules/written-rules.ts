import { mistake } from '../../errors/runtime-exception.js';
import { hasMethod, isMethodReference } from '../../values/callables.js';
import { isValidator, NESTED, nestedView } from '../nesting.js';
import { SPEC_LIST, snapshot } from '../snapshots.js';
import { STATE } from '../validator.js';
import { RuleBuilder, SPECS } from './builder.js';
import type { RuleDefinition } from './rule.js';
import { parseRule, splitRules } from './rule-string.js';

/** One rule as a programmer wrote it, before its name is looked up. */
export interface WrittenRule {
  readonly source: unknown;
  /** Absent for a function, class, instance or validator. */
  readonly name?: string;
  readonly params: readonly string[];
  readonly payload?: unknown;
  /** From a builder or a `RegExp`, which always mean the built-in rule. */
  readonly isBuiltIn?: boolean;
  readonly rule?: RuleDefinition;
}

function fromText(source: string): WrittenRule {
  const { name, params } = parseRule(source);
  return { source, name, params };
}

export function isStandardSchema(value: unknown): boolean {
  const standard = (value as { '~standard'?: unknown } | null | undefined)?.['~standard'];
  return hasMethod(standard, 'validate') && !hasMethod(value, 'passes');
}

/** `[z.string(), 'nullable']` is two rules, though the first has a method of the second's name. */
function isRuleWithMethods(value: unknown): boolean {
  return value instanceof RuleBuilder || (isStandardSchema(value) && !isValidator(value));
}

/**
 * A validator in class fields may also be a custom rule, by a method `passes(attribute, value)`.
 * With one parameter the method cannot see the value, so it is a helper, as a `Validator`'s is.
 */
function isRuleClass(validator: object): boolean {
  const { passes } = typeof validator === 'function' ? validator.prototype : validator;
  if (typeof passes !== 'function' || passes.length === 1) return false;
  const { defined, union, defaultDialect } = nestedView(validator).validator[STATE];
  return !defined && !union && defaultDialect !== 'laravel';
}

function readItem(source: unknown): WrittenRule[] {
  if (typeof source === 'string') {
    // In a list, a `|` after the colon belongs to the parameters.
    const isOneRule = /^[^|]*:/.test(source);
    return (isOneRule ? [source] : splitRules(source)).map(fromText);
  }
  if (source instanceof RegExp) {
    return [{ source, name: 'regex', params: [String(source)], payload: source, isBuiltIn: true }];
  }
  if (source instanceof RuleBuilder) {
    return snapshot(source[SPECS](), SPEC_LIST).map((spec) => ({
      ...spec,
      source,
      isBuiltIn: true,
    }));
  }
  if (isValidator(source) && !isRuleClass(source))
    return [{ source, params: [], rule: NESTED, payload: source }];
  if (
    isStandardSchema(source) ||
    typeof source === 'function' ||
    hasMethod(source, 'passes') ||
    (isMethodReference(source) && !isRuleWithMethods(source[0]))
  ) {
    return [{ source, params: [] }];
  }
  if (Array.isArray(source)) return source.flatMap(readItem);
  const hint =
    typeof source === 'object' && source
      ? ' Write nested fields as dotted paths, or give a validator.'
      : '';
  if (source === undefined)
    mistake('A rule is undefined. Is an import circular? Rule.lazy defers one.');
  return mistake(`A rule is a string, RegExp, function, rule class, builder or validator.${hint}`);
}

export function readRules(rules: unknown): WrittenRule[] {
  return typeof rules === 'string' ? splitRules(rules).map(fromText) : readItem(rules);
}
