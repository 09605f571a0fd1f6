import { refuse } from './reader.js';

/** `members` is the inside of a JavaScript character class. */
export interface CharacterSet {
  readonly members: string;
  readonly isNegated: boolean;
}

const WORD = '\\p{L}\\p{N}_';
const BLANK = '\\t\\p{Zs}\\u180e';
const SPACE = '\\p{White_Space}\\u180e';
const UNPRINTED = '\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Co}\\p{Cn}\\u061c\\u2066-\\u2069';

/** Each set without the flag `u`, and with it, where PHP makes it Unicode-wide. */
const SETS: Readonly<Record<string, readonly [string, string?]>> = {
  d: ['\\d', '\\p{Nd}'],
  w: ['\\w', WORD],
  s: [' \\t-\\r', SPACE],
  h: [' \\t\\xa0', BLANK],
  v: ['\\n-\\r\\x85', '\\n-\\r\\x85\\u2028\\u2029'],
  alpha: ['A-Za-z', '\\p{L}'],
  digit: ['0-9', '\\p{Nd}'],
  alnum: ['A-Za-z0-9', '\\p{L}\\p{N}'],
  upper: ['A-Z', '\\p{Lu}'],
  lower: ['a-z', '\\p{Ll}'],
  space: [' \\t-\\r', SPACE],
  blank: [' \\t', BLANK],
  punct: ['!-\\/:-@\\[-`\\{-~', '\\p{P}$+<=>^`|~'],
  word: ['\\w', WORD],
  print: [' -~', `^${UNPRINTED}`],
  graph: ['!-~', `^${UNPRINTED}\\p{Zs}\\u180e`],
  cntrl: ['\\x00-\\x1f\\x7f', '\\p{Cc}'],
  xdigit: ['0-9A-Fa-f'],
  ascii: ['\\x00-\\x7f'],
};

/** By the letter of a shorthand, or the name of a POSIX class. */
export function namedSet(name: string, isNegated: boolean, flags: string): CharacterSet {
  const isUnicode = flags.includes('u');
  const isFolded = flags.includes('i') && !isUnicode && /^(?:upper|lower)$/.test(name);
  if (!Object.hasOwn(SETS, name)) refuse(`there is no class [:${name}:]`);
  const [ascii = '', unicode = ascii] = SETS[isFolded ? 'alpha' : name] ?? [];
  const members = isUnicode ? unicode : ascii;
  return { members: members.replace(/^\^/, ''), isNegated: isNegated !== members.startsWith('^') };
}

const OWN_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['any', '\\p{Any}'],
  ['l&', '\\p{LC}'],
  ['lc', '\\p{LC}'],
  ['xan', '\\p{L}\\p{N}'],
  ['xsp', SPACE],
  ['xps', SPACE],
  ['xwd', WORD],
  // No character has these two as its script's extension alone.
  ['common', '\\p{sc=Common}'],
  ['inherited', '\\p{sc=Inherited}'],
]);

function isKnown(members: string): boolean {
  try {
    return Boolean(new RegExp(members, 'u'));
  } catch {
    return false;
  }
}

/** PCRE reads a name in any case, and a script's takes in the characters that it shares. */
export function propertySet(written: string, isNegated: boolean): CharacterSet {
  const name = written.replace(/^\^/, '').replace(':', '=');
  const titled = name.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  const members =
    OWN_PROPERTIES.get(name.toLowerCase()) ??
    [`scx=${titled}`, titled, name].map((one) => `\\p{${one}}`).find(isKnown) ??
    refuse(`the property "${written}" is not known`);
  return { members, isNegated: isNegated !== written.startsWith('^') };
}

export function setSource({ members, isNegated }: CharacterSet): string {
  const [, letter, name = ''] = /^\\([dw]|p(?=\{))(\{[^}]*\})?$/.exec(members) ?? [];
  if (letter) return `\\${isNegated ? letter.toUpperCase() : letter}${name}`;
  return `[${isNegated ? '^' : ''}${members}]`;
}
