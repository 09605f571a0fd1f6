import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { configure, knexDatabase } from '@scenegate/core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeValidator } from '../../packages/cli/src/make-validator.js';
import { COLUMN_EDGES } from '../support/column-edges.js';
import { connectSuite, DATABASES, inZone, tryInsert } from '../support/databases.js';
import { inTests, node, tsc } from '../support/scratch.js';
import { CLEAN_UP, TABLE_SAMPLES } from '../support/table-samples.js';

mkdirSync(inTests('.artifacts'), { recursive: true });
const dir = mkdtempSync(join(inTests('.artifacts'), 'run-'));
beforeAll(() => void vi.spyOn(console, 'log').mockImplementation(() => {}));
afterAll(() => rmSync(dir, { recursive: true }));

let count = 0;
async function generate(options) {
  const className = `Sample${count++}`;
  await makeValidator(className, { dir, orm: 'auto', table: 'sample', ...options });
  const file = join(dir, `${className}.ts`);
  return { text: readFileSync(file, 'utf8'), validator: new (await import(file))[className]() };
}

/** A row as a program hands it to its driver. */
function written(row, { keepsArrays }) {
  const isJson = (value) => value?.constructor === Object || (Array.isArray(value) && !keepsArrays);
  return Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, isJson(value) ? JSON.stringify(value) : value]),
  );
}

describe.each(DATABASES)('%s', (name) => {
  const { db, url } = connectSuite(name);
  inZone('America/New_York');

  const samples = TABLE_SAMPLES.filter(({ on }) => on.includes(name)).flatMap((sample) =>
    [false, true].map((define) => ({ ...sample, define })),
  );

  test.each(samples)('$title (define: $define)', async (sample) => {
    const { define, sql, seed, scenes, rows, left = [], accepted = [] } = sample;
    const notes =
      (typeof sample.notes === 'function' ? sample.notes(name, define) : sample.notes) ?? [];
    for (const one of [...CLEAN_UP[name], ...(sql.map ? sql : sql(name))]) await db.raw(one);
    if (seed) await db('sample').insert(seed);
    configure({ database: knexDatabase(db) });
    const { text, validator } = await generate({ url, scenes, define });
    const check = (row) => (scenes ? validator.scene('create') : validator).safeCheckAsync(row);
    const isStored = async (row) =>
      (await tryInsert(db, 'sample', written(row, sample))) === 'stored';

    for (const row of [...rows, ...accepted]) {
      const { success, data } = await check(row);
      const label = `${JSON.stringify(row)}\n${text}`;
      if (success) expect.soft(await isStored(data), label).toBe(true);
      const cast = define && sample.strictOmits?.(row) ? {} : (sample.cast?.(row) ?? row);
      const isTaken = accepted.includes(row) || (await isStored(cast));
      expect.soft(success, label).toBe(isTaken && !(define && sample.strictRefuses?.(row)));
    }
    for (const row of left) {
      expect.soft([(await check(row)).success, await isStored(row)], text).toEqual([true, false]);
    }
    const found = text.toLowerCase().match(/(?<=^\/\/ left to the database: ).*/gm) ?? [];
    expect(found, text).toHaveLength(notes.length);
    for (const note of notes) expect(found).toContainEqual(expect.stringContaining(note));
  });

  test.each([false, true])('the edges of every type (define: %s)', async (define) => {
    // MariaDB reads a timestamp in the server's zone, and so the driver must write it in that.
    vi.stubEnv('TZ', 'UTC');
    onTestFinished(() => void vi.stubEnv('TZ', 'America/New_York'));
    const columns = COLUMN_EDGES[name].map(({ type }, at) => `c${at} ${type}`);
    for (const one of [...CLEAN_UP[name], `create table sample (${columns})`]) await db.raw(one);
    const { text, validator } = await generate({ url, define });
    const isStored = async (row) => (await tryInsert(db, 'sample', row)) === 'stored';

    for (const [at, edges] of COLUMN_EDGES[name].entries()) {
      const { type, holds, beyond = [], finer = [], left = [] } = edges;
      const row = (value) => ({ [`c${at}`]: value });
      for (const value of [...holds, ...beyond, ...finer, ...left]) {
        const label = `${type}: ${String(value).slice(0, 40)}`;
        const { success, data } = validator.safeCheck(row(value));
        expect.soft(success, label).toBe(holds.includes(value) || left.includes(value));
        if (name === 'sqlite' ? !success : finer.includes(value)) continue;
        const sent = success
          ? data
          : row(/^(?:datetime|timestamp)/.test(type) ? new Date(value) : value);
        expect.soft(await isStored(sent), `${label}, in the table`).toBe(holds.includes(value));
        // A value must not pass by losing its digits.
        if (success && /int|decimal|numeric/.test(type)) {
          expect.soft(String(data[`c${at}`]), label).toBe(String(value));
        }
      }
      if (left.length > 0) expect.soft(text, type).toContain(`, in c${at}.`);
    }
  });

  test.each([false, true])(
    'an update does not reset a column to its default (define: %s)',
    async (define) => {
      for (const one of CLEAN_UP[name]) await db.raw(one);
      await db.schema.createTable('sample', (table) => {
        table.increments('id');
        table.string('locale').notNullable().defaultTo('en');
        table.string('slug').notNullable();
        table.unique(['locale', 'slug']);
      });
      configure({ database: knexDatabase(db) });
      const { text, validator } = await generate({ url, scenes: 'crud', define });
      const row = { id: 1, slug: 'a' };
      expect(await validator.scene('create').checkAsync(row)).toEqual({ locale: 'en', slug: 'a' });
      expect(await validator.scene('update').checkAsync(row)).toEqual(row);
      expect(text).toContain('when an update leaves out');
    },
  );
});

test('every class compiles, and is formatted', async () => {
  const files = readdirSync(dir).map((file) => join(dir, file));
  expect((await tsc([...files, '--noEmit', '--noImplicitOverride'])).stdout).toBe('');
  const biome = inTests('../node_modules/@biomejs/biome/bin/biome');
  const options = ['format', '--vcs-enabled=false', '--colors=off'];
  const { code, stdout, stderr } = await node([biome, ...options, ...files]);
  expect([code, stdout + stderr]).toEqual([0, expect.stringContaining(`${files.length} files`)]);
});
