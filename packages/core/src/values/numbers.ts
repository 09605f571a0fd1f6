const NUMERIC = /^[ \t-\r]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t-\r]*$/;
const INTEGER = /^[ \t\n\v\r]*[+-]?(?:0|[1-9]\d{0,18})[ \t\n\v\r]*$/;

export type Numeric = number | string | bigint;

/** The value of up to 15 plain digits with no leading zero, else -1: most numbers in a request. */
export function smallInteger(text: string): number {
  const length = text.length;
  if (length === 0 || length > 15 || (length > 1 && text.charCodeAt(0) === 48)) return -1;
  let value = 0;
  for (let at = 0; at < length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

const POWERS_OF_TEN = [1, 10, 100, 1000, 10_000, 100_000, 1_000_000];

/**
 * The value of a decimal that is so short that a float tells it from every other, else NaN: up to
 * nine digits, and six more after a point. Both sides of the division are exact, so it rounds as
 * `Number` does.
 */
export function shortDecimal(text: string): number {
  const { length } = text;
  if (length === 0 || length > 17) return Number.NaN;
  const start = text.charCodeAt(0) === 45 ? 1 : 0;
  let point = length;
  let digits = 0;
  for (let at = start; at < length; at++) {
    const digit = text.charCodeAt(at) ^ 48;
    if (digit <= 9) digits = digits * 10 + digit;
    else if (digit === (46 ^ 48) && point === length && at < length - 1) point = at;
    else return Number.NaN;
  }
  const places = point < length ? length - point - 1 : 0;
  if (point === start || point - start > 9 || places > 6) return Number.NaN;
  return (start === 0 ? digits : -digits) / (POWERS_OF_TEN[places] as number);
}

/** PHP's `is_numeric`, without NaN and the infinities. */
export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' ? Number.isFinite(value) : isNumericText(value);
}

function isNumericText(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'bigint';
  return !Number.isNaN(shortDecimal(value)) || NUMERIC.test(value);
}

/** PHP's integer filter: 64 bits, and no leading zero. */
export function isInteger(value: unknown): boolean {
  if (typeof value === 'string') return smallInteger(value) >= 0 || isIntegerText(value);
  return Number.isSafeInteger(value) || isLargeInteger(value);
}

function isIntegerText(text: string): boolean {
  return INTEGER.test(text) && isLargeInteger(BigInt(text));
}

function isLargeInteger(value: unknown): boolean {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value;
  return Number.isInteger(value) && Math.abs(value as number) < 2 ** 63;
}
