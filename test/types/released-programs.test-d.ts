import { Rule, type RuleBuilder, RuleManager, type Rules, Validate } from '@scenegate/core';

class Shared extends RuleManager {}
['one', 'two'].map(Shared.getBySceneName, Shared);

class Even extends Validate {
  rules = { n: 'required|integer' } as const;
  passes(_attribute: string, value: unknown): boolean {
    return value === 'even';
  }
}
Validate.make({ a: ['required', 'string', Even] }).check({}).a satisfies string;

class WithHelper extends Validate {
  rules = { n: 'required|string' } as const;
  passes(data: unknown): boolean {
    return this.safeCheck(data).success;
  }
}
Validate.make({ a: ['required', WithHelper] }).check({}).a.n satisfies string;

const named = { a: 'required|string' } as const;
new (Validate.define<typeof named>({ rules: named }))().check({}).a satisfies string;
new (Validate.define({ rules: named as Rules, scenes: { one: ['a'] } }))().check({}).other;

Rule.anyOf(['email', ['string', (_field, value) => value === 'a']]) satisfies RuleBuilder<'any_of'>;
