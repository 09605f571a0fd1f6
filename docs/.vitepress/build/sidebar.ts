import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { manualFiles, pageOf, read } from './pages.js';
import { REPOSITORY } from './places.js';

type Group = { text: string; collapsed: boolean; items: DefaultTheme.SidebarItem[] };

const CONTENTS = 'docs/README.md';

/** The theme takes a label as HTML. */
const label = (markdown: string): string =>
  markdown.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const linkTo = (file: string): string => `/${pageOf(file).replace(/\.md$/, '')}`;

/** Each heading is a group, and the link that starts a list's item or a table's row is an entry. */
function fromContents(): Group[] {
  const groups: Group[] = [];
  for (const line of read(CONTENTS).split('\n')) {
    const heading = /^#+ (.*)/.exec(line)?.[1];
    if (heading) groups.push({ text: label(heading), collapsed: false, items: [] });
    const [, text, file, anchor = ''] =
      /^\s*(?:[-*|]|\d+\.) +\**\[(.+?)\]\((?!\w+:)([^)#]+)(#[^)]*)?\)/.exec(line) ?? [];
    if (text && file) {
      const link = linkTo(posix.join('docs', file)) + anchor;
      groups.at(-1)?.items.push({ text: label(text), link });
    }
  }
  return groups.filter(({ items }) => items.length > 0);
}

/** The table of contents, in its order. Any page that it lacks comes last, so that none is hidden. */
export function manualSidebar(): Group[] {
  const groups = existsSync(join(REPOSITORY, CONTENTS)) ? fromContents() : [];
  const listed = new Set(groups.flatMap(({ items }) => items.map(({ link }) => link)));
  const items = manualFiles()
    .filter((file) => file !== CONTENTS && !listed.has(linkTo(file)))
    .map((file) => ({ text: label(/^# (.*)/m.exec(read(file))?.[1] ?? file), link: linkTo(file) }));
  const text = groups.length > 0 ? 'More' : 'Manual';
  return items.length > 0 ? [...groups, { text, collapsed: false, items }] : groups;
}
