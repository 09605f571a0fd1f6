import { type Pattern, WILDCARD } from '../../values/path.js';
import type { Entry } from '../scenes/entries.js';
import type { Scope } from '../scenes/scene-rules.js';
import type { Change } from '../transforms/transforms.js';

type Segment = Pattern[number];
type Declared = Entry | Change;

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

/** A place in one validator, with the entries and changes whose patterns still match it. */
export class Cursor {
  #byKey: Map<Segment, Entry[]> | undefined;

  constructor(
    readonly scope: Scope,
    readonly at: Pattern = [],
    readonly entries: readonly Entry[] = scope.entries,
    readonly changes: readonly Change[] = scope.changes,
  ) {}

  /** The entries that go further, by their next key. */
  get byKey(): ReadonlyMap<Segment, readonly Entry[]> {
    this.#byKey ??= groupBySegment(this.entries, this.at.length);
    return this.#byKey;
  }

  isHere = ({ pattern }: Declared): boolean => pattern.length === this.at.length;

  /** A wildcard's entries reach a named key only if that key is there. */
  down(key: Segment, isThere: boolean): Cursor {
    const { scope, at, byKey } = this;
    const wild = key !== WILDCARD && isThere ? (byKey.get(WILDCARD) ?? []) : [];
    const changes = this.changes.filter(
      ({ pattern }) => pattern[at.length] === key || pattern[at.length] === WILDCARD,
    );
    return new Cursor(scope, [...at, key], [...(byKey.get(key) ?? []), ...wild], changes);
  }

  /** The same place, for a validator nested there: with only what lies inside it. */
  inside(): Cursor {
    const isInside = (item: Declared): boolean => !this.isHere(item);
    const { scope, at, entries, changes } = this;
    return new Cursor(scope, at, entries.filter(isInside), changes.filter(isInside));
  }

  /** Its validator has nothing more to say from here on. */
  get isSpent(): boolean {
    const { scope, at, entries, changes } = this;
    return entries.length + changes.length === 0 && !scope.selection.namesInside(at);
  }
}
