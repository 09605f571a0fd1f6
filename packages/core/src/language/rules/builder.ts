import type { RuleDefinition } from './rule.js';

export const SPECS: unique symbol = Symbol('specs');
declare const EQUIVALENT: unique symbol;

export interface RuleSpec {
  readonly name: string;
  readonly params: readonly string[];
  readonly payload?: unknown;
  /** The payload is lists of rules, so the objects in it are the user's and are never copied. */
  readonly holdsRules?: boolean;
  /** For a rule that has no name of its own in rule strings. */
  readonly rule?: RuleDefinition;
}

/**
 * What the methods of `Rule` give. It takes the place of a rule string in a field's list of rules.
 * `Text` is a rule string with the same effect on the field's static type.
 *
 * @example
 * const password = Rule.password().when(isAdmin, (rule) => rule.min(16));
 */
export class RuleBuilder<Text extends string = string> {
  declare readonly [EQUIVALENT]: Text;
  readonly #specs: RuleSpec[];

  constructor(...specs: RuleSpec[]) {
    this.#specs = specs;
  }

  /** Continues with one callback or the other. */
  when(
    condition: unknown,
    then: (rule: this) => unknown,
    otherwise?: (rule: this) => unknown,
  ): this {
    const holds = typeof condition === 'function' ? condition(this) : condition;
    (holds ? then : otherwise)?.(this);
    return this;
  }

  [SPECS](): readonly RuleSpec[] {
    return this.#specs;
  }

  protected add(name: string, ...params: readonly (string | number)[]): this {
    this.#specs.push({ name, params: params.map(String) });
    return this;
  }
}
