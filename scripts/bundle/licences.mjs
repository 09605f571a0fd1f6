// Another package's code ships with its licence.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestOf } from './packages.mjs';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

function noticeOf(folder) {
  const { name, version } = manifestOf(folder);
  const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
  if (!file) throw new Error(`${name} would be inlined, but has no licence file to ship with it.`);
  return `# ${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}

export function writeLicences({ dist }, chunks) {
  const folders = chunks
    .flatMap((chunk) => chunk.moduleIds ?? [])
    // The clone may itself lie in a `node_modules`.
    .filter((id) => !id.startsWith(dist))
    .flatMap((id) => id.match(PACKAGE_FOLDER) ?? []);
  const notices = [...new Set(folders)].map(noticeOf).sort();
  // pnpm packs the project's LICENSE only if no file's name has that word in it.
  if (notices.length > 0) writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), notices.join('\n'));
}
