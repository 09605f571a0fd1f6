import { mistake } from '../errors/runtime-exception.js';
import { hasMethod } from '../values/callables.js';
import { isDate } from '../values/date.js';
import type { Database, DatabaseLookup } from './database.js';
import type { SqlDialect } from './sql/driver.js';
import { databaseOn } from './sql/lookup.js';

interface Compiled {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

interface KyselyQuery {
  select(columns: readonly string[]): KyselyQuery;
  where(column: string, operator: string, value: unknown): KyselyQuery;
  clearSelect(): KyselyQuery;
  clearOrderBy(): KyselyQuery;
  clearLimit(): KyselyQuery;
  clearOffset(): KyselyQuery;
  compile(): Compiled;
}

interface Kysely {
  isTransaction?: boolean;
  selectFrom(table: string): KyselyQuery;
  executeQuery(query: Compiled): Promise<{ rows: object[] }>;
}

function compileWith(db: Kysely, value: unknown): Compiled {
  return db.selectFrom('t').select(['c']).where('c', '=', value).compile();
}

/** Kysely does not name its dialect, but its SQL shows it. */
function dialectOf(db: Kysely): SqlDialect | undefined {
  if (!hasMethod(db, 'selectFrom')) return undefined;
  const { sql } = compileWith(db, 1);
  if (sql.includes('`')) return 'mysql';
  if (sql.includes('$1')) return 'postgres';
  return sql.includes('?') ? 'sqlite' : undefined;
}

async function compileRefined(
  start: KyselyQuery,
  columns: readonly string[],
  refinements: DatabaseLookup['refinements'],
): Promise<Compiled> {
  let query = start;
  for (const refine of refinements) {
    const returned = refine(query as never);
    // Some versions of Kysely throw when a query is awaited.
    query = (hasMethod(returned, 'compile') ? returned : await returned) as KyselyQuery;
    if (!hasMethod(query, 'compile')) {
      mistake('With Kysely, a where callback must return the query.');
    }
  }
  // These would apply before the values are looked for, and so hide rows.
  return query.clearSelect().clearOrderBy().clearLimit().clearOffset().select(columns).compile();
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
  return databaseOn({
    dialect,
    connection: instance,
    isSingle: db.isTransaction,
    numbersPlaceholders: dialect === 'postgres',
    sqliteDate(date) {
      // Kysely binds no Date on SQLite, unless a plugin writes it as something else.
      const [bound] = compileWith(db, date).parameters;
      return isDate(bound) ? undefined : bound;
    },
    async select(table, columns, refinements) {
      const aliased = Object.entries(columns).map(([alias, name]) => `${name} as ${alias}`);
      const compiled = await compileRefined(db.selectFrom(table), aliased, refinements);
      return {
        sql: compiled.sql,
        parameters: compiled.parameters,
        execute: async (sql, parameters) =>
          (await db.executeQuery({ ...compiled, sql, parameters })).rows,
      };
    },
  });
}
