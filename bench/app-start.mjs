// Prints the milliseconds that one library takes to start an app of 300 different validators.
import assert from 'node:assert/strict';

const [library, kind] = process.argv.slice(2);
const COUNT = 300;
const inputOf = (n) => ({ [`name${n}`]: 'Ada', email: 'ada@example.org', age: 36, role: 'editor' });

/** Each library gives a maker of a check, and one of a middleware. */
const libraries = {
  async scenegate() {
    const { Validate } = await import('@scenegate/core');
    const { validate } = kind === 'routes' ? await import('@scenegate/express') : {};
    const classOf = (n) =>
      Validate.define({
        rules: {
          [`name${n}`]: `required|string|max:${n + 10}`,
          email: 'required|email',
          age: 'integer|min:18',
          role: 'in:member,editor',
        },
      });
    return {
      check(n) {
        const validator = new (classOf(n))();
        return (input) => validator.check(input);
      },
      middleware: (n) => validate(classOf(n)),
    };
  },
  async zod() {
    const { z } = await import('zod');
    const check = (n) => {
      const schema = z.compile(
        z.object({
          [`name${n}`]: z
            .string()
            .min(1)
            .max(n + 10),
          email: z.email(),
          age: z.int().min(18).optional(),
          role: z.enum(['member', 'editor']).optional(),
        }),
      );
      return (input) => schema.parse(input);
    };
    const middleware = (n) => {
      const parse = check(n);
      return (req, _res, next) => {
        req.validated = parse(req.body);
        next();
      };
    };
    return { check, middleware };
  },
};

async function checkEach({ check }) {
  for (let n = 0; n < COUNT; n++) {
    const parse = check(n);
    for (let time = 0; time < 5; time++) assert.equal(parse(inputOf(n)).age, 36);
  }
}

async function answerOnce({ middleware }) {
  const { default: express } = await import('express');
  const { request } = await import('node:http');
  const app = express().use(express.json());
  for (let n = 0; n < COUNT; n++)
    app.post(`/${n}`, middleware(n), (req, res) => res.json(req.validated));
  const server = app.listen(0, '127.0.0.1');
  await new Promise((listening) => server.once('listening', listening));
  const { port } = server.address();
  const headers = { 'content-type': 'application/json', connection: 'close' };
  const response = await new Promise((answered) =>
    request({ host: '127.0.0.1', port, method: 'POST', path: '/7', headers }, answered).end(
      JSON.stringify(inputOf(7)),
    ),
  );
  assert.equal(response.resume().statusCode, 200);
  server.close();
}

const start = performance.now();
await (kind === 'routes' ? answerOnce : checkEach)(await libraries[library]());
console.log(performance.now() - start);
