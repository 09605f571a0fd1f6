import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ValidateRuntimeException } from '../../index.js';
import { failures } from '../../kit.test-support.js';
import { askPcre, pcreVersion } from './oracle.test-support.js';
import { compilePcre } from './pcre.js';

const words = (text) => text.trim().split(/\s+/);

// biome-ignore format: a table
test.each([
  ['not_regex:/[[:upper:]]/u', 'é', 'É'], ['not_regex:/[[:^ascii:]]/', 'e', 'é'], ['regex:/^[\\W]+$/u', '!', 'é'],
  ['regex:/^\\p{Lu}$/iu', 'É', 'é'], ['regex:/^a(?i)b$/', 'aB', 'AB'], ['regex:/^[\\s\\S]$/', '\u2003', 'ab'],
  ['regex:/^\\p{Katakana}+$/u', 'コーヒー', 'あ'], ['regex:/\\Bé/u', 'aé', ' é'], ['not_regex:/[\\x80-\\xff]/', 'a', '中'],
  ['regex:/^(["\'])[a-z]+\\1$/i', '"aB"', '"\u212a"'], ['regex:/^(é)\\1$/iu', 'éÉ', 'ée'], ['regex:/^[а-я]+$/i', 'Да', 'a'],
  // PCRE refuses these, but each has one plain meaning.
  ['regex:/^[\\w-.]+$/', 'a-.', ','], ['regex:/^[\\u4e00-\\u9fa5]\\ud83d\\ude00$/', '中😀', 'a😀'], ['regex:/(?<=^a+)b/', 'aab', 'cab'],
])('%s takes %s and not %s', (a, good, bad) => {
  expect(failures({ a: [a] }, { a: good })).toEqual([]);
  expect(failures({ a: [a] }, { a: bad })).toHaveLength(1);
});

test.each(
  words(String.raw`
    /(a)\2/ /(a)\2/i /(a)\k<n>/ /(a)\g{-2}/ /(a)\g0/ /(a)(?i)\1/ /a++/ /(?>a)/ /(?R)/ /(?(1)a)/ /(*UTF)a/
    /\X/ /\p{Nope}/ /[[:nope:]]/ /[z-a]/ /[a/ /a)/ /*a/ /\y/ /(?<a>.)(?<a>.)/ /\x{110000}/`),
)('%s is a mistake', (pattern) => {
  expect(() => compilePcre(pattern, true)).toThrow(ValidateRuntimeException);
});

// biome-ignore format: a table
test.each([
  [String.raw`/^\d{3}([-. ])?\d{3}\1\d{4}$/`, '555-123-4567 5551234567', '555-123.4567 555123-4567'],
  [String.raw`/^(?:(a)|b)\1$/`, 'aa b', 'a ba'], [String.raw`/^\1(a)$/`, 'a', 'aa'], [String.raw`/^\k<n>(?<n>a)$/`, 'a', 'aa'],
  [String.raw`/^(?<q>["'])?[a-z]+\k<q>$/i`, '"Ab" ab', `"ab' "ab`], [String.raw`/^(\p{Lu})\1$/iu`, 'ÉÉ Éé', 'ÉE'],
  ['/^[:alpha:]$/', 'a :', 'b'], ['/^[.,.]$/', '. ,', 'a'], ['/^[a[.b.]$/', '[ b', 'c'],
])('%s is read as JavaScript reads it, with a warning', (text, good, bad) => {
  const doubts = [];
  const pattern = compilePcre(text, true, (doubt) => doubts.push(doubt));
  expect(words(`${good} ${bad}`).filter((one) => pattern.test(one))).toEqual(words(good));
  expect(doubts).toEqual([expect.stringContaining(text)]);
});

const POSIX = words(
  'alpha digit alnum upper lower space blank punct word print graph cntrl xdigit ascii',
);
const SETS =
  words(String.raw`\d \D \w \W \s \S \h \H \v \V \pL \PL \p{Lu} \P{Ll} \p{^N} \p{L&} \p{Han}
  \P{Greek} \p{latin} \p{Common} \p{Xan} \P{Xwd} \p{Xsp} \p{Any} \p{Sc} \p{Alphabetic}`);
const CLASSES = POSIX.flatMap((name) => [`[:${name}:]`, `[:^${name}:]`]);
const CHARACTERS = [
  ...words(String.raw`a a a b b A k s 1 _ é É ß σ 中 😀 ! # , : \. \- \] \\ \^ \$ \n \r \t \e \x41 \x{e9} \x9
    \0 \012 \101 \o{142} \cJ \Qa.\E \Q-\E \E \é { }`),
  ' ',
  '\n',
];
const ASCII_TEXT = [...'aaaabbbABkKsS1_ !#,:.-]^$\\{}\n\n\r\t\v\0\x7f'];
const WIDE_TEXT = [...'éÉßẞσςΣǅ中、😀٣²€«\xa0\x85\xad'];
/** Without `u`, PHP sees these as bytes that are neither letters nor spaces. */
const UNICODE_TEXT = [...'\u017f\u212a\u2003\u2028\u180e\u061c\u2066'];

const from = (list) => fc.constantFrom(...list);
const joined = (item, maxLength, separator = '', minLength = 0) =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));
const concat = (...items) => fc.tuple(...items).map((parts) => parts.join(''));
const RANGES = words('a-z A-Z 0-9 A-z à-ÿ α-ω \\x00-\\x7f !-- - [ ^ . $');
const aClass = concat(
  from(['[', '[', '[^', '[]', '[^]']),
  joined(fc.oneof(from(CHARACTERS), from(SETS), from(CLASSES), from(RANGES)), 3, '', 1),
  fc.constant(']'),
);
const quantifier = from([
  ...Array(14).fill(''),
  ...words('* + ? *? +? ?? {2} {1,2} {0,} {0} {,2}'),
]);
const { pattern } = fc.letrec((tie) => ({
  pattern: joined(joined(tie('piece'), 4), 2, '|', 1),
  piece: fc.oneof(
    { maxDepth: 3 },
    {
      weight: 5,
      arbitrary: concat(
        fc.oneof(from(CHARACTERS), from(words('a b . \\R \\N')), from(SETS), aClass),
        quantifier,
      ),
    },
    {
      weight: 2,
      arbitrary: from(words('^ $ \\A \\z \\Z \\b \\B \\G (?i) (?-i) (?s) (?m) (?x) (?#c)')),
    },
    {
      weight: 2,
      arbitrary: concat(
        from(words('( ( (?: (?= (?! (?<= (?<! (?i: (?-i: (?sx:')),
        tie('pattern'),
        fc.constant(')'),
        quantifier,
      ),
    },
  ),
}));

/** Few letters, so that references often match. */
const { referring } = fc.letrec((tie) => ({
  referring: joined(joined(tie('piece'), 3, '', 1), 2, '|', 1),
  piece: fc.oneof(
    { maxDepth: 3 },
    concat(from(words('a b . A [ab]')), quantifier),
    concat(from(words('( ( ( (?: (?= (?! (?<=')), tie('referring'), fc.constant(')'), quantifier),
  ),
}));
const withReferences = concat(
  from(['^', '']),
  from(['(', '(?<n>', '(?:', '(?=(.', '(?P<n>']),
  referring,
  from([')', ')', ')+', ')?', '))', '){2}']),
  joined(
    from(words('a b \\1 \\1 \\1+ \\2 \\g1 \\g{-1} \\k<n> (?P=n) (?!\\1) (.)(?<=\\g{-1})')),
    2,
    '',
    1,
  ),
  from(['$', '']),
);

function compiled({ body, flags }) {
  try {
    const doubts = [];
    const ours = compilePcre(`~${body}~${flags}`, false, (doubt) => doubts.push(doubt));
    return doubts.length === 0 ? ours : undefined;
  } catch (error) {
    if (error instanceof ValidateRuntimeException) return undefined;
    throw error;
  }
}

/** PCRE misplaces wide characters in a class that mixes a negated ASCII set with other sets. */
function isTrusted({ body, flags }, text) {
  const negated = flags.includes('u') ? /\[:\^(?:ascii|xdigit)/ : /\[:\^|\\[DWS]/;
  const mixesSets = negated.test(body) && body.match(/\[:|\\[DWSHVpP]/g).length > 1;
  return !mixesSets || !/[\u0100-\uffff]/.test(text);
}

function compare(cases) {
  const answers = askPcre(cases);
  expect(answers).toHaveLength(cases.length);
  const outcome = { compared: 0, refused: [], wrong: [] };
  for (const [at, one] of cases.entries()) {
    if (!answers[at]) continue;
    const name = `~${one.body}~${one.flags}`;
    const ours = compiled(one);
    if (!ours) {
      outcome.refused.push(name);
      continue;
    }
    outcome.compared++;
    const text = one.texts.find(
      (text, nth) => isTrusted(one, text) && ours.test(text) !== answers[at][nth],
    );
    if (text !== undefined) outcome.wrong.push([name, text]);
  }
  return outcome;
}

const alphabet = (flags) => [
  ...ASCII_TEXT,
  ...WIDE_TEXT,
  ...(flags.includes('u') ? UNICODE_TEXT : []),
];
const sample = (body, flagSets, letters) =>
  fc.sample(
    from(flagSets).chain((flags) =>
      fc.record({
        body,
        flags: fc.constant(flags),
        texts: fc.array(joined(from(letters(flags)), 4), { minLength: 20, maxLength: 20 }),
      }),
    ),
    { numRuns: Number(process.env.PCRE_RUNS ?? 2000), seed: Number(process.env.PCRE_SEED ?? 1) },
  );

describe.runIf(pcreVersion)('against PCRE', () => {
  const isComparable = ({ body, flags }) =>
    pcreVersion <= 42 ||
    !(body.includes('{,') || (/i/.test(flags + body) && /L[ul]|upper|lower/.test(body)));

  test('each set has its members', () => {
    const bodies = [...SETS, ...[...SETS, ...CLASSES].flatMap((set) => [`[${set}]`, `[^${set}]`])];
    const cases = ['', 'i', 'u', 'iu'].flatMap((flags) =>
      bodies.map((body) => ({ body, flags, texts: alphabet(flags) })),
    );
    expect(compare(cases.filter(isComparable))).toMatchObject({ refused: [], wrong: [] });
  });

  test('a pattern matches the same texts', () => {
    const body = fc.oneof(
      pattern,
      pattern.map((inner) => `^(?:${inner})$`),
      aClass,
    );
    const cases = sample(body, ['', 'u', 'u', ...words('i iu m mu s x xu A D imsxu')], alphabet);
    const { compared, refused, wrong } = compare(cases.filter(isComparable));
    expect(wrong).toEqual([]);
    expect(compared).toBeGreaterThan(cases.length / 2);
    expect(refused.length).toBeLessThan(cases.length / 50);
  });

  test('so does one with back references, unless it is a mistake or gets a warning', () => {
    const cases = sample(withReferences, ['', 'i', 'iu'], () => [...'aaabbA']);
    const { compared, wrong } = compare(cases.filter(isComparable));
    expect(wrong).toEqual([]);
    expect(compared).toBeGreaterThan(cases.length / 20);
  });
});
