import type { DriverSource } from './driver.js';

/** Stands for the rows to look in. */
export const SOURCE: unique symbol = Symbol('source');

/** SQL text and bound values. A plain string is SQL, so data enters only through `bind`. */
export type Sql = string | typeof SOURCE | { readonly bound: unknown } | readonly Sql[];

export const bind = (bound: unknown): Sql => ({ bound });

export function sql(texts: TemplateStringsArray, ...parts: readonly Sql[]): Sql {
  return texts.map((text, at) => [text, parts[at] ?? '']);
}

export function join(parts: readonly Sql[], separator: string): Sql {
  return parts.map((part, at) => (at === 0 ? part : [separator, part]));
}

export function anyOf(parts: readonly Sql[]): Sql {
  return parts.length > 0 ? sql`(${join(parts, ' or ')})` : '1 = 0';
}

export function render(
  statement: Sql,
  source: DriverSource,
  isNumbered: boolean,
): [sql: string, parameters: unknown[]] {
  const pieces = [statement as unknown].flat(Number.POSITIVE_INFINITY) as Sql[];
  // The source's own placeholders are numbered already, from one.
  const parameters = isNumbered && pieces.includes(SOURCE) ? [...source.parameters] : [];
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece === SOURCE) {
      if (!isNumbered) for (const value of source.parameters) parameters.push(value);
      return `(${source.sql})`;
    }
    parameters.push((piece as { bound: unknown }).bound);
    return isNumbered ? `$${parameters.length}` : '?';
  });
  return [texts.join(''), parameters];
}
