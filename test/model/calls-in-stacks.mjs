// The calls of stacked validators. A function is called again only for something new, and has in the end
// seen what the handler gets.
import { isDeepStrictEqual } from 'node:util';
import { givenTo, isExcludable, isJudging, nameOf, readsData, show } from './calls.mjs';
import { mapMembers } from './cells.mjs';
import { isContainer } from './functions.mjs';
import { homeOf } from './programs.mjs';
import { declares } from './reading.mjs';

/** A function may get a value before or after another validator has converted it. */
function asText(value) {
  if (isContainer(value)) return mapMembers(value, asText);
  return ['number', 'boolean'].includes(typeof value) ? String(Number(value)) : value;
}

function declaredPart(validator, value, keys) {
  if (!isContainer(value)) return asText(value);
  const entries = Object.entries(value)
    .filter(([key]) => declares(validator, [...keys, key]))
    .map(([key, item]) => [key, declaredPart(validator, item, [...keys, key])]);
  return Object.fromEntries(entries);
}

/** What a judging function saw of the fields that its own validator declares. */
function ownViewOf(stack, call, hasPassed) {
  if (!isJudging(call)) return undefined;
  const validator = stack[call.by];
  const { attribute, value, data } = givenTo(stack, call, hasPassed);
  const part = (given, path) => declaredPart(validator, given, path ? path.split('.') : []);
  return [attribute, part(value, call.path), part(data, homeOf(validator.fields, call.path))];
}

function inputOf(stack, call) {
  if (!isJudging(call) && (isContainer(call.value) || call.role === 'filter')) return call.value;
  return asText([call.attribute, call.value, readsData(stack, call) ? call.data : undefined]);
}

/** The model judges all fields at every step. These are the calls that got something new. */
function withoutRepeats(stack, calls) {
  const latest = new Map();
  return calls.filter((call) => {
    const key = `${nameOf(call)} ${call.owner} ${call.place}`;
    const isRepeat = latest.has(key) && isDeepStrictEqual(latest.get(key), inputOf(stack, call));
    latest.set(key, inputOf(stack, call));
    return !call.place || !isRepeat;
  });
}

const countLike = (call, calls, keyOf) =>
  calls.filter(
    (other) => nameOf(other) === nameOf(call) && isDeepStrictEqual(keyOf(other), keyOf(call)),
  ).length;

/**
 * A schema of a list or object gets it again for each validator that changes a member, and may hand a
 * member on as another validator has converted it. Either is a changed value, and so one more call.
 */
function spareCalls(stack, call) {
  const { role, path } = call;
  const schemas = stack.flatMap(({ fields }) =>
    Object.keys(fields).filter((other) => fields[other].schema),
  );
  const isUnder = (inner, outer) => inner.startsWith(`${outer}.`);
  if (role === 'schema') return schemas.filter((other) => isUnder(other, path)).length;
  const isOfObject = (other) => stack.some(({ fields }) => fields[other]?.schema === 'stamp');
  const sees = (other) => isUnder(path, other) || (readsData(stack, call) && isOfObject(other));
  return Number(schemas.some(sees));
}

export function faultsOfStack(stack, made, expected) {
  const hasPassed = expected.status === 200;
  const viewOf = (call) => ownViewOf(stack, call, hasPassed);
  const allowed = withoutRepeats(stack, expected.calls);
  const isCounted = ({ role, path }) =>
    role !== 'scene' && !(role === 'schema' && stack.some((each) => isExcludable(each, path)));
  const extra = made.filter(isCounted).flatMap((call) => {
    const times = countLike(call, made, (each) => isJudging(each) && inputOf(stack, each));
    // The manual does not say how far the others have come when one validator refuses.
    const most = Math.max(countLike(call, allowed, viewOf), hasPassed ? 0 : 1);
    return times > most + (most > 0 ? spareCalls(stack, call) : 0)
      ? [`The ${nameOf(call)} ran ${times} times, not ${most}: ${show(call)}`]
      : [];
  });
  // A later default may fill a blank item, and the items after it are not judged again for having moved.
  const anywhereIn = (call) => viewOf({ ...call, attribute: call.attribute?.replace(/\d+/g, '*') });
  const missed = (expected.last ?? [])
    .filter((call) => countLike(call, made, anywhereIn) === 0)
    .map((call) => `The ${nameOf(call)} never got ${show(viewOf(call))}`);
  return [...new Set([...extra, ...missed])];
}
