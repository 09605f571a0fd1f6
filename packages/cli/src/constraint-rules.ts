import { rule } from './column-type.js';
import { type Column, isSupplied, type Table } from './introspection/table.js';

/** Query builders and rule strings read these as more than part of a name. */
const isPlainName = (name: string): boolean => !/[.@?[\]*\\]|\sas\s|^\s|\s$|^null$/i.test(name);

/** The `exists` and `unique` rules of a table's keys and indexes. */
export class ConstraintRules {
  readonly warnings: string[] = [];
  /** The column by which an update can leave out its own row. */
  readonly #ownKey: string | undefined;

  constructor(
    private readonly table: Table,
    private readonly columns: readonly Column[],
    private readonly hasScenes: boolean,
  ) {
    this.#ownKey = table.primaryKey.length === 1 ? table.primaryKey[0] : undefined;
  }

  always({ name }: Column): string[] {
    const exists = this.table.foreignKeys
      .filter(({ column, references }) => column === name && this.#canName(name, [references]))
      .map((foreign) => rule('exists', [foreign.table, foreign.references]));
    const indexes = this.#ownKey === undefined && this.hasScenes ? [] : this.table.uniqueIndexes;
    return [...new Set([...exists, ...this.#unique(name, indexes, this.#ownKey)])];
  }

  /** A key that the client chooses must be new, and so must an index that no update can except. */
  onCreate({ name }: Column): string[] {
    const { primaryKey, uniqueIndexes } = this.table;
    if (!this.hasScenes) return [];
    const isChosen = !this.columns.some(
      (column) => primaryKey.includes(column.name) && isSupplied(column),
    );
    const indexes = [
      ...(isChosen ? [primaryKey] : []),
      ...(this.#ownKey === undefined ? uniqueIndexes : []),
    ];
    return this.#unique(name, indexes, undefined);
  }

  /** An index on several columns is checked once, on its last. */
  #unique(name: string, indexes: Table['uniqueIndexes'], key: string | undefined): string[] {
    const isField = (one: string): boolean => this.columns.some((column) => column.name === one);
    const except = key === undefined ? ['NULL', 'NULL'] : [`[${key}]`, key];
    return indexes
      .filter((index) => index.at(-1) === name && index.every(isField))
      .filter((index) => this.#canName(name, [...index, ...this.table.primaryKey]))
      .map((index) => index.slice(0, -1).flatMap((other) => [other, `[${other}]`]))
      .map((others) => rule('unique', [this.table.name, name, ...except, ...others]));
  }

  #canName(column: string, names: readonly string[]): boolean {
    if (names.every(isPlainName)) return true;
    this.warnings.push(
      `No database rule for ${JSON.stringify(column)}: a rule string cannot hold one of its names.`,
    );
    return false;
  }
}
