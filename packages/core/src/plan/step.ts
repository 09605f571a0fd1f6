import { mistake } from '../errors/runtime-exception.js';
import type { Field, RuleCall, Test } from '../language/rule.js';
import { readRules } from '../language/written-rules.js';
import { Wording } from '../messages/wording.js';
import { remembered } from '../run/remembered.js';
import type { Pattern } from '../values/path.js';
import type { Blueprint } from './blueprint.js';

/** What it takes to report a failure. */
export interface Reporter {
  /** The position of its field in `rules`. */
  readonly rank: number;
  readonly wording: Wording;
}

/** A rule with its parameters turned into a closure. */
export interface Step extends Reporter {
  readonly test: Test;
  readonly implicit: boolean;
  readonly excludes: boolean;
  readonly costly: boolean;
  readonly ensures: 'value' | 'not-empty' | undefined;
}

/** One path of `rules`, as a scene leaves it. */
export interface Entry {
  readonly field: string;
  readonly pattern: Pattern;
  readonly rank: number;
  readonly calls: readonly RuleCall[];
}

/** Builds the steps of one plan, and notes what they need from a check. */
export class StepCompiler {
  hasSlowRules = false;
  /** A rule that is known to wait. */
  asyncRule: string | undefined;
  readonly #byField: ReadonlyMap<string, Entry>;

  constructor(
    readonly blueprint: Blueprint,
    entries: readonly Entry[],
  ) {
    this.#byField = new Map(entries.map((entry) => [entry.field, entry]));
  }

  /** `siblings` are all rules that apply to the same value, from this entry or from a wildcard. */
  compile(call: RuleCall, entry: Entry, siblings: readonly RuleCall[]): Step | undefined {
    const { name, params, rule } = call;
    const field = this.field(call, entry, siblings);
    const test = this.#test(call, entry, field);
    if (!test) return undefined;
    const variant = rule.variant && ((value: unknown) => rule.variant?.(value, params, field));
    const worded = { name, params, pattern: entry.pattern, signature: rule.signature, variant };
    return {
      test,
      implicit: rule.implicit ?? false,
      excludes: rule.excludes ?? false,
      costly: (rule.slow && rule.costly) ?? false,
      ensures: rule.ensures,
      rank: entry.rank,
      wording: new Wording(worded, this.blueprint.vocabulary),
    };
  }

  field(call: RuleCall, entry: Entry, calls: readonly RuleCall[]): Field {
    const { blueprint } = this;
    const { regex = {} } = blueprint.fields;
    return {
      pattern: entry.pattern,
      calls,
      isLaravel: blueprint.isLaravel,
      isNumeric: calls.some(({ rule }) => rule.numeric),
      has: (name) => calls.some((sibling) => sibling.name === name),
      rulesOf: (field) => this.#byField.get(field)?.calls ?? blueprint.callsOf(field),
      isLeftOut: (field) => blueprint.written.has(field) && !this.#byField.has(field),
      namedPattern: (name) => (Object.hasOwn(regex, name) ? regex[name] : undefined),
      alternatives: (source) => {
        const open = call.groups ?? [];
        const lists =
          'name' in source
            ? blueprint.book.alternatives(source.name, open)
            : [blueprint.book.resolve(readRules(source.rules), open)];
        // A list of nothing but `nullable` and its like would pass every value.
        return lists
          .map((list) => this.#tests(list, entry, calls))
          .filter((tests) => tests.length > 0);
      },
    };
  }

  #tests(list: readonly RuleCall[], entry: Entry, outer: readonly RuleCall[]): Test[] {
    return list.flatMap((call) => {
      if (call.rule.excludes) mistake(`"${call.name}" cannot be one of several alternatives.`);
      return this.#test(call, entry, this.field(call, entry, [...outer, ...list])) ?? [];
    });
  }

  #test(call: RuleCall, entry: Entry, field: Field): Test | undefined {
    const { rule, params, payload } = call;
    if (!rule.slow) return rule.compile?.(params, field, payload);
    this.hasSlowRules = true;
    if (rule.async) this.asyncRule ??= call.name;
    return remembered(call, entry.rank, rule.compile(params, field, payload));
  }
}

export type EngineFailure = 'array' | 'object' | 'file' | 'unknown' | 'cast' | 'limit' | 'event';

const SIGNATURES: Partial<Record<EngineFailure, string>> = { cast: 'type', limit: 'limit,max' };

/** For the errors that the engine raises itself, with no rule to test. */
export function engineStep(
  blueprint: Blueprint,
  failure: EngineFailure,
  { pattern, rank }: Pick<Entry, 'pattern' | 'rank'> = { pattern: [], rank: 0 },
  params: readonly string[] = [],
): Reporter {
  const name = failure === 'object' ? 'array' : failure;
  const worded = { name, params, pattern, signature: SIGNATURES[failure], variant: () => failure };
  return { rank, wording: new Wording(worded, blueprint.vocabulary) };
}
