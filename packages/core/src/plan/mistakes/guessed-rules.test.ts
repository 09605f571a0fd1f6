import { expect, test } from 'vitest';
import { configure, Validate } from '../../index.js';
import { make } from '../../kit.test-support.js';
import { expectMistake, expectOutcomes, fails, SAME } from '../../outcomes.test-support.js';
import { GUESSED_RULES } from './guessed-rules.js';

const checking = (a) => () => make({ rules: { a } }).safeCheck({});

test.each([
  ['string|optional', 'Unknown rule "optional". Leave it out: a field without "required"'],
  ['number', '"numeric"'],
  ['nullish', '"nullable"'],
  ['minLength:3', '"min:'],
  ['oneOf:a,b', '"in:'],
  ['or:email,number', '"numeric"'],
  ['constructor', 'Unknown rule "constructor".'],
])('%s gets an error that says what to write', (a, text) => {
  expectMistake(checking(a), text);
  expectMistake(() => new (Validate.define({ rules: { a } }))().safeCheck({}), text);
});

test.each(Object.entries(GUESSED_RULES))(
  '%s are no rules, and the advice names real ones',
  (guesses, advice) => {
    for (const guess of guesses.split(' ')) expectMistake(checking(guess), advice);
    for (const [, rule] of advice.matchAll(/"(.+?)"/g)) expect(checking(rule)).not.toThrow();
  },
);

test("a user's own rule or group may have such a name", () => {
  const isOne = (_, value) => value === 1;
  configure({ rules: { positive: isOne } });
  const validator = make({
    rules: { a: 'number', b: 'optional', c: 'positive', d: 'text' },
    ruleNumber: isOne,
    groups: { text: 'integer|max:1' },
  }).extend('optional', isOne);
  expectOutcomes(
    validator,
    [{ a: 1, b: 1, c: 1, d: 1 }, SAME],
    [{ a: 2, b: 2, c: 2, d: 2 }, fails('a:number', 'b:optional', 'c:positive', 'd:max')],
  );
});
