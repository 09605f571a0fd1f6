import { type ColumnFinder, phraseOf } from '../sql/phrases.js';
import { groupAt, is, type Token } from '../sql/tokens.js';

export interface Column {
  readonly name: string;
  /** As the database prints it, in lower case: `varchar(20)`, `int(10) unsigned`. */
  readonly type: string;
  readonly isNullable: boolean;
  /** The default's SQL, if it has one. */
  readonly fallback: string | undefined;
  /** A `serial` is numbered unless an insert gives a value; a `computed` one takes none. */
  readonly origin: 'given' | 'serial' | 'computed';
  /** An enum's values, or those of an array's items. */
  readonly choices?: readonly string[] | undefined;
  /** Whether texts that differ, as in case, may be equal in it. */
  readonly isLoose: boolean;
  readonly charset?: string | undefined;
  readonly isMariadb?: boolean;
}

export interface Check {
  readonly condition: readonly Token[];
  /** For a domain's check, the column that `VALUE` stands for. */
  readonly column?: string | undefined;
}

export interface ForeignKey {
  readonly columns: readonly string[];
  readonly table: string;
  readonly references: readonly string[];
}

export interface IndexPart {
  readonly column: string;
  readonly ignoresCase?: boolean;
}

export interface UniqueIndex {
  readonly name: string;
  readonly isPrimary: boolean;
  /** `undefined` stands for an expression. */
  readonly parts: readonly (IndexPart | undefined)[];
  /** The condition of a partial index. */
  readonly where?: readonly Token[] | undefined;
  readonly nullsAreEqual?: boolean;
  /** It compares only a prefix, or by a collation that a lookup would not use. */
  readonly comparesOtherwise?: boolean;
}

export interface Table {
  /** As a rule must write it. */
  readonly name: string;
  readonly columns: readonly Column[];
  readonly primaryKey: readonly string[];
  readonly uniqueIndexes: readonly UniqueIndex[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly checks: readonly Check[];
  /** What else may refuse a row, in words: `the trigger audit`. */
  readonly otherGuards: readonly string[];
}

/** Whether an insert may leave the column out and still give it a value. */
export function isSupplied({ origin, fallback }: Column): boolean {
  return origin !== 'given' || (fallback !== undefined && !/^null(?:::.*)?$/i.test(fallback));
}

/** Gathers rows into one list for each name. */
export function grouped<Row extends { name: unknown }>(rows: readonly Row[]): [Row, ...Row[]][] {
  return [...new Set(rows.map(({ name }) => name))].map(
    (name) => rows.filter((row) => row.name === name) as [Row, ...Row[]],
  );
}

/** One column of a foreign key. */
export type KeyRow = { name: unknown; column: string; table: string; references: string };

export function foreignKeysOf(rows: readonly KeyRow[]): ForeignKey[] {
  return grouped(rows).map((key) => ({
    columns: key.map(({ column }) => column),
    table: key[0].table,
    references: key.map(({ references }) => references),
  }));
}

export function primaryKeyOf(indexes: readonly UniqueIndex[]): string[] {
  return (
    indexes.find(({ isPrimary }) => isPrimary)?.parts.flatMap((part) => part?.column ?? []) ?? []
  );
}

/** Reads `column` and `lower(column)`. */
export function indexPart(
  tokens: readonly Token[],
  findColumn: ColumnFinder,
): IndexPart | undefined {
  const {
    shape,
    columns: [column],
  } = phraseOf(tokens, findColumn);
  if (column === undefined || !/^(?:lower )?c(?: asc| desc)?$/.test(shape)) return undefined;
  return { column, ignoresCase: shape.startsWith('lower') };
}

/** The checks of a `create table` statement. */
export function checksIn(definition: readonly Token[]): Check[] {
  return definition.flatMap((token, at) =>
    is(token, 'check') && is(definition[at + 1], '(')
      ? { condition: groupAt(definition, at + 1) }
      : [],
  );
}
