// A validator as w7 engine-validate and Webman write it: class fields, and a method for a scene.
import { Validate, type ValidateScene } from '@scenegate/core';
import { validate } from '@scenegate/express';
import express from 'express';
import { listen, userRequests } from './listen.js';

class UserValidate extends Validate {
  // `as const` lets the compiler read the rules.
  rules = {
    id: 'required|integer|min:1',
    name: 'required|string|between:2,20',
    email: 'required|email',
  } as const;
  scenes = { create: ['name', 'email'] } as const;
  // As in PHP, `integer` only checks the text of a path. The cast makes it a number.
  casts = { id: 'int' } as const;
  messages = { 'name.required': 'Tell us your name.' };

  sceneUpdate(scene: ValidateScene): void {
    scene.only(['id', 'name']).append('name', 'not_in:admin');
  }
}

const app = express();
app.use(express.json(), express.urlencoded());

app.post('/users', validate(UserValidate, 'create'), (req, res) => {
  res.json(req.validated);
});

app.put('/users/:id', validate(UserValidate, 'update'), (req, res) => {
  res.json(req.validated);
});

listen(app, userRequests);
