import { childNode } from '../../plan/tree/field-node.js';
import { absorbStop, type CheckResult, resultOf } from '../../run/result.js';
import type { Steps } from '../../run/waiting.js';
import {
  getOwn,
  isContainer,
  isIndex,
  isPlainObject,
  setOwn,
  shallowCopy,
} from '../../values/containers.js';
import { valueAt } from '../../values/path.js';
import { isSame } from '../../values/sameness.js';
import { type Agreed, agreeOn, allJudge, ignores, judgeAgain, traitsOf } from './all-judge.js';
import type { StackEntry } from './entry.js';
import { merge } from './merging.js';
import { checkedKeys, checkedValue } from './one-value.js';
import { enteredNode, type Part, pickScalar, runOf } from './part.js';
import { refusalOf } from './refusal.js';

const STACK = Symbol('scenegate');

/** The validators that have looked at a request so far. They are kept on its `req` or `ctx`. */
export function stackOf({
  context,
}: {
  readonly context: { [STACK]?: StackEntry[] };
}): StackEntry[] {
  context[STACK] ??= [];
  return context[STACK];
}

const isPartOfList = (name: string): boolean => /^(length|\d+)$/.test(name);

/** An array body's rows, with the fields of the query and path as the array's own properties. */
function rowsWithFields(rows: unknown[], fields: object, { stack }: StackEntry): unknown {
  // A key that the client has chosen must take the place of no row, and of no method.
  const names = Object.keys(fields).filter(
    (name) =>
      !(isPartOfList(name) || name in Array.prototype) ||
      stack.some((one) => one.field(name) && one.top.named.has(name)),
  );
  const merged = names.some(isPartOfList) ? { ...rows } : rows.slice();
  for (const name of names) setOwn(merged, name, Reflect.get(fields, name));
  return merged;
}

/** A copy of a result's fields. */
function fieldsIn(result: unknown): Record<string, unknown> {
  if (!Array.isArray(result))
    return isPlainObject(result) ? (shallowCopy(result) as Record<string, unknown>) : {};
  return Object.fromEntries(Object.entries(result).filter(([key]) => !isIndex(key)));
}

function store(fields: Record<string, unknown>, key: string, value: unknown): void {
  if (value !== undefined) setOwn(fields, key, value);
  else if (Object.hasOwn(fields, key)) Reflect.deleteProperty(fields, key);
}

const wholeOf = (one: StackEntry): Part => ({
  one,
  node: one.plan.root,
  seen: one.checked,
  value: one.output,
});

function partOf(one: StackEntry, key: string): Part {
  const top = enteredNode(wholeOf(one), []);
  const [seen, value] = [checkedValue(one, key), valueAt(one.output, [key])];
  return { one, node: top && childNode(top, key), seen, value };
}

/** A parameter with a source of its own never takes the place of a field of the same name. */
function withParameters(latest: StackEntry, sofar: unknown): unknown {
  const fields = fieldsIn(sofar);
  for (const [key, value] of Object.entries(fieldsIn(latest.output)))
    if (!latest.underLaws.some((one) => one.field(key))) setOwn(fields, key, value);
  return Array.isArray(sofar) ? rowsWithFields(sofar, fields, latest) : fields;
}

/** The top-level fields that one validator has checked or added, and that may concern another. */
function keysIn(passed: readonly StackEntry[]): Set<string> {
  const keys = new Set<string>();
  for (const one of passed) {
    if (Array.isArray(one.checked)) continue;
    const note = (key: string): void => {
      if (!keys.has(key) && passed.some((other) => other !== one && !ignores(other, [key])))
        keys.add(key);
    };
    checkedKeys(one).forEach(note);
    Object.keys(one.output as object).forEach(note);
  }
  return keys;
}

/** Puts into the result what is new in a validator's output, and takes out what it no longer delivers. */
function update(fields: Record<string, unknown>, one: StackEntry, before: unknown): void {
  const output = one.output as Record<string, unknown>;
  for (const key of Object.keys(before ?? fields)) {
    if (!(before || one.field(key)) || getOwn(output, key) !== undefined) continue;
    if (one.underLaws.every((other) => other === one || !other.field(key)))
      store(fields, key, undefined);
  }
  for (const key of Object.keys(output))
    if (!before || !isSame(output[key], valueAt(before, [key]))) store(fields, key, output[key]);
}

/** The results so far, with those of a validator that shares nothing with the others. */
export function withOutput(latest: StackEntry, sofar: object): unknown {
  const fields = fieldsIn(sofar);
  update(fields, latest, undefined);
  return fields;
}

/** Adds a validator that has passed to the results so far, by the three laws. */
export function* addToStack(latest: StackEntry, sofar: unknown): Steps<CheckResult<unknown>> {
  if (latest.hasOwnSource) return { success: true, data: withParameters(latest, sofar) };
  const passed = latest.underLaws.filter((one) => one.output !== undefined);

  // One value.
  const agreed: Agreed[] = [];
  for (const key of keysIn(passed)) {
    const field = agreeOn(key, passed);
    if (field) agreed.push(field);
    else if (latest.dryRun?.has([key]) !== false) return refusalOf(latest, 'conflict', [key]);
  }

  // All judge.
  const revised = new Map<StackEntry, unknown>();
  const refusal = yield* allJudge(passed, latest, agreed, revised);
  if (refusal) return refusal;
  revised.set(latest, undefined);
  const fields = fieldsIn(sofar);
  for (const [one, before] of revised) if (!Array.isArray(one.checked)) update(fields, one, before);

  // Merge.
  const withRows = Array.isArray(latest.checked)
    ? passed.filter(({ checked }) => Array.isArray(checked))
    : [];
  const toMerge = agreed.filter(
    ({ key, isShared }) => isShared && passed.some((one) => revised.has(one) && one.field(key)),
  );
  for (const one of latest.dryRun ? [] : passed) {
    if (revised.has(one) || !traitsOf(one).finishes) continue;
    // An earlier validator could not know that its filters would have to wait for a merge.
    const sharesContainer = toMerge.some(
      ({ value, judges }) => isContainer(value) && judges.includes(one),
    );
    if (!sharesContainer && !withRows.includes(one)) continue;
    const result = (yield judgeAgain(one, undefined)) as CheckResult<unknown>;
    if (!result.success) return result;
    one.output = result.data;
  }
  let mergedRows: unknown = Array.isArray(sofar) ? sofar : undefined;
  try {
    for (const { key, value, judges } of toMerge) {
      const parts = judges.map((one) => partOf(one, key));
      store(
        fields,
        key,
        isContainer(value) ? yield* merge(parts, [key]) : pickScalar(parts, [key]),
      );
    }
    if (withRows.length > 0) mergedRows = yield* merge(withRows.map(wholeOf), []);
  } catch (thrown) {
    absorbStop(thrown, runOf(latest));
  }
  const refusing = passed.find(({ run }) => run?.findings)?.run;
  if (refusing) return resultOf(refusing, undefined);
  return {
    success: true,
    data: Array.isArray(mergedRows) ? rowsWithFields(mergedRows, fields, latest) : fields,
  };
}
