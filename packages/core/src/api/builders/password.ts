import { mistake } from '../../errors/runtime-exception.js';
import { RuleBuilder, type RuleSpec, SPECS } from '../../language/rules/builder.js';
import { countParameter } from '../../language/rules/parameters.js';
import { type PasswordCheck, passwordRules } from '../../rules/text/password.js';

type Demand = keyof typeof passwordRules;

function spec(demand: Demand, params: readonly number[] = [], payload?: unknown): RuleSpec {
  return { name: 'password', params: params.map(String), rule: passwordRules[demand], payload };
}

/**
 * A string of at least 8 characters, unless `min` says otherwise.
 *
 * @example
 * rules = { password: ['required', Rule.password().min(12).mixedCase().numbers(), 'confirmed'] };
 */
export class PasswordBuilder extends RuleBuilder<'string'> {
  #min = 8;
  #max: number | undefined;
  readonly #kinds = new Set<Demand>();
  readonly #checks: PasswordCheck[] = [];

  min(characters: number): this {
    this.#min = countParameter(String(characters));
    return this;
  }

  max(characters: number): this {
    this.#max = countParameter(String(characters));
    return this;
  }

  letters(): this {
    return this.#demand('letters');
  }

  /** An upper-case letter and a lower-case one. */
  mixedCase(): this {
    return this.#demand('mixed');
  }

  numbers(): this {
    return this.#demand('numbers');
  }

  /** Punctuation, a symbol or a space. */
  symbols(): this {
    return this.#demand('symbols');
  }

  /** `check` gives `true` for a password that is safe, and is asked only if the rest holds. */
  uncompromised(check: PasswordCheck): this {
    if (typeof check !== 'function') {
      mistake('uncompromised() takes a function that gives true for a safe password.');
    }
    this.#checks.push(check);
    return this;
  }

  override [SPECS](): readonly RuleSpec[] {
    const [min, max] = [this.#min, this.#max];
    if (max !== undefined && max < min) {
      mistake(`No password has at least ${min} characters and at most ${max}. Set min() too.`);
    }
    return [
      spec('text'),
      spec('min', [min]),
      ...(max === undefined ? [] : [spec('max', [max])]),
      ...[...this.#kinds].map((kind) => spec(kind)),
      ...this.#checks.map((check) => spec('uncompromised', [], check)),
    ];
  }

  #demand(kind: Demand): this {
    this.#kinds.add(kind);
    return this;
  }
}
