import { isDigitAt, offsetFrom, shownAt } from './digits.js';
import { startOfIsoDay } from './iso.js';
import { instantTrulyShowing, type Zone } from './zone.js';

/** Gives the instant that the general reader gives, or NaN to leave the text to that reader. */
export type QuickReader = (text: string, zone: Zone) => number;

/** Each letter's place in `parts`, and its count of digits: 0 for one or two, with no zero first. */
// biome-ignore format: a table
const NUMBERS: Readonly<Record<string, readonly [part: number, width: number]>> = {
  Y: [0, 4], y: [0, 2], m: [1, 2], n: [1, 0], d: [2, 2], j: [2, 0], H: [3, 2], G: [3, 0],
  i: [4, 2], s: [5, 2], v: [6, 3], u: [6, 6],
};
const LITERAL = -1;
/** Shared, as a reader fills and reads it without calling out. */
const parts = new Int32Array(7);

/** Puts the numbers into `parts`, and gives the place where the format ends, or -1. */
function readParts(text: string, steps: Int32Array): number {
  let at = 0;
  for (let step = 0; step < steps.length; step += 2) {
    const part = steps[step] as number;
    const detail = steps[step + 1] as number;
    if (at >= text.length) return -1;
    if (part === LITERAL) {
      if (text.charCodeAt(at++) !== detail) return -1;
      continue;
    }
    const end = at + (detail || (isDigitAt(text, at + 1) ? 2 : 1));
    if (end > text.length || (detail === 0 && end - at === 2 && text[at] === '0')) return -1;
    let number = 0;
    for (; at < end; at++) {
      const digit = text.charCodeAt(at) - 48;
      if (digit >>> 0 > 9) return -1;
      number = number * 10 + digit;
    }
    parts[part] = number;
  }
  return at;
}

/** `P` is `+02:00`, `p` the same with `Z` for UTC, and `O` is `+0200`. */
function writtenOffset(text: string, at: number, letter: string): number {
  const offset = offsetFrom(text, at);
  const length = letter === 'O' ? 5 : letter === 'p' && offset === 0 ? 1 : 6;
  return text.length - at === length && !Object.is(offset, -0) ? offset : Number.NaN;
}

export const readIsoDay: QuickReader = (text, zone) =>
  text.length === 10 ? instantTrulyShowing(startOfIsoDay(text), zone) : Number.NaN;

/**
 * For a format of numbers, each given once, that may end in an offset. Its pieces are letters, and
 * literal characters after a backslash.
 */
export function compileNumericFormat(pieces: readonly string[]): QuickReader | undefined {
  if (pieces.join('') === 'Y\\-m\\-d') return readIsoDay;
  const offsetLetter = /^[OPp]$/.exec(pieces.at(-1) ?? '')?.[0];
  const steps: number[] = [];
  const given = new Set<number>();
  for (const piece of offsetLetter ? pieces.slice(0, -1) : pieces) {
    const step = piece.length === 2 ? ([LITERAL, piece.charCodeAt(1)] as const) : NUMBERS[piece];
    if (!step || given.has(step[0])) return undefined;
    if (step[0] !== LITERAL) given.add(step[0]);
    steps.push(...step);
  }
  const program = Int32Array.from(steps);
  const hasShortYear = pieces.includes('y');
  const perMillisecond = pieces.includes('u') ? 1000 : 1;
  return (text, zone) => {
    parts[0] = 1970;
    parts[1] = parts[2] = 1;
    parts[3] = parts[4] = parts[5] = parts[6] = 0;
    const end = readParts(text, program);
    if (end < 0 || (end < text.length && !offsetLetter)) return Number.NaN;
    const year = parts[0] + (hasShortYear ? (parts[0] < 70 ? 2000 : 1900) : 0);
    const shown = shownAt(year, parts[1], parts[2], parts[3], parts[4], parts[5]);
    const instant = offsetLetter
      ? shown - writtenOffset(text, end, offsetLetter)
      : instantTrulyShowing(shown, zone);
    return instant + parts[6] / perMillisecond;
  };
}
