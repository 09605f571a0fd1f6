import { phraseOf } from '../sql/phrases.js';
import { tokenize } from '../sql/tokens.js';
import type { Dialect } from '../target.js';
import type { Field } from './field.js';

export type Constant = string | number | boolean;

/** A column's default, unless the database works it out for each row. */
export function constantDefault({ column, type }: Field, dialect: Dialect): Constant | undefined {
  const { shape, values } = phraseOf(tokenize(column.fallback ?? '', dialect), () => undefined);
  if (shape === 'true' || shape === 'false') return shape === 'true';
  const [text] = values;
  if (shape !== 'v' || text === undefined) return undefined;
  // MySQL prints an emoji as `?`.
  if (dialect === 'mysql' && text.includes('?')) return undefined;
  if (type.kind === 'boolean') return /^[01]$/.test(text) ? text === '1' : undefined;
  if (type.kind === 'integer' && Number.isSafeInteger(Number(text))) return Number(text);
  return type.kind === 'list' || type.kind === 'json' ? undefined : text;
}
