import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { COST_FLAGS, instantiationsIn, programOf } from '../test/support/type-cost.mjs';
import { pathOf, printTable, ratio, verdict } from './report.mjs';

const MOST_OVER_ZOD = 4;
const WAYS = { zod: 'Zod', define: '`Validate.define`', fields: 'Class fields' };
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const FLAGS = '--ignoreConfig --strict --skipLibCheck --module nodenext --target es2022';

function instantiations(way) {
  // From here the program finds both packages, and git does not see it.
  const folder = mkdtempSync(pathOf('node_modules/.types-'));
  try {
    const file = join(folder, `${way}.mts`);
    writeFileSync(file, programOf(way));
    const args = [TSC, file, ...FLAGS.split(' '), ...COST_FLAGS];
    return instantiationsIn(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function benchTypes() {
  const counts = Object.keys(WAYS).map(instantiations);
  const [zod] = counts;
  printTable(
    'Type instantiations for 50 validators of 15 fields, with their declaration file',
    ['Written with', 'Instantiations', 'Times Zod', `At most ${MOST_OVER_ZOD}`],
    Object.values(WAYS).map((name, at) => [
      name,
      counts[at],
      ratio(counts[at], zod),
      at > 0 ? verdict(counts[at] <= MOST_OVER_ZOD * zod) : '',
    ]),
  );
}
