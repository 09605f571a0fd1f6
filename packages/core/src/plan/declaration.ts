import type { Declaration, OtherField, RuleCall } from '../language/rule.js';
import { hasBuiltIn } from '../rules/built-in.js';
import { exactNumber, truthOf } from '../rules/scalars.js';
import {
  type Container,
  getOwn,
  isPlainContainer,
  keysOf,
  listOf,
  setOwn,
} from '../values/containers.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { isBlank, isWhiteSpace } from '../values/text.js';
import type { Change } from './changes.js';
import type { Outline } from './outline.js';
import { innermost, innermostOfAll } from './site.js';

/** The changes of one kind to the place itself, the innermost validator's first. */
export function changesAt(outline: Outline, kind: Change['kind']): Change[] {
  return outline.cursors
    .toReversed()
    .flatMap(({ changes, isHere }) =>
      changes.filter((change) => change.kind === kind && isHere(change)),
    );
}

function firstCast(outline: Outline): unknown {
  return listOf(changesAt(outline, 'casts').find(({ isImplied }) => !isImplied)?.cast)[0];
}

/** Its text is kept as it is, or goes to a cast that holds any number of digits. */
export function keepsDigits(outline: Outline): boolean {
  const first = firstCast(outline);
  return first === 'bigint' || first === 'string' || hasBuiltIn(outline.calls, 'string');
}

/** Gives a value that is no container as it will come out. */
function scalarDelivery(outline: Outline): (value: unknown) => unknown {
  const { calls, scope } = outline;
  const { convertsScalars, readsBlanks } = scope.blueprint.dialect;
  const isBoolean = hasBuiltIn(calls, 'boolean');
  const isConverted = convertsScalars || changesAt(outline, 'casts').length > 0;
  const isNumber = isConverted && !keepsDigits(outline) && calls.some(({ rule }) => rule.numeric);
  const keepsBlank = !outline.isDeclared || hasBuiltIn(calls, 'string');
  const blank = readsBlanks && !hasBuiltIn(calls, 'nullable') ? undefined : null;
  return (value) => {
    if (isBlank(value) || (readsBlanks && typeof value === 'string' && isWhiteSpace(value))) {
      return keepsBlank && (!readsBlanks || blank === undefined) ? value : blank;
    }
    if (isBoolean) return truthOf(value) ?? value;
    return isNumber ? (exactNumber(value) ?? value) : value;
  };
}

const deliveries = new WeakMap<Outline, (value: unknown) => unknown>();

/** Data that is deeper than this is past the limits too, or is a cycle. */
const MAX_DEPTH = 128;

function delivered(outline: Outline, value: unknown, depth: number): unknown {
  if (!isPlainContainer(value)) {
    if (!deliveries.has(outline)) deliveries.set(outline, scalarDelivery(outline));
    return deliveries.get(outline)?.(value);
  }
  const inner = innermost(outline, value);
  if (!inner.isBranch || !outline.isKept || depth > MAX_DEPTH) return value;
  const output: Container = Array.isArray(value) ? [] : {};
  for (const key of keysOf(value)) {
    const child = inner.child(String(key));
    if (!child?.isKept || hasBuiltIn(child.checked.calls, 'exclude')) continue;
    const item = delivered(child, getOwn(value, key), depth + 1);
    if (item !== undefined) setOwn(output, key, item);
  }
  const closesHoles = inner.each && inner.scope.blueprint.dialect.closesHoles;
  return closesHoles && Array.isArray(output) ? output.filter(() => true) : output;
}

export function declarationOf(outline: Outline, calls: readonly RuleCall[]): Declaration {
  return {
    calls,
    cast: firstCast(outline),
    has: (rule) => hasBuiltIn(calls, rule),
    delivered: (value) => delivered(outline, value, 0),
  };
}

/** Every outline that a pattern leads to: several, where it passes through a union. */
export function outlinesAt(outline: Outline, [key, ...rest]: Pattern): Outline[] {
  if (key === undefined) return [outline];
  return innermostOfAll(outline).flatMap((inner) => {
    const child = key === WILDCARD ? inner.each : inner.child(key);
    if (child) return outlinesAt(child, rest);
    // A validator that the scene leaves out is never entered, so its holder stands for its fields.
    return !inner.isChecked && inner.calls.some(({ rule }) => rule.nests) ? [inner] : [];
  });
}

export function otherField(outline: Outline): OtherField {
  const isNamed = outline.cursors.some(({ entries, isHere }) =>
    entries.some((entry) => isHere(entry) && entry.pattern.at(-1) !== WILDCARD),
  );
  const isLeftOut = outline.isDeclared ? !outline.isChecked : !outline.isKept;
  return { ...declarationOf(outline, outline.calls), isNamed, isLeftOut };
}

/** Whether a scene that a selector picks may yet give this place a default or a preprocessor. */
export function isUnsettled(outline: Outline): boolean {
  const changes = outline.cursors.flatMap((cursor) => cursor.changes);
  return (
    !outline.isKept && changes.some(({ kind }) => kind === 'defaults' || kind === 'preprocessors')
  );
}
