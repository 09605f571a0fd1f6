import { mistake } from '../errors/runtime-exception.js';
import { hasMethod } from '../values/callables.js';
import type { Database, DatabaseLookup } from './database.js';
import type { SqlDialect } from './sql/driver.js';
import { databaseOn } from './sql/lookup.js';

interface KnexQuery {
  _statements: unknown[];
  select(columns: Readonly<Record<string, string>>): KnexQuery;
  where(group: (query: KnexQuery) => void): KnexQuery;
  clear(part: string): KnexQuery;
  clone(): KnexQuery;
  toSQL(): { sql: string; bindings: readonly unknown[] };
}

interface Knex {
  client?: { dialect?: string };
  isTransaction?: boolean;
  from(table: string): KnexQuery;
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

/** A Knex query runs when it is awaited, as it is when an async callback returns it. */
function inert(query: KnexQuery): KnexQuery {
  const clone = query.clone.bind(query);
  // biome-ignore lint/suspicious/noThenProperty: this takes `then` away.
  return Object.assign(query, { then: undefined, clone: () => inert(clone()) });
}

async function refine(query: KnexQuery, refinements: DatabaseLookup['refinements']): Promise<void> {
  const filters: KnexQuery[] = [];
  for (const refinement of refinements) {
    const returned = refinement(query as never);
    const result = hasMethod(returned, 'toSQL') ? returned : await returned;
    if (hasMethod(result, 'toSQL') && result !== query) {
      mistake('With Knex, a where callback must change the query that it gets, not make another.');
    }
    filters.push(query.clone());
    query.clear('where');
  }
  // In a group each, so that a callback's orWhere reaches no further than the callback.
  for (const { _statements } of filters)
    query.where((group) => group._statements.push(..._statements));
  // These would apply before the values are looked for, and so hide rows.
  for (const part of ['select', 'order', 'limit', 'offset']) query.clear(part);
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
  return databaseOn({
    dialect,
    connection: instance,
    isSingle: knex.isTransaction,
    numbersPlaceholders: false,
    sqliteDate: (date) => date,
    async select(table, columns, refinements) {
      const query = inert(knex.from(table));
      await refine(query, refinements);
      const { sql, bindings } = query.select(columns).toSQL();
      return {
        sql,
        parameters: bindings,
        execute: async (text, parameters) => rowsOf(await knex.raw(text, parameters), dialect),
      };
    },
  });
}
