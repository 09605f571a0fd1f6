export const PRINTF_SPEC =
  "%(?:\\d+\\$)?(?:[-+0]|'.){0,8}\\d{0,3}(?:\\.\\d{1,2})?[bcdeEufFgGosxX%]";

const PARTS = /^%(?:(\d+)\$)?((?:[-+0]|'.)*)(\d*)(?:\.(\d+))?(.)$/u;
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16, u: 10 };

function convert(letter: string, value: unknown, precision: number | undefined): string {
  if (letter === 's') return [...displayValue(value)].slice(0, precision).join('');
  const number = Number(displayValue(value)) || 0;
  const whole = Number.isFinite(number) ? BigInt(Math.trunc(number)) : 0n;
  if (letter === 'd') return String(whole);
  if (letter === 'c') return String.fromCharCode(Number(whole));
  if (letter === 'e') return number.toExponential(precision ?? 6);
  if (letter === 'f') return number.toFixed(precision ?? 6);
  if (letter !== 'g') return BigInt.asUintN(64, whole).toString(RADIXES[letter]);
  const digits = precision === 0 ? 1 : (precision ?? 6);
  const rounded = Number(number.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 10 ** digits)) return String(rounded);
  return rounded.toExponential().replace(/^(-?\d)e/, '$1.0e');
}

/** Formats one specification as PHP's `sprintf` does; `next` gives the next unused argument. */
export function printf(spec: string, args: readonly unknown[], next: () => unknown): string {
  const [, position, flags = '', width, precision, letter = '%'] = PARTS.exec(spec) ?? [];
  if (letter === '%') return '%';
  const value = position ? args[Number(position) - 1] : next();
  let text = convert(letter.toLowerCase(), value, precision ? Number(precision) : undefined);
  if (/[EGX]/.test(letter)) text = text.toUpperCase();

  const custom = /'(.)/u.exec(flags)?.[1];
  const marks = flags.replace(/'./gu, '');
  const isSigned = /[defg]/i.test(letter);
  if (isSigned && marks.includes('+') && !text.startsWith('-')) text = `+${text}`;
  const padding = custom ?? (marks.includes('0') ? '0' : ' ');
  if (marks.includes('-'))
    return text.padEnd(Number(width), isSigned && padding === '0' ? ' ' : padding);
  const sign = isSigned && padding === '0' ? (/^[+-]/.exec(text)?.[0] ?? '') : '';
  return sign + text.slice(sign.length).padStart(Number(width) - sign.length, padding);
}

/** In characters. Every error may show the same long value. */
const MAX_SHOWN = 100_000;
const MAX_ITEMS = 20;

/** A submitted value as a message shows it. Objects show nothing: their `toString` may be data. */
export function displayValue(value: unknown): string {
  const isScalar = (item: unknown): boolean =>
    /^(?:string|number|bigint|boolean)$/.test(typeof item);
  if (!Array.isArray(value)) return isScalar(value) ? String(value).slice(0, MAX_SHOWN) : '';
  const items = value.slice(0, MAX_ITEMS).filter(isScalar);
  return items.map((item) => String(item).slice(0, MAX_SHOWN / MAX_ITEMS)).join(', ');
}
