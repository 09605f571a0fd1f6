import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BaseRule, configure } from '../index.js';
import { firstMessage } from '../kit.test-support.js';
import { allEnglish } from '../messages/languages/en.js';
import { shippedPack } from '../messages/languages/shipped.js';
import { zhCN } from '../messages/languages/zh-cn.js';

const en = allEnglish();

const tags = readdirSync(new URL('.', import.meta.url))
  .filter((name) => !name.includes('.test.'))
  .map((name) => name.slice(0, -3));
const packs = { 'zh-CN': zhCN };
for (const tag of tags) packs[tag] = (await import(/* @vite-ignore */ `./${tag}.ts`)).default;

const linesOf = (pack) =>
  Object.entries(pack).flatMap(([key, text]) =>
    typeof text === 'string'
      ? [[key, text]]
      : Object.entries(text).map(([form, line]) => [`${key}.${form}`, line]),
  );
const placeholdersOf = (pack) =>
  Object.fromEntries(linesOf(pack).map(([key, text]) => [key, text.match(/:[a-z]\w*/gi)?.sort()]));
const say = (rule, x, locale) => firstMessage({ rules: { x: rule } }, { x }, { locale });

test('there are thirteen packs to import', () => {
  expect(tags.sort().join(' ')).toBe('de es fr id ja ko pt-BR ru th tr vi zh-CN zh-TW');
});

describe.each(Object.entries(packs))('%s', (tag, pack) => {
  test('has only keys of English, with their placeholders, and none of its sentences', () => {
    const shared = Object.fromEntries(Object.keys(pack).map((key) => [key, en[key]]));
    expect(placeholdersOf(pack)).toStrictEqual(placeholdersOf(shared));
    const english = new Set(linesOf(en).map(([, text]) => text));
    expect(linesOf(pack).filter(([, text]) => english.has(text))).toEqual([]);
  });

  test('counts the parameter before the word, in categories that the language has', () => {
    const categories = new Intl.PluralRules(tag).resolvedOptions().pluralCategories.join('|');
    const plural = new RegExp(
      `:(\\w+) \\{\\1(?:\\|(?:${categories})=[^|{}=]+)+\\|[^|{}=]+\\}`,
      'g',
    );
    expect(linesOf(pack).filter(([, text]) => /[{|}]/.test(text.replace(plural, '')))).toEqual([]);
  });

  test('answers once it is given to translations', () => {
    if (tag !== 'zh-CN')
      expect(say('email', 'a', tag)).not.toBe(pack.email.replace(':attribute', 'x'));
    configure({ translations: { [tag]: pack } });
    expect(say('email', 'a', tag)).toBe(pack.email.replace(':attribute', 'x'));
  });
});

// biome-ignore format: a table
test.each([
  ['en', 'size:1', '1 character long'], ['en', 'size:2', '2 characters long'], ['en', 'digits:1', '1 digit.'],
  ['en', 'decimal:1', '1 decimal place.'], ['fr', 'max:0', '0 caractère.'], ['es', 'size:1', '1 carácter.'],
  ['ru', 'size:1', '1 символ.'], ['ru', 'size:2', '2 символа.'], ['ru', 'size:5', '5 символов.'],
  ['ru', 'size:11', '11 символов.'], ['ru', 'size:21', '21 символ.'], ['ru', 'between:1,2', 'до 2 символов.'],
  ['ru', 'between:9,21', 'до 21 символа.'],
])('%s words %s with "%s"', (tag, rule, words) => {
  if (tag !== 'en') configure({ translations: { [tag]: packs[tag] } });
  expect(say(rule, 'abc', tag)).toContain(words);
});

test('a shipped pack that lacks a message falls back to English', () => {
  configure({ translations: { de: shippedPack({ required: packs.de.required }) } });
  expect(say('iban', 'a', 'de')).toBe(en.iban.replace(':attribute', 'x'));
});

test('English that stands in for a missing message counts as English does', () => {
  configure({ translations: { ru: { required: 'нужно' } } });
  expect(say('min:21', 'a', 'ru')).toContain('21 characters');
});

test("a pack does not reword a user's rule that has a built-in's name", () => {
  class Length extends BaseRule {
    message = 'Too many bytes.';
    passes = () => false;
  }
  configure({ translations: { de: { ...packs.de, max: { array: 'Zu viele.' } } } });
  expect(say([Length], 'a', 'de')).toBe('Too many bytes.');
  expect(say('max:1', [1, 2], 'de')).toBe('Zu viele.');
  expect(say('max:1', 'ab', 'de')).toBe('x darf höchstens 1 Zeichen lang sein.');
  configure({ translations: { de: { length: 'Zu lang.' } } });
  expect(say([Length], 'a', 'de')).toBe('Zu lang.');
});
