import { type IndexPart, isSupplied, type UniqueIndex } from '../introspection/table.js';
import { finderOf, phrasesOf } from '../sql/phrases.js';
import { is } from '../sql/tokens.js';
import { constantDefault } from './defaults.js';
import { rule } from './field.js';
import { isOptional, isPlainName, isPlainTable, type TableFields } from './table-fields.js';

const targetOf = ({ column, ignoresCase }: IndexPart): string =>
  ignoresCase ? `lower(${column})` : column;

/** The conditions for the rows of a partial index, if all that it asks is that columns be null. */
function coveredRows({ where }: UniqueIndex, { table, byName }: TableFields): string[] | undefined {
  if (!where) return [];
  if (where.some((token) => is(token, 'or'))) return undefined;
  const findColumn = finderOf(table.columns.map(({ name }) => name));
  const conditions = phrasesOf(where, findColumn).map(({ shape, columns: [name = ''] }) => {
    const column = table.columns.find((one) => one.name === name);
    if (shape !== 'c is null' || !column || isSupplied(column) || !isPlainName(name))
      return undefined;
    // No row meets both pairs unless the new row's own value is null.
    return [name, 'NULL', ...(byName.has(name) ? [name, `[${name}]`] : [])];
  });
  return conditions.every((one) => one !== undefined) ? conditions.flat() : undefined;
}

/** The column by which an update can leave out its own row. */
function ownKey(all: TableFields): string | undefined {
  const { primaryKey } = all.table;
  return primaryKey.length === 1 && all.named(primaryKey) ? primaryKey[0] : undefined;
}

/** Adds the `unique` rule of an index, and gives notes on what it leaves out. */
export function applyIndex(index: UniqueIndex, all: TableFields): string[] {
  const { table, options } = all;
  const names = index.parts.map((part) => part?.column);
  const fields = all.named(names);
  const isGenerated = fields?.some((field) => all.isGenerated(field));
  if (index.isPrimary && (isGenerated || !options.hasScenes)) return [];

  const subject = `the unique index ${index.name} (${names.map((name) => name ?? '...').join(', ')})`;
  const covered = coveredRows(index, all);
  if (!fields || isGenerated || !covered || !isPlainTable(table.name)) return [subject];
  const carrier = all.carrier(fields, (field) => !isOptional(field));
  if (all.isKey(carrier) && index.where) return [subject];

  const parts = index.parts as IndexPart[];
  const pairs = parts.map((part, at) => {
    // A null equals nothing in an index, so a row with one is never the duplicate.
    const isApart = fields[at]?.isNullable && !index.nullsAreEqual;
    return [targetOf(part), `[${part.column}]`, ...(isApart ? [part.column, 'NOT_NULL'] : [])];
  });
  const [[own = ''] = []] = pairs.splice(fields.indexOf(carrier), 1);
  const key = index.isPrimary ? undefined : ownKey(all);
  const except = key === undefined ? ['NULL', 'NULL'] : [`[${key}]`, key];
  // With no key to leave out, an update would find its own row.
  const isForCreate = options.hasScenes && key === undefined;
  (isForCreate ? carrier.onCreate : carrier.constraints).push(
    rule('unique', [table.name, own, ...except, ...pairs.flat(), ...covered]),
  );

  const mayBeEmpty =
    constantDefault(carrier, options.dialect) === '' || (index.nullsAreEqual && carrier.isNullable);
  return [
    ...all.lookUp(fields, subject),
    ...(isForCreate && !index.isPrimary ? [`${subject}, on update`] : []),
    ...(index.comparesOtherwise ? [`how ${subject} compares values`] : []),
    ...(mayBeEmpty ? [`${subject}, when ${carrier.column.name} is empty`] : []),
  ];
}
