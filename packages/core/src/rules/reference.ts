import { mistake } from '../errors/runtime-exception.js';
import type { Field } from '../language/rule.js';
import type { Run } from '../run/run.js';
import type { Key } from '../values/containers.js';
import {
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
  WILDCARD,
  wildcardDepths,
} from '../values/path.js';

export type Reading<T> = (run: Run, path: Path) => T;

/** Fills the wildcards of another field, in order, with the keys of the value being checked. */
export function locator(other: Pattern, own: Pattern): (path: Path) => Path {
  if (!other.includes(WILDCARD)) return () => other as Path;
  const depths = wildcardDepths(own);
  return (path) => {
    let used = 0;
    return other.map((segment): Key => {
      return segment === WILDCARD ? (path[depths[used++] ?? -1] ?? '*') : segment;
    });
  };
}

/** Reads the field that a parameter names. */
export function reference(name: string, field: Field): Reading<unknown> {
  const pattern = parsePattern(name);
  if (!field.isLaravel && wildcardDepths(pattern).length > wildcardDepths(field.pattern).length) {
    mistake(`"${name}" has more wildcards than this field, so it names no single value.`);
  }
  const locate = locator(pattern, field.pattern);
  return (run, path) => valueAt(run.data, locate(path));
}

/** Works out a fact about another field. Many rows may name one large value: that is done once. */
export function derived<T>(
  name: string,
  field: Field,
  derive: (other: unknown, run: Run) => T,
): Reading<T> {
  const read = reference(name, field);
  const isRepeated = field.pattern.includes(WILDCARD);
  return (run, path) => {
    const other = read(run, path);
    const isLarge = typeof other === 'string' ? other.length > 64 : typeof other === 'object';
    if (!isRepeated || !isLarge) return derive(other, run);
    // Rows are walked in order, so those that share a value come together.
    const last = run.slot(read, (): { other?: unknown; fact?: T } => ({}));
    if (last.other !== other) Object.assign(last, { other, fact: derive(other, run) });
    return last.fact as T;
  };
}
