import { rule, typeRules } from './column-type.js';
import { fail } from './failure.js';
import type { Column, Table } from './introspection/table.js';
import type { Dialect } from './target.js';

/** What the generated class holds, by field or scene. */
export interface ValidatorModel {
  readonly rules: ReadonlyMap<string, readonly string[]>;
  readonly casts: ReadonlyMap<string, string>;
  readonly scenes: ReadonlyMap<string, readonly string[]>;
  readonly warnings: readonly string[];
}

export interface ModelOptions {
  readonly dialect: Dialect;
  readonly leftOut: readonly string[];
  readonly hasScenes: boolean;
}

/** In a field's path, a dot and a lone star have a meaning. */
const fieldOf = (column: string): string => column.replace(/\.|^\*$/g, '\\$&');

/** Query builders and rule strings read these as more than part of a name. */
const isPlainName = (name: string): boolean => !/[.@?[\]*\\]|\sas\s|^\s|\s$|^null$/i.test(name);

const isSupplied = (column: Column): boolean =>
  column.origin === 'serial' || column.fallback !== undefined;

function presenceRules(column: Column, isKey: boolean, hasScenes: boolean): string[] {
  if (isKey && hasScenes) return ['required'];
  if (column.isNullable) return ['nullable'];
  if (!isSupplied(column)) return ['required'];
  // `present` lets the column's own default, the empty text, through.
  return /^''(?!')/.test(column.fallback ?? '') ? ['sometimes', 'present'] : ['sometimes'];
}

function databaseRules(
  name: string,
  table: Table,
  fields: readonly string[],
  warnings: string[],
): string[] {
  const usable = (kind: string, names: readonly string[]): boolean => {
    if (names.every(isPlainName)) return true;
    warnings.push(
      `No ${kind} rule for ${JSON.stringify(name)}: a rule string cannot hold one of its names.`,
    );
    return false;
  };
  const [key, ...furtherKeys] = table.primaryKey;
  const except =
    key !== undefined && furtherKeys.length === 0 ? [`[${key}]`, key] : ['NULL', 'NULL'];
  const exists = table.foreignKeys
    .filter(({ column, references }) => column === name && usable('exists', [references]))
    .map((foreign) => rule('exists', [foreign.table, foreign.references]));
  // An index on several columns is checked once, on its last.
  const unique = table.uniqueIndexes
    .filter((index) => index.at(-1) === name && index.every((column) => fields.includes(column)))
    .filter((index) => usable('unique', [...index, ...table.primaryKey]))
    .map((index) =>
      rule('unique', [
        table.name,
        name,
        ...except,
        ...index.slice(0, -1).flatMap((other) => [other, `[${other}]`]),
      ]),
    );
  return [...new Set([...exists, ...unique])];
}

function crudScenes(table: Table, columns: readonly Column[]): Map<string, string[]> {
  if (table.primaryKey.length === 0)
    fail(`--scenes crud needs a primary key, and ${JSON.stringify(table.name)} has none.`);
  const keys = table.primaryKey.map(fieldOf);
  const created = columns.filter(
    (column) => !(table.primaryKey.includes(column.name) && isSupplied(column)),
  );
  return new Map([
    ['create', created.map(({ name }) => fieldOf(name))],
    ['update', columns.map(({ name }) => fieldOf(name))],
    ['delete', keys],
    ['detail', keys],
  ]);
}

export function modelOfTable(
  table: Table,
  { dialect, leftOut, hasScenes }: ModelOptions,
): ValidatorModel {
  const isKey = (name: string): boolean => table.primaryKey.includes(name);
  const columns = table.columns.filter(
    ({ name, origin }) => isKey(name) || (origin !== 'computed' && !leftOut.includes(name)),
  );
  const names = columns.map(({ name }) => name);
  const [rules, casts, warnings] = [
    new Map<string, string[]>(),
    new Map<string, string>(),
    [] as string[],
  ];
  for (const column of columns) {
    const { rules: ofType, cast } = typeRules(column, dialect);
    const presence = presenceRules(column, isKey(column.name), hasScenes);
    rules.set(fieldOf(column.name), [
      ...presence,
      ...ofType,
      ...databaseRules(column.name, table, names, warnings),
    ]);
    if (cast) casts.set(fieldOf(column.name), cast);
  }
  return { rules, casts, warnings, scenes: hasScenes ? crudScenes(table, columns) : new Map() };
}

export function emptyModel(hasScenes: boolean): ValidatorModel {
  const scenes = hasScenes ? ['create', 'update', 'delete', 'detail'] : [];
  return {
    rules: new Map(),
    casts: new Map(),
    scenes: new Map(scenes.map((name) => [name, []])),
    warnings: [],
  };
}
