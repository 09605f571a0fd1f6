import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';

const ORIGIN = 'http://site.invalid';

/**
 * What is wrong with the links of a built site. VitePress only checks that a Markdown link has a page;
 * this checks headings, the sidebar and images too, and that nothing is loaded from another host.
 */
export function brokenLinks(folder: string, base = '/'): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.html'))
      .map((file) => [file.replaceAll(sep, '/'), readFileSync(join(folder, file), 'utf8')]),
  );
  const works = (page: string, tag: string, link: string): boolean => {
    const url = new URL(link, ORIGIN + base + page);
    if (url.protocol === 'data:') return true;
    if (url.origin !== ORIGIN) return tag === 'a';
    if (!url.pathname.startsWith(base)) return false;
    const file = decodeURIComponent(url.pathname.replace(/\/$/, '/index.html').slice(base.length));
    const html = pages.get(file);
    if (html === undefined) return existsSync(join(folder, file));
    return !url.hash || html.includes(` id="${decodeURIComponent(url.hash.slice(1))}"`);
  };
  return [...pages].flatMap(([page, html]) =>
    [...html.matchAll(/<(\w+)(?: [^<>]*?)? (?:href|src)="([^"]*)"/g)]
      .filter(([, tag = '', link = '']) => !works(page, tag, link))
      .map(([, , link]) => `${page}: ${link}`),
  );
}
