import { countOf, getOwn, isContainer, type Key, keysOf } from './containers.js';

/** A symbol, so that a data key spelled `*` is never taken for a wildcard. */
export const WILDCARD: unique symbol = Symbol('*');

/** Where one value is. */
export type Path = readonly Key[];
/** Where a field's values are: a path that may hold wildcards. */
export type Pattern = readonly (string | typeof WILDCARD)[];

/** Splits at dots; `\.` and `\*` stand for the characters themselves. */
export function parsePattern(text: string): Pattern {
  return text
    .split(/(?<!\\)\./)
    .map((segment) => (segment === '*' ? WILDCARD : segment.replace(/\\([.*])/g, '$1')));
}

/** Reads dotted text as the path of one value: `*` is a key like any other. */
export function parsePath(text: string): string[] {
  return parsePattern(text).map((segment) => (segment === WILDCARD ? '*' : segment));
}

/** The inverse of `parsePattern`. */
export function formatPattern(pattern: readonly (Key | typeof WILDCARD)[]): string {
  return pattern
    .map((segment) => (segment === WILDCARD ? '*' : String(segment).replace(/\.|^\*$/g, '\\$&')))
    .join('.');
}

export function joinPath(path: Path): string {
  // Unlike `join`, concatenation does not copy a long key once for each value under it.
  let text = path.length > 0 ? String(path[0]) : '';
  for (let depth = 1; depth < path.length; depth++) text = `${text}.${path[depth]}`;
  return text;
}

/** Whether `pattern` names `target`, or something that contains it. */
export function covers(pattern: Pattern, target: Pattern | Path): boolean {
  return (
    pattern.length <= target.length &&
    pattern.every((segment, depth) => segment === WILDCARD || segment === keyText(target[depth]))
  );
}

export function matches(pattern: Pattern, target: Pattern | Path): boolean {
  return pattern.length === target.length && covers(pattern, target);
}

/** Whether some path could lie in both patterns, or one of them inside the other. */
export function overlaps(a: Pattern, b: Pattern): boolean {
  return a.every(
    (segment, depth) =>
      depth >= b.length || segment === WILDCARD || b[depth] === WILDCARD || segment === b[depth],
  );
}

function keyText(segment: Key | symbol | undefined): string | symbol | undefined {
  return typeof segment === 'number' ? String(segment) : segment;
}

export function wildcardDepths(pattern: Pattern): number[] {
  return pattern.flatMap((segment, depth) => (segment === WILDCARD ? [depth] : []));
}

export function valueAt(data: unknown, path: Path): unknown {
  let value = data;
  for (const key of path) {
    if (!isContainer(value)) return undefined;
    value = getOwn(value, key);
  }
  return value;
}

/** Every path that a pattern stands for in the data, present or not. */
export function expandPattern(
  data: unknown,
  pattern: Pattern,
  budget: { spend(values: number): void },
): Path[] {
  let paths: Key[][] = [[]];
  for (const segment of pattern) {
    const longer: Key[][] = [];
    for (const path of paths) {
      if (segment !== WILDCARD) {
        longer.push([...path, segment]);
        continue;
      }
      const value = valueAt(data, path);
      if (!isContainer(value)) continue;
      budget.spend(countOf(value));
      for (const key of keysOf(value)) longer.push([...path, key]);
    }
    paths = longer;
  }
  return paths;
}
