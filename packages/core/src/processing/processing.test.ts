import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  ProcessorExecCond,
  ProcessorOptions,
  ProcessorParams,
  ProcessorValueType,
  ValidateCollection,
} from '../index.js';
import { labels, make } from '../kit.test-support.js';
import { CONVERTERS } from './converters.js';
import { functionNames } from './functions.js';

const { WHEN_EMPTY, WHEN_NOT_EMPTY, WHEN_EXIST, WHEN_NOT_EXIST } = ProcessorExecCond;
const { Value, Attribute, OriginalData, DataAttribute } = ProcessorParams;
const { MULTIPLE, VALUE_IS_ARRAY } = ProcessorOptions;

class Suffix {
  constructor(suffix = '!') {
    this.suffix = suffix;
  }
  handle(value) {
    return value + this.suffix;
  }
}

class Remove {
  constructor(flags) {
    flags.deleteField = true;
  }
  handle = () => 'unseen';
}

const methods = {
  nameProcessor: (value) => value ?? 'method',
  defaultNamed: (_, field) => `default ${field}`,
  filterTwice: (value) => value + value,
  plain: () => 'plain',
};

test.each([
  ['defaults', 1, undefined, 1],
  ['defaults', 1, [], 1],
  ['defaults', 1, 0, 0],
  ['defaults', ['x', 'y'], '', ['x', 'y']],
  ['defaults', { value: 1, any: true }, 5, 1],
  ['defaults', 'named', null, 'default a'],
  ['defaults', (_, field, data) => field + data.b, undefined, 'aB'],
  ['defaults', Suffix, '', '!'],
  ['defaults', Remove, '', undefined],
  ['defaults', [methods, 'plain'], undefined, 'plain'],
  ['filters', 'intval', '12abc', 12],
  ['filters', ['trim', 'twice'], ' a ', 'aa'],
  ['filters', 'intval', '9007199254740993', '9007199254740993'],
  ['filters', 'twice', undefined, undefined],
  ['filters', 'array_unique', [1, '1', 2], [1, 2]],
  ['filters', (_, flags) => Object.assign(flags, { deleteField: true }), 1, undefined],
  ['preprocessors', ['Default Name', WHEN_EMPTY], undefined, 'Default Name'],
  ['preprocessors', ['x', WHEN_NOT_EMPTY], null, null],
  ['preprocessors', ['x', WHEN_NOT_EXIST], null, null],
  ['preprocessors', ['x', WHEN_EXIST, WHEN_EMPTY], undefined, undefined],
  ['preprocessors', 'name', undefined, 'method'],
  ['preprocessors', 'trim', undefined, undefined],
  ['preprocessors', ['trim', ProcessorValueType.VALUE], 1, 'trim'],
  ['preprocessors', ['plain', ProcessorValueType.METHOD], 1, 'plain'],
  ['preprocessors', [1, 2, VALUE_IS_ARRAY, WHEN_EMPTY], undefined, [1, 2]],
  ['preprocessors', [MULTIPLE, [' d ', WHEN_EMPTY], ['trim', Value]], undefined, 'd'],
  [
    'postprocessors',
    [MULTIPLE, ['explode', ',', Value], ['array_map', 'intval', Value]],
    '1,2',
    [1, 2],
  ],
  [
    'postprocessors',
    [
      (data, field, flags) => data.b + field + flags.context,
      OriginalData,
      Attribute,
      DataAttribute,
    ],
    1,
    'BaC',
  ],
  ['postprocessors', [Suffix, '?'], 'a', 'a?'],
  ['postprocessors', new Suffix('.'), 'a', 'a.'],
  ['postprocessors', 'strip_tags', '<b>a</b> < b<i', 'a < b'],
])('%s: %o on %j', (kind, spec, a, expected) => {
  const validator = make({ ...methods, rules: { a: 'nullable' }, [kind]: { a: spec } });
  expect(validator.check(Object.freeze({ a, b: 'B' }), { context: 'C' }).a).toEqual(expected);
});

test('processors follow wildcards, copy object defaults, and change no input', () => {
  const validator = make({
    rules: { 'rows.*.n': 'integer', 'page.size': 'integer', tags: 'list' },
    defaults: { 'rows.*.n': 1, 'page.size': 9, tags: ['a'] },
  });
  const data = { rows: [{}, { n: 2 }] };
  validator.check(data).tags.push('b');
  expect(validator.check(data)).toEqual({
    rows: [{ n: 1 }, { n: 2 }],
    page: { size: 9 },
    tags: ['a'],
  });
  expect(data).toEqual({ rows: [{}, { n: 2 }] });
  expect(validator.check({ page: [] }).page).toEqual({ size: 9 });
  expect(labels(validator.safeCheck({ page: 5 }))).toEqual(['page:array']);
});

test("a scene has its own processors, cancels the class's, and runs none for other fields", () => {
  const validator = make({
    rules: { a: '', b: '', c: '' },
    defaults: { a: 'class', b: 'class', c: 'class' },
    filters: { a: 'strtoupper' },
    sceneOwn: (scene) =>
      scene.only(['a', 'b']).default('a', 'scene', true).default('b', null).filter('a', null),
    sceneLong: (scene) =>
      scene
        .only(['a'])
        .preprocessor('a', ' x ')
        .postprocessor('a', 'trim', Value)
        .postprocessor('a', Suffix),
  });
  expect(validator.scene('own').check({ a: 1 })).toEqual({ a: 'scene' });
  expect(validator.scene('long').check({})).toEqual({ a: 'X!' });
});

describe('casts', () => {
  enum Kind {
    Book = 1,
  }
  class Id {
    constructor(id) {
      this.id = id;
    }
  }
  class Castable {
    static castsAttributes = (field, value, all) => `${field}${value}${all.b}`;
  }
  const cast = (spec, a, rule = 'nullable') =>
    make({ rules: { a: rule, b: '' }, casts: { a: spec } }).safeCheck({ a, b: 'B' });

  // biome-ignore format: a table
  test.each([
    ['int', '30', 30], ['integer', '-3.0e1', -30], ['int', null, null], ['int', '', null], ['float', '19.99', 19.99],
    ['decimal:4', '0.12345', 0.1235], ['decimal:2', 1.005, 1.01], ['decimal:0', '-0.5', -1], ['decimal:2', '0.001', 0],
    ['string', 12345, '12345'], ['bool', 'false', true], ['bool', '0', false], ['boolean', 'OFF', false], ['boolean', 'yes', true],
    ['bigint', '9007199254740993', 9007199254740993n], ['date', '2024-01-15', new Date('2024-01-15T00:00Z')],
    ['array', '{"a":1}', { a: 1 }], ['object', '{"a":1}', { a: 1 }], ['json', { a: '墨' }, '{"a":"墨"}'],
    [['array', 'json_unicode'], '[{"a":"墨"}]', '[{"a":"\\u58a8"}]'], ['collection', '{"a":1}', new ValidateCollection({ a: 1 })],
    [Kind, 'Book', 1], [Kind, '1', 1], [Id, 5, new Id(5)], [Castable, 5, 'a5B'], [Number, '5', 5],
  ])('%o of %j', (spec, a, expected) => {
    expect(cast(spec, a).data.a).toStrictEqual(expected);
  });

  // biome-ignore format: a table
  test.each([
    ['int', 'abc'], ['int', '9007199254740993'], ['int', 2 ** 53], ['int', '1.5'], ['int', [1]], ['float', '1e999'], ['float', '1e-999'],
    ['float', '9007199254740993'], ['bigint', '1e999'], ['boolean', 'maybe'], ['date', '2025-04-31'], ['array', '{bad'],
    ['array', '5'], ['object', '[]'], ['string', { a: 1 }], [Kind, 'constructor'], [[Kind, Id], 2],
  ])('%o refuses %j', (spec, a) => {
    expect(labels(cast(spec, a))).toEqual(['a:cast']);
  });

  test("a date is read in its field's format", () => {
    expect(cast('date', '03/02/2024', 'date_format:d/m/Y').data.a).toEqual(
      new Date('2024-02-03T00:00Z'),
    );
  });

  test('JSON text is held to the limits', () => {
    expect(labels(cast('array', '['.repeat(9999) + ']'.repeat(9999)))).toEqual([':limit']);
  });

  test('wildcards, overlapping paths and autoCast', () => {
    const rules = {
      'u.*.id': 'integer',
      'u.0.id': 'min:1',
      on: 'boolean',
      n: 'numeric',
      zip: 'integer',
      meta: 'array',
    };
    const validator = make({ rules, autoCast: true, casts: { zip: 'string', 'meta.n': 'int' } });
    expect(
      validator.check({
        u: [{ id: '1' }, { id: '2' }],
        on: '0',
        n: '1.5',
        zip: 5,
        meta: { n: '3' },
      }),
    ).toEqual({
      u: [{ id: 1 }, { id: 2 }],
      on: false,
      n: 1.5,
      zip: '5',
      meta: { n: 3 },
    });
  });
});

test('no named function or cast throws on any JSON value', () => {
  const args = {
    explode: [',', Value],
    implode: [',', Value],
    array_map: ['trim', Value],
    str_replace: ['a', 'b', Value],
  };
  const validators = [
    ...functionNames.map((name) =>
      make({ rules: { a: 'nullable' }, preprocessors: { a: [name, ...(args[name] ?? [])] } }),
    ),
    ...Object.keys(CONVERTERS).map((name) =>
      make({ rules: { a: 'nullable' }, casts: { a: name === 'decimal' ? 'decimal:2' : name } }),
    ),
  ];
  const value = fc.oneof(
    fc.jsonValue(),
    fc.double().map(String),
    fc.constantFrom([{ toString: 1 }], '1e99999999999', '1e-99999999999'),
  );
  fc.assert(
    fc.property(value, (a) => {
      for (const validator of validators)
        expect(['a:cast', undefined]).toContain(labels(validator.safeCheck({ a }))[0]);
    }),
  );
});

test('a collection reads and writes by path, and keeps its methods', () => {
  const data = JSON.parse('{"a":{"b":null},"get":1,"__proto__":2}');
  const collection = new ValidateCollection(data)
    .set('a.c', 2)
    .whenNotHas('x', (self) => self.set('x', 3))
    .whenHas('y', (self) => self.set('x', 4));
  expect([
    collection.has('a.b'),
    collection.get('get'),
    collection.get('z', 9),
    collection.x,
    collection.a.c,
  ]).toEqual([true, 1, 9, 3, 2]);
  expect(data.a).toEqual({ b: null });
});
