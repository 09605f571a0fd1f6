import type { Query } from '../session.js';
import { finderOf } from '../sql/phrases.js';
import { tokenize } from '../sql/tokens.js';
import type { Target } from '../target.js';
import { CHECKS, COLUMNS, FOREIGN_KEYS, INDEXES, OTHER_GUARDS, TABLE } from './postgres-queries.js';
import {
  type Column,
  foreignKeysOf,
  indexPart,
  type KeyRow,
  primaryKeyOf,
  type Table,
} from './table.js';

interface ColumnRow {
  name: string;
  type: string;
  fallback: string | null;
  isRequired: boolean;
  isIdentity: boolean;
  isComputed: boolean;
  labels: string[] | null;
  checks: string[];
}

interface IndexRow {
  name: string;
  isPrimary: boolean;
  condition: string | null;
  parts: string[];
  nullsAreEqual: boolean;
  comparesOtherwise: boolean;
}

function toColumn({ name, type, fallback, labels, ...row }: ColumnRow): Column {
  const isSerial = row.isIdentity || fallback?.startsWith('nextval(');
  return {
    name,
    type: type.toLowerCase(),
    isNullable: !row.isRequired,
    fallback: fallback ?? undefined,
    origin: row.isComputed ? 'computed' : isSerial ? 'serial' : 'given',
    choices: labels ?? undefined,
    isLoose: type === 'citext',
  };
}

const quote = (parts: readonly string[]): string =>
  parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.');

export async function readPostgresTable(
  query: Query,
  name: string,
  { searchPath = [] }: Target,
): Promise<Table | undefined> {
  const hasPath = searchPath.length > 0;
  const candidates =
    hasPath && !name.includes('.') ? searchPath.map((schema) => [schema, name]) : [name.split('.')];
  const [found] = await query<{ oid: number; name: string }>(TABLE, [
    candidates.map(quote),
    hasPath,
  ]);
  if (!found) return undefined;
  const { oid } = found;
  const read = (sql: string) => tokenize(sql, 'postgres');
  const rows = await query<ColumnRow>(COLUMNS, [oid]);
  const findColumn = finderOf(rows.map((row) => row.name));
  const uniqueIndexes = (await query<IndexRow>(INDEXES, [oid])).map(({ condition, ...index }) => ({
    ...index,
    parts: index.parts.map((part) => indexPart(read(part), findColumn)),
    where: condition === null ? undefined : read(condition),
  }));
  return {
    name: found.name,
    columns: rows.map(toColumn),
    primaryKey: primaryKeyOf(uniqueIndexes),
    uniqueIndexes,
    foreignKeys: foreignKeysOf(await query<KeyRow>(FOREIGN_KEYS, [oid, hasPath])),
    checks: [
      ...rows.flatMap((row) =>
        row.checks.map((sql) => ({ condition: read(sql), column: row.name })),
      ),
      ...(await query<{ sql: string }>(CHECKS, [oid])).map(({ sql }) => ({ condition: read(sql) })),
    ],
    otherGuards: (await query<{ text: string }>(OTHER_GUARDS, [oid])).map(({ text }) => text),
  };
}
