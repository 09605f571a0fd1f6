import type { Column } from './introspection/table.js';
import type { Dialect } from './target.js';

export interface TypeRules {
  readonly rules: readonly string[];
  readonly cast?: string | undefined;
}

/** Parameters are one line of CSV. */
export function rule(name: string, params: readonly string[]): string {
  const quoted = params.map((param) =>
    /[",|]/.test(param) ? `"${param.replaceAll('"', '""')}"` : param,
  );
  return `${name}:${quoted.join(',')}`;
}

const INTEGER_BITS: Readonly<Record<string, number>> = {
  tinyint: 8,
  smallint: 16,
  mediumint: 24,
  int: 32,
  integer: 32,
};
const MYSQL_TEXT_LENGTHS: Readonly<Record<string, number>> = { tinytext: 255, text: 65_535 };

function integerRules(column: Column, base: string, dialect: Dialect): TypeRules {
  const isUnsigned = column.type.includes('unsigned');
  const bits = dialect === 'sqlite' ? undefined : INTEGER_BITS[base];
  if (bits === undefined) {
    // A 64-bit value may not fit a number, and a bigint does not fit JSON, so it stays as it came.
    const fits = base !== 'bigint' || column.origin === 'serial';
    return {
      rules: isUnsigned ? ['integer', 'min:0'] : ['integer'],
      cast: fits ? 'int' : undefined,
    };
  }
  const least = isUnsigned ? 0 : -(2 ** (bits - 1));
  return { rules: ['integer', `between:${least},${least + 2 ** bits - 1}`], cast: 'int' };
}

/** No cast: a float would lose digits. */
function decimalRules(type: string, precision: number | undefined, scale = 0): TypeRules {
  if (precision === undefined || scale > precision) return { rules: ['numeric'] };
  const most = `${'9'.repeat(precision - scale) || '0'}${scale > 0 ? `.${'9'.repeat(scale)}` : ''}`;
  const least = type.includes('unsigned') ? '0' : `-${most}`;
  return {
    rules: ['numeric', scale > 0 ? `decimal:0,${scale}` : 'decimal:0', `between:${least},${most}`],
  };
}

export function typeRules(column: Column, dialect: Dialect): TypeRules {
  const { type, choices } = column;
  if (choices) return { rules: ['string', rule('in', choices)] };
  if (type.endsWith('[]')) return { rules: ['list'] };
  const base = /^[a-z]*/.exec(type)?.[0] ?? '';
  const [length, scale] = /\(([\d, ]+)\)/.exec(type)?.[1]?.split(',').map(Number) ?? [];

  if (/^bool/.test(base) || type === 'tinyint(1)') return { rules: ['boolean'], cast: 'boolean' };
  if (/^(?:tiny|small|medium|big)?int(?:eger)?$|^year$/.test(base) && !type.includes('range')) {
    return integerRules(column, base, dialect);
  }
  if (/^(?:decimal|numeric)$/.test(base)) return decimalRules(type, length, scale);
  if (/^(?:float|double|real)$/.test(base)) return { rules: ['numeric'], cast: 'float' };
  if (base === 'uuid') return { rules: ['uuid'] };
  if (base === 'time') return { rules: ['date_format:H:i:s,H:i'] };
  // A day has no zone, so as a Date it could land on its neighbour; SQLite cannot bind a Date.
  if (base === 'date') return { rules: ['date'] };
  if (/^(?:datetime|timestamp)/.test(base))
    return { rules: ['date'], cast: dialect === 'sqlite' ? undefined : 'date' };
  if (!/char|text|clob|^set$|^inet$|^cidr$/.test(base)) return { rules: [] };
  const most = length ?? (dialect === 'mysql' ? MYSQL_TEXT_LENGTHS[base] : undefined);
  return { rules: most === undefined ? ['string'] : ['string', `max:${most}`] };
}
