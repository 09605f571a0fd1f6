import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The released commits, oldest first. */
export const RELEASES = ['1569f12', '90d99f9'] as const;
export type Release = (typeof RELEASES)[number];

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CACHE = fileURLToPath(new URL('.cache', import.meta.url));

/** Writes the commit's files, or only those under `paths`, into an empty `folder`. */
export function extract(commit: string, folder: string, paths: string[] = []): void {
  const found = spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT });
  if (found.status !== 0) {
    throw new Error(
      `The release ${commit} is built from git history, and this copy lacks that commit. ` +
        'In a shallow clone, run "git fetch --unshallow" first.',
    );
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const input = execFileSync('git', ['archive', commit, ...paths], { cwd: ROOT, maxBuffer: 1e9 });
  execFileSync('tar', ['-x', '-C', folder], { input });
}

/** Bundles the three libraries of the tree at `root`. Their dependencies stay imports. */
function bundle(root: string, outfile: string): void {
  const http = ['http.ts', 'http/index.ts'].map((name) => join(root, 'packages/core/src', name));
  buildSync({
    stdin: {
      contents: ['core', 'express', 'koa']
        .map((name) => `export * as ${name} from './packages/${name}/src/index.ts';`)
        .join('\n'),
      resolveDir: root,
    },
    alias: {
      '@scenegate/core/http': http.find((path) => existsSync(path)) ?? '',
      '@scenegate/core': join(root, 'packages/core/src/index.ts'),
    },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    outfile,
  });
}

/** Gives the path of a release's bundle, beside the dependencies that its own lockfile names. */
export function buildRelease(commit: string): string {
  const folder = join(CACHE, commit);
  const built = join(folder, 'bundle.mjs');
  if (existsSync(built)) return built;

  // Its test files stay out, or `pnpm test` would find them here.
  extract(commit, folder, ['*.json', '*.yaml', 'packages', ':(exclude)*.test.ts']);
  const { packageManager } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const install = 'install --frozen-lockfile --prod --ignore-scripts --filter scenegate';
  execFileSync('npx', ['-y', packageManager, ...install.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
  });
  // The final name comes last, so that an interrupted build is not taken for a finished one.
  bundle(folder, `${built}.part`);
  renameSync(`${built}.part`, built);
  return built;
}

/** Bundles the working tree's source as it is now. */
export function buildToday(): string {
  const built = join(CACHE, 'today.mjs');
  bundle(ROOT, built);
  return built;
}
