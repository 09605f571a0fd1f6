import type { ForeignKey } from '../introspection/table.js';
import { rule } from './field.js';
import { isOptional, isPlainName, isPlainTable, type TableFields } from './table-fields.js';

/** Adds the `exists` rule of a foreign key, and gives notes on what it leaves out. */
export function applyForeignKey(key: ForeignKey, all: TableFields): string[] {
  const { columns, table, references } = key;
  const subject = `the foreign key (${columns.join(', ')}) to ${table}`;
  const fields = all.named(columns);
  if (!fields || !isPlainTable(table) || !references.every(isPlainName)) return [subject];
  const carrier = all.carrier(fields, isOptional);
  // A key with a null in it is not checked, and only a rule's own field can switch it off.
  if (fields.some((field) => field !== carrier && isOptional(field))) return [subject];
  const pairs = columns.map((name, at) => [references[at] as string, `[${name}]`]);
  const [[own = ''] = []] = pairs.splice(fields.indexOf(carrier), 1);
  carrier.constraints.push(rule('exists', [table, own, ...pairs.flat()]));
  return fields.length > 1 ? all.lookUp(fields, subject) : [];
}
