export type Range = readonly [first: number, last: number];

/** A character as it is written in a JavaScript pattern. */
export function characterSource(code: number, isInClass = false): string {
  const char = String.fromCodePoint(code);
  if ((isInClass ? /[-\\\][^]/ : /[\\^$.*+?()[\]{}|]/).test(char)) return `\\${char}`;
  if (/[ -~\p{L}\p{N}]/u.test(char)) return char;
  const digits = code.toString(16);
  return code < 256 ? `\\x${digits.padStart(2, '0')}` : `\\u{${digits}}`;
}

export function rangesSource(ranges: readonly Range[]): string {
  const source = ([first, last]: Range): string =>
    `${characterSource(first, true)}${first === last ? '' : `-${characterSource(last, true)}`}`;
  return ranges.map(source).join('');
}

const ASCII_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** The long s and the Kelvin sign, which alone have an ASCII letter as their other case. */
const LIKE_ASCII = '\u017f\u212a';
let otherLetters: string | undefined;

function casedBeyondAscii(): string {
  otherLetters ??= Array.from({ length: 0x1f000 - 128 }, (_, at) => String.fromCodePoint(at + 128))
    .join('')
    .replace(/\P{Changes_When_Casemapped}/gu, '');
  return otherLetters;
}

function othersAmong(letters: string, ranges: readonly Range[]): number[] {
  const members = rangesSource(ranges);
  const others = letters.replace(new RegExp(`[${members}]`, 'gu'), '');
  return (others.match(new RegExp(`[${members}]`, 'giu')) ?? []).map(
    (letter) => letter.codePointAt(0) as number,
  );
}

/**
 * Adds the other cases of the characters. JavaScript's own flag would also widen `\p{Lu}` and `\w`,
 * and cannot be turned on for a part of a pattern.
 */
export function withOtherCases(ranges: readonly Range[], isUnicode: boolean): Range[] {
  const ascii = ranges.flatMap(([first, last]): Range[] =>
    first < 128 ? [[first, Math.min(last, 127)]] : [],
  );
  const beyond = ranges.flatMap(([first, last]): Range[] =>
    last > 127 ? [[Math.max(first, 128), last]] : [],
  );
  const codes = othersAmong(
    ASCII_LETTERS + (isUnicode ? LIKE_ASCII : ''),
    isUnicode ? ranges : ascii,
  );
  if (beyond.length > 0) codes.push(...othersAmong(casedBeyondAscii(), beyond));
  const added: [number, number][] = [];
  for (const code of codes) {
    const previous = added.at(-1);
    if (previous?.[1] === code - 1) previous[1] = code;
    else added.push([code, code]);
  }
  return [...ranges, ...added];
}
