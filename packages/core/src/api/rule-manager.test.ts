import { expect, test } from 'vitest';
import { Rule, RuleManager, Validate, Validator } from '../index.js';
import { labels } from '../kit.test-support.js';

class Shared extends RuleManager {
  #secret = 'ok';
  regex = { number: '/^\\d+$/', word: /^[a-z]+$/ };
  groups = { contact: ['email', 'regex:number'], short: 'max:3|not_regex:word' };
  rules = {
    id: 'required|regex:number',
    code: 'required|checkCode',
    tag: 'short',
    login: 'or:contact,check_code',
    any: [Rule.anyOf(['short', 'check_code'])],
  };
  ruleMessages = { check_code: 'Wrong :attribute.' };
  messages = {
    'id.required': 'Id?',
    'id.regex': 'Digits.',
    'code.check_code': 'Code?',
    max: 'Long.',
  };
  attributes = { id: 'Number', note: 'Note' };
  scenes = { byId: ['id'] };

  ruleCheckCode(_, value) {
    return value === this.#secret;
  }
}

const good = { id: '1', code: 'ok', tag: '12', login: 'ok', any: 'ok' };
const bad = { id: 'x', code: 'no', tag: 'ab', login: 'no', any: 'no' };

test.each([false, true])("a manager's rules work in another validator (initial: %s)", (initial) => {
  const validator = Validate.make(...Shared.get(null, initial));
  expect(validator.check(good)).toEqual(good);
  expect(labels(validator.safeCheck({ ...good, login: '12', any: '12' }))).toEqual([]);
  expect(labels(validator.safeCheck(bad))).toEqual([
    'id:regex',
    'code:check_code',
    'tag:not_regex',
    'login:or',
    'any:any_of',
  ]);
  expect(Validate.make(...validator.get()).check(good)).toEqual(good);
  expect(Validator.make(bad, Shared.get('code', initial)[0]).errors().all()).toEqual([
    'Wrong code.',
  ]);
});

test("they stay text, and each keeps its own manager's meaning", () => {
  class Other extends RuleManager {
    regex = { number: '/^[IVX]+$/' };
    rules = { year: 'regex:number' };
  }
  const [rules] = Shared.get(['id', 'code']);
  expect(rules).toEqual({ id: ['required', 'regex:number'], code: ['required', 'checkCode'] });
  const both = Validate.make({ ...rules, ...Other.get()[0] });
  expect(labels(both.safeCheck({ ...good, year: 'XI' }))).toEqual([]);
  expect(labels(both.safeCheck({ ...good, id: 'XI', year: '1' }))).toEqual([
    'id:regex',
    'year:regex',
  ]);
});

test('initial gives the rules as declared', () => {
  const declared = { id: 'required|regex:number' };
  expect(new Shared().getRules(null, true)).toMatchObject({ ...declared, tag: 'short' });
  expect(new Shared().scene('byId').getRules(null, true)).toEqual(declared);
  expect(Shared.getBySceneName('byId', true)[0]).toEqual(declared);
});

test('messages and names can be asked for by their keys', () => {
  const shared = new Shared();
  expect(shared.getMessages(['id.required'])).toEqual({ 'id.required': 'Id?' });
  expect(shared.getMessages('code.checkCode')).toEqual({ 'code.check_code': 'Code?' });
  expect(shared.getMessages(['code', 'id.regex'])).toEqual({
    'id.regex': 'Digits.',
    'code.check_code': 'Code?',
    max: 'Long.',
  });
  expect(shared.getAttributes(['note'])).toEqual({ note: 'Note' });
});
