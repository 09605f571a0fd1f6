// The model's data: a tree of cells `{ value, madeBy, defaultOf, isText }`. The value of a list or an
// object holds more cells, so a value's history moves with it.
import { isBlank, isContainer } from './functions.mjs';

export const mapMembers = (container, change) =>
  Array.isArray(container)
    ? container.map((item, at) => change(item, String(at)))
    : Object.fromEntries(Object.entries(container).map(([key, item]) => [key, change(item, key)]));

export const cellOf = (value, history = {}) => ({
  value: isContainer(value) ? mapMembers(value, (item) => cellOf(item, history)) : value,
  madeBy: [],
  ...history,
});

export const memberOf = (cell, key) => (isContainer(cell?.value) ? cell.value[key] : undefined);

export const cellAt = (root, keys) => keys.reduce(memberOf, root);

/** The path that declares a place: `rows.*.n` for `['rows', '0', 'n']`. */
export const pathOf = (keys) => keys.map((key) => (/^\d+$/.test(key) ? '*' : key)).join('.');

export const isEmpty = (value) =>
  value === undefined ||
  value === null ||
  isBlank(value) ||
  (isContainer(value) && Object.keys(value).length === 0);

/** Once a user's function has made a list or an object, the defaults in it count as values. */
export function forgetDefaultsIn(cell) {
  for (const member of isContainer(cell.value) ? Object.values(cell.value) : []) {
    delete member.defaultOf;
    forgetDefaultsIn(member);
  }
}
