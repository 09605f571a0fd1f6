// What a route must answer, worked out naively from the descriptions of its validators. The model
// shares no code with the engine: it keeps one value for each field, and has every validator judge it.
import { isDeepStrictEqual } from 'node:util';
import { cellOf, pathOf } from './cells.mjs';
import { deliver } from './delivering.mjs';
import { isBlank, isContainer } from './functions.mjs';
import { judge } from './judging.mjs';
import { prepare, readText } from './preparing.mjs';
import { homeOf, sourcesOf, topKeysOf } from './programs.mjs';

const sourceOf = (validator, key, request) =>
  sourcesOf(validator, key).findLast((source) => key in request[source]);

const shareSource = (a, b, key) =>
  sourcesOf(a, key).some((source) => sourcesOf(b, key).includes(source));

/** What was sent, to whichever source, beats a default, and a default beats a blank. */
const weightOf = (cell) => (cell.isText === undefined ? 1 : isBlank(cell.value) ? 0 : 2);

/** The one value of a field that two validators have come by apart. */
const oneOf = (earlier, later) =>
  earlier && weightOf(earlier) > weightOf(later) ? earlier : later;

class Stack {
  /** The one value of each field. */
  root = cellOf({});
  /** The source in which each field was found. */
  found = {};
  /** Each field as those validators have left it that found it there. */
  left = {};
  validators = [];
  /** Every call that may be made, of any function. */
  calls = [];
  failed = [];

  constructor(request) {
    this.request = request;
  }

  sentCell(source, key) {
    const isText = source !== 'body' || this.request.isForm;
    return cellOf(this.request[source][key], { isText });
  }

  /** What a validator's own sources hold, as the validators before it have left that. */
  inputOf(validator) {
    const input = cellOf({});
    const sent = ['query', 'body', 'path', 'header'].flatMap((source) =>
      Object.keys(this.request[source]),
    );
    for (const key of sent.filter((name) => !topKeysOf(validator).includes(name))) {
      const source = sourceOf(validator, key, this.request);
      if (source) input.value[key] = this.sentCell(source, key);
    }
    for (const key of topKeysOf(validator)) {
      const [source, before] = [sourceOf(validator, key, this.request), this.found[key]];
      const known = this.root.value[key];
      const isConflict =
        source &&
        before &&
        this.request[source][key] !== this.request[before][key] &&
        source !== before;
      if (isConflict) this.failed.push(key);
      if (source && (!before || isConflict)) input.value[key] = this.sentCell(source, key);
      else if (source && this.left[key] !== known && weightOf(known) === 1)
        input.value[key] = this.left[key];
      else if (source || (known && !before && weightOf(known) === 1)) {
        input.value[key] = known;
        delete this.root.value[key];
      }
      if (source) this.found[key] ??= source;
    }
    return input;
  }

  declarersOf(key) {
    return this.validators.filter((validator) => topKeysOf(validator).includes(key));
  }

  judge(validator, by, root, isShown) {
    readText(validator, root);
    const verdict = judge(validator, root, isShown, this.isDry && by === this.turn);
    const calls = [...verdict.schemaCalls, ...verdict.calls];
    this.calls.push(...calls.map((call) => ({ by, owner: by, ...call })));
    const alone = deliver([verdict], root);
    this.failed.push(...verdict.failed, ...(verdict.isCutShort ? [] : alone.failed));
    // A validator finishes its own part before it learns what the others make of that.
    const isShared = ({ value, path }) =>
      isContainer(value) &&
      this.validators.some(
        (other, at) => at !== by && topKeysOf(other).includes(path.split('.')[0]),
      );
    if (this.failed.length === 0 && !this.isDry)
      this.calls.push(
        ...alone.calls.filter((call) => !isShared(call)).map((call) => ({ ...call, by })),
      );
    return verdict;
  }

  /** `prohibited` bars only the validator's own sources, if no other validator reads the field there. */
  isBarred(validator) {
    const isElsewhere = this.found.n && !sourceOf(validator, 'n', this.request);
    if (validator.fields.n?.presence !== 'prohibited' || !isElsewhere) return false;
    const finders = this.declarersOf('n').filter((other) => sourceOf(other, 'n', this.request));
    return !finders.some((other) => shareSource(other, validator, 'n'));
  }

  judgeShared(validator, by, isShown) {
    if (!this.isBarred(validator)) return this.judge(validator, by, this.root, isShown);
    const { n: _cell, ...value } = this.root.value;
    const { n: _field, ...fields } = validator.fields;
    const verdict = this.judge(validator, by, { value }, isShown);
    return { ...verdict, validator: { ...validator, fields } };
  }

  add(validator, isDry, isShown) {
    this.isDry = isDry;
    this.turn = this.validators.length;
    const by = this.validators.length;
    const input = this.inputOf(validator);
    prepare(validator, by, input, this.calls);
    const own = this.judge(validator, by, input, isShown);
    const alone = deliver([own], input, (_, path) => homeOf(validator.fields, path) !== '');
    if (validator.hook && !isDry && this.failed.length === 0)
      this.calls.push({ by, role: 'hook', path: '', value: alone.output });
    this.validators.push(validator);
    for (const key of topKeysOf(validator).filter((name) => input.value[name])) {
      if (sourceOf(validator, key, this.request)) this.left[key] = input.value[key];
      this.root.value[key] = oneOf(this.root.value[key], input.value[key]);
    }
    if (by === 0 || this.failed.some(isShown)) return [own];
    for (;;) {
      const before = structuredClone(this.root);
      const verdicts = this.validators.map((each, at) => this.judgeShared(each, at, isShown));
      if (isDeepStrictEqual(before, this.root)) return verdicts;
    }
  }
}

/**
 * The status and the output of a request, and the calls of users' functions: all that may be made,
 * and as `last` those that must be, since they judge or make what the handler gets.
 */
export function expectedOf(validators, request, dryRun) {
  const stack = new Stack(request);
  for (const [at, validator] of validators.entries()) {
    const isLast = at === validators.length - 1;
    const isDry = dryRun && isLast;
    const isShown = (field) =>
      !isDry || dryRun.length === 0 || dryRun.includes(pathOf(field.split('.')));
    const verdicts = stack.add(validator, isDry, isShown);
    const { output, calls, isMistake, ...delivery } = deliver(verdicts, stack.root);
    const failed = [
      ...new Set([
        ...stack.failed,
        ...(verdicts.some(({ isCutShort }) => isCutShort) ? [] : delivery.failed),
      ]),
    ].filter(isShown);
    if (at > 0 && !isDry && stack.failed.length === 0) stack.calls.push(...calls);
    const answer = { failed, calls: stack.calls };
    if (failed.length > 0) return { ...answer, status: 422 };
    if (isDry) return { ...answer, status: 204 };
    if (isMistake) return { ...answer, status: 500 };
    const last = verdicts.flatMap((verdict, by) => verdict.calls.map((call) => ({ ...call, by })));
    if (isLast) return { ...answer, status: 200, output, last };
  }
}
