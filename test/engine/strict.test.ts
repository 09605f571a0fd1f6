import { configure, Validate } from '@scenegate/core';
import { describe, expect, test } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import {
  expectOutcomes,
  fails,
  inBothModes,
  SAME,
  testOutcomes,
} from '../../packages/core/src/outcomes.test-support.js';
import { expectAnswers, refused } from '../support/answers.js';
import { frameworks, serve } from '../support/frameworks.js';

const ABSENT = Symbol('absent');
const BLANKS = ['', ' ', '\t\n', '\u00a0', '\u3000\u2003'];
const each = (values, expected) => values.map((value) => [value, expected]);
const no = (rule) => fails(`a:${rule}`);

/** The rules of the field `a`, then pairs of a value and what comes of it. Text is sent by form too. */
// biome-ignore format: a table
const FIELDS = [
  [
    'integer',
    [5, 5],
    ['5', 5],
    ['-5', -5],
    ['0', 0],
    ['9007199254740991', 2 ** 53 - 1],
    ...each([' 5', '5 ', '5\n', '1.5', 1.5, '0x10', true, [], '9007199254740993', 2 ** 53], no('integer')),
  ],
  [
    'numeric',
    [1.5, 1.5],
    ['1.50', 1.5],
    ['0.1', 0.1],
    ['1e3', 1000],
    ['-.5', -0.5],
    ['1e-999', 0],
    ['0.12345678901234567890123', 0.12345678901234568],
    ...each([' 1.5', '1.5 ', '1e999', '9007199254740993', 'NaN', false], no('numeric')),
  ],
  ['boolean', ...each([true, 1, '1'], true), ...each([false, 0, '0'], false), ...each([' 1', 2, 'maybe'], no('boolean'))],
  ['regex:/^\\d+$/', ['12', '12'], [12, no('regex')]],
  ['not_regex:/x/', ['12', '12'], [12, no('not_regex')]],
  ['digits:2', ['01', '01'], [12, no('digits')]],
  ['in:1,2', ['1', '1'], ...each([1, true], no('in'))],
  ['alpha_num', [12, no('alpha_num')]],
  ['starts_with:1', [12, no('starts_with')]],
  ['json', ['12', '12'], [12, no('json')]],
  ['integer|digits:2', [12, 12], ['12', 12], [123, no('digits')]],
  ['integer|in:1,2', [1, 1], ['2', 2], ['3', no('in')]],
  ['integer|not_in:0', ...each([0, '0', '-0', '+0'], no('not_in'))],
  ['numeric|regex:/^1/', [12, 12], [21, no('regex')]],
  ['boolean|in:1', [true, true], ['1', true], ['0', no('in')]],
  ['max:3', [3, 3], [10, no('max')], ['100', '100'], ['1000', no('max')]],
  ['integer|between:10,20', ['15', 15], ['5', no('between')]],
  ['gt:3', [4, 4], [3, no('gt')]],
  ['string|gt:3', ['0000', '0000'], ['99', no('gt')], ['abcd', 'abcd']],
  ['string|lte:2', ['99', '99'], ['001', no('lte')]],
  ['string|size:2', ['😀é', '😀é'], ['2', no('size')]],
  ['array', [[], []], [{}, {}]],
  ['list', [[], []], [{}, no('list')]],
  ['object', [{}, {}], [{ k: [1] }, { k: [1] }], ...each([[], [1], 'x', 1, null], no('object'))],
  ['required|array', ...each([[], {}], no('required'))],
  ['filled|list', [[], no('filled')]],
  ['string', [null, no('string')], ...BLANKS.map((blank) => [blank, blank])],
  ['nullable|integer', [null, null], ...each(BLANKS, null)],
  ['nullable|string|min:9', ...each(BLANKS, null)],
  ['required|string', ...each([...BLANKS, null], no('required'))],
  ['required|nullable|string', ...each(BLANKS, no('required'))],
  ['string|min:9', ...each(BLANKS, no('min'))],
  ['string|email', ...each(BLANKS, no('email'))],
  ['string|max:1', ['  ', no('max')]],
  ...['integer', 'email', 'boolean', 'date', 'in:a', 'object'].map((rule) => [rule, ...each(BLANKS, ABSENT)]),
  [
    'date',
    ...['2024-02-29', '2024-02-29T10:30', '2024-02-29T10:30:00Z', '2024-02-29T10:30:00.123+05:30'].map((day) => [day, day]),
    ...each(
      [
        '2023-02-29',
        '02/03/2024',
        '1 March 2024',
        'tomorrow',
        '2024-02',
        '2024-2-9',
        '2024-02-29T25:00',
        ' 2024-02-29',
        20240229,
      ],
      no('date'),
    ),
  ],
  ['date|date_format:d/m/Y', ['03/04/2024', '03/04/2024']],
  ['date_format:d/m/Y|after:2024-03-20', ['03/04/2024', '03/04/2024'], ['2024-04-03', no('date_format')]],
  ['alpha', ['Žofie', 'Žofie'], ['李白', '李白'], ['a1', no('alpha')]],
  ['alpha_num', ['é٣', 'é٣']],
  ['alpha_dash', ['é-_', 'é-_'], ['é ', no('alpha_dash')]],
  ['alpha:ascii', ['é', no('alpha')]],
];

/** A definition, then cases of JSON, the same as a form if one can say it, and the outcome or the fields that fail. */
// biome-ignore format: a table
const SHAPES = [
  [{ rules: { a: 'integer' }, casts: { a: 'string' } }, [{ a: '9007199254740993' }, 'a=9007199254740993', SAME]],
  [
    { rules: { a: 'numeric' }, casts: { a: 'string' } },
    [{ a: '0.12345678901234567890123' }, 'a=0.12345678901234567890123', SAME],
  ],
  [
    { rules: { a: 'string', b: 'string|gt:a' } },
    [{ a: '99', b: '000' }, 'a=99&b=000', SAME],
    [{ a: '000', b: '99' }, 'a=000&b=99', refused('b')],
  ],
  [{ rules: { a: 'integer', b: 'integer|gt:a' } }, [{ a: 9, b: 10 }, 'a=9&b=10', SAME]],
  [
    { rules: { a: 'required', b: 'integer|gt:a' } },
    [{ a: 'x', b: 2 }, 'a=x&b=2', refused('b')],
    [{ a: '1', b: 2 }, 'a=1&b=2', SAME],
  ],
  [
    { rules: { 'a.*': 'string' } },
    [{ a: ['x'] }, 'a=x', SAME],
    [{ a: { k: 'x' } }, 'a[k]=x', refused('a')],
    [{ a: [] }, undefined, SAME],
    [{ a: 'x' }, undefined, refused('a')],
    [{ a: null }, undefined, refused('a')],
  ],
  [{ rules: { a: 'array', 'a.*': 'string' } }, [{ a: { k: 'x' } }, 'a[k]=x', refused('a')]],
  [
    { rules: { a: 'object', 'a.*': 'integer' } },
    [{ a: { k: 1 } }, 'a[k]=1', SAME],
    [{ a: { 4711: 1 } }, 'a[4711]=1', SAME],
    [{ a: [1] }, undefined, refused('a')],
  ],
  [
    { rules: { 'a.b': 'integer' } },
    [{ a: { b: 1 } }, 'a[b]=1', SAME],
    [{ a: [1] }, 'a[]=1', refused('a')],
    [{ a: [] }, undefined, refused('a')],
    [{ a: {} }, undefined, SAME],
  ],
  [{ rules: { 'a.length': 'integer' } }, [{ a: ['x'] }, 'a[]=x', refused('a')]],
  [
    { rules: { a: 'nullable|object', 'a.b': 'required' } },
    [{}, '', SAME],
    [{ a: null }, 'a=', SAME],
    [{ a: { c: 1 } }, 'a[c]=1', refused('a.b')],
  ],
  [{ rules: { a: 'object', 'a.b.c': 'required', 'a.n': 'integer' }, defaults: { 'a.n': 1 } }, [{}, '', SAME]],
  [{ rules: { 'a.b': 'required' } }, [{}, '', refused('a.b')]],
  [{ rules: { a: 'max:3', b: 'sometimes' } }, [{ a: null }, undefined, refused('a')], [{ b: null }, undefined, refused('b')]],
  [
    { rules: { 'a.*': 'integer' } },
    [{ a: [1, null] }, undefined, refused('a.1')],
    [{ a: [1, '', 2] }, 'a=1&a=&a=2', { a: [1, 2] }],
  ],
  [{ rules: { a: 'integer', b: 'required_with:a', c: 'required_without:a' } }, [{ a: '\u3000' }, 'a=\u3000', refused('c')]],
  [{ rules: { a: 'present|integer' } }, [{ a: 1 }, 'a=1', SAME], [{ a: '' }, 'a=', refused('a')]],
  [{ rules: { a: 'integer' }, defaults: { a: 1 } }, [{ a: '\u3000' }, 'a=\u3000', { a: 1 }]],
  [
    { rules: { a: 'string', b: 'required', 'c.*': 'max:9' } },
    [{ a: 'x\0', b: '\0x', c: ['\0x'] }, 'a=x%00&b=%00x&c=%00x', refused('a', 'b', 'c.0')],
    [{ a: '\0', b: 'x' }, 'a=%00&b=x', refused('a')],
    [{ a: 'x\ud83d', b: '\ude00x' }, undefined, refused('a', 'b')],
    [{ a: '😀', b: '😀' }, 'a=😀&b=😀', SAME],
  ],
  [{ rules: { a: 'nullable|string' } }, [{ a: '\0' }, 'a=%00', refused('a')]],
  [
    { rules: { 'r.*': 'exclude_if:r.*.k,no', 'r.*.k': 'string' } },
    [{ r: [{ k: 'a' }, { k: 'no' }, { k: 'b' }] }, 'r[0][k]=a&r[1][k]=no&r[2][k]=b', { r: [{ k: 'a' }, { k: 'b' }] }],
  ],
  [
    { rules: { a: 'required|object', 'a.b': 'string', 'a.c': 'string' }, scenes: { s: ['a.b'] } },
    [{}, '', refused('a')],
    [{ a: { b: 'x', c: 'y' } }, 'a[b]=x&a[c]=y', { a: { b: 'x' } }],
  ],
  [
    { rules: { r: 'list|max:1', 'r.*.n': 'integer' }, scenes: { s: ['r.*.n'] } },
    [{ r: [{ n: 1 }, { n: 2 }] }, 'r[0][n]=1&r[1][n]=2', refused('r')],
  ],
];

const defined = (definition) => {
  const validator = new (Validate.define(definition))();
  return definition.scenes?.s ? validator.scene('s') : validator;
};
const holding = (a) => (a === ABSENT ? {} : { a });

inBothModes(() => {
  for (const [a, ...pairs] of FIELDS) {
    const cases = pairs.map(([value, result]) => [
      { a: value },
      result?.errors ? result : holding(result),
    ]);
    test(a, () => {
      expectOutcomes(defined({ rules: { a } }), ...cases);
      expectOutcomes(make({ rules: { a }, dialect: 'strict' }), ...cases);
    });
  }

  describe.each(['Express 5, qs, multer in memory', 'Koa 3, @koa/bodyparser, @koa/multer'])(
    'on %s',
    (name) => {
      const route = (definition) =>
        serve(frameworks[name], frameworks[name].validate(defined(definition)));

      test('each field, by JSON and by form', async () => {
        const sent = FIELDS.flatMap(([rule, ...pairs]) =>
          pairs.map(([value, result]) => ({ rule, value, result })),
        );
        for (const kind of ['json', 'form']) {
          for (const isBad of [false, true]) {
            const fields = sent
              .filter(
                ({ value, result }) =>
                  Boolean(result?.errors) === isBad &&
                  (kind === 'json' || typeof value === 'string'),
              )
              .map((field, index) => [`f${index}`, field]);
            const column = (key) =>
              Object.fromEntries(
                fields
                  .map(([name, field]) => [name, field[key]])
                  .filter(([, value]) => value !== ABSENT),
              );
            configure({ limits: { maxErrors: 1000 } });
            const answer = isBad ? refused(...fields.map(([name]) => name)) : column('result');
            await expectAnswers(await route({ rules: column('rule') }), [
              '/',
              { [kind]: column('value') },
              answer,
            ]);
          }
        }
      });

      for (const [definition, ...cases] of SHAPES) {
        test(JSON.stringify(definition), async () => {
          const requests = cases.flatMap(([json, form, result]) =>
            [{ json }, ...(form === undefined ? [] : [{ form }])].map((request) => [
              '/',
              request,
              result === SAME ? json : result,
            ]),
          );
          await expectAnswers(await route(definition), ...requests);
        });
      }
    },
  );

  // biome-ignore format: a table
  testOutcomes([
    [
      'a default makes no object of an empty list',
      () => defined({ rules: { 'a.n': 'integer' }, defaults: { 'a.n': 1 } }),
      [{ a: [] }, no('array')],
    ],
    [
      'blank items are absent for the rules of their list',
      () => defined({ rules: { a: 'required|list|min:2', 'a.*': 'integer' } }),
      [{ a: ['', ''] }, no('required')],
      [{ a: [1, ''] }, no('min')],
      [{ a: [1, '', 2] }, { a: [1, 2] }],
    ],
    [
      'blank members are absent for the rules of their object',
      () => defined({ rules: { a: 'required_array_keys:b', 'a.b': 'integer' } }),
      [{ a: { b: '' } }, no('required_array_keys')],
    ],
    [
      'other rules see a number as it comes out',
      () =>
        defined({ rules: { a: 'numeric', b: 'required_if:a,1', c: 'integer|different:a', 'd.*': 'numeric|distinct:strict' } }),
      [{ a: '1.0', c: 1, d: ['1e0', 1] }, fails('b:required_if', 'c:different', 'd.0:distinct', 'd.1:distinct')],
    ],
    [
      'text is clean deep in a value too',
      () => defined({ rules: { a: 'array' } }),
      [{ a: [['\0']] }, no('characters')],
      [{ a: { '\0': 1 } }, no('characters')],
    ],
  ]);

  test('a bigint cast takes what a number cannot hold', () => {
    const validator = defined({ rules: { a: 'integer' }, casts: { a: 'bigint' } });
    expectOutcomes(
      validator,
      [{ a: '9007199254740993' }, { a: 9007199254740993n }],
      [{ a: ' 1' }, no('integer')],
      [{ a: 2 ** 53 }, no('integer')],
    );
  });

  test('define is strict whatever is configured, unless it names a dialect', () => {
    configure({ dialect: 'laravel' });
    expectOutcomes(defined({ rules: { a: 'integer' } }), [{ a: '1' }, { a: 1 }]);
    expectOutcomes(
      defined({ rules: { a: 'integer' }, dialect: 'w7' }),
      [{ a: '1' }, SAME],
      [{ a: '' }, no('filled')],
    );
  });

  test.each(['w7', 'laravel', 'strict'])('object takes plain objects alone, in %s', (dialect) => {
    const validator = make({ rules: { a: 'object' }, dialect });
    expectOutcomes(
      validator,
      [{ a: { 0: 1 } }, SAME],
      ...[[1], 'x', 1, new Date(0), new Map([[1, 1]])].map((a) => [{ a }, no('object')]),
    );
    expect(validator.check({ a: Object.assign(Object.create(null), { k: 1 }) })).toEqual({
      a: { k: 1 },
    });
  });

  test("a user's global rule named object wins", () => {
    configure({ rules: { object: (_, value) => value === 'mine' || Array.isArray(value) } });
    for (const dialect of ['w7', 'strict']) {
      expectOutcomes(
        make({ rules: { a: 'object' }, dialect }),
        [{ a: 'mine' }, SAME],
        [{ a: { k: 1 } }, no('object')],
      );
      expectOutcomes(make({ rules: { a: 'object', 'a.*': 'integer' }, dialect }), [
        { a: [1] },
        SAME,
      ]);
      expectOutcomes(
        make({ rules: { a: Validate.make({ k: 'integer' }) }, dialect }),
        [{ a: { k: 1 } }, SAME],
        [{ a: 'mine' }, no('object')],
      );
    }
  });
});
