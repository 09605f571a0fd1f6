import type { Query } from '../session.js';
import { finderOf } from '../sql/phrases.js';
import { groupAt, is, split, type Token, tokenize } from '../sql/tokens.js';
import {
  type Column,
  checksIn,
  foreignKeysOf,
  grouped,
  indexPart,
  type KeyRow,
  type Table,
  type UniqueIndex,
} from './table.js';

const INDEXES = `
  select l.name, l.origin, i.name as field, lower(i.coll) as collation,
    (select sql from sqlite_master where type = 'index' and name = l.name) as sql
  from pragma_index_list(?) l, pragma_index_xinfo(l.name) i
  where l."unique" and i.key order by l.seq desc, i.seqno`;

const FOREIGN_KEYS = `
  select k.id as name, k."from" as "column", k."table",
    coalesce(k."to", (select name from pragma_table_info(k."table") where pk = k.seq + 1)) as "references"
  from pragma_foreign_key_list(?) k where "references" is not null order by k.id, k.seq`;

const DEFINITIONS = 'select type, name, sql from sqlite_master where tbl_name = ? collate nocase';

interface ColumnRow {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  pk: number;
  hidden: number;
}

interface IndexRow {
  name: string;
  origin: string;
  field: string | null;
  collation: string;
  sql: string | null;
}

/** The items of a statement's first list: a table's columns, or an index's. */
function listIn(statement: readonly Token[]): Token[][] {
  const start = statement.findIndex((token) => is(token, '('));
  return start < 0 ? [] : split(groupAt(statement, start), ',');
}

/** SQLite reports a column's collation nowhere but in the table's definition. */
function collationOf(column: string, definition: readonly Token[]): string {
  const declared = listIn(definition).find(([name]) => name?.value === column) ?? [];
  return split(declared, 'collate')[1]?.[0]?.value.toLowerCase() ?? 'binary';
}

function toIndex(
  rows: [IndexRow, ...IndexRow[]],
  definition: readonly Token[],
  names: readonly string[],
): UniqueIndex {
  const [{ name, origin, sql }] = rows;
  const statement = tokenize(sql ?? '', 'sqlite');
  const hasOwnCollation = ({ field, collation }: IndexRow): boolean =>
    field !== null && collation !== collationOf(field, definition);
  return {
    name,
    isPrimary: origin === 'pk',
    parts: rows.map((row, at) =>
      row.field === null
        ? indexPart(listIn(statement)[at] ?? [], finderOf(names))
        : { column: row.field, ignoresCase: hasOwnCollation(row) && row.collation === 'nocase' },
    ),
    where: split(statement, 'where')[1],
    comparesOtherwise: rows.some((row) => hasOwnCollation(row) && row.collation !== 'nocase'),
  };
}

export async function readSqliteTable(query: Query, name: string): Promise<Table | undefined> {
  const rows = await query<ColumnRow>('select * from pragma_table_xinfo(?)', [name]);
  if (rows.length === 0) return undefined;
  const objects = await query<{ type: string; name: string; sql: string }>(DEFINITIONS, [name]);
  const definition = tokenize(objects.find(({ type }) => type === 'table')?.sql ?? '', 'sqlite');
  const names = rows.map((row) => row.name);
  const primaryKey = rows
    .filter(({ pk }) => pk > 0)
    .sort((a, b) => a.pk - b.pk)
    .map((row) => row.name);
  const uniqueIndexes = grouped(await query<IndexRow>(INDEXES, [name])).map((index) =>
    toIndex(index, definition, names),
  );
  // Only the row id is a key with no index, and only it is numbered.
  const rowId = uniqueIndexes.some(({ isPrimary }) => isPrimary) ? undefined : primaryKey[0];
  const columns = rows.map(
    (row): Column => ({
      name: row.name,
      type: row.type.toLowerCase(),
      isNullable: !row.notnull && row.pk === 0,
      fallback: row.dflt_value ?? undefined,
      origin: row.hidden ? 'computed' : row.name === rowId ? 'serial' : 'given',
      isLoose: collationOf(row.name, definition) !== 'binary',
    }),
  );
  return {
    name,
    columns,
    primaryKey,
    uniqueIndexes,
    foreignKeys: foreignKeysOf(await query<KeyRow>(FOREIGN_KEYS, [name])),
    checks: checksIn(definition),
    otherGuards: objects
      .filter(({ type }) => type === 'trigger')
      .map((trigger) => `the trigger ${trigger.name}`),
  };
}
