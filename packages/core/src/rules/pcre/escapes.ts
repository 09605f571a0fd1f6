import { type PatternReader, refuse } from './reader.js';
import { type CharacterSet, namedSet, propertySet } from './sets.js';

const CODES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

function numberedCharacter(reader: PatternReader): number | undefined {
  // `\u` is JavaScript's. PCRE refuses it, so it can mean nothing else.
  const pair = reader.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) {
    const halves = pair.slice(1).map((half) => Number.parseInt(half, 16));
    return String.fromCharCode(...halves).codePointAt(0);
  }
  const hex = reader.take(/x\{([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2})|u([\da-fA-F]{4})/y);
  if (hex) return Number.parseInt(hex[1] ?? hex[3] ?? `0${hex[2]}`, 16);
  const octal = reader.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (octal) return Number.parseInt(octal[1] ?? (octal[2] as string), 8);
  const control = reader.take(/c([ -~])/y)?.[1];
  return control === undefined ? undefined : control.toUpperCase().charCodeAt(0) ^ 64;
}

/** What follows a backslash and means the same inside a class and outside: a character or a set. */
export function readEscape(reader: PatternReader): number | CharacterSet {
  const shorthand = reader.take(/[dwshv]/iy)?.[0];
  if (shorthand) return namedSet(shorthand.toLowerCase(), shorthand < 'a', reader.flags);
  const [, sign, braced, letter] = reader.take(/(p)(?:\{([^}]*)\}|([a-z]))/iy) ?? [];
  if (sign) return propertySet(braced ?? (letter as string), sign === 'P');
  const numbered = numberedCharacter(reader);
  if (numbered !== undefined) return numbered;
  const name = reader.take(/[a-z\d]/iy)?.[0];
  if (name === undefined) return reader.next();
  return CODES[name] ?? refuse(`\\${name} is not supported`);
}

/** The characters between `\Q` and `\E`, if that is what comes next. A lone `\E` has none. */
export function readQuoted(reader: PatternReader): number[] | undefined {
  const quoted = reader.take(/\\Q(.*?)(?:\\E|$)|\\E/sy);
  return quoted ? Array.from(quoted[1] ?? '', (char) => char.codePointAt(0) as number) : undefined;
}
