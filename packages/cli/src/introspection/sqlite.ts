import type { Query } from '../session.js';
import {
  type Column,
  type IndexRow,
  type KeyRow,
  plainIndexes,
  quotedTexts,
  singleColumnKeys,
  type Table,
} from './table.js';

const INDEXES = `
  select l.name, i.name as field from pragma_index_list(?) l, pragma_index_info(l.name) i
  where l."unique" and not l.partial and l.origin <> 'pk' order by l.seq desc, i.seqno`;

const FOREIGN_KEYS = `
  select k.id as name, k."from" as "column", k."table",
    coalesce(k."to", (select name from pragma_table_info(k."table") where pk = 1)) as "references"
  from pragma_foreign_key_list(?) k`;

interface ColumnRow {
  name: string;
  type: string;
  notnull: number;
  dflt_value: string | null;
  pk: number;
  hidden: number;
}

const ENUM_CHECK =
  /check\s*\(\s*(?:"((?:[^"]|"")+)"|`([^`]+)`|\[([^\]]+)\]|(\w+))\s+in\s*\(((?:\s*'(?:[^']|'')*'\s*,?)+)\)\s*\)/gi;

/** SQLite has no enums; `check (column in ('a', 'b'))` stands in for them. */
function choicesByColumn(createSql: string): Map<string, string[]> {
  return new Map(
    [...createSql.matchAll(ENUM_CHECK)].map(([, quoted, ticked, bracketed, bare, list = '']) => [
      (quoted?.replaceAll('""', '"') ?? ticked ?? bracketed ?? bare ?? '').toLowerCase(),
      quotedTexts(list),
    ]),
  );
}

export async function readSqliteTable(query: Query, name: string): Promise<Table> {
  const rows = await query<ColumnRow>('select * from pragma_table_xinfo(?)', [name]);
  const [created] = await query<{ sql: string }>(
    'select sql from sqlite_master where name = ? collate nocase',
    [name],
  );
  const choices = choicesByColumn(created?.sql ?? '');
  const primaryKey = rows
    .filter(({ pk }) => pk > 0)
    .sort((a, b) => a.pk - b.pk)
    .map((row) => row.name);
  const columns = rows.map((row): Column => {
    const type = row.type.toLowerCase();
    const isRowId = row.pk > 0 && primaryKey.length === 1 && type === 'integer';
    return {
      name: row.name,
      type,
      isNullable: !row.notnull && row.pk === 0,
      fallback: row.dflt_value ?? undefined,
      origin: row.hidden ? 'computed' : isRowId ? 'serial' : 'given',
      choices: choices.get(row.name.toLowerCase()),
    };
  });
  return {
    name,
    columns,
    primaryKey,
    uniqueIndexes: plainIndexes(await query<IndexRow>(INDEXES, [name])),
    foreignKeys: singleColumnKeys(await query<KeyRow>(FOREIGN_KEYS, [name])),
  };
}
