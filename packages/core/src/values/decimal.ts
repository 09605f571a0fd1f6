import type { Numeric } from './numbers.js';

/**
 * sign × digits × 10^exponent, with no zero at either end of `digits`. The digits stay text, so
 * that every operation here is linear in them; decimal libraries divide in quadratic time.
 */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly exponent: number;
}

/** Laravel refuses to size a number whose written exponent is larger. */
const MAX_EXPONENT = 1000;

/** Reads a value that `isNumeric` accepts. */
export function toDecimal(value: Numeric): Decimal {
  const [mantissa = '', power = '0'] = String(value).trim().split(/[eE]/);
  const [whole = '', fraction = ''] = mantissa.replace(/^[+-]/, '').split('.');
  const all = whole + fraction;
  const start = all.search(/[1-9]/);
  if (start < 0) return { sign: 0, digits: '', exponent: 0 };
  let end = all.length;
  while (all[end - 1] === '0') end--;
  return {
    sign: mantissa.startsWith('-') ? -1 : 1,
    digits: all.slice(start, end),
    exponent: Number(power) + whole.length - end,
  };
}

/** As `toDecimal`, but nothing for an exponent beyond ±1000. */
export function toBoundedDecimal(value: Numeric): Decimal | undefined {
  const power = typeof value === 'string' ? value.split(/[eE]/)[1] : undefined;
  return Math.abs(Number(power ?? 0)) > MAX_EXPONENT ? undefined : toDecimal(value);
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  const magnitude = a.digits.length + a.exponent - (b.digits.length + b.exponent);
  if (magnitude !== 0) return a.sign * magnitude;
  return a.digits === b.digits ? 0 : a.sign * (a.digits < b.digits ? -1 : 1);
}

/** The same text for every spelling of one number. */
export function decimalKey({ sign, digits, exponent }: Decimal): string {
  return `${sign < 0 ? '-' : ''}${digits || '0'}e${exponent}`;
}

export function isMultiple(value: Decimal, divisor: Decimal): boolean {
  if (divisor.sign === 0) return false;
  if (value.sign === 0) return true;
  const shift = value.exponent - divisor.exponent;
  if (shift < 0) return false;
  // Further zeros bring only twos and fives, and the divisor has fewer than 4 of those a digit.
  const digits = value.digits + '0'.repeat(Math.min(shift, 4 * divisor.digits.length));
  const modulus = BigInt(divisor.digits);
  let rest = 0n;
  for (let at = 0; at < digits.length; at += 50) {
    const chunk = digits.slice(at, at + 50);
    rest = (rest * 10n ** BigInt(chunk.length) + BigInt(chunk)) % modulus;
  }
  return rest === 0n;
}

/** True only for multiples. Up to 15 digits, a float stands for one decimal, so whole units are exact. */
export function plainMultipleTest({ digits, exponent }: Decimal): (value: number) => boolean {
  const scale = Number(`1e${Math.max(0, -exponent)}`);
  const step = Number(`${digits}e${Math.max(0, exponent)}`);
  if (!(scale < 1e15 && step < 1e15)) return () => false;
  return (value) => {
    const units = Math.round(value * scale);
    return Math.abs(units) < 1e15 && units / scale === value && units % step === 0;
  };
}

/** The whole number, if it is one and has at most `maxDigits` digits. */
export function toBigInt(value: Decimal, maxDigits: number): bigint | undefined {
  if (value.exponent < 0 || value.digits.length + value.exponent > maxDigits) return undefined;
  return BigInt(value.sign) * BigInt(value.digits) * 10n ** BigInt(value.exponent);
}

/** Rounds half away from zero on the digits, so that 1.005 gives 1.01. */
export function roundTo(value: Decimal, places: number): number {
  const kept = value.digits.length + value.exponent + places;
  if (kept >= value.digits.length || kept > 400) return Number(decimalKey(value));
  if (kept < 0) return 0;
  const carry = (value.digits[kept] as string) >= '5' ? 1n : 0n;
  return Number(`${BigInt(value.sign) * (BigInt(value.digits.slice(0, kept)) + carry)}e${-places}`);
}
