// What the manifests and folders say there is to build.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export const packages = readdirSync(join(root, 'packages'))
  .map((name) => ({ name, folder: join(root, 'packages', name) }))
  .filter(({ folder }) => existsSync(join(folder, 'package.json')))
  .map((one) => ({ ...one, dist: join(one.folder, 'dist'), manifest: manifestOf(one.folder) }));

/** Names such as `index` and `locales/fr`. An export of `folder/*` stands for each source in it. */
export function entriesOf({ folder, manifest }) {
  return Object.values(manifest.exports).flatMap((conditions) => {
    const name = conditions.import.node.replace(/^\.\/dist\/|\.js$/g, '');
    if (!name.endsWith('/*')) return name;
    const sources = join(folder, 'src', dirname(name));
    return (existsSync(sources) ? readdirSync(sources) : [])
      .filter((file) => /^[^.]+\.ts$/.test(file))
      .map((file) => name.replace('*', file.replace(/\.ts$/, '')));
  });
}

/** The installed dependency that an import names. npm, unlike pnpm, puts it in the root. */
export function dependencyManifest({ folder }, specifier) {
  const [name] = specifier.match(/^(?:@[^/]+\/)?[^/]+/);
  const installed = [folder, root].map((base) => join(base, 'node_modules', name)).find(existsSync);
  return installed && manifestOf(installed);
}

export const isEsmOnly = (manifest) =>
  manifest?.type === 'module' && !/"require"|\.cjs"/.test(JSON.stringify(manifest.exports ?? {}));
