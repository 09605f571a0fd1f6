import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { sqlDatabase, Validate } from '@scenegate/core';
import Sqlite from 'better-sqlite3';
import knex from 'knex';
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely';
import mysql from 'mysql2';
import pg from 'pg';
import { afterAll, beforeAll, vi } from 'vitest';

const { TEST_POSTGRES_URL, TEST_MARIADB_URL } = process.env;

/** SQLite always; the servers when `scripts/with-databases.sh` has started them. */
export const DATABASES = [
  'sqlite',
  TEST_POSTGRES_URL && 'postgres',
  TEST_MARIADB_URL && 'mariadb',
].filter(Boolean);

/** `zone` is that of PostgreSQL's sessions. */
export function connect(name, folder, zone) {
  const postgresUrl = TEST_POSTGRES_URL + (zone ? `?options=-c%20timezone%3D${zone}` : '');
  const filename = join(folder, 'test.sqlite');
  const { url, config, dialect, openDriver } = {
    sqlite: {
      url: `sqlite:${filename}`,
      config: { client: 'better-sqlite3', connection: { filename }, useNullAsDefault: true },
      dialect: () => new SqliteDialect({ database: new Sqlite(filename) }),
      openDriver() {
        const file = new Sqlite(filename);
        const query = (sql, values) => file.prepare(sql).all(values);
        return { dialect: 'sqlite', query, close: () => file.close() };
      },
    },
    postgres: {
      url: postgresUrl,
      config: { client: 'pg', connection: postgresUrl },
      dialect: () => new PostgresDialect({ pool: new pg.Pool({ connectionString: postgresUrl }) }),
      openDriver() {
        const client = new pg.Client(postgresUrl);
        const ready = client.connect();
        let last = ready;
        const query = (sql, values) => {
          last = last.catch(() => {}).then(async () => (await client.query(sql, values)).rows);
          return last;
        };
        return { dialect: 'postgres', query, close: () => ready.then(() => client.end()) };
      },
    },
    mariadb: {
      url: TEST_MARIADB_URL,
      config: { client: 'mysql2', connection: TEST_MARIADB_URL },
      dialect: () => new MysqlDialect({ pool: mysql.createPool(TEST_MARIADB_URL) }),
      openDriver() {
        const client = mysql.createConnection(TEST_MARIADB_URL).promise();
        const query = async (sql, values) => (await client.query(sql, values))[0];
        return { dialect: 'mysql', query, close: () => client.end() };
      },
    },
  }[name];
  return {
    url,
    config,
    db: knex(config),
    openKysely: (options) => new Kysely({ dialect: dialect(), ...options }),
    /** One connection of the bare driver. */
    openDriver() {
      const driver = openDriver();
      return { ...driver, database: sqlDatabase(driver) };
    },
  };
}

/** A connection for the suite that is being declared. */
export function connectSuite(name, zone) {
  const folder = mkdtempSync(join(tmpdir(), 'scenegate-'));
  const connection = connect(name, folder, zone);
  afterAll(async () => {
    await connection.db.destroy();
    rmSync(folder, { recursive: true });
  });
  return connection;
}

/** Puts this process in a time zone for the suite that is being declared. */
export function inZone(zone) {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());
}

/** What the table does with a row, which is not kept: 'taken', 'refused' or 'stored'. */
export async function tryInsert(db, table, row) {
  const trx = await db.transaction();
  try {
    await trx(table).insert(row);
    return 'stored';
  } catch (error) {
    const isTaken = /^(?:23505|ER_DUP_ENTRY|SQLITE_CONSTRAINT_(?:UNIQUE|PRIMARYKEY))$/;
    return isTaken.test(error.code) ? 'taken' : 'refused';
  } finally {
    await trx.rollback();
  }
}

export async function failedFields(rules, data, options) {
  const result = await Validate.make(rules).safeCheckAsync(data, options);
  return result.errors?.issues.map(({ field }) => field) ?? [];
}

/** Suites run side by side, and two that create the extension at once would clash. */
export const addCitext = (db) =>
  db.raw('select pg_advisory_xact_lock(1); create extension if not exists citext');
