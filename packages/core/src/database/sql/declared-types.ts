import { isDate } from '../../values/date.js';
import type { DatabaseLookup } from '../database.js';
import type { Condition } from '../probe.js';
import type { DialectSyntax, Session } from './dialect.js';

/** A date, a time, a fraction, or padded text: what some column would not store as it is. */
function mayChange({ isStored, value, alias }: Condition): boolean {
  if (!isStored || value === null) return false;
  if (isDate(value) || alias !== undefined) return true;
  const text = String(value);
  return text.endsWith(' ') || (/^[\d\s\p{P}+TZe]+$/iu.test(text) && !/^-?\d+$/.test(text));
}

const SELECTION = /^select ["`](.+)["`] as ["`]c["`] from (.+?)(?: as .+)?$/;

/** The declared type of each column in which an insert could change a value of this lookup. */
export async function declaredTypes(
  { table, probes }: DatabaseLookup,
  { driver, ask }: Session,
  { declaredType }: DialectSyntax,
): Promise<(string | undefined)[]> {
  const types: (string | undefined)[] = [];
  if (!declaredType) return types;
  for (const [at, { column }] of (probes[0] ?? []).entries()) {
    const conditions = new Set(probes.map((probe) => probe[at] as Condition));
    if (column.includes('.') || ![...conditions].some(mayChange)) continue;
    // A builder may map names and add a schema, so they are taken from the SQL that it writes.
    const { sql } = await driver.select(table, { c: column }, []);
    const [, name, quotedTable] = SELECTION.exec(sql) ?? [];
    if (name && quotedTable) types[at] = (await declaredType(ask, quotedTable, name))?.toString();
  }
  return types;
}
