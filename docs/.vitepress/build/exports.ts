// The reference of exports, which TypeDoc makes from their JSDoc.
import { join } from 'node:path';
import { Application, type DeclarationReflection, type TypeDocOptions } from 'typedoc';
import type { MarkdownApplication, PluginOptions } from 'typedoc-plugin-markdown';
import type { DefaultTheme } from 'vitepress';
import { writePage } from './pages.js';
import { PAGES, REPOSITORY } from './places.js';

/** An export of several entries gets its page under the first. */
const ENTRIES = [
  { name: '@scenegate/core', file: 'core/src/index', about: 'Validators, rules and errors.' },
  { name: '@scenegate/express', file: 'express/src/index', about: 'For Express routes.' },
  { name: '@scenegate/koa', file: 'koa/src/index', about: 'For Koa routes.' },
  { name: '@scenegate/core/lite', file: 'core/src/lite', about: 'A smaller core, for browsers.' },
  { name: '@scenegate/core/http', file: 'core/src/http', about: 'For writing an adapter.' },
];

const OPTIONS: TypeDocOptions & PluginOptions = {
  entryPoints: ENTRIES.map(({ file }) => join(REPOSITORY, `packages/${file}.ts`)),
  tsconfig: join(REPOSITORY, 'docs/.vitepress/build/tsconfig.exports.json'),
  plugin: ['typedoc-plugin-markdown'],
  out: join(PAGES, 'exports'),
  name: 'Exports',
  readme: 'none',
  logLevel: 'Warn',
  // `pnpm build` has checked the types.
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  groupOrder: ['Classes', 'Functions', 'Variables', 'Methods', '*'],
  sortEntryPoints: false,
  entryFileName: 'index.md',
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  blockTagsPreserveOrder: ['@example'],
  indexFormat: 'table',
  parametersFormat: 'table',
  typeDeclarationVisibility: 'verbose',
  pageTitleTemplates: { member: '{name}' },
};

/** Writes the pages, and gives their sidebar. */
export async function writeExports(): Promise<DefaultTheme.SidebarItem[]> {
  const app = (await Application.bootstrapWithPlugins(OPTIONS)) as MarkdownApplication;
  // A member whose key is a symbol, such as `[STATE]`, is private to the library.
  app.converter.on('resolveBegin', ({ project }) => {
    for (const member of Object.values(project.reflections)) {
      if (/^\[[A-Z_]+\]$/.test(member.name)) project.removeReflection(member);
    }
  });
  const project = await app.convert();
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc could not read the entries.');

  const entries = ENTRIES.map((entry) => {
    const written = entry.file.replace(/\/index$/, '');
    const module = project.children?.find(({ name }) => name === written);
    if (!module) throw new Error(`TypeDoc found nothing in ${entry.name}.`);
    module.name = entry.name;
    return { ...entry, module };
  });

  const pages = new Map<unknown, string>();
  app.renderer.on('endPage', ({ model, url }) => void pages.set(model, url));
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the reference.');

  const rows = entries.map(
    ({ name, about, module }) => `| [\`${name}\`](./${pages.get(module)}) | ${about} |\n`,
  );
  writePage(
    'exports/index.md',
    `# Exports\n\nWhat each entry exports, with the text that your editor shows for it.\n\n` +
      `| Entry | Holds |\n| --- | --- |\n${rows.join('')}` +
      '| `@scenegate/core/locales/*` | One language each, as the default export. |\n',
  );

  const item = (reflection: DeclarationReflection): DefaultTheme.SidebarItem => ({
    text: reflection.name,
    link: `/exports/${pages.get(reflection)?.replace(/(?:index)?\.md$/, '')}`,
  });
  return entries.map(({ module }) => ({
    ...item(module),
    collapsed: true,
    items: (module.children ?? [])
      .filter((child) => pages.has(child))
      .sort((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(item),
  }));
}
