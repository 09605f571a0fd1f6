import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { configure, knexDatabase } from '@scenegate/core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, DATABASES } from '../support/databases.js';
import { inTests, node, scratchFolder, tsc } from '../support/scratch.js';

const CLI = inTests('../packages/cli');
const make = (cwd, args, env = {}, root = CLI) =>
  node([join(root, 'dist/bin.js'), 'make:validator', ...args], { cwd, env });
const read = (folder, name) => readFileSync(join(folder, 'src/validation', `${name}.ts`), 'utf8');

const ODD = ["it's", '__proto__', 'a"b${c}*/', 'a.b'];

async function createTables(name, folder) {
  const connection = connect(name, folder);
  const { db } = connection;
  onTestFinished(() => db.destroy());
  await db.schema.dropTableIfExists('players').dropTableIfExists('clubs');
  await db.schema.createTable('clubs', (table) => table.increments('id'));
  await db.schema.createTable('players', (table) => {
    table.increments('id');
    table.integer('club_id').unsigned().notNullable().references('clubs.id');
    table.string('email', 30).notNullable().unique();
    table.smallint('shirt').notNullable();
    table.unique(['club_id', 'shirt']);
    table.enum('foot', ['left', 'a,b|c']).notNullable().defaultTo('left');
    table.string('nick').notNullable().defaultTo('');
    table.boolean('active').notNullable().defaultTo(true);
    table.specificType('fee', 'decimal(5,2)');
    table.date('born');
    table.datetime('seen');
    table.text('bio');
    table.datetime('created_at');
    table.datetime('createdAt');
    table.datetime('updated_at');
  });
  const quote = name === 'mariadb' ? '`' : '"';
  for (const odd of ODD)
    await db.raw(
      `alter table players add ${quote}${odd.replaceAll(quote, quote + quote)}${quote} varchar(3)`,
    );
  await db('clubs').insert({ id: 1 });
  await db('players').insert({
    club_id: 1,
    email: 'a@b.cd',
    shirt: 9,
    fee: 1.5,
    born: '2000-01-31',
    seen: '2024-01-15 10:00:00',
  });
  return connection;
}

describe.each(DATABASES)('from %s', (name) => {
  test('the class compiles, is formatted, and validates real rows', async () => {
    const folder = scratchFolder();
    const { db, url } = await createTables(name, folder);
    expect(
      await make(folder, ['Player', '-t', 'players', '-s', 'crud', '--url', url]),
    ).toMatchObject({ code: 0, stderr: '' });
    const file = join(folder, 'src/validation/Player.ts');
    writeFileSync(
      join(folder, 'use.ts'),
      "import { Player } from './src/validation/Player.js';\nexport const id: number = new Player().scene('detail').check({}).id;",
    );
    expect((await tsc([join(folder, 'use.ts'), '--noEmit', '--noImplicitOverride'])).stdout).toBe(
      '',
    );
    const biome = inTests('../node_modules/@biomejs/biome/bin/biome');
    const input = read(folder, 'Player');
    expect(
      String(
        execFileSync(process.execPath, [biome, 'format', '--stdin-file-path=Player.ts'], { input }),
      ),
    ).toBe(input);

    configure({ database: knexDatabase(db) });
    const validator = new (await import(file)).Player();
    const failed = async (scene, data) =>
      (await validator.scene(scene).safeCheckAsync(data)).errors?.issues.map(
        ({ field, rule }) => `${field}:${rule}`,
      );
    // Not `*`: some drivers refuse a column called __proto__.
    const [row] = await db('players').select(
      'id',
      'club_id',
      'email',
      'shirt',
      'foot',
      'nick',
      'active',
      'fee',
      'born',
      'seen',
      'bio',
    );
    expect(await failed('update', row)).toBeUndefined();
    expect(await failed('create', row)).toEqual(['email:unique', 'shirt:unique']);
    expect(await failed('delete', {})).toEqual(['id:required']);
    const odd = Object.fromEntries(ODD.map((column) => [column, 'long']));
    const bad = {
      ...odd,
      club_id: 2,
      email: 'x'.repeat(31),
      shirt: 'x',
      foot: 'a',
      active: 'x',
      fee: '1000',
      born: 'x',
    };
    expect(await failed('create', bad)).toEqual([
      ...[
        'club_id:exists',
        'email:max',
        'shirt:integer',
        'foot:in',
        'active:boolean',
        'fee:between',
        'born:date',
      ],
      ...ODD.map((column) => `${column}:max`),
    ]);
    const good = {
      club_id: '1',
      email: 'n@b.cd',
      shirt: '1',
      foot: 'a,b|c',
      active: '0',
      created_at: 'x',
    };
    expect(await validator.scene('create').checkAsync(good)).toEqual({
      club_id: 1,
      email: 'n@b.cd',
      shirt: 1,
      foot: 'a,b|c',
      active: false,
    });
  });

  test('a key that the client chooses must be new, and a blank breaks no constraint', async () => {
    const folder = scratchFolder();
    const { db, url } = connect(name, folder);
    onTestFinished(() => db.destroy());
    await db.schema.dropTableIfExists('seats').createTable('seats', (table) => {
      table.string('hall', 5);
      table.integer('number');
      table.primary(['hall', 'number']);
      table.string('token', 9).unique();
      table.enum('side', ['left']);
    });
    const row = { hall: 'a', number: 1, token: 't' };
    await db('seats').insert(row);
    await make(folder, ['Seat', '-t', 'seats', '-s', 'crud', '--url', url]);
    const file = join(folder, 'src/validation/Seat.ts');
    expect((await tsc([file, '--noEmit'])).stdout).toBe('');
    configure({ database: knexDatabase(db) });
    const validator = new (await import(file)).Seat();
    const { errors } = await validator.scene('create').safeCheckAsync(row);
    expect(Object.keys(errors.toObject())).toEqual(['number', 'token']);
    expect(await validator.scene('update').checkAsync({ ...row, side: '' })).toEqual({
      ...row,
      side: null,
    });
  });

  test('the connection and the timestamps can be chosen', async () => {
    const folder = scratchFolder();
    const { url, config } = await createTables(name, folder);
    writeFileSync(
      join(folder, 'knexfile.cjs'),
      `module.exports = ${JSON.stringify({ main: config })};`,
    );
    await make(folder, ['A', '-t', 'players', '-d', 'main', '-o', 'prisma'], {
      DATABASE_URL: 'sqlite:unused',
    });
    await make(folder, ['B', '-t', 'players'], { DATABASE_URL: url });
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ dependencies: { sequelize: '6', scenegate: '0' } }),
    );
    await make(folder, ['C', '-t', 'players', '--url', url]);
    expect(['A', 'B', 'C'].map((one) => read(folder, one).match(/created_?at/i)[0])).toEqual([
      'created_at',
      'createdAt',
      'created_at',
    ]);
    expect(read(folder, 'C')).toContain("from 'scenegate'");
    expect(await make(folder, ['D', '-t', 'nope', '--url', url])).toMatchObject({
      code: 1,
      stderr: 'error: The database has no table "nope".\n',
    });
  });
});

test.runIf(DATABASES.includes('postgres'))('a search path picks the table', async () => {
  const folder = scratchFolder();
  const { db, url, config } = connect('postgres', folder);
  onTestFinished(() => db.destroy());
  await db.raw(`drop schema if exists shop cascade; drop table if exists wares; create schema shop;
    create table wares (plain text); create table shop.wares (code text unique)`);
  const main = { ...config, searchPath: ['nowhere', 'shop', 'public'] };
  writeFileSync(join(folder, 'knexfile.cjs'), `module.exports = ${JSON.stringify({ main })};`);
  await make(folder, ['A', '-t', 'wares', '-d', 'main']);
  await make(folder, ['B', '-t', 'wares', '--url', `${url}?schema=shop`]);
  await make(folder, ['C', '-t', 'shop.wares', '--url', url]);
  for (const name of ['A', 'B', 'C'])
    expect(read(folder, name)).toContain('unique:shop.wares,code');
});

describe('--define', () => {
  test('writes an empty definition', async () => {
    const folder = scratchFolder();
    await make(folder, ['User', '--define']);
    expect(read(folder, 'User')).toBe(`import { Validate } from '@scenegate/core';

export class User extends Validate.define({
  rules: {},
}) {}
`);
  });

  test('writes a table for the strict dialect', async () => {
    const folder = scratchFolder();
    const { db, url } = connect('sqlite', folder);
    onTestFinished(() => db.destroy());
    await db.raw(`create table items (code varchar(9) primary key, n integer not null, big bigint,
      price decimal(3,1), note text not null default '', data json not null)`);
    await make(folder, ['Item', '--define', '-t', 'items', '-s', 'crud', '--url', url]);
    expect(
      read(folder, 'Item').replace(/^.*?(?=export)/s, ''),
    ).toBe(`export class Item extends Validate.define({
  rules: {
    code: 'required|string|max:9',
    n: 'required|integer',
    big: 'nullable|integer',
    price: 'nullable|numeric|decimal:0,1|between:-99.9,99.9',
    note: 'sometimes|string',
    data: 'present|or:array,json',
  },
  scenes: {
    create: {
      fields: ['code', 'n', 'big', 'price', 'note', 'data'],
      append: {
        code: 'unique:items,code,NULL,NULL',
      },
    },
    update: ['code', 'n', 'big', 'price', 'note', 'data'],
    delete: ['code'],
    detail: ['code'],
  },
  casts: {
    big: 'string',
    price: 'string',
  },
}) {}
`);
  });
});

test('an empty class is written once, and again only by force', async () => {
  const folder = scratchFolder();
  expect((await make(folder, ['admin/UserValidate'])).code).toBe(0);
  expect(read(folder, 'admin/UserValidate')).toContain(
    'export class UserValidate extends Validate',
  );
  expect(await make(folder, ['admin/UserValidate', '-s', 'crud'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('--force'),
  });
  expect(read(folder, 'admin/UserValidate')).not.toContain('scenes');
  await make(folder, ['admin/UserValidate', '-s', 'crud', '-f']);
  expect(read(folder, 'admin/UserValidate')).toContain('detail: []');
  expect((await make(folder, ['--help'])).stdout).toContain('--table');
});

test.each([
  [['../Up'], 'cannot be the name'],
  [['A', '-t', 'x'], 'needs a connection'],
  [['A', '-t', 'x', '-d', 'main'], 'knexfile'],
  [['A', '-t', 'x', '--url', 'sqlite:none.db'], 'no file none.db'],
  [['A', '-t', 'x', '--url', 'oracle://u:hunter2@127.0.0.1/x'], 'must start with'],
  [['A', '-t', 'x', '--url', 'postgres://u:hunter2@127.0.0.1:port/x'], 'Cannot read'],
  [['A', '--urll=mysql://u:hunter2@127.0.0.1/x'], 'unknown option'],
])('%j fails in one line', async (args, text) => {
  const { code, stderr } = await make(scratchFolder(), args);
  expect([code, stderr.trimEnd().split('\n').length]).toEqual([1, 1]);
  expect(stderr).toContain(text);
  expect(stderr).not.toContain('hunter2');
});

test('a missing driver is named', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'scenegate-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  for (const part of ['dist', 'package.json', 'node_modules/commander']) {
    cpSync(realpathSync(join(CLI, part)), join(folder, part), { recursive: true });
  }
  const { code, stderr } = await make(folder, ['A', '-t', 'x', '--url', 'sqlite:a.db'], {}, folder);
  expect([code, stderr]).toEqual([1, expect.stringContaining('npm install better-sqlite3')]);
});
