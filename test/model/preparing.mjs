// What one validator does to the cells before its rules: it reads text, fills defaults, and preprocesses.
import { cellAt, cellOf, forgetDefaultsIn, isEmpty, pathOf } from './cells.mjs';
import { isObject, PREPROCESSORS } from './functions.mjs';
import { fieldAt, placesUnder } from './reading.mjs';

function* placesOf(validator, root, keys = []) {
  for (const place of placesUnder(validator, cellAt(root, keys), keys)) {
    yield place;
    yield* placesOf(validator, root, place);
  }
}

const WORDS = { on: true, true: true, false: false };

export function readText(validator, root) {
  for (const keys of placesOf(validator, root)) {
    const cell = cellAt(root, keys);
    if (cell?.isText && fieldAt(validator, keys)?.type === 'boolean')
      cell.value = WORDS[cell.value] ?? cell.value;
  }
}

/** A default makes an absent parent, unless that parent's absence skips the rules under it. */
function holderFor(validator, root, keys) {
  const parent = keys.slice(0, -1);
  const field = fieldAt(validator, parent);
  const isSkipped = field && (field.nested || validator.dialect === 'strict');
  if (!cellAt(root, parent) && !isSkipped) root.value[parent[0]] = cellOf({});
  return cellAt(root, parent)?.value;
}

function fillDefault(validator, root, keys, by) {
  const [field, cell] = [fieldAt(validator, keys), cellAt(root, keys)];
  if (field?.default === undefined || !(isEmpty(cell?.value) || cell.defaultOf < by)) return;
  const wasAbsent = !cell || cell.wasAbsent;
  if (field.default === null && !wasAbsent) return;
  const holder = holderFor(validator, root, keys);
  // No later default replaces one whose parent this validator may yet rebuild.
  const stays = keys.slice(0, -1).some((_, depth) => {
    const { pre, schema } = fieldAt(validator, keys.slice(0, depth + 1)) ?? {};
    return pre || schema;
  });
  if (isObject(holder) || cell)
    holder[keys.at(-1)] = cellOf(field.default, { defaultOf: stays ? Infinity : by, wasAbsent });
}

function preprocess(validator, root, keys, calls) {
  const [name, cell] = [fieldAt(validator, keys)?.pre, cellAt(root, keys)];
  if (!name || cell?.madeBy.includes(name)) return;
  calls.push({ by: 'any', role: name, path: pathOf(keys), isAbsent: !cell });
  if (!cell) return;
  cell.value = PREPROCESSORS[name](cell.value);
  cell.madeBy = [...cell.madeBy, name];
  forgetDefaultsIn(cell);
}

export function prepare(validator, by, root, calls) {
  readText(validator, root);
  for (const keys of placesOf(validator, root)) fillDefault(validator, root, keys, by);
  for (const keys of placesOf(validator, root)) preprocess(validator, root, keys, calls);
}
