import 'reflect-metadata';
import { ProcessorParams, Rule, Validate } from '@scenegate/core';
import { describe, expect, test, vi } from 'vitest';
import { make } from '../../packages/core/src/kit.test-support.js';
import { inBothModes } from '../../packages/core/src/outcomes.test-support.js';
import { expectAnswers, refused } from '../support/answers.js';
import { APPS } from '../support/controller-apps.js';
import { client, frameworks, listen, serve } from '../support/frameworks.js';

const define = (rules, more) => Validate.define({ rules, ...more });
const scene = (definition) => make(definition).scene('s');
const asBoolean = (scene) => scene.append('gift', 'boolean');

/** Each row is a title, a validator, and its cases. */
// biome-ignore format: a table
const ROUTES = [
  ['a condition sees a checkbox as a boolean',
    () => define({ gift: 'boolean', note: Rule.requiredIf(({ data }) => data.gift === true) }),
    ['/', { form: 'gift=1' }, refused('note')], ['/', { form: 'gift=0' }, { gift: false }]],
  ['a blank item is neither a value nor a count',
    () => define({ ids: 'list|max:2', 'ids.*': 'integer', all: 'required_without:ids' }),
    ['/', { form: 'ids[]=' }, refused('all')], ['/', { form: 'ids[]=&ids[]=1&ids[]=2' }, { ids: [1, 2] }]],
  ['a function of lists gets a list for one value',
    () => make({ rules: { 'ids.*': 'integer' }, preprocessors: { ids: ['array_map', 'intval', ProcessorParams.Value] } }),
    ['/?ids=12', {}, { ids: [12] }], ['/?ids=1&ids=2', {}, { ids: [1, 2] }]],
  ['text is read by the rules that a scene method adds after looking',
    () => scene({ rules: {}, sceneS: (scene) => scene.getData('gift') && asBoolean(scene) }),
    ['/?gift=on', {}, { gift: true }], ['/', { form: 'gift=0&gift=on' }, { gift: true }]],
  ['a list of one that a scene method has seen stays a list',
    () => scene({ rules: {}, sceneS: (scene) => scene.getData('role') !== 'admin' && scene.append('role', 'string') }),
    ['/?role[]=admin', {}, refused('role')]],
  ['text is read by the rules that a selected scene adds',
    () => scene({ rules: { kind: 'string' }, scenes: { s: { fields: ['kind'], use: 'pick' } }, usePick: () => 'more', sceneMore: asBoolean }),
    ['/?kind=a&gift=on', {}, { kind: 'a', gift: true }]],
  ["text is read by the rules that a nested validator's scene method adds",
    () => make({ rules: { order: scene({ rules: {}, sceneS: asBoolean }) } }),
    ['/?order[gift]=on', {}, { order: { gift: true } }]],
];

inBothModes(() => {
  describe.each(['Express 5, qs, multer in memory', 'Koa 3, @koa/bodyparser, @koa/multer'])(
    '%s',
    (name) => {
      const framework = frameworks[name];
      const route = (validator, options) =>
        serve(framework, [framework.validate(validator, options)], { path: '/' });
      const dryRun = (only) => ({ precognition: 'true', 'precognition-validate-only': only });

      for (const [title, create, ...cases] of ROUTES)
        test(title, async () => expectAnswers(await route(create()), ...cases));

      test('a dry run asks the function that excludes a parent', async () => {
        const Order = define({ ship: Rule.excludeIf(() => true), 'ship.city': 'required' });
        const send = await route(Order, { precognition: true });
        const json = { ship: { city: '' } };
        expect((await send('/', { json, headers: dryRun('ship.city') })).status).toBe(204);
      });

      test('a dry run of the items of a list that is too long calls no rule for them', async () => {
        const known = vi.fn(async (_field, _id) => true);
        const send = await route(define({ ids: 'list|max:2', 'ids.*': [known] }), {
          precognition: true,
        });
        await send('/', { json: { ids: Array(5000).fill(1) }, headers: dryRun('ids.*') });
        expect(known).not.toHaveBeenCalled();
        await send('/', { json: { ids: [1, 2] }, headers: dryRun('ids.*') });
        expect(known).toHaveBeenCalledTimes(2);
      });
    },
  );
});

test("a Date parameter is read in its class's format", async () => {
  const app = APPS['Express 5']((router, { Post, Validated, registerControllers }) => {
    class Days {
      save(day) {
        return { day };
      }
    }
    const { prototype } = Days;
    Reflect.defineMetadata('design:paramtypes', [Date], prototype, 'save');
    const validator = define({ day: 'required|date_format:d/m/Y' });
    let descriptor = Object.getOwnPropertyDescriptor(prototype, 'save');
    for (const decorate of [Validated({ validator }), Post('/')])
      descriptor = decorate(prototype, 'save', descriptor) ?? descriptor;
    Object.defineProperty(prototype, 'save', descriptor);
    registerControllers(router, [Days]);
  });
  await expectAnswers(client(await listen(app)), [
    '/',
    { json: { day: '03/04/2024' } },
    { day: '2024-04-03T00:00:00.000Z' },
  ]);
});
