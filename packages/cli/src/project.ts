import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fail } from './failure.js';

/** The packages that the project in the working folder depends on. */
export function projectDependencies(): string[] {
  if (!existsSync('package.json')) return [];
  const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8').trim());
  return Object.keys({ ...dependencies, ...devDependencies });
}

/** The project's own copy of a database driver, else one installed beside this package. */
export function loadDriver<T>(name: string): T {
  for (const base of [resolve('package.json'), import.meta.url]) {
    const require = createRequire(base);
    try {
      require.resolve(name);
    } catch {
      continue;
    }
    return require(name);
  }
  const packageName = name.split('/')[0];
  return fail(`The driver "${packageName}" is not installed. Run: npm install ${packageName}`);
}
