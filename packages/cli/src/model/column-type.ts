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
const MYSQL_TEXT_BYTES: Readonly<Record<string, number>> = {
  tinytext: 255,
  text: 65_535,
  mediumtext: 16_777_215,
};

function integerRules(column: Column, base: string, { dialect, isStrict }: Style): TypeRules {
  const isUnsigned = column.type.includes('unsigned');
  const bits = dialect === 'sqlite' ? undefined : INTEGER_BITS[base];
  const least = isUnsigned ? 0 : -(2 ** ((bits ?? 0) - 1));
  const range = bits ? [`between:${least},${least + 2 ** bits - 1}`] : isUnsigned ? ['min:0'] : [];
  // A 64-bit value may not fit a number, and a bigint does not fit JSON, so it is not made either.
  const fits = base !== 'bigint' || column.origin !== 'given';
  const [ifFits, ifNot] = isStrict ? [undefined, 'string'] : ['int', undefined];
  return {
    kind: 'integer',
    rules: ['integer', ...(base === 'year' ? ['between:1901,2155'] : range)],
    cast: fits ? ifFits : ifNot,
  };
}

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
    (isExact || sizes.length > 1)
  ) {
    return { kind: 'number', rules: ['numeric', ...placesRules(type, precision, scale)], cast };
  }
  const isNarrow = style.dialect !== 'sqlite' && (sizes.length > 0 || /^(?:real|float)/.test(type));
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
  const isUnixTime = dialect === 'mysql' && base === 'timestamp';
  const range = isUnixTime ? ['after:1970-01-01T00:00:00Z', 'before:2038-01-19T03:14:08Z'] : [];
  return { kind: 'other', rules: ['date', ...range], cast: 'date' };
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
  if (base === 'time') return { kind: 'other', rules: ['date_format:H:i:s,H:i'] };
  const rules = /^(?:set|enum|inet[46]?|cidr|macaddr8?)$/.test(base) ? ['string'] : [];
  const takesAll = style.dialect === 'sqlite';
  return { kind: 'other', rules, note: takesAll ? undefined : `what the type ${type} takes` };
}
