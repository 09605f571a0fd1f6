import type { DatabaseLookup } from '../database.js';

export const SQL_DIALECTS = ['postgres', 'mysql', 'sqlite'] as const;
export type SqlDialect = (typeof SQL_DIALECTS)[number];

/** The rows to look in. The query builder writes it, so every identifier is quoted its way. */
export interface DriverSource {
  readonly sql: string;
  readonly parameters: readonly unknown[];
  execute(sql: string, parameters: readonly unknown[]): Promise<readonly object[]>;
}

/** A query builder or a plain connection, as a lookup uses it. */
export interface Driver {
  readonly dialect: SqlDialect;
  /** The user's own object. Drivers that share one take turns on it, and share the columns' types. */
  readonly connection: object;
  /** Known to be one connection and not a pool, so it gets one statement at a time. */
  readonly isSingle?: boolean | undefined;
  /** Whether placeholders are `$1`, `$2` rather than `?`. */
  readonly numbersPlaceholders: boolean;
  /** What it binds for a `Date` on SQLite, which has no such type; nothing if it has no way. */
  sqliteDate?(date: Date): unknown;
  /** `columns` maps each alias to a column's name. */
  select(
    table: string,
    columns: Readonly<Record<string, string>>,
    refinements: DatabaseLookup['refinements'],
  ): DriverSource | Promise<DriverSource>;
}
