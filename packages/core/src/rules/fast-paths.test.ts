import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SourceCode } from '../run/codegen/source-code.js';
import { shortDecimal } from '../values/numbers.js';
import { isJson, isUsualJson } from './formats/json.js';
import { fixedPatternShortcut } from './text/fixed-patterns.js';

const RUNS = { seed: 20261220, numRuns: 5000 };
const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((all) => all.join(''));

test('a short decimal has the value that Number gives it', () => {
  let decimals = 0;
  const digits = fc.stringMatching(/^\d{0,10}$/);
  const text = fc.oneof(
    textOf([...'-+.e 0179/:'], 6),
    fc
      .tuple(fc.constantFrom('', '-'), digits, fc.constantFrom('', '.'), digits)
      .map((parts) => parts.join('')),
  );
  const agrees = fc.property(text, (one) => {
    const isShort = /^-?\d{1,9}(?:\.\d{1,6})?$/.test(one);
    if (isShort) decimals++;
    expect(shortDecimal(one)).toBe(isShort ? Number(one) : Number.NaN);
  });
  fc.assert(agrees, RUNS);
  expect(decimals).toBeGreaterThan(500);
});

test('the pattern for usual JSON takes only what the parser takes', () => {
  const pieces = [
    ...'[]{},: \n"\\-.e0t\0\u00a0',
    '1',
    '"a"',
    '"\\u00e9"',
    '"\\x"',
    'true',
    'null',
    '"a":',
  ];
  const near = fc
    .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(1), fc.constantFrom('', ...pieces))
    .map(([json, place, cut, put]) => {
      const at = place % (json.length + 1);
      return json.slice(0, at) + put + json.slice(at + cut);
    });
  let taken = 0;
  const agrees = fc.property(fc.oneof(near, textOf(pieces, 7)), (text) => {
    if (!isUsualJson(text)) return;
    taken++;
    expect(isJson(text), text).toBe(true);
  });
  fc.assert(agrees, RUNS);
  expect(taken).toBeGreaterThan(500);
  expect(['[1,]', '[1, ]', '{"a":1, }', '[1 2]', '[,]'].filter(isUsualJson)).toEqual([]);
});

function patternOf(source, flags) {
  try {
    return new RegExp(`^${source}$`, flags);
  } catch {
    return undefined;
  }
}

test('the code for a fixed pattern agrees with the pattern on visible ASCII, and takes no more', () => {
  const atoms = String.raw`a B 1 - \d \. [a-c] [^a] [A-Z0-9] [\]a] [$|] \w . {2} {0} {1,2} ? | $ ^ \$`;
  const body = textOf(atoms.split(' '), 3);
  const texts = fc.array(textOf([...'aAB1-.]$|\né'], 3), { minLength: 40 });
  let taken = 0;
  const agrees = fc.property(
    body,
    fc.constantFrom('', 'i', 'm', 'u', 'iu'),
    texts,
    (source, flags, all) => {
      const pattern = patternOf(source, flags);
      const written = pattern && fixedPatternShortcut(pattern, { value: 'text' });
      if (!written) return;
      const code = new SourceCode();
      const takes = code.build(code.define('takes', pattern, 'text', () => `return ${written};`));
      const expected = all.filter((text) => /^[ -~]*$/.test(text) && pattern.test(text));
      expect(all.filter(takes), String(pattern)).toEqual(expected);
      taken += expected.length;
    },
  );
  fc.assert(agrees, { ...RUNS, numRuns: 2000 });
  expect(taken).toBeGreaterThan(300);
});
