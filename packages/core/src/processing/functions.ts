import { unknownName } from '../errors/unknown-name.js';
import { isTruthy } from '../rules/comparing/equality.js';
import type { Callable } from '../values/callables.js';
import { isPlainContainer, isPlainObject } from '../values/containers.js';
import { roundTo, toDecimal } from '../values/decimal.js';
import { isNumeric } from '../values/numbers.js';
import { seeded } from '../values/sameness.js';
import { textOf, upperFirst } from '../values/text.js';

// A preprocessor meets unchecked data, so each function leaves a value of another type as it is,
// for the rules to refuse.
const onString =
  (change: (text: string, option: unknown) => unknown): Callable =>
  (value, option) =>
    typeof value === 'string' ? change(value, option) : value;
const onNumber =
  (change: (number: number) => number): Callable =>
  (value) =>
    isNumeric(value) ? change(Number(value)) : value;
const onList =
  (change: (items: unknown[], ...rest: unknown[]) => unknown): Callable =>
  (value, ...rest) =>
    Array.isArray(value) ? change(value, ...rest) : value;

function trimmer(fromStart: boolean, fromEnd: boolean): Callable {
  return onString((text, characters) => {
    if (typeof characters !== 'string' && fromStart && fromEnd) {
      const short = text.trim();
      if (short.charCodeAt(0) > 0 && short.charCodeAt(short.length - 1) > 0) return short;
    }
    const isCut = (char: string): boolean =>
      typeof characters === 'string' ? characters.includes(char) : /[\s\0]/.test(char);
    let [start, end] = [0, text.length];
    while (fromStart && start < end && isCut(text[start] as string)) start++;
    while (fromEnd && end > start && isCut(text[end - 1] as string)) end--;
    return text.slice(start, end);
  });
}

function floatval(value: unknown): unknown {
  if (typeof value !== 'string') return typeof value === 'boolean' ? Number(value) : value;
  const number = Number.parseFloat(value.replace('Infinity', '')) || 0;
  return Number.isFinite(number) ? number : value;
}

/** A number too large to keep its digits stays as it came. */
function intval(value: unknown): unknown {
  const number = floatval(value);
  const whole = typeof number === 'number' ? Math.trunc(number) + 0 : undefined;
  return Number.isSafeInteger(whole) ? whole : value;
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#039;',
};

function orSame(value: unknown, work: () => unknown): unknown {
  try {
    return work();
  } catch {
    return value;
  }
}

function callableOf(callback: unknown): Callable {
  return typeof callback === 'function' ? (callback as Callable) : namedFunction(String(callback));
}

/** The PHP functions that a processor can name, with PHP's order of arguments. */
const FUNCTIONS: Readonly<Record<string, Callable>> = {
  trim: trimmer(true, true),
  ltrim: trimmer(true, false),
  rtrim: trimmer(false, true),
  strtolower: onString((text) => text.toLowerCase()),
  strtoupper: onString((text) => text.toUpperCase()),
  ucfirst: onString(upperFirst),
  lcfirst: onString((text) => text.replace(/^./u, (first) => first.toLowerCase())),
  ucwords: onString((text) => text.replace(/(?<!\S)\S/gu, (first) => first.toUpperCase())),
  strip_tags: onString((text) => text.replace(/<(?!\s)[^>]*>?/g, '')),
  htmlspecialchars: onString((text) =>
    text.replace(/[&<>"']/g, (char) => ENTITIES[char] as string),
  ),
  str_replace: (search, replacement, value) =>
    typeof value === 'string' ? value.replaceAll(String(search), () => String(replacement)) : value,
  intval,
  floatval,
  strval: (value) =>
    typeof value === 'boolean' ? '1'.repeat(Number(value)) : (textOf(value) ?? value),
  boolval: (value) => (value === undefined ? value : isTruthy(value)),
  abs: onNumber(Math.abs),
  floor: onNumber(Math.floor),
  ceil: onNumber(Math.ceil),
  round: (value, places = 0) =>
    isNumeric(value) ? roundTo(toDecimal(value), Number(places)) : value,
  explode: (separator, value) => textOf(value)?.split(String(separator)) ?? value,
  implode: (separator, value) =>
    Array.isArray(value) && !value.some(isPlainContainer) ? value.join(String(separator)) : value,
  array_map(callback, value) {
    const change = callableOf(callback);
    return Array.isArray(value) ? value.map((item) => change(item)) : value;
  },
  array_filter: onList((items, callback = isTruthy) =>
    items.filter((item) => callableOf(callback)(item)),
  ),
  array_unique: onList((items) => {
    const seen = new Set<unknown>();
    const keyOf = (item: unknown): unknown =>
      textOf(item) === undefined ? item : seeded(textOf(item) as string);
    return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
  }),
  array_values: (value) => (isPlainObject(value) ? Object.values(value) : value),
  json_encode: (value) => orSame(value, () => JSON.stringify(value)),
  json_decode: onString((text) => orSame(text, () => JSON.parse(text))),
};

/** Those that do nothing to a text. */
export const LIST_FUNCTIONS: readonly string[] = [
  'implode',
  'array_map',
  'array_filter',
  'array_unique',
  'array_values',
  'json_encode',
];

export const functionNames: readonly string[] = Object.keys(FUNCTIONS);

export function namedFunction(name: string): Callable {
  return functionNames.includes(name)
    ? (FUNCTIONS[name] as Callable)
    : unknownName('function', name, functionNames);
}
