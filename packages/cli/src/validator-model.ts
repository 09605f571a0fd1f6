import { typeRules } from './column-type.js';
import { ConstraintRules } from './constraint-rules.js';
import { fail } from './failure.js';
import { type Column, isSupplied, type Table } from './introspection/table.js';
import type { Dialect } from './target.js';

/** What the generated class holds, by field or scene. */
export interface ValidatorModel {
  readonly rules: ReadonlyMap<string, readonly string[]>;
  readonly casts: ReadonlyMap<string, string>;
  readonly scenes: ReadonlyMap<string, readonly string[]>;
  /** Rules that only the `create` scene has. */
  readonly onCreate: readonly (readonly [field: string, rule: string])[];
  /** Fields in which a blank must become null, or it would break a constraint. */
  readonly blankToNull: readonly string[];
  readonly warnings: readonly string[];
}

export interface ModelOptions {
  readonly dialect: Dialect;
  readonly leftOut: readonly string[];
  readonly hasScenes: boolean;
}

/** In a field's path, a dot and a lone star have a meaning. */
const fieldOf = (column: string): string => column.replace(/\.|^\*$/g, '\\$&');

function presenceRules(column: Column, isKey: boolean, hasScenes: boolean): string[] {
  if (isKey && hasScenes) return ['required'];
  if (column.isNullable) return ['nullable'];
  if (!isSupplied(column)) return ['required'];
  // `present` lets the column's own default, the empty text, through.
  return /^''(?!')/.test(column.fallback ?? '') ? ['sometimes', 'present'] : ['sometimes'];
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
  const constraints = new ConstraintRules(table, columns, hasScenes);
  const rules = new Map<string, string[]>();
  const casts = new Map<string, string>();
  const onCreate: [string, string][] = [];
  const blankToNull: string[] = [];
  for (const column of columns) {
    const field = fieldOf(column.name);
    const { rules: ofType, cast } = typeRules(column, dialect);
    const always = constraints.always(column);
    rules.set(field, [
      ...presenceRules(column, isKey(column.name), hasScenes),
      ...ofType,
      ...always,
    ]);
    if (cast) casts.set(field, cast);
    const created = constraints.onCreate(column);
    for (const rule of created) onCreate.push([field, rule]);
    const isConstrained = always.length + created.length > 0 || column.choices !== undefined;
    if (column.isNullable && ofType.includes('string') && isConstrained) blankToNull.push(field);
  }
  const scenes = hasScenes ? crudScenes(table, columns) : new Map();
  return { rules, casts, scenes, onCreate, blankToNull, warnings: constraints.warnings };
}

export function emptyModel(hasScenes: boolean): ValidatorModel {
  const scenes = hasScenes ? ['create', 'update', 'delete', 'detail'] : [];
  return {
    rules: new Map(),
    casts: new Map(),
    scenes: new Map(scenes.map((name) => [name, []])),
    onCreate: [],
    blankToNull: [],
    warnings: [],
  };
}
