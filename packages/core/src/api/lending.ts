import type { FieldRules, Rules } from '../language/fields.js';
import { Methods } from '../language/methods.js';
import { RuleBuilder, type RuleSpec } from '../language/rules/builder.js';
import type { Field, RuleCall, RuleDefinition } from '../language/rules/rule.js';
import { readRules } from '../language/rules/written-rules.js';
import { type AnyValidator, STATE } from '../language/validator.js';
import { type Blueprint, blueprintOf } from '../plan/blueprint.js';
import { alternativeRules } from '../rules/types/alternatives.js';
import { nameKey } from '../values/names.js';

/** Whether a validator has a rule or group of its own by this name. */
function hasOwnMeaning(validator: AnyValidator, name: string): boolean {
  return [
    ...new Methods(validator).namesAfter('rule'),
    ...Object.keys({ ...validator[STATE].extensions, ...validator.groups }),
  ].some((own) => nameKey(own) === nameKey(name));
}

/** The names that mean something only to one validator: its rules, groups and patterns. */
class Lender {
  readonly #blueprint: Blueprint;
  readonly #own: readonly string[];
  readonly #groups: readonly string[];

  /** `isExpanded`: the lists hold no group's name any more, other than in `or`. */
  constructor(
    private readonly validator: AnyValidator,
    private readonly isExpanded: boolean,
  ) {
    this.#blueprint = blueprintOf(validator);
    const { methods, fields } = this.#blueprint;
    this.#own = [...methods.namesAfter('rule'), ...Object.keys(fields.extensions ?? {})].map(
      nameKey,
    );
    this.#groups = Object.keys(fields.groups ?? {});
  }

  get hasNames(): boolean {
    return this.#own.length + this.#groups.length > 0 || this.#blueprint.fields.regex !== undefined;
  }

  /** The same rules, in a form that the borrower understands. Its own names keep their meaning. */
  lend(rules: unknown, borrower: AnyValidator, isExpanded = this.isExpanded): FieldRules {
    const { book } = this.#blueprint;
    const groups = isExpanded ? [] : this.#groups.map(nameKey);
    const items = readRules(rules).flatMap((written) => {
      const { name, source } = written;
      if (name === undefined || !(book.has(name) || groups.includes(nameKey(name))))
        return [source];
      if (hasOwnMeaning(borrower, name)) return [source];
      return this.#itemsOf(book.resolve([written], isExpanded ? this.#groups : []), borrower);
    });
    // One builder may stand for several rules.
    return [...new Set(items)] as FieldRules;
  }

  #itemsOf(calls: readonly RuleCall[], borrower: AnyValidator): unknown[] {
    const items = calls.map((call) => {
      const spec = this.#specOf(call, borrower);
      return spec ? new RuleBuilder(spec) : call.source;
    });
    return [...new Set(items)];
  }

  #specOf(call: RuleCall, borrower: AnyValidator): RuleSpec | undefined {
    const { name, params, rule, payload, source } = call;
    const { book, fields } = this.#blueprint;
    const isNamed = typeof source === 'string';
    if (isNamed && hasOwnMeaning(borrower, name)) return undefined;
    if (isNamed && this.#own.includes(nameKey(name))) {
      this.#lendWords(name, borrower);
      const compile = (given: string[], field: Field) =>
        rule.compile?.(
          given,
          Object.create(field, { validator: { value: this.validator } }),
          payload,
        );
      return { name, params, rule: { ...rule, compile } as RuleDefinition };
    }
    if (rule.hasAlternatives) {
      const open = call.groups === this.#groups ? [] : (call.groups ?? []);
      const lists = payload
        ? (payload as unknown[]).map((rules) => this.lend(rules, borrower, false))
        : params.flatMap((one) =>
            hasOwnMeaning(borrower, one)
              ? [[`or:${one}`]]
              : book.alternatives(one, open).map((calls) => this.#itemsOf(calls, borrower)),
          );
      const compile = (_: unknown, field: Field) =>
        alternativeRules.any_of.compile([], field, lists);
      return { name, params, rule: { ...rule, compile } as RuleDefinition };
    }
    const [first = ''] = params;
    const isPattern = isNamed && name.endsWith('regex') && Object.hasOwn(fields.regex ?? {}, first);
    const isBorrowers = Object.hasOwn(borrower.regex ?? {}, first);
    const pattern = isPattern && !isBorrowers ? fields.regex?.[first] : undefined;
    return pattern === undefined
      ? undefined
      : { name, params: [String(pattern)], payload: pattern };
  }

  #lendWords(rule: string, borrower: AnyValidator): void {
    const { ruleMessages = {}, replacers = {} } = this.#blueprint.fields;
    const about = <T>(texts: Readonly<Record<string, T>>): Record<string, T> =>
      Object.fromEntries(Object.entries(texts).filter(([key]) => nameKey(key) === nameKey(rule)));
    borrower.ruleMessages = { ...about(ruleMessages), ...borrower.ruleMessages };
    borrower[STATE].replacers = { ...about(replacers), ...borrower[STATE].replacers };
  }
}

/** Absent until something is lent, so that `Validate.make` in a handler pays nothing for it. */
let lenders: WeakMap<object, Lender> | undefined;

/** Notes where rules came from. They stay plain text, for code that shows or compares them. */
export function lent<T extends Rules>(rules: T, validator: AnyValidator, isExpanded: boolean): T {
  const lender = new Lender(validator, isExpanded);
  if (!lender.hasNames) return rules;
  lenders ??= new WeakMap();
  for (const part of [rules, ...Object.values(rules).filter(Array.isArray)])
    lenders.set(part, lender);
  return rules;
}

/** Where each borrowed list came from, so that it can be read again when the borrower gains a rule. */
const loans = new WeakMap<object, { lender: Lender | undefined; list: FieldRules }>();

/** Rules that another validator handed out bring along the names that the borrower lacks. */
export function borrowed(rules: Rules, borrower: AnyValidator): Rules {
  if (!lenders) return rules;
  let result = rules;
  for (const [field, list] of Object.entries(rules)) {
    const lender = lenders.get(list as object) ?? lenders.get(rules);
    const loan = loans.get(list as object) ?? { lender, list };
    if (!loan.lender) continue;
    const items = loan.lender.lend(loan.list, borrower);
    loans.set(items as object, loan);
    result = { ...result, [field]: items };
  }
  return result;
}
