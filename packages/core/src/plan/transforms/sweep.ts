import type { Action } from '../../processing/action.js';
import { isEarlyKind } from '../../processing/processors.js';
import { overlaps, valueAt, WILDCARD } from '../../values/path.js';
import { outlinesAt } from '../tree/declaration.js';
import type { Outline } from '../tree/outline.js';
import { withoutBlanks } from '../tree/output.js';
import { twinsOf } from '../tree/twins.js';
import { castsAt, stepsOf, type TransformStep } from './steps.js';
import type { Transform } from './transforms.js';

export interface Descent {
  readonly is: 'descent';
  readonly children: readonly {
    key: string;
    present?: Sweep | undefined;
    absent?: Sweep | undefined;
  }[];
  readonly each: Sweep | undefined;
  /** The keys that `each` passes over. */
  readonly namedKeys: ReadonlySet<string>;
}

/** Text that was sent for a list or an object becomes one, if its preprocessors have left it text. */
export interface Listing {
  readonly is: 'listing';
  /** The preprocessors of its items, that came too early for them. */
  readonly missed: Descent | undefined;
}

/** `listing` comes first if the action works on lists. */
export type SweptStep = TransformStep & { readonly listing?: Listing | undefined };

/** A nested validator has its own steps to take. */
export interface Opening {
  readonly is: 'opening';
}

/** The part of the tree that one step of a check changes, with what it does at each place, in order. */
export interface Sweep {
  readonly outline: Outline;
  readonly items: readonly (SweptStep | Descent | Listing | Opening)[];
  /** If the value is absent, nothing is done to it; or nothing is put into it. */
  readonly skipsAbsent: boolean;
  readonly skipsAbsentParent: boolean;
  readonly mayBeExcluded: boolean;
}

/** A change, with how far its pattern goes past the place at hand. */
interface Bound {
  readonly transform: Transform;
  readonly rest: Transform['pattern'];
  /** Whether a rule may look at a place that the scene does not check. */
  readonly isRead: (place: Outline) => boolean;
}

function descentOf(outline: Outline, bounds: readonly Bound[]): Descent | undefined {
  // What goes further than a nested validator is done with that validator's own.
  if (bounds.length === 0 || outline.nestings.length > 0) return undefined;
  const twins = twinsOf(outline);
  const under = (key: string | typeof WILDCARD, isThere: boolean): Sweep | undefined => {
    const child = outline.at(key);
    const isTwin = twins.has(key as string) && bounds[0]?.transform.kind === 'preprocessors';
    const isOwn = child.isKept || child.isInsideLeaf || isTwin;
    // A wildcard also reaches a field that is only read, so that the rule reads the clean value.
    const reaches = ({ transform, isRead }: Bound): boolean =>
      isOwn || (transform.pattern.includes(WILDCARD) && isRead(child));
    const matching = bounds.filter(
      ({ rest: [next] }) => next === key || (isThere && next === WILDCARD),
    );
    return sweepAt(
      child,
      matching.filter(reaches).map((bound) => ({ ...bound, rest: bound.rest.slice(1) })),
    );
  };
  const firsts = bounds.map(({ rest: [next] }) => next);
  const all = [...outline.named.keys(), ...twins.keys()];
  const keys = new Set(firsts.flatMap((next) => (next === WILDCARD ? all : [next as string])));
  const children = [...keys]
    .map((key) => {
      const present = under(key, true);
      return { key, present, absent: firsts.includes(WILDCARD) ? under(key, false) : present };
    })
    .filter(({ present }) => present);
  const each = firsts.includes(WILDCARD) ? under(WILDCARD, true) : undefined;
  return children.length > 0 || each
    ? { is: 'descent', children, each, namedKeys: keys }
    : undefined;
}

/** Each change keeps its place in the order in which they are written. */
function itemsOf(outline: Outline, bounds: readonly Bound[]): Sweep['items'] {
  const kind = bounds[0]?.transform.kind;
  const below = (list: readonly Bound[]) =>
    descentOf(
      outline,
      list.filter(({ rest }) => rest.length > 0),
    );
  // Children first, so that a parent's cast gets their results.
  if (kind === 'casts') return [below(bounds) ?? [], castsAt(outline)].flat();
  const lastOwn = bounds.findLastIndex(({ rest }) => rest.length === 0);
  const items: (Sweep['items'][number] | undefined)[] = [];
  let start = 0;
  bounds.forEach(({ transform, rest }, at) => {
    if (rest.length > 0) return;
    const mayHoldValues =
      outline.each ||
      outline.named.size > 0 ||
      outline.calls.some(({ rule }) => rule.takesContainer || rule.nests || rule.replaces);
    const listing: Listing | undefined =
      kind === 'preprocessors' && mayHoldValues
        ? { is: 'listing', missed: below(bounds.slice(0, at)) }
        : undefined;
    items.push(below(bounds.slice(start, at)));
    for (const step of stepsOf(transform)) items.push({ ...step, listing });
    if (at === lastOwn) items.push(listing);
    start = at + 1;
  });
  return [...items, below(bounds.slice(start))].filter((item) => item !== undefined);
}

function sweepOf(outline: Outline, items: Sweep['items']): Sweep | undefined {
  if (items.length === 0) return undefined;
  const { checked, isChecked, sceneRules } = outline;
  return {
    outline,
    items,
    skipsAbsent: checked.isPartial,
    skipsAbsentParent: isChecked && sceneRules.blueprint.dialect.skipsAbsentParents,
    mayBeExcluded: checked.calls.some(({ rule }) => rule.excludes),
  };
}

function sweepAt(outline: Outline, bounds: readonly Bound[]): Sweep | undefined {
  if (bounds.length === 0) return undefined;
  // A partial scene gives no default, to a value that is sent empty either. Nor does a field that stays out.
  const staysOut =
    outline.isAlwaysExcluded && outline.sceneRules.blueprint.dialect.keepsExcludedOut;
  const isSpared = ({ transform, rest }: Bound): boolean =>
    transform.kind === 'defaults' && rest.length === 0 && (outline.checked.isPartial || staysOut);
  return sweepOf(
    outline,
    itemsOf(
      outline,
      bounds.filter((bound) => !isSpared(bound)),
    ),
  );
}

/** The sweep for one kind of change, from the top of a validator. */
export function sweepFor(
  top: Outline,
  kind: Transform['kind'],
  isRead: Bound['isRead'] = () => false,
): Sweep | undefined {
  return sweepAt(top, boundsOf(top, kind, isRead));
}

function boundsOf(top: Outline, kind: Transform['kind'], isRead: Bound['isRead']): Bound[] {
  // An outer validator goes first before the rules, and last after them.
  return (isEarlyKind(kind) ? top.contributions : top.contributions.toReversed()).flatMap(
    ({ transforms, at }) =>
      transforms
        .filter((transform) => transform.kind === kind)
        .map((transform) => ({ transform, rest: transform.pattern.slice(at.length), isRead })),
  );
}

/** A field with a default is typed as present, so that also fills what a preprocessor empties. */
export function refillSweep(top: Outline): Sweep | undefined {
  const preprocessors = boundsOf(top, 'preprocessors', () => false);
  const bounds = boundsOf(top, 'defaults', () => false).flatMap((bound) => {
    const { transform, rest } = bound;
    const [action, place] = [transform.actions?.[0], outlinesAt(top, rest)[0]];
    const isNeeded =
      place?.sceneRules.blueprint.dialect.refillsDefaults &&
      preprocessors.some((other) => overlaps(rest, other.rest));
    if (!action || !isNeeded) return [];
    const isGone = (value: unknown): boolean => withoutBlanks(place, value) === undefined;
    // A function of the user's that has had its turn for an empty value is not called again.
    const apply: Action['apply'] = (value, run, path, whole) =>
      action.conditions.every((holds) => holds(valueAt(run.original, path)))
        ? value
        : action.apply(value, run, path, whole);
    const actions = [{ ...action, conditions: [isGone], ...(action.isUsers && { apply }) }];
    return [{ ...bound, transform: { ...transform, id: `${transform.id} again`, actions } }];
  });
  return sweepAt(top, bounds);
}

/** The sweep that reaches those nested validators which have something to do before the rules. */
export function openingSweep(
  outline: Outline,
  opens: (nested: Outline) => boolean,
): Sweep | undefined {
  if (!outline.isKept && outline.parent) return undefined;
  if (outline.nestings.length > 0)
    return sweepOf(outline, opens(outline) ? [{ is: 'opening' }] : []);
  const children = [...outline.named]
    .map(([key, child]) => ({ key, present: openingSweep(child, opens) }))
    .filter(({ present }) => present);
  const each = outline.each && openingSweep(outline.each, opens);
  const descent: Descent = {
    is: 'descent',
    children,
    each,
    namedKeys: new Set(outline.named.keys()),
  };
  return sweepOf(outline, children.length > 0 || each ? [descent] : []);
}

/** All that a sweep does, anywhere. */
export function stepsIn(sweep: Sweep): TransformStep[] {
  return sweep.items.flatMap((item) => {
    if (item.is !== 'descent') return item.is === 'step' ? [item] : [];
    const below = [...item.children.map(({ present }) => present), item.each];
    return below.flatMap((one) => (one ? stepsIn(one) : []));
  });
}

export const transformsIn = (sweep: Sweep): Transform[] =>
  stepsIn(sweep).map(({ transform }) => transform);

export const runsUsersCode = (sweep: Sweep): boolean =>
  stepsIn(sweep).some(({ action }) => action?.isUsers !== false);
