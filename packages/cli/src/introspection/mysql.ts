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

const OF_TABLE = 'table_schema = database() and table_name = ?';

const COLUMNS = `
  select column_name as name, cast(column_type as char) as type, is_nullable as nullable,
    cast(column_default as char) as fallback, extra as extra
  from information_schema.columns where ${OF_TABLE} order by ordinal_position`;

const INDEXES = `
  select index_name as name, column_name as field from information_schema.statistics
  where ${OF_TABLE} and non_unique = 0 order by index_name, seq_in_index`;

const FOREIGN_KEYS = `
  select constraint_name as name, column_name as \`column\`,
    referenced_table_name as \`table\`, referenced_column_name as \`references\`
  from information_schema.key_column_usage where ${OF_TABLE} and referenced_table_name is not null`;

interface ColumnRow {
  name: string;
  type: string;
  nullable: string;
  fallback: string | null;
  extra: string;
}

function toColumn({ name, type, nullable, fallback, extra }: ColumnRow): Column {
  const isEnum = type.startsWith('enum(');
  const isSerial = extra.includes('auto_increment');
  return {
    name,
    type: type.toLowerCase(),
    isNullable: nullable === 'YES',
    // MariaDB quotes a text default, and MySQL does not.
    fallback: fallback === '' ? "''" : (fallback ?? undefined),
    origin: /(?:virtual|stored) generated/i.test(extra)
      ? 'computed'
      : isSerial
        ? 'serial'
        : 'given',
    choices: isEnum ? quotedTexts(type).map((text) => text.replaceAll('\\\\', '\\')) : undefined,
  };
}

export async function readMysqlTable(query: Query, name: string): Promise<Table> {
  const indexes = await query<IndexRow>(INDEXES, [name]);
  const keys = await query<KeyRow>(FOREIGN_KEYS, [name]);
  return {
    name,
    columns: (await query<ColumnRow>(COLUMNS, [name])).map(toColumn),
    primaryKey: indexes
      .filter((index) => index.name === 'PRIMARY')
      .map(({ field }) => field as string),
    uniqueIndexes: plainIndexes(indexes.filter((index) => index.name !== 'PRIMARY')),
    foreignKeys: singleColumnKeys(keys),
  };
}
