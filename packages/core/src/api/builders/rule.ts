import type { FieldRules } from '../../language/fields.js';
import { RuleBuilder } from '../../language/rules/builder.js';
import type { RuleDefinition } from '../../language/rules/rule.js';
import { type RuleRun, ruleRunFor } from '../../language/rules/rule-run.js';
import { type Demand, EXCLUDE, PROHIBITED, REQUIRED } from '../../rules/presence/presence.js';
import { isThenable } from '../../values/callables.js';
import type { EnumLike } from '../../values/enums.js';
import { textOf } from '../../values/text.js';
import { ExistsBuilder, type Table, UniqueBuilder } from './database.js';
import { DateBuilder } from './date.js';
import { EmailBuilder } from './email.js';
import { EnumBuilder } from './enum.js';
import { DimensionsBuilder, FileBuilder } from './files.js';
import { LazyBuilder } from './lazy.js';
import { PasswordBuilder } from './password.js';

type Choice = string | number;
type Condition = boolean | { holds(run: RuleRun): unknown }['holds'];

declare const ALTERNATIVES: unique symbol;

/** What `Rule.anyOf` gives. Only declaration files name it. */
export interface AnyOfBuilder<Lists> extends RuleBuilder<'any_of'> {
  readonly [ALTERNATIVES]: Lists;
}

function withValues<Text extends string>(name: string, values: readonly Choice[]) {
  return new RuleBuilder<Text>({
    name,
    params: values.map((value) => textOf(value) ?? String(value)),
  });
}

function conditional<Text extends string>(name: string, { traits, testOf }: Demand) {
  const rule: RuleDefinition = {
    ...traits,
    slow: true,
    demand: testOf,
    readsData: true,
    compile(_params, field, condition) {
      const view = ruleRunFor(field);
      return (_value, run, path) => {
        const holds = typeof condition === 'function' ? condition(view(run, path)) : condition;
        return isThenable(holds) ? holds.then((settled) => !settled) : !holds;
      };
    },
  };
  return (condition: Condition) =>
    new RuleBuilder<Text>({ name, params: [], rule, payload: condition });
}

/**
 * Rules whose parameters do not fit in a string.
 *
 * @example
 * rules = { role: ['required', Rule.in(roles)], email: [Rule.unique('users').withoutTrashed()] };
 */
export const Rule = {
  in: <const T extends Choice>(values: readonly T[]) =>
    withValues<T extends `${string}${',' | '"'}${string}` ? `in:${string}` : `in:${T}`>(
      'in',
      values,
    ),
  notIn: (values: readonly Choice[]) => withValues<'not_in'>('not_in', values),
  contains: (values: readonly Choice[]) => withValues<'contains'>('contains', values),
  doesntContain: (values: readonly Choice[]) =>
    withValues<'doesnt_contain'>('doesnt_contain', values),
  enum: <E extends EnumLike>(source: E) => new EnumBuilder<E[keyof E]>(source),
  /**
   * Passes if one alternative does: a rule string, a list of rules or a validator. In the `'strict'`
   * dialect the first that passes gives the value.
   *
   * @example
   * rules: { owner: ['required', Rule.anyOf(['integer', UserValidate])] }
   */
  anyOf: <const Lists extends readonly FieldRules[]>(lists: Lists) =>
    new RuleBuilder<'any_of'>({
      name: 'any_of',
      params: [],
      payload: lists,
      holdsRules: true,
    }) as AnyOfBuilder<Lists>,
  requiredIf: conditional<'required_if'>('required', REQUIRED),
  prohibitedIf: conditional<'prohibited_if'>('prohibited', PROHIBITED),
  excludeIf: conditional<'exclude_if'>('exclude', EXCLUDE),
  /** A validator that is looked up at its first use, so that one can hold itself. */
  lazy: <Give extends () => void>(give: Give) => new LazyBuilder(give),
  date: () => new DateBuilder(),
  email: () => new EmailBuilder(),
  password: () => new PasswordBuilder(),
  file: () => new FileBuilder(),
  dimensions: () => new DimensionsBuilder(),
  exists: (table: Table, column?: string) => new ExistsBuilder('exists', table, column),
  unique: (table: Table, column?: string) => new UniqueBuilder('unique', table, column),
};
