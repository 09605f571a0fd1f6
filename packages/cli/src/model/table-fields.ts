import { isSupplied, type Table } from '../introspection/table.js';
import type { Dialect } from '../target.js';
import { constantDefault } from './defaults.js';
import type { Field } from './field.js';

/** Query builders and rule strings read these as more than part of a name. */
export const isPlainName = (name: string): boolean =>
  !/[.@?[\]*\\(]|\sas\s|^\s|\s$|^null$/i.test(name);

export const isPlainTable = (name: string): boolean => name.split('.').every(isPlainName);

export const isOptional = (field: Field): boolean => field.isNullable || isSupplied(field.column);

/** A table's fields, as a database rule on one or more of them needs to know them. */
export class TableFields {
  readonly byName: ReadonlyMap<string, Field>;

  constructor(
    readonly table: Table,
    fields: readonly Field[],
    readonly options: { readonly dialect: Dialect; readonly hasScenes: boolean },
  ) {
    this.byName = new Map(fields.map((field) => [field.column.name, field]));
  }

  isKey({ column }: Field): boolean {
    return this.table.primaryKey.includes(column.name);
  }

  /** Whether `create` leaves the field out, as a key that the database makes. */
  isGenerated(field: Field): boolean {
    return this.options.hasScenes && this.isKey(field) && this.#isUnknown(field);
  }

  /** The fields of these columns, if a rule string can name them all. */
  named(names: readonly (string | undefined)[]): Field[] | undefined {
    const fields = names.map((name) =>
      name && isPlainName(name) ? this.byName.get(name) : undefined,
    );
    return fields.every((field) => field !== undefined) ? fields : undefined;
  }

  /** The field that carries a rule on several. Not a key, which `delete` checks without the rest. */
  carrier(fields: readonly Field[], isPreferred: (field: Field) => boolean): Field {
    const plain = fields.filter((field) => !this.isKey(field));
    const candidates = plain.length > 0 ? plain : fields;
    return candidates.findLast(isPreferred) ?? (candidates.at(-1) as Field);
  }

  /** Marks fields as read by one rule, and gives notes on when that rule cannot know a value. */
  lookUp(fields: readonly Field[], subject: string): string[] {
    for (const field of fields) field.isLookedUp = true;
    if (fields.length === 1) return [];
    const unknown = fields.find((field) => this.#isUnknown(field));
    if (unknown) return [`${subject}, when ${unknown.column.name} is left out`];
    const mayKeepOne = fields.some((field) => isOptional(field) && !this.isKey(field));
    return this.options.hasScenes && mayKeepOne
      ? [`${subject}, when an update leaves out one of its columns`]
      : [];
  }

  /** Whether an insert without it stores a value that no rule can know. */
  #isUnknown(field: Field): boolean {
    return isSupplied(field.column) && constantDefault(field, this.options.dialect) === undefined;
  }
}
