import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Validate } from '@scenegate/core';
import { expect, test } from 'vitest';
import { manualFiles } from '../../docs/.vitepress/build/pages.js';
import { allRules } from '../../packages/core/src/rules/all.js';
import { runExamples } from '../support/examples.js';
import { inTests, node, scratchFolder, tsc } from '../support/scratch.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...['core', 'express', 'koa', 'cli'].map((name) => `packages/${name}/README.md`),
  ...manualFiles(),
];
const read = (page) => readFileSync(inTests(`../${page}`), 'utf8');

const codeIn = (text) =>
  [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(([, block]) => block).join('\n');

/** The recipes for databases share their first lines, and have a test of their own. */
const isRecipes = (page) => page.startsWith('docs/recipes/') && !page.endsWith('databases.md');

/** A page is one program, but a recipe is copied alone and so must run alone. */
const PROGRAMS = PAGES.flatMap((page) =>
  (isRecipes(page) ? read(page).split(/^## /m) : [read(page)])
    .map((text) => [`${page} ${text.split('\n')[0]}`, codeIn(text)])
    .filter(([, code]) => code),
);
const isTestFile = ([, code]) => code.includes("from 'vitest'");

test('the examples of every page compile and give what they say', { timeout: 480_000 }, () =>
  runExamples(PROGRAMS.filter((one) => !isTestFile(one))),
);

test('the recipe for testing compiles, and its tests pass', { timeout: 240_000 }, async () => {
  const folder = scratchFolder();
  const file = join(folder, 'recipe.test.ts');
  writeFileSync(file, PROGRAMS.find(isTestFile)[1]);
  writeFileSync(join(folder, 'vitest.config.js'), 'export default {};');
  expect((await tsc([file, '--noEmit'])).stdout).toBe('');
  const vitest = inTests('../node_modules/vitest/vitest.mjs');
  const { stdout } = await node([vitest, 'run', '--reporter=json'], { cwd: folder });
  expect(JSON.parse(stdout)).toMatchObject({ success: true, numPassedTests: 2 });
});

test('the compile errors that the docs quote are the real ones', { timeout: 240_000 }, async () => {
  const code = codeIn(read('docs/reference/types.md'));
  const directive = /\/\/ @ts-expect-error: (.*)/g;
  const file = join(scratchFolder(), 'mistakes.ts');
  writeFileSync(file, code.replace(directive, ''));
  const errors = (await tsc([file, '--noEmit'])).stdout.replaceAll('\\"', '"');
  const quoted = [...code.matchAll(directive)].map(([, text]) => text);
  expect(quoted).not.toEqual([]);
  for (const text of quoted) expect(errors).toContain(text);
});

test('the guide says what absent, blank and null become', () => {
  const rows = [...read('docs/guide/blanks.md').matchAll(/^\| `(\S+)` \| (.*) \|$/gm)];
  expect(rows).not.toEqual([]);
  for (const [, written, cells] of rows) {
    const validator = new (Validate.define({ rules: { a: written.replaceAll('\\', '') } }))();
    const outcomes = [undefined, '', null].map((a) => {
      const { success, data } = validator.safeCheck({ a });
      if (!success) return 'Error';
      if (!('a' in data)) return 'Left out';
      return data.a === '' ? 'Kept' : `\`${data.a}\``;
    });
    expect(outcomes.join(' | '), written).toBe(cells);
  }
});

test('the rule reference has every rule', () => {
  const firstCells = read('docs/reference/rules.md')
    .match(/^\| [^|]+/gm)
    .join(' ');
  expect(
    Object.keys(allRules).filter((name) => !new RegExp(`\`${name}[\`:]`).test(firstCells)),
  ).toEqual([]);
});

test('the table of contents lists every page', () => {
  const listed = (page) => read('docs/README.md').includes(`](${page.slice('docs/'.length)})`);
  expect(manualFiles().filter((page) => !listed(page))).toEqual(['docs/README.md']);
});

test('the guide and the recipes write validators only with define', () => {
  const otherWay = /extends Validate \{|\.make\(|validate\(\{|\bdialect: '(?:w7|laravel)'/;
  const taught = PAGES.filter((page) => /^(?:README|docs\/(?:guide|recipes)\/)/.test(page));
  expect(taught.filter((page) => otherWay.test(codeIn(read(page))))).toEqual([]);
});

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(PAGES)('%s links only to files and headings that exist', (page) => {
  const isBroken = (link) => {
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(inTests(`../${target}`)) || (anchor && !anchorsOf(target).includes(anchor));
  };
  const links = [...read(page).matchAll(/\]\((?!\w+:)([^)]+)/g)].map(([, link]) => link);
  expect(links.filter(isBroken)).toEqual([]);
});
