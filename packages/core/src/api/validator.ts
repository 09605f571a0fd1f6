import { ErrorBag, groupByField } from '../errors/error-bag.js';
import { mistake } from '../errors/runtime-exception.js';
import type { ExceptionClass } from '../errors/validate-exception.js';
import { warn } from '../errors/warning.js';
import type { Attributes, Messages, Rules } from '../language/fields.js';
import { STATE } from '../language/validator.js';
import { blueprintOf } from '../plan/blueprint.js';
import { check } from '../run/check.js';
import type { CheckOptions } from '../run/options.js';
import type { CheckResult } from '../run/result.js';
import { hasMethod } from '../values/callables.js';
import { exceptionFor } from './exception-choice.js';
import { RuleManager, withDefinition } from './rule-manager.js';
import { dataOrThrow } from './scene-view.js';

type Data = Record<string, unknown>;
type Result = CheckResult<Data>;

/**
 * One piece of data with its rules, in the style of Webman and Laravel, and in their dialect.
 *
 * @example
 * const validator = Validator.make(input, { email: 'required|email' });
 * if (validator.fails()) console.log(validator.errors().first());
 */
export class Validator extends RuleManager {
  #data: unknown;
  #scene: string | undefined;
  #firstFieldOnly = false;
  #exception: ExceptionClass | undefined;
  /** The last outcome, and the definition that it came from. */
  #last: { result: Result; blueprint: unknown } | undefined;

  constructor() {
    super();
    this[STATE].defaultDialect = 'laravel';
  }

  static make<V extends Validator>(
    this: new () => V,
    data: unknown,
    rules?: Rules,
    messages?: Messages,
    attributes?: Attributes,
  ): V {
    const validator = withDefinition(new this(), rules, messages, attributes);
    validator.#data = data;
    return validator;
  }

  withScene(name: string): this {
    this.#scene = name;
    this.#last = undefined;
    return this;
  }

  /**
   * The class that `validate()` throws, whatever `exceptions` and the settings say.
   *
   * @example
   * Validator.make(input, { token: 'required' }).withException(Forbidden).validate();
   */
  withException(exception: ExceptionClass): this {
    const isError = exception === Error || exception?.prototype instanceof Error;
    if (!isError) mistake('withException takes a class that extends Error.');
    this.#exception = exception;
    return this;
  }

  /** Reports only the first field that fails. */
  stopOnFirstFailure(stop = true): this {
    this.#firstFieldOnly = stop;
    this.#last = undefined;
    return this;
  }

  /** The validated data, or a `ValidateException`. */
  validate(options?: CheckOptions): Data {
    return this.#dataOf(this.#result(options));
  }

  validated(): Data {
    return this.validate();
  }

  passes(options?: CheckOptions): boolean {
    return this.#result(options).success;
  }

  fails(options?: CheckOptions): boolean {
    return !this.passes(options);
  }

  errors(): ErrorBag {
    return this.#result().errors ?? new ErrorBag();
  }

  /** Each failed field with the names of its failed rules. */
  failed(): Record<string, string[]> {
    return groupByField(this.errors().issues, 'rule');
  }

  async validateAsync(options?: CheckOptions): Promise<Data> {
    return this.#dataOf(await this.#resultAsync(options));
  }

  /** After this, `errors()`, `failed()` and `validated()` give its outcome. */
  async passesAsync(options?: CheckOptions): Promise<boolean> {
    return (await this.#resultAsync(options)).success;
  }

  async failsAsync(options?: CheckOptions): Promise<boolean> {
    return !(await this.passesAsync(options));
  }

  #dataOf(result: Result): Data {
    if (!result.success && this.#exception) throw exceptionFor(result.errors, this.#exception);
    return dataOrThrow(result, this);
  }

  /** Either makes `passes()` true for data that was never looked at. */
  #warnIfNothingIsChecked(): void {
    if (this.#data === undefined && hasMethod(this, 'data')) {
      warn(`${this.constructor.name}: A method "data" is never called. Give the data to make().`);
    }
    if (this.rules || this.events || this.#scene !== undefined) return;
    // Reading the definition reports a misspelt `rules`, which says more.
    const { name } = blueprintOf(this);
    warn(`${name} has no rules. Give them to make(), or in the field "rules"; {} means none.`);
  }

  #known(options: CheckOptions | undefined): Result | undefined {
    return !options && this.#last?.blueprint === this[STATE].blueprint
      ? this.#last?.result
      : undefined;
  }

  #run(options: CheckOptions | undefined, mayWait: boolean): Result | Promise<Result> {
    this.#warnIfNothingIsChecked();
    const all = { ...options, firstFieldOnly: this.#firstFieldOnly };
    return check(this, this.#scene, this.#data, all, mayWait) as Result | Promise<Result>;
  }

  #keep(result: Result): Result {
    this.#last = { result, blueprint: this[STATE].blueprint };
    return result;
  }

  #result(options?: CheckOptions): Result {
    return this.#known(options) ?? this.#keep(this.#run(options, false) as Result);
  }

  async #resultAsync(options: CheckOptions | undefined): Promise<Result> {
    return this.#known(options) ?? this.#keep(await this.#run(options, true));
  }
}
