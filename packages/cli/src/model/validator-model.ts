import { fail } from '../failure.js';
import { isSupplied, type Table } from '../introspection/table.js';
import { applyChecks } from './check-rules.js';
import { type Style, typeRules } from './column-type.js';
import { type Constant, constantDefault } from './defaults.js';
import type { Field, FieldRule } from './field.js';
import { applyForeignKey } from './foreign-key-rules.js';
import { applyIndex } from './index-rules.js';
import { TableFields } from './table-fields.js';

export interface FieldModel {
  readonly path: string;
  readonly rules: readonly FieldRule[];
  readonly cast?: string | undefined;
  /** Rules that only the `create` scene has. */
  readonly onCreate?: readonly string[];
  /** What an insert stores if the field is absent, where a rule must know that. */
  readonly fallback?: Constant | undefined;
  /** A blank must become null, or it would get past the rules and break a constraint. */
  readonly blankIsNull?: boolean;
}

/** What the generated class holds. */
export interface ValidatorModel {
  readonly fields: readonly FieldModel[];
  readonly scenes: ReadonlyMap<string, readonly string[]>;
  /** What the class leaves to the database; none if it is not made from a table. */
  readonly notes?: readonly string[];
}

export interface ModelOptions extends Style {
  readonly leftOut: readonly string[];
  readonly hasScenes: boolean;
}

/** In a field's path, a dot and a lone star have a meaning. */
const pathOf = (column: string): string => column.replace(/\.|^\*$/g, '\\$&');

const isContainer = ({ type }: Field): boolean => type.kind === 'list' || type.kind === 'json';

/** Whether a blank text could break a rule, which the default dialect does not run on one. */
function isConstrained({ column, constraints, onCreate, isLookedUp }: Field): boolean {
  return constraints.length + onCreate.length > 0 || isLookedUp || column.choices !== undefined;
}

function presenceRules(field: Field, isKey: boolean, options: ModelOptions): string[] {
  if (isKey && options.hasScenes) return ['required'];
  if (field.isNullable) return ['nullable'];
  // Unlike `required`, `present` lets `[]`, `{}` and the empty text through.
  if (!isSupplied(field.column)) return [isContainer(field) ? 'present' : 'required'];
  const takesBlank =
    field.type.kind === 'text' &&
    (!isConstrained(field) || constantDefault(field, options.dialect) === '');
  const mayBeEmpty = isContainer(field) || takesBlank;
  return mayBeEmpty && !options.isStrict ? ['sometimes', 'present'] : ['sometimes'];
}

function modelsOf(field: Field, isKey: boolean, options: ModelOptions): FieldModel[] {
  const { column, type, constraints, onCreate } = field;
  const path = pathOf(column.name);
  const isGuardedText = field.isNullable && type.rules.includes('string') && isConstrained(field);
  const own: FieldModel = {
    path,
    rules: [...new Set([...presenceRules(field, isKey, options), ...type.rules, ...constraints])],
    cast: type.cast,
    onCreate,
    fallback: field.isLookedUp ? constantDefault(field, options.dialect) : undefined,
    blankIsNull: !options.isStrict && (isGuardedText || isContainer(field)),
  };
  if (!type.items?.rules.length) return [own];
  return [
    own,
    { path: `${path}.*`, rules: ['nullable', ...type.items.rules], cast: type.items.cast },
  ];
}

function crudScenes(
  table: Table,
  all: readonly Field[],
  created: readonly Field[],
): Map<string, string[]> {
  if (table.primaryKey.length === 0) {
    fail(`--scenes crud needs a primary key, and ${JSON.stringify(table.name)} has none.`);
  }
  const keys = table.primaryKey.map(pathOf);
  return new Map([
    ['create', created.map(({ column }) => pathOf(column.name))],
    ['update', all.map(({ column }) => pathOf(column.name))],
    ['delete', keys],
    ['detail', keys],
  ]);
}

export function modelOfTable(table: Table, options: ModelOptions): ValidatorModel {
  const { dialect, leftOut, hasScenes } = options;
  const isKey = (name: string): boolean => table.primaryKey.includes(name);
  // A key that no insert may give is still how the other scenes name their row.
  const fields = table.columns
    .filter(({ name, origin }) =>
      origin === 'computed' ? isKey(name) && hasScenes : isKey(name) || !leftOut.includes(name),
    )
    .map(
      (column): Field => ({
        column,
        type: typeRules(column, options),
        isNullable: column.isNullable,
        constraints: [],
        onCreate: [],
        isLookedUp: false,
      }),
    );
  const all = new TableFields(table, fields, options);
  const ruleNotes = [
    ...applyChecks(table.checks, all.byName, dialect),
    ...table.foreignKeys.flatMap((key) => applyForeignKey(key, all)),
    ...table.uniqueIndexes.flatMap((index) => applyIndex(index, all)),
  ];
  if (!hasScenes && table.primaryKey.some((name) => all.byName.has(name))) {
    ruleNotes.push(`whether a new row's key (${table.primaryKey.join(', ')}) is taken`);
  }
  const created = fields.filter((field) => !all.isGenerated(field));
  const typeNotes = fields.flatMap(({ column, type }) =>
    type.note ? `${type.note}, in ${column.name}` : [],
  );
  return {
    fields: fields.flatMap((field) => modelsOf(field, isKey(field.column.name), options)),
    scenes: hasScenes ? crudScenes(table, fields, created) : new Map(),
    notes: [...typeNotes, ...ruleNotes, ...table.otherGuards],
  };
}

export function emptyModel(hasScenes: boolean): ValidatorModel {
  const scenes = hasScenes ? ['create', 'update', 'delete', 'detail'] : [];
  return { fields: [], scenes: new Map(scenes.map((name) => [name, []])) };
}
