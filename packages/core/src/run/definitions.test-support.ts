import fc from 'fast-check';
import { ProcessorExecCond, Rule, Validate } from '../index.js';
import { make } from '../kit.test-support.js';

/** Each call of a user's function, with what it was given. */
export const calls = [];
const noted = (name, answer) =>
  Object.defineProperty(
    (...given) =>
      calls.push(JSON.stringify([name, given.slice(0, 2)], printable)) && answer(...given),
    'name',
    { value: name },
  );
export const printable = (_, value) => (typeof value === 'bigint' ? `${value}n` : value);

const isShort = noted('isShort', (_, value) => String(value).length < 4);
const explains = noted('explains', (_, value) => value !== 'b' || 'No b in :attribute.');
const seesOther = noted('seesOther', (_, value, __, run) => value !== run.getData('b'));
const waits = noted('waits', async (_, value) => value !== 2);
const doubling = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: noted('schema', (value) =>
      value === 2 ? { issues: [{ message: 'Two.' }] } : { value: [value, value] },
    ),
  },
};
const USERS = [
  noted('same', (value) => value),
  noted('wrap', (value) => [value]),
  noted('drop', () => undefined),
  noted('five', () => '5'),
];

/** Kinds of field, each with the rules, values and casts that suit it, so that many checks pass. */
// biome-ignore format: a table
export const KINDS = [
  {
    type: 'string',
    rules: ['max:3', 'min:2', 'in:a,ab', 'alpha', 'regex:/^a/', 'same:b', 'different:b', 'gt:b'],
    values: ['a', 'ab', 'b', ' ab ', '12', '😀😀'],
    casts: ['string', 'int', 'json'],
  },
  {
    type: 'integer',
    rules: ['min:1', 'between:0,12', 'gt:b', 'lte:b', 'gte:1', 'not_in:2', 'digits:1', 'distinct'],
    values: [1, 2, 0, -0, '1', '12', '-3', 2 ** 31, '9007199254740993'],
    casts: ['int', 'float', 'string', 'bigint', 'bool'],
  },
  {
    type: 'numeric',
    rules: ['max:2', 'gt:0', 'lt:b', 'decimal:0,1'],
    values: [1, 1.5, '1.50', '2', '1e1', '007'],
    casts: ['int', 'float', 'decimal:1'],
  },
  {
    type: 'boolean',
    rules: ['accepted', 'in:1', 'same:b'],
    values: [true, false, 0, 1, '1', '0'],
    casts: ['boolean', 'bool', 'int'],
  },
  {
    type: 'date',
    rules: ['after:2020-01-01', 'before:b', 'after_or_equal:b', 'date_format:Y-m-d'],
    values: ['2020-01-01', '2021-03-04', '2021-03-04T10:00:00+02:00', '2021-02-30'],
    casts: ['date'],
  },
  {
    type: 'date_format:d/m/Y',
    rules: ['after:b', 'before:2021-04-01'],
    values: ['03/04/2021', '04/03/2021', '31/02/2021'],
    casts: ['date'],
  },
  { type: 'array', rules: ['max:2', 'list', 'object'], values: [[1], [1, 2, 3], { a: 1 }], casts: ['json', 'array'] },
];
// biome-ignore format: a table
const PRESENCE = [
  '',
  '',
  'required',
  'nullable',
  'sometimes|required',
  'required_with:b',
  'required_if:b,1',
  'exclude_if:b,1',
  'bail',
];
// biome-ignore format: a table
export const ODD = [undefined, undefined, undefined, null, null, '', ' ', '\u3000', 'a\0', [], {}, [null], 'x', 7, true];

const pick = (items) => fc.constantFrom(...items);
const rarely = (arbitrary, odds = 5) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, arbitrary);
const processor = pick([
  ...USERS,
  'trim',
  'intval',
  'strtoupper',
  [USERS[3], ProcessorExecCond.WHEN_EMPTY],
]);

const leaf = pick(KINDS).chain(({ type, rules, values, casts }) =>
  fc.record({
    rules: fc.tuple(
      pick([type, type, type, '']),
      rarely(pick(rules), 1),
      rarely(pick([isShort, explains, seesOther, waits, doubling])),
    ),
    values: fc.constant(values),
    defaults: rarely(pick([...values, USERS[3]])),
    preprocessors: rarely(processor, 8),
    filters: rarely(pick([...USERS, 'trim', 'intval']), 8),
    postprocessors: rarely(processor, 12),
    casts: rarely(pick([...casts, ...casts, USERS[1]]), 3),
  }),
);

/** A tree of fields, from which both a validator and data for it are made. */
export const { validator: someShape } = fc.letrec((tie) => ({
  field: fc.record({
    presence: pick(PRESENCE),
    is: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'shape' },
      { arbitrary: leaf, weight: 5 },
      fc.record({
        members: tie('members'),
        holder: pick([undefined, 'array', 'object']),
        filters: rarely(pick(USERS)),
      }),
      fc.record({
        item: tie('field'),
        holder: pick([undefined, 'list|max:2', 'object']),
        filters: rarely(pick(USERS)),
      }),
      fc.record({ inner: tie('validator'), isLazy: fc.boolean() }),
      fc.record({ branches: fc.tuple(tie('validator'), tie('validator')) }),
    ),
  }),
  members: fc.dictionary(pick(['a', 'b', 'c']), tie('field'), {
    minKeys: 1,
    maxKeys: 3,
    noNullPrototype: true,
  }),
  validator: fc.record({
    members: tie('members'),
    dialect: pick(['w7', 'laravel', 'strict']),
    autoCast: fc.boolean(),
    unknownKeys: rarely(fc.constant('reject')),
    scene: rarely(pick([{ partial: true }, { after: noted('after', () => true) }]), 3),
  }),
}));

function declare({ presence, is }, path, definition) {
  const add = (...rules) => {
    definition.rules[path] = [presence, ...rules].filter(Boolean);
  };
  if (is.rules) add(...is.rules);
  if (is.holder) add(is.holder);
  if (is.item) declare(is.item, `${path}.*`, definition);
  for (const [key, member] of Object.entries(is.members ?? {}))
    declare(member, `${path}.${key}`, definition);
  if (is.inner) {
    const inner = validatorOf(is.inner);
    add(is.isLazy ? Rule.lazy(() => inner) : inner);
  }
  if (is.branches)
    add(Validate.union('tag', { x: validatorOf(is.branches[0]), y: validatorOf(is.branches[1]) }));
  for (const part of ['defaults', 'preprocessors', 'filters', 'postprocessors', 'casts']) {
    if (is[part] !== undefined) definition[part] = { ...definition[part], [path]: is[part] };
  }
}

export function validatorOf({ members, scene, ...settings }) {
  const definition = { ...settings, rules: {} };
  for (const [key, member] of Object.entries(members)) declare(member, key, definition);
  return scene ? make({ ...definition, scenes: { s: scene } }).scene('s') : make(definition);
}

function someValue({ is }) {
  const usual = () => {
    if (is.values) return pick(is.values);
    if (is.item && is.holder === 'object') return dataFor({ members: { p: is.item, q: is.item } });
    if (is.item)
      return fc.array(
        someValue(is.item).map((item) => item ?? null),
        { maxLength: 3 },
      );
    if (is.branches)
      return fc.oneof(...is.branches.map((branch, at) => dataFor(branch, ['x', 'y'][at])));
    return dataFor(is.inner ?? is);
  };
  return fc.oneof({ arbitrary: usual(), weight: 5 }, pick(ODD));
}

/** Data that mostly fits the shape. */
export function dataFor({ members }, tag) {
  const fields = Object.entries(members).map(([key, member]) => [key, someValue(member)]);
  return fc
    .record({
      ...Object.fromEntries(fields),
      extra: rarely(fc.constant(1)),
      tag: pick(tag ? [tag, tag, tag, tag, 'z'] : [undefined]),
    })
    .map((data) =>
      Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined)),
    );
}
