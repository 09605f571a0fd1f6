import { describe, expect, test } from 'vitest';
import { configure } from '../index.js';
import { labels, make } from '../kit.test-support.js';

describe.each([false, true])('with codegen %s', (codegen) => {
  const outcome = (rules, data, dialect = 'w7') => {
    configure({ codegen });
    const result = make({ rules, dialect }).safeCheck(data);
    return result.success ? result.data : labels(result);
  };

  test('a JSON number past 2^53 is no integer, and its text is one', () => {
    const rules = { n: 'integer' };
    for (const json of ['{"n":9007199254740993}', '{"n":-9007199254740993}']) {
      expect(outcome(rules, JSON.parse(json))).toEqual(['n:integer']);
      expect(outcome(rules, JSON.parse(json), 'laravel')).toEqual(JSON.parse(json));
    }
    for (const n of ['9007199254740993', Number.MAX_SAFE_INTEGER]) {
      expect(outcome(rules, { n })).toEqual({ n });
    }
  });

  test.each([
    ['nullable|string|max:10', ' '.repeat(5000)],
    ['nullable|string|uuid', ''],
  ])('a blank that breaks %s is not delivered', (rule, a) => {
    expect(outcome({ a: rule }, { a })).toEqual({ a: null });
    expect(outcome({ a: rule }, { a }, 'laravel')).toEqual({ a });
  });

  test('a blank that breaks no rule is delivered', () => {
    expect(outcome({ a: 'nullable|string|max:10' }, { a: ' ' })).toEqual({ a: ' ' });
  });

  test('a size is not compared with a declared field that is absent', () => {
    const rules = { min: 'numeric', max: 'numeric|gte:min' };
    expect(outcome(rules, { max: 5 })).toEqual({ max: 5 });
    expect(outcome(rules, { min: 6, max: 5 })).toEqual(['max:gte']);
    expect(outcome(rules, { max: 5 }, 'laravel')).toEqual(['max:gte']);
  });
});
