import { type SourceToken, tokensOf } from './source-tokens.js';

export interface Fallback {
  /** Set if the default is a literal. */
  readonly type: 'string' | 'number' | 'bigint' | 'boolean' | 'null' | undefined;
  /** It is written as something that `required` refuses. */
  readonly isEmpty: boolean;
}

export interface SignatureParameter {
  /** Absent for a destructured or rest parameter. */
  readonly name?: string | undefined;
  readonly isRest?: boolean;
  /** Set if it has a default. */
  readonly fallback?: Fallback;
}

function literalType([first = '', ...rest]: readonly string[]): Fallback['type'] {
  if (first === '-') return literalType(rest);
  // Minifiers write `true` as `!0`, and may put a string in backticks.
  if (first === '!' && /^[01]$/.test(rest.join(' '))) return 'boolean';
  if (rest.length > 0) return undefined;
  if (/^["'`]/.test(first)) return 'string';
  if (/^\.?\d/.test(first)) return first.endsWith('n') ? 'bigint' : 'number';
  if (first === 'true' || first === 'false') return 'boolean';
  return first === 'null' ? first : undefined;
}

const EMPTY = /^(?:null|undefined|void 0|\[ \]|\{ \}|(["'`])\s*\1)$/;

/** esbuild writes a letter outside ASCII as an escape. */
const unescaped = (name: string): string =>
  name.replace(/\\u(?:\{(\w+)\}|(\w{4}))/g, (_, long, short) =>
    String.fromCodePoint(Number.parseInt(long ?? short, 16)),
  );

function describe(tokens: readonly SourceToken[]): SignatureParameter {
  const first = tokens[0]?.text ?? '';
  const isRest = first === '...';
  const name = isRest || first === '{' || first === '[' ? undefined : unescaped(first);
  const equals = tokens.findIndex(({ text, depth }) => text === '=' && depth === 1);
  if (equals < 0) return { name, isRest };
  const value = tokens.slice(equals + 1).map(({ text }) => text);
  const fallback = { type: literalType(value), isEmpty: EMPTY.test(value.join(' ')) };
  return { name, isRest, fallback };
}

/** The parameters of a method, from its source text. Native and bound functions show none. */
export function parseSignature(method: object): SignatureParameter[] {
  const source = Function.prototype.toString.call(method);
  if (/\{\s*\[native code\]\s*\}$/.test(source)) return [{ isRest: true }];
  let parameters: SourceToken[][] | undefined;
  let previous: SourceToken[] = [];
  for (const token of tokensOf(source)) {
    const { text, depth } = token;
    if (!parameters) {
      if (depth === 0 && text === '=>') return [describe(previous)];
      if (depth === 0 && text === '(') parameters = [[]];
      previous = [token];
    } else if (depth === 0) break;
    else if (depth === 1 && text === ',') parameters.push([]);
    else parameters.at(-1)?.push(token);
  }
  return (parameters ?? []).filter((tokens) => tokens.length > 0).map(describe);
}
