import { describe, expect, test } from 'vitest';
import { configure, Rule, Validate } from '../../index.js';
import { firstMessage, make } from '../../kit.test-support.js';

const say = (rules, data, locale, rest) => firstMessage({ rules, ...rest }, data, { locale });
const [SIMPLIFIED, ENGLISH] = ['请填写x。', 'x is required.'];

// biome-ignore format: a table
test.each([
  ['zh-TW', 'zh-CN', SIMPLIFIED], ['zh-TW', 'zh', SIMPLIFIED], ['zh-TW', 'zh-SG', SIMPLIFIED],
  ['zh-TW', 'zh-Hans-HK', SIMPLIFIED], ['zh-TW', 'zh-Hant', 'zh-TW'], ['zh-TW', 'zh-HK', 'zh-TW'],
  ['zh_TW', 'ZH-mo', 'zh_TW'], ['zh-TW zh-HK', 'zh-Hant-HK', 'zh-HK'], ['zh', 'zh-CN', 'zh'],
  ['fr', 'zh-TW', SIMPLIFIED], ['pt-BR', 'pt-PT', 'pt-BR'], ['pt-PT pt-BR', 'pt', 'pt-BR'],
  ['de-CH de', 'de-AT', 'de'], ['en-GB', 'en-US', ENGLISH], ['en-GB', 'en-GB', 'en-GB'], ['en-US', 'en', 'en-US'],
  ['sr sr-Latn', 'sr-Latn-BA', 'sr-Latn'], ['de', 'de-!!', 'de'], ['de', '', ENGLISH], ['my_own', 'my_own', 'my_own'],
])('with the packs %s, %j gets %s', (tags, wanted, expected) => {
  for (const tag of tags.split(' ')) configure({ translations: { [tag]: { required: tag } } });
  expect(say({ x: 'required' }, {}, wanted)).toBe(expected);
});

test("the configured region's texts serve its whole language", () => {
  configure({ locale: 'en-GB', translations: { 'en-GB': { required: 'Kindly.' } } });
  expect(say({ x: 'required' }, {}, 'en-US')).toBe('Kindly.');
});

const nested = {
  required_if: ':attribute moet als :other :value is',
  in: ':input is geen :values',
  after: 'na :date',
  min: { string: 'minstens :min' },
  custom: {
    'rows.*.qty': { min: { numeric: ':attribute onder :min' } },
    ship: { city: { required: 'Waar?' } },
  },
  attributes: {
    card: 'kaart',
    pay: 'betaling',
    rows: { '*': { qty: 'aantal :position' }, 0: { qty: 'eerste' } },
  },
  values: { pay: { cc: 'creditcard', 1.5: 'anderhalf', old: 'cheque' }, day: { today: 'vandaag' } },
};
const flatten = (texts, prefix) =>
  Object.entries(texts).flatMap(([key, text]) =>
    typeof text === 'string' ? [[prefix + key, text]] : flatten(text, `${prefix + key}.`),
  );

describe.each([
  ['nested', nested],
  ['flat', Object.fromEntries(flatten(nested, ''))],
  ['prefixed', Object.fromEntries(flatten(nested, 'validation.'))],
])('a %s Laravel file', (_, nl) => {
  // biome-ignore format: a table
  test.each([
    [{ card: 'required_if:pay,cc' }, { pay: 'cc' }, 'kaart moet als betaling creditcard is'],
    [{ pay: 'in:cc,1.5,cash' }, { pay: 'old' }, 'cheque is geen creditcard, anderhalf, cash'],
    [{ pay: 'in:cc' }, { pay: 'constructor' }, 'constructor is geen creditcard'],
    [{ day: 'after:today' }, { day: '2000-01-01' }, 'na vandaag'],
    [{ 'rows.*.qty': 'integer|min:2' }, { rows: [{ qty: 2 }, { qty: 1 }] }, 'aantal 2 onder 2'],
    [{ 'rows.*.qty': 'integer|min:2' }, { rows: [{ qty: 1 }] }, 'eerste onder 2'],
    [{ 'ship.city': 'required' }, {}, 'Waar?'],
    [{ ship: Validate.make({ city: 'required' }) }, { ship: { a: 1 } }, 'Waar?'],
    [{ order: Validate.make({ card: 'required_if:pay,cc' }) }, { order: { pay: 'cc' } }, 'kaart moet als betaling creditcard is'],
    [{ pw: Rule.password().min(9) }, { pw: 'a' }, 'minstens 9'],
  ])('words case %#', (rules, data, expected) => {
    configure({ translations: { nl } });
    expect(say(rules, data, 'nl')).toBe(expected);
  });
});

test("the sections keep to their language, merge, and yield to the validator's own", () => {
  configure({ translations: { nl: { attributes: { a: 'A' }, custom: [], values: [] } } });
  configure({ translations: { nl: { attributes: { b: 'B' }, custom: { c: { required: 'C' } } } } });
  const rules = { a: 'required', b: 'required', c: 'required' };
  const all = (locale, rest) =>
    make({ rules, ...rest })
      .safeCheck({}, { locale })
      .errors.all();
  expect(all('nl')).toEqual(['A is required.', 'B is required.', 'C']);
  expect(all('en')).toEqual(['a is required.', 'b is required.', 'c is required.']);
  expect(all('nl', { attributes: { a: 'Own' }, messages: { 'c.required': 'own' } })).toEqual([
    'Own is required.',
    'B is required.',
    'own',
  ]);
});

test('"custom" as text still words a rule that has no name', () => {
  configure({ translations: { en: { custom: 'No.' } } });
  expect(say({ x: [() => false] }, { x: 1 })).toBe('No.');
});
