import { existsSync } from 'node:fs';
import { fail } from './failure.js';
import { loadDriver } from './project.js';
import type { Dialect, Target } from './target.js';

export type Query = <Row>(sql: string, parameters: readonly unknown[]) => Promise<Row[]>;

export interface Session {
  readonly query: Query;
  close(): unknown;
}

interface Client<Result> {
  connect(): Promise<void>;
  query(sql: string, parameters: readonly unknown[]): Promise<Result>;
  end(): Promise<void>;
}

interface SqliteFile {
  prepare(sql: string): { all(parameters: readonly unknown[]): never[] };
  close(): void;
}

const TIMEOUT_MS = 10_000;

const optionsOf = (connection: Target['connection'], urlKey: string): object =>
  typeof connection === 'string' ? { [urlKey]: connection } : connection;

const OPENERS: Record<Dialect, (connection: Target['connection']) => Promise<Session>> = {
  async postgres(connection) {
    const pg = loadDriver<{ Client: new (options: object) => Client<{ rows: never[] }> }>('pg');
    const client = new pg.Client({
      connectionTimeoutMillis: TIMEOUT_MS,
      ...optionsOf(connection, 'connectionString'),
    });
    await client.connect();
    return {
      query: async (sql, parameters) => (await client.query(sql, parameters)).rows,
      close: () => client.end(),
    };
  },
  async mysql(connection) {
    const mysql = loadDriver<{ createConnection(options: object): Promise<Client<[never[]]>> }>(
      'mysql2/promise',
    );
    const client = await mysql.createConnection({
      connectTimeout: TIMEOUT_MS,
      ...optionsOf(connection, 'uri'),
    });
    return {
      query: async (sql, parameters) => (await client.query(sql, parameters))[0],
      close: () => client.end(),
    };
  },
  async sqlite(path) {
    const Sqlite = loadDriver<new (path: unknown, options: object) => SqliteFile>('better-sqlite3');
    if (!existsSync(String(path))) fail(`There is no file ${path}.`);
    const file = new Sqlite(path, { readonly: true });
    return {
      query: async (sql, parameters) => file.prepare(sql).all(parameters),
      close: () => file.close(),
    };
  },
};

export function openSession({ dialect, connection }: Target): Promise<Session> {
  return OPENERS[dialect](connection);
}
