import { validate } from '@scenegate/express';
import express from 'express';
import { listen, userRequests } from './listen.js';
import { UserValidate } from './user-validate.js';

const app = express();
app.use(express.json(), express.urlencoded());

app.post('/users', validate(UserValidate, 'create'), (req, res) => {
  res.json(req.validated); // { name: string; email: string; tags?: string[] }
});

app.put('/users/:id', validate(UserValidate, 'update'), (req, res) => {
  res.json(req.validated); // { id: number; name: string }
});

listen(app, userRequests);
