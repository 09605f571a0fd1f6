import type { Field, RuleCall } from '../language/rules/rule.js';
import type { WordedRule } from '../messages/situation.js';
import { findBuiltIn } from './built-in.js';

/** What the messages need to know about one use of a rule. */
export function wordedRule({ name, params, rule }: RuleCall, field: Field): WordedRule {
  return {
    name,
    params,
    pattern: field.pattern,
    signature: rule.signature,
    traits: rule,
    hasTakenName: findBuiltIn(name)?.rule.isLater && !rule.isLater,
    variant: rule.variant && ((value) => rule.variant?.(value, params, field)),
  };
}
