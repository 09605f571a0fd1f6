import type { Dialect } from '../target.js';

export interface Token {
  /** A `word` is bare, and may be a keyword; a `name` is quoted. */
  readonly kind: 'word' | 'name' | 'text' | 'number' | 'mark';
  /** Without its quotes and escapes. */
  readonly value: string;
  /** As it was written, with the space before it. */
  readonly source: string;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', 0: '\0', Z: '\x1a' };

function patternFor(dialect: Dialect): RegExp {
  const text = dialect === 'mysql' ? /(?:_\w+)?'(?:[^'\\]|''|\\.)*'/ : /'(?:[^']|'')*'/;
  const name = dialect === 'sqlite' ? /"(?:[^"]|"")*"|\[[^\]]*\]/ : /"(?:[^"]|"")*"/;
  const parts = [
    String.raw`(?<comment>--[^\n]*|/\*.*?(?:\*/|$))`,
    `(?<text>${text.source})`,
    `(?<name>${name.source}|\`(?:[^\`]|\`\`)*\`)`,
    String.raw`(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`,
    String.raw`(?<word>[\p{L}_][\p{L}\d_$]*)`,
    String.raw`(?<mark>::|<>|[!<>=]=|\S)`,
  ];
  return new RegExp(`\\s*(?:${parts.join('|')})`, 'gsu');
}

function unquote(written: string, hasEscapes: boolean): string {
  const quoted = written.replace(/^_\w+/, '');
  const mark = quoted[0] as string;
  return quoted.slice(1, -1).replace(hasEscapes ? /''|\\./gs : /''|""|``/g, (pair) => {
    const last = pair[1] as string;
    if (pair[0] === '\\') return ESCAPES[last] ?? last;
    return last === mark ? mark : pair;
  });
}

/** Comments are dropped. */
export function tokenize(sql: string, dialect: Dialect): Token[] {
  return [...sql.matchAll(patternFor(dialect))].flatMap(({ 0: source, groups = {} }) => {
    const [kind, written] = Object.entries(groups).find(([, text]) => text) as [string, string];
    if (kind === 'comment') return [];
    const isQuoted = kind === 'text' || kind === 'name';
    const value = isQuoted ? unquote(written, kind === 'text' && dialect === 'mysql') : written;
    return { kind: kind as Token['kind'], value, source };
  });
}

/** Whether a token is this keyword or mark. */
export function is(token: Token | undefined, text: string): boolean {
  return (token?.kind === 'word' || token?.kind === 'mark') && token.value.toLowerCase() === text;
}

export const textOf = (tokens: readonly Token[]): string =>
  tokens
    .map(({ source }) => source)
    .join('')
    .trim();

/** The tokens between the parenthesis at `start` and its partner. */
export function groupAt(tokens: readonly Token[], start: number): Token[] {
  let depth = 0;
  const end = tokens.findIndex((token, at) => {
    if (at >= start) depth += Number(is(token, '(')) - Number(is(token, ')'));
    return at >= start && depth === 0;
  });
  return tokens.slice(start + 1, end);
}

/** Splits at a keyword or mark outside parentheses. The `and` of a `between` splits nothing. */
export function split(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  let isInRange = false;
  for (const token of tokens) {
    depth += Number(is(token, '(')) - Number(is(token, ')'));
    if (depth === 0 && is(token, separator) && !isInRange) parts.push([]);
    else parts.at(-1)?.push(token);
    if (is(token, 'between') || is(token, 'and')) isInRange = is(token, 'between');
  }
  return parts;
}
