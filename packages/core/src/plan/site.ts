import { parts } from '../errors/left-out.js';
import { warn } from '../errors/warning.js';
import type { Check } from '../language/check.js';
import { Stop } from '../language/limits.js';
import { isAnotherLevel, NESTED } from '../language/nesting.js';
import type { EditedScene } from '../language/scene-edits.js';
import { RULES } from '../language/snapshots.js';
import type { AnyValidator, Union, View } from '../language/validator.js';
import { tagText } from '../rules/comparing/union-tag.js';
import { getOwn, isContainer } from '../values/containers.js';
import { type Blueprint, blueprintOf } from './blueprint.js';
import { viewInside } from './mistakes/field-names.js';
import { type Chain, chainOf } from './scenes/scene-chain.js';
import { hooksOf, SceneRules, type Settled } from './scenes/scene-rules.js';
import { shapes } from './shape-cache.js';
import { sceneTransforms } from './transforms/transforms.js';
import { Contribution } from './tree/contribution.js';
import { type FromOutside, type Nesting, Outline } from './tree/outline.js';

/** What a validator finds where it is entered. */
interface Enclosing {
  readonly contributions: readonly Contribution[];
  readonly fromOutside: FromOutside;
  /** Further validators for the same value. */
  readonly pending: readonly Nesting[];
}

const TOP: Enclosing = {
  contributions: [],
  fromOutside: { isPartial: false, unknownKeys: 'strip', lazies: [] },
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

  /** `validator` is given for a nested validator. */
  constructor(
    readonly blueprint: Blueprint,
    readonly scene: string | undefined,
    readonly validator: AnyValidator | undefined = undefined,
    private readonly enclosing: Enclosing = TOP,
  ) {
    const { verifyKeys } = parts;
    if (verifyKeys && blueprint.fields.defined)
      blueprint.once(verifyKeys, () => verifyKeys(blueprint));
    this.chain = chainOf(blueprint, scene);
    const { links, isFixed } = this.chain;
    this.fixed = isFixed
      ? this.settle(
          links.map(({ edited }) => edited),
          true,
        )
      : undefined;
  }

  /** Its outline; where the scene depends on the data, that of all the rules. */
  get nearest(): Outline {
    this.#nearest ??= this.build(this.fixed ?? this.settle([{ name: undefined, edits: [] }], true));
    return this.#nearest;
  }

  settle(editedScenes: readonly EditedScene[], isFinal: boolean): Settled {
    const { blueprint, validator } = this;
    const transforms = sceneTransforms(blueprint, validator, editedScenes);
    return { editedScenes, isFinal, transforms, hooks: hooksOf(blueprint, editedScenes) };
  }

  /** Shared by checks with the same edits. Their closures are new each time, and stay out of it. */
  outlineOf(settled: Settled): Outline {
    const { editedScenes, isFinal, transforms, hooks } = settled;
    let shape = shapes()
      .identity(this)
      .token(isFinal)
      .token(hooks.after.length > 0);
    for (const { edits, written } of editedScenes)
      shape = shape.token(written).content(edits, RULES);
    for (const { id, actions, decodes } of transforms) {
      shape = shape
        .token(id)
        .token(actions?.length === 0)
        .token(decodes);
    }
    return shape.entry(() => {
      const open = transforms.map((transform) =>
        transform.actions?.length ? { ...transform, actions: undefined } : transform,
      );
      return this.build({ ...settled, transforms: open });
    }, this.blueprint.written.size);
  }

  build(settled: Settled): Outline {
    const { blueprint, validator } = this;
    const { contributions, fromOutside, pending } = this.enclosing;
    const { union } = blueprint.fields;
    const unknownKeys = settled.isFinal
      ? (blueprint.unknownKeys ?? fromOutside.unknownKeys)
      : 'strip';
    return new Outline(
      [...contributions, new Contribution(new SceneRules(blueprint, validator, settled))],
      { ...fromOutside, unknownKeys },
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

  constructor({ key, branches }: Union, { contributions, fromOutside, pending }: Enclosing) {
    const outlineOf = (payload: unknown): Outline => {
      const call = { name: 'validator', params: [], rule: NESTED, payload };
      return new Outline(contributions, fromOutside, { pending: [call, ...pending] });
    };
    this.key = key;
    this.branches = new Map(Object.entries(branches).map(([tag, one]) => [tag, outlineOf(one)]));
    this.otherwise = new Outline(contributions, { ...fromOutside, unknownKeys: 'strip' });
  }

  pick(value: unknown): Outline {
    const tag = isContainer(value) ? tagText(getOwn(value, this.key)) : undefined;
    return this.branches.get(tag as string) ?? this.otherwise;
  }
}

/** With no outer validator left to change it, one site serves everywhere, which closes a circle. */
function sharedSite({ validator, scene }: View, enclosing: Enclosing): Site {
  const blueprint = blueprintOf(validator);
  const create = () => new Site(blueprint, scene, validator, enclosing);
  const { contributions, pending, fromOutside } = enclosing;
  if (contributions.length + pending.length > 0) return create();
  const byValidator = blueprint.once(Site, () => new WeakMap<AnyValidator, Map<string, Site>>());
  const sites = byValidator.get(validator) ?? new Map<string, Site>();
  const key = JSON.stringify([scene, fromOutside.isPartial, fromOutside.unknownKeys]);
  byValidator.set(validator, sites.set(key, sites.get(key) ?? create()));
  return sites.get(key) as Site;
}

function enter(outline: Outline): Site | Fork {
  const [first, ...pending] = outline.nestings as [Nesting, ...Nesting[]];
  const contributions = outline.contributions
    .map((contribution) => contribution.inside())
    .filter(({ isSpent }) => !isSpent);
  // An outer validator that still contributes knows for itself where its scene is partial.
  const isPartial =
    outline.fromOutside.isPartial ||
    outline.contributions.some(
      (contribution) =>
        contribution.inside().isSpent &&
        contribution.sceneRules.selection.isPartial(contribution.at),
    );
  const fromOutside = { ...outline.fromOutside, isPartial };
  if ('branches' in first) return new Fork(first, { contributions, fromOutside, pending });
  const view = viewInside(first, fromOutside.lazies);
  if (first.rule.nests !== 'lazily')
    return sharedSite(view, { contributions, fromOutside, pending });
  const within = fromOutside.lazies;
  fromOutside.lazies = [...within, view];
  const site = sharedSite(view, { contributions, fromOutside, pending });
  // Rules that reach into the next level make each level differ from the last, too.
  const isReachedInto = contributions.length > 0 && within.filter((one) => one === view).length > 1;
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

/** Building a level takes as long as checking thousands of values. A chain has at most 128. */
const MAX_LEVELS = 300;

/** Keeps a level that was made for the data until the check is over, as its verdicts go by it. */
export function holdLevel(site: Site, run: Check): void {
  const levels = run.slot(holdLevel, () => new Set<Site>());
  if (levels.add(site).size <= MAX_LEVELS) return;
  warn(
    `${site.blueprint.name}: a tree was refused, as Rule.lazy makes a new validator for each of its branches. Have it give a class, or one instance.`,
  );
  throw new Stop('maxValues', MAX_LEVELS);
}
