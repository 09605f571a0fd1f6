import { describeRoute, validate } from '@scenegate/express';
import express from 'express';
import { listen, userRequests } from './listen.js';
import { signupRouter } from './signup/router.js';
import { UserValidate } from './user-validate.js';

const app = express();
app.use(express.json(), express.urlencoded());

const create = validate(UserValidate, 'create');
const update = validate(UserValidate, 'update');

app.post('/users', create, (req, res) => {
  res.json(req.validated); // { name: string; email: string; tags?: string[] }
});

app.put('/users/:id', update, (req, res) => {
  res.json(req.validated); // { id: number; name: string }
});

function operation(check: object, method: string, path: string): object {
  const described = describeRoute(check, { method, path });
  const responses = { 200: { description: 'The validated data.' }, ...described.responses };
  return { [method]: { ...described, responses } };
}

app.get('/openapi.json', (_req, res) => {
  res.json({
    openapi: '3.1.0',
    info: { title: 'Users', version: '1.0.0' },
    paths: {
      '/users': operation(create, 'post', '/users'),
      '/users/{id}': operation(update, 'put', '/users/:id'),
    },
  });
});

app.use('/signup', await signupRouter());
app.get('/', (_req, res) => res.redirect('/signup'));

listen(app, (origin) => [
  ...userRequests(origin),
  `curl ${origin}/openapi.json`,
  `and open ${origin}/signup in a browser`,
]);
