import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';

const { TEST_POSTGRES_URL, TEST_MARIADB_URL } = process.env;

/** SQLite always; the servers when `scripts/with-databases.sh` has started them. */
export const DATABASES = [
  'sqlite',
  TEST_POSTGRES_URL && 'postgres',
  TEST_MARIADB_URL && 'mariadb',
].filter(Boolean);

export function connect(name, folder) {
  const filename = join(folder, 'test.sqlite');
  const { url, config, dialect } = {
    sqlite: {
      url: `sqlite:${filename}`,
      config: { client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true },
      dialect: () => new SqliteDialect({ database: new Sqlite(filename) }),
    },
    postgres: {
      url: TEST_POSTGRES_URL,
      config: { client: 'pg', connection: TEST_POSTGRES_URL },
      dialect: () =>
        new PostgresDialect({ pool: new pg.Pool({ connectionString: TEST_POSTGRES_URL }) }),
    },
    mariadb: {
      url: TEST_MARIADB_URL,
      config: { client: 'mysql2', connection: TEST_MARIADB_URL },
      dialect: () => new MysqlDialect({ pool: mysql.createPool(TEST_MARIADB_URL) }),
    },
  }[name];
  return {
    url,
    config,
    db: knex(config),
    openKysely: (options) => new Kysely({ dialect: dialect(), ...options }),
  };
}
