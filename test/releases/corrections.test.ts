import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CORRECTIONS } from './corrections.js';

const page = readFileSync(new URL('../../docs/upgrading.md', import.meta.url), 'utf8');
const names = CORRECTIONS.map(({ name }) => name);

test('every correction is a heading or a row of the upgrade page', () => {
  const titles = [...page.matchAll(/^(?:#+ (.*)|\| (.*?) \|.*)$/gm)].map(([, heading, cell]) =>
    (heading ?? cell).replaceAll('`', ''),
  );
  expect(names.filter((name) => !titles.includes(name))).toEqual([]);
});

test('no two corrections have one name', () => {
  expect(names).toEqual([...new Set(names)]);
});
