import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { inTests, node, scratchFolder } from '../support/scratch.js';

const { TEST_POSTGRES_URL: postgres, TEST_MARIADB_URL: mariadb } = process.env;

const [start, ...sections] = readFileSync(inTests('../docs/recipes/databases.md'), 'utf8').split(
  /^## /m,
);
const codeOf = (section) => /^```ts\n(.*?)^```/ms.exec(section)[1];
const recipe = (heading) => codeOf(sections.find((section) => section.startsWith(`${heading}\n`)));

/** The ORM, or else the driver, stores this, and a lookup must write it in the same zone. */
const SEEN = "new Date('2024-01-15T10:00:00Z')";

/** The set-up gives `run`, which executes SQL in the recipe's own way, and `see`, which stores a Date. */
const check = (host) => `
  await run('drop table if exists guests');
  await run('create table guests (id integer, name varchar(9), host ${host}, vip boolean, born timestamp, seen timestamp)');
  await run("insert into guests values (5, 'Ada', '10.0.0.1', true, '2000-01-15 10:00:00', null)");
  await see(${SEEN});
  const seen = (operator, shift) =>
    [Rule.exists('guests', 'id').where('seen', operator, new Date(+${SEEN} + shift))];
  const { errors } = await Validate.make({
    'ids.*': 'exists:guests,id,vip,true',
    'hosts.*': 'exists:guests,host',
    'names.*': [Rule.unique('guests', 'name').ignoreCase().ignore(() => 'x')],
    'times.*': 'unique:guests,born',
    dateAsText: 'date|unique:guests,name',
    before: seen('<', 1000),
    same: seen('=', 0),
    after: seen('>', 0),
  }).safeCheckAsync({
    ids: [5, '5', '5x', 6, '99999999999999999999'],
    hosts: ['10.0.0.1', '😀'],
    names: ['ADA', "$1 ? :a '"],
    times: ['2000-01-15 10:00:00', 'never'],
    dateAsText: '2024-01-15T10:00:00Z',
    before: 5,
    same: 5,
    after: 5,
  }, { context });
  console.log(errors.issues.map(({ field }) => field).join());`;

const failure = `
  const failure = await Validate.make({ id: 'unique:guests,nothing' })
    .checkAsync({ id: 5 }, { context }).catch((error) => error);
  console.log(/nothing/.test(failure));`;

const driver = (call, mark = '$1', date = 'date') => `const run = (text, values = []) => ${call};
  const see = (date) => run('update guests set seen = ${mark}', [${date}]);`;
const drizzle = (db, kind, column, run = 'execute') => `
  const columns = await import('drizzle-orm/${kind}-core');
  const run = (text) => ${db}.${run}(text);
  const guests = columns.${kind}Table('guests', { seen: columns.${column} });
  const see = (seen) => ${db}.update(guests).set({ seen });`;
const typeorm = (...rest) =>
  `await dataSource.initialize(); ${driver('dataSource.query(text, values)', ...rest)}`;
const sequelize = (name) => `const run = (text) => ${name}.query(text);
  const Guest = ${name}.define('guest', { seen: ${name}.Sequelize.DATE }, { timestamps: false });
  const see = (seen) => Guest.update({ seen }, { where: {} });`;

const LATIN = 'varchar(9) character set latin1';
const program = (setUp, host) => `let context; ${setUp} ${check(host)} ${failure}`;

/** The table is made inside the transaction, so it is there afterwards only if that commits. */
const inPgTransaction = `
  const { Pool } = await import('pg');
  const client = await new Pool({ connectionString: url }).connect();
  const context = { client };
  ${driver('client.query(text, values)')}
  await run('drop table if exists guests; begin');
  ${check('inet')}
  await run('commit');
  await run('select from guests');
  ${failure}`;
const inPostgresTransaction = `
  const sql = (await import('postgres')).default(url, { onnotice() {} });
  await sql.unsafe('drop table if exists guests');
  await sql.begin(async (tx) => {
    const context = { tx };
    ${driver('tx.unsafe(text, values)')}
    ${check('inet')}
  });
  await sql.unsafe('select from guests');
  const context = { tx: sql };
  ${failure}`;

const asWritten = (code) => code;
const drizzleOnPromises = (code) =>
  code
    .replace('.promise()', '')
    .replace('(url)', "((await import('mysql2/promise')).createPool(url))");
const typeormOnMysql = (code) => code.replaceAll("'postgres'", "'mysql'");
const typeormOnSqlite = (code) =>
  code
    .replace("'postgres', url", "'better-sqlite3', database: url")
    .replace("'postgres'", "'sqlite'");

// biome-ignore format: a table
const RECIPES = [
  ['pg', postgres, program(driver('pool.query(text, values)'), 'inet')],
  ['postgres.js', postgres, program(driver('sql.unsafe(text, values)'), 'inet')],
  ['mysql2', mariadb, program(driver('mysqlPool.query(text, values)', '?'), LATIN)],
  ['better-sqlite3', 'none', program(driver('sqlite.prepare(text).run(values)', '?', '+date'), 'text')],
  ['PGlite', 'none', program(driver('pglite.query(text, values)'), 'inet')],
  ['Drizzle with node-postgres', postgres, program(drizzle('db', 'pg', 'timestamp()'), 'inet')],
  ['Drizzle with postgres.js', postgres, program(drizzle('postgresDb', 'pg', 'timestamp()'), 'inet')],
  ['Drizzle with mysql2', mariadb, program(drizzle('mysqlDb', 'mysql', 'timestamp()'), LATIN)],
  ['Drizzle with mysql2', mariadb, program(drizzle('mysqlDb', 'mysql', 'timestamp()'), LATIN), drizzleOnPromises],
  ['Drizzle with better-sqlite3', 'none', program(drizzle('sqliteDb', 'sqlite', "integer({ mode: 'timestamp' })", 'run'), 'text')],
  ['TypeORM', postgres, program(typeorm(), 'inet')],
  ['TypeORM', mariadb, program(typeorm('?'), LATIN), typeormOnMysql],
  ['TypeORM', ':memory:', program(typeorm('?', '+date'), 'text'), typeormOnSqlite],
  ['Sequelize with PostgreSQL', postgres, program(sequelize('sequelize'), 'inet')],
  ['Sequelize with mysql2', mariadb, program(sequelize('onMysql'), LATIN)],
  ['In a transaction', postgres, inPgTransaction],
  ['In a transaction of postgres.js', postgres, inPostgresTransaction],
];

test('every recipe of the page is run', () => {
  const headings = sections.map((section) => section.split('\n')[0]);
  expect([...new Set(RECIPES.map(([heading]) => heading))]).toEqual(headings);
});

/** Has Node load postgres.js 3 wherever a program or Drizzle imports `postgres`. */
const OLDER_POSTGRES = `import { register } from 'node:module';
  register('data:text/javascript,' + encodeURIComponent(\`export const resolve = (name, context, next) =>
    next(name === 'postgres' ? '\${import.meta.resolve('postgres3')}' : name, context)\`));`;

for (const [heading, url, rest, adapt = asWritten] of RECIPES) {
  for (const isOlder of heading.includes('postgres.js') ? [false, true] : [false]) {
    const title = `${heading}${isOlder ? ', version 3' : ''} (${url?.split(':')[0] || 'embedded'})`;
    test.skipIf(!url)(title, async () => {
      const folder = scratchFolder();
      const imports = "import { Rule, Validate } from '@scenegate/core';";
      const code = [codeOf(start), adapt(recipe(heading)), imports, rest, 'process.exit();'];
      writeFileSync(join(folder, 'a.js'), transformSync(code.join('\n'), { loader: 'ts' }).code);
      writeFileSync(join(folder, 'older.js'), OLDER_POSTGRES);
      const flags = isOlder ? ['--import', './older.js'] : [];
      // pg warns of a second statement on a busy client. The zone shows a Date written in another.
      const { stdout, stderr } = await node([...flags, 'a.js'], {
        cwd: folder,
        env: { ...process.env, DATABASE_URL: url, TZ: 'Asia/Tokyo' },
      });
      expect(stderr).toBe('');
      // postgres.js prints the server's notices first.
      expect(stdout.split('\n').slice(-3)).toEqual([
        'ids.2,ids.3,ids.4,hosts.1,names.0,times.0,after',
        'true',
        '',
      ]);
    });
  }
}
