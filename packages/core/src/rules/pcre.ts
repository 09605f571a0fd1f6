import { mistake } from '../errors/runtime-exception.js';
import { closingDelimiter } from '../language/rule-string.js';

const POSIX: Readonly<Record<string, string>> = {
  alpha: 'A-Za-z',
  digit: '0-9',
  alnum: 'A-Za-z0-9',
  upper: 'A-Z',
  lower: 'a-z',
  space: ' \\t-\\r',
  blank: ' \\t',
  punct: '!-\\/:-@\\[-`\\{-~',
  xdigit: '0-9A-Fa-f',
  word: '\\w',
  print: ' -~',
  graph: '!-~',
  cntrl: '\\x00-\\x1f\\x7f',
  ascii: '\\x00-\\x7f',
};

const WORD = '\\p{L}\\p{N}_';
/** The contents of a character class for each shorthand; with `u`, PHP's are Unicode-wide. */
const ASCII_SETS: Readonly<Record<string, string>> = {
  s: ' \\t-\\r',
  h: ' \\t\\xa0',
  v: '\\n-\\r',
};
const UNICODE_SETS: Readonly<Record<string, string>> = {
  d: '\\p{Nd}',
  w: WORD,
  s: '\\p{White_Space}',
  h: '\\t\\p{Zs}',
  v: '\\n-\\r\\x85\\u2028\\u2029',
};

const START = '(?<![^])';
const END = '(?![^])';
const END_OR_LAST_NEWLINE = `(?=\\n?${END})`;
const ANCHORS: Readonly<Record<string, string>> = {
  A: START,
  z: END,
  Z: END_OR_LAST_NEWLINE,
  R: '(?:\\r\\n|[\\n-\\r])',
};

const TOKEN =
  /\\Q.*?(?:\\E|$)|\\[xpP]\{[^}]*\}|\\[pP][A-Z]|\\x[\da-fA-F]{1,2}|\\0[0-7]{0,2}|\\k<\w+>|\\.|\[:[a-z]+:\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{\d+(?:,\d*)?\}|\[\^?\]?|./suy;

function literal(text: string): string {
  return text.replace(/[^\w\u0080-\uffff]/g, (char) => hex(char.charCodeAt(0)));
}

function hex(code: number): string {
  return code < 256 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u{${code.toString(16)}}`;
}

function property(sign: string, text: string): string {
  const name = text.replace(/^\^/, '').replace('L&', 'LC');
  const isNegated = (sign === 'P') !== text.startsWith('^');
  const isScript = /^[A-Z][a-z]{2,}$/.test(name) && name !== 'Any';
  return `\\${isNegated ? 'P' : 'p'}{${isScript ? `Script=${name}` : name}}`;
}

function translateEscape(token: string, inClass: boolean, isUnicode: boolean): string {
  const letter = token[1] as string;
  const argument = token.slice(2).replace(/^\{|\}$/g, '');
  if (letter === 'Q') return literal(token.slice(2).replace(/\\E$/, ''));
  if (letter === 'x') return hex(Number.parseInt(argument, 16));
  if (letter === '0') return hex(Number.parseInt(`0${argument}`, 8));
  if (letter === 'p' || letter === 'P') return property(letter, argument);
  if (letter === 'e' || letter === 'a') return hex(letter === 'e' ? 27 : 7);
  if (!/[a-z\d]/i.test(letter)) return literal(token.slice(1));

  const set = (isUnicode ? UNICODE_SETS : ASCII_SETS)[letter.toLowerCase()];
  const isNegated = letter < 'a';
  if (set && !inClass) return `[${isNegated ? '^' : ''}${set}]`;
  if (set && !isNegated) return set;
  if (letter === 'b' && isUnicode && !inClass) {
    return `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
  }
  return (!inClass && ANCHORS[letter]) || token;
}

function translateInClass(token: string, previous: string, next: string): string {
  if (token.startsWith('[:'))
    return POSIX[token.slice(2, -2)] ?? mistake(`Unknown class ${token}.`);
  // JavaScript refuses a hyphen beside a shorthand, as in [\w-.].
  const isBesideSet = [previous, next].some((text) => /^\\[dwshvp]|^\[:/i.test(text));
  return token === '-' && isBesideSet ? '\\-' : token;
}

function translateOutside(token: string, flags: string): string {
  if (token === '.') return flags.includes('s') ? '[^]' : '[^\\n]';
  if (token === '^' && flags.includes('m')) return `(?:${START}|(?<=\\n)(?=[^]))`;
  if (token === '$' && flags.includes('m')) return '(?![^\\n])';
  if (token === '$' && !flags.includes('D')) return '(?=\\n?$)';
  if (token === '(?P<') return '(?<';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith('(?#') || (flags.includes('x') && /^\s$/.test(token))) return '';
  return /^[{}\]]$/.test(token) ? `\\${token}` : token;
}

function translate(body: string, flags: string): string {
  let [source, previous, inClass] = ['', '', false];
  for (let at = 0; at < body.length; ) {
    TOKEN.lastIndex = at;
    let token = TOKEN.exec(body)?.[0] as string;
    if (inClass && /^(?:\[(?!:)|\(|\{)/.test(token)) token = token[0] as string;
    at += token.length;
    if (token.length > 1 && token.startsWith('\\')) {
      source += translateEscape(token, inClass, flags.includes('u'));
    } else if (inClass) {
      inClass = token !== ']';
      source += translateInClass(token, previous, body.slice(at, at + 2));
    } else if (/^\[(?!:)/.test(token)) {
      inClass = true;
      source += token.replace(']', '\\]');
    } else if (token === '#' && flags.includes('x')) {
      at = body.includes('\n', at) ? body.indexOf('\n', at) : body.length;
    } else {
      source += translateOutside(token, flags);
    }
    previous = token;
  }
  return flags.includes('A') ? `^(?:${source})` : source;
}

/** Turns `/pattern/flags` as PHP writes it into a `RegExp`. */
export function compilePcre(text: string, dollarEndsText: boolean): RegExp {
  const closer = closingDelimiter(text[0] ?? '');
  const end = closer ? text.lastIndexOf(closer) : 0;
  if (end <= 0)
    mistake(`The pattern ${text} needs delimiters, as in /^\\d+$/, or a name in "regex".`);
  const [, inline = '', body = ''] = /^(?:\(\?([imsx]+)\))?(.*)$/s.exec(text.slice(1, end)) ?? [];
  const flags = `${text.slice(end + 1).trim()}${inline}${dollarEndsText ? 'D' : ''}`;
  const unknown = /[^imsxuADS]/.exec(flags);
  if (unknown) mistake(`The pattern ${text} has the unsupported flag "${unknown[0]}".`);
  try {
    // JavaScript cannot put a negated set inside a class; this is the usual reason to want one.
    const source = translate(
      flags.includes('u') ? body.replaceAll('[^\\W_]', '[\\pL\\pN]') : body,
      flags,
    );
    const pattern = new RegExp(source, flags.includes('i') ? 'iu' : 'u');
    // Unicode case folding would let the Kelvin sign pass for [a-z].
    const foldsAscii =
      pattern.ignoreCase && !flags.includes('u') && !/\\[pPu]\{|[^\t-~]/.test(source);
    return foldsAscii ? new RegExp(source, 'i') : pattern;
  } catch (error) {
    return mistake(`The pattern ${text} cannot be used: ${(error as Error).message}`);
  }
}
