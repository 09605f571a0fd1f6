import { ValidateRuntimeException } from '../../errors/runtime-exception.js';
import type { RuleCall } from '../../language/rules/rule.js';
import { ruleKey } from '../../language/rules/rule-names.js';
import { readRules } from '../../language/rules/written-rules.js';
import type { Union } from '../../language/validator.js';
import { TAG } from '../../rules/comparing/union-tag.js';
import { refinement } from '../../rules/custom/custom.js';
import { formatPattern, overlaps, type Pattern, parsePattern } from '../../values/path.js';
import type { Blueprint } from '../blueprint.js';
import type { SelectionEdit } from './selection.js';

/** One rule of one entry. */
export interface RuleUse {
  readonly call: RuleCall;
  /** The same in every plan of a check, which so recognises a rule that it has run. */
  readonly id: string;
  /** How many of the scene's edits came before it. */
  readonly since: number;
  /** The place in the chain of the scene that added it; a class's own come last. */
  readonly scene: number;
}

/** One rule as written, or the rules that a group's name stands for. */
export function isRemoved(call: RuleCall, rules: unknown): boolean {
  if (rules === null) return true;
  const keys = [call.name, ...(call.groups ?? [])].map(ruleKey);
  return readRules(rules).some(({ name, source }) =>
    name === undefined ? source === call.source : keys.includes(ruleKey(name)),
  );
}

/** One path of `rules`, as a scene leaves it. */
export class Entry {
  readonly pattern: Pattern;
  #uses: readonly RuleUse[] | undefined;

  /** `rank` is its position in `rules`, and so that of its errors. */
  constructor(
    private readonly blueprint: Blueprint,
    readonly field: string,
    readonly rank: number,
    /** Set for rules that are not in `rules`, and that no scene edits: a union's tag, a refinement. */
    readonly fixed?: readonly RuleCall[],
  ) {
    this.pattern = parsePattern(field);
  }

  /** Names are looked up only now, so a scene is not held up by a field that it leaves out. */
  get uses(): readonly RuleUse[] {
    const { blueprint, field, fixed } = this;
    this.#uses ??= this.#numbered(
      fixed ?? blueprint.callsOf(field) ?? [],
      { id: fixed ? 'fixed' : '', scene: Number.POSITIVE_INFINITY },
      0,
    );
    return this.#uses;
  }

  /** For a field that is only read, and not checked. */
  get knownCalls(): readonly RuleCall[] {
    try {
      return this.uses.map(({ call }) => call);
    } catch (error) {
      if (error instanceof ValidateRuntimeException) return [];
      throw error;
    }
  }

  apply({ action, rules, id, scene }: SelectionEdit, position: number): void {
    const { blueprint } = this;
    if (action === 'remove') this.#uses = this.uses.filter(({ call }) => !isRemoved(call, rules));
    else {
      const added = blueprint.at(this.field, () => blueprint.book.resolve(readRules(rules)));
      this.#uses = [...this.uses, ...this.#numbered(added, { id, scene }, position)];
    }
  }

  #numbered(
    calls: readonly RuleCall[],
    { id, scene }: Pick<SelectionEdit, 'id' | 'scene'>,
    since: number,
  ): RuleUse[] {
    const prefix = `${this.blueprint.serial} ${this.field} ${id}`;
    return calls.map((call, at) => ({ call, id: `${prefix} ${at}`, since, scene }));
  }
}

function tagEntry(blueprint: Blueprint, { key, branches }: Union): Entry {
  const call = { name: 'in', params: Object.keys(branches), rule: TAG, source: key };
  return new Entry(blueprint, formatPattern([key]), -1, [call]);
}

/** The validator's entries and those that its scenes add, with the scenes' edits made. */
export function entriesOf(blueprint: Blueprint, edits: readonly SelectionEdit[]): Entry[] {
  const entries = new Map<string, Entry>();
  const add = (field: string): Entry => {
    const entry = entries.get(field) ?? new Entry(blueprint, field, entries.size);
    entries.set(field, entry);
    return entry;
  };
  for (const field of blueprint.written.keys()) add(field);
  edits.forEach((edit, position) => {
    const [field = ''] = edit.names;
    if (edit.action === 'append') add(field).apply(edit, position);
    if (edit.action === 'remove') entries.get(field)?.apply(edit, position);
  });
  const { union } = blueprint.fields;
  return [...(union ? [tagEntry(blueprint, union)] : []), ...entries.values()];
}

/** A refinement declares nothing, so it is kept apart from the entries. It has the rank of its field. */
export function refinementsOf(blueprint: Blueprint, entries: readonly Entry[]): Entry[] {
  return Object.entries(blueprint.fields.defined?.refinements ?? {}).flatMap(([field, check]) => {
    if (!check) return [];
    const rank = entries.find(({ pattern }) => overlaps(pattern, parsePattern(field)))?.rank ?? 0;
    return new Entry(blueprint, field, rank, [
      { name: 'refine', params: [], rule: refinement(check) },
    ]);
  });
}
