import { configure, Validate, ValidateEvent } from '@scenegate/core';
import { describe, expect, test, vi } from 'vitest';
import { firstMessage, make } from '../../packages/core/src/kit.test-support.js';
import {
  expectMistake,
  fails,
  inBothModes,
  outcome,
  outcomeAsync,
  useDatabase,
} from '../../packages/core/src/outcomes.test-support.js';
import { Address, home, outersIn } from '../support/composed.js';

inBothModes(() => {
  describe.each(['w7', 'laravel', 'strict'])('in the %s dialect', (dialect) => {
    const { outer, scene } = outersIn(dialect);

    test('its messages and names hold, and the outer ones win', () => {
      const ship = make({
        rules: { city: 'required' },
        messages: { 'city.required': 'No :attribute.' },
        attributes: { city: 'town' },
      });
      const message = (rest) =>
        firstMessage({ rules: { 'r.*': ship }, dialect, ...rest }, { r: [{}] });
      expect(message()).toBe('No town.');
      expect(message({ attributes: { 'r.*.city': 'place' } })).toBe('No place.');
      expect(message({ messages: { 'r.*.city.required': 'Give a :attribute.' } })).toBe(
        'Give a town.',
      );
      expect(
        message({ attributes: { city: 'other' }, messages: { 'city.required': 'Other.' } }),
      ).toBe('No town.');
      expect(
        outer({ 'r.*': Address })().safeCheck({ r: [{ zip: '12345' }] }).errors.issues,
      ).toMatchObject([{ path: ['r', 0, 'city'], message: 'r.0.city is required.' }]);
    });

    test.each([
      ['at once', (value) => value],
      ['later', async (value) => value],
    ])('it finishes before the outer after-hooks, with code that answers %s', async (_, answer) => {
      const log = [];
      const noting = (name, result) => (value) =>
        log.push([name, structuredClone(value)]) && answer(result ?? value);
      const inner = make({
        rules: { n: [(_, value) => noting('rule', true)(value)] },
        preprocessors: { n: noting('pre', '2') },
        filters: { n: noting('filter', '3') },
        casts: { n: 'int' },
        scenes: {
          s: { fields: ['n'], before: noting('before', true), after: noting('after', true) },
        },
      });
      const view = scene(
        { a: inner.scene('s') },
        { fields: ['a'], after: noting('outer', true) },
      )();
      expect(await view.checkAsync({ a: { n: '1' } })).toEqual({ a: { n: 3 } });
      const steps = log.filter(([name]) => name !== 'before');
      expect(steps).toEqual([
        ['pre', '1'],
        ['rule', '2'],
        ['after', { n: '2' }],
        ['filter', '2'],
        ['outer', { a: { n: 3 } }],
      ]);
      expect(log.length - steps.length).toBe(1);
    });

    test('its events fail on its path, with the context', () => {
      class Allowed extends ValidateEvent {
        afterValidate() {
          return this.data.n === this.context || 'n.wrong';
        }
      }
      const validator = outer({
        'r.*': make({
          rules: { n: 'integer' },
          events: [Allowed],
          messages: { 'n.wrong': 'Wrong.' },
        }),
      })();
      expect(
        validator.safeCheck({ r: [{ n: 1 }, { n: 2 }] }, { context: 1 }).errors.toObject(),
      ).toEqual({ 'r.1.n': ['Wrong.'] });
    });

    test('its filters do not run when a field outside it fails', () => {
      const filter = vi.fn();
      const validator = outer({
        a: make({ rules: { n: 'integer' }, filters: { n: () => filter() } }),
        b: 'required',
      })();
      expect(outcome(validator, { a: { n: 1 } })).toEqual(fails('b:required'));
      expect(filter).not.toHaveBeenCalled();
    });

    test('one query serves the rows of all its uses', async () => {
      const lookups = useDatabase(1, 2, 3);
      const Line = Validate.define({ rules: { id: 'required|integer|exists:t,id' } });
      const validator = outer({
        'orders.*': make({ rules: { 'lines.*': Validate.union('k', { a: Line }) } }),
      })();
      const orders = [
        [1, 2],
        [9, 3],
      ].map((ids) => ({ lines: ids.map((id) => ({ k: 'a', id })) }));
      expect(await outcomeAsync(validator, { orders })).toEqual(
        fails('orders.1.lines.0.id:exists'),
      );
      expect(lookups.map((probes) => probes.length)).toEqual([4]);
      expectMistake(() => validator.check({}), /checkAsync/);
    });

    test.each([
      [{ maxValues: 10 }, Array(8).fill(home), /^r.*:limit$|^:limit$/],
      [{ maxDepth: 2 }, [home], /:limit$/],
    ])('the limit %j reaches through it', (limits, r, error) => {
      configure({ limits });
      expect(outcome(outer({ 'r.*': Address })(), { r }).errors).toEqual([
        expect.stringMatching(error),
      ]);
    });

    test.each([['email'], { except: ['user'] }, { except: ['user.id'] }].map((s) => [s]))(
      'its id exempts no row from unique in the scene %j',
      async (s) => {
        const lookups = useDatabase('a');
        const view = scene(
          {
            user: make({ rules: { id: 'integer', n: 'integer' } }),
            email: 'unique:users,email,[user.id]',
          },
          s,
        )();
        expect(await outcomeAsync(view, { user: { id: 7 }, email: 'a' })).toEqual(
          fails('email:unique'),
        );
        expect(lookups.flat(2).map(({ value }) => value)).not.toContain(7);
      },
    );

    test('maxErrors reaches through it', () => {
      configure({ limits: { maxErrors: 3 } });
      const { errors } = outcome(outer({ 'r.*': Address })(), { r: Array(50).fill({}) });
      expect(errors.filter((error) => !error.endsWith(':limit'))).toHaveLength(3);
    });
  });
});
