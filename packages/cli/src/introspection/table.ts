export interface Column {
  readonly name: string;
  /** As the database prints it, in lower case: `varchar(20)`, `int(10) unsigned`. */
  readonly type: string;
  readonly isNullable: boolean;
  /** The default's SQL, if it has one. */
  readonly fallback: string | undefined;
  /** The database numbers or computes it. */
  readonly origin: 'given' | 'serial' | 'computed';
  readonly choices: readonly string[] | undefined;
}

export interface ForeignKey {
  readonly column: string;
  readonly table: string;
  readonly references: string;
}

export interface Table {
  readonly name: string;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  /** Whole-table indexes on plain columns, without the primary key. */
  readonly uniqueIndexes: readonly (readonly string[])[];
  /** Those of one column. */
  readonly foreignKeys: readonly ForeignKey[];
}

/** Whether an insert may leave the column out and still give it a value. */
export function isSupplied({ origin, fallback }: Column): boolean {
  return origin === 'serial' || fallback !== undefined;
}

/** The texts of the SQL string literals in a fragment. */
export function quotedTexts(sql: string): string[] {
  return [...sql.matchAll(/'((?:[^']|'')*)'/g)].map(([, text = '']) => text.replaceAll("''", "'"));
}

/** Gathers rows into one list for each name. */
function grouped<Row extends { name: unknown }>(rows: readonly Row[]): Row[][] {
  return [...new Set(rows.map(({ name }) => name))].map((name) =>
    rows.filter((row) => row.name === name),
  );
}

/** One column of an index; `null` where it is an expression. */
export type IndexRow = { name: string; field: string | null };
/** One column of a foreign key. */
export type KeyRow = ForeignKey & { name: unknown };

export function plainIndexes(rows: readonly IndexRow[]): string[][] {
  return grouped(rows)
    .map((index) => index.map(({ field }) => field))
    .filter((fields) => fields.every((field) => field !== null));
}

export function singleColumnKeys(rows: readonly KeyRow[]): ForeignKey[] {
  return grouped(rows)
    .filter((key) => key.length === 1)
    .flat();
}
