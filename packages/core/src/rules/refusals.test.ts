import { describe, expect, test } from 'vitest';
import { configure, Rule, UploadedFile, Validate } from '../index.js';
import { firstMessage } from '../kit.test-support.js';
import de from '../locales/de.js';
import { allEnglish } from '../messages/languages/en.js';

const en = allEnglish();

const strict = (rules, rest) => new (Validate.define({ rules, ...rest }))();
const say = (x, value, rest?, options?) =>
  strict({ x }, rest).safeCheck({ x: value }, options).errors?.first();
const upload = (name, text, rest?) =>
  new UploadedFile({ name, size: text.length, buffer: Buffer.from(text), ...rest });

const SEVERAL = 'a single value, not a list';
const AS_TEXT = 'sent as text, in quotes';

// biome-ignore format: a table
const CASES = [
  ['date', '2030-01-19 16:00:00+05:00', 'written like 2030-01-19 or'], ['date', '17/05/1990', 'written like 2030-01-19 or'],
  ['date', 1700000000, 'written like 2030-01-19 or'], ['date', '2030-02-30', 'a real date'], ['date', '2030-01-19T25:00', 'a real date'],
  ['date', ' 2030-01-19', 'start or end with a space'], ['date_format:Y', 2030, AS_TEXT],
  [[Rule.in([10, 50])], 50, AS_TEXT], [[Rule.in([10, 50])], 7, 'one of: 10, 50'], ['in:true,false', true, AS_TEXT],
  ['in:a,b', ['a', 'b'], SEVERAL], ['in:a,b', 'a ', 'start or end with a space'], ['not_in:1', 2, AS_TEXT],
  ['list|in:a,b', ['a', 'c'], 'may hold only these values: a, b'], ['list|in:1,2', [1], AS_TEXT], ['list|not_in:1', [2], AS_TEXT],
  [[Rule.enum({ A: 'a' })], ['a'], SEVERAL],
  ['present', '', 'cannot be empty'], ['present|integer', ' ', 'cannot be empty'], ['present', undefined, 'must be sent, even if empty'],
  ['string', ['a', 'b'], SEVERAL], ['string', 1, 'must be text'], ['accepted', ['0', '1'], SEVERAL],
  ['integer', '9007199254740993', 'too many digits'], ['integer', 1e21, 'too many digits'], ['integer', '007', 'no leading zero'],
  ['integer', '1,000', 'written like 1234'], ['integer', '5.0', 'written like 1234'], ['integer', '1.5', 'must be a whole number.'],
  ['integer', ' 5', 'start or end with a space'], ['integer', ['1', '2'], SEVERAL], ['integer:strict', '5', 'without quotes'],
  ['numeric', '1,5', 'written like 1234.5'], ['numeric', '1e999', 'too many digits'], ['numeric', 'abc', 'must be a number.'],
  ['boolean', 'true', 'without quotes'], ['boolean', 'maybe', 'either true or false'],
  ['decimal:2', 1.5, 'as text, with at least 2 decimal places'], ['decimal:2', '1,50', 'written like 1234.5'],
  ['multiple_of:5', '1,000', 'written like 1234.5'], ['digits:4', 1234, AS_TEXT], ['digits:4', 123, 'consist of 4 digits'],
  ['max:5|integer', 'abcdefg', 'must be a number.'], ['max:5', true, 'must be text'], ['max:5', null, 'cannot be empty'],
  ['lowercase', {}, 'must be text'], ['alpha_num', 12, AS_TEXT], ['credit_card', 4111111111111111, AS_TEXT],
  ['contains:a', 'a', 'must be a list'], ['json', '['.repeat(600) + ']'.repeat(600), 'nested too deeply'],
  ['email', 'ann@example.org ', 'start or end with a space'], ['email', `${'a'.repeat(65)}@example.org`, 'too long'],
  ['email', 'ann\u200b@example.org', 'a character that is not allowed'], ['email', 'ann@example', 'must be an email address'],
  ['email:filter', 'jörg@example.org', 'kind of email address'], ['email', 5, 'must be an email address'],
  ['url', 'https://example.org/a b', 'must escape'], ['url', 'example.org', 'a full URL'], ['url:https', 'http://example.org', 'schemes: https'],
  ['uuid:4', 'f47ac10b-58cc-1372-a567-0e02b2c3d479', 'of version 4'], ['uuid:4', 'f47', 'must be a UUID.'],
  ['alpha:ascii', 'é', 'ASCII characters only'], ['alpha', 'é1', 'letters only'], ['hostname', 'bücher.de', 'ASCII characters only'], ['alpha', [], SEVERAL],
  ['url:https', 'https://a b.com', 'a full URL'], ['after:2020-01-01', '17/05/2030', 'written like 2030-01-19 or'], ['after:2020-01-01', '2019-01-01', 'later than 2020'],
  ['date', '2030-01-19T16:00:00 05:00', 'plus sign, which a URL writes as %2B.'], ['phone', ' 12025550123', 'plus sign'], ['phone', ' 1 202', 'country code'],
  ['gt:5', '7,5', 'written like 1234.5'], ['gt:5', true, 'a number above 5'],
  ['file', [upload('a', 'a'), upload('b', 'b')], SEVERAL], ['extensions:txt', 'a.txt', 'completely uploaded'],
  ['max:9', upload('a', 'a', { truncated: true }), 'completely uploaded'],
];

describe.each([false, true])('with codegen %s', (codegen) => {
  test.each(CASES)('%j names the cause in case %#', (rule, value, words) => {
    configure({ codegen });
    expect(say(rule, value)).toContain(words);
  });
});

const MISSING = 'x cannot be checked while other is missing.';
const INVALID = 'x cannot be checked while other is not valid.';

// biome-ignore format: a table
const BY_OTHER = [
  ['integer|gt:other', 2, undefined, MISSING], ['integer|gt:other', '2', 'abc', INVALID], ['integer|lte:other', 2, [1], INVALID],
  ['integer|gt:other', 2, '3', 'x must be a number above other.'], ['string|gte:other', 'a', true, INVALID], ['list|lt:other', [1], 'a', INVALID],
  ['string|gt:other', 'a', 'bc', 'x must be longer than other.'], ['gt:other', 'abc', 9, 'x must be a number.'],
  ['list|size:other', [1], '', MISSING], ['list|size:other', [1], 'one', INVALID], ['list|size:other', [1], 2, 'x must have the size that other gives.'],
  ['date|after:other', '2030-01-01', null, MISSING], ['date|before_or_equal:other', '2030-01-01', '17/05/2031', INVALID],
  ['date|after:other', '2030-01-01', '2031-01-01', 'x must be a date later than other.'], ['after:other', ['a', 'b'], 'never', `x must be ${SEVERAL}.`],
  ['same:other', 'a', undefined, MISSING], ['same:other', 'a', 'b', 'x must be the same as other.'], ['confirmed:other', 'a', undefined, MISSING],
  ['confirmed', 'a', undefined, 'x cannot be checked while x_confirmation is missing.'], ['confirmed:other', 'a', '', 'x and its confirmation differ.'],
  ['in_array:other.*', 'a', [], MISSING], ['in_array:other.*', 'a', 'a', INVALID],
  ['unique:t,x,NULL,id,a,[x],b,[other]', 'a', ['1', '2'], INVALID], ['exists:t,x,b@<,[other]', 'a', '', MISSING],
  [[Rule.exists('t')], 'a', {}, 'x matches no record.'],
];
const aboutX = async (x, value, other) =>
  (await strict({ x }).safeCheckAsync({ x: value, other })).errors?.first();
const database = { lookUp: async ({ probes }) => probes.map(() => false) };

describe.each([false, true])('a rule that reads another field, with codegen %s', (codegen) => {
  test.each(BY_OTHER)('%j with %j and %j', async (x, value, other, message) => {
    configure({ codegen, database });
    expect(await aboutX(x, value, other)).toBe(message);
  });

  test('names that field as its row and its attribute have it, and keeps its own name', () => {
    configure({ codegen, translations: { de } });
    const rules = { 'r.*.from': 'integer', 'r.*.to': 'integer|gt:r.*.from' };
    const data = {
      r: [
        { from: 2, to: 1 },
        { from: 'x', to: 1 },
      ],
    };
    const last = (rest?, options?) =>
      strict(rules, rest).safeCheck(data, options).errors.issues.at(-1);
    expect(last()).toMatchObject({
      rule: 'gt',
      message: 'r.1.to cannot be checked while r.1.from is not valid.',
    });
    expect(last({ attributes: { 'r.*.from': 'Beginn' } }, { locale: 'de' }).message).toContain(
      'solange Beginn ungültig',
    );
    expect(last({ messages: { gt: 'Own.' } }).message).toBe('Own.');
    expect(firstMessage({ rules: { x: 'gt:other' } }, { x: 1 })).toBe(
      'x must be a number above other.',
    );
  });
});

test('the cases reach every cause, with those of the rules that wait', async () => {
  configure({
    resolveDns: async () => [],
    database,
  });
  const said = CASES.map(([rule, value]) => say(rule, value));
  for (const [x, value, other] of BY_OTHER) said.push(await aboutX(x, value, other));
  for (const [x, value, words] of [
    ['email:dns', 'ann@example.org', 'receives no mail'],
    ['active_url', 'example.org', 'a full URL'],
    ['image', upload('a.svg', '<svg xmlns="http://www.w3.org/2000/svg"/>'), 'such as JPEG or PNG'],
    ['mimes:pdf', upload('a.pdf', 'words'), 'its file extension'],
    ['mimes:pdf', upload('a.txt', 'words'), 'kinds of file: pdf'],
    ['unique:users', { a: 1 }, 'is not valid'],
  ]) {
    said.push((await strict({ x }).safeCheckAsync({ x: value })).errors?.first());
    expect(said.at(-1)).toContain(words);
  }
  const opening = (text) => text.replace(':attribute', 'x').split(/:[a-z]/)[0];
  const isSaid = (text) => said.some((message) => message.startsWith(opening(text)));
  expect(Object.values(en.$cause).filter((text) => !isSaid(text))).toEqual([]);
});

test('one validator gives each value its own cause, in a nested row too', () => {
  const validator = strict({ 'rows.*': [Validate.define({ rules: { n: 'present|integer' } })] });
  const { errors } = validator.safeCheck({ rows: [{ n: '01' }, { n: 'x' }, { n: '', m: 1 }] });
  expect(errors.all()).toEqual([
    'rows.0.n must be a whole number written like 1234, with no leading zero.',
    'rows.1.n must be a whole number.',
    'rows.2.n cannot be empty.',
  ]);
  expect(errors.issues.map(({ rule }) => rule)).toEqual(['integer', 'integer', 'present']);
});

test("a user's message for the rule wins, wherever it is written", () => {
  for (const own of [
    { messages: { 'x.date': 'Own.' } },
    { messages: { date: 'Own.' } },
    { messages: { x: 'Own.' } },
    { ruleMessages: { date: 'Own.' } },
  ])
    expect(say('date', '17/05/1990', own)).toBe('Own.');
  configure({
    translations: { de: { ...de, date: 'Eigen.' }, nl: { present: 'Stuur.', filled: 'Leeg.' } },
  });
  expect(say('date', '17/05/1990', {}, { locale: 'de' })).toBe('Eigen.');
  expect(say('present', '', {}, { locale: 'nl' })).toBe('Stuur.');
});

test('a cause is worded in the language, and can be reworded', () => {
  configure({ translations: { de, nl: { in: 'Kies.', $cause: { several: 'Eén waarde.' } } } });
  expect(say('in:a', ['a'], {}, { locale: 'de' })).toBe(
    'x muss ein einzelner Wert sein, keine Liste.',
  );
  expect(say('in:a', ['a'], {}, { locale: 'nl' })).toBe('Eén waarde.');
});

test('the other dialects keep their messages', () => {
  expect(firstMessage({ rules: { x: 'integer' } }, { x: '007' })).toBe('x must be a whole number.');
});
