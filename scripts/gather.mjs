// npm installs only a repository's root from a git URL, so the root is the package `scenegate`:
// this copies the four packages' output into it, and points their imports of core at that copy.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

const CORE_IMPORT = /(from |import\()(['"])@scenegate\/core(\/http)?\2/g;

rmSync('dist', { recursive: true, force: true });
for (const name of ['core', 'express', 'koa', 'cli']) {
  const filter = (path) => !path.endsWith('.tsbuildinfo');
  cpSync(join('packages', name, 'dist'), join('dist', name), { recursive: true, filter });
}

for (const adapter of ['express', 'koa']) {
  for (const name of readdirSync(join('dist', adapter))) {
    const file = join('dist', adapter, name);
    const core = relative(dirname(file), join('dist', 'core')).replaceAll(sep, '/');
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(
        CORE_IMPORT,
        (_, keyword, quote, entry = '/index') => `${keyword}${quote}${core}${entry}.js${quote}`,
      ),
    );
  }
}
