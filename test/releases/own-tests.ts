// Runs a release's own tests, as git has them, against today's code.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { extract, type Release, ROOT } from './builds.js';

const ENTRY = 'packages/core/src/index.ts';

/** The tests' shared set-up resets the settings through this module: the one internal that is lent. */
const KIT = 'packages/core/src/kit.test-support.ts';
const SETTINGS = {
  '1569f12': 'packages/core/src/config.ts',
  '90d99f9': 'packages/core/src/language/settings.ts',
  today: 'packages/core/src/language/settings.ts',
} satisfies Record<Release | 'today', string>;

/** These run the release's own manual, examples, tarballs or command, and so not today's code. */
const OF_THE_REPOSITORY =
  /^test\/(?:cli|database-recipes|demo|docs|examples|openapi-client|packages|released)\.test\.ts$/;

const isTestCode = (file: string) => /^test\/|\.test(?:-support)?\./.test(file);

/** Whether the file, with the test code that it imports, reaches the product only by its entries. */
function usesOnlyPublicApi(folder: string, test: string): boolean {
  const files = new Set([test]);
  for (const file of files) {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), 'utf8'));
    for (const { fileName } of importedFiles.filter(({ fileName }) => fileName.startsWith('.'))) {
      const target = join(dirname(file), fileName).replace(/\.js$/, '.ts');
      const isLent = target === ENTRY || (file === KIT && Object.values(SETTINGS).includes(target));
      if (isTestCode(target)) files.add(target);
      else if (!isLent) return false;
    }
  }
  return true;
}

/** Lays out the release with today's code in place of its own, and gives the test files to run. */
function layOut(release: Release, folder: string): string[] {
  extract(release, folder);
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const tests = files.filter(
    (file) =>
      file.endsWith('.test.ts') && !OF_THE_REPOSITORY.test(file) && usesOnlyPublicApi(folder, file),
  );
  // With the release's source gone, no test can pass by running it.
  for (const file of files) {
    if (/^packages\/.*\.ts$/.test(file) && !isTestCode(file)) rmSync(join(folder, file));
  }
  for (const [file, today] of [
    [ENTRY, ENTRY],
    [SETTINGS[release], SETTINGS.today],
  ]) {
    writeFileSync(join(folder, file), `export * from ${JSON.stringify(join(ROOT, today))};\n`);
  }
  for (const place of ['node_modules', 'test/node_modules']) {
    symlinkSync(join(ROOT, place), join(folder, place));
  }
  return tests;
}

/** Some of the tests compile against the built packages, and some use SQLite. */
export function buildForOwnTests(): void {
  const steps = [
    ['node_modules/typescript/bin/tsc', '-b'],
    ['scripts/bundle.mjs'],
    ['scripts/build-sqlite.mjs'],
  ];
  for (const step of steps) execFileSync(process.execPath, step, { cwd: ROOT, stdio: 'inherit' });
}

export interface TestResult {
  /** As in `test/http.test.ts > a suite > a test`. A file that does not load is one failed test. */
  name: string;
  status: 'passed' | 'failed' | 'skipped';
  message: string;
}

/** `only` is a part of the names of the files to run. */
export function runOwnTests(release: Release, only = ''): TestResult[] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scenegate-tests-')));
  try {
    const tests = layOut(release, folder).filter((file) => file.includes(only));
    if (tests.length === 0) return [];
    const report = join(folder, 'report.json');
    const { stderr, status } = spawnSync(
      process.execPath,
      [
        join(ROOT, 'node_modules/vitest/vitest.mjs'),
        'run',
        `--config=${join(ROOT, 'vitest.config.ts')}`,
        `--root=${folder}`,
        '--maxWorkers=100%',
        '--reporter=json',
        `--outputFile=${report}`,
        ...tests.map((file) => join(folder, file)),
      ],
      { cwd: folder, encoding: 'utf8', maxBuffer: 1e9 },
    );
    const results = JSON.parse(readFileSync(report, 'utf8')).testResults.flatMap((file) => {
      const name = relative(folder, file.name);

      const each = file.assertionResults.map((test) => ({
        name: [name, ...test.ancestorTitles, test.title].join(' > '),
        status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
        message: test.failureMessages.join('\n'),
      }));
      const isUnexplained = file.status === 'failed' && !each.some(hasFailed);
      return isUnexplained ? [...each, { name, status: 'failed', message: file.message }] : each;
    });
    if (status === 0 || results.some(hasFailed)) return results;
    return [...results, { name: 'outside any test', status: 'failed', message: stderr }];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const hasFailed = ({ status }: TestResult) => status === 'failed';
