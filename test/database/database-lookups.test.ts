import {
  configure,
  knexDatabase,
  kyselyDatabase,
  Rule,
  sqlDatabase,
  ValidateRuntimeException,
} from '@scenegate/core';
import knex from 'knex';
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from 'vitest';
import { connectSuite, DATABASES, failedFields, inZone } from '../support/databases.js';

const passes = async (rule, value, others = {}) =>
  (await failedFields({ value: [rule].flat() }, { ...others, value })).length === 0;

describe.each(DATABASES)('%s', (name) => {
  const { db, url, openKysely, openDriver } = connectSuite(name);
  const kysely = openKysely();
  const driver = openDriver();
  const taken = new Date('2024-01-01T08:00:00Z');
  const token = () => Rule.exists('tokens', 'id');
  inZone('Asia/Tokyo');

  beforeAll(async () => {
    await db.schema.dropTableIfExists('tokens').createTable('tokens', (table) => {
      table.integer('id').primary();
      table.integer('team_id');
      table.string('org');
      table.datetime('ends_at', { useTz: false });
      table.datetime('slot');
      table.date('day');
    });
    await db.schema.dropTableIfExists('teams').createTable('teams', (table) => {
      table.integer('id');
      table.string('name');
    });
    const inHours = (hours) => new Date(Date.now() + hours * 3_600_000);
    await db('teams').insert([
      { id: 1, name: 'red' },
      { id: 2, name: 'blue' },
    ]);
    await db('tokens').insert([
      { id: 1, team_id: 2, org: 'a', ends_at: inHours(-1), slot: taken, day: '2024-04-03' },
      { id: 2, team_id: 1, org: 'b', ends_at: inHours(1), slot: null, day: null },
    ]);
  });
  beforeEach(() => configure({ database: knexDatabase(db) }));
  afterAll(() => Promise.all([kysely.destroy(), driver.close()]));

  const passing = async (rule) => [await passes(rule, 1), await passes(rule, 2)];

  test.each([
    ['Knex', knexDatabase(db)],
    ['Kysely', kyselyDatabase(kysely)],
    ['the driver', driver.database],
  ])('an expired token is not found through %s', async (_, database) => {
    configure({ database });
    expect(await passing(token().where('ends_at', '>', new Date()))).toEqual([false, true]);
    expect(await passing(token().where('ends_at', '<=', new Date()))).toEqual([true, false]);
  });

  const red = (query) => query.innerJoin('teams', 'teams.id', 'team_id').where('name', '=', 'red');

  test.each([
    ['Knex', knexDatabase(db)],
    ['Kysely', kyselyDatabase(kysely)],
  ])('a callback of %s may join, wait and limit', async (_, database) => {
    configure({ database });
    const later = async (query) => {
      await new Promise(setImmediate);
      return query.where('org', '=', 'b');
    };
    expect(await passing(token().where(red))).toEqual([false, true]);
    expect(await passing(token().where(red).where('teams.name', 'blue'))).toEqual([false, false]);
    expect(await passing(token().where(later))).toEqual([false, true]);
    expect(await passing(token().where(async (query) => red(query)))).toEqual([false, true]);
    expect(await passing(token().where((query) => query.select('org').limit(1)))).toEqual([
      true,
      true,
    ]);
    expect(await passes(Rule.unique('tokens', 'org').where(red).ignore(1), 'b')).toBe(false);
    expect(await passes(Rule.unique('tokens', 'org').where(red).ignore(2), 'b')).toBe(true);
    const failing = token().where(() => Promise.reject(new Error('no tenant')));
    await expect(passes(failing, 1)).rejects.toThrow('no tenant');
  });

  test("a Knex callback's orWhere stays inside it, and another query is a mistake", async () => {
    const either = (query) => void query.where('org', 'a').orWhere('org', 'b');
    expect(await passing(token().where(either).where(red))).toEqual([false, true]);
    expect(await passes(token().where(either), 3)).toBe(false);
    for (const copy of [(query) => red(query.clone()), async (query) => red(query.clone())]) {
      await expect(passes(token().where(copy), 1)).rejects.toThrow(ValidateRuntimeException);
    }
  });

  test('a callback is a mistake without a query builder', async () => {
    configure({ database: driver.database });
    await expect(passes(token().where(red), 1)).rejects.toThrow('no query builder');
  });

  test('a date is taken however it is written', async () => {
    const slot = ['date', 'unique:tokens,slot'];
    expect(await passes(slot, 'Mon, 01 Jan 2024 08:00:00 GMT')).toBe(false);
    expect(await passes(slot, '2024-01-01T03:00:00-05:00')).toBe(false);
    expect(await passes(slot, 'Mon, 01 Jan 2024 08:00:01 GMT')).toBe(true);
    expect(await passes(['date', 'unique:tokens,day'], '3 April 2024')).toBe(false);
    expect(await passes(['date_format:d/m/Y', 'unique:tokens,day'], '03/04/2024')).toBe(false);
    expect(await passes(['date_format:d/m/Y', 'unique:tokens,day'], '13/04/2024')).toBe(true);
    expect(await passes(['date_format:U', 'unique:tokens,id'], '7')).toBe(true);
  });

  describe('what is sent is linear in the data', () => {
    async function lookUp(rules, data) {
      let sent = 0;
      const query = (sql, values) => {
        sent += sql.length + values.join('').length;
        return driver.query(sql, values);
      };
      configure({ database: sqlDatabase({ dialect: driver.dialect, query }) });
      return { failed: await failedFields(rules, data), sent };
    }
    const ids = Array.from({ length: 2400 }, (_, at) => at + 1);

    test.each([
      ['that no row has', `${' '.repeat(100_000)}x`, false],
      ['that MariaDB takes for a short one', `a${' '.repeat(100_000)}`, name === 'mariadb'],
    ])('with a long value %s', async (_, org, isFound) => {
      const rules = { 'ids.*': 'not_exists:tokens,id,org,[org]' };
      const short = await lookUp(rules, { ids, org: 'x' });
      const long = await lookUp(rules, { ids, org });
      expect(long.failed).toEqual(isFound ? ['ids.0'] : []);
      expect(long.sent - short.sent).toBeLessThan(3 * org.length);
    });

    test('with a long value for each group of rows', async () => {
      const rules = { 'groups.*.ids.*': 'not_exists:tokens,id,org,[groups.*.org]' };
      const groups = (org) => [org, 'b', org].map((org) => ({ org, ids: ids.slice(0, 300) }));
      const short = await lookUp(rules, { groups: groups('x') });
      const long = await lookUp(rules, { groups: groups('x'.repeat(50_000)) });
      expect(long.failed).toEqual(['groups.1.ids.1']);
      expect(long.sent - short.sent).toBeLessThan(4 * 100_000);
    });

    test('a long bound fails the rule', async () => {
      const rules = { 'ids.*': 'not_exists:tokens,id,org@>,[org]' };
      expect(await lookUp(rules, { ids: [1], org: 'x'.repeat(5000) })).toEqual({
        failed: ['ids.0'],
        sent: 0,
      });
    });
  });

  if (name === 'sqlite') {
    test.each([
      "'2024-01-01T08:00:00.000Z'",
      "'2024-01-01 09:00:00 +01:00'",
      +taken,
      +taken / 1000,
    ])('without Knex, a Date is compared with the instant %s', async (stored) => {
      await db.raw(`replace into tokens (id, slot) values (9, ${stored})`);
      configure({ database: driver.database });
      const has = (operator, shift) =>
        passes(token().where('slot', operator, new Date(+taken + shift)), 9);
      expect([await has('=', 0), await has('<', 1), await has('>', 0)]).toEqual([
        true,
        true,
        false,
      ]);
      await db('tokens').where({ id: 9 }).delete();
    });
  }

  if (name === 'postgres') {
    test('values that the columns refuse leave a transaction usable', async () => {
      await db.raw(`drop table if exists hosts; drop type if exists host_role cascade;
        create type host_role as enum ('viewer', 'editor', 'admin');
        create domain host_rank as host_role;
        create table hosts (id real, address inet, role host_role, rank host_rank, words tsvector)`);
      await db.transaction(async (trx) => {
        configure({ database: () => knexDatabase(trx) });
        await trx.raw(
          "insert into hosts values (1, '::1', 'admin', 'admin', 'a'), (2, null, 'viewer', null, null)",
        );
        const failed = await failedFields(
          {
            'id.*': 'exists:hosts',
            'address.*': 'exists:hosts',
            'rank.*': 'exists:hosts',
            'words.*': 'exists:hosts',
            'editors.*': 'exists:hosts,id,role@>=,editor',
            other: 'unique:hosts,address,1e39',
          },
          {
            id: ['1e39', '1e0'],
            address: ['x', '::1', '1.2.3.256'],
            rank: ['x', 'admin'],
            words: ["'", 'a'],
            editors: [1, 2],
            other: '::1',
          },
        );
        expect(failed.join()).toBe('id.0,address.0,address.2,rank.0,words.0,editors.1,other');
        expect(await trx('hosts')).toHaveLength(2);
      });
    });

    test('a column whose type has changed gives no stale answer', async () => {
      await db.raw('drop table if exists codes; create table codes as select 5 as code');
      expect(await passes('unique:codes,code', 5)).toBe(false);
      await db.raw("alter table codes alter code type text; insert into codes values ('x')");
      expect(await passes('unique:codes,code', 5)).toBe(false);
      expect(await passes('unique:codes,code', 'x')).toBe(false);
    });

    test('text that the encoding lacks is not found', async () => {
      await db.raw('drop database if exists latin');
      await db.raw("create database latin encoding 'LATIN1' template template0");
      const latin = knex({ client: 'pg', connection: url.replace(/\w+$/, 'latin') });
      onTestFinished(() => latin.destroy());
      await latin.transaction(async (trx) => {
        await trx.raw("create table words as select 'é' as word");
        configure({ database: knexDatabase(trx) });
        const word = ['é', '😀'];
        expect(await failedFields({ 'word.*': 'exists:words' }, { word })).toEqual(['word.1']);
      });
    });

    test("a callback's own bad value is an error", async () => {
      const rule = Rule.unique('tokens', 'id').where((query) => query.where('team_id', 'x'));
      await expect(passes(rule, 1)).rejects.toThrow('invalid input');
    });
  }
});

describe("a user's own Database", () => {
  const lookUp = async ({ probes }) => probes.map(() => false);
  const applying = async ({ probes, refinements }) => {
    for (const refine of refinements) refine({});
    return probes.map(() => false);
  };
  const unique = () => Rule.unique('users');

  test.each([
    ['a callback that it skips', { lookUp }, unique().where(() => {})],
    ['one that it claims', { lookUp, supports: ['refinements'] }, unique().where(() => {})],
    ['one that it may not await', { lookUp: applying }, unique().where(() => Promise.reject())],
    ['a quick one that it does not await', { lookUp: applying }, unique().where(async () => {})],
    ['ignoreCase', { lookUp }, unique().ignoreCase()],
  ])('gives no answer for %s', async (_, database, rule) => {
    configure({ database });
    await expect(passes(rule, 'a')).rejects.toThrow(/call and await|supports: \[/);
  });

  test.each([
    async (refinements, query) => {
      for (const refine of refinements) await refine(query);
    },
    (refinements, query) => Promise.all(refinements.map((refine) => refine(query))),
    ([refine], query) => refine(query).then(() => {}),
  ])('may await its refinements without saying so (%#)', async (apply) => {
    const awaiting = async ({ probes, refinements }) => {
      const query = { names: ['a', 'b'] };
      await apply(refinements, query);
      return probes.map(([{ value }]) => query.names.includes(value));
    };
    configure({ database: { lookUp: awaiting } });
    const rule = unique().where(async (query) => {
      await new Promise(setImmediate);
      query.names = ['b'];
    });
    expect([await passes(rule, 'a'), await passes(rule, 'b')]).toEqual([true, false]);
    const failing = unique().where(() => Promise.reject(new Error('No tenant.')));
    await expect(passes(failing, 'a')).rejects.toThrow('No tenant.');
  });

  test('needs no declaration for what it does', async () => {
    configure({ database: { lookUp } });
    expect(
      await passes(
        unique().ignore(() => 5),
        'a',
      ),
    ).toBe(true);
    configure({ database: { lookUp: applying } });
    expect(
      await passes(
        unique().where(() => {}),
        'a',
      ),
    ).toBe(true);
  });

  test('a function for ignore runs once, with the context', async () => {
    const database = { lookUp: vi.fn(lookUp) };
    const find = vi.fn(({ context }) => context.user);
    configure({ database });
    const context = { user: { id: 7 } };
    await failedFields({ 'a.*': [unique().ignore(find)] }, { a: [1, 2] }, { context });
    expect(find).toHaveBeenCalledOnce();
    expect(database.lookUp.mock.calls[0][0].probes[1][1]).toEqual({
      column: 'id',
      operator: '<>',
      value: 7,
      orNull: true,
    });
  });
});

test('sqlDatabase refuses what is no connection, and what are no rows', async () => {
  expect(() => sqlDatabase({ dialect: 'postgresql', query: () => [] })).toThrow('"postgres"');
  expect(() => sqlDatabase({ dialect: 'sqlite' })).toThrow(ValidateRuntimeException);
  for (const result of [{ rows: [{ p0: 1 }] }, [[{ p0: 1 }], []], [], undefined]) {
    configure({ database: sqlDatabase({ dialect: 'mysql', query: () => result }) });
    await expect(passes('unique:users', 'a')).rejects.toThrow(ValidateRuntimeException);
  }
});
