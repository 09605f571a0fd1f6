import { readClass } from './character-class.js';
import { characterSource, rangesSource, withOtherCases } from './characters.js';
import { readEscape } from './escapes.js';
import type { PatternReader } from './reader.js';
import { namedSet, setSource } from './sets.js';

const END_OR_LAST_NEWLINE = '(?=\\n?$)';

function boundary(reader: PatternReader, token: string): string {
  if (!reader.has('u')) return token;
  const word = setSource(namedSet('w', false, reader.flags));
  const [afterWord, afterOther] = token === '\\b' ? '!=' : '=!';
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

/** Translates what matches a place rather than a character, if that comes next. */
export function readAnchor(reader: PatternReader): string | undefined {
  const token = reader.take(/[$^]|\\[AGzZbB]/y)?.[0];
  if (token === undefined) return undefined;
  if (/b/i.test(token)) return boundary(reader, token);
  if (token === '^' && reader.has('m')) return '(?:^|(?<=\\n)(?!$))';
  if (token === '$' && reader.has('m')) return '(?=\\n|$)';
  if (token === '\\Z' || (token === '$' && !reader.has('D'))) return END_OR_LAST_NEWLINE;
  return token === '$' || token === '\\z' ? '$' : '^';
}

export function literal(code: number, reader: PatternReader): string {
  const cases = reader.has('i') ? withOtherCases([[code, code]], reader.has('u')) : [];
  return cases.length > 1 ? `[${rangesSource(cases)}]` : characterSource(code);
}

/** Translates the next thing, which matches one character or a line break. */
export function readCharacter(reader: PatternReader): string {
  if (reader.take(/\./y)) return reader.has('s') ? '[^]' : '[^\\n]';
  if (reader.take(/\\N(?!\{\D)/y)) return '[^\\n]';
  if (reader.take(/\\R/y)) {
    return `(?:\\r\\n|(?!\\r\\n)${setSource(namedSet('v', false, reader.flags))})`;
  }
  if (reader.take(/\[/y)) return readClass(reader);
  const found = reader.take(/\\/y) ? readEscape(reader) : reader.next();
  return typeof found === 'number' ? literal(found, reader) : setSource(found);
}
