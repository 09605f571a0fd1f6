// One validator's rules over the cells: which fields fail, which are excluded, and which functions run.
import { cellAt, cellOf, forgetDefaultsIn, isEmpty, mapMembers, pathOf } from './cells.mjs';
import { accepts, isBlank, isContainer, isObject, isOn, isWhole, SCHEMAS } from './functions.mjs';
import { homeOf, kindPathOf, selectorKeysOf } from './programs.mjs';
import { counted, fieldAt, isFilled, meetsBound, placesUnder, seen } from './reading.mjs';

const TYPES = {
  integer: isWhole,
  string: (value) => typeof value === 'string',
  boolean: (value) => [true, false, 0, 1, '0', '1'].includes(value),
  object: isObject,
  list: Array.isArray,
};

function sizeOf(type, value) {
  if (isContainer(value)) return Object.keys(value).length;
  return type === 'integer' ? Number(value) : String(value ?? '').length;
}

class Walk {
  failed = [];
  excluded = [];
  needed = [];
  refused = [];
  calls = [];
  schemaCalls = [];

  /** `isShown` says whether a dry run names a field. */
  constructor(validator, root, isShown, isDry) {
    Object.assign(this, {
      validator,
      root,
      isShown,
      isDry,
      isStrict: validator.dialect === 'strict',
    });
  }

  seenAt(keys) {
    return seen(this.validator, cellAt(this.root, keys), keys);
  }

  countedAt(keys) {
    return counted(this.validator, cellAt(this.root, keys), keys);
  }

  /** Where the validator that declares a place has its data. */
  homeOf(keys) {
    return homeOf(this.validator.fields, pathOf(keys)) ? keys.slice(0, -1) : [];
  }

  /** A place's name for a user's rule. In strict, it counts the items that are left in a list. */
  attributeOf(keys) {
    const shown = keys.map((key, depth) => {
      if (!/^\d+$/.test(key)) return key;
      const before = Array.from({ length: key }, (_, at) => [...keys.slice(0, depth), String(at)]);
      return before.filter((item) => this.seenAt(item) !== undefined).length;
    });
    return shown.slice(this.homeOf(keys).length).join('.');
  }

  call(role, keys, more) {
    const home = this.homeOf(keys);
    const call = { role, path: pathOf(keys), place: keys, data: this.seenAt(home), ...more };
    this.calls.push(call);
    return call;
  }

  holds(rule, keys) {
    if (!rule || rule === 'prohibited') return false;
    if (rule === 'required') return true;
    if (rule.endsWith('If')) {
      const isAsked = rule === 'excludeIf' || !this.isDry || this.isShown(keys.join('.'));
      return isOn(this.call(rule, keys).data, this.validator.dialect) && isAsked;
    }
    const [name, other] = rule.split(':');
    if (other) return isEmpty(this.countedAt([other])) === (name === 'required_without');
    const kind = kindPathOf(pathOf(keys)).split('.');
    const isX = this.seenAt(kind.map((key, at) => (key === '*' ? keys[at] : key))) === 'x';
    return isX === name.endsWith('_if');
  }

  passesOwn(keys) {
    const place = keys.join('.');
    if (!this.isShown(place) && !selectorKeysOf(this.validator).includes(place)) return true;
    const value = this.seenAt(keys);
    this.call('rule', keys, { attribute: this.attributeOf(keys), value });
    if (!accepts(value)) this.refused.push(place);
    return accepts(value);
  }

  /** A schema judges every value, and is applied only to one that it has not made. */
  passesSchema(name, keys) {
    const cell = cellAt(this.root, keys);
    const value = this.seenAt(keys);
    const given = SCHEMAS[name](structuredClone(value));
    this.schemaCalls.push({ by: 'any', role: 'schema', path: pathOf(keys), place: keys, value });
    if (cell.madeBy.includes(name)) return given !== undefined;
    if (given === undefined) return false;
    cell.value = isContainer(given)
      ? mapMembers(given, (item, key) => ({ ...(cell.value[key] ?? cellOf(item)), value: item }))
      : given;
    cell.madeBy = [...cell.madeBy, name];
    forgetDefaultsIn(cell);
    return true;
  }

  /** In a dry run, an item of a list that is too long is checked only up to a user's function. */
  isSpared(keys) {
    const { bound = 'min' } =
      (!this.isShown(keys[0]) && keys.length > 1 && fieldAt(this.validator, keys.slice(0, 1))) ||
      {};
    return (
      !bound.startsWith('min') &&
      sizeOf('list', this.countedAt(keys.slice(0, 1))) > bound.split(':')[1]
    );
  }

  /** The tests of a value that is there, in the order in which route.mjs writes them. */
  testsOf(field, keys) {
    const own = field.own && (() => this.passesOwn(keys));
    const schema = field.schema && (() => this.passesSchema(field.schema, keys));
    const tests = [
      field.presence === 'prohibited' && (() => isEmpty(this.seenAt(keys))),
      field.ownIsFirst && own,
      () => TYPES[field.type](this.seenAt(keys)),
      schema,
      field.bound && (() => meetsBound(field.bound, sizeOf(field.type, this.countedAt(keys)))),
      !field.nested && own && !field.ownIsFirst && own,
    ].filter(Boolean);
    const first = tests.findIndex((test) => test === own || test === schema);
    return first >= 0 && this.isSpared(keys) ? tests.slice(0, first) : tests;
  }

  passes(field, keys) {
    const { dialect } = this.validator;
    const [value, sent] = [this.seenAt(keys), cellAt(this.root, keys)?.value];
    const isNeeded = this.holds(field.presence, keys);
    if (isNeeded) this.needed.push(keys.join('.'));
    if (isNeeded && isEmpty(this.countedAt(keys))) return false;
    if (value === undefined) return true;
    if (isFilled(this.validator, field) && isEmpty(sent)) return false;
    if (value === null && field.nullable) return true;
    if (isBlank(value) && !this.isStrict) return !field.nested || field.nullable === true;
    const tests = this.testsOf(field, keys);
    if (dialect !== 'laravel') return tests.every((test) => test());
    return tests.filter((test) => !test()).length === 0;
  }

  /** A place that has no rules of its own, only fields under it. */
  hasShape(keys) {
    const value = this.seenAt(keys);
    if (value === undefined || isContainer(value) || this.validator.dialect === 'laravel')
      return true;
    return !this.isStrict && isEmpty(value);
  }

  visit(keys) {
    const field = fieldAt(this.validator, keys);
    if (this.holds(field?.exclude, keys)) {
      // A dry run asks a user's condition only for the sake of the fields that it names.
      if (field.exclude !== 'excludeIf' || !this.isDry || this.isShown(keys.join('.')))
        this.excluded.push(keys.join('.'));
      return;
    }
    const passed = field ? this.passes(field, keys) : this.hasShape(keys);
    if (!passed) this.failed.push(keys.join('.'));
    // What is under a field may have run before it is found empty, or refused by a user's rule.
    const goesOn =
      this.validator.dialect === 'laravel' ||
      !this.isShown(keys.join('.')) ||
      (isContainer(this.seenAt(keys)) && isEmpty(this.countedAt(keys))) ||
      this.refused.includes(keys.join('.'));
    if (!passed && (!field || !goesOn)) return;
    const isThere = isContainer(this.seenAt(keys));
    if (!isThere && field && (field.nested || this.isStrict)) return;
    if ((field?.own || field?.schema) && !field.nested && this.isSpared(keys)) return;
    const before = this.failed.length;
    this.visitUnder(keys);
    // In a dry run a member that fails counts as valid, and so as there.
    const isShort =
      !passed &&
      this.needed.includes(keys.join('.')) &&
      isEmpty(this.countedAt(keys)) &&
      !isEmpty(this.seenAt(keys));
    if (isShort && !this.failed.slice(before).every(this.isShown)) {
      this.failed.splice(before - 1, 1);
      this.needed = this.needed.filter((place) => place !== keys.join('.'));
    }
    const isOwnDue = field?.nested && field.own && passed && this.failed.length === before;
    if (isOwnDue && !this.passesOwn(keys)) this.failed.push(keys.join('.'));
  }

  visitUnder(keys) {
    for (const place of placesUnder(this.validator, cellAt(this.root, keys), keys))
      this.visit(place);
  }
}

/** The first walk lets the schemas make their values, and the second judges what has then settled. */
export function judge(validator, root, isShown, isDry) {
  const [first, second] = [0, 1].map(() => new Walk(validator, root, isShown, isDry));
  first.visitUnder([]);
  second.visitUnder([]);
  const { excluded, needed, calls } = second;
  // Until the selector's fields pass, the other fields have no rules.
  const early = second.failed.filter((place) => selectorKeysOf(validator).includes(place));
  const failed = early.length > 0 ? early : second.failed;
  return {
    validator,
    failed,
    isCutShort: early.length > 0,
    excluded,
    needed,
    calls,
    schemaCalls: first.schemaCalls,
  };
}
