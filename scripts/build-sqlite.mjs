// Builds the SQLite driver on the first test run, so that installing and the demo never wait for it.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const require = createRequire(new URL('../test/package.json', import.meta.url));
const folder = dirname(require.resolve('better-sqlite3/package.json'));

if (!existsSync(join(folder, 'build/Release/better_sqlite3.node'))) {
  console.log('Building better-sqlite3 for the tests (once)...');
  // Without optimisation it compiles several times faster, and the tests' tables are small.
  const env = { ...process.env, CFLAGS: '-O0', CXXFLAGS: '-O0', JOBS: 'max' };
  execSync('npm run install', { cwd: folder, env, stdio: 'pipe' });
}
