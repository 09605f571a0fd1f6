import { within } from '../errors/runtime-exception.js';
import type { RuleCall, RuleDefinition } from '../language/rule.js';
import type { CastStep } from '../processing/casts.js';
import { builtInRules } from '../rules/built-in.js';
import { CONFIRMATION_SUFFIX } from '../rules/matching.js';
import { listedKeys } from '../rules/types.js';
import { isIndex } from '../values/containers.js';
import { formatPattern, matches, type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import type { ChildNode, FieldNode } from './field-node.js';
import {
  type EngineFailure,
  type Entry,
  engineStep,
  type Reporter,
  type StepCompiler,
} from './step.js';

export interface TreeOptions {
  readonly compiler: StepCompiler;
  readonly rejectsUnknown: boolean;
  /** Casts that run as part of the walk, by field. */
  readonly casts: ReadonlyMap<string, CastStep>;
}

/** Unknown keys are listed after every declared field. */
const LAST_RANK = 2 ** 30 - 1;
const FILLED: RuleCall = { name: 'filled', params: [], rule: builtInRules.filled };
const NO_ENTRIES: ReadonlyMap<string, never> = new Map<string, never>();

export function buildTree(entries: readonly Entry[], options: TreeOptions): FieldNode {
  const confirmations = entries.flatMap(twinsOf);
  return buildNode(entries, [], { ...options, confirmations });
}

interface Twin {
  readonly pattern: Pattern;
  readonly of: Pattern;
}

function twinsOf({ pattern, calls }: Entry): Twin[] {
  return calls
    .filter(({ name }) => name === 'confirmed')
    .map(({ params: [name] }) => {
      const usual = [...pattern.slice(0, -1), `${String(pattern.at(-1))}${CONFIRMATION_SUFFIX}`];
      return { pattern: name === undefined ? usual : parsePattern(name), of: pattern };
    });
}

interface Building extends TreeOptions {
  readonly confirmations: readonly Twin[];
}

/** `filled` goes after any exclusion, so that an excluded field may be left blank. */
function withFilled(own: readonly Entry[], building: Building): [RuleCall, Entry][] {
  const uses = own.flatMap((entry) => entry.calls.map((call): [RuleCall, Entry] => [call, entry]));
  const [first] = own;
  if (!first || !building.compiler.blueprint.filled) return uses;
  if (uses.some(([{ rule }]) => rule.handlesEmpty)) return uses;
  return uses.toSpliced(uses.findLastIndex(([{ rule }]) => rule.excludes) + 1, 0, [FILLED, first]);
}

function buildChildren(entries: readonly Entry[], pattern: Pattern, building: Building) {
  const groups = new Map<Pattern[number], Entry[]>();
  for (const entry of entries) {
    const key = entry.pattern[pattern.length];
    if (key === undefined) continue;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(entry);
  }
  const wild = groups.get(WILDCARD);
  const children: ChildNode[] = [];
  for (const [key, named] of groups) {
    if (key === WILDCARD) continue;
    const whenAbsent = buildNode(named, [...pattern, key], building);
    const node = wild ? buildNode([...named, ...wild], [...pattern, key], building) : whenAbsent;
    children.push({ key, node, whenAbsent, isSpecial: key in Object.prototype });
  }
  return { children, each: wild && buildNode(wild, [...pattern, WILDCARD], building) };
}

function buildNode(
  entries: readonly Entry[],
  pattern: Pattern,
  building: Building,
  isListed = false,
): FieldNode {
  const { compiler } = building;
  const { blueprint } = compiler;
  const own = entries.filter((entry) => entry.pattern.length === pattern.length);
  const uses = withFilled(own, building);
  const calls = uses.map(([call]) => call);
  const steps = uses.flatMap(([call, entry]) =>
    blueprint.at(entry.field, () =>
      within(`rule "${call.name}"`, () => compiler.compile(call, entry, calls) ?? []),
    ),
  );
  const has = (rule: RuleDefinition): boolean => calls.some((call) => call.rule === rule);

  const { children, each } = buildChildren(entries, pattern, building);
  const isBranch = pattern.length === 0 || children.length > 0 || each !== undefined;
  // Keys that `array:` lists are declared too, with no rules of their own.
  for (const key of isBranch && !each ? new Set(calls.flatMap(listedKeys)) : []) {
    if (children.some((child) => child.key === key)) continue;
    const node = buildNode([], [...pattern, key], building, true);
    children.push({ key, node, whenAbsent: node, isSpecial: key in Object.prototype });
  }
  const childByKey = isBranch ? new Map(children.map((child) => [child.key, child])) : NO_ENTRIES;
  const twins = isBranch ? twinsAt(pattern, childByKey, building) : NO_ENTRIES;
  const sometimes = has(builtInRules.sometimes);
  const rank = Math.min(...(own.length > 0 ? own : entries).map((entry) => entry.rank));

  const engineSteps: Partial<Record<EngineFailure, Reporter>> = {};

  return {
    pattern,
    isDeclared: isListed || own.length > 0,
    calls,
    steps,
    sometimes,
    nullable: has(builtInRules.nullable),
    bail: blueprint.bail || has(builtInRules.bail),
    guardsChildren: blueprint.bail,
    keepsBlank: isListed || has(builtInRules.string),
    refusesEmpty: steps.some((step) => step.ensures),
    isCertain:
      !sometimes &&
      steps.some((step) => step.ensures === 'value') &&
      !steps.some((step) => step.excludes),
    cast: building.casts.get(formatPattern(pattern)),
    isBranch,
    children,
    childByKey,
    each,
    weight: children.reduce((sum, child) => sum + child.node.weight, 1),
    checksShape: !blueprint.isLaravel,
    takesArrays: each !== undefined || children.some((child) => isIndex(child.key)),
    knownKeys:
      building.rejectsUnknown && isBranch
        ? new Set([...childByKey.keys(), ...twins.keys()])
        : undefined,
    twins,
    engineStep(failure) {
      const isUnknown = failure === 'unknown';
      const place = isUnknown
        ? { pattern: [...pattern, WILDCARD] as Pattern, rank: LAST_RANK }
        : { pattern, rank };
      engineSteps[failure] ??= engineStep(blueprint, failure, place);
      return engineSteps[failure];
    },
  };
}

function twinsAt(parent: Pattern, children: ReadonlyMap<string, ChildNode>, building: Building) {
  const twins = new Map<string, FieldNode>();
  for (const { pattern, of } of building.confirmations) {
    const key = pattern.at(-1);
    if (typeof key !== 'string' || !matches(pattern.slice(0, -1), parent)) continue;
    const confirmed = matches(of.slice(0, -1), parent)
      ? children.get(String(of.at(-1)))
      : undefined;
    twins.set(key, confirmed?.node ?? buildNode([], pattern, building, true));
  }
  return twins;
}
