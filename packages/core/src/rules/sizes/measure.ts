import { asUpload } from '../../files/uploaded-file.js';
import type { Field } from '../../language/rules/rule.js';
import { countOf, isPlainContainer } from '../../values/containers.js';
import {
  compareDecimals,
  type Decimal,
  toBoundedDecimal,
  toDecimal,
} from '../../values/decimal.js';
import { isNumeric, type Numeric } from '../../values/numbers.js';
import { codePointLength, textOf } from '../../values/text.js';
import { numberCause } from '../types/scalars.js';

/** A number's value, a text's length, a container's count, or a file's kilobytes. */
export function sizeOf(value: unknown, asNumber: boolean, field: Field): Numeric | undefined {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if ((asNumber || (isNumber && field.dialect.sizesByType)) && isNumeric(value)) return value;
  const text = textOf(value);
  if (text !== undefined) return codePointLength(text);
  if (isPlainContainer(value)) return countOf(value);
  if (value === null || typeof value === 'boolean') {
    return field.dialect.sizesNullAndBooleans ? Number(value) : undefined;
  }
  const file = asUpload(value);
  return file && !file.truncated && file.size >= 0 ? file.size / 1024 : undefined;
}

export function exactSize(value: unknown, asNumber: boolean, field: Field): Decimal | undefined {
  const size = sizeOf(value, asNumber, field);
  return size === undefined ? undefined : toBoundedDecimal(size);
}

/** NaN, which fails every comparison, where either side has no size. */
export function order(a: Decimal | undefined, b: Decimal | undefined): number {
  return a && b ? compareDecimals(a, b) : Number.NaN;
}

/** Whether comparing floats with this bound gives the same as comparing digits. */
export function survivesAsFloat(bound: string): boolean {
  if (String(Number(bound)) === bound) return Number.isFinite(Number(bound));
  return Number.isFinite(Number(bound)) && order(toDecimal(Number(bound)), toDecimal(bound)) === 0;
}

export function isSizedAsNumber(value: unknown, field: Field): boolean {
  return field.isNumeric || (typeof value === 'number' && field.dialect.sizesByType);
}

export function kindOf(value: unknown, asNumber: boolean): string {
  if (asNumber) return 'numeric';
  if (typeof value !== 'object') return 'string';
  if (isPlainContainer(value)) return 'array';
  return asUpload(value) ? 'file' : 'string';
}

/** Why a value has no size that a bound could be about. */
export function sizeCause(value: unknown, _params: unknown, field: Field): string | undefined {
  if (value === null) return 'filled';
  if (field.isNumeric && !isNumeric(value)) return numberCause(value) ?? 'numeric';
  if (sizeOf(value, false, field) !== undefined) return undefined;
  return asUpload(value) ? 'file' : 'string';
}
