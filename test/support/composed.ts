import { Rule, Validate } from '@scenegate/core';
import { make } from '../../packages/core/src/kit.test-support.js';

export class Address extends Validate {
  rules = { city: 'required|string', zip: 'required|string|size:5' };
  scenes = { short: ['city'] };
}
export class Card extends Validate {
  rules = { number: 'required|digits:4' };
}
export class Bank extends Validate {
  rules = { iban: 'required|string' };
}
export class Comment extends Validate {
  rules = { text: 'required|string', 'replies.*': Rule.lazy(() => Comment) };
}
export class Link extends Validate {
  rules = { n: 'integer', next: ['nullable', Rule.lazy(() => Link)] };
}
export class Person extends Validate {
  rules = { name: 'required|string', boss: Rule.lazy(() => Person) };
}
export const Payment = Validate.union('method', { card: Card, bank: Bank });
export const home = { city: 'Oslo', zip: '12345' };
export const card = { method: 'card', number: '1234' };
export const nest = (levels, wrap, inner) => Array.from({ length: levels }).reduce(wrap, inner);

/** Ways to write the outer validator of a table's row. */
export const outersIn = (dialect) => ({
  outer: (rules, rest) => () => make({ rules, dialect, ...rest }),
  scene: (rules, s, rest) => () => make({ rules, dialect, scenes: { s }, ...rest }).scene('s'),
});
