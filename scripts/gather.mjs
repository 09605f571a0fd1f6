// npm installs only a repository's root from a git URL, so the root is the package `scenegate`:
// this copies the packages' output into it, and has them import core by that name.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packages, root } from './bundle/packages.mjs';

const CORE_IMPORT = /(?<=(?:from |import\(|require\()['"])@scenegate\/core(?=['"/])/g;

rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const { name, dist, manifest } of packages) {
  const copy = join(root, 'dist', name);
  cpSync(dist, copy, { recursive: true, filter: (path) => !path.endsWith('.tsbuildinfo') });
  if (!manifest.dependencies['@scenegate/core']) continue;
  for (const path of readdirSync(copy, { recursive: true })) {
    if (!/\.c?[jt]s$/.test(path)) continue;
    const file = join(copy, path);
    writeFileSync(file, readFileSync(file, 'utf8').replace(CORE_IMPORT, 'scenegate'));
  }
}
