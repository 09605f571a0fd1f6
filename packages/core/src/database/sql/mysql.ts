import { isDate } from '../../values/date.js';
import { isNumeric } from '../../values/numbers.js';
import type { SqlValue } from '../database.js';
import {
  type Comparison,
  type DialectSyntax,
  flagSpellings,
  isPattern,
  plainText,
} from './dialect.js';
import { isMoment, isTime } from './forms.js';
import { anyOf, bind, type Sql, sql } from './fragment.js';
import { hasCode } from './refusals.js';

/** Such as an emoji for a latin1 column. */
const VALUE_ERRORS = /^(?:1267|127[01]|1292|1300|1366|1525|3854|3988)$/;

/** The type to cast to, so that a value is rounded as an insert into this column rounds it. */
function roundingOf(type: string, value: SqlValue): string | undefined {
  if (/^(?:date|time)/.test(type)) {
    const isDigits = isDate(value) || /^[\d\s\p{P}T]+$/u.test(String(value));
    return isDigits
      ? /^\w+(?:\(\d\))?/.exec(type)?.[0].replace('timestamp', 'datetime')
      : undefined;
  }
  if (!isNumeric(value)) return undefined;
  if (/^float(?!\()/.test(type)) return 'float';
  const [isExact, scale = 0] = /^(?:[a-z]*int\b|decimal\(\d+,(\d+))/.exec(type) ?? [];
  return isExact && `decimal(65,${scale})`;
}

/**
 * MySQL reads '5x' as 5, and compares a text column with the number 0 as numbers. So values are
 * bound as text, and must have the form of the column unless that holds text too.
 */
function compareOne({ column, operator, storedAs = '' }: Comparison, value: SqlValue): Sql {
  const operand = isDate(value) ? value : plainText(value);
  const rounding = roundingOf(storedAs, value);
  if (rounding) return sql`${column} = cast(${bind(operand)} as ${rounding})`;
  const comparison = sql`${column} ${operator} ${bind(operand)}`;
  if (isPattern(operator)) return comparison;
  // Numbers and dates have the character set of bytes, but not their coercibility.
  const isText = sql`charset(${column}) <> 'binary' or coercibility(${column}) = 2`;
  const within = (form: Sql): Sql => sql`(${comparison} and (${isText} or ${form}))`;
  const isDay = sql`${column} like '____-__-__%'`;
  if (isDate(operand)) return operator === '=' ? within(isDay) : comparison;
  if (isNumeric(operand as unknown)) return comparison;
  if (isMoment(operand)) return within(isDay);
  if (isTime(operand)) return within(sql`${column} like '__:__:__%'`);
  return within(sql`hex(concat(${column})) = hex(${bind(operand)})`);
}

function compare(comparison: Comparison): Sql {
  const { column, value, ignoreCase } = comparison;
  const options = flagSpellings(comparison).map((one) => compareOne(comparison, one));
  if (ignoreCase && typeof value === 'string') {
    options.push(sql`lower(${column}) = lower(${bind(value)})`);
  }
  return anyOf(options);
}

export const mysql: DialectSyntax = {
  withCompare: (_session, _comparisons, work) => work(compare),
  textOf: (column) => sql`concat(${column})`,
  declaredType: async (ask, table, column) =>
    (await ask(sql`show columns from ${table} where field = ${bind(column)}`))?.[1],
  isRefusal: (error) => hasCode(error, VALUE_ERRORS),
};
