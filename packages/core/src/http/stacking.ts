import { recheck } from '../run/partial-checks.js';
import type { CheckResult } from '../run/result.js';
import type { Steps } from '../run/waiting.js';
import { type Container, getOwn, isContainer, setOwn } from '../values/containers.js';
import { WILDCARD } from '../values/path.js';
import { isSame } from '../values/sameness.js';
import { textOf } from '../values/text.js';
import type { Inspection } from './inspection.js';
import { checkedKeys, checkedValue, isSameOrigin } from './precedent.js';
import { refusalOf } from './refusal.js';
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

/** `data`, or else what it judged, with the values that reach the handler from other sources. */
function withForeignValues(
  judge: Inspection,
  data: Container | undefined,
  stack: readonly Inspection[],
): Container | undefined {
  let result = data;
  for (const key of judge.top.named.keys()) {
    const supplier = foreignSupplier(judge, key, stack);
    if (!supplier) continue;
    const [value, current] = [checkedValue(supplier, key), result ?? (judge.checked as Container)];
    if (isSame(value, getOwn(current, key))) continue;
    result = { ...current };
    setOwn(result, key, value);
  }
  return result;
}

/**
 * What the handler gets must meet the rules of every validator on its route. So where a later one
 * has changed a value, or is the first to check one that an earlier one reads, the earlier rules
 * are run on it again, as are any validator's on a value from a source that it does not read. A
 * user's rule is called again only for a value that is new to it.
 */
export function* reconcile(latest: Inspection): Steps<CheckResult<unknown> | undefined> {
  const stack = [...latest.others(), latest].filter(({ output }) => isContainer(output));
  for (const one of stack) {
    const isEarlier = one !== latest;
    const key =
      isEarlier && !latest.mayDiffer && !one.mayDiffer ? conflictingKey(one, latest) : undefined;
    if (key !== undefined && latest.dryRun?.has([key]) !== false)
      return refusalOf(latest, 'conflict', [key]);
    const data = withForeignValues(one, isEarlier ? revised(one, latest) : undefined, stack);
    if (!data) continue;
    one.dryRun = latest.dryRun;
    const { site, view } = one.setup;
    const result = (yield recheck(site, one.run, view.owner, data, one)) as CheckResult<unknown>;
    if (!result.success) return result;
    one.rejudged = data;
  }
  return undefined;
}
