import { mistake } from '../../errors/runtime-exception.js';
import { isValidator, LAZILY_NESTED } from '../../language/nesting.js';
import { RuleBuilder } from '../../language/rules/builder.js';

declare const GIVE: unique symbol;

/**
 * What `Rule.lazy()` gives: a nested validator that is looked up at its first use.
 *
 * @example
 * class Comment extends Validate.define({
 *   rules: { text: 'required|string', 'replies.*': Rule.lazy(() => Comment) },
 * }) {}
 */
export class LazyBuilder<Give> extends RuleBuilder<''> {
  declare readonly [GIVE]: Give;

  constructor(give: Give) {
    if (typeof give !== 'function' || isValidator(give)) {
      mistake('Rule.lazy takes a function that gives a validator: Rule.lazy(() => Comment).');
    }
    super({ name: 'validator', params: [], rule: LAZILY_NESTED, payload: give });
  }
}
