// What was released stays: these files change only when a new release is recorded.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runExamples } from './support/examples.js';
import { inTests, node } from './support/scratch.js';

const read = (name) => readFileSync(inTests(`released/${name}`), 'utf8');
/** The compiler prints the members of a union in no fixed order. */
const wordsOf = (line) =>
  line
    .split(/[\s|<>()]+/)
    .sort()
    .join(' ');
const nameOf = (line) => line.split(': ')[0];

test('every released name is there, with its type', async () => {
  const now = (await node(['released/surface.mjs', '..'])).stdout.split('\n');
  const names = new Set(now.map(nameOf));
  const lines = new Set(now.map(wordsOf));
  const widened = read('widened.txt').split('\n');
  const isKept = (line) =>
    lines.has(wordsOf(line)) || (widened.includes(nameOf(line)) && names.has(nameOf(line)));
  expect(
    read('surface.txt')
      .split('\n')
      .filter((line) => !isKept(line)),
  ).toEqual([]);
});

test('the examples of the released manual still give what they said', { timeout: 240_000 }, () =>
  runExamples(
    readdirSync(inTests('released/examples')).map((name) => [name, read(`examples/${name}`)]),
  ),
);
