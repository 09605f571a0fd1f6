import { parts } from '../../errors/left-out.js';
import { alwaysHas, declaresType, hasTrait } from '../../language/rules/traits.js';
import { isEarlyKind } from '../../processing/processors.js';
import { isIndex } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { castsAt } from '../transforms/steps.js';

import { type ErrorTemplate, errorTemplateOf, type Failure } from './error-template.js';
import type { ChildNode, Exclusion, FieldNode } from './field-node.js';
import type { Outline } from './outline.js';
import { scalarOutputOf } from './output.js';
import { compileStep, type Homes, type Step } from './step.js';
import {
  aroundConversion,
  refinementsAt,
  scheduled,
  withFilled,
  withTextScreened,
} from './step-order.js';
import { twinsOf } from './twins.js';

export interface TreeOptions {
  readonly homes: Homes;
  readonly castsInWalk: boolean;
}

/** Unknown keys are listed after every declared field. */
const LAST_RANK = 2 ** 30 - 1;

function childrenOf(outline: Outline, options: TreeOptions): ChildNode[] {
  const kept = [...outline.named].filter(([, child]) => child.isKept);
  return kept.map(([key, child]) => {
    const node = buildNode(child, options);
    const absent = outline.absent(key);
    const whenAbsent = absent === child ? node : buildNode(absent, options);
    return { key, node, whenAbsent, isSpecial: key in Object.prototype };
  });
}

function knownKeysOf(outline: Outline): Set<string> {
  // A field that a scene drops from inside a parent that it checks is passed over, not unknown.
  const named = [...outline.named].filter(([, child]) => child.isKept || child.isInsideChecked);
  return new Set([...named.map(([key]) => key), ...twinsOf(outline).keys()]);
}

/** What a value must be to hold the children. */
function shapeOf(outline: Outline) {
  const { dialect } = outline.sceneRules.blueprint;
  const hasEach = outline.each !== undefined;
  const hasIndex = [...outline.named.keys()].some(isIndex);
  const isRecord = declaresType(outline.calls, 'object');
  const isOnlyList = hasEach && !isRecord && [...outline.named.keys()].every(isIndex);
  // Text that is decoded after the rules would bring children that no rule has seen.
  const isDecoded = outline.contributions.some(({ transforms, isHere }) =>
    transforms.some((one) => one.decodes && !isEarlyKind(one.kind) && isHere(one)),
  );
  return {
    checksShape: dialect.checksShape || isDecoded,
    takesArrays: dialect.exactContainers
      ? isOnlyList || (hasIndex && !isRecord)
      : hasEach || hasIndex,
    takesObjects: !(dialect.exactContainers && isOnlyList),
  };
}

function rankOf({ checked, contribution }: Outline): number {
  const own = checked.entries
    .filter((one) => one.contribution === contribution)
    .map(({ entry }) => entry);
  return (own.length > 0 ? own : contribution.entries).reduce(
    (least, { rank }) => Math.min(least, rank),
    LAST_RANK,
  );
}

/** Whether a check that passes has a value for it, unless that is excluded. */
const isDemanded = ({ steps, children }: Pick<FieldNode, 'steps' | 'children'>): boolean =>
  steps.some(({ call }) => call.rule.ensures === 'value') ||
  children.some(({ node }) => isDemanded(node));

/** A nested validator's plan serves wherever it is used, so it cannot know what is above it. */
const mayBeRefinedAbove = ({ parent, contributions }: Outline): boolean =>
  contributions.some(({ sceneRules }) => sceneRules.validator) ||
  (parent !== undefined && (refinementsAt(parent).length > 0 || mayBeRefinedAbove(parent)));

function exclusionOf(
  outline: Outline,
  steps: readonly Step[],
  children: readonly ChildNode[],
): Exclusion | undefined {
  const isPostprocessed = outline.contributions.some(({ transforms }) =>
    transforms.some(({ kind }) => kind === 'postprocessors'),
  );
  if (!steps.some(({ excludes }) => excludes)) return undefined;
  if (!isPostprocessed && !mayBeRefinedAbove(outline)) return undefined;
  // The postprocessor of a field that must be there may count on a value.
  const staysOut =
    outline.sceneRules.blueprint.dialect.keepsExcludedOut || isDemanded({ steps, children });
  return staysOut && !outline.isAlwaysExcluded ? 'stays out' : 'may be set';
}

export function buildNode(outline: Outline, options: TreeOptions): FieldNode {
  const { contribution, isChecked } = outline;
  const { blueprint } = contribution.sceneRules;
  const { dialect } = blueprint;
  if (outline.contributions.length > 1) parts.verifySiblings?.(outline);
  const uses = [...withFilled(outline), ...refinementsAt(outline)];
  const calls = uses.map(({ call }) => call);
  const nullable = hasTrait(calls, 'allowsNull');
  const steps = uses
    .map((use) => compileStep(outline, use, calls, options.homes))
    .filter((step) => step !== undefined);
  const isNested = outline.nestings.length > 0;
  const isBranch = outline.isBranch && !isNested;
  const children = childrenOf(outline, options);
  const each = outline.each?.isKept ? buildNode(outline.each, options) : undefined;

  const rank = rankOf(outline);
  const errorTemplates: Partial<Record<Failure, ErrorTemplate>> = {};
  const errorTemplate = (failure: Failure): ErrorTemplate => {
    const place =
      failure === 'unknown' || (failure === 'characters' && isBranch)
        ? { pattern: [...contribution.at, WILDCARD] as const, rank: LAST_RANK }
        : { pattern: contribution.at, rank };
    errorTemplates[failure] ??= errorTemplateOf(blueprint, failure, place);
    return errorTemplates[failure];
  };
  const members = [...children.map(({ node }) => node), ...(each ? [each] : [])];
  const mustBeThere = alwaysHas(calls, 'needsKey') || contribution.at.at(-1) === WILDCARD;
  const hasOtherKeys = isBranch && !outline.each;
  const keepsUndeclared = hasOtherKeys && outline.keepsUndeclared;

  const ordered = withTextScreened(aroundConversion(steps), () => errorTemplate('characters'));
  const { firstSteps, recounts, lastSteps, schemaSteps } = scheduled(
    ordered,
    calls,
    outline,
    members,
  );
  const { checksShape, takesArrays, takesObjects } = shapeOf(outline);

  return {
    outline,
    dialect,
    rank,
    isDeclared: isChecked,
    calls,
    steps,
    firstSteps,
    recounts,
    lastSteps,
    schemaSteps,
    replaces: steps.some(({ replaces }) => replaces),
    nullable,
    bail: dialect.bails || hasTrait(calls, 'bails'),
    output: scalarOutputOf(outline),
    brokenBlank: nullable ? 'null' : mustBeThere ? 'refused' : 'dropped',
    exclusion: exclusionOf(outline, steps, children),
    cast: options.castsInWalk ? castsAt(outline)[0] : undefined,
    isNested,
    isBranch,
    children,
    each,
    namedKeys: new Set(outline.named.keys()),
    weight: children.reduce((sum, child) => sum + child.node.weight, 1),
    checksShape,
    takesArrays,
    takesObjects,
    keepsUndeclared,
    knownKeys:
      outline.fromOutside.unknownKeys === 'reject' && hasOtherKeys && !keepsUndeclared
        ? knownKeysOf(outline)
        : undefined,
    errorTemplate,
  };
}
