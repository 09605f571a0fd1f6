import type { Ask, Session } from '../dialect.js';
import { bind, join, SOURCE, type Sql, sql } from '../fragment.js';

export interface PostgresColumn {
  /** The type's name in SQL; for a domain, that of the type under it. */
  readonly type: string;
  readonly isText: boolean;
  readonly isDomain: boolean;
  readonly collation: string;
  readonly labels: readonly string[] | null;
}

/** What PostgreSQL says of a source's columns, and of itself. */
export interface Catalog {
  readonly columns: Readonly<Record<string, PostgresColumn>>;
  readonly isUnicode: boolean;
  /** Whether it can test a value for a type without raising an error, as from version 16. */
  readonly testsInput: boolean;
  /** Whether this user may run a PL/pgSQL block, which can catch an error inside the server. */
  readonly runsBlocks: boolean;
  readonly transaction: string;
}

/** The same for two statements only if they are in one transaction. */
export const TRANSACTION = `concat(pg_backend_pid(), ' ', extract(epoch from now()))`;

const describe = (column: string): Sql => sql`'${column}', (
  with recursive chain(id, depth) as (
    select pg_typeof(s.${column})::oid, 0
    union all select typbasetype, depth + 1 from pg_type join chain on oid = id where typtype = 'd')
  select json_build_object(
    'type', format_type(t.oid, -1), 'isText', typcategory = 'S', 'isDomain', depth > 0,
    'collation', pg_collation_for(s.${column}::text),
    'labels', (select json_agg(enumlabel) from pg_enum where enumtypid = t.oid))
  from chain join pg_type t on t.oid = id where typtype <> 'd')`;

export async function readCatalog({ ask, columns }: Session): Promise<Catalog> {
  // As text, so that no driver or plugin renames its keys.
  const [json] =
    (await ask(sql`select concat(' ', json_build_object(
      'columns', json_build_object(${join(columns.map(describe), ', ')}),
      'isUnicode', current_setting('server_encoding') in ('UTF8', 'SQL_ASCII'),
      'testsInput', current_setting('server_version_num')::int >= 160000,
      'runsBlocks', exists(select from pg_language
        where lanname = 'plpgsql' and has_language_privilege(oid, 'usage')),
      'transaction', ${TRANSACTION})) as catalog
    from (select 1) o left join (select * from ${SOURCE} r limit 0) s on true`)) ?? [];
  return JSON.parse(String(json));
}

export async function declaredType(ask: Ask, table: string, column: string): Promise<unknown> {
  const row = await ask(sql`
    select format_type(coalesce(nullif(typbasetype, 0), t.oid), greatest(atttypmod, typtypmod)) as type
    from pg_attribute join pg_type t on t.oid = atttypid
    where attrelid = to_regclass(${bind(table)}::text) and attname = ${bind(column)}::text`);
  return row?.[0];
}
