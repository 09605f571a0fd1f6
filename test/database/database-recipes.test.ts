import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { inTests, node, scratchFolder } from '../support/scratch.js';

const { TEST_POSTGRES_URL: postgres, TEST_MARIADB_URL: mariadb } = process.env;

const [start, ...sections] = readFileSync(inTests('../docs/database-recipes.md'), 'utf8').split(
  /^## /m,
);
const codeOf = (section) => /^```ts\n(.*?)^```/ms.exec(section)[1];
const recipe = (heading) => codeOf(sections.find((section) => section.startsWith(`${heading}\n`)));
const asWritten = (code) => code;
const onMysql = (code) =>
  code.replaceAll("'postgres'", "'mysql'").replace('bind:', 'replacements:');

/** `run` executes SQL in the recipe's own way. */
const check = (host) => `
  import { Rule, Validate } from '@scenegate/core';
  await run('drop table if exists guests');
  await run('create table guests (id integer, name varchar(9), host ${host}, vip boolean, seen timestamp)');
  await run("insert into guests values (5, 'Ada', '10.0.0.1', true, '2024-01-15 10:00:00')");
  const seen = (operator) => [Rule.exists('guests', 'id').where('seen', operator, new Date('2024-02-01'))];
  const { errors } = await Validate.make({
    'ids.*': 'exists:guests,id,vip,true',
    'hosts.*': 'exists:guests,host',
    'names.*': [Rule.unique('guests', 'name').ignoreCase().ignore(() => 'x')],
    'times.*': 'unique:guests,seen',
    before: seen('<'),
    after: seen('>'),
  }).safeCheckAsync({
    ids: [5, '5', '5x', 6],
    hosts: ['10.0.0.1', '😀'],
    names: ['ADA', "$1 ? :a '"],
    times: ['2024-01-15 10:00:00', 'never'],
    before: 5,
    after: 5,
  }, { context });
  const failure = await Validate.make({ id: 'unique:guests,nothing' })
    .checkAsync({ id: 5 }, { context }).catch((error) => error);
  console.log(errors.issues.map(({ field }) => field).join(), /nothing/.test(failure));
  process.exit();`;

const typeorm = 'await dataSource.initialize(); const run = (sql) => dataSource.query(sql);';
const sequelize = 'const run = (sql) => sequelize.query(sql);';
const transaction = `import pg from 'pg';
  const client = await new pg.Pool({ connectionString: url }).connect();
  context = { client };
  await client.query('begin');
  const run = (sql) => client.query(sql);`;
const LATIN = 'varchar(9) character set latin1';

// biome-ignore format: a table
const RECIPES = [
  ['pg', 'inet', postgres, asWritten, 'const run = (sql) => pool.query(sql);'],
  ['mysql2', LATIN, mariadb, asWritten, 'const run = (sql) => mysqlPool.query(sql);'],
  ['better-sqlite3', 'text', 'none', asWritten, 'const run = (sql) => sqlite.exec(sql);'],
  ['PGlite', 'inet', 'none', asWritten, 'const run = (sql) => pglite.exec(sql);'],
  ['Drizzle', 'inet', postgres, asWritten, 'const run = (sql) => db.execute(sql);'],
  ['TypeORM', 'inet', postgres, asWritten, typeorm],
  ['TypeORM', LATIN, mariadb, onMysql, typeorm],
  ['TypeORM', 'text', ':memory:', (code) => code.replace("'postgres', url", "'better-sqlite3', database: url").replace("'postgres'", "'sqlite'"), typeorm],
  ['Sequelize', 'inet', postgres, asWritten, sequelize],
  ['Sequelize', LATIN, mariadb, onMysql, sequelize],
  ['In a transaction', 'inet', postgres, asWritten, transaction],
];

for (const [heading, host, url, adapt, setUp] of RECIPES) {
  test.skipIf(!url)(`${heading}, with a column of ${host}`, async () => {
    const file = join(scratchFolder(), 'recipe.js');
    const code = [codeOf(start), adapt(recipe(heading)), 'let context;', setUp, check(host)];
    writeFileSync(file, transformSync(code.join('\n'), { loader: 'ts' }).code);
    const { stdout, stderr } = await node(['--no-deprecation', file], {
      env: { ...process.env, DATABASE_URL: url },
    });
    expect(stderr + stdout).toBe('ids.2,ids.3,hosts.1,names.0,times.0,after true\n');
  });
}
