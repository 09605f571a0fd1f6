// The one definition of a value as it will come out. The walk applies it as it builds the output;
// rules and users' functions, which run before there is any output, get their views of it here.

import type { Check } from '../../language/check.js';
import { Budget } from '../../language/limits.js';
import { declaresType, hasTrait } from '../../language/rules/traits.js';
import { tagConverter } from '../../rules/comparing/union-tag.js';
import {
  exactNumber,
  impliedCast,
  type ScalarConverter,
  scalarConverter,
  truthOf,
} from '../../rules/types/scalars.js';
import { copyData } from '../../values/clone.js';
import {
  type Container,
  countOf,
  getOwn,
  isContainer,
  isPlainContainer,
  isPlainObject,
  type Key,
  keysOf,
  setOwn,
} from '../../values/containers.js';
import { isInteger } from '../../values/numbers.js';
import { type Path, valueAt } from '../../values/path.js';
import { isBlankText, isWhiteSpace } from '../../values/text.js';
import { Fork, holdLevel, innermost, insideOf, Site } from '../site.js';
import { keepsDigits, transformsAt } from './declaration.js';
import type { Outline } from './outline.js';

/** How one place hands on a value that is no list or object. */
export interface ScalarOutput {
  isBlank(text: string): boolean;
  /** What a blank becomes; `undefined` drops it. */
  blank(text: string): unknown;
  /** A blank is text like any other, unless `nullable` says otherwise. */
  readonly keepsBlank: boolean;
  readonly convert: ScalarConverter | undefined;
}

function readScalarOutput(outline: Outline): ScalarOutput {
  const { dialect } = outline.sceneRules.blueprint;
  const calls = outline.isKept ? outline.checked.calls : outline.calls;

  const keepsBlank = dialect.keepsEmpty || outline.isListed || hasTrait(calls, 'keepsText');
  const isNull = dialect.readsBlanks
    ? !dialect.keepsEmpty && hasTrait(calls, 'allowsNull')
    : !keepsBlank && outline.isDeclared;
  return {
    isBlank: dialect.readsBlanks ? isWhiteSpace : isBlankText,
    blank: (text) => (isNull ? null : keepsBlank ? text : undefined),
    keepsBlank,
    convert:
      scalarConverter({ dialect, calls, keepsDigits: keepsDigits(outline) }) ??
      (hasTrait(calls, 'keepsText') ? undefined : tagConverter(calls)),
  };
}

const scalarOutputs = new WeakMap<Outline, ScalarOutput>();

export function scalarOutputOf(outline: Outline): ScalarOutput {
  let output = scalarOutputs.get(outline);
  if (!output) {
    output = readScalarOutput(outline);
    scalarOutputs.set(outline, output);
  }
  return output;
}

function readBlank(output: ScalarOutput, value: unknown): unknown {
  return typeof value === 'string' && output.isBlank(value) ? output.blank(value) : value;
}

function readScalar(outline: Outline, value: unknown): unknown {
  const output = scalarOutputOf(outline);
  const read = readBlank(output, value);
  const converted = output.convert?.(read) ?? read;
  // `07` stands for a number, but `integer` refuses it, so it never comes out as one.
  const isRefused = converted !== read && impliedCast(outline.calls) === 'int' && !isInteger(read);
  return isRefused ? read : converted;
}

const closesHoles = ({ each, sceneRules }: Outline): boolean =>
  each !== undefined && sceneRules.blueprint.dialect.closesHoles;

type MemberView = (outline: Outline | undefined, member: unknown, key: Key) => unknown;

/** A list or object of what `view` makes of each member; `undefined` drops one. */
function mapMembers(outline: Outline, value: Container, view: MemberView): Container {
  const result: Container = Array.isArray(value) ? [] : {};
  for (const key of keysOf(value)) {
    const member = view(outline.child(String(key)), getOwn(value, key), key);
    if (member !== undefined) setOwn(result, key, member);
  }
  return Array.isArray(result) && closesHoles(outline) ? result.filter(() => true) : result;
}

const isDropped = (outline: Outline | undefined, member: unknown): boolean =>
  outline?.isKept === true && readBlank(scalarOutputOf(outline), member) === undefined;

/** Whether a list or object may have a member to drop. Few have, and this is quick to tell. */
export function holdsBlank(value: unknown): boolean {
  const members = Array.isArray(value) ? value : isPlainObject(value) ? Object.values(value) : [];
  for (let at = 0; at < members.length; at++) {
    const member: unknown = members[at];
    if (member === undefined || (typeof member === 'string' && isWhiteSpace(member))) return true;
  }
  return false;
}

/** A value with a blank read, or without the blank members that will be dropped. */
export function withoutBlanks(outline: Outline, value: unknown): unknown {
  if (!isPlainContainer(value)) return readBlank(scalarOutputOf(outline), value);
  if (!holdsBlank(value)) return value;
  const inner = innermost(outline, value);
  if (!inner.isBranch || !inner.sceneRules.blueprint.dialect.readsBlanks) return value;
  return mapMembers(inner, value, (child, member) =>
    isDropped(child, member) ? undefined : member,
  );
}

const comesOut = (outline: Outline | undefined, parent: Outline): boolean =>
  outline ? outline.isKept && !outline.isAlwaysExcluded : parent.keepsUndeclared;

/** A value without the members that will be dropped: blanks, and the undeclared keys of an object. */
export function remaining(outline: Outline, value: unknown): unknown {
  const rest = withoutBlanks(outline, value);
  if (!isPlainObject(rest) || !outline.isKept || mayGainFields(outline, rest)) return rest;
  const inner = innermost(outline, rest);
  if (!inner.isBranch) return rest;
  return mapMembers(inner, rest, (child, member) => (comesOut(child, inner) ? member : undefined));
}

/** Whether a nested validator has a scene method, which may add fields to those that are known here. */
function mayGainFields(outline: Outline, value: unknown): boolean {
  if (outline.nestings.length === 0) return false;
  const inside = insideOf(outline);
  if (inside instanceof Fork) return mayGainFields(inside.pick(value), value);
  return !inside.fixed || mayGainFields(inside.nearest, value);
}

/** Data that is deeper than this is past the limits too, or is a cycle. */
const MAX_DEPTH = 128;

/** Outside the strict dialect too, a boolean or a number that is cast is compared by its value. */
function comparableScalar(outline: Outline, value: unknown): unknown {
  const { calls } = outline;
  const read = readScalar(outline, value);
  if (declaresType(calls, 'boolean')) return truthOf(read) ?? read;
  const isCast = transformsAt(outline, 'casts').length > 0 && !keepsDigits(outline);
  return isCast && calls.some(({ rule }) => rule.numeric) ? (exactNumber(read) ?? read) : read;
}

/** A value as it will come out, for comparing it with another. */
export function comparable(outline: Outline, value: unknown, depth = 0): unknown {
  if (!isPlainContainer(value)) return comparableScalar(outline, value);
  const inner = innermost(outline, value);
  if (!inner.isBranch || !outline.isKept || depth > MAX_DEPTH) return value;
  return mapMembers(inner, value, (child, member) => {
    if (!comesOut(child, inner)) return undefined;
    return child ? comparable(child, member, depth + 1) : member;
  });
}

/** As `innermost`, with the scenes that this check's scene methods have led to. */
function entered(outline: Outline, value: unknown, run: Check, path: Path): Outline {
  const inside = outline.nestings.length > 0 && insideOf(outline);
  if (inside instanceof Site && inside.isOnDemand) holdLevel(inside, run);
  return innermost(outline, value, (holder) => {
    const opened = run.recall(holder, path) as { plan: { outline: Outline } } | undefined;
    return opened?.plan.outline;
  });
}

export interface Showing {
  /** A blank at this place stays as it was sent. */
  keepsBlank?(place: Outline): boolean;
  /** The members have been checked, and those that will not come out are left out. */
  readonly isFinal?: boolean;
}

/**
 * A copy of a value as it will come out, for a user's function. Unless it `isFinal`, what is undeclared
 * is still there, as it was sent.
 */
export function shown(
  outline: Outline | undefined,
  value: unknown,
  run: Check,
  path: Path,
  { keepsBlank, isFinal }: Showing = {},
): unknown {
  const depth = path.length;
  const budget = new Budget(run.limits);
  const keys = [...path];
  const show = (place: Outline | undefined, member: unknown): unknown => {
    if (!place || keys.length - depth > MAX_DEPTH) return copyData(member);
    if (typeof member === 'string' && keepsBlank?.(place) && isWhiteSpace(member)) return member;
    if (member instanceof Date && member.constructor === Date) return new Date(member);
    if (!isContainer(member))
      return place.hasSchema && run.isFromSchema(keys, member) ? member : readScalar(place, member);
    const inner = entered(place, member, run, keys);
    if (!inner.isBranch || (inner.isUnderSchema && !isPlainContainer(member)))
      return copyData(member);
    budget.spend(countOf(member));
    return mapMembers(inner, member, (child, item, key) => {
      keys.push(key);
      const isLeftOut = isFinal && (!comesOut(child, inner) || run.hasExcluded(keys));
      const result = isLeftOut ? undefined : show(child, item);
      keys.pop();
      return result;
    });
  };
  return show(outline, value);
}

/** Where a value is in what `shown` gives for its validator's data: dropped items move it up. */
export function shownPath(home: Outline, start: number, run: Check, path: Path): Path {
  let outline: Outline | undefined = home;
  let value = valueAt(run.data, path.slice(0, start));
  return path.map((key, depth) => {
    if (depth < start || !outline || !isContainer(value)) return key;
    const [holder, inner] = [value, entered(outline, value, run, path.slice(0, depth))];
    [outline, value] = [inner.child(String(key)), getOwn(holder, key)];
    if (!Array.isArray(holder) || !closesHoles(inner)) return key;
    const positions = run.slot(holder, () => {
      let next = 0;
      return Array.from(holder, (item, at) =>
        isDropped(inner.child(String(at)), item) ? next : next++,
      );
    });
    return positions[Number(key)] ?? key;
  });
}
