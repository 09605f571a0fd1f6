import type { RuleCall } from '../../language/rules/rule.js';
import type { Union, View } from '../../language/validator.js';
import { listedKeys } from '../../rules/types/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import type { UnknownKeys } from '../blueprint.js';
import type { SceneRules } from '../scenes/scene-rules.js';
import { isItemKey } from '../scenes/selection.js';
import { type CheckedPlace, checkedAt } from './checked.js';
import type { Contribution } from './contribution.js';

/** A validator that is yet to be entered at a place. */
export type Nesting = RuleCall | Union;

/** What still holds of the validators that a place has left behind. */
export interface FromOutside {
  readonly isPartial: boolean;
  readonly unknownKeys: UnknownKeys;
  /** The lazy validators on the way here. */
  readonly lazies: readonly View[];
}

interface Origin {
  readonly parent?: Outline;
  /** Its parent's `array:` lists it, and it has no rules of its own. */
  readonly isListed?: boolean;
  readonly pending?: readonly Nesting[];
}

/**
 * One place in the tree, with all that any validator declares for it. Wildcards are merged into
 * named places here, and nowhere else. Its children are worked out at first need.
 */
export class Outline {
  readonly parent: Outline | undefined;
  readonly isListed: boolean;
  /** The innermost validator that declares something here or below. */
  readonly contribution: Contribution;
  readonly #hasWildcard: boolean;
  readonly #pending: readonly Nesting[];
  readonly #below = new Map<Pattern[number], Outline>();
  #checked: CheckedPlace | undefined;
  #named: Map<string, Outline> | undefined;
  #isKept: boolean | undefined;

  /** `contributions` go from the outermost validator to the innermost. */
  constructor(
    readonly contributions: readonly Contribution[],
    readonly fromOutside: FromOutside,
    { parent, isListed = false, pending = [] }: Origin = {},
  ) {
    this.parent = parent;
    this.isListed = isListed;
    this.#pending = pending;
    this.contribution =
      contributions.findLast(({ entries }) => entries.length > 0) ??
      (contributions.at(-1) as Contribution);
    this.#hasWildcard = contributions.some(({ byKey }) => byKey.has(WILDCARD));
  }

  get sceneRules(): SceneRules {
    return this.contribution.sceneRules;
  }

  /** What the scene checks here. */
  get checked(): CheckedPlace {
    this.#checked ??= checkedAt(this.contributions, this.fromOutside.isPartial);
    return this.#checked;
  }

  get isChecked(): boolean {
    return this.isListed || this.checked.entries.length > 0;
  }

  /** Whether a rule names this place itself, in the scene or out of it. */
  get isDeclared(): boolean {
    return this.isListed || this.contributions.some(({ entries, isHere }) => entries.some(isHere));
  }

  /** Its rules; for a place that the scene leaves out, those that it would have. */
  get calls(): readonly RuleCall[] {
    if (this.isChecked) return this.checked.calls;
    return this.contributions.flatMap(({ entries, isHere }) =>
      entries.filter(isHere).flatMap(({ knownCalls }) => knownCalls),
    );
  }

  /** The validators to enter here. They, and not this outline, have the children. */
  get nestings(): readonly Nesting[] {
    return this.#pending.length > 0 ? this.#pending : this.checked.nestings;
  }

  get named(): ReadonlyMap<string, Outline> {
    this.#named ??= this.#readNamed();
    return this.#named;
  }

  get each(): Outline | undefined {
    return this.#hasWildcard && this.nestings.length === 0 ? this.at(WILDCARD) : undefined;
  }

  /** Only its declared children reach the output. */
  get isBranch(): boolean {
    return !this.parent || this.named.size > 0 || this.each !== undefined;
  }

  /** Whether the scene has it, or something in it. */
  get isKept(): boolean {
    this.#isKept ??=
      this.isChecked ||
      [...this.named.values(), this.each].some((child) => child?.isKept) ||
      (this.isBranch && !this.isDeclared && this.checked.isSelected && this.isInsideChecked);
    return this.#isKept;
  }

  /** Whether the scene has a whole parent of it, from which it may yet have been dropped. */
  get isInsideChecked(): boolean {
    const { parent } = this;
    if (!parent) return false;
    return (parent.isChecked && parent.checked.isSelected) || parent.isInsideChecked;
  }

  /** Whether it is in a field that has no children, and so keeps everything. */
  get isInsideLeaf(): boolean {
    const { parent } = this;
    return parent !== undefined && ((parent.isChecked && !parent.isBranch) || parent.isInsideLeaf);
  }

  get hasSchema(): boolean {
    return this.checked.hasSchema;
  }

  get isAlwaysExcluded(): boolean {
    return this.checked.isAlwaysExcluded;
  }

  /** A schema has given this value or one around it, and all that a schema gives comes out. */
  get isUnderSchema(): boolean {
    return this.hasSchema || this.parent?.isUnderSchema === true;
  }

  get keepsUndeclared(): boolean {
    return this.isUnderSchema || this.fromOutside.unknownKeys === 'keep';
  }

  /** The outline of any key of the data. */
  child(key: string): Outline | undefined {
    return this.named.get(key) ?? this.each;
  }

  /** The place under a key that the definition names. It is kept, so never give a client's key. */
  at(key: Pattern[number]): Outline {
    if (!this.#below.has(key)) this.#below.set(key, this.#down(key, true));
    return this.#below.get(key) as Outline;
  }

  /** A named child as it is checked when it is absent: without the rules of a wildcard beside it. */
  absent(key: string): Outline {
    return this.each ? this.#down(key, false) : this.at(key);
  }

  #down(key: Pattern[number], isThere: boolean, isListed = false): Outline {
    const contributions = this.contributions.map((contribution) => contribution.down(key, isThere));
    const { fromOutside } = this;
    const endsPartial = fromOutside.isPartial && isItemKey(key);
    return new Outline(
      contributions,
      endsPartial ? { ...fromOutside, isPartial: false } : fromOutside,
      { parent: this, isListed },
    );
  }

  #readNamed(): Map<string, Outline> {
    const named = new Map<string, Outline>();
    if (this.nestings.length > 0) return named;
    for (const key of this.contributions.toReversed().flatMap(({ byKey }) => [...byKey.keys()])) {
      if (key !== WILDCARD) named.set(key, this.at(key));
    }
    for (const key of named.size > 0 && !this.each ? this.checked.calls.flatMap(listedKeys) : []) {
      if (named.has(key)) continue;
      named.set(key, this.#down(key, true, true));
      this.#below.set(key, named.get(key) as Outline);
    }
    return named;
  }
}
