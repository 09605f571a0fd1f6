import type { RuleCall } from '../../language/rules/rule.js';
import { hasTrait } from '../../language/rules/traits.js';
import { basicRules } from '../../rules/built-in.js';
import { impliedCast } from '../../rules/types/scalars.js';
import { isClean, textOf } from '../../values/text.js';
import { type PlacedUse, placedUse } from './checked.js';
import type { ErrorTemplate } from './error-template.js';
import type { FieldNode } from './field-node.js';
import type { Outline } from './outline.js';
import type { Step } from './step.js';

export const FILLED: RuleCall = { name: 'filled', params: [], rule: basicRules.filled };

/** `filled` goes after any exclusion, so that an excluded field may be left blank. */
export function withFilled({ checked: { entries, uses } }: Outline): readonly PlacedUse[] {
  const [first] = entries;
  if (!first?.contribution.sceneRules.blueprint.dialect.addsFilled) return uses;
  if (uses.some(({ call }) => call.rule.handlesEmpty)) return uses;
  const use = { call: FILLED, id: '', since: 0, scene: 0 };
  const filled = placedUse(use, first.contribution, first.entry, false);
  return uses.toSpliced(uses.findLastIndex(({ call }) => call.rule.excludes) + 1, 0, filled);
}

/** The refinements of the place itself, the innermost validator's first. */
export function refinementsAt({ contributions }: Outline): PlacedUse[] {
  return contributions
    .toReversed()
    .flatMap((contribution) =>
      contribution.refinements
        .filter(contribution.isHere)
        .flatMap((entry) => entry.uses.map((use) => placedUse(use, contribution, entry, true))),
    );
}

/** A step once more, for what `Rule.anyOf` has made of the value. */
function repeated(step: Step): Step[] {
  const again = { ...step, costly: true, judgesSpelling: false };
  // `not_in:10` must also refuse the `10.0` that comes out as 10.
  if (step.call.rule.barsTexts)
    return [{ ...again, test: (value, run, path) => step.test(textOf(value) ?? value, run, path) }];
  return step.isSlow || step.excludes || step.replaces || step.judgesSpelling ? [] : [again];
}

/** `Rule.anyOf` may turn text into a number. The built-in rules before it guard it, and then judge that too. */
export function aroundConversion(steps: readonly Step[]): readonly Step[] {
  const at = steps.findLastIndex(({ converts }) => converts);
  if (at < 0) return steps;
  // The steps before a schema have judged another value.
  const start = steps.findLastIndex(({ call }, index) => index < at && call.rule.replaces) + 1;
  return steps.flatMap((step, index) => {
    if (index === at) return [step, ...steps.slice(start, at).flatMap(repeated)];
    return index > at && step.call.rule.barsTexts ? [step, ...repeated(step)] : step;
  });
}

/** Text that the dialect refuses is refused before any user's function or database gets it. */
export function withTextScreened(
  steps: readonly Step[],
  errorTemplate: () => ErrorTemplate,
): readonly Step[] {
  // A schema may be there to clean the text, unless `string` has been written before it.
  const isAfterString = (at: number): boolean =>
    hasTrait(
      steps.slice(0, at).map(({ call }) => call),
      'keepsText',
    );
  const at = steps.findIndex(
    (step, index) => step.showsValue && (!step.replaces || isAfterString(index)),
  );
  const guarded = steps[at];
  if (!guarded?.field.dialect.cleanText) return steps;
  return steps.toSpliced(at, 0, {
    ...guarded,
    ...errorTemplate(),
    test: (value) => typeof value !== 'string' || isClean(value),
    ...{ implicit: false, isSlow: false, costly: false, replaces: false, readsData: false },
    ...{ showsValue: false, waitsOn: undefined, reads: [] },
    // Generated code searches all text but that of a number or a boolean before any slow step.
    shortcut: ({ kind }) => kind !== 'string' || !impliedCast(guarded.field.calls) || undefined,
  });
}

/** Sorts a node's steps by when they are taken.  */
export function scheduled(
  steps: readonly Step[],
  calls: readonly RuleCall[],
  outline: Outline,
  members: readonly FieldNode[],
): Pick<FieldNode, 'firstSteps' | 'recounts' | 'lastSteps' | 'schemaSteps'> {
  const nestsAt = calls.findIndex(({ rule }) => rule.nests);
  const lastSchema = steps.findLastIndex(({ replaces }) => replaces);
  const isLast = (step: Step, at: number): boolean =>
    step.call.rule.isLast
      ? outline.isBranch || nestsAt >= 0
      : nestsAt >= 0 && step.showsValue && at > lastSchema && calls.indexOf(step.call) > nestsAt;
  // The other steps may rest on what the members' schemas give, so they cannot come before those.
  const isGuard = ({ call: { rule }, excludes, isSlow }: Step, at: number): boolean =>
    at <= lastSchema || excludes || (!isSlow && Boolean(rule.most ?? rule.type ?? rule.ensures));

  const mayShrink = outline.each
    ? members.some((one) => one.steps.some(({ excludes, replaces }) => excludes || replaces))
    : nestsAt >= 0 || members.length > 0;
  const counts = ({ call, showsValue, field }: Step): boolean =>
    call.rule.counts === true && !showsValue && call !== FILLED && field.dialect.judgesOutput;
  return {
    firstSteps: steps.filter((step, at) => !isLast(step, at)),
    recounts: mayShrink ? steps.filter(counts) : [],
    lastSteps: steps.filter(isLast),
    schemaSteps: steps.filter(isGuard),
  };
}
