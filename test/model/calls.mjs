// Holds the calls that users' functions recorded against those of the model.
import { inspect, isDeepStrictEqual } from 'node:util';
import { mapMembers } from './cells.mjs';
import { isContainer, PREPROCESSORS } from './functions.mjs';
import { homeOf, join } from './programs.mjs';

export const show = (value) => inspect(value, { depth: null, breakLength: Infinity });
export const nameOf = ({ by, role, path }) =>
  `${role} on '${path}'${by === 'any' ? '' : ` of validator ${by}`}`;
export const isJudging = ({ role }) => role === 'rule' || role.endsWith('If');

export const readsData = (stack, { by, role, path }) =>
  role.endsWith('If') || (role === 'rule' && stack[by].fields[path].own === 'data');
export const isExcludable = ({ fields }, path) =>
  Object.keys(fields).some((top) => fields[top].exclude && `${path}.`.startsWith(`${top}.`));

/** Leaves out of `run.data` the fields whose schema may or may not have run when the call is made. */
function settledPart({ fields }, call) {
  const home = homeOf(fields, call.path);
  const isAtOrUnder = (path, top) => path === top || path.startsWith(`${top}.`);
  const schemas = Object.keys(fields).filter((path) => fields[path].schema);
  const isGuard = schemas.some((path) =>
    path === call.path
      ? call.role !== 'rule' || fields[path].ownIsFirst
      : isAtOrUnder(path, call.path) && call.role !== 'rule',
  );
  // A schema waits for the functions that guard it, and one in an excluded field need not run.
  const isOpen = (path) =>
    Object.entries(fields).some(
      ([guard, { exclude, presence, own, ownIsFirst }]) =>
        isAtOrUnder(path, guard) &&
        (exclude || (isGuard && (presence === 'requiredIf' || (own && ownIsFirst)))),
    );
  const open = schemas.filter(isOpen);
  const prune = (value, path) => {
    if (open.includes(path)) return 'open';
    if (!isContainer(value)) return value;
    return mapMembers(value, (item, key) =>
      prune(item, join(path, Array.isArray(value) ? '*' : key)),
    );
  };
  return {
    data: prune(call.data, home),
    value: isContainer(call.value) ? prune(call.value, call.path) : call.value,
  };
}

/** What a call was given, in the form in which two calls are compared. */
export function givenTo(stack, call, hasPassed) {
  if (!isJudging(call)) return call.role in PREPROCESSORS ? {} : { value: call.value };
  const validator = stack[call.by];
  const field = validator.fields[call.path];
  const { data, value } = settledPart(validator, call);
  // In a request that is refused, a schema may have made nothing, and a selector brought nothing.
  const isSettled =
    hasPassed ||
    !(
      validator.scene === 'selector' || Object.values(validator.fields).some(({ schema }) => schema)
    );
  const isBeforeSchema = field.ownIsFirst && field.schema;
  return {
    attribute: isSettled ? call.attribute : undefined,
    value: isBeforeSchema || (!isSettled && isContainer(value)) ? undefined : value,
    data: readsData(stack, call) && isSettled ? data : undefined,
  };
}

/** Takes the first equal item out of a list, and says whether there was one. */
function take(list, item) {
  const at = list.findIndex((other) => isDeepStrictEqual(other, item));
  return at >= 0 && list.splice(at, 1).length > 0;
}

/** With one validator, the model knows each call: none is made twice, and a pass leaves none out. */
export function faultsOfOne(stack, made, expected) {
  const hasPassed = expected.status === 200;
  const entryOf = (call) => [nameOf(call), givenTo(stack, call, hasPassed)];
  const left = expected.calls.map(entryOf);
  const faults = [];
  if (made.filter(({ role }) => role === 'scene').length > 1)
    faults.push('The scene was chosen twice');
  for (const call of made.filter(({ role }) => role !== 'scene')) {
    if (
      !take(left, entryOf(call)) &&
      !(call.role === 'schema' && isExcludable(stack[0], call.path))
    ) {
      const wanted = expected.calls.map(entryOf).filter(([name]) => name === nameOf(call));
      faults.push(
        `The ${nameOf(call)} got ${show(entryOf(call)[1])}; expected ${show(wanted.map(([, given]) => given))}`,
      );
    }
  }
  if (!hasPassed) return faults;
  const needed = expected.calls.filter(({ isAbsent }) => !isAbsent).map(entryOf);
  const all = made.filter(({ role }) => role !== 'scene').map(entryOf);
  const missed = needed.filter((entry) => !take(all, entry));
  return [...faults, ...missed.map(([name, given]) => `The ${name} never got ${show(given)}`)];
}
