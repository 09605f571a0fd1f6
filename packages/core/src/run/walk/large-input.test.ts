import { describe, expect, test, vi } from 'vitest';
import { BaseRule, configure } from '../../index.js';
import { firstMessage, make } from '../../kit.test-support.js';
import { inBothModes, outcome, outcomeAsync, useDatabase } from '../../outcomes.test-support.js';

const rulesOf = ({ errors }) => errors?.issues.map(({ rule }) => rule);

inBothModes(() => {
  describe('a long key under a wildcard', () => {
    const row = { tags: Array(100).fill(1) };
    test.each([
      ['rows.*.tags.*', (key) => ({ rows: { [key]: row } })],
      ['*.tags.*', (key) => ({ [key]: row })],
      ['rows.*.*.*', (key) => ({ rows: [{ [key]: row.tags }] })],
    ])('%s gives one short error', (field, dataOf) => {
      const result = make({ rules: { [field]: 'string' } }).safeCheck(
        dataOf(`漢${'k'.repeat(990_000)}`),
      );
      expect(rulesOf(result)).toEqual(['limit']);
      expect(JSON.stringify(result).length).toBeLessThan(1000);
    });

    test.each([
      [undefined, 1024],
      [{ maxKeyLength: 5 }, 5],
    ])('the limit %j holds for good values too', (limits, max) => {
      configure({ limits });
      for (const rules of [{ 'a.*': 'integer' }, { a: 'object', 'a.*': 'integer' }]) {
        const check = (length) => make({ rules }).safeCheck({ a: { ['k'.repeat(length)]: 1 } });
        expect([rulesOf(check(max)), rulesOf(check(max + 1))]).toEqual([undefined, ['limit']]);
      }
    });

    test.each(['preprocessors', 'defaults', 'filters', 'rule'])('reaches no %s', (kind) => {
      const code = vi.fn(() => true);
      const validator = make(
        kind === 'rule'
          ? { rules: { 'a.*.*.x': 'near:a.*.*.y' } }
          : { rules: { 'a.*.*.x': 'nullable' }, [kind]: { 'a.*.*.x': () => code() } },
      );
      validator.extendDependent('near', () => code());
      const rows = Array(2000).fill({ x: kind === 'defaults' ? null : 1 });
      expect(rulesOf(validator.safeCheck({ a: { ['k'.repeat(400_000)]: rows } }))).toEqual([
        'limit',
      ]);
      expect(code).not.toHaveBeenCalled();
    });
  });

  test('a long value that many lookups refer to is asked about in one query', async () => {
    const ids = Array.from({ length: 500 }, (_, index) => index);
    const lookups = useDatabase(...ids);
    const validator = make({ rules: { org: 'string', 'ids.*': 'exists:t,id,org,[org]' } });
    const data = { org: `${' '.repeat(100_000)}x`, ids };
    expect(await outcomeAsync(validator, data)).toEqual(data);
    expect(lookups).toHaveLength(1);
  });

  test.each([
    ['lists in a list', Array(8).fill(Array(8).fill(1))],
    ['records in a list', Array(8).fill({ p: 1, q: 1 })],
    ['lists in a record', { p: Array(8).fill(1), q: Array(8).fill(1) }],
  ])('maxValues holds the calls of a preprocessor on %s', (_, a) => {
    configure({ limits: { maxValues: 10 } });
    const code = vi.fn(() => 1);
    const rules = { a: 'array|max:1', 'a.*.*': 'integer' };
    const validator = make({ rules, preprocessors: { 'a.*.*': () => code() } });
    expect(rulesOf(validator.safeCheck({ a }))).toEqual(['limit']);
    expect(code.mock.calls.length).toBeLessThanOrEqual(10);
  });

  test('distinct finds the one pair among many integers', () => {
    const ids = Array.from({ length: 16_000 }, (_, index) => index * 65_536);
    const validator = make({ rules: { 'ids.*': 'distinct' } });
    expect(validator.safeCheck({ ids }).success).toBe(true);
    expect(outcome(validator, { ids: [...ids, 65_536] }).errors).toEqual([
      'ids.1:distinct',
      'ids.16000:distinct',
    ]);
  });

  describe('submitted text stays as it was sent', () => {
    class Echo extends BaseRule {
      passes(_, value) {
        this.message = `Bad: ${value.trim()}`;
        return false;
      }
    }
    class Quote extends BaseRule {
      message = 'Bad: %s';
      passes(_, value) {
        this.messageParams = [value];
        return false;
      }
    }
    class EchoWithParams extends BaseRule {
      passes(_, value) {
        this.messageParams = ['other'];
        this.message = `Bad: ${value}`;
        return false;
      }
    }
    const ways = {
      'a message that a rule sets': { rules: { a: [Echo] } },
      messageParams: { rules: { a: [Quote] } },
      'a message that a rule sets beside messageParams': { rules: { a: [EchoWithParams] } },
      'a returned message': { rules: { a: [(_, value) => `Bad: ${value}`] } },
      ':input': { rules: { a: 'integer' }, messages: { integer: 'Bad: :input' } },
      '{:a}': { rules: { a: 'integer' }, messages: { integer: 'Bad: {:a}' } },
    };
    test.each(Object.keys(ways))('in %s', (way) => {
      for (const a of [
        ':input',
        ':attribute',
        '%s',
        '%999999999d',
        '{:secret}',
        '{@a}',
        '$&',
        'x|y',
      ]) {
        expect.soft(firstMessage(ways[way], { a, secret: 'hidden' })).toBe(`Bad: ${a}`);
      }
    });

    test('however often it names a placeholder', () => {
      const a = ':input'.repeat(16_000);
      expect(firstMessage({ rules: { a: [Echo] } }, { a: ` ${a} ` }) === `Bad: ${a}`).toBe(true);
    });
  });
});
