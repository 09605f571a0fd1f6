import { configure, knexDatabase, kyselyDatabase, Rule } from '@scenegate/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { COLUMN_SAMPLES, MOMENT, POSTGRES_TYPES } from '../support/column-samples.js';
import {
  addCitext,
  connectSuite,
  DATABASES,
  failedFields,
  inZone,
  tryInsert,
} from '../support/databases.js';

/** The values that fail a rule, all looked up in one check. */
async function failing(rule, values) {
  const fields = await failedFields({ 'all.*': [rule] }, { all: values });
  return values.filter((_, at) => fields.includes(`all.${at}`));
}

/** The zone of this process, and that of PostgreSQL's sessions. */
const ZONES = [
  ['UTC', 'UTC'],
  ['Asia/Kathmandu', 'UTC'],
  ['America/Los_Angeles', 'Europe/Oslo'],
];
const SETTINGS = DATABASES.flatMap((name) => ZONES.map((zones) => [name, ...zones]));

describe.each(SETTINGS)('%s in %s', (name, zone, sessionZone) => {
  const { db, openKysely, openDriver } = connectSuite(name, sessionZone);
  const kysely = openKysely();
  const driver = openDriver();
  const databases = [knexDatabase(db), kyselyDatabase(kysely), driver.database];
  const finds = (type, operator, value) =>
    db('samples')
      // PostgreSQL has no operators for a domain over an enum.
      .where(db.raw(type === 'lookup_grade' ? 'v::lookup_level' : 'v'), operator, value)
      .then(
        (rows) => rows.length > 0,
        () => false,
      );

  beforeAll(async () => {
    if (name !== 'postgres') return;
    await addCitext(db);
    await db.raw(POSTGRES_TYPES);
  });
  afterAll(() => Promise.all([kysely.destroy(), driver.close()]));

  inZone(zone);
  const samples = COLUMN_SAMPLES[name].filter(
    ([, rows]) => zone === 'UTC' || rows.includes(MOMENT),
  );

  test.each(samples)('%s answers as its query and its index do', async (type, rows, all) => {
    // better-sqlite3 writes 5 into a text column as '5.0'; the rule finds '5' as well.
    const values = all.filter((one) => one !== 5 || name !== 'sqlite' || !/^text/.test(type));
    await db.raw('drop table if exists samples');
    await db.raw(`create table samples (v ${type} unique)`);
    // A column may refuse a row, or take two for the same.
    for (const v of rows)
      await db('samples')
        .insert({ v })
        .catch(() => {});
    expect(await db('samples')).not.toEqual([]);
    const facts = [];
    for (const value of values) {
      const insert = await tryInsert(db, 'samples', { v: value });
      facts.push({ value, insert, isFound: await finds(type, '=', value) });
    }
    const valuesWhere = (holds) => facts.filter(holds).map(({ value }) => value);
    // MariaDB finds 5 for '5x', and 'ada' for 0; SQLite finds 5 for '5\0'. The rule does not.
    const isCoerced = ({ value, insert }) =>
      name === 'sqlite'
        ? value === '5\0'
        : name === 'mariadb' && (insert === 'refused' || typeof value === 'number');

    for (const database of databases) {
      configure({ database });
      // On SQLite, only Knex can write a Date.
      const isKnown = ({ value }) =>
        name !== 'sqlite' || database === databases[0] || !(value instanceof Date);
      const plain = (fact) => isKnown(fact) && !isCoerced(fact);
      expect
        .soft(await failing('not_exists:samples,v', valuesWhere(plain)), 'query')
        .toEqual(valuesWhere((fact) => plain(fact) && fact.isFound));
      const absent = valuesWhere((fact) => isKnown(fact) && !fact.isFound);
      expect.soft(await failing('exists:samples,v', absent), 'absent').toEqual(absent);
      const held = (fact) => isKnown(fact) && fact.insert !== 'refused';
      expect
        .soft(await failing('unique:samples,v', valuesWhere(held)), 'index')
        .toEqual(valuesWhere((fact) => held(fact) && fact.insert === 'taken'));
      await failing('unique:samples,v', values);
    }

    configure({ database: databases[0] });
    await db.raw('alter table samples add k integer default 1');
    const bounds = valuesWhere((fact) => fact.insert !== 'refused' && !isCoerced(fact));
    for (const operator of ['<', '>=', '<>']) {
      const direct = await Promise.all(bounds.map((bound) => finds(type, operator, bound)));
      const rules = bounds.map((bound) => [
        Rule.exists('samples', 'k').where('v', operator, bound),
      ]);
      const failed = await failedFields({ ...rules }, { ...bounds.map(() => 1) });
      expect
        .soft(
          failed.map((at) => bounds[at]),
          operator,
        )
        .toEqual(bounds.filter((_, at) => !direct[at]));
    }
  });
});
