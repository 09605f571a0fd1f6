import { UploadedFile } from '../../files/uploaded-file.js';
import { truthOfWord } from '../../rules/types/scalars.js';
import { isPlainContainer, setOwn } from '../../values/containers.js';
import { isBlank } from '../../values/text.js';
import { stillWhole } from '../uploads/stored-parts.js';
import { FieldTree } from './brackets.js';
import { asTag, itemsOf, withoutHiddenInputs } from './form-lists.js';
import { headerItems } from './header-lists.js';
import type { JsonParts } from './json-parts.js';
import { PartMerger } from './part-merger.js';
import type { TextField } from './text-field.js';
import { rowsOf, verifyOrder } from './unnumbered-rows.js';
import { under } from './unreadable.js';

export interface TextReading {
  /** Browsers send a form's line breaks as CRLF. */
  readonly isForm: boolean;
  /** Only a multipart body has these. */
  readonly parts?: JsonParts | undefined;
  /** Every list in a header has commas between its items. */
  readonly isHeader?: boolean;
  readonly trim: boolean;
  /** Gives a file as its parser's own object, by which two validators can tell that they got the same. */
  readonly keepsRawFiles?: boolean;
}

type Field = TextField | undefined;

/** Gives a value from a source that carries no types the shape that its field expects. */
export function readText(sent: unknown, field: Field, reading: TextReading): unknown {
  if (sent instanceof FieldTree) {
    if (reading.parts && field) verifyOrder(sent, field);
    const json =
      reading.parts &&
      field?.takesJson &&
      new PartMerger(reading.parts, (part, its) => readText(part, its, reading)).merge(sent, field);
    return json ? json[0] : readTree(sent.withWholesAsItems(), field, reading);
  }
  const value = reading.parts ? reading.parts.asText(sent, field) : sent;
  if (!field || isBlank(value) || value === null) return readScalar(value, field, reading);
  if (field.isPreprocessed && typeof value === 'string') return readScalar(value, field, reading);
  return readLone(value, field, reading);
}

function readTree(tree: FieldTree, field: Field, reading: TextReading): unknown {
  const inner = field?.inside((key) => asTag(readText(tree.get(key), undefined, reading)));
  const sent = itemsOf(tree, inner);
  if (!sent) {
    const object = {};
    for (const [key, item] of tree.entries()) {
      const value = under(key, () => readText(item, inner?.child(key), reading));
      setOwn(object, key, value);
    }
    return object;
  }
  const items = reading.isForm ? withoutHiddenInputs(sent, field) : sent;
  if (items.length === 1 && field?.isScalar && !(items[0] instanceof FieldTree)) {
    return readScalar(reading.parts?.asText(items[0], field) ?? items[0], field, reading);
  }
  return readItems(rowsOf(items, inner) ?? items, inner, reading, tree);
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
  const json = reading.parts?.jsonIn(value, field);
  if (json) return json[0];
  return field.isList ? readItems([value], field, reading) : readScalar(value, field, reading);
}

/** `tree` has the numbers under which the items were sent. */
function readItems(
  sent: readonly unknown[],
  field: Field,
  reading: TextReading,
  tree?: FieldTree,
): unknown[] {
  const split = (item: unknown): unknown => {
    const text = reading.parts?.asText(item, field) ?? item;
    if (typeof text !== 'string') return [item];
    return reading.isHeader ? headerItems(text, field as TextField) : text.split(',');
  };
  const items = field?.splitsAtCommas || (field && reading.isHeader) ? sent.flatMap(split) : sent;
  const read = (item: unknown, at: number): unknown =>
    readText(item, field?.child(String(at)), reading);
  if (!reading.parts) return items.map(read);
  const numbers = tree?.indexes()?.length === items.length ? tree.indexes() : undefined;
  return items.map((item, at) => under(String(numbers?.[at] ?? at), () => read(item, at)));
}

function readScalar(value: unknown, field: Field, reading: TextReading): unknown {
  if (value instanceof UploadedFile)
    return reading.keepsRawFiles ? (value.raw ?? value) : stillWhole(value);
  if (typeof value !== 'string') return value;
  let text = reading.isForm ? value.replaceAll('\r\n', '\n') : value;
  if (reading.trim) text = text.trim();
  return field?.isBoolean && text.length > 1 ? (truthOfWord(text) ?? text) : text;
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
