import { UploadedFile } from '../../files/uploaded-file.js';
import { isIndex, isPlainContainer, setOwn } from '../../values/containers.js';
import { isBlank } from '../../values/text.js';
import { FieldTree } from './brackets.js';
import type { TextField } from './text-field.js';
import { trimmed } from './trimming.js';

export interface TextReading {
  /** Browsers send a form's line breaks as CRLF. */
  readonly isForm: boolean;
  readonly isMultipart?: boolean;
  /** A header's list has spaces after its commas. */
  readonly isHeader?: boolean;
  readonly trim: boolean;
}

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

/** Gives a value from a source that carries no types the shape that its field expects. */
export function readText(value: unknown, field: Field, reading: TextReading): unknown {
  if (!(value instanceof FieldTree)) {
    if (!field || isBlank(value) || value === null) return readScalar(value, field, reading);
    if (field.isPreprocessed && typeof value === 'string') return readScalar(value, field, reading);
    return readLone(value, field, reading);
  }
  const inner = field?.inside((key) => asTag(readText(value.get(key), undefined, reading)));
  const sent = itemsOf(value, inner);
  if (!sent) {
    const object = {};
    for (const [key, item] of value.entries())
      setOwn(object, key, readText(item, inner?.child(key), reading));
    return object;
  }
  const items = reading.isForm ? withoutHiddenInputs(sent, field) : sent;
  if (items.length === 1 && field?.isScalar && !(items[0] instanceof FieldTree)) {
    return readScalar(items[0], field, reading);
  }
  return readItems(rowsOf(items, inner) ?? items, inner, reading);
}

/** What `readText` gives for the texts of a name that is repeated for a list, else nothing. */
export function readRepeated(sent: unknown, field: Field, reading: TextReading): unknown {
  const isSimpleList =
    field?.isList && !field.isCheckbox && field.outlines.every(({ nestings }) => !nestings.length);
  if (!isSimpleList || !Array.isArray(sent)) return undefined;
  const areTexts = sent.findIndex((item) => typeof item !== 'string') < 0;
  // A parser may have put `tags[a]` onto the list.
  const isOnlyList = areTexts && Object.keys(sent).length === sent.length;
  return isOnlyList ? readItems(sent, field, reading) : undefined;
}

/** One value, which may be all of a list or an object. */
export function readLone(value: unknown, field: TextField, reading: TextReading): unknown {
  const isJson = reading.isMultipart && isOneOf(value, field.isList ? /^\s*\[\s*\{/ : /^\s*\{/);
  if (isJson && (field.isList ? field.child('0') : field)?.isStructured)
    return parsedPart(value as string, reading);
  return field.isList ? readItems([value], field, reading) : readScalar(value, field, reading);
}

/** OpenAPI clients send an object in a multipart body as JSON. */
function parsedPart(text: string, { trim }: TextReading): unknown {
  try {
    return trim ? trimmed(JSON.parse(text)) : JSON.parse(text);
  } catch {
    return text;
  }
}

function readItems(sent: readonly unknown[], field: Field, reading: TextReading): unknown[] {
  const split = (item: unknown): unknown =>
    typeof item === 'string'
      ? item.split(',').map((part) => (reading.isHeader ? part.trim() : part))
      : [item];
  const items = field?.splitsAtCommas ? sent.flatMap(split) : sent;
  return items.map((item, at) => readText(item, field?.child(String(at)), reading));
}

/** Form helpers put a hidden input before a file input or a checkbox, for when it sends nothing. */
function withoutHiddenInputs(items: unknown[], field: Field): unknown[] {
  const [first, second] = items;
  const isTicked =
    field?.isCheckbox &&
    items.length === 2 &&
    ((isOneOf(second, YES) && (first === '' || isOneOf(first, NO))) ||
      (field.isOptOut && isOneOf(second, NO) && (first === '' || isOneOf(first, YES))));
  return isTicked || (isBlank(first) && second instanceof UploadedFile) ? items.slice(1) : items;
}

/** The items of a tree that stands for a list. */
function itemsOf(tree: FieldTree, field: Field): unknown[] | undefined {
  const keys = tree.entries().map(([key]) => key);
  if (field?.isRecord || !keys.every(isIndex)) return undefined;
  const indexes = keys.map(Number).sort((a, b) => a - b);
  const gaps = (indexes.at(-1) ?? -1) + 1 - indexes.length;
  // A form whose second row was removed sends rows 0 and 2. Some parsers close the gap, so all must.
  const hasEach = field?.outlines.some(({ each }) => each);
  const closesGaps = field?.isExplicitList || (hasEach && indexes[0] === 0);
  return gaps === 0 || (closesGaps && gaps <= MAX_GAP)
    ? indexes.map((index) => tree.get(String(index)))
    : undefined;
}

/** Parsers make one row of `a[][n]=1&a[][n]=2`, in which each single value is a list. This undoes that. */
function rowsOf([row, ...others]: readonly unknown[], list: Field): unknown[] | undefined {
  if (!(row instanceof FieldTree) || others.length > 0) return undefined;
  const fields = list?.child('0')?.inside(() => undefined);
  const columns = row.entries().map(([key, value]) => {
    const field = fields?.child(key);
    const items = value instanceof FieldTree && field?.isScalar ? itemsOf(value, field) : undefined;
    return { key, items: items && withoutHiddenInputs(items, field) };
  });
  const count = columns[0]?.items?.length ?? 0;
  if (count > 1 && columns.every(({ items }) => items?.length === count)) {
    return Array.from({ length: count }, (_, at) =>
      FieldTree.of(columns.map(({ key, items }) => [key, items?.[at]])),
    );
  }
  // Nothing says which row lacks a value, so these are handed on as what they are: no rows.
  const repeated = row.isUnnumbered
    ? columns.find(({ items = [] }) => items.length > 1)
    : undefined;
  return repeated?.items;
}

function readScalar(value: unknown, field: Field, reading: TextReading): unknown {
  if (typeof value !== 'string') return value;
  let text = reading.isForm ? value.replaceAll('\r\n', '\n') : value;
  if (reading.trim) text = text.trim();
  if (!field?.isBoolean || text.length < 2) return text;
  if (/^(?:true|on)$/i.test(text)) return true;
  return /^(?:false|off)$/i.test(text) ? false : text;
}

/** Reads, for a further validator's rules, text that an earlier one has already read and changed. */
export function readAgain(
  value: unknown,
  field: Field,
  reading: TextReading,
  depthLeft: number,
): unknown {
  if (!field || depthLeft < 0) return value;
  if (!isPlainContainer(value))
    return typeof value === 'string' ? readText(value, field, reading) : value;
  if (
    Array.isArray(value) &&
    value.length === 1 &&
    field.isScalar &&
    typeof value[0] === 'string'
  ) {
    return readScalar(value[0], field, reading);
  }
  const inner = field.inside((key) => Reflect.get(value, key));
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, item] of Object.entries(value))
    setOwn(copy, key, readAgain(item, inner.child(key), reading, depthLeft - 1));
  return copy;
}
