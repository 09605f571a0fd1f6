import { isDate } from '../../values/date.js';
import type { SqlValue } from '../database.js';
import {
  type Comparison,
  type DialectSyntax,
  flagSpellings,
  isPattern,
  plainText,
} from './dialect.js';
import type { Driver } from './driver.js';
import { anyOf, bind, type Sql, sql } from './fragment.js';

/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LEAST_MILLISECONDS = '1e11';

/** The instant in a column, in milliseconds, from each form that SQLite programs store. */
function instantIn(column: string): Sql {
  return sql`(case when typeof(${column}) = 'text' then round((julianday(${column}) - 2440587.5) * 86400000)
    when abs(${column}) < ${LEAST_MILLISECONDS} then ${column} * 1000 else ${column} end)`;
}

/** Some drivers bind every number as a float, which a text column holds as '5.0' and not '5'. */
function operandsOf(value: Exclude<SqlValue, Date>, isEquality: boolean): Sql[] {
  if (typeof value === 'string') return [bind(value)];
  const isWhole =
    typeof value === 'bigint' ? BigInt.asIntN(64, value) === value : Number.isSafeInteger(+value);
  if (!isWhole) return [bind(typeof value === 'number' ? value : plainText(value))];
  const whole = sql`+cast(${bind(plainText(value))} as integer)`;
  return isEquality && typeof value === 'number' ? [whole, bind(value)] : [whole];
}

function compare(comparison: Comparison, driver: Driver): Sql {
  const { column, operator, value, ignoreCase } = comparison;
  if (isDate(value)) {
    const bound = driver.sqliteDate?.(value);
    if (bound !== undefined) return sql`${column} ${operator} ${bind(bound)}`;
    return sql`${instantIn(column)} ${operator} ${bind(value.getTime())}`;
  }
  if (isPattern(operator)) return sql`${column} ${operator} ${bind(plainText(value))}`;
  const options = flagSpellings(comparison)
    .flatMap((one) => operandsOf(one as typeof value, operator === '='))
    .map((operand) => sql`${column} ${operator} ${operand}`);
  if (ignoreCase) options.push(sql`lower(${column}) = lower(${bind(plainText(value))})`);
  // SQLite stops reading a number at a NUL, and so takes '5\0' for 5. An insert would do so too.
  const isNoNumber = operator === '=' && !comparison.isStored && String(value).includes('\0');
  return isNoNumber ? sql`(typeof(${column}) = 'text' and ${anyOf(options)})` : anyOf(options);
}

export const sqlite: DialectSyntax = {
  withCompare: ({ driver }, _comparisons, work) => work((one) => compare(one, driver)),
  textOf: (column) =>
    sql`case typeof(${column}) when 'real' then printf('%!.17g', ${column}) else cast(${column} as text) end`,
};
