import { mistake } from '../errors/runtime-exception.js';
import { oneOf } from '../errors/unknown-name.js';
import { mayBeOneConnection } from './connection.js';
import type { Database } from './database.js';
import { SQL_DIALECTS, type SqlDialect } from './sql/driver.js';
import { databaseOn } from './sql/lookup.js';

interface SqlConnection {
  /** `mysql` serves MariaDB too. */
  readonly dialect: SqlDialect;
  /** Runs a statement and gives its rows. Placeholders are `$1` for `postgres`, and else `?`. */
  // biome-ignore lint/suspicious/noExplicitAny: each driver has its own type for what it binds.
  query(sql: string, values: any[]): readonly unknown[] | PromiseLike<readonly unknown[]>;
  /**
   * The client or transaction that `query` uses, if it is not a pool. All checks on it then send one
   * statement at a time, and share what they have learnt of the columns' types.
   */
  readonly singleConnection?: object | undefined;
}

/** Not double quotes for SQLite, which would read an unknown name in them as text. */
function quote(name: string, dialect: SqlDialect): string {
  const mark = dialect === 'postgres' ? '"' : '`';
  if (name.includes('?') && dialect === 'mysql') {
    mistake(`MySQL drivers would take the "?" in "${name}" for a placeholder.`);
  }
  return name
    .split('.')
    .map((part) => mark + part.replaceAll(mark, mark + mark) + mark)
    .join('.');
}

const isRow = (row: unknown): row is object =>
  typeof row === 'object' && row !== null && !Array.isArray(row);

/**
 * Runs the database rules through any driver or ORM that can run SQL.
 *
 * @example
 * const query = async (sql: string, values: unknown[]) => (await pool.query(sql, values)).rows;
 * configure({ database: sqlDatabase({ dialect: 'postgres', query }) });
 */
export function sqlDatabase(connection: SqlConnection): Database {
  if (typeof connection?.query !== 'function') mistake('sqlDatabase takes { dialect, query }.');
  const dialect = oneOf('dialect', connection.dialect, SQL_DIALECTS);
  const { singleConnection } = connection;
  if (singleConnection !== undefined && Object(singleConnection) !== singleConnection) {
    mistake("sqlDatabase's singleConnection takes the client or transaction that query uses.");
  }

  async function execute(sql: string, values: readonly unknown[]): Promise<object[]> {
    const rows: unknown = await connection.query(sql, [...values]);
    if (Array.isArray(rows) && rows.every(isRow)) return rows;
    return mistake("sqlDatabase's query must give the rows alone, as an array of objects.");
  }

  const database = databaseOn({
    dialect,
    connection: singleConnection ?? connection,
    isSingle: singleConnection !== undefined,
    numbersPlaceholders: dialect === 'postgres',
    select(table, columns, refinements) {
      if (refinements.length > 0) {
        mistake(
          'sqlDatabase has no query builder for a where() callback. Write where(column, value), or look in a view.',
        );
      }
      const list = Object.entries(columns).map(
        ([alias, name]) => `${quote(name, dialect)} as ${quote(alias, dialect)}`,
      );
      const sql = `select ${list.join(', ')} from ${quote(table, dialect)}`;
      return { sql, parameters: [], execute };
    },
  });
  mayBeOneConnection.add(database);
  return database;
}
