// What the handler gets from the cells, once every validator has judged them.
import { isDeepStrictEqual } from 'node:util';
import { isEmpty, pathOf } from './cells.mjs';
import { CASTS, FILTERS, isBlank, isContainer, isObject } from './functions.mjs';
import { rowKeysOf } from './programs.mjs';
import {
  converted,
  declares,
  fieldAt,
  isFilled,
  keeps,
  meetsBound,
  readScalar,
} from './reading.mjs';

function scalarFor(validators, keys, value) {
  if (isBlank(value)) {
    const forms = new Set(validators.map((validator) => readScalar(validator, keys, value)));
    return forms.size === 1 ? [...forms][0] : undefined;
  }
  return validators.reduce((sofar, validator) => {
    const type = fieldAt(validator, keys)?.type;
    if (type === 'string') return value;
    return validator.dialect === 'strict' ? converted(type, sofar) : sofar;
  }, value);
}

/** Strict closes a list up. The other dialects leave a hole where an item was. */
function listOf(entries, validators) {
  if (validators.some(({ dialect }) => dialect === 'strict'))
    return entries.map(([, item]) => item);
  return Object.assign([], Object.fromEntries(entries));
}

class Delivery {
  failed = [];
  calls = [];
  isMistake = false;

  constructor(verdicts, finishes) {
    Object.assign(this, {
      verdicts,
      finishes,
      validators: verdicts.map(({ validator }) => validator),
    });
  }

  valueOf(cell, keys) {
    if (this.verdicts.some(({ excluded }) => excluded.includes(keys.join('.')))) return undefined;
    const keepers = this.validators.filter((validator) => keeps(validator, keys));
    if (keepers.length === 0) return undefined;
    if (isContainer(cell.value)) {
      const merged = this.membersOf(cell, keys, keepers);
      this.checkLowerBounds(merged, cell, keys);
      return this.finishContainer(merged, keys, keepers);
    }
    // Outside strict, an empty row holds the place of an item that is no object.
    const isWayIn = (validator) => declares(validator, keys) && !fieldAt(validator, keys);
    if (keepers.every(isWayIn)) {
      const holdsPlace = keepers.every(({ dialect }) => dialect !== 'strict');
      return holdsPlace && pathOf(keys).endsWith('*') ? {} : undefined;
    }
    const value = scalarFor(keepers, keys, cell.value);
    return value === undefined ? value : this.finishScalar(value, keys);
  }

  membersOf(cell, keys, keepers) {
    const entries = Object.entries(cell.value)
      .map(([key, member]) => [key, this.valueOf(member, [...keys, key])])
      .filter(([, value]) => value !== undefined);
    return Array.isArray(cell.value) ? listOf(entries, keepers) : Object.fromEntries(entries);
  }

  checkLowerBounds(value, cell, keys) {
    const [place, size] = [keys.join('.'), Object.keys(value).length];
    for (const verdict of this.verdicts) {
      const { validator, needed } = verdict;
      const { bound = 'max' } = fieldAt(validator, keys) ?? {};
      const isShort = !bound.startsWith('max') && !meetsBound(bound, size);
      const isEmptiedByOthers = () =>
        isFilled(validator, fieldAt(validator, keys)) &&
        !isEmpty(new Delivery([verdict], () => false).membersOf(cell, keys, [validator]));
      const isMissing = isEmpty(value) && (needed.includes(place) || isEmptiedByOthers());
      if (validator.dialect !== 'laravel' && (isShort || isMissing)) this.failed.push(place);
    }
  }

  /** A value after one validator's filter and cast. */
  finished(value, keys, by) {
    const [validator, path] = [this.validators[by], pathOf(keys)];
    const { filter, cast } = (this.finishes(validator, path) && validator.fields[path]) || {};
    let result = structuredClone(value);
    for (const [role, change] of [
      ['filter', FILTERS[filter]],
      ['cast', result !== null && CASTS[cast]],
    ]) {
      if (!change) continue;
      this.calls.push({ by, role, path, place: keys, value: structuredClone(result) });
      result = change(result, rowKeysOf(validator));
    }
    return result;
  }

  finishScalar(value, keys) {
    const results = this.validators.map((_, by) => this.finished(value, keys, by));
    return results.findLast((result) => !isDeepStrictEqual(result, value)) ?? value;
  }

  finishContainer(value, keys, keepers) {
    const by = this.validators.findLastIndex((validator) => {
      const { filter, cast } = fieldAt(validator, keys) ?? {};
      return filter || cast;
    });
    if (by < 0) return value;
    if (
      fieldAt(this.validators[by], keys).filter === 'rebuild' &&
      this.finishes(this.validators[by], pathOf(keys))
    ) {
      const own = rowKeysOf(this.validators[by]);
      const others = keepers.filter((other) => {
        const { filter, cast } = fieldAt(other, keys) ?? {};
        return !filter && !cast;
      });
      const isLost = (key) =>
        !own.includes(key) && others.some((other) => declares(other, [...keys, '0', key]));
      this.isMistake ||= value.some(
        (row) => isObject(row) && Object.keys(row).some((key) => row[key] !== null && isLost(key)),
      );
    }
    return this.finished(value, keys, by);
  }
}

/** `finishes` says which fields' filters and casts run. */
export function deliver(verdicts, root, finishes = () => true) {
  const delivery = new Delivery(verdicts, finishes);
  const output = delivery.membersOf(root, [], []);
  return { output, failed: delivery.failed, calls: delivery.calls, isMistake: delivery.isMistake };
}
