import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInRules } from '../packages/core/src/rules/built-in.js';
import { inTests, node, scratchFolder, tsc } from './support/scratch.js';

const PAGES = [
  'README.md',
  ...['core', 'express', 'koa', 'cli'].map((name) => `packages/${name}/README.md`),
  ...readdirSync(inTests('../docs')).map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(inTests(`../${page}`), 'utf8');

/** A page's `ts` blocks as one program. `code; // => value` and `code; // throws: text` are asserted. */
function programOf(page) {
  const code = [...read(page).matchAll(/^```ts\n(.*?)^```/gms)]
    .map(([, block]) => block)
    .join('\n');
  return `import assert from 'node:assert/strict';\n${code}`
    .replace(/^(\S.*);\s+\/\/ => (.*)$/gm, 'assert.deepEqual($1, $2);')
    .replace(
      /^(\S.*);\s+\/\/ throws: (.*)$/gm,
      (_, call, text) =>
        `assert.throws(() => ${call}, (error) => String(error).includes(${JSON.stringify(text)}));`,
    );
}

test('the examples of every page compile and give what they say', {
  timeout: 180_000,
}, async () => {
  const folder = scratchFolder();
  const files = PAGES.map((page) => join(folder, page.replace(/\W/g, '-')));
  for (const [at, page] of PAGES.entries()) {
    expect(programOf(page), page).not.toMatch(/\/\/ (?:=>|throws:)/);
    writeFileSync(`${files[at]}.ts`, programOf(page));
  }
  const flags = ['--experimentalDecorators', '--emitDecoratorMetadata'];
  expect((await tsc([...files.map((file) => `${file}.ts`), ...flags])).stdout).toBe('');
  for (const file of files)
    expect.soft(await node([`${file}.js`]), file).toMatchObject({ code: 0, stderr: '' });
});

test('the rule reference has every rule', () => {
  const firstCells = read('docs/rules.md')
    .match(/^\| [^|]+/gm)
    .join(' ');
  expect(
    Object.keys(builtInRules).filter((name) => !new RegExp(`\`${name}[\`:]`).test(firstCells)),
  ).toEqual([]);
});

test.each(PAGES)('%s links only to files that exist', (page) => {
  const targets = [...read(page).matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, target]) => target);
  expect(
    targets.filter((target) => !existsSync(inTests(`../${join(dirname(page), target)}`))),
  ).toEqual([]);
});
