import { ProcessorOptions, ProcessorParams, Rule, Validate } from '@scenegate/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { make } from '../../packages/core/src/kit.test-support.js';
import { inBothModes } from '../../packages/core/src/outcomes.test-support.js';
import { expectAnswers, refused } from '../support/answers.js';
import { APPS } from '../support/controller-apps.js';
import { client, frameworks, listen, serve } from '../support/frameworks.js';

function decorateSave(prototype, decorators) {
  const descriptor = decorators.reduce(
    (last, decorate) => decorate(prototype, 'save', last) ?? last,
    Object.getOwnPropertyDescriptor(prototype, 'save'),
  );
  Object.defineProperty(prototype, 'save', descriptor);
}

const FRAMEWORKS = ['Express 5, qs, multer in memory', 'Koa 3, @koa/bodyparser, @koa/multer'];
const explode = ['explode', ',', ProcessorParams.Value];
const strict = (rules, more) => ({ dialect: 'strict', rules, ...more });
const QUANTITIES = {
  'r.*': 'exclude_if:r.*.del,1',
  'r.*.del': 'boolean',
  'r.*.qty': 'required|integer|min:1',
};
const SKUS = { 'r.*': 'exclude_if:r.*.sku,old', 'r.*.sku': 'required|string' };
const [A, B] = [
  { sku: 'a', qty: 50 },
  { sku: 'b', qty: 1 },
];
const sortedWithoutOld = (rows) =>
  rows.filter(({ sku }) => sku !== 'old').sort((a, b) => a.sku.localeCompare(b.sku));
const shouting = (rows) =>
  sortedWithoutOld(rows.map((row) => ({ ...row, sku: row.sku.toUpperCase() })));
const DOUBLED = z.number().transform((n) => n * 2);
const ANY_ROLE = [{ rules: { role: 'string' } }];
const BODY_ROLE = [{ rules: { role: 'in:user' } }, { in: 'body' }];
const askForVat = (scene) => scene.sometimes('vat', 'required', ({ kind }) => kind === 'company');
const PAYMENT = Validate.union('m', {
  c: Validate.define({ rules: { save: 'boolean' } }),
  d: Validate.define({ rules: { save: 'string' } }),
});

/** Each row is a title, the route's validators as `[definition, options]`, and its cases. */
// biome-ignore format: a table
const ROUTES = [
  [
    'a checkbox under a wildcard sets off a condition',
    [[{ rules: { 'o.*': 'boolean', to: 'required_if:o.gift,on' } }]],
    ['/1', { form: 'o[gift]=on' }, refused('to')],
    ['/1?o[gift]=on', {}, refused('to')],
    ['/1', { form: 'o[gift]=off' }, { o: { gift: false } }],
  ],
  [
    'a scene method sees a field that it appends as the handler will',
    [
      [
        {
          rules: { vat: 'string' },
          sceneS(scene) {
            scene.append('type', 'string');
            if (scene.getData('type') === 'company') scene.append('vat', 'required');
          },
        },
      ],
    ],
    ['/1?type[]=company', {}, refused('vat')],
    ['/1', { form: 'type[]=company' }, refused('vat')],
    ['/1?type[]=person', {}, { type: 'person' }],
  ],
  [
    'a condition sees a checkbox as the handler will',
    [
      [
        {
          rules: { gift: 'boolean', to: 'string' },
          sceneS: (scene) => scene.sometimes('to', 'required', (data) => data.gift === true),
        },
      ],
    ],
    ['/1?gift=on', {}, refused('to')],
    ['/1?gift[]=TRUE', {}, refused('to')],
    ['/1?gift=off', {}, { gift: false }],
  ],
  [
    'text is made a list only if it still is text after the preprocessors',
    [[{ rules: { 'ids.*': 'integer' }, preprocessors: { ids: explode } }]],
    ['/1?ids=1,2,3', {}, { ids: ['1', '2', '3'] }],
    ['/1', { form: 'ids=1,x' }, refused('ids.1')],
    ['/1?ids=1&ids=2', {}, { ids: ['1', '2'] }],
  ],
  [
    'text that a preprocessor leaves as text is made a list',
    [[{ rules: { 'ids.*': 'integer' }, preprocessors: { ids: 'trim' } }]],
    ['/1?ids=+1', {}, { ids: ['1'] }],
  ],
  [
    'one field from two sources',
    [
      [{ rules: { id: 'in:7' } }, { in: 'path' }],
      [{ rules: { id: 'integer' } }, { in: 'body' }],
    ],
    ['/7', { json: { id: 8 } }, refused('id')],
    ['/7', { form: 'id=8' }, refused('id')],
    ['/7', { form: 'id=7' }, { id: '7' }],
    ['/7', { json: {} }, { id: '7' }],
  ],
  [
    'one field from two sources, the looser first',
    [
      [{ rules: { id: 'integer' } }, { in: 'body' }],
      [{ rules: { id: 'in:7' } }, { in: 'path' }],
    ],
    ['/7', { json: { id: 8 } }, refused('id')],
    ['/8', { json: { id: 7 } }, refused('id')],
  ],
  [
    'one object from two sources',
    [
      [{ rules: { 'u.role': 'in:user' } }, { in: 'query' }],
      [{ rules: { u: 'array' } }, { in: 'body' }],
    ],
    ['/1?u[role]=user', { json: { u: { role: 'admin' } } }, refused('u')],
  ],
  [
    "a later validator starts from the earlier's value",
    [[{ rules: { name: 'alpha' }, preprocessors: { name: 'strip_tags' } }], [{ rules: { name: 'max:3' } }]],
    ['/1', { json: { name: '<b>a' } }, { name: 'a' }],
    ['/1?name=<b>abcd', {}, refused('name')],
  ],
  [
    "a later validator sees the earlier's default",
    [[{ rules: { n: 'integer' }, defaults: { n: 5 } }], [{ rules: { n: 'required|integer|max:5' } }]],
    ['/1', { json: {} }, { n: 5 }],
    ['/1', { json: { n: 6 } }, refused('n')],
  ],
  [
    "a later preprocessor's value meets the earlier rules",
    [[{ rules: { name: 'string|min:3' } }], [{ rules: { name: 'string' }, preprocessors: { name: 'trim' } }]],
    ['/1', { json: { name: ' a ' } }, refused('name')],
    ['/1', { json: { name: ' abc ' } }, { name: 'abc' }],
  ],
  [
    'a later default meets the earlier rules',
    [[{ rules: { n: 'integer|max:5' } }], [{ rules: { n: 'integer' }, defaults: { n: 9 } }]],
    ['/1', { json: {} }, refused('n')],
  ],
  [
    'the members of one object are merged',
    [[{ rules: { 'u.a': 'integer' } }], [{ rules: { 'u.b': 'integer' } }]],
    ['/1', { json: { u: { a: 1, b: 2, c: 3 } } }, { u: { a: 1, b: 2 } }],
  ],
  [
    'the columns of rows are merged',
    [[{ rules: { 'r.*.a': 'integer' } }], [{ rules: { 'r.*.b': 'integer' } }]],
    ['/1', { json: { r: [{ a: 1, b: 2, c: 3 }] } }, { r: [{ a: 1, b: 2 }] }],
  ],
  ...[[QUANTITIES, SKUS], [SKUS, QUANTITIES]].map((pair, order) => [
    `a row that either excludes is dropped, in order ${order}`,
    pair.map((rules) => [strict(rules)]),
    ['/1', { json: { r: [{ del: 1, sku: 'A' }, { sku: 'B', qty: 2 }] } }, { r: [{ sku: 'B', qty: 2 }] }],
    ['/1', { json: { r: [{ del: 1, sku: 'A' }, { sku: 'old', qty: 2 }] } }, { r: [] }],
    ['/1', { json: { r: [{ sku: 'old', qty: 1 }, { sku: 'B', qty: 2 }, { del: 1, sku: 'C' }] } }, { r: [{ sku: 'B', qty: 2 }] }],
  ]),
  ...[[ANY_ROLE, BODY_ROLE], [BODY_ROLE, ANY_ROLE], [ANY_ROLE, BODY_ROLE, BODY_ROLE], [BODY_ROLE, [{ rules: { n: 'integer' } }], ANY_ROLE]].map((stack, order) => [
    `a value from another source meets every validator's rules, in order ${order}`,
    stack,
    ['/1?role=admin', { json: {} }, refused('role')],
    ['/1?role=user', { json: {} }, { role: 'user' }],
    ['/1', { json: {} }, {}],
  ]),
  [
    'a blank does not stand in for the value of another source',
    [[strict({ role: 'string' }), { in: 'query' }], [strict({ role: 'in:user' }), { in: 'body' }]],
    ['/1?role=admin', { json: { role: '' } }, refused('role')],
    ['/1?role=user', { json: { role: '' } }, { role: 'user' }],
  ],
  [
    'a default meets the rules of a validator that was sent a blank elsewhere',
    [[strict({ role: 'in:user' }), { in: 'query' }], [strict({ role: 'string' }, { defaults: { role: 'admin' } }), { in: 'body' }]],
    ['/1?role=', { json: {} }, refused('role')],
  ],
  [
    'a cast outlasts validators that find the field nowhere',
    [[strict({ id: 'integer' }), { in: 'path' }], [{ rules: { id: 'integer|max:7' }, defaults: { id: 1 } }, { in: 'body' }], [{ rules: { id: 'integer' } }, { in: 'query' }]],
    ['/7', { json: {} }, { id: 7 }],
    ['/8', { json: {} }, refused('id')],
  ],
  [
    'a field of the path may be barred from the body, and is no key of its wildcard',
    [[{ rules: { id: 'required' } }, { in: 'path' }], [{ rules: { id: 'prohibited' } }, { in: 'body' }], [{ rules: { '*': 'alpha' } }, { in: 'query' }]],
    ['/7', { json: {} }, { id: '7' }],
    ['/7', { json: { id: 7 } }, refused('id')],
  ],
  ...[{ kind: 'string', vat: 'string' }, { vat: 'string' }].map((rules) => [
    `a scene of ${Object.keys(rules)} follows a later default or preprocessor`,
    [
      [{ rules, sceneS: askForVat }],
      [{ rules: { kind: 'string' }, defaults: { kind: 'company' }, preprocessors: { kind: 'strtolower' } }],
    ],
    ['/1', { json: {} }, refused('vat')],
    ['/1', { json: { kind: 'COMPANY' } }, refused('vat')],
    ['/1', { json: { kind: 'COMPANY', vat: 'x' } }, { kind: 'company', vat: 'x' }],
    ['/1', { json: { kind: 'PERSON' } }, { kind: 'person' }],
  ]),
  [
    'a nested scene follows a later preprocessor',
    [
      [{ rules: { c: make({ rules: { kind: 'string', vat: 'string' }, sceneS: askForVat }).scene('s') } }],
      [{ rules: { 'c.kind': 'string' }, preprocessors: { 'c.kind': 'strtolower' } }],
    ],
    ['/1', { json: { c: { kind: 'COMPANY' } } }, refused('c.vat')],
    ['/1', { json: { c: { kind: 'COMPANY', vat: 'x' } } }, { c: { kind: 'company', vat: 'x' } }],
  ],
  [
    'a selector follows a later preprocessor',
    [
      [
        {
          rules: { kind: 'string', vat: 'required' },
          scenes: { s: { fields: ['kind'], use: 'kind' } },
          sceneS() {},
          useKind: ({ kind }) => (kind === 'company' ? ['vat'] : []),
        },
      ],
      [{ rules: { kind: 'string' }, preprocessors: { kind: 'strtolower' } }],
    ],
    ['/1', { json: { kind: 'COMPANY' } }, refused('vat')],
    ['/1', { json: { kind: 'PERSON' } }, { kind: 'person' }],
  ],
  [
    'the hidden input before a checkbox that must be ticked is dropped',
    [[{ rules: { a: 'accepted', b: 'accepted_if:a,1' } }]],
    ['/1', { form: 'a=0&a=1&b=no&b=yes' }, { a: '1', b: 'yes' }],
    ['/1', { form: 'a=0' }, refused('a')],
    ['/1', { form: 'a=1&a=0' }, refused('a')],
    ['/1', { form: 'a=0&a=1&b=0' }, refused('b')],
  ],
  [
    'the hidden input before a checkbox that must say no is dropped',
    [[{ rules: { a: 'declined', b: 'declined_if:a,no' } }]],
    ['/1', { form: 'a=1&a=0&b=0&b=1' }, { a: '0', b: '1' }],
    ['/1', { form: 'a=0&a=1' }, refused('a')],
    ['/1', { form: 'a=no&b=0&b=1' }, refused('b')],
  ],
  [
    'a union is read by the branch that a default or preprocessor picks',
    [[strict({ p: PAYMENT, 'r.*': PAYMENT }, { defaults: { 'p.m': 'c', 'r.*.m': 'c' }, preprocessors: { 'p.m': 'strtolower' } })]],
    ['/1', { form: 'p[save]=on' }, { p: { m: 'c', save: true } }],
    ['/1', { form: 'p[m]=&p[save]=on' }, { p: { m: 'c', save: true } }],
    ['/1', { form: 'p[m]=C&p[save]=on&r[0][save]=off' }, { p: { m: 'c', save: true }, r: [{ m: 'c', save: false }] }],
    ['/1', { form: 'p[m]=d&p[save]=on' }, { p: { m: 'd', save: 'on' } }],
    ['/1', { form: 'p[m]=x&p[save]=on' }, refused('p.m')],
    ['/1', { form: 'p[m][a]=x' }, refused('p.m')],
  ],
  [
    'rows keep their places through three validators',
    [[strict(QUANTITIES)], [strict(SKUS)], [strict({ 'r.*.n': 'integer' })]],
    [
      '/1',
      { json: { r: [{ del: 1, sku: 'A', n: 0 }, { sku: 'old', qty: 1, n: 1 }, { sku: 'C', qty: 3, n: 2 }] } },
      { r: [{ sku: 'C', qty: 3, n: 2 }] },
    ],
  ],
  [
    'a dialect that leaves holes leaves them in merged rows',
    [[{ rules: QUANTITIES }], [{ rules: SKUS }]],
    ['/1', { json: { r: [{ del: 1, sku: 'A' }, { sku: 'B', qty: 2 }] } }, { r: [null, { sku: 'B', qty: 2 }] }],
    ['/1', { json: { r: [{ sku: 'B', qty: 2 }, { del: 1, sku: 'A' }] } }, { r: [{ sku: 'B', qty: 2 }] }],
    ['/1', { json: { r: { x: { del: 1, sku: 'A' }, y: { sku: 'B', qty: 2 } } } }, { r: { y: { sku: 'B', qty: 2 } } }],
  ],
  [
    'a blank item is dropped, in a list in a row that has moved',
    [
      [strict({ 'r.*': 'object', 'r.*.t.*': 'object', 'r.*.t.*.a': 'integer' })],
      [{ rules: { 'r.*.t.*.b': 'integer' } }],
    ],
    ['/1', { json: { r: ['', { t: ['', { a: 1, b: 2 }] }] } }, { r: [{ t: [{ a: 1, b: 2 }] }] }],
  ],
  [
    'the rows of an array body keep their places',
    [
      [strict({ '*': 'exclude_if:*.del,1', '*.del': 'boolean', '*.a': 'integer' }), { in: 'body' }],
      [{ rules: { id: 'integer' } }, { in: 'path' }],
      [strict({ '*.b': 'integer' }), { in: 'body' }],
    ],
    ['/1', { json: [{ del: 1, b: 0 }, { a: 1, b: 2 }] }, [{ a: 1, b: 2 }]],
  ],
  [
    'reading text as a number does not undo an earlier filter',
    [[strict({ n: 'integer' }, { filters: { n: (n) => n * 100 } })], [strict({ n: 'integer|min:1' })]],
    ['/1', { form: 'n=5' }, { n: 500 }],
    ['/1', { json: { n: 5 } }, { n: 500 }],
  ],
  ...[0, 1].map((at) => [
    `the empty row that validator ${at} puts for null does not replace the other's value`,
    [[{ rules: { 'r.*': 'nullable|array' } }]].toSpliced(at, 0, [{ rules: { 'r.*.b': 'string' } }]),
    ['/1', { json: { r: [null] } }, { r: [null] }],
  ]),
  ...['w7', 'strict'].map((dialect) => [
    `an item that one ${dialect} scene leaves out is still the other's`,
    [[{ dialect, rules: { 'r.*': 'string', 'r.0': 'string' }, sceneS: (scene) => scene.only(['r.*']).removeCheckField('r.0') }], [{ rules: { 'r.0': 'required' } }]],
    ['/1', { json: { r: ['a', 'b'] } }, { r: ['a', 'b'] }],
  ]),
  [
    'a scene of single items keeps them whole beside the rows of another validator',
    [[{ rules: { 'r.0': 'array', 'r.*': 'min:2' }, sceneS: (scene) => scene.only(['r.0']) }], [{ rules: { 'r.*.b': 'string' } }]],
    ['/1', { json: { r: [{ a: 1, x: 2 }, { b: 'b' }] } }, { r: [{ a: 1, x: 2 }, { b: 'b' }] }],
  ],
  [
    'a blank that two validators deliver differently is left out',
    [[strict({ e: 'email', n: 'integer', s: 'string' })], [strict({ e: 'string', n: 'nullable|integer', s: 'string' })]],
    ['/1', { form: 'e=&n=&s=' }, { s: '' }],
  ],
  [
    'a later default decides what an earlier validator excludes, and meets its filter',
    [
      [strict({ k: 'string', v: 'exclude_unless:k,co|required|string', w: 'exclude_if:k,co|string' }, { filters: { k: 'strtoupper', v: 'ucfirst' } })],
      [strict({ k: 'string' }, { defaults: { k: 'co' } })],
    ],
    ['/1', { json: { v: 'abc', w: 'x' } }, { k: 'CO', v: 'Abc' }],
    ['/1', { json: { w: 'x' } }, refused('v')],
  ],
  [
    'a field that the scene has only for the changed data is handed on',
    [
      [{ rules: { kind: 'string', vat: 'string' }, sceneS: (scene) => scene.only(scene.getData('kind') === 'co' ? ['kind', 'vat'] : ['kind']) }],
      [{ rules: { kind: 'string' }, defaults: { kind: 'co' } }],
    ],
    ['/1', { json: { vat: 'abc' } }, { kind: 'co', vat: 'abc' }],
  ],
  [
    'rows that a later preprocessor sorts or drops stay whole',
    [[strict({ 'r.*.qty': 'integer' })], [strict({ r: 'list', 'r.*.sku': 'string' }, { preprocessors: { r: sortedWithoutOld } })]],
    ['/1', { json: { r: [B, A] } }, { r: [A, B] }],
    ['/1', { json: { r: [{ sku: 'old', qty: 2 }, A] } }, { r: [A] }],
  ],
  [
    'rows that a filter sorts or drops stay whole, if it has all their fields',
    [[strict({ r: 'list', 'r.*.sku': 'string', 'r.*.qty': 'integer' }, { filters: { r: sortedWithoutOld } })], [strict({ 'r.*.qty': 'integer|max:50' })]],
    ['/1', { json: { r: [B, A] } }, { r: [A, B] }],
    ['/1', { json: { r: [{ sku: 'old', qty: 2 }, A] } }, { r: [A] }],
  ],
  ...[0, 1].map((at) => [
    `a filter of validator ${at} gets the merged rows`,
    [[strict({ 'r.*.qty': 'integer' })]].toSpliced(at, 0, [strict({ 'r.*.sku': 'string' }, { filters: { r: shouting } })]),
    ['/1', { json: { r: [B, A] } }, { r: [{ sku: 'A', qty: 50 }, { sku: 'B', qty: 1 }] }],
  ]),
  [
    'a filter of a list with no declared members sorts whole rows',
    [[strict({ 'r.*.sku': 'string' })], [strict({ r: 'list' }, { filters: { r: sortedWithoutOld } })]],
    ['/1', { json: { r: [B, A] } }, { r: [A, B] }],
  ],
  [
    'a filter inside a nested validator gets the merged rows',
    [[strict({ o: make(strict({ 'r.*.sku': 'string' }, { filters: { r: shouting } })) })], [strict({ 'o.r.*.qty': 'integer' })]],
    ['/1', { json: { o: { r: [B, A] } } }, { o: { r: [{ sku: 'A', qty: 50 }, { sku: 'B', qty: 1 }] } }],
  ],
  [
    'what an after hook has added outlasts the merge',
    [
      [strict({ 'r.*.sku': 'string' }, { filters: { r: sortedWithoutOld }, sceneS: (scene) => scene.after(({ r }) => void Object.assign(r[0], { first: true })) })],
      [strict({ 'r.*.qty': 'integer' })],
    ],
    ['/1', { json: { r: [B, A] } }, { r: [A, { ...B, first: true }] }],
  ],
  [
    'a later default beats an earlier one, and what was sent beats both',
    [20, 100].map((n) => [strict({ n: 'integer', 'p.n': 'integer' }, { defaults: { n, 'p.n': n } })]),
    ['/1', { json: {} }, { n: 100, p: { n: 100 } }],
    ['/1?n=20&p[n]=20', {}, { n: 20, p: { n: 20 } }],
  ],
  [
    'the same named preprocessor is applied once',
    [0, 1].map(() => [{ rules: { a: 'string' }, preprocessors: { a: 'htmlspecialchars' } }]),
    ['/1', { json: { a: '<' } }, { a: '&lt;' }],
  ],
  ...[0, 1].map((at) => [
    `what validator ${at} excludes is left out`,
    [[strict({ role: 'string', 'p.role': 'string' })]].toSpliced(at, 0, [strict({ role: Rule.excludeIf(() => true), 'p.role': 'exclude' })]),
    ['/1', { json: { role: 'admin', p: { role: 'admin' } } }, { p: {} }],
  ]),
  [
    'a list must be long enough without the rows that another excludes',
    [[strict({ r: 'list|min:2' })], [strict(SKUS)]],
    ['/1', { json: { r: [A, { sku: 'old' }] } }, refused('r')],
    ['/1', { json: { r: [A, B] } }, { r: [A, B] }],
  ],
  [
    'a value is converted if any validator converts it',
    [[{ rules: { id: 'integer', on: 'string' } }, { in: ['path', 'query'] }], [strict({ id: 'integer' }), { in: 'body' }]],
    ['/7', { json: {} }, { id: 7 }],
  ],
  [
    "text from another source is read by every validator's rules",
    [[{ rules: { gift: 'sometimes' } }, { in: 'query' }], [{ rules: { gift: 'boolean' } }, { in: 'body' }]],
    ['/1?gift=false', { json: {} }, { gift: false }],
  ],
  [
    'a blank from another source does not come out as null',
    [[strict({ id: 'integer' }), { in: 'body' }], [{ rules: { id: 'nullable|integer' } }, { in: 'query' }]],
    ['/1?id=', { json: {} }, {}],
  ],
  [
    'the same text in two sources is one value, though one validator changes it',
    [[{ rules: { a: 'string' }, preprocessors: { a: 'strtolower' } }, { in: 'query' }], [{ rules: { a: 'string' } }, { in: 'body' }]],
    ['/1?a=Abe', { json: { a: 'Abe' } }, { a: 'abe' }],
  ],
  [
    'what a filter makes of a text is finished as it is alone',
    [[strict({ 'o.t': 'string' }, { filters: { 'o.t': (t) => t.split(',') }, postprocessors: { 'o.t': (t) => t.slice(1) } })], [strict({ 'o.n': 'integer' })]],
    ['/1', { json: { o: { t: 'a,b', n: 1 } } }, { o: { t: ['b'], n: 1 } }],
  ],
  [
    "an excluded field has its postprocessor's value",
    [[strict({ owner: 'exclude' }, { postprocessors: { owner: () => 5 } })], [strict({ owner: 'string' }, { filters: { owner: 'strtoupper' } })]],
    ['/1', { json: { owner: 'eve' } }, { owner: 5 }],
  ],
  [
    'a cast of an object gets it without what another excludes',
    [[strict({ 'u.role': 'exclude', 'u.n': 'string' })], [strict({ u: 'array' }, { casts: { u: 'json' } })]],
    ['/1', { json: { u: { n: 'a', role: 'admin' } } }, { u: '{"n":"a"}' }],
  ],
  [
    'a rule for text does not undo a filter',
    [[strict({ pw: 'string', gone: 'string', 'u.pw': 'string' }, { filters: { pw: (pw) => ({ length: pw.length }), gone: () => undefined, 'u.pw': () => 'hash' } })],
     [strict({ pw: 'string', gone: 'string', 'u.pw': 'string' }, { filters: { u: (u) => u }, casts: { 'u.pw': 'string' } })]],
    ['/1', { json: { pw: 'abc', gone: 'a', u: { pw: 'abc' } } }, { pw: { length: 3 }, u: { pw: 'hash' } }],
  ],
  [
    'a function sees what an earlier validator converts',
    [[strict({ gift: 'boolean' })], [strict({ note: Rule.requiredIf(({ data }) => data.gift === true) })]],
    ['/1', { form: 'gift=1' }, refused('note')],
  ],
  [
    'a function is asked again when a later default fills a blank',
    [[strict({ on: 'boolean', note: Rule.requiredIf(({ data }) => data.on) })], [strict({ on: 'boolean' }, { defaults: { on: true } })]],
    ['/1?on=', {}, refused('note')],
  ],
  [
    'an object is counted with the members of the others',
    [[strict({ o: 'array|max:1', 'o.a': 'string' })], [strict({ 'o.b': 'string' })]],
    ['/1', { json: { o: { a: 'a', b: 'b' } } }, refused('o')],
  ],
  [
    'a preprocessor is applied again to a value that is new',
    [[strict({ v: 'string' }, { preprocessors: { v: 'trim' } })], [strict({ v: 'string' }, { preprocessors: { v: [ProcessorOptions.MULTIPLE, (v) => decodeURIComponent(v), 'trim'] } })]],
    ['/1', { json: { v: '%20a' } }, { v: 'a' }],
  ],
  [
    'a schema makes the one value, once, whichever validator found it',
    [[{ rules: { n: [DOUBLED] } }, { in: 'path' }], [{ rules: { n: [DOUBLED], m: 'integer' } }, { in: 'body' }], [{ rules: { m: [DOUBLED] } }, { in: 'query' }]],
    ['/1', { json: { n: 7, m: 1 } }, { n: 14, m: 2 }],
  ],
  [
    'a schema that two validators share stays applied once when a third has them judge again',
    [[{ rules: { n: [DOUBLED] } }], [{ rules: { n: [DOUBLED] }, preprocessors: { n: (n) => n + 1 } }], [{ rules: { n: 'integer' } }]],
    ['/1', { json: { n: 7 } }, { n: 15 }],
  ],
  [
    "a member keeps its schema's result when its parent's schema is asked again",
    [[{ rules: { o: [z.looseObject({}).transform((o) => ({ ...o, seen: true }))], 'o.n': [DOUBLED] } }], [{ rules: { 'o.m': [DOUBLED] } }]],
    ['/1', { json: { o: { n: 7, m: 1 } } }, { o: { n: 14, m: 2, seen: true } }],
  ],
  [
    'two schemas of an object each change a member once, and a rule judges the result',
    [[{ rules: { 'o.n': 'integer|max:10' } }], [{ rules: { o: z.object({ n: DOUBLED }) } }], [{ rules: { o: z.object({ n: z.number().transform((n) => n + 1) }) } }]],
    ['/1', { json: { o: { n: 3 } } }, { o: { n: 7 } }],
    ['/1', { json: { o: { n: 5 } } }, refused('o.n')],
  ],
  [
    "a text is compared with the text that an earlier validator's anyOf has converted",
    [[strict({ a: Rule.anyOf(['integer', 'email']) })], [strict({ b: 'string|different:a', c: 'string|same:a' })]],
    ['/1?a=10&b=10', {}, refused('b')],
    ['/1?a=10&b=11&c=10', {}, { a: 10, b: '11', c: '10' }],
    ['/1?a=10&c=10.0', {}, refused('c')],
  ],
  [
    'also past a schema that changes nothing',
    [
      [strict({ a: z.any() })],
      [strict({ a: Rule.anyOf(['integer', 'email']) })],
      [strict({ a: z.any(), b: 'string|different:a' })],
    ],
    ['/1?a=7&b=7', {}, refused('b')],
  ],
  [
    'a kept key of the query takes the place of no row',
    [[strict({ '*': 'integer' }), { in: 'body' }], [strict({ a: 'string' }, { unknownKeys: 'keep' }), { in: 'query' }]],
    ['/1?0=evil&length=5&1000000000=evil', { json: [1] }, [1]],
  ],
  [
    'the default of an excluded field is not judged',
    [[strict({ 'o.zip': 'prohibited' })], [strict({ 'o.zip': 'exclude' }, { defaults: { 'o.zip': '11' } })]],
    ['/1', { json: {} }, {}],
  ],
  [
    'a schema is not given its own result when a later default goes inside that',
    [[strict({ u: z.object({ n: z.string().transform(Number), b: z.string().optional() }) })], [strict({ 'u.b': 'string' }, { defaults: { 'u.b': 'x' } })]],
    ['/1', { json: { u: { n: '1' } } }, { u: { n: 1, b: 'x' } }],
  ],
  [
    'three validators with scene methods',
    [0, 1, 2].map(() => [{ rules: { on: 'boolean', 'ids.*': 'integer' }, sceneS: (scene) => void scene.getData('on') }]),
    ['/1?ids[0]=7', {}, { ids: ['7'] }],
  ],
  [
    'a value from one source does not meet `required` in another',
    [[{ rules: { key: 'string' } }, { in: 'query' }], [{ rules: { key: 'string' } }, { in: 'body' }], [{ rules: { key: 'required' } }, { in: 'header' }]],
    ['/1?key=a', { json: {} }, refused('key')],
  ],
];

inBothModes(() => {
  describe.each(FRAMEWORKS)('%s', (name) => {
    const framework = frameworks[name];
    const route = (stack, options) =>
      serve(
        framework,
        stack.map(([definition, given]) => {
          const validator = make(definition);
          return framework.validate(definition.sceneS ? validator.scene('s') : validator, given);
        }),
        { path: '/:id', ...options },
      );

    for (const [title, stack, ...cases] of ROUTES)
      test(title, async () => expectAnswers(await route(stack), ...cases));

    test('instances of one class are told apart by the schemas that were set on them', async () => {
      class Note extends Validate {}
      const guards = [z.string().transform((text) => `${text}!!`), z.string().max(3)].map((n) =>
        framework.validate(new Note().setRules({ n })),
      );
      await expectAnswers(await serve(framework, guards, { path: '/:id' }), [
        '/1',
        { json: { n: 'ab' } },
        refused('n'),
      ]);
    });

    test('an upload that two validators share is not judged again for being a file', async () => {
      const rule = vi.fn(() => true);
      const send = await route([
        [{ rules: { doc: ['file', rule] } }],
        [{ rules: { doc: 'file' } }],
      ]);
      const body = new FormData();
      body.append('doc', new File(['a'], 'a.txt'));
      const { status } = await send('/1', { body });
      expect([status, rule.mock.calls.length]).toEqual([200, 1]);
    });

    test.each([0, 1])(
      'a filter of validator %i that loses a member of the other is a mistake',
      async (at) => {
        const onlySkus = (rows) => rows.map(({ sku }) => ({ sku })).reverse();
        const losing = [strict({ 'r.*.sku': 'string' }, { filters: { r: onlySkus } })];
        const send = await route([[strict({ 'r.*.qty': 'integer' })]].toSpliced(at, 0, losing));
        const { body } = await send('/1', { json: { r: [B, A] } });
        expect(JSON.stringify(body)).toContain('Have it keep the members that it does not know.');
      },
    );

    test.each([
      ['moves rows', (data) => void data.r.reverse(), {}],
      ['builds and sorts rows', (data) => void Object.assign(data, { r: shouting(data.r) }), {}],
      [
        'edits rows that are then moved',
        ({ r }) => void Object.assign(r[0], { sku: 'c' }),
        { preprocessors: { r: sortedWithoutOld } },
      ],
    ])(
      'an after hook that %s is a mistake beside the members of another',
      async (_, hook, more) => {
        const first = strict({ 'r.*.sku': 'string' }, { sceneS: (scene) => scene.after(hook) });
        const send = await route([[first], [strict({ 'r.*.qty': 'integer' }, more)]]);
        const { body } = await send('/1', { json: { r: [B, A] } });
        expect(JSON.stringify(body)).toContain('Do that in a filter.');
      },
    );

    test("a subclass's schema, and a preprocessor made from arguments, are their own", async () => {
      class Strip extends Validate {
        constructor(pattern) {
          super();
          this.rules = { s: 'string' };
          this.preprocessors = { s: (text) => text.replace(pattern, '') };
        }
      }
      class Trimmed extends Validate {
        rules = { name: z.string().trim() };
      }
      class Long extends Trimmed {
        rules = { name: z.string().min(3) };
      }
      const checks = [new Strip('-'), new Strip('<'), Trimmed, Long].map((one) =>
        framework.validate(one),
      );
      await expectAnswers(
        await serve(framework, checks, { path: '/' }),
        ['/', { json: { s: 'a-<b' } }, { s: 'ab' }],
        ['/', { json: { s: 'a', name: ' a ' } }, refused('name')],
      );
    });

    test('two scenes of one class preprocess a value once', async () => {
      class Product extends Validate {
        rules = { price: 'numeric', day: [z.string().transform((day) => `${day}!`)] };
        preprocessors = { price: (price) => price * 100 };
        scenes = { a: ['price', 'day'], b: ['price', 'day'] };
      }
      const checks = ['a', 'b'].map((scene) => framework.validate(Product, scene));
      const send = await serve(framework, checks, { path: '/' });
      await expectAnswers(send, [
        '/',
        { json: { price: 1.5, day: 'x' } },
        { price: 150, day: 'x!' },
      ]);
    });

    test("a user's rule and filter run once, though a later validator changes another field", async () => {
      const [rule, filter] = [vi.fn(() => true), vi.fn((text) => `${text}!`)];
      const first = strict(
        {
          user: 'string',
          code: [(_, __, ___, { data }) => rule(data.user)],
          'p.a': 'string',
          note: 'string',
        },
        { filters: { 'p.a': (text) => filter(text) } },
      );
      const second = strict(
        { note: 'string', n: 'integer', 'p.b': 'string' },
        { defaults: { n: 1 }, preprocessors: { note: 'trim' } },
      );
      const json = { user: 'u', code: 'c', note: ' x', p: { a: 'a', b: 'b' } };
      await expectAnswers(await route([[first], [second]]), [
        '/1',
        { json },
        { ...json, note: 'x', n: 1, p: { a: 'a!', b: 'b' } },
      ]);
      expect([rule.mock.calls.length, filter.mock.calls.length]).toEqual([3, 3]);
    });

    test('a conflict is named as one', async () => {
      const send = await route([
        [{ rules: { id: 'in:7' } }, { in: 'path' }],
        [{ rules: { id: 'integer' } }, { in: 'body', format: 'problem' }],
      ]);
      expect((await send('/7', { json: { id: 8 } })).body.errors).toMatchObject([
        { field: 'id', rule: 'conflict' },
      ]);
    });

    const rows = [{ rules: { '*.sku': 'required' } }, { in: 'body' }];
    const id = [{ rules: { id: 'integer' } }, { in: 'path' }];
    test.each([
      ['before', [rows, id]],
      ['after', [id, rows]],
    ])('an array body %s the path loses nothing', async (_, stack) => {
      const send = await route(stack, {
        handler: ({ validated }) => ({ row: validated[0], id: validated.id }),
      });
      await expectAnswers(
        send,
        ['/7', { json: [{ sku: 'a', x: 1 }] }, { row: { sku: 'a' }, id: '7' }],
        ['/7', { json: [{}] }, refused('0.sku')],
      );
    });

    test("a user's code runs once, and the request stays as it came", async () => {
      const [rule, pre] = [vi.fn(() => true), vi.fn((text) => text.trim())];
      const first = {
        rules: { a: [() => rule()], b: 'string' },
        preprocessors: { a: (text) => pre(text) },
      };
      const send = await route(
        [[first], [{ rules: { a: 'string', b: 'string' }, preprocessors: { b: 'trim' } }]],
        {
          handler: (request) => [request.validated, (request.request ?? request).body],
        },
      );
      const json = { a: ' x', b: ' y' };
      await expectAnswers(send, ['/1', { json }, [{ a: 'x', b: 'y' }, json]]);
      expect([rule.mock.calls.length, pre.mock.calls.length]).toEqual([3, 3]);
    });

    test('a scene that is worked out again runs no hook or processor again', async () => {
      const [hook, pre] = [vi.fn(() => true), vi.fn((text) => `${text}!`)];
      const first = {
        rules: { kind: 'string', vat: 'string|max:2' },
        preprocessors: { vat: (text) => pre(text) },
        scenes: { s: { before: 'it', after: 'it' } },
        sceneS: askForVat,
        beforeIt: () => hook(),
        afterIt: () => hook(),
      };
      const second = { rules: { kind: 'string' }, defaults: { kind: 'company' } };
      const send = await route([[first], [second]]);
      await expectAnswers(send, ['/1', { json: { vat: 'x' } }, { kind: 'company', vat: 'x!' }]);
      expect([hook.mock.calls.length, pre.mock.calls.length]).toEqual([6, 3]);
    });

    const longKeys = (letter) =>
      Object.fromEntries(
        Array.from({ length: 4 }, (_, index) => [index + letter.repeat(1020), Array(30).fill(1)]),
      );
    test.each([
      [
        'one very long key',
        { rules: { 'rows.*.*': 'string' } },
        { rows: { [`漢${'k'.repeat(90_000)}`]: Array(100).fill(1) } },
      ],
      ['long keys', { rules: { 'rows.*.*': 'string' } }, { rows: longKeys('漢') }],
      ['keys that JSON escapes', { rules: { 'rows.*.*': 'string' } }, { rows: longKeys('\u0001') }],
      [
        'a long value in each message',
        { rules: { 'ids.*': 'string' }, messages: { string: '{:note}' } },
        { note: '漢'.repeat(30_000), ids: Array(100).fill(1) },
      ],
      [
        'one long message',
        { rules: { a: 'integer' }, messages: { integer: ':input :input :input :input' } },
        { a: 'x'.repeat(90_000) },
      ],
      [
        'an unknown key',
        { rules: { a: 'integer' }, unknownKeys: 'reject' },
        { ['~'.repeat(95_000)]: 1 },
      ],
    ])('no reply to %s is over 256 KB', async (_, definition, json) => {
      for (const [format, accept] of [
        ['default', '*/*'],
        ['problem', '*/*'],
        ['default', 'text/plain'],
      ]) {
        const { status, headers } = await (await route([[definition, { format }]]))('/1', {
          json,
          headers: { accept },
        });
        expect(status).toBe(422);
        expect(Number(headers.get('content-length') ?? Infinity)).toBeLessThanOrEqual(256 * 1024);
      }
    });
  });

  test.each(['Express 5', 'Koa 3'])(
    'a parameter gets the value that its class checked, on %s',
    async (name) => {
      const send = client(
        await listen(
          APPS[name]((router, { Param, Post, Validated, registerControllers }) => {
            class People {
              save(name) {
                return { name };
              }
            }
            const { prototype } = People;
            const validator = make({
              rules: { name: 'alpha' },
              preprocessors: { name: 'strip_tags' },
            });
            Param('max:50')(prototype, 'save', 0);
            decorateSave(prototype, [Validated({ validator }), Post('/')]);
            registerControllers(router, [People]);
          }),
        ),
      );
      await expectAnswers(
        send,
        ['/', { json: { name: '<b>a' } }, { name: 'a' }],
        ['/?name=<b>1', {}, refused('name')],
      );
    },
  );

  test.each([
    ['declared by the method', { rules: { role: 'in:user' }, in: 'body' }, undefined],
    ['a later parameter', { rules: { n: 'integer' }, in: 'body' }, 'in:user'],
  ])(
    'a parameter with its own source stays apart from a field that is %s',
    async (_, given, rules) => {
      const send = client(
        await listen(
          APPS['Express 5']((router, { Param, Post, Validated, registerControllers }) => {
            class People {
              save(other, role) {
                return { other, role };
              }
            }
            const { prototype } = People;
            Param({ name: 'role', rules: 'string', in: 'query' })(prototype, 'save', 0);
            if (rules) Param(rules)(prototype, 'save', 1);
            decorateSave(prototype, [Validated(given), Post('/')]);
            registerControllers(router, [People]);
          }),
        ),
      );
      await expectAnswers(
        send,
        ['/?role=admin', { json: { role: 'user' } }, { other: 'admin', role: 'user' }],
        ['/?role=admin', { json: {} }, { other: 'admin' }],
        ['/', { json: { role: 'user' } }, { role: 'user' }],
      );
    },
  );
});
