import type { Query } from '../session.js';
import { tokenize } from '../sql/tokens.js';
import {
  type Column,
  checksIn,
  foreignKeysOf,
  grouped,
  type KeyRow,
  primaryKeyOf,
  type Table,
} from './table.js';

const OF_TABLE = 'table_schema = coalesce(?, database()) and table_name = ?';

const COLUMNS = `
  select column_name as name, cast(column_type as char) as type, is_nullable as nullable,
    cast(column_default as char) as fallback, extra as extra, character_set_name as charset,
    version() like '%mariadb%' as isMariadb
  from information_schema.columns where ${OF_TABLE} order by ordinal_position`;

const INDEXES = `
  select index_name as name, column_name as field, sub_part as prefix
  from information_schema.statistics
  where ${OF_TABLE} and non_unique = 0 order by index_name, seq_in_index`;

const FOREIGN_KEYS = `
  select constraint_name as name, column_name as \`column\`, referenced_column_name as \`references\`,
    if(referenced_table_schema = database(), referenced_table_name,
      concat(referenced_table_schema, '.', referenced_table_name)) as \`table\`
  from information_schema.key_column_usage where ${OF_TABLE} and referenced_table_name is not null
  order by constraint_name, ordinal_position`;

const TRIGGERS = `
  select trigger_name as name from information_schema.triggers
  where event_object_schema = coalesce(?, database()) and event_object_table = ?`;

interface ColumnRow {
  name: string;
  type: string;
  nullable: string;
  fallback: string | null;
  extra: string;
  charset: string | null;
  isMariadb: number;
}

type IndexRow = { name: string; field: string | null; prefix: number | null };

const quote = (name: string): string => `\`${name.replaceAll('`', '``')}\``;

/** The catalog prints an emoji as `?`. MariaDB gives the real values to a variable of the type. */
async function choicesOf(
  query: Query,
  table: string,
  row: ColumnRow,
): Promise<string[] | undefined> {
  const labels = tokenize(row.type, 'mysql')
    .filter(({ kind }) => kind === 'text')
    .map(({ value }) => value);
  if (!labels.some((label) => label.includes('?'))) return labels;
  if (!row.isMariadb) return undefined;
  const names = labels.map((_, at) => `v${at}`);
  const variables = names.map(
    (name, at) => `declare ${name} type of ${table}.${quote(row.name)} default ${at + 1};`,
  );
  const block = `begin not atomic ${variables.join(' ')} select ${names}; end`;
  const [rows] = await query<Record<string, string>[]>(block, []);
  return Object.values(rows?.[0] ?? {});
}

/** MariaDB quotes a text default, and MySQL does not. */
function fallbackOf({ fallback, extra, isMariadb }: ColumnRow): string | undefined {
  if (fallback === null || isMariadb || /default_generated/i.test(extra))
    return fallback ?? undefined;
  return `'${fallback.replace(/['\\]/g, '$&$&')}'`;
}

async function toColumn(query: Query, table: string, row: ColumnRow): Promise<Column> {
  const isComputed = /(?:virtual|stored) generated/i.test(row.extra);
  return {
    name: row.name,
    type: row.type.toLowerCase(),
    isNullable: row.nullable === 'YES',
    fallback: fallbackOf(row),
    origin: isComputed ? 'computed' : row.extra.includes('auto_increment') ? 'serial' : 'given',
    choices: row.type.startsWith('enum(') ? await choicesOf(query, table, row) : undefined,
    isLoose: true,
    charset: row.charset ?? undefined,
    isMariadb: Boolean(row.isMariadb),
  };
}

export async function readMysqlTable(query: Query, name: string): Promise<Table | undefined> {
  const parts = name.split('.');
  const place = parts.length === 2 ? parts : [null, name];
  const quoted = place.flatMap((part) => (part === null ? [] : quote(part))).join('.');
  const columns: Column[] = [];
  for (const row of await query<ColumnRow>(COLUMNS, place)) {
    columns.push(await toColumn(query, quoted, row));
  }
  if (columns.length === 0) return undefined;
  const [created = {}] = await query<Record<string, string>>(`show create table ${quoted}`, []);
  const uniqueIndexes = grouped(await query<IndexRow>(INDEXES, place)).map((rows) => ({
    name: rows[0].name,
    isPrimary: rows[0].name === 'PRIMARY',
    parts: rows.map(({ field }) => (field === null ? undefined : { column: field })),
    comparesOtherwise: rows.some(({ prefix }) => prefix !== null),
  }));
  const triggers = await query<{ name: string }>(TRIGGERS, place);
  return {
    name,
    columns,
    primaryKey: primaryKeyOf(uniqueIndexes),
    uniqueIndexes,
    foreignKeys: foreignKeysOf(await query<KeyRow>(FOREIGN_KEYS, place)),
    checks: checksIn(tokenize(created['Create Table'] ?? '', 'mysql')),
    otherGuards: triggers.map((trigger) => `the trigger ${trigger.name}`),
  };
}
