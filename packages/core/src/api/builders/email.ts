import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';

/**
 * What `Rule.email()` gives. Each method adds one mode of the `email` rule.
 *
 * @example
 * const rules = { email: ['required', Rule.email().strict().preventSpoofing()] };
 */
export class EmailBuilder extends RuleBuilder<'email'> {
  readonly #modes: string[] = [];

  rfcCompliant(strict: boolean | { strict?: boolean } = false): this {
    const isStrict = typeof strict === 'object' ? strict.strict : strict;
    return this.#mode(isStrict ? 'strict' : 'rfc');
  }

  strict(): this {
    return this.#mode('strict');
  }

  validateMxRecord(): this {
    return this.#mode('dns');
  }

  preventSpoofing(): this {
    return this.#mode('spoof');
  }

  withNativeValidation(allowUnicode = false): this {
    return this.#mode(allowUnicode ? 'filter_unicode' : 'filter');
  }

  override [SPECS](): readonly RuleSpec[] {
    return [{ name: 'email', params: this.#modes }];
  }

  #mode(mode: string): this {
    this.#modes.push(mode);
    return this;
  }
}
