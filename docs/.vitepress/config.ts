import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig, type Plugin } from 'vitepress';
import { writeExports } from './build/exports.js';
import { brokenLinks } from './build/links.js';
import { copyManual, writePage } from './build/pages.js';
import { PAGES, REPOSITORY } from './build/places.js';
import { manualSidebar } from './build/sidebar.js';
import { searchWords } from './theme/search-words.js';

/** No other host, and no text run as code. The playground's worker inherits this from its page. */
const POLICY =
  "default-src 'self' 'unsafe-inline'; img-src 'self' data:; worker-src 'self' blob:; base-uri 'none'";

const ICON =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 32 32'%3E%3Crect width='32' height='32' rx='8' fill='%230f766e'/%3E%3Cpath d='M8 25V15a8 8 0 0 1 16 0v10M12.5 18l2.5 2.5 4.5-5.5' fill='none' stroke='white' stroke-width='2.5' stroke-linecap='round' stroke-linejoin='round'/%3E%3C/svg%3E";

rmSync(PAGES, { recursive: true, force: true });
const copied = copyManual().map((file) => join(REPOSITORY, file));
writePage('playground.md', '---\ntitle: Playground\nlayout: Playground\nsidebar: false\n---\n');
const manual = manualSidebar();
const exportsSidebar = await writeExports();

const followEdits: Plugin = {
  name: 'follow-edits',
  configureServer({ watcher }) {
    watcher.add(copied).on('change', (file) => copied.includes(file) && copyManual());
  },
};

export default defineConfig({
  title: 'Scenegate',
  description: 'Request validation for Express and Koa: rule strings, scenes and static types.',
  srcDir: PAGES,
  metaChunk: true,
  head: [
    ['meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY }],
    ['link', { rel: 'icon', href: ICON }],
  ],
  // A page must read as it does on GitHub: the same anchors, and braces that are only text.
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    config(md) {
      const { text } = md.renderer.rules;
      md.renderer.rules.text = (...args) => text?.(...args).replaceAll('{{', '&#123;&#123;') ?? '';
      md.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${md.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`;
    },
  },
  themeConfig: {
    logo: ICON,
    nav: [
      {
        text: 'Manual',
        link: manual[0]?.items[0]?.link ?? '/',
        activeMatch: '^/(?!exports|playground|$)',
      },
      { text: 'Exports', link: '/exports/', activeMatch: '^/exports/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: { '/exports/': exportsSidebar, '/': manual },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // VitePress would send this function to the browser as text, which the policy does not let
        // run. So it is hidden from that, and the theme gives the browser its own.
        miniSearch: Object.defineProperty({}, 'options', { value: { tokenize: searchWords } }),
        _render(source, env, md) {
          // An export is found by its name and its summary. Its signatures would drown the manual.
          const isExport = env.relativePath.startsWith('exports/');
          const html = md.render(isExport ? (source.split(/^## /m)[0] ?? '') : source, env);
          return env.frontmatter?.search === false ? '' : html;
        },
      },
    },
  },
  vite: {
    plugins: [followEdits],
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
    // Vite does not look into a worker, and would serve the library as hundreds of files.
    optimizeDeps: { include: ['@scenegate/core', 'json5'] },
  },
  buildEnd({ outDir, site }) {
    const broken = brokenLinks(outDir, site.base);
    if (broken.length > 0) throw new Error(`Broken links:\n${broken.join('\n')}`);
  },
});
