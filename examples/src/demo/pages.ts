import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import express from 'express';

const pathOf = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

const { outputFiles } = await build({
  entryPoints: [pathOf('./signup-page.js')],
  bundle: true,
  minify: true,
  format: 'esm',
  write: false,
});

/** The sign-up form and the docs page, which load nothing from another origin. */
export const pages = express.Router();

pages.use((_req, res, next) => {
  res.set('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
  next();
});
pages.get('/', (_req, res) => res.redirect('/signup'));
pages.get('/signup.js', (_req, res) => res.type('js').send(outputFiles[0]?.text));
pages.use(express.static(pathOf('../../public'), { extensions: ['html'] }));
for (const name of ['swagger-ui.css', 'swagger-ui-bundle.js']) {
  // Without `dotfiles`, Express refuses a path through pnpm's `.pnpm` folder.
  const file = pathOf(`swagger-ui-dist/${name}`);
  pages.get(`/${name}`, (_req, res) => res.sendFile(file, { dotfiles: 'allow' }));
}
