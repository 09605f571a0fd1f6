import { expect, test, vi } from 'vitest';
import {
  RuleManager,
  Validate,
  ValidateEvent,
  ValidateRuntimeException,
  Validator,
} from '../index.js';
import { labels, make } from '../kit.test-support.js';

class Article extends Validate {
  rules = {
    id: 'required|integer',
    title: 'required|between:4,9',
    type: 'in:Edit,List',
    'search.order': 'integer',
    'search.word': 'string',
  };
  scenes = {
    edit: ['id', 'title'],
    list: ['search'],
    one: ['search.order'],
    save: { use: 'edit' },
    more: { fields: ['type'], use: 'save' },
    pick: { fields: ['type'], use: 'byType' },
  };
  useByType(data) {
    return data.type === 'Edit' ? 'edit' : ['search.word'];
  }
  sceneShort(scene) {
    return scene
      .only(['id', 'title'])
      .remove('title', 'between')
      .append('title', 'max:2')
      .remove('id');
  }
  sceneShorter(scene) {
    this.sceneShort(scene).removeCheckField('id').appendCheckField('type');
  }
  sceneMaybe(scene) {
    scene
      .only(true)
      .sometimes(['type', 'note'], 'required', (data) => data.id > 100 && data.has('search.order'));
  }
}

const all = { id: 1, title: 'Hello', type: 'Edit', search: { order: 1, word: 'w' } };
const run = (scene, data) => new Article().scene(scene).safeCheck(data);

test.each([
  ['edit', all, { id: 1, title: 'Hello' }],
  ['list', all, { search: all.search }],
  ['one', all, { search: { order: 1 } }],
  ['save', all, { id: 1, title: 'Hello' }],
  ['more', all, { id: 1, title: 'Hello', type: 'Edit' }],
  ['pick', all, { id: 1, title: 'Hello', type: 'Edit' }],
  ['pick', { ...all, type: 'List' }, { type: 'List', search: { word: 'w' } }],
  ['short', { id: 'x', title: 'Hi' }, { id: 'x', title: 'Hi' }],
  ['shorter', { ...all, title: 'Hi' }, { title: 'Hi', type: 'Edit' }],
  ['maybe', all, all],
])('the scene %s', (scene, data, output) => {
  expect(run(scene, data).data).toEqual(output);
});

test('a scene fails on its own fields', () => {
  expect(labels(run('pick', { type: 'x' }))).toEqual(['type:in']);
  expect(labels(run('pick', { type: 'Edit' }))).toEqual(['id:required', 'title:required']);
  expect(labels(run('short', all))).toEqual(['title:max']);
  expect(labels(run('maybe', { id: 101, title: 'Hello', search: { order: 1 } }))).toEqual([
    'type:required',
    'note:required',
  ]);
});

test('a scene leaves its validator unchanged', () => {
  const validator = new Article();
  validator.scene('short').safeCheck(all);
  expect(validator.check(all)).toEqual(all);
});

test('a selector runs no rule, processor or hook twice, and rejects unknown keys only at the end', () => {
  const [rule, hook, bump] = [vi.fn(() => true), vi.fn(), vi.fn((n) => n + 1)];
  const validator = make({
    rules: { a: [rule], b: 'integer' },
    preprocessors: { a: bump },
    unknownKeys: 'reject',
    scenes: {
      start: { fields: ['a'], use: 'next', before: hook },
      rest: { fields: ['b'], before: hook },
    },
    useNext: () => 'rest',
  });
  expect(validator.scene('start').check({ a: 1, b: 2 })).toEqual({ a: 2, b: 2 });
  expect([rule, bump, hook].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 2]);
});

test('hooks run in order, with their arguments', () => {
  let log = [];
  class Note extends ValidateEvent {
    constructor(...args) {
      super();
      this.name = args.join('');
    }
    beforeValidate() {
      log.push(`${this.name}(${this.sceneName}`);
    }
    afterValidate() {
      log.push(`${this.name})`);
    }
  }
  const validator = make({
    rules: { a: [() => log.push('rule') > 0] },
    events: [[Note, 'g']],
    filters: { a: (value) => log.push('filter') && value },
    casts: { a: (value) => log.push('cast') && value },
    scenes: {
      s: { fields: ['a'], event: [Note, 1, 2], before: 'log', after: [['log', 1, 2], 'log'] },
    },
    beforeLog: () => void log.push('before'),
    afterLog: (data, ...args) => void log.push(`after${data.a}${args}`),
    sceneFlipped: (scene) =>
      scene
        .before('log')
        .after(() => void log.push('after'))
        .setEventPriority(false),
  });
  validator.scene('s').check({ a: 'A' });
  expect(log).toEqual([
    'g(s',
    '12(s',
    'before',
    'rule',
    'afterA1,2',
    'afterA',
    'g)',
    '12)',
    'filter',
    'cast',
  ]);
  log = [];
  validator.scene('flipped').check({ a: 'A' });
  expect(log).toEqual(['before', 'g(flipped', 'rule', 'g)', 'after', 'filter', 'cast']);
});

test.each([
  ['Closed.', '', 'Closed.'],
  ['a.required', 'a', 'Give a.'],
  [false, '', 'The request was refused.'],
  [1, '', 'The request was refused.'],
])('a hook that returns %j refuses', (result, field, message) => {
  const definition = {
    rules: { a: '' },
    messages: { 'a.required': 'Give :attribute.' },
    scenes: { s: { after: () => result } },
  };
  expect(make(definition).scene('s').safeCheck({}).errors.issues).toMatchObject([
    { field, rule: 'event', message },
  ]);
});

test("a hook that sets a field leaves the caller's data alone", () => {
  const data = Object.freeze({});
  const before = (input) => void Object.assign(input, { a: 1 });
  expect(
    make({ rules: { a: 'required' }, scenes: { s: { before } } })
      .scene('s')
      .check(data),
  ).toEqual({ a: 1 });
});

test.each([
  [
    { rules: { a: 'requird' } },
    undefined,
    'field "a": Unknown rule "requird". Did you mean "required"?',
  ],
  [{ scenes: { create: [] } }, 'craete', 'Did you mean "create"?'],
  [{ scenes: { create: [] } }, 'constructor', 'Unknown scene "constructor"'],
  [{ rules: { name: '' }, scenes: { s: ['nmae'] } }, 's', 'Did you mean "name"?'],
  [{ scenes: { a: { use: 'b' }, b: { use: 'a' } } }, 'a', 'cycle: a > b > a'],
  [{ scenes: { a: { use: 'again' } }, useAgain: () => 'a' }, 'a', 'cycle'],
  [{ scenes: { a: { use: 'none' } }, useNone: () => undefined }, 'a', 'must return'],
  [{ scenes: { a: { feilds: [] } } }, 'a', 'Did you mean "fields"?'],
  [{ scenes: { a: { before: 'chek' } }, beforeCheck() {} }, 'a', 'Did you mean "check"?'],
  [{ rules: { a: '' }, casts: { a: 'itn' } }, undefined, 'Did you mean "int"?'],
  [{ rules: { a: '' }, filters: { a: 'trmi' } }, undefined, 'Did you mean "trim"?'],
  [{ rules: { a: 'x' }, groups: { x: 'y', y: 'x' } }, undefined, 'cycle'],
  [{ rules: { a: { b: 'required' } } }, undefined, 'dotted paths'],
  [{ rules: { count: '' }, casts: { cuont: 'int' } }, undefined, 'Did you mean "count"?'],
  [{ rule: {} }, undefined, 'it is called "rules"'],
  [{ customAttributes: {} }, undefined, 'it is called "attributes"'],
  [{ unknownKeys: 'rejct' }, undefined, 'Did you mean "reject"?'],
])('%j is a mistake', (definition, scene, message) => {
  const check = () => (scene ? make(definition).scene(scene) : make(definition)).safeCheck({});
  expect(check).toThrow(ValidateRuntimeException);
  expect(check).toThrow(message);
});

test('a field called scene is named even where it hides the method', () => {
  expect(() => make({ scene: {} }).check({})).toThrow('it is called "scenes"');
});

test('instances of one class keep their own rules and methods', () => {
  class Limited extends Validate {
    constructor(most, word) {
      super();
      this.word = word;
      this.rules = { a: `max:${most}|mine` };
    }
    ruleMine(_, value) {
      return value === this.word;
    }
  }
  const outcomes = [new Limited(2, 'ab'), new Limited(1, 'ab'), new Limited(2, 'xy')].map((one) =>
    labels(one.safeCheck({ a: 'ab' })),
  );
  expect(outcomes).toEqual([[], ['a:max'], ['a:mine']]);
});

test('setters merge, clear, and reach views made earlier', () => {
  const validator = new Article();
  const view = validator.scene('edit');
  view.check(all);
  validator
    .setRules({ id: 'email' })
    .setAttributes({ id: 'Id' })
    .setMessages({ email: ':attribute!' });
  expect(view.safeCheck(all).errors.all()).toEqual(['Id!']);
  expect(
    validator
      .setScenes({ t: ['title'] })
      .scene('t')
      .check(all),
  ).toEqual({ title: 'Hello' });
  expect(validator.setRules(null).check(all)).toEqual({});
  expect(new Article().check(all)).toEqual(all);
});

test('rules changed after make() leave cached plans alone', () => {
  const rules = { a: ['integer'] };
  Validate.make(rules).check({ a: 1 });
  rules.a.push('min:5');
  expect(Validate.make(rules).safeCheck({ a: 1 }).success).toBe(false);
  expect(Validate.make({ a: ['integer'] }).safeCheck({ a: 1 }).success).toBe(true);
});

test('a Validator subclass has scenes too', () => {
  class Users extends Validator {
    rules = { id: 'required', name: 'required' };
    scenes = { create: ['name'] };
  }
  expect(Users.make({ name: 'a' }).failed()).toEqual({ id: ['required'] });
  expect(Users.make({ name: 'a' }).withScene('create').validate()).toEqual({ name: 'a' });
});

test('a RuleManager hands out rules, messages and names', () => {
  class Rules extends RuleManager {
    rules = { user: 'required|email', note: 'required|alpha_dash' };
    messages = { 'user.email': 'U', 'note.chs': 'N' };
    attributes = { user: 'User', note: 'Note' };
    sceneJoin(scene) {
      scene.only(['note']).remove('note', 'required|alpha_dash').append('note', 'chs');
    }
  }
  expect(Rules.get('user')).toEqual([
    { user: ['required', 'email'] },
    { 'user.email': 'U' },
    { user: 'User' },
  ]);
  expect(Rules.get(['user'], true)[0]).toEqual({ user: 'required|email' });
  expect(Rules.getBySceneName('join')).toEqual([
    { note: ['chs'] },
    { 'note.chs': 'N' },
    { note: 'Note' },
  ]);
  expect(
    Validate.make(...Rules.get())
      .safeCheck({ user: 'x' })
      .errors.all(),
  ).toEqual(['U', 'Note is required.']);
});

test('a dropped field stays out, even as the last child of its parent', () => {
  const validator = make({
    rules: { user: 'required|array', 'user.role': 'in:guest', name: '' },
    sceneDropped: (scene) => scene.removeCheckField('user.role'),
    sceneAppended: (scene) => scene.only([]).removeCheckField('user.role').append('user', 'max:5'),
  });
  for (const scene of ['dropped', 'appended']) {
    expect(validator.scene(scene).check({ user: { role: 'admin', x: 1 } })).toEqual({ user: {} });
  }
});

test('a hook cannot change nested input either', () => {
  const data = { a: { b: 1 } };
  const before = (input) => void Object.assign(input.a, { b: 2 });
  expect(
    make({ rules: { 'a.b': '' }, scenes: { s: { before } } })
      .scene('s')
      .check(data),
  ).toEqual({ a: { b: 2 } });
  expect(data).toEqual({ a: { b: 1 } });
});

test("a hook's arguments and a rule's receiver stay the program's own objects", () => {
  class NotIn extends ValidateEvent {
    constructor(banned) {
      super();
      this.beforeValidate = () => !banned.includes(this.data.a);
    }
  }
  function allows(_, value) {
    return !this.banned.includes(value);
  }
  for (const define of [
    (banned) => ({ events: [[NotIn, banned]] }),
    (banned) => ({ rules: { a: [[{ banned, allows }, 'allows']] } }),
    (banned) => ({ rules: { a: [{ banned, passes: allows }] } }),
  ]) {
    const lists = [[], []];
    const validators = lists.map((banned) => make(define(banned)));
    const outcomes = () => validators.map((validator) => validator.safeCheck({ a: 'bob' }).success);
    expect(outcomes()).toEqual([true, true]);
    lists[1].push('bob');
    expect(outcomes()).toEqual([true, false]);
  }
});
