// One random description gives a Zod schema, and the definition that the manual's table gives for it.
import { configure, Rule, Validate } from '@scenegate/core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { z } from 'zod';

const { RUNS = 300, SEED = 20261221 } = process.env;
const Api = Validate.define({ empty: 'keep' });

afterEach(() => configure({ codegen: undefined }));

/** Each scalar as Zod's schema, our rules, and values that it takes. The first of those is its default. */
const SCALARS = {
  string: [() => z.string(), 'string', ['a', '', ' ', '1']],
  sized: [() => z.string().min(1).max(2), 'string|between:1,2', ['a', ' ', 'ab']],
  email: [() => z.email(), 'email', ['a@b.org']],
  uuid: [() => z.uuid(), 'uuid', ['3fa85f64-5717-4562-b3fc-2c963f66afa6']],
  number: [() => z.number(), 'numeric:strict', [1, 0, 1.5]],
  int: [() => z.int().min(0), 'integer:strict|min:0', [1, 0, 7]],
  boolean: [() => z.boolean(), 'boolean:strict', [true, false]],
  enum: [() => z.enum(['a', '1']), 'in:a,1', ['a', '1']],
};
const STRANGERS = [
  null,
  '',
  ' ',
  'abc',
  '1',
  'true',
  0,
  1,
  -1,
  1.5,
  true,
  [],
  [1],
  [''],
  {},
  { a: 1 },
];

const { object: description } = fc.letrec((tie) => {
  const shape = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'shape' },
    { arbitrary: fc.record({ is: fc.constantFrom(...Object.keys(SCALARS)) }), weight: 3 },
    tie('object'),
    fc.record({ is: fc.constantFrom('list', 'record'), item: tie('item') }),
    fc.record({
      is: fc.constant('union'),
      options: fc.array(tie('shape'), { minLength: 2, maxLength: 3 }),
    }),
  );
  const item = {
    shape: tie('shape'),
    nullable: fc.boolean(),
    refined: fc.constantFrom(false, false, true),
  };
  const field = fc.record({
    ...item,
    presence: fc.constantFrom('required', 'optional', 'default'),
  });
  return {
    shape,
    item: fc.record(item),
    object: fc.record({
      is: fc.constant('object'),
      fields: fc.dictionary(fc.constantFrom('a', 'b', 'c'), field, {
        minKeys: 1,
        noNullPrototype: true,
      }),
      unknownKeys: fc.constantFrom('strip', 'strip', 'reject', 'keep'),
    }),
  };
});

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** Zod does not check a default, and we do, so only a value that passes is one. */
function defaultOf({ shape, presence }) {
  if (presence !== 'default') return undefined;
  return SCALARS[shape.is]?.[2][0] ?? { list: [], record: {} }[shape.is];
}

function zodShape(shape) {
  if (shape.is === 'list') return z.array(zodField(shape.item));
  if (shape.is === 'record') return z.record(z.string(), zodField(shape.item));
  if (shape.is === 'union') return z.union(shape.options.map(zodShape));
  if (shape.is !== 'object') return SCALARS[shape.is][0]();
  const create = { strip: z.object, reject: z.strictObject, keep: z.looseObject }[
    shape.unknownKeys
  ];
  return create(mapValues(shape.fields, zodField));
}

const refines = ({ shape, refined }) => refined && (shape.is in SCALARS || shape.is === 'list');
const passes = (value) => (Array.isArray(value) ? value.length !== 1 : Boolean(value));

function zodField(field) {
  let schema = refines(field) ? zodShape(field.shape).refine(passes) : zodShape(field.shape);
  if (field.nullable) schema = schema.nullable();
  if (defaultOf(field) !== undefined) return schema.default(defaultOf(field));
  return field.presence === 'required' || !field.presence ? schema : schema.optional();
}

/** The rules of a shape at a path; those of its items go into `parts`. */
function rulesOf(shape, path, parts) {
  if (shape.is === 'object') return [definitionOf(shape)];
  if (shape.is === 'union') return [Rule.anyOf(shape.options.map(alternativeOf))];
  if (shape.is in SCALARS) return SCALARS[shape.is][1].split('|');
  addField(shape.item, `${path}.*`, parts);
  return [shape.is === 'list' ? 'list' : 'object'];
}

/** An alternative has no path, so a list's items get their rules from a validator of `*`. */
function alternativeOf(shape) {
  if (shape.is !== 'list') return rulesOf(shape);
  const parts = { rules: {}, defaults: {}, refine: {} };
  addField(shape.item, '*', parts);
  return [Api.define(parts)];
}

function addField(field, path, parts) {
  const presence = field.presence === 'required' ? ['present'] : [];
  parts.rules[path] = [
    ...presence,
    ...(field.nullable ? ['nullable'] : []),
    ...rulesOf(field.shape, path, parts),
  ];
  if (defaultOf(field) !== undefined) parts.defaults[path] = defaultOf(field);
  if (refines(field)) parts.refine[path] = (value) => passes(value);
}

function definitionOf({ fields, unknownKeys }) {
  const parts = { rules: {}, defaults: {}, refine: {}, unknownKeys };
  for (const [key, field] of Object.entries(fields)) addField(field, key, parts);
  return Api.define(parts);
}

/** The manual says that a record with rules for its values cannot be an alternative. */
const hasRecordOption = (shape) =>
  shape.options?.some((option) => option.is === 'record' || hasRecordOption(option)) ||
  [shape.item, ...Object.values(shape.fields ?? {})].some(
    (one) => one && hasRecordOption(one.shape),
  );

function sample(shape, next) {
  if (next(12) === 0) return structuredClone(STRANGERS[next(STRANGERS.length)]);
  if (shape.is in SCALARS) return SCALARS[shape.is][2][next(SCALARS[shape.is][2].length)];
  if (shape.is === 'union') return sample(shape.options[next(shape.options.length)], next);
  const member = (field) => (field.nullable && next(5) === 0 ? null : sample(field.shape, next));
  if (shape.is === 'object') {
    const sent = Object.entries(shape.fields).filter(() => next(5) > 0);
    return { ...mapValues(Object.fromEntries(sent), member), ...(next(4) === 0 && { x: '' }) };
  }
  const items = Array.from({ length: next(3) }, () => member(shape.item));
  return shape.is === 'list' ? items : { ...items };
}

test('a definition and the Zod schema that it was ported from agree on JSON', {
  timeout: 600_000,
}, () => {
  const verdicts = { true: 0, false: 0 };
  const property = fc.property(
    description.filter((shape) => !hasRecordOption(shape)),
    fc.infiniteStream(fc.nat()),
    fc.boolean(),
    (shape, numbers, codegen) => {
      configure({ codegen });
      const [schema, validator] = [zodShape(shape), new (definitionOf(shape))()];
      for (let count = 0; count < 12; count++) {
        const input = sample(shape, (bound) => numbers.next().value % bound);
        const [theirs, ours] = [schema.safeParse(input), validator.safeCheck(input)];
        expect([ours.success, ours.data], JSON.stringify(input)).toEqual([
          theirs.success,
          theirs.data,
        ]);
        verdicts[ours.success]++;
      }
    },
  );
  fc.assert(property, { seed: Number(SEED), numRuns: Number(RUNS) });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(RUNS * 2);
});
