import type { Operator, SqlValue } from '../database.js';
import type { Driver } from './driver.js';
import type { Sql } from './fragment.js';

/** One value against one column of the source. */
export interface Comparison {
  /** The column's alias. */
  readonly column: string;
  readonly operator: Exclude<Operator, '<>'>;
  readonly value: SqlValue;
  readonly ignoreCase: boolean;
  /** The value is about to be inserted. */
  readonly isStored: boolean;
  /** The column's declared type, where the value counts as an insert would round it. */
  readonly storedAs: string | undefined;
}

/** The SQL of a comparison; nothing if the column cannot hold the value. */
export type Compare = (comparison: Comparison) => Sql | undefined;

/** Runs a statement, and gives the values of its first row. */
export type Ask = (statement: Sql) => Promise<unknown[] | undefined>;

/** The connection, for the length of one lookup. */
export interface Session {
  readonly driver: Driver;
  /** The aliases of the source's columns. */
  readonly columns: readonly string[];
  /** The same for lookups in the same columns. */
  readonly key: string;
  readonly ask: Ask;
  /** Keeps other lookups off the connection while the work runs. */
  alone<T>(work: (ask: Ask) => Promise<T>): Promise<T>;
}

/** What differs between databases. */
export interface DialectSyntax {
  /** Learns what the comparisons need, and runs the work with a way to write them. */
  withCompare<T>(
    session: Session,
    comparisons: readonly Comparison[],
    work: (compare: Compare) => Promise<T>,
  ): Promise<T>;
  /** Text that compares as equal to a column's value. */
  textOf(column: string): Sql;
  /** The declared type of a column, where an insert may round or cut a value. `table` is quoted. */
  declaredType?(ask: Ask, table: string, column: string): Promise<unknown>;
  /** Whether a statement failed for one of its values, and left the connection usable. */
  isRefusal?(error: unknown): boolean;
}

export const isPattern = (operator: Operator): boolean => operator.endsWith('like');

export const plainText = (value: Exclude<SqlValue, Date>): string =>
  String(typeof value === 'boolean' ? Number(value) : value);

/** A flag is kept as 1 in some columns, and as the word in others. */
export function flagSpellings({ value, operator }: Comparison): SqlValue[] {
  return typeof value === 'boolean' && operator === '=' ? [Number(value), String(value)] : [value];
}
