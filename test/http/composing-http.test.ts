import { Rule, Validate, ValidateRuntimeException } from '@scenegate/core';
import { describe, expect, test } from 'vitest';
import { inBothModes } from '../../packages/core/src/outcomes.test-support.js';
import { expectAnswers, refused } from '../support/answers.js';
import { multipart } from '../support/forms.js';
import { frameworks, serve } from '../support/frameworks.js';

const Address = Validate.define({
  rules: { city: 'required|string', floor: 'integer', lift: 'boolean', 'bells.*': 'string' },
});
class User extends Validate.define({
  rules: {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
    password: 'required|string|min:8',
    role: 'in:user,admin',
    address: ['nullable', Address],
  },
  defaults: { role: 'user' },
  filters: { email: (email) => email.toLowerCase() },
  scenes: {
    create: { except: ['id'] },
    patch: { partial: true, append: { id: 'required' } },
    login: { fields: ['email', 'password'], remove: { password: 'min' } },
  },
}) {}
const Payment = Validate.union('method', {
  card: Validate.define({ rules: { save: 'boolean', value: 'required|integer' } }),
  gift: Validate.define({ rules: { 'value.*': 'string' } }),
});
const Folder = Validate.define({
  rules: { open: 'boolean', 'tags.*': 'string', 'in.*': Rule.lazy(() => Folder) },
});

const ada = { name: 'Ada', email: 'ada@b.cd', password: '12345678' };
const form = 'name=Ada&email=ADA@b.cd&password=12345678';
const address = { city: 'Oslo', floor: 2, lift: true, bells: ['a'] };
const addressForm = 'address[city]=Oslo&address[floor]=2&address[lift]=on&address[bells]=a';

/** Each row is a title, what `validate` gets, and the cases. */
// biome-ignore format: a table
const ROUTES = [
  [
    'create',
    [User, 'create'],
    ['/1', { json: { ...ada, id: 5 } }, { ...ada, role: 'user' }],
    ['/1', { json: { ...ada, address: null } }, { ...ada, role: 'user', address: null }],
    ['/1', { form: `${form}&${addressForm}` }, { ...ada, role: 'user', address }],
    ['/1', multipart(...new URLSearchParams(`${form}&${addressForm}`)), { ...ada, role: 'user', address }],
    ['/1', multipart(...Object.entries({ ...ada, address: JSON.stringify(address) })), { ...ada, role: 'user', address }],
    ['/1', { form: `${form}&address=` }, { ...ada, role: 'user', address: null }],
    ['/1', { form: `${form}&address.city=Oslo` }, { ...ada, role: 'user', address: { city: 'Oslo' } }],
    ['/1', { form: `${form}&address=Oslo` }, refused('address')],
    ['/1', { json: { ...ada, address: { floor: 2 } } }, refused('address.city')],
    ['/1', { json: { ...ada, address: [address] } }, refused('address')],
    ['/1', { json: { ...ada, address: { city: 'Oslo', bells: 'a' } } }, refused('address.bells')],
  ],
  [
    'patch',
    [User, 'patch'],
    ['/7', { json: {} }, { id: 7 }],
    ['/7', { json: { id: 8, address: { floor: 3 } } }, { id: 7, address: { floor: 3 } }],
    ['/7', { form: 'address[lift]=off' }, { id: 7, address: { lift: false } }],
    ['/0', { json: { name: null, address: { city: '' } } }, refused('id', 'name', 'address.city')],
  ],
  [
    'login',
    [User, 'login'],
    ['/1', { json: { ...ada, password: 'x', role: 'admin' } }, { email: ada.email, password: 'x' }],
    ['/1', { form: 'email=ada@b.cd' }, refused('password')],
  ],
  [
    "a union's form is read by the branch that it names",
    [Payment],
    ['/1', { form: 'method=card&save=on&value=5' }, { method: 'card', save: true, value: 5 }],
    ['/1', { form: 'value=5&save=on&method=gift' }, { method: 'gift', value: ['5'] }],
    ['/1?method[]=gift&value=5', {}, { method: 'gift', value: ['5'] }],
    ['/1?method=gift&method=card&value=5', {}, refused('method')],
    ['/1?method=constructor', {}, refused('method')],
    ['/1', { json: { method: ['card'], value: 5 } }, refused('method')],
  ],
  [
    'a union with its tag in the query and the rest in a form',
    [Payment],
    ['/1?method=gift', { form: 'value=5' }, { method: 'gift', value: ['5'] }],
    ['/1?method=gift&value=5', { json: { method: 'card' } }, { method: 'card', value: 5 }],
  ],
  [
    'rows of unions',
    [{ 'r.*': Payment }],
    [
      '/1',
      { form: 'r[0][method]=gift&r[0][value]=5&r[1][method]=card&r[1][value]=5' },
      {
        r: [
          { method: 'gift', value: ['5'] },
          { method: 'card', value: 5 },
        ],
      },
    ],
  ],
  [
    'recursion',
    [Folder],
    ['/1?in[0][in][0][open]=on&in[0][tags]=a', {}, { in: [{ tags: ['a'], in: [{ open: true }] }] }],
    ['/1', { json: { in: [{ in: [{ open: 'x' }] }] } }, refused('in.0.in.0.open')],
  ],
];

inBothModes(() => {
  describe.each([
    'Express 5, qs, multer in memory',
    'Express 4, express-fileupload in memory',
    'Koa 2, koa-body',
  ])('%s', (name) => {
    const framework = frameworks[name];
    for (const [title, target, ...cases] of ROUTES) {
      test(title, async () =>
        expectAnswers(
          await serve(framework, framework.validate(...target), { path: '/:id' }),
          ...cases,
        ),
      );
    }

    test('10,000 levels get a 422', async () => {
      const send = await serve(framework, framework.validate(Folder));
      const body = `${'{"in":['.repeat(10_000)}${']}'.repeat(10_000)}`;
      for (let use = 0; use < 3; use++) {
        expect(
          (await send('/', { body, headers: { 'content-type': 'application/json' } })).status,
        ).toBe(422);
        expect((await send(`/?in[0]${'[in][0]'.repeat(1000)}[open]=1`)).status).not.toBe(599);
      }
    });

    test('mistakes throw when the route is declared', () => {
      class Self extends Validate {
        rules = { next: Self };
        scenes = { s: { except: ['nxet'] } };
      }
      for (const target of [[Self], [Self, 's'], [{ a: Validate.make({ b: 'requird' }) }]]) {
        expect
          .soft(() => framework.validate(...target), JSON.stringify(target))
          .toThrow(ValidateRuntimeException);
      }
    });
  });
});
