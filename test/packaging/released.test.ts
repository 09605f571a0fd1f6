// What was released stays: these files change only when a new release is recorded.
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { runExamples } from '../support/examples.js';
import { inTests, node } from '../support/scratch.js';

const read = (name) => readFileSync(inTests(`released/${name}`), 'utf8');
/** The compiler prints the members of a union in no fixed order. */
const wordsOf = (line) =>
  line
    .split(/[\s|<>()]+/)
    .sort()
    .join(' ');
const nameOf = (line) => line.split(': ')[0];

let now = [];
beforeAll(async () => {
  now = (await node(['released/surface.mjs', '..'])).stdout.split('\n');
});

describe.each(['1569f12', '90d99f9'])('the release %s', (release) => {
  test('has every name still there, with its type', () => {
    const names = new Set(now.map(nameOf));
    const lines = new Set(now.map(wordsOf));
    const widened = read(`${release}/widened.txt`).split('\n');
    const isKept = (line) =>
      lines.has(wordsOf(line)) || (widened.includes(nameOf(line)) && names.has(nameOf(line)));
    const recorded = read(`${release}/surface.txt`).split('\n');
    expect(recorded.filter((line) => !isKept(line))).toEqual([]);
  });

  test('has examples that still give what they said', { timeout: 480_000 }, () =>
    runExamples(
      readdirSync(inTests(`released/${release}/examples`)).map((name) => [
        name,
        read(`${release}/examples/${name}`),
      ]),
    ),
  );
});
