import type { CheckResult } from '../run/result.js';
import type { Steps } from '../run/waiting.js';
import { type Container, getOwn, isContainer, setOwn, withValues } from '../values/containers.js';
import { WILDCARD } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import { textOf } from '../values/text.js';
import type { Inspection } from './inspection.js';
import { checkedKeys, checkedValue, isSameOrigin } from './precedent.js';
import { refusalOf } from './refusal.js';
import { revise } from './revising.js';
import { areApart, delivers, foreignSupplier, layerOf } from './supplier.js';

/** A field that the client sent in two places, with a different value for each of two validators. */
function conflictingKey(earlier: Inspection, latest: Inspection): string | undefined {
  return checkedKeys(latest).find((key) => {
    const [first, second] = [layerOf(earlier, key), layerOf(latest, key)];
    if (
      !first ||
      !second ||
      first.source === second.source ||
      !delivers(earlier, key) ||
      !delivers(latest, key)
    )
      return false;
    const [a, b] = [checkedValue(earlier, key), checkedValue(latest, key)];
    return !isSame(a, b) && (textOf(a) === undefined || textOf(a) !== textOf(b));
  });
}

function readsKey({ plan }: Inspection, key: string): boolean {
  return (
    plan.hasNested ||
    plan.nodes.some(({ steps }) =>
      steps.some(
        ({ reads, isSlow }) =>
          isSlow || reads.some(([first]) => first === key || first === WILDCARD),
      ),
    )
  );
}

/** The data of an earlier validator as the latest leaves it, if that is other than what it judged. */
function revised(earlier: Inspection, latest: Inspection): Container | undefined {
  const [before, now] = [earlier.checked, latest.checked];
  if (Array.isArray(before) || Array.isArray(now)) {
    return Array.isArray(before) && Array.isArray(now) && !isSame(before, now) ? now : undefined;
  }
  const data = { ...(before as object) };
  let isRevised = false;
  for (const key of new Set([
    ...checkedKeys(latest),
    ...checkedKeys(earlier).filter((one) => latest.checks(one)),
  ])) {
    const [first, second] = [layerOf(earlier, key), layerOf(latest, key)];
    if (areApart(earlier, latest, key)) continue;
    const isOwn = earlier.checks(key);
    // Its rules are for what its own sources hold; a default of its own stands in for any source.
    const isShared =
      isSameOrigin(key, first, second) || (!first && checkedValue(earlier, key) !== undefined);
    const isRead = !isOwn && readsKey(earlier, key);
    // A scene's method may look at any field.
    if (isOwn ? !isShared : !isRead && earlier.setup.site.fixed) continue;
    const value = checkedValue(latest, key);
    isRevised ||= isRead || !isSame(value, checkedValue(earlier, key));
    setOwn(data, key, value);
  }
  return isRevised ? data : undefined;
}

/** The values that reach the handler from other sources than its own, where it has not judged them. */
function foreignValues(
  judge: Inspection,
  data: Container,
  stack: readonly Inspection[],
): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const key of judge.top.named.keys()) {
    const supplier = foreignSupplier(judge, key, stack);
    const value = supplier && checkedValue(supplier, key);
    if (supplier && !isSame(value, getOwn(data, key))) values.set(key, value);
  }
  return values;
}

/**
 * What the handler gets must meet the rules of every validator on its route. So where a later one
 * has changed a value, or is the first to check one that an earlier one reads, the earlier rules
 * are run on it again, as are any validator's on a value from a source that it does not read. A
 * user's rule is called again only for a value that is new to it. Gives the earlier results as they then are.
 */
export function* reconcile(latest: Inspection, sofar: unknown): Steps<CheckResult<unknown>> {
  let results = sofar;
  const stack = [...latest.others(), latest].filter(({ output }) => isContainer(output));
  for (const one of stack) {
    const isEarlier = one !== latest;
    const key =
      isEarlier && !latest.mayDiffer && !one.mayDiffer ? conflictingKey(one, latest) : undefined;
    if (key !== undefined && latest.dryRun?.has([key]) !== false)
      return refusalOf(latest, 'conflict', [key]);
    const changed = isEarlier ? revised(one, latest) : undefined;
    const start = changed ?? (one.checked as Container);
    const foreign = foreignValues(one, start, stack);
    if (!changed && foreign.size === 0) continue;
    one.dryRun = latest.dryRun;
    const keys = [...foreign.keys()];
    const data = withValues(start, keys, [...foreign.values()]);
    const result = yield* revise(one, data, keys, isEarlier ? results : undefined);
    if (!result.success) return result;
    if (isEarlier) results = result.data;
  }
  return { success: true, data: results };
}
