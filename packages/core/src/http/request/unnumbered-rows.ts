// Rows and items that are sent with no numbers, as in `rows[][n]`, so that only their order places them.

import { warn } from '../../errors/warning.js';
import { isWebFile, UploadedFile } from '../../files/uploaded-file.js';
import { isIndex } from '../../values/containers.js';
import { isShuffled } from '../uploads/order.js';
import { isJsonPart, isTextPart } from '../uploads/stored-parts.js';
import { FieldTree, isTree } from './brackets.js';
import { itemsOf, withoutHiddenInputs } from './form-lists.js';
import type { TextField } from './text-field.js';
import { Unreadable } from './unreadable.js';

type Field = TextField | undefined;

function refuseShuffled(): never {
  warn(
    'a request is refused, as koa-body loses the order of files that share a name. Give it formidable: { onFileBegin: keepFileOrder }.',
  );
  throw new Unreadable('unnumbered');
}

/** Refuses a list whose parts may be out of order, unless they are only files that have the same rules. */
export function verifyOrder(tree: FieldTree, list: TextField): void {
  const wholesOf = (one: FieldTree): unknown[] => one.wholes.map(({ value }) => value);
  const parts = tree
    .entries()
    .flatMap(([, item]) => (isTree(item) ? wholesOf(item) : [item]))
    .concat(wholesOf(tree))
    .filter(isShuffled);
  if (parts.length === 0) return;
  const hasPlaces = list.outlines.some(({ named }) => [...named.keys()].some(isIndex));
  const item = list.child('0');
  const isData = (part: UploadedFile): boolean =>
    isTextPart(part) || (isJsonPart(part) && item?.takesJson === true);
  if (hasPlaces || (list.isList && !item?.isFile && parts.some(isData))) refuseShuffled();
}

/** The values that were sent for one field of the rows, such as `a[][size][width]`. */
interface Column {
  readonly keys: readonly string[];
  readonly field: Field;
  readonly items: unknown[];
}

const hasType = (field: Field): boolean =>
  field?.outlines.some(({ calls }) => calls.some(({ rule }) => rule.type)) === true;

/** `goesDeep` is for a row that surely had no number. In any other, a nested list is just that. */
function columnsOf(
  tree: FieldTree,
  owner: Field,
  goesDeep: boolean,
  above: readonly string[] = [],
): Column[] {
  const fields = owner?.insideAll();
  const keepsAll = fields?.outlines.some(({ keepsUndeclared }) => keepsUndeclared);
  return tree.entries().flatMap(([key, value]) => {
    const [keys, field] = [[...above, key], fields?.child(key)];
    if (!isTree(value)) return { keys, field, items: [] };
    if (goesDeep && field?.isStructured && !value.indexes() && value.wholes.length === 0)
      return columnsOf(value, field, goesDeep, keys);
    const isDropped = !field && !keepsAll;
    const isOneList = value.hasListMark && !hasType(field);
    const isRepeated = isDropped || (!isOneList && (!field || field.isScalar));
    return { keys, field, items: (isRepeated && itemsOf(value.withWholesAsItems(), field)) || [] };
  });
}

/** Parsers keep the files of a form apart from its texts, so the order between the two is lost. */
const isMixed = ({ items }: Column): boolean =>
  items.some((item) => item instanceof UploadedFile && !isWebFile(item.raw)) &&
  items.some((item) => !(item instanceof UploadedFile));

function rowAt(columns: readonly Column[], at: number, depth = 0): FieldTree {
  const byKey = new Map<string, Column[]>();
  for (const column of columns) {
    const key = column.keys[depth] as string;
    if (!byKey.get(key)?.push(column)) byKey.set(key, [column]);
  }
  return FieldTree.of(
    [...byKey].map(([key, inner]) => [
      key,
      inner[0]?.keys.length === depth + 1 ? inner[0].items[at] : rowAt(inner, at, depth + 1),
    ]),
  );
}

/**
 * Parsers make one row of `a[][n]=1&a[][n]=2`, in which each single value is a list. This undoes that.
 * With `joinsJson`, the rows are to be matched with others that came as JSON.
 */
export function rowsOf(
  [row, ...others]: readonly unknown[],
  list: Field,
  joinsJson = false,
): unknown[] | undefined {
  if (!isTree(row) || others.length + row.wholes.length > 0) return undefined;
  if (!row.isUnnumbered && !row.mayBeUnnumbered) return undefined;
  const sent = columnsOf(row, list?.child('0'), row.isUnnumbered);
  const shown = sent.map(({ keys, field, items }) => ({
    keys,
    field,
    items: withoutHiddenInputs(items, field),
  }));
  // An undeclared field may be a list in one row, so it alone does not show that there are several.
  const repeated = shown.find(({ field, items }) => field && items.length > 1);
  if (!repeated) return undefined;
  // A blank or a no is a hidden input only if the number of rows says so. Two rows may have a no and a
  // yes, and where every field has a blank, those may be of any rows.
  const isCounted =
    sent.length === 1 || sent.some(({ items }) => items.length === repeated.items.length);
  const columns = shown.map((column, at) =>
    isCounted && column.items.length === repeated.items.length ? column : (sent[at] as Column),
  );
  // Without a type, the fields may as well be the lists of one numbered row.
  const isInDoubt =
    columns.some(({ field }) => !field) && !columns.some(({ field }) => hasType(field));
  if (isInDoubt && !row.isUnnumbered) return undefined;
  if (columns.some(({ items }) => items.length !== repeated.items.length)) {
    // Nothing says which row lacks a value.
    if (row.isUnnumbered) throw new Unreadable('unnumbered');
    return undefined;
  }
  const isAlone = columns.length === 1 && !joinsJson;
  if (!isAlone && columns.some(isMixed)) throw new Unreadable('unnumbered');
  if (!(isAlone && repeated.field?.isFile) && columns.some(({ items }) => items.some(isShuffled)))
    refuseShuffled();
  return repeated.items.map((_, at) => rowAt(columns, at));
}
