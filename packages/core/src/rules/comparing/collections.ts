import { type Check, homeOf } from '../../language/check.js';
import { Budget } from '../../language/limits.js';
import { optionsOf } from '../../language/rules/parameters.js';
import { blame } from '../../language/rules/reference.js';
import type { Declaration, Field, RuleDefinition, RuleFamily } from '../../language/rules/rule.js';
import { type Container, getOwn, isPlainContainer } from '../../values/containers.js';
import { hasValue } from '../../values/emptiness.js';
import { isNumeric } from '../../values/numbers.js';
import {
  expandPattern,
  type Path,
  type Pattern,
  parsePattern,
  valueAt,
  WILDCARD,
} from '../../values/path.js';
import {
  asDelivered,
  type Comparable,
  caselessKey,
  isTruthy,
  type KeyOf,
  looseKey,
  strictKey,
} from './equality.js';
import { isAloneIn, isPlainlyAlone, isPlainlyIn, isShortListOfText } from './short-lists.js';

/** Counts equal values in constant time. With `juggles`, equal is PHP's `==`. */
class ValueCounter {
  readonly #counts = new Map<unknown, number>();
  #truthy = 0;
  #falsy = 0;
  #nullLike = 0;

  constructor(
    values: Iterable<unknown>,
    private readonly keyOf: (value: unknown) => unknown,
    private readonly juggles: boolean,
  ) {
    for (const value of values) {
      if (value === undefined) continue;
      const key = keyOf(value);
      this.#counts.set(key, this.#withKey(key) + 1);
      if (isTruthy(value)) this.#truthy++;
      else this.#falsy++;
      if (isNullLike(value)) this.#nullLike++;
    }
  }

  get isEmpty(): boolean {
    return this.#counts.size === 0;
  }

  count(value: unknown): number {
    if (!this.juggles) return this.#withKey(this.keyOf(value));
    if (typeof value === 'boolean') return value ? this.#truthy : this.#falsy;
    if (value === null) return this.#nullLike;
    const nulls = isNullLike(value) ? this.#withKey(null) : 0;
    return this.#withKey(this.keyOf(value)) + this.#withKey(isTruthy(value)) + nulls;
  }

  #withKey(key: unknown): number {
    return this.#counts.get(key) ?? 0;
  }
}

function isNullLike(value: unknown): boolean {
  return !isTruthy(value) && value !== '0';
}

/** The data of the validator that a field belongs to. */
const homeData = (field: Field, run: Check, path: Path): unknown =>
  valueAt(run.data, homeOf(field, path));

function valuesAt(data: unknown, pattern: Pattern, run: Check): unknown[] {
  return expandPattern(data, pattern, new Budget(run.limits)).map((path) => valueAt(data, path));
}

const isBranch = (value: unknown): value is Container => isPlainContainer(value) && hasValue(value);

/** An index of the data's values, built once in a check so that each row costs one look-up. */
function indexOf(key: unknown, data: unknown, run: Check, build: () => ValueCounter): ValueCounter {
  const indexes = run.slot(key, () => new Map<unknown, ValueCounter>());
  const index = indexes.get(data) ?? build();
  indexes.set(data, index);
  return index;
}

/** Text that is declared as text is equal only to itself, though `1.1` and `1.10` read as one number. */
function keyFor(subject: Declaration | undefined, { dialect }: Field): KeyOf {
  return dialect.sizesByType && subject?.has('string') ? strictKey : looseKey;
}

function counterOf(
  values: Iterable<unknown>,
  keyOf: KeyOf,
  run: Check,
  field: Field,
): ValueCounter {
  return new ValueCounter(values, (value) => keyOf(value, run), field.dialect.jugglesEquality);
}

const AS_IT_IS: Comparable = { comparable: (value) => value };

const distinct = {
  signature: '[...options=strict/ignore_case]',
  isRelative: true,
  compile(params, field) {
    const { dialect, pattern } = field;
    const options = optionsOf(params, ['strict', 'ignore_case']);
    const exactKey = options.includes('ignore_case') ? caselessKey : strictKey;
    const baseKey = (subject: Declaration | undefined): KeyOf =>
      options.length === 0 ? keyFor(subject, field) : exactKey;
    const count = (values: unknown[], keyOf: KeyOf, run: Check): ValueCounter =>
      new ValueCounter(
        values,
        (value) => keyOf(value, run),
        dialect.jugglesEquality && options.length === 0,
      );

    // Laravel compares only scalars, and only under a wildcard.
    const isOnList =
      dialect.judgesOutput &&
      pattern.at(-1) !== WILDCARD &&
      (field.has('array') || field.has('list'));
    if (isOnList || !pattern.includes(WILDCARD)) {
      const keyOf = asDelivered(baseKey(field.items()), AS_IT_IS, field);
      return (value, run) => {
        if (!dialect.judgesOutput || !isPlainContainer(value)) return true;
        const items = Object.values(field.comparable(value) as Container);
        const index = count(items, keyOf, run);
        return items.every((item) => index.count(item) <= 1);
      };
    }
    const keyOf = asDelivered(baseKey(field), field, field);
    const isCompared = (value: unknown): boolean => dialect.judgesOutput || !isBranch(value);
    const isAlone = options.includes('ignore_case') ? undefined : isPlainlyAlone(field);
    return (value, run, path) => {
      if (isAlone?.(value, run, path)) return true;
      const data = homeData(field, run, path);
      const build = () => count(valuesAt(data, pattern, run).filter(isCompared), keyOf, run);
      return !isCompared(value) || indexOf(count, data, run, build).count(value) <= 1;
    };
  },
  shortcut({ kind, value, list, reference }, params, field) {
    const isOfOneList = field.pattern.indexOf(WILDCARD) === field.pattern.length - 1;
    const isByIdentity = !field.has('boolean') && !params.some((option) => option !== 'strict');
    if (!list || !isOfOneList || !isByIdentity) return undefined;
    return kind === 'string' || kind === 'number'
      ? `${reference(isAloneIn)}(${value}, ${list})`
      : undefined;
  },
} satisfies RuleDefinition;

function leavesOf(value: unknown): unknown[] {
  return isBranch(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

const inArray: RuleDefinition = {
  signature: '@other',
  compile([name = ''], field) {
    const pattern = parsePattern(name);
    field.reads(name);
    const rounded = field.other(name)?.rounded ?? AS_IT_IS.comparable;
    const candidates = (data: unknown, run: Check): unknown[] => {
      const values = valuesAt(data, pattern, run).map(rounded);
      // A final wildcard reaches the values at every depth below it.
      if (pattern.at(-1) !== WILDCARD) return values.filter((value) => !isBranch(value));
      return (new Budget(run.limits).copy(values, 0) as unknown[]).flatMap(leavesOf);
    };
    const isIn = isPlainlyIn(pattern, field);
    const keyOf = field.other(name)?.has('string') ? keyFor(field, field) : looseKey;
    return (value, run, path) => {
      if (isIn(value, run, path)) return true;
      const data = homeData(field, run, path);
      const build = () => counterOf(candidates(data, run), keyOf, run, field);
      const index = indexOf(pattern, data, run, build);
      if (index.count(value) > 0) return true;
      // The list is what the person sees, so its name is given without the wildcard.
      const list = name.replace(/\.\*.*/, '');
      const other = valueAt(data, parsePattern(list) as Path);
      return index.isEmpty && blame(list, hasValue(other) ? other : undefined);
    };
  },
};

function containing(quantifier: 'every' | 'some', isWanted: boolean): RuleDefinition {
  return {
    signature: '...values',
    takesContainer: true,
    cause: (value) => (isPlainContainer(value) ? undefined : 'list'),
    shortcut({ kind, value, literal, reference }, params) {
      if (kind !== 'array') return kind === 'object' && undefined;
      if (params.some(isNumeric)) return undefined;
      const areAsWanted = params.map(
        (one) => `${isWanted ? '' : '!'}${value}.includes(${literal(one)})`,
      );
      return [`${reference(isShortListOfText)}(${value})`, ...areAsWanted].join(' && ');
    },
    compile(params, field) {
      const keyOf = keyFor(field.items(), field);
      const rounded = field.items()?.rounded ?? AS_IT_IS.comparable;
      return (value, run) => {
        if (!isPlainContainer(value)) return false;
        const items = counterOf(Object.values(value).map(rounded), keyOf, run, field);
        return params[quantifier]((param) => items.count(param) > 0) === isWanted;
      };
    },
  };
}

function withKeys(quantifier: 'every' | 'some') {
  return {
    signature: '...values',
    takesContainer: true,
    type: 'container',
    compile: (keys) => (value) =>
      isPlainContainer(value) && keys[quantifier]((key) => getOwn(value, key) !== undefined),
    shortcut: ({ kind, own }, keys) =>
      kind === 'object'
        ? `(${keys.map((key) => `${own(key)} !== undefined`).join(quantifier === 'every' ? ' && ' : ' || ')})`
        : undefined,
  } satisfies RuleDefinition;
}

export const collectionRules = {
  distinct,
  in_array: inArray,
  contains: containing('every', true),
  doesnt_contain: containing('some', false),
  required_array_keys: { ...withKeys('every'), schema: (keys) => ({ required: [...keys] }) },
  in_array_keys: withKeys('some'),
} satisfies RuleFamily;
