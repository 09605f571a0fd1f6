import { configure, knexDatabase, Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import express from 'express';
import knex from 'knex';
import { curl, listen } from './listen.js';

const db = knex({
  client: 'better-sqlite3',
  connection: { filename: ':memory:' },
  useNullAsDefault: true,
});
await db.schema.createTable('users', (table) => {
  table.increments('id');
  table.string('email').notNullable().unique();
});
await db('users').insert([{ email: 'ada@example.org' }, { email: 'grace@example.org' }]);

configure({ database: knexDatabase(db) });

class AccountValidate extends Validate.define({
  rules: {
    id: 'required|integer|exists:users,id',
    // [id] leaves the user's own row out, so keeping one's address is no conflict.
    email: 'required|email|unique:users,email,[id]',
  },
}) {}

const app = express();
app.use(express.json());

app.put('/users/:id', validate(AccountValidate), async (req, res) => {
  const { id, email } = req.validated;
  await db('users').where({ id }).update({ email });
  res.json({ id, email });
});

listen(app, (origin) => [
  curl('PUT', `${origin}/users/1`, { email: 'ada@example.org' }),
  curl('PUT', `${origin}/users/1`, { email: 'grace@example.org' }),
]);
