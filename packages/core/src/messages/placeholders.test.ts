import { expect, test } from 'vitest';
import { BaseRule, configure, RuleInfo, Validate } from '../index.js';
import { firstMessage, make } from '../kit.test-support.js';

const replaced = (replacer, data, definition) =>
  make({ rules: { qty: 'integer' }, ...definition })
    .extendReplacer('integer', replacer)
    .safeCheck(data)
    .errors.first();

test("a replacer's placeholders are filled", () => {
  expect(replaced(() => ':attribute cannot be {:qty}.', { qty: 'x' })).toBe('qty cannot be x.');
});

test('a replacer keeps its own placeholders, though they begin like ours', () => {
  const messages = { integer: ':inputs for :attributeta' };
  const replacer = (message) => message.replace(':inputs', 'Digits');
  expect(replaced(replacer, { qty: 'x' }, { messages })).toBe('Digits for qtyta');
});

// biome-ignore format: a table
test.each([
  [':input', { qty: '{:secret} :attribute {@secret}' }, '{:secret} :attribute {@secret}!'],
  ['{:a}{:b}', { qty: 'x', a: '{:sec', b: 'ret}' }, '{:secret}!'],
  [':input {:a}', { qty: ':index', a: ':attribute' }, ':index :attribute!'],
  [':input', { qty: ':input'.repeat(9000) }, `${':input'.repeat(9000)}!`],
])('a replacer does not expand what %s filled in', (integer, data, expected) => {
  const sent = { ...data, secret: 'hidden' };
  expect(replaced((text) => `${text}!`, sent, { messages: { integer } })).toBe(expected);
});

test('nor the keys in its path', () => {
  const data = { '{:a': { 'b}': 'x' }, a: { b: 'hidden' } };
  const rules = { '*.*': 'integer' };
  expect(replaced((_, field) => field, data, { rules })).toBe('{:a.b}');
});

// biome-ignore format: a table
test.each([
  ['after {@from}', 'after Start'], ['{@end_day} {@nowhere}', 'end day nowhere'], ['{@rows.*.sku}', 'SKU 1'],
  [':attributeta :Attributenin :minta', 'amountta Amountnin 2ta'], [':min {min|one=bag|bags}', '2 bags'],
  ['{a|b} {min|b}', '{a|b} {min|b}'],
])('%s', (min, expected) => {
  const definition = {
    rules: { 'rows.*.qty': 'integer|min:2', end_day: 'date' },
    attributes: { from: 'Start', 'rows.*.sku': 'SKU :position', 'rows.*.qty': 'amount' },
    messages: { min },
  };
  expect(firstMessage(definition, { rows: [{ qty: 1 }] })).toBe(expected);
});

test('{@field} names a field of the validator that has the message', () => {
  const inner = Validate.make({ to: 'required' }, { required: '{@from}' }, { from: 'Inner' });
  const definition = { rules: { trip: inner }, attributes: { from: 'Outer' } };
  expect(firstMessage(definition, { trip: { a: 1 } })).toBe('Inner');
  expect(
    firstMessage({ ...definition, messages: { required: '{@from}' } }, { trip: { a: 1 } }),
  ).toBe('Outer');
});

class Refusing extends BaseRule {
  passes = () => false;
}
const FLOOR = 1;

test.each([
  [
    'a property',
    '[least]',
    class extends Refusing {
      constructor(_most, least = FLOOR) {
        super();
        this.least = least;
      }
    },
  ],
  [
    'a literal',
    '[least]',
    class extends Refusing {
      constructor(max, min = '1') {
        super();
        this.range = [min, max];
      }
    },
  ],
  ['RuleInfo', '[least=1]', class extends Refusing {}],
  ['a function', '[least]', (_, value, [most, least = 1]) => value >= least && value <= most],
])('a parameter that is left out shows its default, from %s', (_, least, rule) => {
  RuleInfo(['most', least], '%{least} to %{most}')(rule);
  configure({ rules: { span: rule } });
  expect(firstMessage({ rules: { a: 'span:5' } }, { a: 9 })).toBe('1 to 5');
  expect(firstMessage({ rules: { a: 'span:5,2' } }, { a: 9 })).toBe('2 to 5');
});

test("an instance's parameters are its properties", () => {
  class Span extends Refusing {}
  RuleInfo(['most', '[least]'], '%{least} to %{most}')(Span);
  const rule = Object.assign(new Span(), { most: 4, least: 3 });
  expect(firstMessage({ rules: { a: [rule] } }, { a: 9 })).toBe('3 to 4');
});
