import { mistake } from '../errors/runtime-exception.js';
import { oneOf } from '../errors/unknown-name.js';
import { warn } from '../errors/warning.js';
import type { Operator, SqlValue } from './database.js';

export interface QueryCondition {
  readonly column: string;
  readonly operator: Operator;
  readonly value?: SqlValue | null | undefined;
  /** The field of the data that holds the value instead. */
  readonly field?: string | undefined;
  /** Leaves out the record's own row; with no id, there is no such row yet. */
  readonly isExcept?: boolean;
  readonly ignoreCase?: boolean;
}

/** A database rule's parameters, from a rule string or a builder. */
export interface Query {
  table: string;
  column: string | undefined;
  conditions: QueryCondition[];
  callbacks: ((query: never, run: never) => unknown)[];
  /** Rows to leave out that only the check knows, each by its id or as a record. */
  ignored: { column: string; find(run: never): unknown }[];
  ignoreCase: boolean;
}

export function newQuery(table: string, column: string | undefined): Query {
  if (table === '') mistake('The table has no name.');
  if (table.includes('\\')) {
    warn(
      `"${table}" looks like a PHP class, not a table. Write the table's name, as in unique:users,email, or give Rule.unique() or Rule.exists() a class that has a static tableName.`,
    );
  }
  return { table, column, conditions: [], callbacks: [], ignored: [], ignoreCase: false };
}

const OPERATORS = ['=', '<>', '!=', '<', '<=', '>', '>=', 'like', 'not like'] as const;

export function parseOperator(text: string): Operator {
  const operator = oneOf('operator', text.trim().toLowerCase(), OPERATORS);
  return operator === '!=' ? '<>' : operator;
}

const fieldIn = (text: string | undefined): string | undefined =>
  /^\[(.+)\]$/.exec(text ?? '')?.[1];
const isNull = (text: string | undefined): boolean => !text || text.toUpperCase() === 'NULL';

const loweredIn = (text: string | undefined): string | undefined =>
  /^lower\((.+)\)$/.exec(text ?? '')?.[1];

function parseCondition(target: string, text: string): QueryCondition {
  const lowered = loweredIn(target.split('@')[0]);
  if (lowered !== undefined) {
    const condition = parseCondition(lowered, text);
    if (target.includes('@')) mistake(`lower(${lowered}) takes no operator.`);
    return { ...condition, ignoreCase: true };
  }
  const [column = '', written] = target.split('@');
  const operator = parseOperator(written ?? '=');
  if (text === 'NOT_NULL') return { column, operator: '<>', value: null };
  if (text === 'NULL') return { column, operator, value: null };
  if (text === 'true' || text === 'false') return { column, operator, value: text === 'true' };
  if (!written && text.startsWith('!')) return parseCondition(`${column}@<>`, text.slice(1));
  return { column, operator, value: text, field: fieldIn(text) };
}

function parseQuery([table = '', column]: readonly string[], pairs: readonly string[]): Query {
  if (pairs.length % 2 !== 0) mistake('Conditions come in pairs: column,value.');
  const conditions = pairs.flatMap((target, at) =>
    at % 2 === 0 ? [parseCondition(target, pairs[at + 1] as string)] : [],
  );
  const lowered = loweredIn(column);
  const query = newQuery(table, isNull(column) ? undefined : (lowered ?? column));
  return { ...query, conditions, ignoreCase: lowered !== undefined };
}

export function parseExists(params: readonly string[]): Query {
  return parseQuery(params, params.slice(2));
}

export function parseUnique(params: readonly string[]): Query {
  const query = parseQuery(params, params.slice(4));
  let [except, idColumn] = params.slice(2);
  if (fieldIn(idColumn) && !fieldIn(except)) [except, idColumn] = [idColumn, except];
  if (!isNull(except)) {
    const column = isNull(idColumn) ? 'id' : (idColumn as string);
    query.conditions.push({
      column,
      operator: '<>',
      value: except,
      field: fieldIn(except),
      isExcept: true,
    });
  }
  return query;
}
