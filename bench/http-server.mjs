// Serves the sign-up route on loopback, and tells its parent the port.
//   fork('http-server.mjs', [FRAMEWORK, VALIDATOR])
import { createServer } from 'node:http';
import { workloads } from './workloads.mjs';

const [framework, validator] = process.argv.slice(2);
const { rules } = workloads.signup;

async function expressValidator() {
  const { body, matchedData, validationResult } = await import('express-validator');
  return [
    body('name').isString().isLength({ min: 2, max: 50 }),
    body('email').isEmail(),
    body('password').isString().isLength({ min: 8, max: 72 }),
    body('age').isInt({ min: 18, max: 120 }),
    body('role').isIn(['admin', 'editor', 'viewer']),
    body('newsletter').isBoolean(),
    body('zip')
      .isString()
      .matches(/^[0-9]{5}$/),
    body('bio').optional({ values: 'null' }).isString().isLength({ max: 200 }),
    (req, res, next) => {
      if (!validationResult(req).isEmpty()) return res.sendStatus(422);
      req.validated = matchedData(req);
      next();
    },
  ];
}

async function checks() {
  if (validator === 'express-validator') return expressValidator();
  return validator === 'scenegate'
    ? [(await import(`@scenegate/${framework}`)).validate(rules)]
    : [];
}

const apps = {
  async express() {
    const { default: express } = await import('express');
    return express().post('/signup', express.json(), ...(await checks()), (req, res) => {
      res.json({ name: (req.validated ?? req.body).name });
    });
  },
  async koa() {
    const { default: Koa } = await import('koa');
    const { bodyParser } = await import('@koa/bodyparser');
    const app = new Koa().use(bodyParser());
    for (const check of await checks()) app.use(check);
    app.silent = true;
    app.use((ctx) => {
      ctx.body = { name: (ctx.validated ?? ctx.request.body).name };
    });
    return app.callback();
  },
};

const server = createServer(await apps[framework]());
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
