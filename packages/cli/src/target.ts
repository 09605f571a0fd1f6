import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fail } from './failure.js';

export type Dialect = 'postgres' | 'mysql' | 'sqlite';

/** A database to read: a URL, a SQLite file's path, or a driver's options. */
export interface Target {
  readonly dialect: Dialect;
  readonly connection: string | Readonly<Record<string, unknown>>;
  /** The PostgreSQL schemas to look in, where they are not the server's own choice. */
  readonly searchPath?: readonly string[] | undefined;
}

interface KnexConfig {
  readonly client?: unknown;
  readonly searchPath?: string | readonly string[];
  readonly connection?: Target['connection'] | (() => Promise<Target['connection']>);
}

function dialectOf(name: string): Dialect | undefined {
  if (/^(?:pg|postgres|postgresql)$/.test(name)) return 'postgres';
  if (/^(?:mysql2?|mariadb)$/.test(name)) return 'mysql';
  return /^(?:better-)?sqlite3?$|^file$/.test(name) ? 'sqlite' : undefined;
}

/** Prisma's way to name a schema, which the driver ignores. */
function schemaIn(connection: Target['connection']): string[] {
  const url = typeof connection === 'string' ? connection : String(connection.connectionString);
  return new URLSearchParams(/\?[^?]*$/.exec(url)?.[0]).getAll('schema');
}

function fromUrl(url: string): Target {
  const dialect =
    dialectOf(url.slice(0, Math.max(0, url.indexOf(':')))) ??
    fail('The database URL must start with postgres:, mysql: or sqlite:.');
  if (dialect === 'sqlite') return { dialect, connection: url.replace(/^[\w-]+:(?:\/\/)?/, '') };
  return { dialect, connection: url, searchPath: schemaIn(url) };
}

async function fromKnexfile(name: string): Promise<Target> {
  const file =
    ['js', 'mjs', 'cjs', 'ts']
      .map((extension) => `knexfile.${extension}`)
      .find((one) => existsSync(one)) ??
    fail('--database names a connection in a knexfile, but there is none in this folder.');
  const loaded = await import(pathToFileURL(resolve(file)).href).catch((error: Error) =>
    fail(`Cannot load ${file}: ${error.message}`),
  );
  const exported = loaded.default ?? loaded;
  const configs: Record<string, KnexConfig> =
    typeof exported === 'function' ? await exported() : exported;
  if (!Object.hasOwn(configs, name)) {
    fail(`${file} has no connection "${name}". It has: ${Object.keys(configs).join(', ')}.`);
  }
  const { client, connection: given, searchPath } = configs[name] as KnexConfig;
  const dialect =
    dialectOf(String(client)) ??
    fail(`The connection "${name}" is not for PostgreSQL, MySQL, MariaDB or SQLite.`);
  const connection =
    (typeof given === 'function' ? await given() : given) ??
    fail(`The connection "${name}" has no settings.`);
  const isFile = dialect === 'sqlite' && typeof connection === 'object';
  if (isFile) return { dialect, connection: String(connection.filename) };
  return { dialect, connection, searchPath: [searchPath ?? schemaIn(connection)].flat() };
}

/** What is asked for on the command line wins over the environment. */
export async function findTarget(options: { url?: string; database?: string }): Promise<Target> {
  if (options.url) return fromUrl(options.url);
  if (options.database) return fromKnexfile(options.database);
  return fromUrl(
    process.env.DATABASE_URL ||
      fail('--table needs a connection: give --url, DATABASE_URL or --database.'),
  );
}

export function secretsOf({ connection }: Target): string[] {
  if (typeof connection !== 'string') return [String(connection.password ?? '')];
  const found = [/:\/\/[^:/]*:(.*)@/, /[?&]password=([^&]*)/].map(
    (pattern) => pattern.exec(connection)?.[1] ?? '',
  );
  return [...found, ...found.map((secret) => new URLSearchParams(`s=${secret}`).get('s') ?? '')];
}
