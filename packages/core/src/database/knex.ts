import { mistake } from '../errors/runtime-exception.js';
import type { SqlDialect } from './comparisons.js';
import type { Database } from './database.js';
import { SqlDatabase } from './sql-database.js';

interface KnexQuery {
  from(table: string): KnexQuery;
  where(group: (query: never) => void): KnexQuery;
  toSQL(): { sql: string; bindings: readonly unknown[] };
}

interface Knex {
  client?: { dialect?: string };
  select(columns: Readonly<Record<string, string>>): KnexQuery;
  raw(sql: string, bindings: readonly unknown[]): PromiseLike<unknown>;
}

const DIALECTS: Readonly<Record<string, SqlDialect>> = {
  postgresql: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
  sqlite3: 'sqlite',
};

function rowsOf(result: unknown, dialect: SqlDialect): object[] {
  if (dialect === 'postgres') return (result as { rows: object[] }).rows;
  return dialect === 'mysql' ? (result as [object[]])[0] : (result as object[]);
}

/**
 * Runs the database rules on a Knex instance or transaction.
 *
 * @example
 * configure({ database: knexDatabase(knex) });
 */
export function knexDatabase(instance: { readonly client: unknown }): Database {
  const knex = instance as unknown as Knex;
  const dialect =
    DIALECTS[knex?.client?.dialect ?? ''] ??
    mistake('knexDatabase takes a Knex instance for PostgreSQL, MySQL, MariaDB or SQLite.');
  return new SqlDatabase({
    dialect,
    numbersPlaceholders: false,
    select({ table, refinements }, columns) {
      const query = knex.select(columns).from(table);
      // In a group, so that a callback's orWhere reaches no further than the callback.
      for (const refine of refinements) query.where((group) => void refine(group));
      const { sql, bindings } = query.toSQL();
      return {
        sql,
        parameters: bindings,
        execute: async (text, parameters) => rowsOf(await knex.raw(text, parameters), dialect),
      };
    },
  });
}
