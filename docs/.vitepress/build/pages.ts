// Copies the manual to where VitePress reads it. The manual's links are written for a reader of the
// repository, so each file that they reach gets a page too, and the links are pointed at those.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { PAGES, REPOSITORY } from './places.js';

const IMAGE = /\.(?:png|jpe?g|gif|svg|webp)$/;
/** Code is matched first, so that what only looks like a link inside it is passed over. */
const CODE_OR_LINK = /^ *(`{3,})[\s\S]*?^ *\1|(`+)[^\n]*?\2|\]\((?!\w+:|#)([^)\s#]+)/gm;

export const read = (file: string): string => readFileSync(join(REPOSITORY, file), 'utf8');

/** What a folder of the repository holds, without what tools have put there. */
function listFolder(folder: string): string[] {
  return readdirSync(join(REPOSITORY, folder))
    .filter((name) => !/^(?:\.|node_modules$|dist$)/.test(name))
    .map((name) => `${folder}/${name}`);
}

const isFolder = (file: string): boolean => statSync(join(REPOSITORY, file)).isDirectory();

/** The manual's Markdown files, by their paths in the repository. */
export function manualFiles(folder = 'docs'): string[] {
  return listFolder(folder).flatMap((file) =>
    isFolder(file) ? manualFiles(file) : file.endsWith('.md') ? [file] : [],
  );
}

/** Where a file or folder of the repository is on the site. */
export function pageOf(file: string): string {
  if (file === 'README.md') return 'index.md';
  if (file === 'docs/README.md') return 'contents.md';
  if (file.startsWith('docs/') && file.endsWith('.md')) return file.slice('docs/'.length);
  // A web server may hide a name that starts with a dot, and takes what follows a dot for a type.
  const name = IMAGE.test(file) ? file : `${file.replace(/\.md$/, '').replaceAll('.', '_')}.md`;
  return `repository/${name.replace(/(^|\/)\./g, '$1_')}`;
}

export function writePage(page: string, text: string): void {
  const path = join(PAGES, page);
  mkdirSync(dirname(path), { recursive: true });
  // The development server reloads each page that is written.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

function markdownOf(file: string): string {
  if (file.endsWith('.md')) return read(file);
  const top = `---\nsearch: false\n---\n\n# \`${file}\`\n\n`;
  if (isFolder(file)) {
    const item = (inside: string): string =>
      `- [\`${posix.basename(inside)}\`](${posix.relative(posix.dirname(file), inside)})\n`;
    return top + listFolder(file).map(item).join('');
  }
  const fence = '`'.repeat(8);
  const language = /\.(m?[jt]s|json|html|css|sh|ya?ml)$/.exec(file)?.[1] ?? 'text';
  return `${top}${fence}${language}\n${read(file).trimEnd()}\n${fence}\n`;
}

/** Gives the files that it copied. A link to a file that is missing is left for VitePress to report. */
export function copyManual(): string[] {
  const files = new Set(['README.md', ...manualFiles()]);
  for (const file of files) {
    const page = pageOf(file);
    if (IMAGE.test(file)) {
      mkdirSync(dirname(join(PAGES, page)), { recursive: true });
      copyFileSync(join(REPOSITORY, file), join(PAGES, page));
      continue;
    }
    const text = markdownOf(file).replace(CODE_OR_LINK, (match, _fence, _ticks, link?: string) => {
      if (!link) return match;
      const target = posix.join(posix.dirname(file), decodeURI(link)).replace(/\/$/, '');
      if (target.startsWith('..') || !existsSync(join(REPOSITORY, target))) return match;
      files.add(target);
      return `](./${encodeURI(posix.relative(posix.dirname(page), pageOf(target)))}`;
    });
    writePage(page, text);
  }
  return [...files];
}
