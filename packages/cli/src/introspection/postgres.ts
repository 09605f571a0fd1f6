import type { Query } from '../session.js';
import { type Column, type ForeignKey, quotedTexts, type Table } from './table.js';

const COLUMNS = `
  select a.attname as name, a.attnotnull or t.typnotnull as "isRequired",
    case when t.typtype = 'd' then format_type(t.typbasetype, t.typtypmod)
      else format_type(a.atttypid, a.atttypmod) end as type,
    pg_get_expr(d.adbin, d.adrelid) as fallback,
    a.attidentity <> '' as "isIdentity", a.attgenerated <> '' as "isComputed",
    (select array_agg(enumlabel::text order by enumsortorder) from pg_enum where enumtypid = t.oid) as labels,
    array(select pg_get_constraintdef(c.oid) from pg_constraint c
      where c.conrelid = a.attrelid and c.contype = 'c' and c.conkey = array[a.attnum]) as checks
  from pg_attribute a join pg_type t on t.oid = a.atttypid
  left join pg_attrdef d on d.adrelid = a.attrelid and d.adnum = a.attnum
  where a.attrelid = to_regclass($1) and a.attnum > 0 and not a.attisdropped order by a.attnum`;

const INDEXES = `
  select i.indisprimary as "isPrimary", array(
    select a.attname::text from unnest(i.indkey) with ordinality k(number, position)
    join pg_attribute a on a.attrelid = i.indrelid and a.attnum = k.number
    where k.position <= i.indnkeyatts order by k.position) as columns
  from pg_index i
  where i.indrelid = to_regclass($1) and i.indisunique and i.indpred is null and i.indexprs is null
  order by i.indexrelid`;

const FOREIGN_KEYS = `
  select a.attname as column, f.attname as references,
    case when pg_table_is_visible(r.oid) then r.relname::text else n.nspname || '.' || r.relname end as table
  from pg_constraint c
  join pg_class r on r.oid = c.confrelid join pg_namespace n on n.oid = r.relnamespace
  join pg_attribute a on a.attrelid = c.conrelid and a.attnum = c.conkey[1]
  join pg_attribute f on f.attrelid = c.confrelid and f.attnum = c.confkey[1]
  where c.conrelid = to_regclass($1) and c.contype = 'f' and cardinality(c.conkey) = 1`;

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

/** How PostgreSQL prints `check (column in ('a', 'b'))`, which is what Knex makes of an enum. */
function listedIn(check: string): boolean {
  const bare = check.replace(/'(?:[^']|'')*'|"(?:[^"]|"")*"/g, 'x');
  return /= ANY \(+ARRAY\[x| = x::text\)+$/.test(bare) && !/ (?:OR|AND|NOT) |\w\(/.test(bare);
}

function toColumn({ name, type, fallback, labels, checks, ...row }: ColumnRow): Column {
  const check = checks.find(listedIn);
  const isSerial = row.isIdentity || fallback?.startsWith('nextval(');
  return {
    name,
    type: type.toLowerCase(),
    isNullable: !row.isRequired,
    fallback: fallback ?? undefined,
    origin: row.isComputed ? 'computed' : isSerial ? 'serial' : 'given',
    choices: labels ?? (check ? quotedTexts(check.slice(check.indexOf(' = '))) : undefined),
  };
}

export async function readPostgresTable(query: Query, name: string): Promise<Table> {
  const quoted = [
    name
      .split('.')
      .map((part) => `"${part.replaceAll('"', '""')}"`)
      .join('.'),
  ];
  const indexes = await query<{ isPrimary: boolean; columns: string[] }>(INDEXES, quoted);
  return {
    name,
    columns: (await query<ColumnRow>(COLUMNS, quoted)).map(toColumn),
    primaryKey: indexes.find(({ isPrimary }) => isPrimary)?.columns ?? [],
    uniqueIndexes: indexes.filter(({ isPrimary }) => !isPrimary).map(({ columns }) => columns),
    foreignKeys: await query<ForeignKey>(FOREIGN_KEYS, quoted),
  };
}
