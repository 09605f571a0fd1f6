import { isIndex, setOwn } from '../values/containers.js';
import { gapsIn } from './dropped-rows.js';

/** An array body's rows, with the fields of the query and path as the array's own properties. */
export function rowsWithFields(rows: unknown[], fields: object): unknown {
  const names = Object.keys(fields);
  if (names.some((name) => name === 'length' || isIndex(name))) return { ...rows, ...fields };
  const merged = rows.slice();
  const gaps = gapsIn.get(rows);
  if (gaps) gapsIn.set(merged, gaps);
  for (const name of names) setOwn(merged, name, Reflect.get(fields, name));
  return merged;
}

export const fieldsOf = (value: unknown): object =>
  Object.fromEntries(
    Object.entries(value as object).filter(([key]) => !Array.isArray(value) || !isIndex(key)),
  );
