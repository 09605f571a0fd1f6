import { UploadedFile } from '../files/uploaded-file.js';
import type { FieldNode } from '../plan/field-node.js';
import { builtInRules } from '../rules/built-in.js';
import { declaresList } from '../rules/types.js';
import { isIndex, setOwn } from '../values/containers.js';
import { isBlank } from '../values/text.js';
import { FieldTree } from './brackets.js';
import { repairName } from './uploads.js';

export interface TextReading {
  /** Browsers send a form's line breaks as CRLF. */
  readonly isForm: boolean;
  readonly isMultipart?: boolean;
  readonly trim: boolean;
  readonly maxDepth: number;
}

/** How far past its count a list's indexes may go and still be gaps rather than ids. */
const MAX_GAP = 1000;
const CONTAINER_RULES =
  /^(?:array|list|contains|doesnt_contain|in_array_keys|required_array_keys)$/;

const isExplicitList = (node: FieldNode): boolean => node.calls.some(declaresList);
const isListField = (node: FieldNode): boolean => node.each !== undefined || isExplicitList(node);
const isScalarField = (node: FieldNode): boolean =>
  !node.isBranch &&
  node.calls.length > 0 &&
  !node.calls.some(({ name }) => CONTAINER_RULES.test(name));

const isBooleanField = (node: FieldNode | undefined): boolean =>
  node?.calls.some(({ rule }) => rule === builtInRules.boolean) ?? false;
const isOneOf = (value: unknown, words: RegExp): boolean =>
  typeof value === 'string' && words.test(value);

function childOf(node: FieldNode | undefined, key: string): FieldNode | undefined {
  return node && (node.childByKey.get(key)?.node ?? node.each ?? node.twins.get(key));
}

/** Gives a source that carries no types the shape that the rules expect. */
export function readTextSource(
  fields: Iterable<readonly [string, unknown]>,
  root: FieldNode,
  reading: TextReading,
): Record<string, unknown> {
  const tree = new FieldTree(reading.maxDepth + 1, reading.isMultipart ? repairName : undefined);
  for (const [name, value] of fields) tree.add(name, value);
  return shapeObject(tree, root, reading);
}

function shapeObject(
  tree: FieldTree,
  node: FieldNode | undefined,
  reading: TextReading,
): Record<string, unknown> {
  const object = {};
  for (const [key, value] of tree.entries)
    setOwn(object, key, shape(value, childOf(node, key), reading));
  return object;
}

function shape(value: unknown, node: FieldNode | undefined, reading: TextReading): unknown {
  if (!(value instanceof FieldTree)) {
    const isLone = node !== undefined && isListField(node) && !isBlank(value) && value !== null;
    return isLone ? [shape(value, childOf(node, '0'), reading)] : shapeText(value, node, reading);
  }
  const sent = itemsOf(value, node);
  if (!sent) return shapeObject(value, node, reading);
  const items = reading.isForm ? withoutHiddenInputs(sent, node) : sent;
  if (items.length === 1 && node && isScalarField(node) && !(items[0] instanceof FieldTree)) {
    return shapeText(items[0], node, reading);
  }
  return items.map((item, at) => shape(item, childOf(node, String(at)), reading));
}

/** Form helpers put a hidden input before a file input or a checkbox, for when it sends nothing. */
function withoutHiddenInputs(items: unknown[], node: FieldNode | undefined): unknown[] {
  const [first, second] = items;
  const isTicked =
    isBooleanField(node) &&
    items.length === 2 &&
    isOneOf(first, /^(?:0|false|off|)$/i) &&
    isOneOf(second, /^(?:1|true|on)$/i);
  return isTicked || (isBlank(first) && second instanceof UploadedFile) ? items.slice(1) : items;
}

/** The items of a tree that stands for a list. */
function itemsOf({ entries }: FieldTree, node: FieldNode | undefined): unknown[] | undefined {
  const keys = [...entries.keys()];
  if (!keys.every(isIndex)) return undefined;
  const indexes = keys.map(Number).sort((a, b) => a - b);
  const gaps = (indexes.at(-1) ?? -1) + 1 - indexes.length;
  // A form whose second row was removed sends rows 0 and 2. Some parsers close the gap, so all must.
  const closesGaps = node && (isExplicitList(node) || (node.each && indexes[0] === 0));
  return gaps === 0 || (closesGaps && gaps <= MAX_GAP)
    ? indexes.map((index) => entries.get(String(index)))
    : undefined;
}

function shapeText(value: unknown, node: FieldNode | undefined, reading: TextReading): unknown {
  if (typeof value !== 'string') return value;
  let text = reading.isForm ? value.replaceAll('\r\n', '\n') : value;
  if (reading.trim) text = text.trim();
  if (!isBooleanField(node)) return text;
  if (/^(?:true|on)$/i.test(text)) return true;
  return /^(?:false|off)$/i.test(text) ? false : text;
}
