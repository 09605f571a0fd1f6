import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { compilerAt } from './compile.js';

export const inTests = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** A folder for one test. It is inside this package, so that files in it can import its dependencies. */
export function scratchFolder() {
  mkdirSync(inTests('.artifacts'), { recursive: true });
  const folder = mkdtempSync(join(inTests('.artifacts'), 'run-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function node(args, options = {}) {
  return new Promise((resolve) => {
    execFile(process.execPath, args, { cwd: inTests(''), ...options }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? (error ? 1 : 0), stdout, stderr }),
    );
  });
}

export const COMPILERS = {
  5.9: inTests('node_modules/typescript5/bin/tsc'),
  6: inTests('../node_modules/typescript/bin/tsc'),
  7: inTests('node_modules/typescript7/bin/tsc'),
};

const STRICT = '--strict --skipLibCheck --target es2023 --module nodenext --types node'.split(' ');

/** TypeScript 7 is a native program; the others can run in this process. */
const inProcess = Object.fromEntries(
  [5.9, 6].map((version) => [version, compilerAt(join(COMPILERS[version], '../..'), inTests(''))]),
);

export const tsc = async (args, version = 6) =>
  inProcess[version]?.([...STRICT, ...args]) ??
  node([COMPILERS[version], ...STRICT, '--ignoreConfig', ...args]);
