import { isNearMiss } from '../../errors/spelling.js';
import { nameKey } from '../../values/names.js';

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

/** The processor that a wrong name most likely stands for. */
export function meantProcessor(name: string, known: readonly string[]): string | undefined {
  const isName = (one: string): boolean => nameKey(one) === nameKey(name);
  return (
    Object.keys(GUESSES).find((one) => GUESSES[one]?.split(' ').some(isName)) ??
    known.find((one) => isName(one) || isNearMiss(name, one))
  );
}
