import { groupAt, is, split, type Token } from './tokens.js';

/** An expression with no `and`, reduced to what tells its meaning. */
export interface Phrase {
  /** Its words, with `c` for a column and `v` for a value: `c in v v`. */
  readonly shape: string;
  readonly columns: readonly string[];
  readonly values: readonly string[];
}

/** The column that a name in an expression stands for. */
export type ColumnFinder = (name: string) => string | undefined;

export function finderOf(names: readonly string[]): ColumnFinder {
  return (name) =>
    names.find((one) => one === name) ??
    names.find((one) => one.toLowerCase() === name.toLowerCase());
}

const TYPE_WORDS = ['varying', 'precision', 'with', 'without', 'time', 'zone'];

function unwrap(tokens: readonly Token[]): readonly Token[] {
  const inner = is(tokens[0], '(') ? groupAt(tokens, 0) : tokens;
  return inner.length === tokens.length - 2 ? unwrap(inner) : tokens;
}

/** PostgreSQL prints casts that nobody wrote. One that may change a value stays in the shape. */
function withoutCasts(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const isWidening = /^(?:text|bpchar|citext|numeric|double)$/.test(tokens[at + 1]?.value ?? '');
    const isOfValue = kept.at(-1)?.kind === 'text' || /^\d+$/.test(kept.at(-2)?.value ?? '');
    if (is(tokens[at], '::') && (isWidening || isOfValue)) {
      at++;
      while (TYPE_WORDS.some((word) => is(tokens[at + 1], word))) at++;
      if (is(tokens[at + 1], '(')) return [...tokens];
    } else kept.push(tokens[at] as Token);
  }
  return kept;
}

/** Whether a `-` after this token is a sign, not a subtraction. */
const startsOperand = (token: Token | undefined): boolean =>
  !token || is(token, 'between') || is(token, 'and') || (token.kind === 'mark' && !is(token, ')'));

export function phraseOf(expression: readonly Token[], findColumn: ColumnFinder): Phrase {
  const tokens = withoutCasts(expression);
  const columns: string[] = [];
  const values: string[] = [];
  const isSign = (at: number): boolean =>
    is(tokens[at], '-') && tokens[at + 1]?.kind === 'number' && startsOperand(tokens[at - 1]);
  const words = tokens.flatMap(({ kind, value }, at) => {
    if (isSign(at) || (kind === 'mark' && '()[],'.includes(value))) return [];
    if (kind === 'text' || kind === 'number') {
      values.push(isSign(at - 1) ? `-${value}` : value);
      return 'v';
    }
    const column = kind === 'mark' || is(tokens[at + 1], '(') ? undefined : findColumn(value);
    if (column !== undefined) columns.push(column);
    if (column !== undefined) return 'c';
    return kind === 'name' || /^[cv]$/i.test(value) ? '?' : value.toLowerCase();
  });
  return { shape: words.join(' ').replace('!=', '<>').replace('==', '='), columns, values };
}

/** The parts of a condition that must all hold. `c is null or x` gives those of `x`, about `c`. */
export function phrasesOf(condition: readonly Token[], findColumn: ColumnFinder): Phrase[] {
  const tokens = unwrap(condition);
  // In these, an `and` need not join parts that must all hold.
  if (tokens.some((one) => is(one, 'case') || is(one, 'xor')))
    return [phraseOf(tokens, findColumn)];
  const choices = split(tokens, 'or');
  if (choices.length === 1) {
    const parts = split(tokens, 'and');
    return parts.length === 1
      ? [phraseOf(tokens, findColumn)]
      : parts.flatMap((part) => phrasesOf(part, findColumn));
  }
  const whole = phraseOf(tokens, findColumn);
  const rest = choices.filter((choice) => phraseOf(choice, findColumn).shape !== 'c is null');
  const [only] = rest;
  const isOfOneColumn = new Set(whole.columns).size === 1 && !whole.shape.includes('not null');
  return only && rest.length === 1 && isOfOneColumn ? phrasesOf(only, findColumn) : [whole];
}
