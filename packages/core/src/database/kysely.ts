import { mistake } from '../errors/runtime-exception.js';
import { hasMethod } from '../values/callables.js';
import type { SqlDialect } from './comparisons.js';
import type { Database } from './database.js';
import { SqlDatabase } from './sql-database.js';

interface Compiled {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

interface KyselyQuery {
  select(columns: readonly string[]): KyselyQuery;
  where(column: string, operator: string, value: unknown): KyselyQuery;
  compile(): Compiled;
}

interface Kysely {
  selectFrom(table: string): KyselyQuery;
  executeQuery(query: Compiled): Promise<{ rows: object[] }>;
}

/** Kysely does not name its dialect, but its SQL shows it. */
function dialectOf(db: Kysely): SqlDialect | undefined {
  if (!hasMethod(db, 'selectFrom')) return undefined;
  const { sql } = db.selectFrom('t').select(['c']).where('c', '=', 1).compile();
  if (sql.includes('`')) return 'mysql';
  if (sql.includes('$1')) return 'postgres';
  return sql.includes('?') ? 'sqlite' : undefined;
}

/**
 * Runs the database rules on a Kysely instance or transaction.
 *
 * @example
 * configure({ database: kyselyDatabase(db) });
 */
export function kyselyDatabase(instance: { readonly selectFrom: unknown }): Database {
  const db = instance as unknown as Kysely;
  const dialect =
    dialectOf(db) ??
    mistake('kyselyDatabase takes a Kysely instance for PostgreSQL, MySQL, MariaDB or SQLite.');
  return new SqlDatabase({
    dialect,
    numbersPlaceholders: dialect === 'postgres',
    select({ table, refinements }, columns) {
      const aliased = Object.entries(columns).map(([alias, name]) => `${name} as ${alias}`);
      let query = db.selectFrom(table).select(aliased);
      for (const refine of refinements) {
        query = refine(query as never) as KyselyQuery;
        if (!hasMethod(query, 'compile'))
          mistake('With Kysely, a where callback must return the query.');
      }
      const compiled = query.compile();
      return {
        sql: compiled.sql,
        parameters: compiled.parameters,
        execute: async (sql, parameters) =>
          (await db.executeQuery({ ...compiled, sql, parameters })).rows,
      };
    },
  });
}
