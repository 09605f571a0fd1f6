import { PGlite } from '@electric-sql/pglite';
import {
  configure,
  knexDatabase,
  kyselyDatabase,
  Rule,
  sqlDatabase,
  ValidateRuntimeException,
} from '@scenegate/core';
import knex from 'knex';
import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import postgres from 'postgres';
import postgres3 from 'postgres3';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { COLUMN_SAMPLES, POSTGRES_TYPES } from '../support/column-samples.js';
import { failedFields } from '../support/databases.js';

const { TEST_POSTGRES_URL } = process.env;

const FAR_DATES = [-8.64e15, 8.64e15, Date.UTC(10_000, 0), Date.UTC(-1, 0)].map((n) => new Date(n));
const EXTREMES = [
  ...['9'.repeat(19), '1e200000', `${'9'.repeat(131_072)}.999`, '['.repeat(50_000)],
  ...['0000-01-01', '2024-01/01', 'a.b.c', 'a.b.c.d', ...FAR_DATES],
];

describe('a connection that is not a pool', () => {
  /** Takes a moment over each statement, and counts those that it has at once. */
  function slowConnection() {
    const seen = { open: 0, most: 0, sent: 0 };
    const query = async (text) => {
      seen.sent++;
      seen.most = Math.max(seen.most, ++seen.open);
      await new Promise(setImmediate);
      seen.open--;
      if (text.includes('missing')) throw new Error('No such table.');
      return [{ p0: 1 }];
    };
    return { seen, options: { dialect: 'sqlite', query } };
  }
  const threeLookups = (table = 'users') =>
    failedFields(
      { a: `exists:${table}`, b: 'exists:users', c: 'exists:users' },
      { a: 1, b: 1, c: 1 },
    );

  test('gets the lookups of a check one after another', async () => {
    const { seen, options } = slowConnection();
    configure({ database: () => sqlDatabase({ ...options }) });
    await threeLookups();
    expect(seen).toMatchObject({ most: 1, sent: 3 });
  });

  test.each([
    ['take turns if it is named', {}, 1],
    ['do not wait for each other on what may be a pool', undefined, 2],
  ])('two checks %s', async (_, singleConnection, most) => {
    const { seen, options } = slowConnection();
    const shared = sqlDatabase({ ...options, singleConnection });
    for (const database of [shared, () => sqlDatabase({ ...options, singleConnection })]) {
      seen.most = 0;
      configure({ database });
      await Promise.all([threeLookups(), threeLookups()]);
      expect(seen.most).toBe(most);
    }
  });

  test('gets nothing more once a lookup has failed', async () => {
    const { seen, options } = slowConnection();
    configure({ database: sqlDatabase(options) });
    await expect(threeLookups('missing')).rejects.toThrow('No such table.');
    await new Promise(setImmediate);
    expect(seen).toMatchObject({ open: 0, sent: 1 });
  });

  test('is named by its object', () => {
    const { options } = slowConnection();
    expect(() => sqlDatabase({ ...options, singleConnection: true })).toThrow(
      ValidateRuntimeException,
    );
  });
});

test('on a recent PostgreSQL, a bad value is not found, in a transaction or outside one', async () => {
  const db = await PGlite.create();
  onTestFinished(() => db.close());
  await db.exec("create table notes as select '[]'::jsonb as v");
  const query = async (text, values) => (await db.query(text, values)).rows;
  configure({ database: sqlDatabase({ dialect: 'postgres', query }) });
  const check = () => failedFields({ 'v.*': 'exists:notes' }, { v: ['[]', '[', '[1e200000]'] });
  expect(await check()).toEqual(['v.1', 'v.2']);
  await db.exec('begin');
  expect(await check()).toEqual(['v.1', 'v.2']);
  expect(await query('select from notes')).toHaveLength(1);
});

describe.skipIf(!TEST_POSTGRES_URL)('PostgreSQL', () => {
  // A database of its own, since the other suites drop and make the same types.
  const url = TEST_POSTGRES_URL?.replace(/\w+$/, 'transactions');
  const client = new pg.Client(url);
  const onClient = (one, options) =>
    sqlDatabase({
      dialect: 'postgres',
      query: async (text, values) => (await one.query(text, values)).rows,
      ...options,
    });

  beforeAll(async () => {
    const admin = new pg.Client(TEST_POSTGRES_URL);
    await admin.connect();
    await admin.query('drop database if exists transactions');
    await admin.query('create database transactions');
    await admin.end();
    await client.connect();
    await client.query(`create extension citext; ${POSTGRES_TYPES};
      create table hosts as select 1 as id, '::1'::inet as address`);
  });
  afterAll(() => client.end());

  describe.each([
    [4, postgres],
    [3, postgres3],
  ])('postgres.js %s', (_, open) => {
    const sql = open(url, { onnotice() {} });
    afterAll(() => sql.end());
    const on = (one) =>
      sqlDatabase({ dialect: 'postgres', query: (text, values) => one.unsafe(text, values) });
    const samples = [
      ...COLUMN_SAMPLES.postgres,
      ['lookup_word[]', ['{a}'], ['{a}', '{long}']],
      ['regconfig', ['english'], ['english', 'x']],
    ];

    test.each(samples)('commits after any value for %s', async (type, rows, values) => {
      await client.query(`drop table if exists samples; create table samples (v ${type})`);
      for (const v of rows)
        await client.query('insert into samples values ($1)', [v]).catch(() => {});
      const all = [...values, ...EXTREMES];
      const rules = { 'a.*': 'exists:samples,v', 'b.*': 'unique:samples,v' };
      if (/^(?:date|timestamp)/.test(type)) {
        rules.c = FAR_DATES.map((date) => Rule.unique('samples', 'v').where('v', '<', date));
      }
      const check = (one) => {
        configure({ database: on(one) });
        return failedFields(rules, { a: all, b: all, c: rows[0] });
      };
      const outside = await check(sql);
      expect(outside.filter((field) => field.startsWith('a')).length).toBeLessThan(all.length);
      expect(await sql.begin(check)).toEqual(outside);
    });

    test('finds a Date of any year', async () => {
      await client.query(`drop table if exists samples; create table samples (v timestamptz);
        insert into samples values ('10000-01-01Z'), ('0002-01-01Z BC'), ('-infinity')`);
      configure({ database: on(sql) });
      expect(await failedFields({ 'v.*': 'exists:samples' }, { v: FAR_DATES })).toEqual([
        'v.0',
        'v.1',
      ]);
    });

    test('checks that share a transaction get their own answers', async () => {
      const answers = await sql.begin((tx) => {
        configure({ database: () => on(tx) });
        const check = (address) => failedFields({ 'address.*': 'exists:hosts' }, { address });
        return Promise.all([check(['::1', 'x']), check(['x', '::1'])]);
      });
      expect(answers).toEqual([['address.1'], ['address.0']]);
    });
  });

  test('a user who may not run a block keeps the transaction too', async () => {
    await client.query(`begin; create role no_blocks; grant select on hosts to no_blocks;
      revoke usage on language plpgsql from public; set local role no_blocks`);
    onTestFinished(() => client.query('rollback'));
    configure({ database: onClient(client) });
    const address = ['x', '::1'];
    expect(await failedFields({ 'address.*': 'exists:hosts' }, { address })).toEqual(['address.0']);
    expect((await client.query('select from hosts')).rows).toHaveLength(1);
  });

  /** Each gives a way to run work in a transaction that then commits, and the database for that. */
  const TRANSACTIONS = {
    Knex() {
      const db = knex({ client: 'pg', connection: url });
      onTestFinished(() => db.destroy());
      return [(work) => db.transaction(work), knexDatabase];
    },
    Kysely() {
      const pool = new pg.Pool({ connectionString: url });
      const db = new Kysely({ dialect: new PostgresDialect({ pool }) });
      onTestFinished(() => db.destroy());
      return [(work) => db.transaction().execute(work), kyselyDatabase];
    },
    'postgres.js'() {
      const sql = postgres(url, { max: 1 });
      onTestFinished(() => sql.end());
      const on = (tx) =>
        sqlDatabase({
          dialect: 'postgres',
          query: (text, values) => tx.unsafe(text, values),
          singleConnection: tx,
        });
      return [(work) => sql.begin(work), on];
    },
    'pg, with no singleConnection'() {
      const inTransaction = async (work) => {
        await client.query('begin');
        const result = await work(client);
        expect((await client.query('commit')).command).toBe('COMMIT');
        return result;
      };
      return [inTransaction, onClient];
    },
  };

  test.each(Object.keys(TRANSACTIONS))(
    'under %s, a transaction outlives a change of type',
    async (name) => {
      const [inTransaction, databaseOf] = TRANSACTIONS[name]();
      configure({ database: ({ trx }) => databaseOf(trx) });
      const check = (trx) =>
        failedFields({ 'code.*': 'exists:codes' }, { code: ['5', '6'] }, { context: { trx } });
      await client.query('drop table if exists codes; create table codes as select 5 as code');
      expect(await inTransaction(check)).toEqual(['code.1']);
      await client.query('alter table codes alter code type text');
      expect(await inTransaction(check)).toEqual(['code.1']);
      await client.query('alter table codes alter code type uuid using gen_random_uuid()');
      expect(await inTransaction(check)).toEqual(['code.0', 'code.1']);
    },
  );

  test("the columns' types are kept from one transaction of a client to the next", async () => {
    let sent = 0;
    const counting = {
      query(text, values) {
        sent++;
        return client.query(text, values);
      },
    };
    configure({ database: () => onClient(counting, { singleConnection: client }) });
    const statements = async () => {
      sent = 0;
      await client.query('begin');
      await failedFields({ a: 'exists:hosts,id', b: 'exists:hosts,id' }, { a: 1, b: 2 });
      await client.query('commit');
      return sent;
    };
    expect([await statements(), await statements()]).toEqual([3, 2]);
  });
});
