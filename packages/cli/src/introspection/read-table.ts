import { describeFailure, fail } from '../failure.js';
import { openSession, type Session } from '../session.js';
import { secretsOf, type Target } from '../target.js';
import { readMysqlTable } from './mysql.js';
import { readPostgresTable } from './postgres.js';
import { readSqliteTable } from './sqlite.js';
import type { Table } from './table.js';

const READERS = { postgres: readPostgresTable, mysql: readMysqlTable, sqlite: readSqliteTable };

export async function readTable(target: Target, name: string): Promise<Table> {
  let session: Session | undefined;
  let table: Table | undefined;
  try {
    session = await openSession(target);
    table = await READERS[target.dialect](session.query, name, target);
  } catch (error) {
    return fail(`Cannot read the database. ${describeFailure(error, secretsOf(target))}`);
  } finally {
    await session?.close();
  }
  return table ?? fail(`The database has no table ${JSON.stringify(name)}.`);
}
