// Random validators, as plain descriptions. All speak of the same few fields, so that they overlap.
import fc from 'fast-check';
import { isObject } from './functions.mjs';

const oneOf = (...values) => fc.constantFrom(...values);

/** A record whose keys are each there once in so many times, and which shrinks to `{}`. */
export const sparse = (parts) =>
  fc
    .record(
      Object.fromEntries(
        Object.entries(parts).map(([key, [times, arbitrary]]) => [
          key,
          fc.oneof(
            { withCrossShrink: true },
            { weight: Math.round((times - 1) * 10), arbitrary: fc.constant(undefined) },
            { weight: 10, arbitrary },
          ),
        ]),
      ),
    )
    .map((record) => Object.fromEntries(Object.entries(record).filter(([, v]) => v !== undefined)));

const yes = fc.constant(true);
const exclude = [7, oneOf('exclude_if', 'exclude_unless', 'excludeIf')];
const own = [2.5, oneOf('value', 'data')];
const needs = ['required', 'required', 'required_if', 'requiredIf'];
const scalar = { exclude, own, ownIsFirst: [6, yes], nullable: [3, yes] };

const number = (...presence) => ({
  ...scalar,
  presence: [3, oneOf(...needs, ...presence)],
  schema: [5, oneOf('double')],
  bound: [5, oneOf('min:2', 'max:30')],
  default: [4, oneOf(1, '5', 13, null)],
  pre: [4, oneOf('plus', 'triple')],
  filter: [5, oneOf('hundred')],
});
const text = {
  ...scalar,
  presence: [3, oneOf(...needs)],
  schema: [5, oneOf('shout')],
  bound: [5, oneOf('min:2', 'max:4')],
  default: [4, oneOf('d', 'ee', 'bad')],
  pre: [4, oneOf('prefix')],
  filter: [5, oneOf('suffix')],
};
const flag = { exclude, own, default: [4, oneOf(true, false)] };
const kind = { exclude: [12, oneOf('excludeIf')], default: [4, oneOf('x', 'y')] };
const object = {
  exclude,
  own,
  presence: [4, oneOf('required')],
  schema: [5, oneOf('stamp')],
  nested: [4, yes],
  filter: [5, oneOf('price')],
};
const list = {
  exclude,
  own,
  nullable: [4, yes],
  presence: [4, oneOf(...needs)],
  bound: [3, oneOf('min:1', 'min:2', 'max:2', 'size:2')],
};
const box = [6, oneOf('box')];
const membersOf = (parent, times) => ({
  [`${parent}.n`]: [times, number()],
  [`${parent}.s`]: [times, text],
  [`${parent}.k`]: [times * 2, kind],
  [`${parent}.on`]: [times * 3, flag],
});

/** How rare each field is, and what it may have. */
const FIELDS = {
  k: [5, kind],
  on: [4, flag],
  n: [
    1.7,
    {
      ...number('required_with:ids', 'required_without:ids', 'required_with:o', 'prohibited'),
      type: [8, oneOf('string')],
      cast: box,
    },
  ],
  s: [2.5, { ...text, cast: box }],
  o: [4, { ...object, nullable: [4, yes] }],
  ...membersOf('o', 4),
  ids: [4, { ...list, default: [6, oneOf(['4'])] }],
  'ids.*': [3, number()],
  rows: [
    2,
    {
      ...list,
      pre: [8, oneOf('reverse')],
      filter: [2, oneOf('sort', 'drop', 'prices', 'copy', 'rebuild')],
      cast: [10, oneOf('flip')],
    },
  ],
  'rows.*': [3, object],
  ...membersOf('rows.*', 2),
};

const TYPES = { n: 'integer', s: 'string', k: 'string', on: 'boolean', o: 'object' };
const typeOf = (path) =>
  ({ 'ids.*': 'integer', 'rows.*': 'object' })[path] ?? TYPES[path.split('.').at(-1)] ?? 'list';

export const parentOf = (path) => path.split('.').slice(0, -1).join('.');
export const join = (...keys) => keys.filter((key) => key !== '').join('.');

/** The field whose nested validator declares this one, or `''` for the route's own validator. */
export const homeOf = (fields, path) => (fields[parentOf(path)]?.nested ? parentOf(path) : '');

/** The `k` that a field's `exclude_if` and its kin read: that of its row or object, or the top one. */
export const kindPathOf = (path) =>
  path.startsWith('rows.') ? 'rows.*.k' : path.startsWith('o.') ? 'o.k' : 'k';

/** The fields that a field's conditions read. */
function pathsReadBy(fields, path) {
  return [fields[path].exclude, fields[path].presence].flatMap((rule = '') => {
    if (rule.endsWith('If')) return [join(homeOf(fields, path), 'on')];
    if (/_(if|unless)$/.test(rule)) return [kindPathOf(path)];
    return { ids: ['ids.*'], o: ['o.n'] }[rule.split(':')[1]] ?? [];
  });
}

/** `Validate.define` does not start if a default breaks a rule of its own field. */
const mayRefuseDefault = ({ bound = '', presence, type, default: value }) =>
  /min:2|size/.test(bound) ||
  presence === 'prohibited' ||
  (type === 'string' && typeof value === 'number') ||
  (value === null && presence !== undefined);

/** Adds the types and the fields that conditions read, and takes out what would be a mistake. */
export function completed({ fields: drawn, ...settings }) {
  const fields = structuredClone(drawn);
  for (const [path, field] of Object.entries(fields)) {
    if (!Object.keys(fields).some((other) => parentOf(other) === path)) delete field.nested;
    if (field.nested) delete field.schema;
    if (settings.isDefined && mayRefuseDefault(field)) delete field.default;
    if (path === 'n' && field.type === 'string') delete field.schema;
    if (field.default === null && !(field.nullable && settings.isDefined)) delete field.default;
  }
  for (const path of Object.keys(fields))
    for (const read of pathsReadBy(fields, path)) fields[read] ??= {};
  const ordered = Object.keys(FIELDS).filter((path) => fields[path]);
  if (isObject(settings.in)) {
    const named = Object.entries(settings.in).filter(([key]) => key === '*' || fields[key]);
    settings.in = Object.fromEntries(named);
  }
  return {
    ...settings,
    fields: Object.fromEntries(
      ordered.map((path) => [path, { type: typeOf(path), ...fields[path] }]),
    ),
  };
}

const SOURCES = [
  'body',
  'query',
  'path',
  'header',
  ['query', 'body'],
  ['body', 'query'],
  { n: 'path', s: 'header', '*': 'body' },
];

const fields = sparse(
  Object.fromEntries(
    Object.entries(FIELDS).map(([path, [times, parts]]) => [path, [times, sparse(parts)]]),
  ),
).filter((drawn) => Object.keys(drawn).length > 0);

export const validators = fc
  .tuple(
    oneOf('strict', 'strict', 'w7', 'laravel'),
    fields,
    sparse({
      in: [3, oneOf(...SOURCES)],
      scene: [4, oneOf('selector', 'method')],
      isDefined: [2, yes],
      hook: [4, yes],
      // The bits say which of the validator's functions give a promise.
      waits: [2, fc.integer({ min: 1, max: 255 })],
    }),
  )
  .map(([dialect, drawn, settings]) => completed({ dialect, fields: drawn, ...settings }));

/** The manual asks for a preprocessor that moves rows to come before the schemas of those rows. */
const movesResults = (stack) =>
  stack.some(
    ({ fields: later }, at) =>
      later.rows?.pre &&
      stack
        .slice(0, at)
        .some(({ fields }) =>
          Object.keys(fields).some((path) => path.startsWith('rows.') && fields[path].schema),
        ),
  );

/** A validator, or the one before it again, as when two scenes of one class guard a route. */
export const stacks = fc
  .array(fc.tuple(validators, fc.nat(9)), { minLength: 2, maxLength: 3 })
  .map((drawn) =>
    drawn.map(([validator, dice], at) => (dice === 9 && at > 0 ? drawn[at - 1][0] : validator)),
  )
  .filter((stack) => !movesResults(stack));

/** The sources of a top-level field, of which the last wins. */
export function sourcesOf(validator, key) {
  const { in: given = ['query', 'body', 'path'] } = validator;
  return [
    typeof given === 'string' || Array.isArray(given) ? given : (given[key] ?? given['*']),
  ].flat();
}

export const topKeysOf = ({ fields }) => [
  ...new Set(Object.keys(fields).map((path) => path.split('.')[0])),
];

export const rowKeysOf = ({ fields }) =>
  Object.keys(fields)
    .filter((path) => parentOf(path) === 'rows.*')
    .map((path) => path.split('.').at(-1));

/** The fields that are checked before a selector brings the rest. None of them has a condition. */
export function selectorKeysOf(validator) {
  const keys = validator.scene === 'selector' ? topKeysOf(validator) : [];
  const first = keys.filter((key) => {
    const { exclude, presence = 'required' } = validator.fields[key] ?? {};
    return ['k', 's'].includes(key) && !exclude && presence === 'required';
  });
  return first.length < keys.length ? first : [];
}
