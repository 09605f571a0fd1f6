import { validate } from '@scenegate/express';
import express from 'express';
import * as operations from './operations.js';
import { authenticate, logIn } from './sessions.js';
import { UserValidate } from './user-validate.js';
import { createUser, updateUser } from './users.js';

export const api = express.Router();

api.post(
  '/users',
  validate(UserValidate, 'create', { precognition: true, openapi: operations.signUp }),
  async (req, res) => {
    res.status(201).json(await createUser(req.validated));
  },
);

api.post(
  '/sessions',
  validate(UserValidate, 'login', { openapi: operations.logIn }),
  async (req, res) => {
    const token = await logIn(req.validated); // { email: string; password: string }
    if (token) res.status(201).json({ token });
    else res.status(401).json({ message: 'The e-mail address or the password is wrong.' });
  },
);

api.patch(
  '/me',
  authenticate,
  validate(UserValidate, 'update', { openapi: operations.changeProfile }),
  async (req, res) => {
    // req.validated is { name?: string; email?: string; address?: { street: string; ... } | null }
    res.json(req.user && (await updateUser(req.user.id, req.validated)));
  },
);
