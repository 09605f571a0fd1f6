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

const judgesSpelling = ({ call: { rule }, isSlow }: Step): boolean =>
  !isSlow &&
  Boolean(rule.readsText || rule.comparesText || rule.confirms || rule.type === 'string');

/**
 * `Rule.anyOf` may turn text into a number. The rules for text judge it as it was sent, wherever they are
 * written. The other built-in rules before it still guard it, and then judge what it has made too.
 */
export function aroundConversion(steps: readonly Step[]): readonly Step[] {
  const at = steps.findLastIndex(({ converts }) => converts);
  if (at < 0) return steps;
  // No step moves past a schema, which has another value on each side.
  const start = steps.findLastIndex(({ call }, index) => index < at && call.rule.replaces) + 1;
  const next = steps.findIndex(({ call }, index) => index > at && call.rule.replaces);
  const after = steps.slice(at + 1, next < 0 ? undefined : next);
  const again = steps
    .slice(start, at)
    .filter((step) => !(step.isSlow || step.excludes || step.replaces || judgesSpelling(step)));
  // `not_in:10` must also refuse the `10.0` that comes out as 10.
  const barring = [...steps.slice(start, at), ...after].flatMap((step): Step | [] =>
    step.call.rule.barsTexts
      ? { ...step, test: (value, ...rest) => step.test(textOf(value) ?? value, ...rest) }
      : [],
  );
  return steps.toSpliced(
    at,
    after.length + 1,
    ...after.filter(judgesSpelling),
    steps[at] as Step,
    ...again.concat(barring).map((step) => ({ ...step, costly: true })),
    ...after.filter((step) => !judgesSpelling(step)),
  );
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
