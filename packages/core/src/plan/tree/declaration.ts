import { hasTrait } from '../../language/rules/traits.js';
import { isEarlyKind } from '../../processing/processors.js';
import { listOf } from '../../values/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import { innermostOfAll } from '../site.js';
import type { Transform } from '../transforms/transforms.js';
import type { Outline } from './outline.js';

/** The changes of one kind to the place itself, the innermost validator's first. */
export function transformsAt(outline: Outline, kind: Transform['kind']): Transform[] {
  return outline.contributions
    .toReversed()
    .flatMap(({ transforms, isHere }) =>
      transforms.filter((transform) => transform.kind === kind && isHere(transform)),
    );
}

export function firstCast(outline: Outline): unknown {
  if (outline.contributions.every(({ transforms }) => transforms.length === 0)) return undefined;
  return listOf(transformsAt(outline, 'casts').find(({ isImplied }) => !isImplied)?.cast)[0];
}

/** Its text is kept as it is, or goes to a cast that holds any number of digits. */
export function keepsDigits(outline: Outline): boolean {
  const first = firstCast(outline);
  return first === 'bigint' || first === 'string' || hasTrait(outline.calls, 'keepsText');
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

/** Whether a scene that a selector picks may yet change the value here, by a default or the like. */
export function isUnsettled(outline: Outline): boolean {
  const transforms = outline.contributions.flatMap((contribution) => contribution.transforms);
  const isChanged =
    transforms.some(({ kind }) => isEarlyKind(kind)) ||
    outline.calls.some(({ rule }) => rule.replaces || rule.nests);
  return !outline.isKept && isChanged;
}
