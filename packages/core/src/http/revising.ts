import { recheck } from '../run/partial-checks.js';
import type { CheckResult } from '../run/result.js';
import type { Steps } from '../run/waiting.js';
import {
  type Container,
  getOwn,
  isPlainObject,
  type Key,
  keysOf,
  setOwn,
  shallowCopy,
  withValues,
} from '../values/containers.js';
import { isSame } from '../values/sameness.js';
import { fieldsOf, rowsWithFields } from './array-body.js';
import { noteGaps, walkAgain } from './dropped-rows.js';
import type { Inspection } from './inspection.js';

const areAlike = (a: unknown, b: unknown): boolean =>
  Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length
    : isPlainObject(a) && isPlainObject(b);

/** `current` with the changes from `old` to `fresh`, so that what others put into it stays. */
function patched(current: unknown, old: unknown, fresh: unknown): unknown {
  if (isSame(old, fresh)) return current;
  if (isSame(current, old) || !areAlike(current, old) || !areAlike(old, fresh)) return fresh;
  return patchEach(shallowCopy(current as Container), old as Container, fresh as Container);
}

function patchEach(copy: Container, old: Container, fresh: Container): Container {
  for (const key of new Set([...keysOf(old), ...keysOf(fresh)])) {
    const item = patched(getOwn(copy, key), getOwn(old, key), getOwn(fresh, key));
    if (item === undefined) Reflect.deleteProperty(copy, key);
    else setOwn(copy, key, item);
  }
  return copy;
}

/** An array body has the other validators' fields as its properties. */
function patchedTop(sofar: unknown, old: Container, fresh: Container): unknown {
  if (!Array.isArray(sofar))
    return isPlainObject(sofar) ? patchEach({ ...sofar }, old, fresh) : sofar;
  const fields = { ...fieldsOf(sofar) };
  return Array.isArray(old)
    ? rowsWithFields(patched(sofar, old, fresh) as unknown[], fields)
    : rowsWithFields(sofar, patchEach(fields, old, fresh));
}

/**
 * Has a validator judge data that has changed since its check. Gives the results so far, with its
 * part as it now makes it. It does not deliver the `foreign` keys, which are other validators' values.
 */
export function* revise(
  one: Inspection,
  data: Container,
  foreign: readonly Key[],
  sofar: unknown,
): Steps<CheckResult<unknown>> {
  const { site, view } = one.setup;
  const walked = one.dryRun ? undefined : yield* walkAgain(one);
  const result = yield* recheck(site, one.run, view.owner, data, one, walked);
  if (!result.success) return result;
  const { run, keys, output } = result.data;
  one.run = run;
  one.isRevised = true;
  const own = keys.filter((key) => !foreign.includes(key)).map(String);
  if (own.length === 0) return { success: true, data: sofar };
  const old = one.output as Container;
  const values = own.map((key) => getOwn(output, key));
  one.output = Array.isArray(old) ? output : withValues(old, own, values);
  yield* noteGaps(one);
  return { success: true, data: patchedTop(sofar, old, one.output as Container) };
}
