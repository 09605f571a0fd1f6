import { mistake } from '../../errors/runtime-exception.js';
import { getOwn, isContainer, type Key } from '../../values/containers.js';
import {
  type Path,
  type Pattern,
  parsePattern,
  WILDCARD,
  wildcardDepths,
} from '../../values/path.js';
import { isBlank, isWhiteSpace } from '../../values/text.js';
import type { Check } from '../check.js';
import type { Code, Field, Rejection } from './rule.js';

export type Reading<T> = (run: Check, path: Path) => T;

/** Fills the wildcards of another field, in order, with the keys of the value being checked. */
export function locator(other: Pattern, own: Pattern): (path: Path) => Path {
  if (!other.includes(WILDCARD)) return () => other as Path;
  const depths = wildcardDepths(own);
  return (path) => {
    const start = path.length - own.length;
    let used = 0;
    return other.map((segment): Key => {
      if (segment !== WILDCARD) return segment;
      const depth = depths[used++];
      return depth === undefined ? '*' : (path[start + depth] as Key);
    });
  };
}

/** The value at a path from the validator of the value being checked. */
export function readBeside(field: Field, other: Path, run: Check, path: Path): unknown {
  const start = path.length - field.pattern.length;
  let value: unknown = run.data;
  for (let at = 0; at < start + other.length; at++) {
    const key = (at < start ? path[at] : other[at - start]) as Key;
    value = isContainer(value) ? getOwn(value, key) : undefined;
  }

  return value;
}

/** Reads the field that a parameter names. */
export function reference(name: string, field: Field): Reading<unknown> {
  const pattern = parsePattern(name);
  const isVague = wildcardDepths(pattern).length > wildcardDepths(field.pattern).length;
  if (isVague && !field.dialect.ignoresSpareParameters) {
    mistake(`"${name}" has more wildcards than this field, so it names no single value.`);
  }
  field.reads(name);
  const locate = locator(pattern, field.pattern);
  const read: Reading<unknown> = (run, path) => readBeside(field, locate(path), run, path);
  if (!field.dialect.readsBlanks) return read;
  const seen = asSeenBy(name, field);
  return (run, path) => seen(read(run, path));
}

/** What a rule sees of the value that was sent for another field. */
export function asSeenBy(name: string, field: Field): (sent: unknown) => unknown {
  if (!field.dialect.readsBlanks) return (sent) => sent;
  const other = field.other(name);
  const rounded = other?.rounded;
  if (other && rounded) return (sent) => rounded(other.withoutBlanks(sent));
  if (other) return (sent) => other.withoutBlanks(sent);
  if (field.dialect.keepsEmpty) return (sent) => sent;
  return (sent) => (typeof sent === 'string' && isWhiteSpace(sent) ? undefined : sent);
}

export const isMissing = (other: unknown): boolean =>
  other === undefined || other === null || isBlank(other);

/** The failure of a rule that can do nothing with the value of the field `name`. */
export const blame = (name: string, other: unknown): Rejection => ({
  cause: isMissing(other) ? '$cause.otherMissing' : '$cause.otherInvalid',
  other: name,
});

/** For a shortcut: the field that a parameter names, as it was sent, if it is in the same object. */
export function siblingIn(code: Code, name: string, { pattern }: Field): string | undefined {
  const other = parsePattern(name);
  const key = other.at(-1);
  const isSibling =
    other.length === pattern.length && other.slice(0, -1).every((part, at) => part === pattern[at]);
  return isSibling && typeof key === 'string' ? code.beside(key) : undefined;
}

/** Works out a fact about another field. Many rows may name one large value: that is done once. */
export function derived<T>(
  name: string,
  field: Field,
  derive: (other: unknown, run: Check) => T,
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
