import { isDate } from '../../../values/date.js';
import { type Comparison, flagSpellings, isPattern, plainText } from '../dialect.js';
import { anyOf, bind, type Sql, sql } from '../fragment.js';
import type { Catalog, PostgresColumn } from './catalog.js';
import { cast, type Input, isValid } from './input.js';

/** An input, and whether its column can hold it, if that is known without asking. */
export type Operand = Input & { readonly isHeld: boolean | undefined };

const columnOf = (catalog: Catalog, { column }: Comparison): PostgresColumn =>
  catalog.columns[column] as PostgresColumn;

/** Whether the column is compared through its text. */
function isByText({ operator, ignoreCase }: Comparison, column: PostgresColumn): boolean {
  return isPattern(operator) || (ignoreCase && (column.isText || column.labels !== null));
}

function operandOf(text: string, comparison: Comparison, catalog: Catalog): Operand {
  const column = columnOf(catalog, comparison);
  const { operator } = comparison;
  if (text.includes('\0')) return { text, type: 'text', isHeld: false };
  if (column.isText || isByText(comparison, column)) {
    const endsInEscape = isPattern(operator) && text.replaceAll('\\\\', '').endsWith('\\');
    const isSure = catalog.isUnicode || /^\p{ASCII}*$/u.test(text);
    return { text, type: 'text', isHeld: endsInEscape ? false : isSure || undefined };
  }
  if (column.labels) return { text, type: column.type, isHeld: column.labels.includes(text) };
  // A number beyond the column's range, or between two of its values, still has an order.
  const isInteger = /^(?:smallint|integer|bigint)$/.test(column.type);
  const wide = operator === '=' || /^-?\d{1,18}$/.test(text) ? 'bigint' : 'numeric';
  const type = isInteger ? wide : column.type;
  return { text, type, isHeld: isValid({ text, type }) };
}

export function operandsOf(comparison: Comparison, catalog: Catalog): Operand[] {
  const { isText, labels, type } = columnOf(catalog, comparison);
  const takesWords = isText || labels !== null || type === 'jsonb';
  return (takesWords ? flagSpellings(comparison) : [comparison.value]).flatMap((value) =>
    isDate(value) ? [] : operandOf(plainText(value), comparison, catalog),
  );
}

/** The largest `numeric` overflows when it is rounded up. No column that rounds holds so many digits. */
const MAX_NINES = 100_000;

function rounded(operand: Sql, storedAs = ''): Sql {
  const scale = /^numeric\(\d+,(-?\d+)\)$/.exec(storedAs)?.[1];
  if (scale) return sql`round(${operand}, ${scale})`;
  const isCut = /^(?:date|time(?:stamp)?\(\d\)[a-z ]*)$/.test(storedAs);
  return isCut ? sql`${operand}::${storedAs}` : operand;
}

const FIRST_INSTANT = Date.UTC(-4713, 10, 24);

/**
 * The driver writes a Date, in the zone that it uses for the program's own queries. But some drivers
 * write a year outside 1 to 9999 in a form that PostgreSQL refuses, so those are written here.
 */
function dateOperand(date: Date, { isText, type }: PostgresColumn): Sql {
  const year = date.getUTCFullYear();
  // Some drivers bind a Date as a timestamp, which has no operators with text.
  if (year >= 1 && year <= 9999) return isText ? sql`${bind(date)}::text` : bind(date);
  if (date.getTime() < FIRST_INSTANT) return cast({ text: '-infinity', type });
  const digits = String(year < 1 ? 1 - year : year).padStart(4, '0');
  const afterYear = date.toISOString().replace(/^[+-]?\d+/, '');
  return cast({ text: `${digits}${afterYear}${year < 1 ? ' BC' : ''}`, type });
}

export function compare(
  comparison: Comparison,
  catalog: Catalog,
  isRefused: (input: Input) => boolean,
): Sql | undefined {
  const { operator, value, ignoreCase, storedAs } = comparison;
  const column = columnOf(catalog, comparison);
  // A domain over an enum has no operators of its own.
  const name = column.isDomain ? sql`${comparison.column}::${column.type}` : comparison.column;
  if (isDate(value)) {
    const takesDates = column.isText || /^(?:date$|timestamp)/.test(column.type);
    if (operator === '=' && !(takesDates && value.getTime() >= FIRST_INSTANT)) return undefined;
    return sql`${name} ${operator} ${rounded(dateOperand(value, column), storedAs)}`;
  }
  const held = operandsOf(comparison, catalog).filter((one) => one.isHeld ?? !isRefused(one));
  const options = held.map((operand) => {
    if (ignoreCase && isByText(comparison, column)) {
      return sql`lower(${name}::text) = lower(${cast(operand)} collate ${column.collation})`;
    }
    // With no type of its own, the value takes the column's, such as citext.
    if (column.isText) return sql`${name} ${operator} ${bind(operand.text)}`;
    if (isPattern(operator)) return sql`${name}::text ${operator} ${cast(operand)}`;
    const isTooLong = operand.text.split('9').length > MAX_NINES;
    return sql`${name} ${operator} ${isTooLong ? cast(operand) : rounded(cast(operand), storedAs)}`;
  });
  return options.length > 0 ? anyOf(options) : undefined;
}
