/** The characters that PHP's `trim` removes. */
function isSpace(code: number): boolean {
  return code === 32 || code === 9 || code === 10 || code === 13 || code === 0 || code === 11;
}

function isAllSpace(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (!isSpace(text.charCodeAt(at))) return false;
  return true;
}

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && isBlankText(value);
}

export function isBlankText(text: string): boolean {
  return text.length === 0 || (text.charCodeAt(0) <= 32 && isAllSpace(text));
}

export function codePointLength(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length - 1; at++) {
    if ((text.codePointAt(at) as number) > 0xffff) length--;
  }
  return length;
}

/**
 * Searching for a stranger needs no backtracking stack, however long the text. The pattern is made
 * at first use, as Unicode classes are slow to load.
 */
export function madeOf(characters: string): (text: string) => boolean {
  let stranger: RegExp | undefined;
  return (text) => {
    stranger ??= new RegExp(`[^${characters}]`, 'u');
    return !stranger.test(text);
  };
}

type NewerString = string & { isWellFormed(): boolean };

export const isWellFormed: (text: string) => boolean =
  'isWellFormed' in String.prototype
    ? (text) => (text as NewerString).isWellFormed()
    : (text) => !/\p{Surrogate}/u.test(text);

/** A value as the rules for text see it: numbers as PHP prints them, and nothing else. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'number' || !Number.isFinite(value)) return undefined;
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-4 && size < 2 ** 63)) return String(value);
  return value
    .toExponential()
    .replace(/^(-?\d)e/, '$1.0e')
    .replace('e', 'E');
}

export function upperFirst(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}

/** Nothing but white space, Unicode's included. */
export function isWhiteSpace(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 32 && first < 133) && !/[^\s\x85]/.test(text);
}

/** No NUL and no half of a surrogate pair: databases refuse the one, and encoders change the other. */
export function isClean(text: string): boolean {
  return !text.includes('\0') && isWellFormed(text);
}
