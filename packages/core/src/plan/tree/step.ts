import { within } from '../../errors/runtime-exception.js';
import type { Code, Field, RuleCall, Test } from '../../language/rules/rule.js';

import { Wording } from '../../messages/wording.js';
import { wordedRule } from '../../rules/refusals.js';
import { wantsStrings } from '../../rules/text/text.js';
import { isPlainContainer } from '../../values/containers.js';
import type { Pattern } from '../../values/path.js';
import type { SceneRules } from '../scenes/scene-rules.js';
import type { PlacedUse } from './checked.js';
import type { ErrorTemplate } from './error-template.js';
import type { Outline } from './outline.js';
import { holdsBlank } from './output.js';
import { StepBuilder } from './step-builder.js';

/** A rule with its parameters turned into a closure. */
export interface Step extends ErrorTemplate {
  readonly call: RuleCall;
  readonly field: Field;
  readonly test: Test;
  readonly implicit: boolean;
  /** An absent value passes it, by `sometimes` or in a partial scene. */
  readonly skipsAbsent: boolean;
  readonly seesBlank: boolean;
  readonly excludes: boolean;
  /** It, or one of its alternatives, runs a user's code or waits. */
  readonly isSlow: boolean;
  readonly costly: boolean;
  readonly replaces: boolean;
  /** It replaces by reading the value as one of its alternatives does. */
  readonly converts: boolean;
  /** It is about how the value is written, so it gets the text that an earlier step has converted. */
  readonly judgesSpelling: boolean;
  /** It is a user's function that may look at any field. */
  readonly readsData: boolean;
  /** It hands the value to a user's function, or to something outside the process. */
  readonly showsValue: boolean;
  /** The name of a rule in it that is known to wait. */
  readonly waitsOn: string | undefined;
  /** For `Rule.anyOf`: each list, as a field with only those rules. */
  readonly alternatives: readonly Outline[];
  /** The other fields that it reads. */
  readonly reads: readonly Pattern[];
  shortcut(code: Code): string | boolean | undefined;
}

/** Finds the top of a validator that is being built, from which its rules name their fields. */
export type Homes = (sceneRules: SceneRules) => Outline;

/** `calls` are all the rules of the value. Gives nothing for a rule that has no test here. */
export function compileStep(
  outline: Outline,
  use: PlacedUse,
  calls: readonly RuleCall[],
  homes: Homes,
): Step | undefined {
  const { call, entry, contribution } = use;
  const { name, params, rule, payload } = call;
  const { blueprint } = contribution.sceneRules;
  const builder = new StepBuilder(outline, use, homes(contribution.sceneRules));
  const field = builder.field(call, calls);
  const test = blueprint.at(entry.field, () =>
    within(`rule "${name}"`, () => builder.test(call, field)),
  );
  // A rule that reads a field which may yet change waits for the selector's last word. An exclusion
  // cannot wait, since the rules after it would then judge a value that is to be left out.
  if (!test || (builder.isUnsettled && !rule.excludes)) return undefined;

  const slowCalls = builder.calls.filter(({ rule }) => rule.slow);
  const slow = slowCalls.map(({ rule }) => rule);
  const isSlow = slow.length > 0;
  const isSometimes = outline.checked.uses.some(
    (one) => one.contribution === contribution && one.call.rule.allowsAbsence,
  );
  const showsValue = slow.some(({ demand }) => !demand);
  // A user's function is shown more than this, and is shown it by the rule that calls it.
  const isBuiltIn = slow.every(
    ({ readsData, replaces, demand }) => demand || (readsData === undefined && !replaces),
  );
  const isNarrowed = isBuiltIn && !rule.excludes && field.isBranch;
  const skipsBlanks = isNarrowed && field.dialect.readsBlanks;
  // A user's function that follows must not get an object that will turn out to be empty.
  const guardsFunction =
    isNarrowed &&
    rule.counts &&
    outline.isBranch &&
    field.dialect.judgesOutput &&
    calls
      .slice(calls.indexOf(call) + 1)
      .some(({ rule: later }) => later.slow && !later.replaces && !later.isLast) &&
    call.source !== undefined;
  const subjectOf = guardsFunction
    ? (value: unknown) => (isPlainContainer(value) ? field.remaining(value) : value)
    : skipsBlanks && ((value: unknown) => (holdsBlank(value) ? field.withoutBlanks(value) : value));
  let wording: Wording | undefined;
  return {
    call,
    field,
    test: subjectOf ? (value, run, path) => test(subjectOf(value), run, path) : test,
    implicit: rule.implicit ?? false,
    skipsAbsent: use.isOptional || (isSometimes && !entry.fixed),
    seesBlank: rule.seesBlank ?? false,
    excludes: rule.excludes ?? false,
    isSlow,
    costly: slow.some(({ costly }) => costly),
    replaces: builder.converts || slow.some(({ replaces }) => replaces),
    converts: builder.converts,
    judgesSpelling:
      !isSlow &&
      Boolean(
        rule.readsText ||
          rule.comparesText ||
          rule.confirms ||
          rule.type === 'string' ||
          rule.type === 'decimal',
      ),
    alternatives: builder.alternatives,
    readsData: slow.some(({ readsData }) => readsData),
    showsValue,
    waitsOn: slowCalls.find(({ rule }) => rule.async)?.name,
    reads: builder.reads,
    rank: entry.rank,
    wording() {
      wording ??= new Wording(
        wordedRule(call, field, isSlow ? undefined : test),
        blueprint.vocabulary,
      );
      return wording;
    },
    shortcut(code) {
      const isText = rule.readsText || rule.comparesText;
      if (isText && code.kind === 'number' && wantsStrings(field)) return false;
      if (guardsFunction) return undefined;
      const shortcut = rule.shortcut?.(code, params, field, payload);
      return skipsBlanks && typeof shortcut === 'string'
        ? `(${shortcut}) && !${code.reference(holdsBlank)}(${code.value})`
        : shortcut;
    },
  };
}
