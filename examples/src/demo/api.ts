import { Validate } from '@scenegate/core';
import { validate } from '@scenegate/express';
import express from 'express';
import * as operations from './operations.js';
import { addPhoto, formBody, Photo } from './photos.js';
import { authenticate, logIn } from './sessions.js';
import { UserValidate } from './user-validate.js';
import { createUser, updateUser } from './users.js';

class Session extends Validate.define({ rules: { token: 'required|string' } }) {}
class Refusal extends Validate.define({ rules: { message: 'required|string' } }) {}
const publicUser = new UserValidate().scene('public');

export const api = express.Router();

api.post(
  '/users',
  validate(UserValidate, 'create', {
    precognition: true,
    responses: { 201: publicUser },
    openapi: operations.signUp,
  }),
  async (req, res) => {
    res.status(201).json(await createUser(req.validated));
  },
);

api.post(
  '/sessions',
  validate(UserValidate, 'login', {
    responses: { 201: Session, 401: Refusal },
    openapi: operations.logIn,
  }),
  async (req, res) => {
    const token = await logIn(req.validated); // { email: string; password: string }
    if (token) res.status(201).json({ token });
    else res.status(401).json({ message: 'The e-mail address or the password is wrong.' });
  },
);

api.patch(
  '/me',
  authenticate,
  validate(UserValidate, 'update', {
    responses: { 200: publicUser, 401: Refusal },
    openapi: operations.changeProfile,
  }),
  async (req, res) => {
    // req.validated is { name?: string; email?: string; address?: { street: string; ... } | null }
    res.json(req.user && (await updateUser(req.user.id, req.validated)));
  },
);

api.post(
  '/me/photos',
  authenticate,
  formBody,
  validate(Photo, 'upload', {
    responses: { 201: new Photo().scene('public'), 401: Refusal },
    openapi: operations.addPhoto,
  }),
  async (req, res) => {
    res.status(201).json(req.user && (await addPhoto(req.user.id, req.validated)));
  },
);
