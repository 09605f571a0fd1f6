// Which fields of a form are lists, and what their items are.

import { UploadedFile } from '../../files/uploaded-file.js';
import { isBlank } from '../../values/text.js';
import type { FieldTree } from './brackets.js';
import type { TextField } from './text-field.js';

type Field = TextField | undefined;

/** How far past its count a list's indexes may go and still be gaps rather than ids. */
const MAX_GAP = 1000;

const YES = /^(?:1|true|on|yes)$/i;
const NO = /^(?:0|false|off|no)$/i;

const isOneOf = (value: unknown, words: RegExp): boolean =>
  typeof value === 'string' && words.test(value);

/** A union's tag is a scalar, which `tag[]=a` sends as a list of one. */
export const asTag = (value: unknown): unknown =>
  Array.isArray(value) && value.length === 1 ? value[0] : value;

/** Form helpers put a hidden input before a file input or a checkbox, for when it sends nothing. */
export function withoutHiddenInputs(items: unknown[], field: Field): unknown[] {
  const [first, second] = items;
  const isTicked =
    field?.isCheckbox &&
    items.length === 2 &&
    ((isOneOf(second, YES) && (first === '' || isOneOf(first, NO))) ||
      (field.isOptOut && isOneOf(second, NO) && (first === '' || isOneOf(first, YES))));
  return isTicked || (isBlank(first) && second instanceof UploadedFile) ? items.slice(1) : items;
}

/** The items of a tree that stands for a list. */
export function itemsOf(tree: FieldTree, field: Field): unknown[] | undefined {
  const indexes = field?.isRecord ? undefined : tree.indexes();
  if (!indexes) return undefined;
  const gaps = (indexes.at(-1) ?? -1) + 1 - indexes.length;
  // A form whose second row was removed sends rows 0 and 2. Some parsers close the gap, so all must.
  const hasEach = field?.outlines.some(({ each }) => each);
  const closesGaps = field?.isExplicitList || (hasEach && indexes[0] === 0);
  return gaps === 0 || (closesGaps && gaps <= MAX_GAP)
    ? indexes.map((index) => tree.get(String(index)))
    : undefined;
}
