import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInRules } from '../packages/core/src/rules/built-in.js';
import { runExamples } from './support/examples.js';
import { inTests } from './support/scratch.js';

const PAGES = [
  'README.md',
  ...['core', 'express', 'koa', 'cli'].map((name) => `packages/${name}/README.md`),
  ...readdirSync(inTests('../docs')).map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(inTests(`../${page}`), 'utf8');

const codeOf = (page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, block]) => block).join('\n');

test('the examples of every page compile and give what they say', { timeout: 240_000 }, () =>
  runExamples(PAGES.map((page) => [page, codeOf(page)])),
);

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
