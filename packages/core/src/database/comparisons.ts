import { dayExists } from '../dates/calendar.js';
import { isInteger, isNumeric } from '../values/numbers.js';
import { isWellFormed } from '../values/text.js';
import type { Operator, SqlValue } from './database.js';

export type SqlDialect = 'postgres' | 'mysql' | 'sqlite';

export interface SqlColumn {
  readonly name: string;
  /** PostgreSQL's name for the type, or `enum`. */
  readonly type?: string | undefined;
}

/** Adds a value to the statement's parameters, and gives its placeholder. */
export type Bind = (value: unknown) => string;

/** The SQL of one comparison; nothing if the column cannot hold the value. */
type Comparison = (
  column: SqlColumn,
  operator: Exclude<Operator, '<>'>,
  value: SqlValue,
  bind: Bind,
) => string | undefined;

const isPattern = (operator: Operator): boolean => operator.endsWith('like');

/** Values are bound as text: MySQL would compare a text column with the number 0 as numbers. */
function textOf(value: SqlValue): string {
  if (value instanceof Date) return value.toISOString();
  return String(typeof value === 'boolean' ? Number(value) : value);
}

export function isStorable(value: SqlValue): boolean {
  return typeof value !== 'string' || (!value.includes('\0') && isWellFormed(value));
}

const MOMENT =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](.*?)(?:Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?$/;

const isTime = (text: string): boolean =>
  /^(?:[01]?\d|2[0-3])(?::[0-5]\d){1,2}(?:\.\d{1,9})?$/.test(text);

/** The year-first forms, which all three databases read alike. */
function isMoment(text: string): boolean {
  const [, year = 0, month, day, time] = (text.length < 64 && MOMENT.exec(text)) || [];
  return (
    Number(year) > 0 &&
    dayExists(Number(year), Number(month), Number(day)) &&
    isTime(time ?? '0:00')
  );
}

const isNumber = (text: string): boolean =>
  text.length < 400 && isNumeric(text) && !/e-\d{2}|e\+?\d{3}|\.\d{31}/i.test(text);
const isWhole = (text: string): boolean => isInteger(text.replace(/^(\s*[+-]?)0+(?=\d)/, '$1'));

const INTEGER_TYPES = /^(?:smallint|integer|bigint)$/;

/** PostgreSQL raises an error for these, which would also abort the caller's transaction. */
const POSTGRES_TYPES: readonly (readonly [RegExp, (text: string) => boolean, string])[] = [
  [INTEGER_TYPES, (text) => text.length < 64 && isWhole(text), '::bigint'],
  [/^(?:numeric|double precision|real)$/, isNumber, ''],
  [/^uuid$/, (text) => /^[\da-f]{8}(?:-?[\da-f]{4}){3}-?[\da-f]{12}$/i.test(text), ''],
  [/^boolean$/, (text) => /^(?:[01tf]|true|false|yes|no|on|off)$/i.test(text), ''],
  [/^(?:date|timestamp.*)$/, isMoment, ''],
  [/^time with/, isTime, ''],
];

const postgres: Comparison = ({ name, type = '' }, operator, value, bind) => {
  const text = textOf(value);
  if (type === 'enum' || isPattern(operator)) return `${name}::text ${operator} ${bind(text)}`;
  if (operator !== '=' && INTEGER_TYPES.test(type) && isNumber(text)) {
    return `${name} ${operator} ${bind(text)}::numeric`;
  }
  const [, canHold, cast = ''] = POSTGRES_TYPES.find(([names]) => names.test(type)) ?? [];
  return !canHold || canHold(text) ? `${name} ${operator} ${bind(text)}${cast}` : undefined;
};

/** MySQL reads '5x' as 5. Numbers and dates are the columns whose character set is binary. */
const mysql: Comparison = ({ name }, operator, value, bind) => {
  const text = textOf(value);
  const operand = isMoment(text) && value instanceof Date ? value : text;
  const comparison = `${name} ${operator} ${bind(operand)}`;
  if (isPattern(operator) || isNumber(text)) return comparison;
  const isText = `charset(${name}) <> 'binary'`;
  if (isMoment(text)) return `(${comparison} and (${isText} or ${name} like '____-__-__%'))`;
  if (isTime(text)) return `(${comparison} and (${isText} or ${name} like '__:__:__%'))`;
  return `(${comparison} and (${isText} or hex(concat(${name})) = hex(${bind(text)})))`;
};

const sqlite: Comparison = ({ name }, operator, value, bind) => {
  // Drivers bind every number as a float, which a text column would read as '5.0'.
  const isWholeNumber = typeof value === 'boolean' || Number.isSafeInteger(value);
  const placeholder = bind(textOf(value));
  return `${name} ${operator} ${isWholeNumber ? `+cast(${placeholder} as integer)` : placeholder}`;
};

export const COMPARISONS: Readonly<Record<SqlDialect, Comparison>> = { postgres, mysql, sqlite };

const MYSQL_VALUE_ERRORS = [1267, 1270, 1271, 1292, 1300, 1366, 1525, 3854, 3988];

/** Whether a query failed because of a value in it, such as an emoji for a latin1 column. */
export function isValueError(error: unknown): boolean {
  const { code, errno } = (error ?? {}) as { code?: unknown; errno?: number };
  return /^22[\dP]{3}$/.test(String(code)) || MYSQL_VALUE_ERRORS.includes(errno ?? 0);
}
