export type SqlValue = string | number | bigint | boolean | Date;
export type Operator = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'like' | 'not like';

/**
 * One test of a column, which a row meets or does not.
 *
 * @example
 * const isLive: DatabaseCondition = { column: 'deleted_at', operator: '=', value: null };
 */
export interface DatabaseCondition {
  readonly column: string;
  readonly operator: Operator;
  /** `null` comes only with `=` and `<>`, and means IS NULL and IS NOT NULL. */
  readonly value: SqlValue | null;
  /** On the id of the row that `unique` leaves out: a row whose id is NULL meets the condition. */
  readonly orNull?: boolean;
  /** With `=` and `<>`: both sides are compared in lower case. */
  readonly ignoreCase?: boolean;
}

/**
 * What a rule asks of a `Database`: which of these values the table has.
 *
 * @example
 * const lookup: DatabaseLookup = {
 *   table: 'users',
 *   probes: [[{ column: 'id', operator: '=', value: 5 }]],
 *   refinements: [],
 * };
 */
export interface DatabaseLookup {
  readonly table: string;
  /**
   * One list of conditions for each value being checked. The first is that value, with `=`, and
   * every list names the same columns in the same order.
   */
  readonly probes: readonly (readonly DatabaseCondition[])[];
  /**
   * The callbacks of `Rule.exists().where()`, bound to the check. Call each with your query builder
   * and await it; a lookup that leaves one uncalled is an error.
   */
  readonly refinements: readonly ((query: never) => unknown)[];
}

/**
 * What `exists` and `unique` need from a database. Implement it for a store that has no SQL.
 *
 * @example
 * const database: Database = {
 *   lookUp: ({ table, probes }) => Promise.all(probes.map((probe) => store.has(table, probe))),
 * };
 */
export interface Database {
  /**
   * What `lookUp` honours beyond plain conditions. Without `'refinements'`, a lookup that does not
   * await an asynchronous `where` callback is an error.
   */
  readonly supports?: readonly ('refinements' | 'ignoreCase')[];
  /** For each probe, whether some row meets all of its conditions. Rejects if the query fails. */
  lookUp(lookup: DatabaseLookup): Promise<readonly boolean[]>;
}

export type Connections = Database | Readonly<Record<string, Database>>;

/** One connection, several by name, or a function of the check's `context` that gives either. */
export type DatabaseSetting =
  Connections | { pick(context: unknown): Connections | Promise<Connections> }['pick'];
