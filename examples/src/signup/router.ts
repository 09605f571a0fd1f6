import { fileURLToPath } from 'node:url';
import { validate } from '@scenegate/express';
import { build } from 'esbuild';
import express, { type Router } from 'express';
import multer from 'multer';
import { SignupValidate } from './signup-validate.js';

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** Adds what only the server can know. */
const signup = SignupValidate.make().setRules({
  email: [
    'required|email',
    (_field, email) => email !== 'taken@example.org' || 'This address is taken.',
  ],
});

export async function signupRouter(): Promise<Router> {
  const page = await build({
    entryPoints: [pathOf('page.js')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const router = express.Router();

  router.use((_req, res, next) => {
    res.set('Content-Security-Policy', "default-src 'self'; img-src 'self' data:");
    next();
  });
  router.get('/', (_req, res) => res.sendFile('signup.html', { root: pathOf('../../public') }));
  router.get('/page.js', (_req, res) => res.type('js').send(page.outputFiles[0]?.text));
  router.use(express.static(pathOf('../../public')));

  const upload = multer({ limits: { fileSize: 5_000_000 } }).single('avatar');
  router.post('/', upload, validate(signup), (req, res) => {
    res.json({
      welcome: req.validated.name,
      topics: req.validated.topics,
      avatar: req.validated.avatar,
    });
  });
  return router;
}
