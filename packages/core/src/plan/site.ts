import { isAnotherLevel, NESTED } from '../language/nesting.js';
import type { SceneDraft } from '../language/scene-edits.js';
import { RULES } from '../language/snapshots.js';
import type { Owner, Union, View } from '../language/validator.js';
import { getOwn, isContainer } from '../values/containers.js';
import { textOf } from '../values/text.js';
import { type Blueprint, blueprintOf } from './blueprint.js';
import { viewInside } from './mistakes/field-names.js';
import { verifyKeys } from './mistakes/keys.js';
import { type Chain, chainOf } from './scenes/scene-chain.js';
import { hooksOf, Scope, type Settled } from './scenes/scene-rules.js';
import { shapes } from './shape-cache.js';
import { sceneChanges } from './transforms/transforms.js';
import { Cursor } from './tree/contribution.js';
import { type Heritage, type Nesting, Outline } from './tree/outline.js';

/** What a validator finds where it is entered. */
interface Surroundings {
  readonly cursors: readonly Cursor[];
  readonly heritage: Heritage;
  /** Further validators for the same value. */
  readonly pending: readonly Nesting[];
}

const TOP: Surroundings = {
  cursors: [],
  heritage: { isPartial: false, rejectsUnknown: false, lazies: [] },
  pending: [],
};

/** A validator with a scene, at the top of the data or at one place in another validator. */
export class Site {
  readonly chain: Chain;
  /** The scene, unless a method of it depends on the data. */
  readonly fixed: Settled | undefined;
  /** It is one level of a chain of lazy validators that has no end. */
  isOnDemand = false;
  #nearest: Outline | undefined;

  /** `owner` is given for a nested validator. */
  constructor(
    readonly blueprint: Blueprint,
    readonly scene: string | undefined,
    readonly owner: Owner | undefined = undefined,
    private readonly surroundings: Surroundings = TOP,
  ) {
    if (blueprint.fields.isDefined) blueprint.once(verifyKeys, () => verifyKeys(blueprint));
    this.chain = chainOf(blueprint, scene);
    const { links, isFixed } = this.chain;
    this.fixed = isFixed
      ? this.settle(
          links.map(({ draft }) => draft),
          true,
        )
      : undefined;
  }

  /** Its outline; where the scene depends on the data, that of all the rules. */
  get nearest(): Outline {
    this.#nearest ??= this.build(this.fixed ?? this.settle([{ name: undefined, edits: [] }], true));
    return this.#nearest;
  }

  settle(drafts: readonly SceneDraft[], isFinal: boolean): Settled {
    const { blueprint, owner } = this;
    const changes = sceneChanges(blueprint, owner, drafts);
    return { drafts, isFinal, changes, hooks: hooksOf(blueprint, drafts) };
  }

  /** Shared by checks with the same edits. Their closures are new each time, and stay out of it. */
  outlineOf(settled: Settled): Outline {
    const { drafts, isFinal, changes, hooks } = settled;
    let shape = shapes()
      .identity(this)
      .token(isFinal)
      .token(hooks.after.length > 0);
    for (const { edits, written } of drafts) shape = shape.token(written).content(edits, RULES);
    for (const { id, actions, decodes } of changes) {
      shape = shape
        .token(id)
        .token(actions?.length === 0)
        .token(decodes);
    }
    return shape.entry(() => {
      const open = changes.map((change) =>
        change.actions?.length ? { ...change, actions: undefined } : change,
      );
      return this.build({ ...settled, changes: open });
    }, this.blueprint.written.size);
  }

  build(settled: Settled): Outline {
    const { blueprint, owner } = this;
    const { cursors, heritage, pending } = this.surroundings;
    const { union } = blueprint.fields;
    const rejectsUnknown = settled.isFinal && (blueprint.rejectsUnknown ?? heritage.rejectsUnknown);
    return new Outline(
      [...cursors, new Cursor(new Scope(blueprint, owner, settled))],
      { ...heritage, rejectsUnknown },
      { pending: union ? [union, ...pending] : pending },
    );
  }
}

/** The branches of a union, each an outline in which that branch is the validator to enter. */
export class Fork {
  readonly key: string;
  readonly branches: ReadonlyMap<string, Outline>;
  /** For a value with none of the tags: the union's own rule then refuses it. */
  readonly otherwise: Outline;

  constructor({ key, branches }: Union, { cursors, heritage, pending }: Surroundings) {
    const outlineOf = (payload: unknown): Outline => {
      const call = { name: 'validator', params: [], rule: NESTED, payload };
      return new Outline(cursors, heritage, { pending: [call, ...pending] });
    };
    this.key = key;
    this.branches = new Map(Object.entries(branches).map(([tag, one]) => [tag, outlineOf(one)]));
    this.otherwise = new Outline(cursors, { ...heritage, rejectsUnknown: false });
  }

  pick(value: unknown): Outline {
    const tag = isContainer(value) ? textOf(getOwn(value, this.key)) : undefined;
    return this.branches.get(tag as string) ?? this.otherwise;
  }
}

/** With no outer validator left to change it, one site serves everywhere, which closes a circle. */
function sharedSite({ owner, scene }: View, surroundings: Surroundings): Site {
  const blueprint = blueprintOf(owner);
  const create = () => new Site(blueprint, scene, owner, surroundings);
  const { cursors, pending, heritage } = surroundings;
  if (cursors.length + pending.length > 0) return create();
  const byOwner = blueprint.once(Site, () => new WeakMap<Owner, Map<string, Site>>());
  const sites = byOwner.get(owner) ?? new Map<string, Site>();
  const key = JSON.stringify([scene, heritage.isPartial, heritage.rejectsUnknown]);
  byOwner.set(owner, sites.set(key, sites.get(key) ?? create()));
  return sites.get(key) as Site;
}

function enter(outline: Outline): Site | Fork {
  const [first, ...pending] = outline.nestings as [Nesting, ...Nesting[]];
  const cursors = outline.cursors
    .map((cursor) => cursor.inside())
    .filter(({ isSpent }) => !isSpent);
  // A cursor that stays knows for itself where its scene is partial.
  const isPartial =
    outline.heritage.isPartial ||
    outline.cursors.some(
      (cursor) => cursor.inside().isSpent && cursor.scope.selection.isPartial(cursor.at),
    );
  const heritage = { ...outline.heritage, isPartial };
  if ('branches' in first) return new Fork(first, { cursors, heritage, pending });
  const view = viewInside(first, heritage.lazies);
  if (first.rule.nests !== 'lazily') return sharedSite(view, { cursors, heritage, pending });
  const within = heritage.lazies;
  heritage.lazies = [...within, view];
  const site = sharedSite(view, { cursors, heritage, pending });
  // Rules that reach into the next level make each level differ from the last, too.
  const isReachedInto = cursors.length > 0 && within.filter((one) => one === view).length > 1;
  site.isOnDemand ||= isReachedInto || isAnotherLevel(view, within);
  return site;
}

const insides = new WeakMap<Outline, Site | Fork | WeakRef<Site>>();

/** What is entered at an outline that has nestings. */
export function insideOf(outline: Outline): Site | Fork {
  const known = insides.get(outline);
  let inside = known instanceof WeakRef ? known.deref() : known;
  if (inside) return inside;
  inside = enter(outline);
  // Clients choose how many levels there are, so one lasts only while some check holds it.
  insides.set(outline, inside instanceof Site && inside.isOnDemand ? new WeakRef(inside) : inside);
  return inside;
}

/**
 * The outline that has the children of this value, inside any validators nested here. `chosen` may
 * know the scene that a validator's scene method has led to.
 */
export function innermost(
  outline: Outline,
  value: unknown,
  chosen?: (holder: Outline) => Outline | undefined,
): Outline {
  if (outline.nestings.length === 0) return outline;
  const inside = insideOf(outline);
  if (inside instanceof Fork) return innermost(inside.pick(value), value, chosen);
  return innermost((!inside.fixed && chosen?.(outline)) || inside.nearest, value, chosen);
}

/** As `innermost`, for every value. */
export function innermostOfAll(outline: Outline): Outline[] {
  if (outline.nestings.length === 0) return [outline];
  const inside = insideOf(outline);
  return (inside instanceof Fork ? [...inside.branches.values()] : [inside.nearest]).flatMap(
    innermostOfAll,
  );
}

export function siteOf(blueprint: Blueprint, scene: string | undefined): Site {
  const sites = blueprint.once(siteOf, () => new Map<string | undefined, Site>());
  const site = sites.get(scene) ?? new Site(blueprint, scene);
  sites.set(scene, site);
  return site;
}
