// The second law: what the handler gets has met the rules of every validator that declares it.

import { mistake } from '../../errors/runtime-exception.js';
import { alwaysHas } from '../../language/rules/traits.js';
import type { Plan } from '../../plan/plan.js';
import { isLive, reachOf } from '../../plan/reach.js';
import type { Outline } from '../../plan/tree/outline.js';
import { recheck } from '../../run/partial/partial-checks.js';
import type { CheckResult, Outcome } from '../../run/result.js';
import { drive, type Steps } from '../../run/waiting.js';
import { type Container, getOwn, isContainer, withValues } from '../../values/containers.js';
import { type Path, valueAt, WILDCARD } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { TextField } from '../request/text-field.js';
import type { StackEntry } from './entry.js';
import {
  checkedValue,
  declares,
  isOneValue,
  readForAll,
  sentValue,
  supplierOf,
} from './one-value.js';
import { Sharing } from './sharing.js';

interface Traits {
  /** The top-level fields that its built-in rules read. */
  readonly reads: ReadonlySet<unknown>;
  /** A user's rule or scene method may look at any field. */
  readonly readsAll: boolean;
  /** It has only built-in rules, so checking it again is the same as checking it afresh. */
  readonly isPure: boolean;
  /** A filter or cast may be waiting for a list or an object. */
  readonly finishes: boolean;
}

const traits = new WeakMap<Plan, Traits>();

function readTraits({ plan, setup: { site } }: StackEntry): Traits {
  const { plans, hasLiveSite } = reachOf(plan);
  const tops = plan.root.isNested ? plans : [plan];
  const steps = tops.flatMap(({ nodes }) => nodes.flatMap((node) => node.steps));
  const reads = new Set(steps.flatMap((step) => step.reads.map(([key]) => key)));
  const finishes = hasLiveSite || plans.some(({ after }) => after.length > 0);
  return {
    reads,
    readsAll: !site.fixed || reads.has(WILDCARD) || steps.some(({ readsData }) => readsData),
    isPure:
      !(finishes || isLive(site) || plan.hasNested || plan.before.length > 0) &&
      steps.every(({ isSlow }) => !isSlow),
    finishes,
  };
}

export function traitsOf(one: StackEntry): Traits {
  const known = traits.get(one.plan) ?? readTraits(one);
  traits.set(one.plan, known);
  return known;
}

/** Whether a validator can neither declare nor read any of these top-level fields. */
export function ignores(one: StackEntry, keys: Iterable<string>): boolean {
  const { named, each } = one.top;
  const { reads, readsAll } = traitsOf(one);
  if (readsAll || each || one.plan.root.isNested || Array.isArray(one.checked)) return false;
  for (const key of keys) if (named.has(key) || reads.has(key)) return false;
  return true;
}

const areApart = (a: StackEntry, b: StackEntry): boolean =>
  ignores(a, b.top.named.keys()) && ignores(b, a.top.named.keys());

/** A validator for the path and one for the body mostly share nothing, and then no law has any work. */
export const standsApart = (latest: StackEntry): boolean =>
  latest.stack.every((one) => one === latest || areApart(one, latest));

/** With `prohibited` on the body, and the field from the path, a route says where it may be sent. */
function onlyBarsSource(one: StackEntry, supplier: StackEntry, key: string): boolean {
  const calls = one.field(key)?.calls ?? [];
  if (!alwaysHas(calls, 'forbids')) return false;
  const own = one.setup.sources.of(key);
  return !supplier.setup.sources.of(key).some((source) => own.includes(source));
}

/** Whether the client has sent two validators two values for a field, in two sources. */
function isConflict(a: StackEntry, b: StackEntry, key: string): boolean {
  const [first, second] = [sentValue(a, key), sentValue(b, key)];
  if (!first || !second || first.source === second.source) return false;
  const delivers = ({ output }: StackEntry): boolean => valueAt(output, [key]) !== undefined;
  return (
    delivers(a) &&
    delivers(b) &&
    !isOneValue(first.value, second.value) &&
    !isOneValue(checkedValue(a, key), checkedValue(b, key))
  );
}

/** The one value of a field, and the validators that are to judge it. */
export interface Agreed {
  readonly key: string;
  value: unknown;
  readonly judges: readonly StackEntry[];
  readonly supplier: StackEntry | undefined;
  /** Several validators declare it, though one may only bar a source. */
  readonly isShared: boolean;
}

/** Gives nothing for a conflict. */
export function agreeOn(key: string, passed: readonly StackEntry[]): Agreed | undefined {
  const declaring = passed.filter((one) => declares(one, key));
  const isShared = declaring.length > 1;
  const supplier = isShared ? supplierOf(key, declaring) : declaring[0];
  const value = supplier && checkedValue(supplier, key);
  if (!supplier || !isShared) return { key, value, judges: declaring, supplier, isShared };
  if (declaring.some((one) => one !== supplier && isConflict(one, supplier, key))) return undefined;
  const judges = declaring.filter((one) => one === supplier || !onlyBarsSource(one, supplier, key));
  const reading = supplier.sent(key)?.reading;
  const strangers = reading ? judges.filter((one) => !sentValue(one, key)) : [];
  if (!reading || strangers.length === 0) return { key, value, judges, supplier, isShared };
  const field = TextField.of(supplier.field(key) as Outline);
  return {
    key,
    value: readForAll(value, key, reading, field, strangers),
    judges,
    supplier,
    isShared,
  };
}

/** A validator's data with the agreed values, if it has yet to judge some of them. */
function dataToJudge(
  one: StackEntry,
  latest: StackEntry | undefined,
  fields: readonly Agreed[],
): Container | undefined {
  const { reads, readsAll } = traitsOf(one);
  const changed = new Map<string, unknown>();
  for (const { key, value, judges, supplier } of fields) {
    const own = checkedValue(one, key);
    const isJudge = judges.includes(one);
    if (!supplier || (!isJudge && (one.field(key) || !(readsAll || reads.has(key))))) continue;
    // A condition reads a field by the type that a later validator may only now have declared.
    const isRetyped = !isJudge && reads.has(key) && judges.includes(latest as StackEntry);
    if (!isRetyped && isSame(own, value)) continue;
    if (isJudge && one !== supplier && isContainer(one.checked)) {
      const sent = sentValue(one, key);
      if (sent && sent.source !== supplier.sent(key)?.source && isOneValue(own, value)) continue;
      if (!one.borrowed?.has(key) && !isOneValue(one.sent(key)?.value, supplier.sent(key)?.value)) {
        one.borrowed = (one.borrowed ?? new Set<string>()).add(key);
        one.run?.origins?.forget([key]);
      }
    }
    changed.set(key, value);
  }
  if (changed.size === 0) return undefined;
  return withValues(one.checked as Container, [...changed.keys()], [...changed.values()]);
}

/** Has a validator judge other data than it did, or with none, only make its output again. */
export function judgeAgain(one: StackEntry, data: Container | undefined): Outcome {
  const { site, view, checker } = one.setup;
  const { run, plan, checked } = one;
  if (data && !one.dryRun && traitsOf(one).isPure) {
    one.revise(data);
    return checker.check(view.validator, data, one, true);
  }
  one.stacked = new Sharing(one);
  const steps = recheck(
    site,
    run,
    view.validator,
    data ?? (checked as Container),
    one,
    data ? undefined : plan,
  );
  return drive(steps, true);
}

/**
 * Has each validator judge the agreed values that are new to it, and gives the first refusal. One
 * that judges again is noted in `revised`, with the output that it had.
 */
export function* allJudge(
  passed: readonly StackEntry[],
  latest: StackEntry,
  agreed: readonly Agreed[],
  revised: Map<StackEntry, unknown>,
): Steps<CheckResult<unknown> | undefined> {
  let rows = Array.isArray(latest.checked) ? latest.checked : undefined;
  const hasLost = ([top]: Path): boolean =>
    agreed.some(({ key, supplier }) => key === top && supplier !== latest);
  const defaults = (latest.defaulted ?? []).filter((path) => !hasLost(path));
  // A schema may make another value of one that is new to it, and the others must then judge that.
  for (let round = 0, isSettled = false; !isSettled; round++) {
    if (round > 2 * passed.length)
      mistake(
        `${latest.setup.blueprint.name}: its schemas and those of an earlier validator keep changing each other's results. Change the value in one of them.`,
      );
    isSettled = true;
    for (const one of passed) {
      const newRows = rows && !isSame(one.checked, rows) ? rows : undefined;
      const data = Array.isArray(one.checked)
        ? newRows
        : dataToJudge(one, round === 0 ? latest : undefined, agreed);
      if (!data) continue;
      if (!revised.has(one)) {
        revised.set(one, one.output);
        // A later default is no result of this validator's schema, which so has yet to be applied to it.
        for (const path of one === latest ? [] : defaults) one.run?.origins?.forget(path);
      }
      one.dryRun = latest.dryRun;
      const result = (yield judgeAgain(one, data)) as CheckResult<unknown>;
      if (!result.success) return result;
      one.output = result.data;
      if (one.checked === data) continue;
      isSettled = false;
      if (Array.isArray(data)) rows = one.checked as unknown[];
      for (const field of agreed) {
        const made = checkedValue(one, field.key);
        if (field.judges.includes(one) && made !== getOwn(data, field.key)) field.value = made;
      }
    }
  }
  return undefined;
}
