import type { Check } from '../../language/check.js';
import { readBeside } from '../../language/rules/reference.js';
import type { Field } from '../../language/rules/rule.js';
import { isNumeric } from '../../values/numbers.js';
import { type Path, type Pattern, valueAt, WILDCARD, wildcardDepths } from '../../values/path.js';

// Searching a short list is far quicker than indexing it (`pnpm bench rules`). These searches
// serve only where `===` is the rule's own equality.

const SHORT = 24;

type Search = (value: unknown, run: Check, path: Path) => boolean;

/** For a pattern with one wildcard: gives the list under it, if that is short. */
function shortListOf(pattern: Pattern, field: Field) {
  const [depth, ...more] = wildcardDepths(pattern);
  const way = pattern.slice(0, depth) as Path;
  return (run: Check, path: Path): unknown[] | undefined => {
    const list = depth === undefined || more.length > 0 || readBeside(field, way, run, path);
    return Array.isArray(list) && list.length <= SHORT ? list : undefined;
  };
}

/** Whether a number or a word plainly has no equal among the items, or at one path inside them. */
export function isAloneIn(value: unknown, list: readonly unknown[], inRow?: Path): boolean {
  if (list.length > SHORT) return false;
  const isWord = typeof value === 'string' && (value.charCodeAt(0) > 57 || !isNumeric(value));
  if (!isWord && !Number.isFinite(value)) return false;
  let equals = 0;
  for (let at = 0; at < list.length; at++) {
    const other = inRow ? valueAt(list[at], inRow) : list[at];
    if (isWord ? typeof other !== 'string' : typeof other !== 'number') return false;
    if (other === value) equals++;
  }
  return equals === 1;
}

/** The same, in the rows of a field. */
export function isPlainlyAlone(field: Field): Search {
  const { pattern } = field;
  const listOf = shortListOf(pattern, field);
  const inRow = pattern.slice(pattern.indexOf(WILDCARD) + 1) as Path;
  if (field.has('boolean')) return () => false;
  return (value, run, path) => isAloneIn(value, listOf(run, path) ?? [], inRow);
}

const isScalar = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number';

/** Whether a value is itself an item of the list that `pattern` names. */
export function isPlainlyIn(pattern: Pattern, field: Field): Search {
  const listOf = shortListOf(pattern, field);
  if (pattern.at(-1) !== WILDCARD) return () => false;
  return (value, run, path) => isScalar(value) && listOf(run, path)?.includes(value) === true;
}

export function isShortListOfText(list: readonly unknown[]): boolean {
  if (list.length > SHORT) return false;
  for (let at = 0; at < list.length; at++) if (typeof list[at] !== 'string') return false;
  return true;
}
