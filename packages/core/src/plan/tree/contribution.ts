import { type Pattern, WILDCARD } from '../../values/path.js';
import type { Entry } from '../scenes/entries.js';
import type { SceneRules } from '../scenes/scene-rules.js';
import type { Transform } from '../transforms/transforms.js';

type Segment = Pattern[number];
type Declared = Entry | Transform;

function groupBySegment<T extends Declared>(items: readonly T[], depth: number): Map<Segment, T[]> {
  const groups = new Map<Segment, T[]>();
  for (const item of items) {
    const segment = item.pattern[depth];
    if (segment === undefined) continue;
    if (!groups.has(segment)) groups.set(segment, []);
    groups.get(segment)?.push(item);
  }
  return groups;
}

/** What one validator says about a place and all under it: those of its parts whose patterns still match. */
export class Contribution {
  #byKey: Map<Segment, Entry[]> | undefined;

  constructor(
    readonly sceneRules: SceneRules,
    readonly at: Pattern = [],
    readonly entries: readonly Entry[] = sceneRules.entries,
    readonly transforms: readonly Transform[] = sceneRules.transforms,
    readonly refinements: readonly Entry[] = sceneRules.refinements,
  ) {}

  /** The entries that go further, by their next key. */
  get byKey(): ReadonlyMap<Segment, readonly Entry[]> {
    this.#byKey ??= groupBySegment(this.entries, this.at.length);
    return this.#byKey;
  }

  isHere = ({ pattern }: Declared): boolean => pattern.length === this.at.length;

  /** A wildcard's entries reach a named key only if that key is there. */
  down(key: Segment, isThere: boolean): Contribution {
    const { sceneRules, at, byKey } = this;
    const wild = key !== WILDCARD && isThere ? (byKey.get(WILDCARD) ?? []) : [];
    const goesOn = ({ pattern }: Declared): boolean =>
      pattern[at.length] === key || pattern[at.length] === WILDCARD;
    return new Contribution(
      sceneRules,
      [...at, key],
      [...(byKey.get(key) ?? []), ...wild],
      this.transforms.filter(goesOn),
      this.refinements.filter(goesOn),
    );
  }

  /** The same place, for a validator nested there: with only what lies inside it. */
  inside(): Contribution {
    const isInside = (item: Declared): boolean => !this.isHere(item);
    const { sceneRules, at, entries, transforms, refinements } = this;
    return new Contribution(
      sceneRules,
      at,
      entries.filter(isInside),
      transforms.filter(isInside),
      refinements.filter(isInside),
    );
  }

  /** Its validator has nothing more to say from here on. */
  get isSpent(): boolean {
    const { sceneRules, at, entries, transforms, refinements } = this;
    return (
      entries.length + transforms.length + refinements.length === 0 &&
      !sceneRules.selection.namesInside(at)
    );
  }
}
