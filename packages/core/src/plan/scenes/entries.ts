import { ValidateRuntimeException } from '../../errors/runtime-exception.js';
import type { RuleCall, RuleDefinition } from '../../language/rules/rule.js';
import { ruleKey } from '../../language/rules/rule-names.js';
import { readRules } from '../../language/rules/written-rules.js';
import type { Union } from '../../language/validator.js';
import { formatPattern, type Pattern, parsePattern } from '../../values/path.js';
import { textOf } from '../../values/text.js';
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
    /** Set for the field that picks a union's branch, which every scene checks. */
    readonly tag?: RuleCall,
  ) {
    this.pattern = parsePattern(field);
  }

  /** Names are looked up only now, so a scene is not held up by a field that it leaves out. */
  get uses(): readonly RuleUse[] {
    const { blueprint, field, tag } = this;
    this.#uses ??= this.#numbered(
      tag ? [tag] : (blueprint.callsOf(field) ?? []),
      { id: '', scene: Number.POSITIVE_INFINITY },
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

const TAG: RuleDefinition = {
  signature: '...values',
  implicit: true,
  handlesEmpty: true,
  ensures: 'value',
  compile: (tags) => (value) => tags.includes(textOf(value) as string),
  // A branch is reached only through its own tag, so this is mostly one comparison.
  shortcut: ({ kind, value, literal }, tags) =>
    kind === 'string' && tags.map((tag) => `${value} === ${literal(tag)}`).join(' || '),
  schema: (tags) => ({
    enum: [...tags, ...tags.filter((tag) => textOf(+tag) === tag).map(Number)],
  }),
};

function tagEntry(blueprint: Blueprint, { key, branches }: Union): Entry {
  const call = { name: 'in', params: Object.keys(branches), rule: TAG, source: key };
  return new Entry(blueprint, formatPattern([key]), -1, call);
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
