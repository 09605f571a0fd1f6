import type { Check } from '../language/check.js';
import type { Path } from '../values/path.js';
import { upperFirst } from '../values/text.js';
import { PRINTF_SPEC, printf } from './printf.js';

/** Text, or a way to get it for one failure. */
export type Piece = string | ((run: Check, path: Path, value: unknown) => string);

export interface Placeholders {
  /** `:name` and `%{name}`. */
  readonly named: ReadonlyMap<string, Piece>;
  /** `{:path}`. */
  submitted(path: string): Piece;
  /** `{@path}`. A display name cannot hold another, so there it is absent. */
  label?(path: string): Piece;
}

const BRACED = '\\{[:@][^{}\\s]{1,200}\\}|%\\{\\w+\\}';
const NAMED = ':[A-Za-z][\\w-]*';
const PLAIN = new RegExp(`(${BRACED}|${NAMED})`, 'u');
const WITH_PRINTF = new RegExp(`(${BRACED}|${NAMED}|${PRINTF_SPEC})`, 'u');

export function placeholdersIn(text: string): string[] {
  return /[:%@]/.test(text) ? text.split(WITH_PRINTF).filter((_, at) => at % 2 === 1) : [];
}

export function fill(piece: Piece, run: Check, path: Path, value: unknown): string {
  return typeof piece === 'string' ? piece : piece(run, path, value);
}

function mapPiece(piece: Piece, change: (text: string) => string): Piece {
  return typeof piece === 'string' ? change(piece) : (...failure) => change(piece(...failure));
}

/** `:min-:max` and `:minta` hold `:min`; `:Attribute` and `:ATTRIBUTE` change the case. */
function namedPiece(token: string, { named }: Placeholders, wholeWords: boolean): Piece {
  const written = token.slice(1);
  const [name] = [...named.keys()]
    .filter((key) => written.toLowerCase().startsWith(key.toLowerCase()))
    .filter((key) => !wholeWords || !/[a-z]/.test(written[key.length] ?? ''))
    .sort((a, b) => b.length - a.length);
  if (name === undefined) return token;
  const [used, rest] = [written.slice(0, name.length), written.slice(name.length)];
  return mapPiece(named.get(name) as Piece, (text) => {
    if (used === name) return text + rest;
    return (used === name.toUpperCase() ? text.toUpperCase() : upperFirst(text)) + rest;
  });
}

export function joinPieces(pieces: readonly Piece[]): Piece {
  if (pieces.every((piece) => typeof piece === 'string')) return pieces.join('');
  return (run, path, value) => {
    let text = '';
    for (const piece of pieces) text += fill(piece, run, path, value);
    return text;
  };
}

export interface TemplateOptions {
  /** The values of printf specifications, and those of them that none has taken yet. */
  readonly args?: readonly unknown[] | undefined;
  readonly unused?: unknown[] | undefined;
  /** Picks the tokens that stay as they are. */
  isText?(token: string): boolean;
  /** Leaves `:others` alone, rather than reading it as `:other` with a suffix. */
  readonly wholeWords?: boolean;
}

/** The template is cut up before anything is filled in, so what is filled in is never expanded. */
export function compileTemplate(
  template: string,
  placeholders: Placeholders,
  { args, unused = [...(args ?? [])], isText, wholeWords = false }: TemplateOptions = {},
): Piece {
  const pieces = template.split(args ? WITH_PRINTF : PLAIN).map((token, at): Piece => {
    if (at % 2 === 0 || isText?.(token)) return token;
    if (token.startsWith('{@')) return placeholders.label?.(token.slice(2, -1)) ?? token;
    if (token.startsWith('{')) return placeholders.submitted(token.slice(2, -1));
    if (token.startsWith('%{')) return placeholders.named.get(token.slice(2, -1)) ?? token;
    if (token.startsWith(':')) return namedPiece(token, placeholders, wholeWords);
    return printf(token, args ?? [], () => unused.shift());
  });
  return joinPieces(pieces);
}
