import { mistake } from '../errors/runtime-exception.js';
import { isNearMiss } from '../errors/unknown-name.js';
import type { Methods } from '../language/methods.js';
import { nameKey } from '../values/names.js';
import { functionNames } from './functions.js';

/** What other languages and libraries call the named functions. */
const GUESSES: Readonly<Record<string, string>> = {
  strtolower: 'toLowerCase lowercase toLower lower',
  strtoupper: 'toUpperCase uppercase toUpper upper',
  ltrim: 'trimStart trimLeft',
  rtrim: 'trimEnd trimRight',
  ucfirst: 'capitalize',
  htmlspecialchars: 'escape',
  intval: 'parseInt toInt int integer',
  floatval: 'parseFloat toFloat float number',
  strval: 'toString string',
  boolval: 'toBoolean bool boolean',
  array_unique: 'unique uniq',
};

/** The named functions, and the validator's methods such as `slugProcessor`. */
export function processorNames(methods: Methods): string[] {
  const own = [...methods.byName.keys()].flatMap((name) => /^(.+)Processor$/.exec(name)?.[1] ?? []);
  return [...functionNames, ...own];
}

/** The processor that a wrong name most likely stands for. */
export function meantProcessor(name: string, known: readonly string[]): string | undefined {
  const isName = (one: string): boolean => nameKey(one) === nameKey(name);
  return (
    Object.keys(GUESSES).find((one) => GUESSES[one]?.split(' ').some(isName)) ??
    known.find((one) => isName(one) || isNearMiss(name, one))
  );
}

export function unknownProcessor(name: string, known: readonly string[]): never {
  const meant = meantProcessor(name, known);
  return mistake(
    `Unknown processor "${name}". ${meant ? `Did you mean "${meant}"?` : 'Give a function, or the name of one.'} To set this text as the value, write [text, ProcessorValueType.VALUE].`,
  );
}
