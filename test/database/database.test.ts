import {
  configure,
  knexDatabase,
  kyselyDatabase,
  Rule,
  Validate,
  ValidateRuntimeException,
  Validator,
} from '@scenegate/core';
import knex from 'knex';
import { CamelCasePlugin } from 'kysely';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import {
  addCitext,
  connectSuite,
  DATABASES,
  failedFields as failed,
} from '../support/databases.js';
import { frameworks, serve } from '../support/frameworks.js';

const UUID = '0192e4b9-92eb-7aec-8707-1becfb1e3eb7';
const CASELESS = {
  sqlite: 'text collate nocase',
  postgres: 'citext',
  mariadb: 'varchar(50) collate utf8mb4_general_ci',
};
const NARROW = { sqlite: 'text', postgres: 'inet', mariadb: 'varchar(50) character set latin1' };

describe.each(DATABASES)('%s', (name) => {
  const { db, openKysely } = connectSuite(name);
  let queries = 0;
  db.on('query', () => queries++);
  const kysely = openKysely({ log: () => void queries++, plugins: [new CamelCasePlugin()] });

  beforeAll(async () => {
    if (name === 'postgres') await addCitext(db);
    await db.schema.dropTableIfExists('staff').createTable('staff', (table) => {
      table.integer('id').primary();
      table.specificType('email', CASELESS[name]);
      table.integer('account_id');
      table.uuid('token');
      table.date('joined');
      table.time('starts');
      table.boolean('active');
      table.specificType('host', NARROW[name]);
      table.enum('role', ['boss', 'hand'], { useNative: true, enumName: `role_${Date.now()}` });
      table.string('deleted_at');
    });
    const ada = {
      id: 5,
      email: 'Ada@x.org',
      account_id: 1,
      token: UUID,
      joined: '2024-01-15',
      starts: '10:00:00',
      active: true,
      host: '10.0.0.1',
      role: 'boss',
    };
    await db('staff').insert([
      ada,
      { id: 6, email: 'gone@x.org', account_id: 2, deleted_at: 'yes' },
    ]);
    await db.batchInsert(
      'staff',
      Array.from({ length: 1000 }, (_, at) => ({ id: 1000 + at, email: `u${at}@x.org` })),
      200,
    );
  });

  afterAll(() => kysely.destroy());

  describe.each([
    ['Knex', knexDatabase(db)],
    ['Kysely', kyselyDatabase(kysely)],
  ])('through %s', (_, database) => {
    beforeEach(() => {
      configure({ database });
      queries = 0;
    });

    class Staff {
      static tableName = 'staff';
      id = 5;
    }

    // biome-ignore format: a table
    test.each([
      ['exists:staff,id', [5, '5'], ['5x', 7, '5.5', '99999999999999999999', 1e30, true, { '>': 0 }, '5\0', "5' or '1'='1"]],
      ['exists:staff', ['ada@X.ORG'], [0, '%', '?', 'ada@x.org\0', '\ud800']],
      ['exists:staff,token', [UUID], ['text', 5]],
      ['exists:staff,joined', ['2024-01-15'], ['2024-01-15x', '2024-02-31', 'today']],
      ['exists:staff,starts', ['10:00:00', ...(name === 'sqlite' ? [] : ['10:00'])], ['10:00x', '25:61']],
      ['exists:staff,joined', name === 'sqlite' ? [] : ['2024/01/15', '2024-1-15'], ['2024/01/16']],
      ['exists:staff,id,active,true', [5], [6]],
      ['exists:staff,id,account_id@<,1.5', [5], [6]],
      ['boolean|exists:staff,active', [true, '1'], [false, 0]],
      ['exists:staff,role', ['boss'], ['nobody', 1]],
      ['exists:staff,host', ['10.0.0.1'], ['😀', 'x']],
      ['array|exists:staff,id', [[5, 5, '6']], [[5, 7], [[5]]]],
      ['not_exists:staff,id', [7, '5x'], [5, { a: 1 }]],
      ['exists:staff,id,account_id,1', [5], [6]],
      ['exists:staff,id,account_id,[account]', [6], [5]],
      ['exists:staff,id,account_id,[object]', [], [5, 6]],
      ['exists:staff,id,account_id,[junk]', [], [5]],
      ['exists:staff,id,account_id@<>,1', [6], [5]],
      ['exists:staff,id,account_id,!1', [6], [5]],
      ['exists:staff,id,account_id@>=,2,id@<,7', [6], [5]],
      ['exists:staff,id,email@like,gone%', [6], [5]],
      ['exists:staff,id,deleted_at,NULL,active,1', [5], [6]],
      ['exists:staff,id,deleted_at,NOT_NULL', [6], [5]],
      ['unique:staff', ['new@x.org'], ['ADA@x.org', { a: 1 }]],
      ['unique:staff,email,5', ['ada@x.org'], ['gone@x.org']],
      ['unique:staff,email,[id]', ['ada@x.org'], ['gone@x.org']],
      ['unique:staff,email,id,[id]', ['ada@x.org'], ['gone@x.org']],
      ['unique:staff,email,[account],account_id', ['gone@x.org'], ['ada@x.org']],
      ['unique:staff,email,[absent]', ['new@x.org'], ['ada@x.org']],
      ['unique:staff,email,[junk],account_id', ['new@x.org'], ['ada@x.org']],
      ['unique:staff,email,NULL,id,account_id,1', ['gone@x.org'], ['ada@x.org']],
      [Rule.exists(Staff, 'id').where('active', true), [5], [6]],
      [Rule.exists('staff', 'id').where((query, run) => query.where('account_id', '=', run.data.account)), [6], [5]],
      [Rule.unique('staff').ignore(5), ['ada@x.org'], ['gone@x.org']],
      [Rule.unique(Staff).ignore(new Staff()), ['ada@x.org'], ['gone@x.org']],
      [Rule.unique('staff').ignore(2, 'account_id'), ['gone@x.org'], ['ada@x.org']],
      ['unique:staff,email,[object]', ['new@x.org'], ['ada@x.org']],
      ['unique:staff,email,[junk],host', ['new@x.org'], ['ada@x.org', 'gone@x.org']],
      ['unique:staff,email,[emoji],host', ['new@x.org'], ['ada@x.org', 'gone@x.org']],
      ['unique:staff,email,[absent],account_id', ['new@x.org'], ['u1@x.org']],
      [Rule.unique('staff').ignore(1, 'account_id'), ['ada@x.org'], ['u1@x.org']],
      [Rule.unique('staff').ignore(({ data }) => data.id), ['ada@x.org'], ['gone@x.org']],
      [Rule.unique('staff').ignore(async () => ({ account_id: 2 }), 'account_id'), ['gone@x.org'], ['ada@x.org']],
      [Rule.unique('staff').ignore(({ data }) => data.object), ['new@x.org'], ['ada@x.org']],
      [Rule.unique('staff').ignore(() => undefined), ['new@x.org'], ['ada@x.org']],
      [Rule.exists('staff', 'deleted_at').ignoreCase(), ['yes', 'YES'], ['Y%', 'Y_S']],
      [Rule.exists('staff', 'role').ignoreCase(), ['BOSS'], ['HAND']],
      [Rule.exists('staff', 'id').ignoreCase(), [5, '5'], ['5X']],
      [Rule.unique('staff', 'deleted_at').ignoreCase().ignore(5), ['no'], ['Yes']],
      ['unique:staff,lower(deleted_at)', ['no'], ['Yes']],
      ['exists:staff,id,lower(deleted_at),YES', [6], [5]],
      ['exists:staff,id,email@like,[escape]', [], [5]],
      ['exists:staff,id,email@like,ADA%', [5], [6]],
      [Rule.unique('staff').withoutTrashed(), ['gone@x.org'], ['ada@x.org']],
    ])('%s', async (email, good, bad) => {
      const others = { id: '5', account: 2, object: { a: 1 }, junk: '1x', emoji: '😀', escape: '%\\' };
      const passes = async (value) => (await failed({ email }, { ...others, email: value })).length === 0;
      const values = [...good, ...bad];
      const outcomes = await Promise.all(values.map(passes));
      expect(values.filter((_, at) => outcomes[at])).toEqual(good);
    });

    test('1,000 items cost a few queries, with errors on the right ones', async () => {
      const rows = Array.from({ length: 1000 }, (_, at) => ({
        id: 1000 + at,
        email: `U${at}@X.org`,
      }));
      rows[3].id = '1003x';
      rows[999].email = 'u0@x.org';
      expect(await failed({ 'rows.*.id': 'exists:staff' }, { rows })).toEqual(['rows.3.id']);
      expect(await failed({ 'rows.*.email': 'unique:staff,email,[rows.*.id]' }, { rows })).toEqual([
        'rows.3.email',
        'rows.999.email',
      ]);
      expect(queries).toBeLessThanOrEqual(10);
    });

    test('a field that has failed costs no query, with or without bail', async () => {
      expect(await failed({ id: 'integer|exists:staff' }, { id: 'x' })).toEqual(['id']);
      expect(await Validator.make({ id: 'x' }, { id: 'integer|exists:staff' }).failsAsync()).toBe(
        true,
      );
      expect(queries).toBe(0);
    });

    test('connections by name and by context', async () => {
      const empty = { lookUp: async ({ probes }) => probes.map(() => false) };
      configure({ database: { default: empty, hr: database } });
      expect(
        await failed({ a: 'exists:hr.staff,id', b: 'exists:staff,id' }, { a: 5, b: 5 }),
      ).toEqual(['b']);
      configure({ database: (context) => context.tenant });
      expect(
        await failed({ id: 'exists:staff' }, { id: 5 }, { context: { tenant: database } }),
      ).toEqual([]);
    });

    test("an id that the scene leaves out excepts no row, unless it is the route's", async () => {
      const validator = Validate.make({
        id: 'integer',
        email: 'unique:staff,email,[id]',
      }).setScenes({ own: ['email'] });
      const [framework] = Object.values(frameworks);
      const send = await serve(framework, framework.validate(validator, 'own'), { path: '/:id?' });
      expect((await send('/', { json: { id: 5, email: 'ada@x.org' } })).status).toBe(422);
      expect((await send('/5', { json: { email: 'ada@x.org' } })).status).toBe(200);
    });

    test.each(['exists:nowhere,id', 'unique:nowhere,id', 'unique:staff,nothing'])(
      '%s is an error, not an answer',
      async (id) => {
        await expect(failed({ id }, { id: 5 })).rejects.toThrow(/nowhere|nothing/);
      },
    );
  });

  test('a value that the column cannot hold leaves a transaction usable', async () => {
    await db.transaction(async (trx) => {
      configure({ database: knexDatabase(trx) });
      const rules = {
        id: 'exists:staff',
        token: 'exists:staff',
        role: 'exists:staff',
        joined: 'exists:staff',
      };
      expect(await failed(rules, { id: 'x', token: 'x', role: 'x', joined: 'x' })).toEqual(
        Object.keys(rules),
      );
      expect(await trx('staff').where({ id: 5 })).toHaveLength(1);
    });
  });
});

test('a database that is down is an error for the framework', async () => {
  const closed = knex({
    client: 'better-sqlite3',
    connection: { filename: ':memory:' },
    useNullAsDefault: true,
  });
  await closed.destroy();
  configure({ database: knexDatabase(closed) });
  for (const framework of Object.values(frameworks)) {
    const send = await serve(framework, framework.validate({ id: 'unique:staff' }));
    expect((await send('/?id=5x')).status).toBe(599);
  }
});

test('no database is a mistake', async () => {
  configure({ database: undefined });
  await expect(failed({ id: 'exists:staff' }, { id: 5 })).rejects.toThrow(ValidateRuntimeException);
});
