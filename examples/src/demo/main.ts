import { configure, sqlDatabase } from '@scenegate/core';
import { describeApi, errorHandler } from '@scenegate/express';
import express from 'express';
import { curl, listen } from '../listen.js';
import { api } from './api.js';
import { db } from './database.js';
import { answerFailure } from './failures.js';
import { jsonBody } from './json-body.js';
import { components } from './operations.js';
import { pages } from './pages.js';
import { createUser } from './users.js';

configure({
  database: sqlDatabase({
    dialect: 'postgres',
    query: async (sql, values) => (await db.query(sql, values)).rows,
  }),
  // Only the body is read, so that no password travels in a URL.
  http: { in: 'body', format: 'laravel' },
});

const login = { email: 'grace@example.org', password: 'a ship in port' };
await createUser({
  ...login,
  name: 'Grace Hopper',
  password_confirmation: login.password,
  terms: true,
});

const document = describeApi(api, {
  info: {
    title: 'Scenegate demo',
    version: '1.0.0',
    description:
      'Sign up here or [with the form](/signup), log in, and give the token to **Authorize**.',
  },
  components,
});

const app = express();
app.use(jsonBody, api, pages);
app.get('/openapi.json', (_req, res) => res.json(document));
app.use(errorHandler(), answerFailure);

listen(app, (origin) => [
  `${origin}/signup  a form that knows that ${login.email} is taken`,
  `${origin}/docs    the API, described from its validators`,
  curl('POST', `${origin}/users`, { email: login.email, address: { city: 'London' } }),
  curl('POST', `${origin}/sessions`, login),
]);
