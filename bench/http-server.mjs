// Serves the sign-up route on loopback once for each validator, and tells its parent the ports.
// They share a process, because two processes of one program differ by more than validation costs.
//   fork('http-server.mjs', [FRAMEWORK, ...VALIDATORS])
import { once } from 'node:events';
import { createServer } from 'node:http';
import { workloads } from './workloads.mjs';

const [framework, ...validators] = process.argv.slice(2);
const { rules } = workloads.signup;

/** The least that any validator must do: read the three sources, and store a result. */
const noRules = {
  express(req, _res, next) {
    req.validated = req.query && req.params && req.body;
    next();
  },
  koa(ctx, next) {
    ctx.validated = ctx.query && ctx.request.body;
    ctx.state.validated = ctx.validated;
    return next();
  },
};

async function checks(validator) {
  if (validator === 'no rules') return [noRules[framework]];
  return validator === 'scenegate'
    ? [(await import(`@scenegate/${framework}`)).validate(rules)]
    : [];
}

const apps = {
  async express(validator) {
    const { default: express } = await import('express');
    return express().post('/signup', express.json(), ...(await checks(validator)), (req, res) => {
      res.json({ name: (req.validated ?? req.body).name });
    });
  },
  async koa(validator) {
    const { default: Koa } = await import('koa');
    const { bodyParser } = await import('@koa/bodyparser');
    const app = new Koa().use(bodyParser());
    for (const check of await checks(validator)) app.use(check);
    app.use((ctx) => {
      ctx.body = { name: (ctx.validated ?? ctx.request.body).name };
    });
    return app.callback();
  },
};

const ports = [];
for (const validator of validators) {
  const server = createServer(await apps[framework](validator)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  ports.push(server.address().port);
}
process.send(ports);
process.on('disconnect', () => process.exit());
