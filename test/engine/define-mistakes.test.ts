import { Validate } from '@scenegate/core';
import { describe, expect, test } from 'vitest';
import { expectMistake } from '../../packages/core/src/outcomes.test-support.js';
import { frameworks } from '../support/frameworks.js';

describe('mistakes in a definition show when the route is declared', () => {
  const { validate } = frameworks['Express 5, qs, multer in memory'];
  const rules = {
    name: 'string',
    'tags.*': 'string',
    ship: Validate.define({ rules: { city: 'string' } }),
  };
  const declare = (definition) => () => validate(Validate.define({ rules, ...definition }));

  test.each([
    [{ rules: { a: 'requird' } }, /"requird".*"required"/],
    ...['max:abc', 'max', 'between:1', 'digits:1.5', 'string:5', 'min:1,2', 'integer:loose'].map(
      (a) => [{ rules: { a } }, new RegExp(a.split(':')[0])],
    ),
    [{ casts: { name: 'strng' } }, /strng/],
    ...['casts', 'defaults', 'preprocessors', 'filters', 'postprocessors', 'attributes'].flatMap(
      (part) =>
        ['other', 'ship.other'].map((field) => [
          { [part]: { [field]: part === 'casts' ? 'string' : 'trim' } },
          /other/,
        ]),
    ),
    [{ messages: { 'other.required': 'x' } }, /other/],
    [{ messages: { other: 'x' } }, /other/],
    ...[
      ['other'],
      { fields: ['other'] },
      { except: ['other'] },
      { partial: ['other'] },
      { remove: { other: 'min' } },
      { append: { other: 'min:1' } },
      { use: 'other' },
      { other: true },
      { append: { name: 'other' } },
    ].map((s) => [{ scenes: { s } }, /other/]),
    [{ scenes: { s: { remove: { name: 'requird' } } } }, /requird/],
    [{ groups: { unused: 'requird' } }, /requird/],
    [{ rules: { ...rules, b: 'same:ship.city' }, scenes: { s: ['b'] } }, /reads "ship.city"/],
    [{ dialect: 'strcit' }, /strcit/],
    [{ mesages: {} }, /mesages.*messages/],
    [{ rules: undefined }, /rules/],
    ...[
      'same:a',
      'gt:a',
      'after:a',
      'required_if:a,1',
      'required_with:a',
      'exclude_if:a,1',
      'exists:t,id,org,[a]',
      'or:email,like_a',
    ].map((b) => [
      { rules: { a: 'string', b }, groups: { like_a: 'same:a' }, scenes: { s: ['b'] } },
      /reads "a"/,
    ]),
  ])('%j', (definition, text) => expectMistake(declare(definition), text));

  test.each([
    {
      messages: { required: 'x', 'tags.*.string': 'x', 'ship.city.string': 'x' },
      attributes: { 'ship.city': 'x', tags: 'x' },
      filters: { 'ship.city': 'trim' },
    },
    {
      rules: { a: Validate.define({ rules: { 'b.*': 'string' } }) },
      attributes: { 'a.b.0': 'first' },
    },
    { groups: { word: 'alpha' }, scenes: { s: { remove: { name: 'word|max', ship: null } } } },
    {
      rules: { a: 'zip_code' },
      customRules: { zip_code: () => true },
      messages: { zip_code: 'x', 'a.zip_code': 'x' },
    },
    { rules: { id: 'integer', email: 'unique:users,email,[id]' }, scenes: { s: ['email'] } },
    {
      rules: { a: 'string', b: 'same:a' },
      scenes: { s: { fields: ['b'], remove: { b: 'same' } } },
    },
  ])('%j is none', (definition) => expect(declare(definition)).not.toThrow());
});
