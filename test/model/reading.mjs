// How one validator reads a value: what it declares there, and what a blank or a text becomes.
import { memberOf, pathOf } from './cells.mjs';
import { isBlank, isContainer, isWhole } from './functions.mjs';

/** The keys that a validator declares directly under a place. `*` stands for a list's items. */
export function keysUnder({ fields }, keys) {
  const prefix = keys.length > 0 ? `${pathOf(keys)}.` : '';
  const below = Object.keys(fields).filter((path) => path.startsWith(prefix));
  return [...new Set(below.map((path) => path.slice(prefix.length).split('.')[0]))];
}

export const fieldAt = (validator, keys) => validator.fields[pathOf(keys)];

export const declares = (validator, keys) =>
  fieldAt(validator, keys) !== undefined || keysUnder(validator, keys).length > 0;

/** Whether a place comes out: it is declared, a schema gave it, or its parent has no declared members. */
export function keeps(validator, keys) {
  if (declares(validator, keys)) return true;
  const parent = keys.slice(0, -1);
  if (parent.length === 0 || !keeps(validator, parent)) return false;
  return (
    keysUnder(validator, parent).length === 0 || fieldAt(validator, parent)?.schema !== undefined
  );
}

export function meetsBound(bound, size) {
  const [name, limit] = bound.split(':');
  return { min: size >= limit, max: size <= limit, size: size === Number(limit) }[name];
}

/** Whether the dialect adds the rule `filled` to a field. */
export const isFilled = ({ dialect }, field) =>
  dialect === 'w7' && field !== undefined && !field.nullable && !field.presence && !field.nested;

/** The table of blanks in docs/dialects.md. `undefined` is absent. */
function readBlank({ dialect }, field, blank) {
  if (!field) return undefined;
  if (dialect === 'strict')
    return field.nullable ? null : field.type === 'string' ? blank : undefined;
  if (field.type !== 'string') return null;
  const isBroken = field.schema || (field.bound && !meetsBound(field.bound, blank.length));
  if (dialect === 'laravel' || !isBroken) return blank;
  return field.nullable ? null : undefined;
}

export function converted(type, value) {
  if (type === 'integer' && isWhole(value)) return Number(value);
  if (type === 'boolean' && [0, 1, '0', '1'].includes(value)) return Number(value) === 1;
  return value;
}

/** A scalar as this validator alone would give it to the handler. */
export function readScalar(validator, keys, value) {
  if (!declares(validator, keys)) return value;
  const field = fieldAt(validator, keys);
  if (isBlank(value)) return readBlank(validator, field, value);
  return validator.dialect === 'strict' ? converted(field?.type, value) : value;
}

function rebuilt(cell, keys, readMember) {
  const entries = Object.keys(cell.value)
    .map((key) => [key, readMember(memberOf(cell, key), [...keys, key])])
    .filter(([, value]) => value !== undefined);
  return Array.isArray(cell.value)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
}

/** What a user's function gets for a place. */
export function seen(validator, cell, keys) {
  if (isContainer(cell?.value))
    return rebuilt(cell, keys, (member, at) => seen(validator, member, at));
  return validator.dialect === 'strict' ? readScalar(validator, keys, cell?.value) : cell?.value;
}

/** What counts for presence and size: that which will come out, before any exclusion. */
export function counted(validator, cell, keys) {
  if (validator.dialect === 'laravel') return seen(validator, cell, keys);
  if (!keeps(validator, keys)) return undefined;
  if (isContainer(cell?.value))
    return rebuilt(cell, keys, (member, at) => counted(validator, member, at));
  const isWayIn = !fieldAt(validator, keys) && declares(validator, keys);
  if (isWayIn && cell?.value !== undefined && pathOf(keys).endsWith('*'))
    return validator.dialect === 'strict' && isBlank(cell.value) ? undefined : {};
  return isWayIn ? undefined : seen(validator, cell, keys);
}

/** The places under one that this validator looks at. */
export function placesUnder(validator, cell, keys) {
  const names = keysUnder(validator, keys);
  if (names[0] !== '*') return names.map((name) => [...keys, name]);
  return Array.isArray(cell?.value) ? cell.value.map((_, at) => [...keys, String(at)]) : [];
}
