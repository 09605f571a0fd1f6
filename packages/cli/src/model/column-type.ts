import type { Column } from '../introspection/table.js';
import type { Dialect } from '../target.js';
import { type FieldRule, rule, type TypeRules } from './field.js';

export interface Style {
  readonly dialect: Dialect;
  /** Scenegate's strict dialect, in which numbers and booleans need no cast. */
  readonly isStrict: boolean;
}

export const JSON_VALUE: TypeRules = { kind: 'json', rules: ['or:array,json'] };

const INTEGER_BITS: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  mediumint: 24,
  int: 32,
  integer: 32,
};
const MYSQL_DATE_RANGES: Readonly<Record<string, readonly string[]>> = {
  timestamp: ['after_or_equal:1970-01-01T00:00:01Z', 'before:2038-01-19T03:14:08Z'],
  datetime: ['before_or_equal:9999-12-31T23:59:59.999Z'],
};
const MYSQL_TEXT_BYTES: Readonly<Record<string, number>> = {
  tinytext: 255,
  text: 65_535,
  mediumtext: 16_777_215,
};

/** The rule `integer` ends at 2 ** 63. The `or` refuses a JSON number that has lost digits. */
const UNSIGNED_64_BITS = [
  'numeric',
  'decimal:0',
  'between:0,18446744073709551615',
  'or:integer,string',
];

function integerRules(column: Column, base: string, { dialect, isStrict }: Style): TypeRules {
  const isUnsigned = column.type.includes('unsigned');
  const bits = dialect === 'sqlite' ? undefined : INTEGER_BITS[base];
  const least = isUnsigned ? 0 : -(2 ** ((bits ?? 0) - 1));
  const range = bits ? [`between:${least},${least + 2 ** bits - 1}`] : isUnsigned ? ['min:0'] : [];
  // A 64-bit value may not fit a number, and a bigint does not fit JSON, so it is not made either.
  const fits = !/^(?:bigint|int8)$/.test(base) || column.origin !== 'given';
  const [ifFits, ifNot] = isStrict ? [undefined, 'string'] : ['int', undefined];
  if (!fits && isUnsigned && dialect === 'mysql') {
    return { kind: 'integer', rules: UNSIGNED_64_BITS, cast: ifNot };
  }
  return {
    kind: 'integer',
    rules: ['integer', ...(base === 'year' ? ['between:1901,2155'] : range)],
    cast: fits ? ifFits : ifNot,
  };
}

/** The compiler refuses a rule string whose bound is too large for a number. */
const MAX_BOUND_DIGITS = 308;

function placesRules(type: string, precision: number, scale = 0): string[] {
  const most = `${'9'.repeat(precision - scale) || '0'}${scale > 0 ? `.${'9'.repeat(scale)}` : ''}`;
  const least = type.includes('unsigned') ? '0' : `-${most}`;
  return [scale > 0 ? `decimal:0,${scale}` : 'decimal:0', `between:${least},${most}`];
}

function numberRules(type: string, sizes: readonly number[], style: Style): TypeRules {
  const [precision, scale = 0] = sizes;
  const isExact = /^(?:decimal|numeric)/.test(type);
  // As a float, a decimal would lose digits.
  const [ifExact, ifNot] = style.isStrict ? ['string', undefined] : [undefined, 'float'];
  const cast = isExact ? ifExact : ifNot;
  if (
    precision !== undefined &&
    scale >= 0 &&
    scale <= precision &&
    precision - scale <= MAX_BOUND_DIGITS &&
    (isExact || sizes.length > 1)
  ) {
    return { kind: 'number', rules: ['numeric', ...placesRules(type, precision, scale)], cast };
  }
  const isNarrow = style.dialect !== 'sqlite' && !type.startsWith('double');
  const rules = type.includes('unsigned') ? ['numeric', 'min:0'] : ['numeric'];
  return { kind: 'number', rules, cast, note: isNarrow ? `the range of ${type}` : undefined };
}

function textRules(
  column: Column,
  base: string,
  length: number | undefined,
  style: Style,
): TypeRules {
  const { charset = 'utf8mb4' } = column;
  const isUtf8 = charset.startsWith('utf8');
  const bytes = style.dialect === 'mysql' ? MYSQL_TEXT_BYTES[base] : undefined;
  const most = length ?? bytes;
  const rules: FieldRule[] = most === undefined ? ['string'] : ['string', `max:${most}`];
  if (bytes !== undefined && isUtf8) rules.push({ maxBytes: bytes });
  if (isUtf8 && charset !== 'utf8mb4') rules.push('not_regex:/[\\x{10000}-\\x{10FFFF}]/u');
  if (style.dialect === 'postgres' && !style.isStrict) rules.push('not_regex:/\\x00/');
  return { kind: 'text', rules, note: isUtf8 ? undefined : `the character set ${charset}` };
}

function dateRules(base: string, { dialect, isStrict }: Style): TypeRules {
  // A day has no zone, so as a Date it could land on its neighbour; SQLite cannot bind a Date.
  if (dialect === 'sqlite') return { kind: 'other', rules: ['date'] };
  if (base === 'date') {
    const isRead = isStrict && dialect === 'postgres';
    const note = isRead ? undefined : 'forms of a date other than Y-m-d';
    return { kind: 'other', rules: ['date'], note };
  }
  const range = (dialect === 'mysql' && MYSQL_DATE_RANGES[base]) || [];
  return { kind: 'other', rules: ['date', ...range], cast: 'date' };
}

/** A pattern, since `date_format` cannot say "up to so many places", nor an hour past 23. */
function timeRules(column: Column, precision: number | undefined, { dialect }: Style): TypeRules {
  const places = precision ?? (dialect === 'mysql' ? 0 : 6);
  const fraction = (digit: string): string => (places > 0 ? `(\\.${digit}{1,${places}})?` : '');
  const minutes = `:[0-5]\\d(:[0-5]\\d${fraction('\\d')})?`;
  // PostgreSQL's is a time of day, up to 24:00. MySQL's is a span, of up to 838 hours either way.
  const ofDay = `(([01]\\d|2[0-3])${minutes}|24:00(:00${fraction('0')})?)`;
  const span = `-?([1-7]?\\d\\d|8[0-2]\\d|83[0-8])${minutes}`;
  const zone = column.type.endsWith('with time zone') ? '(Z|[+-](0\\d|1[0-5])(:[0-5]\\d)?)?' : '';
  const rules = [`regex:/^${dialect === 'mysql' ? span : ofDay}${zone}$/D`];
  // MariaDB's last second has fractions, and MySQL's has none.
  if (dialect === 'mysql' && places > 0 && !column.isMariadb) {
    rules.push('not_regex:/838:59:59\\.0*[1-9]/');
  }
  return { kind: 'other', rules };
}

export function typeRules(column: Column, style: Style): TypeRules {
  const { type, choices } = column;
  if (type.endsWith('[]')) {
    const items = typeRules({ ...column, type: type.slice(0, -2), origin: 'given' }, style);
    return { kind: 'list', rules: ['list'], items, note: items.note };
  }
  if (choices) return { kind: 'text', rules: ['string', rule('in', choices)] };
  // Whole words, for a type of the user's may start like a built-in one.
  const base = /^\w*/.exec(type)?.[0] ?? '';
  const sizes = /\(([-\d, ]+)\)/.exec(type)?.[1]?.split(',').map(Number) ?? [];

  if (/^bool(?:ean)?$/.test(base) || type === 'tinyint(1)') {
    return { kind: 'boolean', rules: ['boolean'], cast: style.isStrict ? undefined : 'boolean' };
  }
  if (/^(?:(?:tiny|small|medium|big)?int(?:eger|[248])?|year)$/.test(base)) {
    return integerRules(column, base, style);
  }
  if (/^(?:decimal|numeric|float|double|real)$/.test(base)) return numberRules(type, sizes, style);
  if (/^(?:n?(?:var)?char(?:acter)?|(?:tiny|medium|long|ci)?text|clob)$/.test(base)) {
    return textRules(column, base, sizes[0], style);
  }
  if (/^(?:date|datetime|timestamp(?:tz)?)$/.test(base)) return dateRules(base, style);
  if (/^jsonb?$/.test(base)) return JSON_VALUE;
  if (base === 'uuid') return { kind: 'other', rules: ['uuid'] };
  if (base === 'time') return timeRules(column, sizes[0], style);
  const rules = /^(?:set|enum|inet[46]?|cidr|macaddr8?)$/.test(base) ? ['string'] : [];
  const takesAll = style.dialect === 'sqlite';
  return { kind: 'other', rules, note: takesAll ? undefined : `what the type ${type} takes` };
}
