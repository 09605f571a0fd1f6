import type { Code } from '../../language/rules/rule.js';

// A pattern such as /^[A-Z]{2}-\d{4}$/ is matched two or three times as fast by comparing
// character codes (`pnpm bench fast-paths`). Past this length, the pattern itself is quicker.
const MAX_LENGTH = 10;

const WHOLE_TEXT = /^\^(.*?)(?:\$|\(\?=\\n\?\$\))$/;
const ONE_CHARACTER = /(\[(?:[^\\[\]]|\\.)+\]|\\[dw./]|[\w :#@-])(?:\{(\d\d?)\})?/gy;

type Range = [first: number, last: number];

/** The visible ASCII characters that it takes. The engine says which, so flags need no thought. */
function rangesOf(character: RegExp): Range[] {
  const ranges: Range[] = [];
  for (let code = 32; code < 127; code++) {
    if (!character.test(String.fromCharCode(code))) continue;
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

/** What each place takes, for a pattern that is a whole text of a fixed length. */
function placesOf({ source, flags }: RegExp): Range[][] | undefined {
  const body = flags.includes('v') ? undefined : WHOLE_TEXT.exec(source)?.[1];
  const parts = [...(body ?? '').matchAll(ONE_CHARACTER)];
  if (!body || parts.map(([part]) => part).join('') !== body) return undefined;
  return parts.flatMap(([, character, count = 1]) =>
    Array<Range[]>(Number(count)).fill(rangesOf(new RegExp(`^${character}$`, flags))),
  );
}

/** An expression that is true only for text which the pattern matches, if the pattern is that simple. */
export function fixedPatternShortcut(pattern: RegExp, { value }: Code): string | undefined {
  const places = placesOf(pattern);
  if (!places || places.length > MAX_LENGTH) return undefined;
  if (places.some(({ length }) => length === 0 || length > 2)) return undefined;
  const tests = places.map((ranges, at) =>
    ranges.map(([first, last]) => `${value}.charCodeAt(${at}) - ${first} >>> 0 <= ${last - first}`),
  );
  return [
    `${value}.length === ${places.length}`,
    ...tests.map((one) => `(${one.join(' || ')})`),
  ].join(' && ');
}
