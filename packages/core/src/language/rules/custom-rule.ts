import { refuseToWait } from '../../errors/waiting.js';
import { type AnyClass, isThenable, type MethodReference } from '../../values/callables.js';
import { emptyRuleRun, type RuleRun } from './rule-run.js';

/** What a custom rule answers. Only `true` passes. A string is the message, or a key of `messages`. */
export type RuleResult = boolean | string | PromiseLike<boolean | string>;

/**
 * A custom rule as a function. It may declare narrower types for its value and its context.
 *
 * @example
 * const even: RuleFunction = (_field, value: number) => value % 2 === 0 || 'Must be even.';
 */
export type RuleFunction = {
  rule(attribute: string, value: unknown, parameters: string[], validator: RuleRun): RuleResult;
}['rule'];

export type CustomRule = RuleFunction | AnyClass | BaseRule | MethodReference;

/**
 * A rule as a class. The parameters of a rule string reach its constructor, as strings.
 *
 * @example
 * class ZipCode extends BaseRule {
 *   message = ':attribute must be a ZIP code.';
 *   passes(_attribute: string, value: unknown) {
 *     return typeof value === 'string' && /^\d{5}$/.test(value);
 *   }
 * }
 * ZipCode.make().check('94103'); // true
 */
export abstract class BaseRule {
  declare message?: string;
  /** Values for the printf specifications (`%d`, `%s`) in `message`. */
  declare messageParams?: readonly unknown[];
  /** Run on absent and blank values too. */
  declare implicit?: boolean;

  abstract passes(attribute: string, value: unknown, validator: RuleRun): RuleResult;

  static make<Args extends unknown[], Rule>(
    this: new (
      ...args: Args
    ) => Rule,
    ...args: Args
  ): Rule {
    return new this(...args);
  }

  check(value: unknown): boolean {
    const result = this.passes('', value, emptyRuleRun());
    return isThenable(result) ? refuseToWait('This rule', result) : result === true;
  }

  async checkAsync(value: unknown): Promise<boolean> {
    return (await this.passes('', value, emptyRuleRun())) === true;
  }
}

/** A rule registered with one of the `extend` methods. */
export interface Extension {
  readonly extension: unknown;
  readonly message?: string | undefined;
  readonly implicit?: boolean;
  /** Its parameters name fields, whose wildcards are filled in for each value. */
  readonly dependent?: boolean;
}

export type Replacer =
  | ((message: string, attribute: string, rule: string, parameters: string[]) => string)
  | AnyClass
  | MethodReference;
